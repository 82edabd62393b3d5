/* Comparisons, and the logic on them.
 *
 * AND and OR work on bits, and always work out both sides. A test skips one side all the same where
 * nobody could tell. As a value, a condition is 1 or 0 until the dialect's truth is needed. */
#include "translator/ms/lower/values/values.h"

typedef struct Relation {
    IrOperation long_test, real_test, long_value, real_value;
    bool swapped; /* the value's operation takes its operands the other way round */
} Relation;

static const Relation relations[MS_OPERATOR_EQV + 1] = {
    [MS_OPERATOR_EQUAL] = {IR_IF_LONG_EQUAL, IR_IF_REAL_EQUAL, IR_MS_LONG_EQUAL, IR_MS_REAL_EQUAL,
                           false},
    [MS_OPERATOR_UNEQUAL] = {IR_IF_LONG_UNEQUAL, IR_IF_REAL_UNEQUAL, IR_MS_LONG_UNEQUAL,
                             IR_MS_REAL_UNEQUAL, false},
    [MS_OPERATOR_LESS] = {IR_IF_LONG_LESS, IR_IF_REAL_LESS, IR_MS_LONG_LESS, IR_MS_REAL_LESS,
                          false},
    [MS_OPERATOR_GREATER] = {IR_IF_LONG_GREATER, IR_IF_REAL_GREATER, IR_MS_LONG_LESS,
                             IR_MS_REAL_LESS, true},
    [MS_OPERATOR_LESS_EQUAL] = {IR_IF_LONG_AT_MOST, IR_IF_REAL_AT_MOST, IR_MS_LONG_AT_MOST,
                                IR_MS_REAL_AT_MOST, false},
    [MS_OPERATOR_GREATER_EQUAL] = {IR_IF_LONG_AT_LEAST, IR_IF_REAL_AT_LEAST, IR_MS_LONG_AT_MOST,
                                   IR_MS_REAL_AT_MOST, true},
};

static bool is_binary(const MsExpression *expression, MsOperator first, MsOperator last) {
    return expression->kind == MS_EXPRESSION_BINARY && expression->operation >= first &&
           expression->operation <= last;
}

static bool is_comparison(const MsExpression *expression) {
    return is_binary(expression, MS_OPERATOR_EQUAL, MS_OPERATOR_GREATER_EQUAL);
}

static bool is_not(const MsExpression *expression) {
    return expression->kind == MS_EXPRESSION_UNARY && expression->operation == MS_OPERATOR_NOT;
}

bool ms_is_condition(const Lowerer *lowerer, const MsExpression *expression) {
    expression = ms_ungroup(expression);
    MsExpression *const *operands = expression->operands.items;
    if (is_not(expression))
        return !lowerer->rules->truth_is_all_ones || ms_is_condition(lowerer, operands[0]);
    if (is_binary(expression, MS_OPERATOR_AND, MS_OPERATOR_XOR))
        return ms_is_condition(lowerer, operands[1]) && ms_is_condition(lowerer, operands[0]);
    return is_comparison(expression);
}

/* ---- Comparisons ---- */

/* Any expression that is no comparison is compared with 0. */
static Comparison lower_comparison(Lowerer *lowerer, const MsExpression *expression) {
    Comparison comparison = {.relation = MS_OPERATOR_UNEQUAL, .span = expression->span};
    if (is_comparison(expression)) {
        comparison.relation = expression->operation;
        comparison.span = expression->operands.items[1]->span;
        ms_lower_operands(lowerer, expression, IR_ANY, &comparison.left, &comparison.right);
    } else {
        comparison.left = ms_lower_number(lowerer, expression);
        comparison.right = ms_plain(ms_long(lowerer, 0));
    }
    return comparison;
}

/* Leaves two numbers of one type. */
static void compare_as_numbers(Lowerer *lowerer, Comparison *comparison) {
    IrType type = comparison->left.ir.type;
    if (type != IR_TEXT && comparison->right.ir.type == IR_REAL)
        type = IR_REAL;
    IrValue left = ms_convert(lowerer, comparison->left, type, comparison->span);
    IrValue right = ms_convert(lowerer, comparison->right, type, comparison->span);
    if (type == IR_TEXT) {
        left = ms_compute(lowerer, IR_MS_COMPARE, left, right);
        right = ms_long(lowerer, 0);
    }
    comparison->left = ms_plain(left);
    comparison->right = ms_plain(right);
}

static IrValue comparison_value(Lowerer *lowerer, Comparison comparison) {
    compare_as_numbers(lowerer, &comparison);
    const Relation *relation = &relations[comparison.relation];
    const IrValue sides[] = {comparison.left.ir, comparison.right.ir};
    return ms_compute(lowerer,
                      sides[0].type == IR_LONG ? relation->long_value : relation->real_value,
                      sides[relation->swapped], sides[!relation->swapped]);
}

void ms_branch_on_comparison(Lowerer *lowerer, Comparison comparison, bool when, IrLabel target) {
    const Relation *relation = &relations[comparison.relation];
    IrOperation test = IR_IF_SAME_TEXT;
    if (comparison.left.ir.type == IR_TEXT && comparison.right.ir.type == IR_TEXT &&
        comparison.relation <= MS_OPERATOR_UNEQUAL) {
        when = when == (comparison.relation == MS_OPERATOR_EQUAL);
    } else {
        compare_as_numbers(lowerer, &comparison);
        test = comparison.left.ir.type == IR_LONG ? relation->long_test : relation->real_test;
    }
    if (comparison.left.ir.kind != IR_CONSTANT || comparison.right.ir.kind != IR_CONSTANT ||
        test == IR_IF_SAME_TEXT)
        BRANCH(lowerer, target, when ? test : ir_opposite(test), comparison.left.ir,
               comparison.right.ir);
    else if ((ms_constant(lowerer, comparison_value(lowerer, comparison)).integer != 0) == when)
        ir_jump(&lowerer->builder, target);
}

/* ---- As values ---- */

static IrValue one_or_zero(Lowerer *lowerer, const MsExpression *expression) {
    static const IrOperation logic[] = {[MS_OPERATOR_AND] = IR_LONG_AND,
                                        [MS_OPERATOR_OR] = IR_LONG_OR,
                                        [MS_OPERATOR_XOR] = IR_LONG_XOR};
    expression = ms_ungroup(expression);
    if (is_comparison(expression) || !ms_is_condition(lowerer, expression))
        return comparison_value(lowerer, lower_comparison(lowerer, expression));
    const IrValue first = one_or_zero(lowerer, expression->operands.items[0]);
    if (is_not(expression))
        return ms_compute(lowerer, IR_LONG_XOR, first, ms_long(lowerer, 1));
    return ms_compute(lowerer, logic[expression->operation], first,
                      one_or_zero(lowerer, expression->operands.items[1]));
}

IrValue ms_lower_condition(Lowerer *lowerer, const MsExpression *expression) {
    const IrValue truth = one_or_zero(lowerer, expression);
    if (!lowerer->rules->truth_is_all_ones)
        return truth;
    return ms_compute(lowerer, IR_LONG_SUBTRACT, ms_long(lowerer, 0), truth);
}

/* ---- As tests ---- */

/* Could nobody tell whether it was worked out? */
static bool is_harmless(Lowerer *lowerer, const MsExpression *condition) {
    const int32_t scope = lowerer->context.scope;
    const Trial trial = ms_begin_trial(lowerer, lowerer->context.node);
    lowerer->context.scope = scope;
    one_or_zero(lowerer, condition);
    bool harmless = true;
    for (int32_t i = trial.start; i < ms_code(lowerer)->count; i++)
        harmless &= ir_signature(&ms_code(lowerer)->items[i])->effect <= IR_READS;
    return ms_end_trial(lowerer, &trial) && harmless;
}

/* Returns false, and writes nothing, unless one side of this AND or OR can be skipped. */
static bool branch_lazily(Lowerer *lowerer, const MsExpression *expression, bool when,
                          IrLabel target) {
    const MsExpression *first = expression->operands.items[0];
    const MsExpression *second = expression->operands.items[1];
    if (!is_harmless(lowerer, second)) {
        if (ms_has_call(lowerer, second) || !is_harmless(lowerer, first))
            return false;
        first = second;
        second = expression->operands.items[0];
    }
    const bool settling = expression->operation == MS_OPERATOR_OR;
    const IrLabel settled = when == settling ? target : ir_new_label(&lowerer->builder);
    ms_branch_on(lowerer, first, settling, settled);
    ms_branch_on(lowerer, second, when, target);
    if (settled != target)
        ir_place(&lowerer->builder, settled);
    return true;
}

void ms_branch_on(Lowerer *lowerer, const MsExpression *expression, bool when, IrLabel target) {
    expression = ms_ungroup(expression);
    if (is_comparison(expression) || !ms_is_condition(lowerer, expression)) {
        ms_branch_on_comparison(lowerer, lower_comparison(lowerer, expression), when, target);
    } else if (is_not(expression)) {
        ms_branch_on(lowerer, expression->operands.items[0], !when, target);
    } else if (expression->operation == MS_OPERATOR_XOR ||
               !branch_lazily(lowerer, expression, when, target)) {
        const Comparison comparison = {MS_OPERATOR_UNEQUAL,
                                       ms_plain(one_or_zero(lowerer, expression)),
                                       ms_plain(ms_long(lowerer, 0)), expression->span};
        ms_branch_on_comparison(lowerer, comparison, when, target);
    }
}
