/* What can be worked out before the program runs. The runtime's own functions do the work, and
 * whatever would fail is left for the program to fail at. */
#include "translator/ms/lower/values/values.h"

static IrValue finite(const Lowerer *lowerer, double number) {
    return isfinite(number) ? ms_real(lowerer, number) : IR_NO_VALUE;
}

static IrValue fold_longs(const Lowerer *lowerer, IrOperation operation, int64_t a, int64_t b) {
    static int64_t (*const functions[IR_OPERATION_COUNT])(int64_t, int64_t) = {
        [IR_LONG_ADD] = rt_long_add,
        [IR_LONG_SUBTRACT] = rt_long_subtract,
        [IR_LONG_MULTIPLY] = rt_long_multiply,
        [IR_LONG_AND] = rt_long_and,
        [IR_LONG_OR] = rt_long_or,
        [IR_LONG_XOR] = rt_long_xor,
        [IR_MS_SHIFT_LEFT] = ms_shift_left,
        [IR_MS_SHIFT_RIGHT] = ms_shift_right,
        [IR_MS_LONG_EQUAL] = ms_long_equal,
        [IR_MS_LONG_UNEQUAL] = ms_long_unequal,
        [IR_MS_LONG_LESS] = ms_long_less,
        [IR_MS_LONG_AT_MOST] = ms_long_at_most,
        [IR_MS_LONG_POWER] = ms_long_power};
    switch (operation) {
    case IR_REAL_OF_LONG:
        return ms_real(lowerer, (double)a);
    case IR_MS_LONG_ABS:
        return ms_long(lowerer, ms_long_abs(a));
    case IR_MS_QUOTIENT:
        return b != 0 ? ms_long(lowerer, ms_quotient(a, b, RT_DIRECT)) : IR_NO_VALUE;
    case IR_MS_REMAINDER:
        return b != 0 ? ms_long(lowerer, ms_remainder(a, b, RT_DIRECT)) : IR_NO_VALUE;
    case IR_MS_CHR:
        return a >= 0 && a <= UINT8_MAX ? ir_text(lowerer->builder.program, ms_chr(a, RT_DIRECT))
                                        : IR_NO_VALUE;
    default:
        return functions[operation] != NULL ? ms_long(lowerer, functions[operation](a, b))
                                            : IR_NO_VALUE;
    }
}

static IrValue fold_reals(const Lowerer *lowerer, IrOperation operation, double a, double b) {
    static const struct {
        double (*unary)(double);
        double (*binary)(double, double);
        int64_t (*test)(double, double);
        int64_t (*to_long)(double, RtSite);
    } functions[IR_OPERATION_COUNT] = {[IR_REAL_NEGATE] = {.unary = rt_real_negate},
                                       [IR_MS_REAL_ABS] = {.unary = ms_real_abs},
                                       [IR_MS_REAL_FLOOR] = {.unary = ms_real_floor},
                                       [IR_MS_REAL_TRUNCATE] = {.unary = ms_real_truncate},
                                       [IR_MS_DEGREES] = {.unary = ms_degrees},
                                       [IR_MS_RADIANS] = {.unary = ms_radians},
                                       [IR_MS_SQR] = {.unary = sqrt},
                                       [IR_REAL_ADD] = {.binary = rt_real_add},
                                       [IR_REAL_SUBTRACT] = {.binary = rt_real_subtract},
                                       [IR_REAL_MULTIPLY] = {.binary = rt_real_multiply},
                                       [IR_MS_REAL_EQUAL] = {.test = ms_real_equal},
                                       [IR_MS_REAL_UNEQUAL] = {.test = ms_real_unequal},
                                       [IR_MS_REAL_LESS] = {.test = ms_real_less},
                                       [IR_MS_REAL_AT_MOST] = {.test = ms_real_at_most},
                                       [IR_MS_ROUND] = {.to_long = ms_round},
                                       [IR_MS_TRUNCATE] = {.to_long = ms_truncate},
                                       [IR_MS_FLOOR] = {.to_long = ms_floor}};
    if (operation == IR_MS_DIVIDE && b != 0)
        return finite(lowerer, a / b);
    if (operation == IR_MS_POWER && (a != 0 || b >= 0) && isfinite(pow(a, b)))
        return finite(lowerer, ms_power(a, b, RT_DIRECT));
    if (functions[operation].unary != NULL)
        return finite(lowerer, functions[operation].unary(a));
    if (functions[operation].binary != NULL)
        return finite(lowerer, functions[operation].binary(a, b));
    if (functions[operation].test != NULL)
        return ms_long(lowerer, functions[operation].test(a, b));
    if (functions[operation].to_long != NULL && fabs(a) < MS_LONG_RANGE)
        return ms_long(lowerer, functions[operation].to_long(a, RT_DIRECT));
    return IR_NO_VALUE;
}

static IrValue fold_texts(const Lowerer *lowerer, IrOperation operation, RtText a, RtText b) {
    if (operation == IR_MS_LEN)
        return ms_long(lowerer, a.length);
    if (operation == IR_MS_ASC && a.length > 0)
        return ms_long(lowerer, ms_asc(a, RT_DIRECT));
    if (operation == IR_MS_COMPARE)
        return ms_long(lowerer, ms_compare(a, b));
    return IR_NO_VALUE;
}

static IrValue fold(const Lowerer *lowerer, IrOperation operation, IrValue a, IrValue b) {
    if (a.kind != IR_CONSTANT || b.kind != IR_CONSTANT || a.type != b.type)
        return IR_NO_VALUE;
    const IrConstant first = ms_constant(lowerer, a);
    const IrConstant second = ms_constant(lowerer, b);
    if (a.type == IR_LONG)
        return fold_longs(lowerer, operation, first.integer, second.integer);
    if (a.type == IR_REAL)
        return fold_reals(lowerer, operation, first.real, second.real);
    return fold_texts(lowerer, operation, first.text, second.text);
}

static IrOperation lenient_form(IrOperation operation) {
    static const IrOperation forms[][2] = {{IR_MS_DIVIDE, IR_MS_LENIENT_DIVIDE},
                                           {IR_MS_POWER, IR_MS_LENIENT_POWER},
                                           {IR_MS_EXP, IR_MS_LENIENT_EXP}};
    for (int32_t i = 0; i < COUNT_OF(forms); i++)
        if (forms[i][0] == operation)
            return forms[i][1];
    return operation;
}

/* A constant divisor needs no test, and a power of two has an exact reciprocal. */
static IrValue divide_by_constant(Lowerer *lowerer, IrValue a, IrValue b) {
    const double divisor = ms_constant(lowerer, b).real;
    int exponent = 0;
    if (fabs(frexp(divisor, &exponent)) == 0.5 && isnormal(1 / divisor))
        return EMIT(lowerer, IR_REAL_MULTIPLY, a, ms_real(lowerer, 1 / divisor));
    return EMIT(lowerer, IR_REAL_DIVIDE, a, b);
}

IrValue ms_compute(Lowerer *lowerer, IrOperation operation, IrValue a, IrValue b) {
    const IrValue folded = fold(lowerer, operation, a, ms_exists(b) ? b : a);
    if (ms_exists(folded))
        return folded;
    if (operation == IR_MS_DIVIDE && b.kind == IR_CONSTANT && ms_constant(lowerer, b).real != 0)
        return divide_by_constant(lowerer, a, b);
    return EMIT(lowerer, lowerer->is_minimal ? lenient_form(operation) : operation, a, b);
}

IrValue ms_zero(const Lowerer *lowerer, IrType type) {
    if (type == IR_TEXT)
        return ms_text(lowerer, "");
    return type == IR_LONG ? ms_long(lowerer, 0) : ms_real(lowerer, 0);
}

/* ---- Trials ---- */

Trial ms_begin_trial(Lowerer *lowerer, const Node *node) {
    const Trial trial = {lowerer->context, lowerer->builder.site, ms_code(lowerer)->count};
    lowerer->context = (Context){.quiet = true, .is_trial = true, .meets_no_names = true};
    ms_stand_at(lowerer, node);
    return trial;
}

bool ms_end_trial(Lowerer *lowerer, const Trial *trial) {
    const bool faulted = lowerer->context.faulted;
    lowerer->context = trial->outer;
    lowerer->builder.site = trial->site;
    ms_code(lowerer)->count = trial->start;
    return !faulted;
}

IrValue ms_try_constant(Lowerer *lowerer, const Node *node, const MsExpression *expression,
                        IrType type) {
    const Trial trial = ms_begin_trial(lowerer, node);
    const IrValue value = ms_lower_as(lowerer, expression, type);
    return ms_end_trial(lowerer, &trial) && value.kind == IR_CONSTANT ? value : IR_NO_VALUE;
}
