/* Expressions, evaluated from left to right. None has a branch in it or changes a variable, so a
 * variable or a view of a string can stand as an operand without being copied. */
#include "translator/nmh/lower/lowering.h"

typedef struct Comparison {
    IrOperation test;
    int32_t orders;
} Comparison;

static Comparison comparison_of(const NmhExpression *expression) {
    static const Comparison comparisons[] = {
        [NMH_EXPRESSION_EQUAL] = {IR_IF_EQUAL, NMH_EQUAL},
        [NMH_EXPRESSION_UNEQUAL] = {IR_IF_UNEQUAL, NMH_LESS | NMH_GREATER},
        [NMH_EXPRESSION_LESS] = {IR_IF_LESS, NMH_LESS},
        [NMH_EXPRESSION_GREATER] = {IR_IF_GREATER, NMH_GREATER},
        [NMH_EXPRESSION_LESS_EQUAL] = {IR_IF_AT_MOST, NMH_LESS | NMH_EQUAL},
        [NMH_EXPRESSION_GREATER_EQUAL] = {IR_IF_AT_LEAST, NMH_GREATER | NMH_EQUAL}};
    return comparisons[expression->kind];
}

static IrOperands lower_operands(Lowering *lowering, const NmhExpression *expression) {
    IrOperands operands = {{{0}}};
    IrValue *next = operands.values;
    NMH_EACH_OPERAND (operand, expression)
        *next++ = lower_expression(lowering, operand);
    return operands;
}

static IrValue apply(Lowering *lowering, IrOperation operation, const NmhExpression *expression) {
    return ir_emit(&lowering->builder, operation, lower_operands(lowering, expression));
}

/* The two numbers that a comparison comes down to. */
static IrOperands lower_compared(Lowering *lowering, const NmhExpression *comparison) {
    if (comparison->operands->type == NMH_TYPE_NUMBER)
        return lower_operands(lowering, comparison);
    return (IrOperands){{apply(lowering, IR_NMH_ORDER, comparison), ir_short(0)}};
}

/* ---- Strings ---- */

/* Lowers a string, and tells which scratch buffer it begins; that is a new one if it begins none.
 */
static IrValue lower_into_scratch(Lowering *lowering, const NmhExpression *string,
                                  IrValue *scratch) {
    if (string->kind == NMH_EXPRESSION_JOIN) {
        const IrValue left = lower_into_scratch(lowering, string->operands, scratch);
        const IrValue right = lower_expression(lowering, string->operands->next);
        return EMIT(IR_NMH_JOIN, *scratch, left, right);
    }
    if (lowering->scratch_count == NMH_SCRATCH_COUNT)
        internal_error("a statement needs more than %d scratch buffers", NMH_SCRATCH_COUNT);
    *scratch = ir_short(lowering->scratch_count++);
    if (string->kind != NMH_EXPRESSION_STR)
        return lower_expression(lowering, string);
    const IrValue number = lower_expression(lowering, string->operands);
    return EMIT(IR_NMH_STR, *scratch, number);
}

static IrValue lower_mid(Lowering *lowering, const NmhExpression *mid) {
    IrOperands operands = lower_operands(lowering, mid);
    if (operands.values[2].kind == IR_NOTHING)
        operands.values[2] = ir_short(NMH_STRING_LENGTH);
    return ir_emit(&lowering->builder, IR_NMH_MID, operands);
}

/* Is it MID$ of a variable, with a length that cannot be less than 1? */
static bool is_slice_of_variable(const NmhExpression *string) {
    if (string->kind != NMH_EXPRESSION_MID || string->operands->kind != NMH_EXPRESSION_VARIABLE)
        return false;
    const NmhExpression *length = string->operands->next->next;
    int32_t value = 0;
    return length == NULL || (nmh_constant(length, &value) && value > 0);
}

static IrValue lower_asc(Lowering *lowering, const NmhExpression *asc) {
    const NmhExpression *string = asc->operands;
    if (string->kind == NMH_EXPRESSION_LITERAL)
        return ir_short(nmh_asc(nmh_literal(lowering->step->line, string)));
    if (!is_slice_of_variable(string))
        return apply(lowering, IR_NMH_ASC, asc);
    const IrValue variable = lower_string_number(lowering, string->operands);
    const IrValue position = lower_expression(lowering, string->operands->next);
    return EMIT(IR_NMH_CODE_AT, variable, position);
}

static IrValue lower_len(Lowering *lowering, const NmhExpression *len) {
    if (len->operands->kind != NMH_EXPRESSION_VARIABLE)
        return apply(lowering, IR_NMH_LEN, len);
    const IrValue variable = lower_string_number(lowering, len->operands);
    return EMIT(IR_NMH_STRING_LENGTH, variable);
}

/* ---- Expressions ---- */

IrValue lower_expression(Lowering *lowering, const NmhExpression *expression) {
    int32_t constant = 0;
    if (nmh_constant(expression, &constant))
        return ir_short(constant);
    IrValue value = IR_NO_VALUE;
    switch ((NmhExpressionKind)expression->kind) {
    case NMH_EXPRESSION_NUMBER:
        return ir_short(expression->value);
    case NMH_EXPRESSION_LITERAL:
        return ir_text(lowering->builder.program, nmh_literal(lowering->step->line, expression));
    case NMH_EXPRESSION_VARIABLE:
        return lower_variable(lowering, expression);
    case NMH_EXPRESSION_TAB:
        break;
    case NMH_EXPRESSION_NEGATE:
        value = lower_expression(lowering, expression->operands);
        return EMIT(IR_SUBTRACT, ir_short(0), value);
    case NMH_EXPRESSION_NOT:
        value = lower_expression(lowering, expression->operands);
        return EMIT(IR_NMH_TRUTH, value, ir_short(0), ir_short(NMH_EQUAL));
    case NMH_EXPRESSION_ADD:
        return apply(lowering, IR_ADD, expression);
    case NMH_EXPRESSION_SUBTRACT:
        return apply(lowering, IR_SUBTRACT, expression);
    case NMH_EXPRESSION_MULTIPLY:
        return apply(lowering, IR_MULTIPLY, expression);
    case NMH_EXPRESSION_DIVIDE:
        return apply(lowering, IR_NMH_DIVIDE, expression);
    case NMH_EXPRESSION_REMAINDER:
        return apply(lowering, IR_NMH_REMAINDER, expression);
    case NMH_EXPRESSION_JOIN:
    case NMH_EXPRESSION_STR:
        return lower_into_scratch(lowering, expression, &value);
    case NMH_EXPRESSION_EQUAL:
    case NMH_EXPRESSION_UNEQUAL:
    case NMH_EXPRESSION_LESS:
    case NMH_EXPRESSION_GREATER:
    case NMH_EXPRESSION_LESS_EQUAL:
    case NMH_EXPRESSION_GREATER_EQUAL: {
        const IrOperands compared = lower_compared(lowering, expression);
        return EMIT(IR_NMH_TRUTH, compared.values[0], compared.values[1],
                    ir_short(comparison_of(expression).orders));
    }
    case NMH_EXPRESSION_ASC:
        return lower_asc(lowering, expression);
    case NMH_EXPRESSION_CHR:
        return apply(lowering, IR_NMH_CHR, expression);
    case NMH_EXPRESSION_CMPS:
        return apply(lowering, IR_NMH_CMPS, expression);
    case NMH_EXPRESSION_FRE:
        lower_expression(lowering, expression->operands); /* for its errors alone */
        return EMIT(IR_NMH_FREE_MEMORY, lowering->extra);
    case NMH_EXPRESSION_IOCTL:
        return apply(lowering, IR_NMH_IOCTL, expression);
    case NMH_EXPRESSION_LEN:
        return lower_len(lowering, expression);
    case NMH_EXPRESSION_MID:
        return lower_mid(lowering, expression);
    case NMH_EXPRESSION_PEEK:
        return apply(lowering, IR_NMH_PEEK, expression);
    case NMH_EXPRESSION_USR:
        return apply(lowering, IR_NMH_USR, expression);
    case NMH_EXPRESSION_VAL:
        return apply(lowering, IR_NMH_VAL, expression);
    }
    internal_error("a comma stands outside PRINT");
}

void lower_condition(Lowering *lowering, const NmhExpression *condition, bool truth,
                     IrLabel target) {
    if (condition->kind == NMH_EXPRESSION_NOT) {
        lower_condition(lowering, condition->operands, !truth, target);
        return;
    }
    IrOperation test = IR_IF_UNEQUAL;
    IrOperands operands = {{{0}}};
    if (!nmh_is_comparison(condition)) {
        operands = (IrOperands){{lower_expression(lowering, condition), ir_short(0)}};
    } else if (condition->operands->type == NMH_TYPE_STRING &&
               (condition->kind == NMH_EXPRESSION_EQUAL ||
                condition->kind == NMH_EXPRESSION_UNEQUAL)) {
        test = condition->kind == NMH_EXPRESSION_EQUAL ? IR_IF_SAME_TEXT : IR_IF_DIFFERENT_TEXT;
        operands = lower_operands(lowering, condition);
    } else {
        test = comparison_of(condition).test;
        operands = lower_compared(lowering, condition);
    }
    ir_branch(&lowering->builder, target, truth ? test : ir_opposite(test), operands);
}

bool may_fail(const NmhExpression *expression) {
    const NmhExpressionKind kind = expression->kind;
    int32_t number = 0;
    if (kind == NMH_EXPRESSION_VARIABLE)
        return !plain_cell(expression, &number);
    if (kind == NMH_EXPRESSION_DIVIDE || kind == NMH_EXPRESSION_REMAINDER)
        return !nmh_constant(expression->operands->next, &number) || number == 0 ||
               may_fail(expression->operands);
    if (kind == NMH_EXPRESSION_JOIN || kind == NMH_EXPRESSION_IOCTL || kind == NMH_EXPRESSION_USR ||
        kind == NMH_EXPRESSION_VAL ||
        (kind == NMH_EXPRESSION_MID && !is_slice_of_variable(expression)))
        return true;
    NMH_EACH_OPERAND (operand, expression)
        if (may_fail(operand))
            return true;
    return false;
}
