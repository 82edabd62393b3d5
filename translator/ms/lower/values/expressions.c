/* Literals, names and arithmetic. */
#include "translator/ms/lower/values/values.h"

#include <float.h>

const MsExpression *ms_ungroup(const MsExpression *expression) {
    while (expression->kind == MS_EXPRESSION_GROUP)
        expression = expression->operands.items[0];
    return expression;
}

/* The operands of an operator on numbers. */
typedef struct Operands {
    Value left, right;
    Span span;
} Operands;

static bool are_longs(const Operands *operands) {
    return operands->left.ir.type == IR_LONG && operands->right.ir.type == IR_LONG;
}

static IrValue apply(Lowerer *lowerer, IrOperation operation, const Operands *operands) {
    const IrType type = ir_signatures[operation].operands[0];
    const IrValue left = ms_convert(lowerer, operands->left, type, operands->span);
    return ms_compute(lowerer, operation, left,
                      ms_convert(lowerer, operands->right, type, operands->span));
}

/* ---- Numbers that may be integers ---- */

static bool may_be_whole(const Value *value) {
    return value->ir.type == IR_LONG || ms_exists(value->is_whole);
}

static IrValue real_side(Lowerer *lowerer, const Value *value) {
    return value->ir.type == IR_REAL ? value->ir
                                     : ms_compute(lowerer, IR_REAL_OF_LONG, value->ir, IR_NO_VALUE);
}

static IrValue whole_side(const Value *value) {
    return value->ir.type == IR_LONG ? value->ir : value->whole;
}

/* A missing condition holds. */
static IrValue both_hold(Lowerer *lowerer, IrValue a, IrValue b) {
    if (!ms_exists(a) || !ms_exists(b))
        return ms_exists(a) ? a : b;
    return EMIT(lowerer, IR_LONG_AND, a, b);
}

/* The integer side cannot fail, so the passes drop it wherever only the real one is used. */
static Value apply_both_ways(Lowerer *lowerer, IrOperation on_longs, IrOperation on_reals,
                             const Operands *operands) {
    const Value *left = &operands->left;
    const Value *right = &operands->right;
    Value result = {.is_whole = both_hold(lowerer, left->is_whole, right->is_whole)};
    result.whole = EMIT(lowerer, on_longs, whole_side(left), whole_side(right));
    const IrValue first = real_side(lowerer, left);
    result.ir = EMIT(lowerer, on_reals, first, real_side(lowerer, right));
    return result;
}

/* ---- Operators ---- */

static Value lower_arithmetic(Lowerer *lowerer, IrOperation on_longs, IrOperation on_reals,
                              const Operands *operands) {
    /* Without integers, a sum of two that arose by the way is still the same, and faster. */
    if (are_longs(operands) && (lowerer->rules->has_integers || on_longs != IR_LONG_MULTIPLY))
        return ms_plain(apply(lowerer, on_longs, operands));
    if (lowerer->rules->has_integers && may_be_whole(&operands->left) &&
        may_be_whole(&operands->right))
        return apply_both_ways(lowerer, on_longs, on_reals, operands);
    return ms_plain(apply(lowerer, on_reals, operands));
}

/* An integer to an integer's power is an integer, unless the exponent is negative. */
static Value lower_power(Lowerer *lowerer, const Operands *operands) {
    const IrValue exponent = operands->right.ir;
    const bool is_known = exponent.kind == IR_CONSTANT && exponent.type == IR_LONG;
    if (!lowerer->rules->has_integers || !may_be_whole(&operands->left) ||
        !may_be_whole(&operands->right) || (is_known && ms_constant(lowerer, exponent).integer < 0))
        return ms_plain(apply(lowerer, IR_MS_POWER, operands));
    if (is_known && are_longs(operands)) {
        const IrValue base = operands->left.ir;
        return ms_plain(ms_constant(lowerer, exponent).integer == 2
                            ? ms_compute(lowerer, IR_LONG_MULTIPLY, base, base)
                            : ms_compute(lowerer, IR_MS_LONG_POWER, base, exponent));
    }
    const IrValue is_natural =
        EMIT(lowerer, IR_MS_LONG_AT_MOST, ms_long(lowerer, 0), whole_side(&operands->right));
    Value power = apply_both_ways(lowerer, IR_MS_LONG_POWER, IR_MS_POWER, operands);
    power.is_whole = both_hold(lowerer, power.is_whole, is_natural);
    return power;
}

static bool needs_rounding(const Value *value) {
    return value->ir.kind != IR_CONSTANT && !may_be_whole(value);
}

static IrValue lower_division(Lowerer *lowerer, IrOperation on_longs, IrOperation on_reals,
                              const Operands *operands) {
    const bool rounds_both = needs_rounding(&operands->left) && needs_rounding(&operands->right);
    return apply(lowerer, rounds_both ? on_reals : on_longs, operands);
}

static IrValue invert(Lowerer *lowerer, IrValue bits) {
    return ms_compute(lowerer, IR_LONG_XOR, bits, ms_long(lowerer, -1));
}

static Value lower_operator(Lowerer *lowerer, MsOperator operation, Operands *operands) {
    static const IrOperation simple[] = {[MS_OPERATOR_DIVIDE] = IR_MS_DIVIDE,
                                         [MS_OPERATOR_SHIFT_LEFT] = IR_MS_SHIFT_LEFT,
                                         [MS_OPERATOR_SHIFT_RIGHT] = IR_MS_SHIFT_RIGHT,
                                         [MS_OPERATOR_AND] = IR_LONG_AND,
                                         [MS_OPERATOR_OR] = IR_LONG_OR,
                                         [MS_OPERATOR_XOR] = IR_LONG_XOR};
    switch (operation) {
    case MS_OPERATOR_ADD:
        return lower_arithmetic(lowerer, IR_LONG_ADD, IR_REAL_ADD, operands);
    case MS_OPERATOR_SUBTRACT:
        return lower_arithmetic(lowerer, IR_LONG_SUBTRACT, IR_REAL_SUBTRACT, operands);
    case MS_OPERATOR_MULTIPLY:
        return lower_arithmetic(lowerer, IR_LONG_MULTIPLY, IR_REAL_MULTIPLY, operands);
    case MS_OPERATOR_POWER:
        return lower_power(lowerer, operands);
    case MS_OPERATOR_QUOTIENT:
        return ms_plain(lower_division(lowerer, IR_MS_QUOTIENT, IR_MS_ROUNDED_QUOTIENT, operands));
    case MS_OPERATOR_MOD:
        return ms_plain(
            lower_division(lowerer, IR_MS_REMAINDER, IR_MS_ROUNDED_REMAINDER, operands));
    case MS_OPERATOR_IMP:
        operands->left =
            ms_plain(invert(lowerer, ms_convert(lowerer, operands->left, IR_LONG, operands->span)));
        return ms_plain(apply(lowerer, IR_LONG_OR, operands));
    case MS_OPERATOR_EQV:
        return ms_plain(invert(lowerer, apply(lowerer, IR_LONG_XOR, operands)));
    default:
        return ms_plain(apply(lowerer, simple[operation], operands));
    }
}

static Value lower_binary(Lowerer *lowerer, const MsExpression *expression, IrType wanted) {
    const bool adds = expression->operation == MS_OPERATOR_ADD;
    const Span right_span = expression->operands.items[1]->span;
    Operands operands = {.span = expression->span};
    ms_lower_operands(lowerer, expression, adds && wanted == IR_TEXT ? IR_TEXT : IR_ANY,
                      &operands.left, &operands.right);
    if (adds && operands.left.ir.type == IR_TEXT)
        return ms_join_texts(lowerer, operands.left,
                             ms_convert(lowerer, operands.right, IR_TEXT, right_span));
    operands.left = ms_require_number(lowerer, operands.left, expression->operands.items[0]->span);
    operands.right = ms_require_number(lowerer, operands.right, right_span);
    return lower_operator(lowerer, expression->operation, &operands);
}

static Value lower_unary(Lowerer *lowerer, const MsExpression *expression) {
    const MsExpression *operand = expression->operands.items[0];
    if (expression->operation == MS_OPERATOR_NOT)
        return ms_plain(invert(lowerer, ms_lower_as(lowerer, operand, IR_LONG)));
    const Value value = ms_lower_number(lowerer, operand);
    if (expression->operation == MS_OPERATOR_IDENTITY)
        return value;
    if (!may_be_whole(&value))
        return ms_plain(ms_compute(lowerer, IR_REAL_NEGATE, value.ir, IR_NO_VALUE));
    return lower_arithmetic(lowerer, IR_LONG_SUBTRACT, IR_REAL_SUBTRACT,
                            &(Operands){ms_plain(ms_long(lowerer, 0)), value, expression->span});
}

/* ---- Operands ---- */

static IrValue lower_integer(const Lowerer *lowerer, int64_t integer) {
    if (lowerer->rules->has_integers || (integer >= INT32_MIN && integer <= INT32_MAX))
        return ms_long(lowerer, integer);
    return ms_real(lowerer, (double)integer);
}

static IrValue lower_float(Lowerer *lowerer, const MsExpression *literal) {
    if (!isinf(literal->real))
        return ms_real(lowerer, literal->real);
    if (lowerer->is_minimal)
        ms_warn(lowerer, literal->span, "this number is too large, and is taken as the largest");
    else
        ms_fault(lowerer, literal->span, MS_OVERFLOW, "this number is too large");
    return ms_real(lowerer, copysign(DBL_MAX, literal->real));
}

static Value lower_name(Lowerer *lowerer, const MsExpression *expression) {
    Routine *function = ms_called_function(lowerer, expression);
    if (function == NULL) {
        const Location location = ms_lower_location(lowerer, expression, false);
        return ms_plain(ms_load(lowerer, &location));
    }
    const MsName *name = &expression->name;
    if (name->suffix != 0 && !lowerer->rules->suffix_is_identity &&
        ms_type_of_name(lowerer, name, MS_AS_NOTHING) != function->type)
        ms_fault(lowerer, name->span, MS_TYPE_MISMATCH, "%s gives %s, so it cannot be called as %s",
                 function->name, ms_type_phrase(lowerer, function->type), ms_spell(lowerer, name));
    return ms_plain(ms_lower_call(lowerer, function, &expression->operands));
}

Value ms_lower_value(Lowerer *lowerer, const MsExpression *expression, IrType wanted) {
    if (ms_is_condition(lowerer, expression))
        return ms_plain(ms_lower_condition(lowerer, expression));
    switch (expression->kind) {
    case MS_EXPRESSION_INTEGER:
        return ms_plain(lower_integer(lowerer, expression->integer));
    case MS_EXPRESSION_FLOAT:
        return ms_plain(lower_float(lowerer, expression));
    case MS_EXPRESSION_STRING:
        return ms_plain(ir_text(lowerer->builder.program, expression->text));
    case MS_EXPRESSION_NAME:
    case MS_EXPRESSION_APPLY:
        return lower_name(lowerer, expression);
    case MS_EXPRESSION_FUNCTION:
        return ms_lower_function(lowerer, expression, wanted);
    case MS_EXPRESSION_UNARY:
        return lower_unary(lowerer, expression);
    case MS_EXPRESSION_BINARY:
        return lower_binary(lowerer, expression, wanted);
    case MS_EXPRESSION_GROUP:
        return ms_lower_value(lowerer, expression->operands.items[0], wanted);
    case MS_EXPRESSION_OMITTED:
        break;
    }
    ms_fault(lowerer, expression->span, MS_SYNTAX_ERROR, "a value is missing here");
    return ms_plain(ms_zero(lowerer, wanted));
}
