/* GOTO, GOSUB, ON and RETURN. */
#include "translator/ms/lower/statements/statements.h"

#include <inttypes.h>

int32_t ms_resolve_target(Lowerer *lowerer, const MsExpression *target) {
    const MsUnit *unit = lowerer->stored != NULL ? lowerer->stored : lowerer;
    const int32_t node = ms_find_target(&unit->outline, target, lowerer->context.node->owner);
    if (node != NO_NODE)
        return node;
    if (target->kind == MS_EXPRESSION_NAME)
        ms_late_fault(lowerer, target->span, MS_UNDEFINED_LINE, "there is no label %s",
                      target->name.written);
    else
        ms_late_fault(lowerer, target->span, MS_UNDEFINED_LINE, "there is no line %" PRId64,
                      target->integer);
    return NO_NODE;
}

static void transfer(Lowerer *lowerer, const MsExpression *target, bool returns) {
    const int32_t node = ms_resolve_target(lowerer, target);
    if (node == NO_NODE)
        return;
    const MsUnit *unit = lowerer->stored != NULL ? lowerer->stored : lowerer;
    const int32_t owner = ms_node(unit, node)->owner;
    if (owner != MAIN_ROUTINE && (unit != lowerer || owner != lowerer->context.node->owner)) {
        ms_fault(lowerer, target->span, MS_UNDEFINED_LINE,
                 "this is within %s, which only a call can enter", unit->routines[owner].name);
        return;
    }
    if (returns)
        EMIT(lowerer, IR_MS_GOSUB, ms_resume_of(lowerer, ms_here(lowerer) + 1));
    if (unit == lowerer)
        ms_jump_to(lowerer, node);
    else
        ms_request(lowerer, MS_REQUEST_RESUME, ms_long(lowerer, node));
}

void ms_lower_jump(Lowerer *lowerer) {
    const MsStatement *jump = ms_statement(lowerer);
    transfer(lowerer, jump->subject, jump->kind == MS_STATEMENT_GOSUB);
}

/* A number that chooses no target is an error by the standard, but other programs count on going on
 * with the next statement, as in GW-BASIC. */
static void lower_no_choice(Lowerer *lowerer, IrValue choice) {
    const MsStatement *on = ms_statement(lowerer);
    if (!lowerer->is_minimal || on->kind != MS_STATEMENT_ON_GOTO)
        BRANCH(lowerer, ms_label_of(lowerer, ms_here(lowerer) + 1), IR_IF_LONG_AT_LEAST, choice,
               ms_long(lowerer, 0));
    EMIT(lowerer, IR_MS_FAIL_CHOICE, choice, ms_long(lowerer, on->arguments.count));
}

void ms_lower_on(Lowerer *lowerer) {
    const MsStatement *on = ms_statement(lowerer);
    const IrValue choice = ms_lower_as(lowerer, on->value, IR_LONG);
    IrTable cases = {0};
    for (int32_t i = 0; i < on->arguments.count; i++)
        VECTOR_PUSH(cases, (IrCase){i + 1, ir_new_label(&lowerer->builder)});
    ir_switch(&lowerer->builder, choice, cases);
    lower_no_choice(lowerer, choice);
    for (int32_t i = 0; i < on->arguments.count; i++) {
        ir_place(&lowerer->builder, cases.items[i].target);
        transfer(lowerer, on->arguments.items[i], on->kind == MS_STATEMENT_ON_GOSUB);
    }
}

void ms_lower_return(Lowerer *lowerer) {
    const Node *heading = lowerer->body.routine->heading;
    if (lowerer->rules->return_ends_sub && heading != NULL && heading->kind == MS_STATEMENT_SUB)
        BRANCH(lowerer, lowerer->body.leave, IR_MS_IF_NO_GOSUB);
    const IrValue resume = EMIT(lowerer, IR_MS_RETURN);
    if (lowerer->has_handlers)
        EMIT(lowerer, IR_MS_CHECK_HANDLER);
    ms_go_on_at(lowerer, resume);
}
