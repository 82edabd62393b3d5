/* Going on after an error.
 *
 * A statement that can fail first notes where to go on, and the runtime brings an error that is
 * survived to the trap label of the innermost routine. A handler is known by its node's number plus
 * one. A routine that has no way to the handler leaves the error to its caller. */
#include "translator/ms/lower/statements/statements.h"

static bool is_line_zero(const MsExpression *target) {
    return target->kind == MS_EXPRESSION_INTEGER && target->integer == 0;
}

void ms_lower_on_error_gosub(Lowerer *lowerer) {
    const MsExpression *target = ms_statement(lowerer)->arguments.items[0];
    const int32_t node = is_line_zero(target) ? NO_NODE : ms_resolve_target(lowerer, target);
    EMIT(lowerer, IR_MS_SET_HANDLER, ms_long(lowerer, node + 1));
}

void ms_find_handlers(Lowerer *lowerer, IndexVector *nodes) {
    const int32_t routine = lowerer->body.flow.routine;
    VECTOR_EACH (const Node, node, lowerer->outline.nodes) {
        if (!ms_is_command(node, MS_COMMAND_ON_ERROR_GOSUB))
            continue;
        const int32_t handler =
            ms_find_target(&lowerer->outline, node->statement->arguments.items[0], node->owner);
        if (handler != NO_NODE && (ms_node(lowerer, handler)->owner == MAIN_ROUTINE ||
                                   ms_node(lowerer, handler)->owner == routine))
            VECTOR_PUSH(*nodes, handler);
    }
}

static void pass_to_caller(Lowerer *lowerer) {
    EMIT(lowerer, IR_MS_DEFER_ERROR);
    ir_jump(&lowerer->builder, lowerer->body.leave);
}

/* Only a direct line can have set a handler that the main program has no way to, unless that lies
 * in a SUB which has ended. */
static void lower_foreign_handler(Lowerer *lowerer) {
    if (lowerer->mode == MODE_WHOLE) {
        const IrValue number = EMIT(lowerer, IR_MS_ERROR_NUMBER);
        EMIT(lowerer, IR_MS_RAISE, number, EMIT(lowerer, IR_MS_ERROR_MESSAGE));
        return;
    }
    EMIT(lowerer, IR_MS_CALL_HANDLER, lowerer->body.resume);
    ms_request(lowerer, MS_REQUEST_RESUME,
               EMIT(lowerer, IR_LONG_SUBTRACT, EMIT(lowerer, IR_MS_HANDLER), ms_long(lowerer, 1)));
}

static void call_handler(Lowerer *lowerer) {
    const IrBuilder *builder = &lowerer->builder;
    IndexVector handlers = {0};
    IrTable cases = {0};
    ms_find_handlers(lowerer, &handlers);
    VECTOR_EACH (const int32_t, handler, handlers)
        ms_add_case(&cases, (IrCase){*handler + 1, ir_new_label(builder)});
    VECTOR_FREE(handlers);
    if (cases.count > 0)
        ir_switch(builder, EMIT(lowerer, IR_MS_HANDLER), cases);
    if (lowerer->body.routine->heading != NULL)
        pass_to_caller(lowerer);
    else
        lower_foreign_handler(lowerer);
    VECTOR_EACH (const IrCase, entry, cases) {
        ir_place(builder, entry->target);
        EMIT(lowerer, IR_MS_CALL_HANDLER, lowerer->body.resume);
        ms_jump_to(lowerer, entry->value - 1);
    }
}

void ms_lower_trap(Lowerer *lowerer) {
    const IrLabel trap = ir_new_label(&lowerer->builder);
    ms_procedure(lowerer)->trap = trap;
    ir_place(&lowerer->builder, trap);
    if (lowerer->mode == MODE_EVAL)
        ir_exit(&lowerer->builder, ir_short(MS_REQUEST_STOP));
    else if (!ms_exists(lowerer->body.resume)) /* it has no statements */
        pass_to_caller(lowerer);
    else if (lowerer->has_handlers)
        call_handler(lowerer);
    else
        ms_go_on_at(lowerer, lowerer->body.resume);
}

/* ---- The reach of ON ERROR SKIP. Being ready for an error is slow, and seldom needed far. ---- */

/* Does control pass from it only to the next node, its `jump` or its `resume`? */
static bool has_plain_exits(const Lowerer *lowerer, const Node *node) {
    switch (node->kind) {
    case MS_STATEMENT_GOTO:
    case MS_STATEMENT_GOSUB:
    case MS_STATEMENT_ON_GOTO:
    case MS_STATEMENT_ON_GOSUB:
    case MS_STATEMENT_NEXT:
    case MS_STATEMENT_SELECT:
    case MS_STATEMENT_END_SUB:
    case MS_STATEMENT_END_FUNCTION:
        return false;
    default:
        return !lowerer->has_call[ms_node_number(lowerer, node)] &&
               !ms_is_command(node, MS_COMMAND_RETURN);
    }
}

/* Returns false if it loses track of where the `count` statements from node `number` on can be. */
static bool follow_skip(const Lowerer *lowerer, int32_t *left, int32_t number, int32_t count) {
    while (number != NO_NODE && number < lowerer->outline.nodes.count && left[number] < count) {
        const Node *node = ms_node(lowerer, number);
        left[number] = count;
        count -= !node->implied;
        if (count > 0 && !has_plain_exits(lowerer, node))
            return false;
        if (!follow_skip(lowerer, left, node->jump, count) ||
            (node->resume != number + 1 && !follow_skip(lowerer, left, node->resume, count)))
            return false;
        number++;
    }
    return true;
}

void ms_confine_skips(Lowerer *lowerer) {
    enum { MOST_FOLLOWED = 20 };
    const Outline *outline = &lowerer->outline;
    if (!lowerer->skips || lowerer->traces ||
        ms_uses_command(outline, MS_COMMAND_ON_ERROR_IGNORE) ||
        ms_uses_command(outline, MS_COMMAND_OPTION_ERROR_CONTINUE))
        return;
    int32_t *left = ARENA_ARRAY(&lowerer->arena, int32_t, outline->nodes.count);
    VECTOR_EACH (const Node, node, outline->nodes) {
        if (!ms_is_command(node, MS_COMMAND_ON_ERROR_SKIP))
            continue;
        const MsExpressions *given = &node->statement->arguments;
        if (given->count > 0 && (given->items[0]->kind != MS_EXPRESSION_INTEGER ||
                                 (uint64_t)given->items[0]->integer > MOST_FOLLOWED))
            return;
        /* One statement more is counted, and ends the skipping. */
        const int32_t count = 1 + (given->count > 0 ? (int32_t)given->items[0]->integer : 1);
        if (!follow_skip(lowerer, left, ms_node_number(lowerer, node) + 1, count))
            return;
    }
    lowerer->skips_left = left;
}
