/* SELECT CASE, and the loops with a condition. */
#include "translator/ms/lower/statements/statements.h"

/* ---- SELECT CASE. It makes all the tests itself, and a CASE only ends the one before. ---- */

static bool test_has_call(Lowerer *lowerer, const MsCaseTest *test) {
    return ms_has_call(lowerer, test->value) ||
           (test->upper != NULL && ms_has_call(lowerer, test->upper));
}

static bool tests_have_call(Lowerer *lowerer, const Node *select) {
    for (int32_t i = select->clause; i != NO_NODE; i = ms_node(lowerer, i)->clause)
        VECTOR_EACH (const MsCaseTest, test, ms_node(lowerer, i)->statement->tests)
            if (test_has_call(lowerer, test))
                return true;
    return false;
}

/* The subject, in a form that outlives labels and the tests' calls. */
static IrValue lower_subject(Lowerer *lowerer, const Node *select) {
    IrValue subject = ms_lower_as(lowerer, select->statement->value, IR_ANY);
    if (tests_have_call(lowerer, select))
        subject = ms_hold(lowerer, subject);
    if (subject.kind != IR_TEMPORARY)
        return subject;
    const IrValue kept = ir_add_local(&lowerer->builder, "subject", subject.type);
    ir_assign(&lowerer->builder, kept, subject);
    return kept;
}

static void compare_subject(Lowerer *lowerer, IrValue subject, MsOperator relation,
                            const MsExpression *with, bool when, IrLabel target) {
    /* A text may lie in a cell, which must stay. */
    lowerer->context.released_cells &= subject.type == IR_TEXT;
    const Value value = ms_lower_value(lowerer, with, subject.type);
    ms_branch_on_comparison(lowerer, (Comparison){relation, ms_plain(subject), value, with->span},
                            when, target);
}

static void lower_test(Lowerer *lowerer, IrValue subject, const MsCaseTest *test, IrLabel body) {
    if (test->upper == NULL) {
        compare_subject(lowerer, subject, test->relation, test->value, true, body);
        return;
    }
    const IrLabel below = ir_new_label(&lowerer->builder);
    compare_subject(lowerer, subject, MS_OPERATOR_GREATER_EQUAL, test->value, false, below);
    compare_subject(lowerer, subject, MS_OPERATOR_LESS_EQUAL, test->upper, true, body);
    ir_place(&lowerer->builder, below);
}

/* Adds the test to the rising `cases`, if it asks for one small integer. */
static bool add_case(Lowerer *lowerer, IrTable *cases, const MsCaseTest *test, IrLabel body) {
    if (test->upper != NULL || test->relation != MS_OPERATOR_EQUAL)
        return false;
    const IrValue constant = ms_try_constant(lowerer, lowerer->context.node, test->value, IR_ANY);
    const int64_t value = constant.type == IR_LONG ? ms_constant(lowerer, constant).integer : 0;
    if (constant.type != IR_LONG || value < INT16_MIN || value > INT16_MAX)
        return false;
    ms_add_case(cases, (IrCase){(int32_t)value, body});
    return true;
}

static void flush_cases(Lowerer *lowerer, IrValue subject, IrTable *cases) {
    if (cases->count > 0)
        ir_switch(&lowerer->builder, subject, *cases);
    *cases = (IrTable){0};
}

void ms_lower_select(Lowerer *lowerer) {
    const Node *select = lowerer->context.node;
    const IrValue subject = lower_subject(lowerer, select);
    IrTable cases = {0};
    int32_t otherwise = select->jump;
    for (int32_t i = select->clause; i != NO_NODE; i = ms_node(lowerer, i)->clause) {
        const Node *clause = ms_node(lowerer, i);
        const IrLabel body = ms_label_of(lowerer, i + 1);
        ms_stand_at(lowerer, clause);
        lowerer->context.faulted = false;
        if (clause->kind == MS_STATEMENT_CASE_ELSE)
            otherwise = i + 1;
        if (ms_is_faulty(clause)) {
            flush_cases(lowerer, subject, &cases);
            ms_lower_faulty(lowerer);
        }
        VECTOR_EACH (const MsCaseTest, test, clause->statement->tests) {
            if (subject.type == IR_LONG && add_case(lowerer, &cases, test, body))
                continue;
            flush_cases(lowerer, subject, &cases);
            lower_test(lowerer, subject, test, body);
        }
    }
    ms_stand_at(lowerer, select);
    flush_cases(lowerer, subject, &cases);
    ms_jump_to(lowerer, otherwise);
}

/* ---- DO and WHILE ---- */

void ms_lower_do(Lowerer *lowerer) {
    const MsStatement *head = ms_statement(lowerer);
    if (head->value != NULL)
        ms_branch_on(lowerer, head->value, head->until,
                     ms_label_of(lowerer, lowerer->context.node->jump));
}

void ms_lower_loop(Lowerer *lowerer) {
    const Node *foot = lowerer->context.node;
    const Node *head = ms_node(lowerer, foot->jump);
    if (foot->statement->value != NULL) {
        ms_branch_on(lowerer, foot->statement->value, !foot->statement->until,
                     ms_label_of(lowerer, foot->jump));
    } else if (head->statement->value == NULL || ms_is_faulty(head) || lowerer->traces ||
               ms_may_survive(lowerer, foot) || ms_may_survive(lowerer, head)) {
        ms_jump_to(lowerer, foot->jump);
    } else {
        /* Repeating the head's test here saves a jump in every round. */
        ms_stand_at(lowerer, head);
        lowerer->context.quiet = true;
        ms_branch_on(lowerer, head->statement->value, !head->statement->until,
                     ms_label_of(lowerer, foot->jump + 1));
    }
}
