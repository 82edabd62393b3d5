/* The built-in functions. Most are one operation, whose row gives the types of their arguments. */
#include "translator/ms/lower/values/values.h"

#define MMBASIC_VERSION 5.0405

static const IrOperation operations[] = {
    [MS_FUNCTION_ACOS] = IR_MS_ACOS,
    [MS_FUNCTION_ASIN] = IR_MS_ASIN,
    [MS_FUNCTION_ATN] = IR_MS_ATN,
    [MS_FUNCTION_CHR] = IR_MS_CHR,
    [MS_FUNCTION_COS] = IR_MS_COS,
    [MS_FUNCTION_CVD] = IR_MS_CVD,
    [MS_FUNCTION_CVI] = IR_MS_CVD,
    [MS_FUNCTION_CVS] = IR_MS_CVD,
    [MS_FUNCTION_CWD] = IR_MS_CWD,
    [MS_FUNCTION_DATE] = IR_MS_DATE,
    [MS_FUNCTION_DEG] = IR_MS_DEGREES,
    [MS_FUNCTION_ENVIRON] = IR_MS_ENVIRON,
    [MS_FUNCTION_EOF] = IR_MS_EOF,
    [MS_FUNCTION_ERL] = IR_MS_ERROR_LINE,
    [MS_FUNCTION_ERR] = IR_MS_ERROR_NUMBER,
    [MS_FUNCTION_EXP] = IR_MS_EXP,
    [MS_FUNCTION_INKEY] = IR_MS_INKEY,
    [MS_FUNCTION_INPUT] = IR_MS_INPUT_BYTES,
    [MS_FUNCTION_LCASE] = IR_MS_LOWER,
    [MS_FUNCTION_LEFT] = IR_MS_LEFT,
    [MS_FUNCTION_LOC] = IR_MS_LOC,
    [MS_FUNCTION_LOF] = IR_MS_LOF,
    [MS_FUNCTION_LOG] = IR_MS_LOG,
    [MS_FUNCTION_MKD] = IR_MS_MKD,
    [MS_FUNCTION_MKI] = IR_MS_MKD,
    [MS_FUNCTION_MKS] = IR_MS_MKD,
    [MS_FUNCTION_MM_ERRMSG] = IR_MS_ERROR_MESSAGE,
    [MS_FUNCTION_MM_ERRNO] = IR_MS_ERROR_NUMBER,
    [MS_FUNCTION_RAD] = IR_MS_RADIANS,
    [MS_FUNCTION_RIGHT] = IR_MS_RIGHT,
    [MS_FUNCTION_SGN] = IR_MS_SIGN,
    [MS_FUNCTION_SIN] = IR_MS_SIN,
    [MS_FUNCTION_SQR] = IR_MS_SQR,
    [MS_FUNCTION_TAB] = IR_MS_TAB,
    [MS_FUNCTION_TAN] = IR_MS_TAN,
    [MS_FUNCTION_TIME] = IR_MS_TIME,

    [MS_FUNCTION_UCASE] = IR_MS_UPPER,
};

static Value lower_operation(Lowerer *lowerer, IrOperation operation,
                             const MsExpressions *arguments) {
    const IrType *types = ir_signatures[operation].operands;
    const bool makes_text = types[0] == IR_STRING;
    IrOperands operands = {0};
    ms_lower_list(lowerer, arguments, types + makes_text, operands.values + makes_text);
    if (makes_text)
        return ms_new_text(lowerer, operation, operands);
    if (arguments->count == 1)
        return ms_plain(ms_compute(lowerer, operation, operands.values[0], IR_NO_VALUE));
    return ms_plain(ir_emit(&lowerer->builder, operation, operands));
}

/* ---- Numbers ---- */

static Value lower_abs(Lowerer *lowerer, const MsExpression *argument) {
    Value number = ms_lower_number(lowerer, argument);
    if (ms_exists(number.whole))
        number.whole = EMIT(lowerer, IR_MS_LONG_ABS, number.whole);
    number.ir = ms_compute(lowerer, number.ir.type == IR_LONG ? IR_MS_LONG_ABS : IR_MS_REAL_ABS,
                           number.ir, IR_NO_VALUE);
    return number;
}

/* INT, FIX and CINT. */
static Value lower_whole_part(Lowerer *lowerer, IrOperation operation,
                              const MsExpression *argument) {
    const Value number = ms_lower_number(lowerer, argument);
    if (number.ir.type == IR_LONG)
        return number;
    return ms_plain(ms_compute(lowerer, operation, number.ir, IR_NO_VALUE));
}

static Value lower_extreme(Lowerer *lowerer, IrOperation operation,
                           const MsExpressions *arguments) {
    IrValue extreme = ms_lower_as(lowerer, arguments->items[0], IR_REAL);
    for (int32_t i = 1; i < arguments->count; i++) {
        if (ms_has_call(lowerer, arguments->items[i]))
            extreme = ms_hold(lowerer, extreme);
        extreme =
            EMIT(lowerer, operation, extreme, ms_lower_as(lowerer, arguments->items[i], IR_REAL));
    }
    return ms_plain(extreme);
}

static Value lower_timer(Lowerer *lowerer) {
    const IrValue time = EMIT(lowerer, IR_MS_TIMER);
    return ms_plain(lowerer->rules->has_integers ? EMIT(lowerer, IR_MS_FLOOR, time) : time);
}

/* RND and POS take an argument only for show. */
static Value lower_ignoring(Lowerer *lowerer, IrOperation operation,
                            const MsExpressions *arguments) {
    if (arguments->count > 0)
        ms_lower_number(lowerer, arguments->items[0]);
    return ms_plain(EMIT(lowerer, operation));
}

/* ---- From texts ---- */

/* The string of which `text` is the view that has just been taken, or IR_NO_VALUE. */
static IrValue viewed_string(const Lowerer *lowerer, IrValue text) {
    const IrInstruction *view = ms_just_made(lowerer, text, IR_MS_VIEW);
    return view != NULL ? view->operands[0] : IR_NO_VALUE;
}

static Value lower_len(Lowerer *lowerer, const MsExpression *argument) {
    const IrValue text = ms_lower_as(lowerer, argument, IR_TEXT);
    const IrValue string = viewed_string(lowerer, text);
    return ms_plain(ms_exists(string) ? EMIT(lowerer, IR_MS_STRING_LENGTH, string)
                                      : ms_compute(lowerer, IR_MS_LEN, text, IR_NO_VALUE));
}

static Value lower_mid(Lowerer *lowerer, const MsExpressions *arguments) {
    static const IrType types[] = {IR_LONG, IR_LONG};
    if (arguments->count == 2)
        return lower_operation(lowerer, IR_MS_REST, arguments);
    const MsExpressions range = {arguments->items + 1, 2, 2};
    if (ms_last_call(lowerer, range.items, range.count) >= 0)
        return lower_operation(lowerer, IR_MS_MID, arguments);
    const IrValue text = ms_lower_as(lowerer, arguments->items[0], IR_TEXT);
    const IrValue string = viewed_string(lowerer, text);
    IrValue values[2];
    ms_lower_list(lowerer, &range, types, values);
    return ms_plain(ms_exists(string)
                        ? EMIT(lowerer, IR_MS_STRING_MID, string, values[0], values[1])
                        : EMIT(lowerer, IR_MS_MID, text, values[0], values[1]));
}

static Value lower_asc(Lowerer *lowerer, const MsExpression *argument) {
    const IrValue text = ms_lower_as(lowerer, argument, IR_TEXT);
    const IrInstruction *mid = ms_just_made(lowerer, text, IR_MS_STRING_MID);
    if (mid == NULL || mid->operands[2].kind != IR_CONSTANT ||
        ms_constant(lowerer, mid->operands[2]).integer < 1)
        return ms_plain(ms_compute(lowerer, IR_MS_ASC, text, IR_NO_VALUE));
    const IrInstruction dropped = *mid;
    ms_code(lowerer)->count--;
    return ms_plain(EMIT(lowerer, IR_MS_CODE_AT, dropped.operands[0], dropped.operands[1]));
}

static Value lower_instr(Lowerer *lowerer, const MsExpressions *arguments) {
    const int32_t left_out = 3 - arguments->count;
    IrOperands operands = {{ms_long(lowerer, 1)}};
    ms_lower_list(lowerer, arguments, ir_signatures[IR_MS_INSTR].operands + left_out,
                  operands.values + left_out);
    return ms_plain(ir_emit(&lowerer->builder, IR_MS_INSTR, operands));
}

static Value lower_val(Lowerer *lowerer, const MsExpression *argument) {
    const IrValue text = ms_lower_as(lowerer, argument, IR_TEXT);
    const IrValue digits = EMIT(lowerer, IR_MS_PLAIN_DIGITS, text);
    Value number = {0};
    if (lowerer->rules->has_integers) {
        number.is_whole = EMIT(lowerer, IR_MS_VAL_IS_WHOLE, digits, text);
        number.whole = EMIT(lowerer, IR_MS_WHOLE_VAL, digits, text);
    }
    number.ir = EMIT(lowerer, IR_MS_VAL, digits, text);
    return number;
}

/* ---- To texts ---- */

static Value lower_radix(Lowerer *lowerer, int32_t base, const MsExpressions *arguments) {
    static const IrType types[] = {IR_LONG, IR_LONG};
    IrValue values[] = {IR_NO_VALUE, ms_long(lowerer, 0)};
    ms_lower_list(lowerer, arguments, types, values);
    return ms_new_text(lowerer, IR_MS_RADIX,
                       (IrOperands){{IR_NO_VALUE, values[0], ir_short(base), values[1]}});
}

/* STRING$, and with one argument SPACE$ and SPC. */
static Value lower_repetition(Lowerer *lowerer, const MsExpressions *arguments) {
    static const IrType types[] = {IR_LONG, IR_ANY};
    IrValue values[] = {IR_NO_VALUE, ms_text(lowerer, " ")};
    ms_lower_list(lowerer, arguments, types, values);
    if (values[1].type != IR_TEXT) {
        const Span span = arguments->items[1]->span;
        const IrValue code = ms_convert(lowerer, ms_plain(values[1]), IR_LONG, span);
        values[1] = ms_compute(lowerer, IR_MS_CHR, code, IR_NO_VALUE);
    }
    return ms_new_text(lowerer, IR_MS_REPEAT, (IrOperands){{IR_NO_VALUE, values[0], values[1]}});
}

Value ms_spell_number(Lowerer *lowerer, Value number) {
    if (ms_exists(number.is_whole))
        return ms_new_text(lowerer, IR_MS_EITHER_STR,
                           (IrOperands){{IR_NO_VALUE, number.is_whole, number.whole, number.ir}});
    const IrValue shown = ms_shown_number(lowerer, number.ir);
    return ms_new_text(lowerer, shown.type == IR_LONG ? IR_MS_LONG_STR : IR_MS_REAL_STR,
                       (IrOperands){{IR_NO_VALUE, shown}});
}

static Value lower_str(Lowerer *lowerer, const MsExpressions *arguments) {
    static const IrType types[] = {IR_LONG, IR_LONG, IR_TEXT};
    const MsExpressions layout = {arguments->items + 1, arguments->count - 1, 0};
    Value number = ms_lower_number(lowerer, arguments->items[0]);
    if (layout.count == 0)
        return ms_spell_number(lowerer, number);
    if (ms_last_call(lowerer, layout.items, layout.count) >= 0)
        number = ms_hold_value(lowerer, number);
    IrOperands operands = {{IR_NO_VALUE, number.ir, IR_NO_VALUE, ms_long(lowerer, MS_ANY_PLACES),
                            ms_text(lowerer, " ")}};
    ms_lower_list(lowerer, &layout, types, operands.values + 2);
    return ms_new_text(lowerer, number.ir.type == IR_LONG ? IR_MS_LONG_LAYOUT : IR_MS_REAL_LAYOUT,
                       operands);
}

Value ms_lower_function(Lowerer *lowerer, const MsExpression *call, IrType wanted) {
    const MsRules *rules = lowerer->rules;
    const MsExpressions *arguments = &call->operands;
    switch (call->function) {
    case MS_FUNCTION_ABS:
        return lower_abs(lowerer, arguments->items[0]);
    case MS_FUNCTION_ASC:
        return lower_asc(lowerer, arguments->items[0]);
    case MS_FUNCTION_BIN:
        return lower_radix(lowerer, 2, arguments);
    case MS_FUNCTION_CINT:
        return lower_whole_part(lowerer, rules->cint_truncates ? IR_MS_REAL_TRUNCATE : IR_MS_ROUND,
                                arguments->items[0]);
    case MS_FUNCTION_CSNG:
        return ms_lower_number(lowerer, arguments->items[0]);
    case MS_FUNCTION_EVAL:
        return ms_lower_evaluation(lowerer, call, wanted == IR_TEXT ? IR_TEXT : IR_REAL);
    case MS_FUNCTION_FIX:
        return lower_whole_part(lowerer, IR_MS_TRUNCATE, arguments->items[0]);
    case MS_FUNCTION_HEX:
        return lower_radix(lowerer, 16, arguments);
    case MS_FUNCTION_INSTR:
        return lower_instr(lowerer, arguments);
    case MS_FUNCTION_INT:
        return lower_whole_part(lowerer, rules->has_integers ? IR_MS_FLOOR : IR_MS_REAL_FLOOR,
                                arguments->items[0]);
    case MS_FUNCTION_LEN:
        return lower_len(lowerer, arguments->items[0]);
    case MS_FUNCTION_MAX:
        return lower_extreme(lowerer, IR_MS_MAX, arguments);
    case MS_FUNCTION_MID:
        return lower_mid(lowerer, arguments);
    case MS_FUNCTION_MIN:
        return lower_extreme(lowerer, IR_MS_MIN, arguments);
    case MS_FUNCTION_MM_DEVICE:
        return ms_plain(ms_text(lowerer, "DOS"));
    case MS_FUNCTION_MM_VER:
        return ms_plain(ms_real(lowerer, MMBASIC_VERSION));
    case MS_FUNCTION_OCT:
        return lower_radix(lowerer, 8, arguments);
    case MS_FUNCTION_PI:
        return ms_plain(ms_real(lowerer, MS_PI));
    case MS_FUNCTION_POS:
        return lower_ignoring(lowerer, IR_MS_POS, arguments);
    case MS_FUNCTION_RND:
        return lower_ignoring(lowerer, IR_MS_RANDOM, arguments);
    case MS_FUNCTION_SPACE:
    case MS_FUNCTION_SPC:
    case MS_FUNCTION_STRING:
        return lower_repetition(lowerer, arguments);
    case MS_FUNCTION_STR:
        return lower_str(lowerer, arguments);
    case MS_FUNCTION_TIMER:
        return lower_timer(lowerer);
    case MS_FUNCTION_VAL:
        return lower_val(lowerer, arguments->items[0]);
    default:
        return lower_operation(lowerer, operations[call->function], arguments);
    }
}
