/* FOR and NEXT.
 *
 * Each loop keeps its limit and step in variables of its own, and a NEXT that can only mean one
 * loop is a single instruction. Only in a routine where some NEXT is in doubt do loops have frames.
 */
#include "translator/ms/lower/statements/statements.h"

#include <float.h>

static IrValue new_bound(Lowerer *lowerer, const Node *node, IrType type, const char *role) {
    const char *counter = node->statement->subject->name.written;
    return ir_add_local(&lowerer->builder, arena_format(&lowerer->arena, "%s_%s", counter, role),
                        type);
}

static IrValue bound_of(Lowerer *lowerer, const Node *node, int32_t number, const Symbol *counter,
                        const char *role) {
    const MsExpressions *range = &node->statement->arguments;
    if (number >= range->count)
        return counter->type == IR_LONG ? ms_long(lowerer, 1) : ms_real(lowerer, 1);
    const IrValue constant = ms_try_constant(lowerer, node, range->items[number], counter->type);
    return ms_exists(constant) ? constant : new_bound(lowerer, node, counter->type, role);
}

/* By ECMA-55, a loop with a step of 0 never passes its limit. */
static bool may_be_endless(const Lowerer *lowerer, IrValue step) {
    if (!lowerer->rules->follows_ecma || step.kind != IR_CONSTANT)
        return lowerer->rules->follows_ecma;
    const IrConstant constant = ms_constant(lowerer, step);
    return step.type == IR_LONG ? constant.integer == 0 : constant.real == 0;
}

/* A NEXT may stand before its FOR, so whichever comes first prepares the loop. */
static const Loop *loop_of(Lowerer *lowerer, const Node *node) {
    Loop *loop = &lowerer->body.loops[node->loop];
    const MsExpression *variable = node->statement->subject;
    if (loop->is_prepared || variable->kind != MS_EXPRESSION_NAME)
        return loop;
    loop->is_prepared = true;
    const Trial trial = ms_begin_trial(lowerer, node);
    lowerer->context.meets_no_names = false;
    Symbol *counter = ms_lower_destination(lowerer, variable, false).symbol;
    if (ms_end_trial(lowerer, &trial) && counter->type != IR_TEXT) {
        loop->counter = counter;
        loop->step = bound_of(lowerer, node, 2, counter, "step");
        loop->limit = may_be_endless(lowerer, loop->step)
                          ? new_bound(lowerer, node, counter->type, "limit")
                          : bound_of(lowerer, node, 1, counter, "limit");
    }
    return loop;
}

static void set_bound(Lowerer *lowerer, IrValue bound, IrValue value) {
    if (bound.kind == IR_VARIABLE)
        ir_assign(&lowerer->builder, bound, value);
}

/* ---- FOR ---- */

static void compare(Lowerer *lowerer, IrValue left, MsOperator relation, IrValue right,
                    IrLabel target) {
    const Comparison comparison = {
        .relation = relation, .left = ms_plain(left), .right = ms_plain(right)};
    ms_branch_on_comparison(lowerer, comparison, true, target);
}

/* `start` is a constant, or else IR_NO_VALUE. */
static void test_range(Lowerer *lowerer, const Loop *loop, IrValue start, MsOperator within,
                       IrLabel body) {
    if (!ms_exists(start))
        start = ms_load(lowerer, &(Location){.symbol = loop->counter});
    compare(lowerer, start, within, loop->limit, body);
}

static void enter_unless_empty(Lowerer *lowerer, const Loop *loop, IrValue start) {
    const IrBuilder *builder = &lowerer->builder;
    const IrLabel body = ms_label_of(lowerer, ms_here(lowerer) + 1);
    const IrLabel downwards = ir_new_label(builder);
    const IrLabel empty = ir_new_label(builder);
    compare(lowerer, loop->step, MS_OPERATOR_LESS, ms_zero(lowerer, loop->step.type), downwards);
    test_range(lowerer, loop, start, MS_OPERATOR_LESS_EQUAL, body);
    ir_jump(builder, empty);
    ir_place(builder, downwards);
    test_range(lowerer, loop, start, MS_OPERATOR_GREATER_EQUAL, body);
    ir_place(builder, empty);
    if (lowerer->body.flow.has_frames)
        EMIT(lowerer, IR_MS_END_LOOP);
    if (lowerer->context.node->jump != NO_NODE)
        ms_jump_to(lowerer, lowerer->context.node->jump);
    else
        ms_emit_error(lowerer, MS_FOR_WITHOUT_NEXT, "");
}

static void lift_limit_if_endless(Lowerer *lowerer, const Loop *loop) {
    const IrType type = loop->step.type;
    const IrLabel moves = ir_new_label(&lowerer->builder);
    compare(lowerer, loop->step, MS_OPERATOR_UNEQUAL, ms_zero(lowerer, type), moves);
    ir_assign(&lowerer->builder, loop->limit,
              type == IR_LONG ? ms_long(lowerer, INT64_MAX) : ms_real(lowerer, DBL_MAX));
    ir_place(&lowerer->builder, moves);
}

void ms_lower_for(Lowerer *lowerer) {
    const Node *node = lowerer->context.node;
    const MsExpression *variable = node->statement->subject;
    const MsExpressions *range = &node->statement->arguments;
    const Location counter = ms_lower_destination(lowerer, variable, false);
    const Loop *loop = loop_of(lowerer, node);
    if (loop->counter == NULL) {
        ms_fault(lowerer, variable->span, MS_TYPE_MISMATCH,
                 "the counter of a FOR must be a simple numeric variable");
        return;
    }
    const IrType type = counter.symbol->type;
    IrValue start = ms_lower_as(lowerer, range->items[0], type);
    if (lowerer->rules->for_assigns_first)
        ms_store(lowerer, &counter, start);
    else if (ms_last_call(lowerer, range->items, range->count) > 0)
        start = ms_hold(lowerer, start);
    for (int32_t i = 1; i < range->count; i++)
        set_bound(lowerer, i == 1 ? loop->limit : loop->step,
                  ms_lower_as(lowerer, range->items[i], type));
    if (!lowerer->rules->for_assigns_first)
        ms_store(lowerer, &counter, start);
    if (may_be_endless(lowerer, loop->step))
        lift_limit_if_endless(lowerer, loop);
    if (lowerer->body.flow.has_frames)
        EMIT(lowerer, type == IR_LONG ? IR_MS_LONG_FOR : IR_MS_REAL_FOR,
             ms_long(lowerer, node->counter),
             ms_long(lowerer, ms_position_of(lowerer, ms_here(lowerer) + 1)), loop->limit,
             loop->step);
    enter_unless_empty(lowerer, loop, start.kind == IR_CONSTANT ? start : IR_NO_VALUE);
}

/* ---- NEXT ---- */

static void step_through_reference(Lowerer *lowerer, const Loop *loop, IrLabel body) {
    const IrBuilder *builder = &lowerer->builder;
    const Location counter = {.symbol = loop->counter};
    const IrValue copy = ir_add_local(builder, "counter", loop->counter->type);
    const IrLabel again = ir_new_label(builder);
    const IrLabel done = ir_new_label(builder);
    ir_assign(builder, copy, ms_load(lowerer, &counter));
    ir_next(builder, copy, loop->step, loop->limit, again);
    ir_jump(builder, done);
    ir_place(builder, again);
    ms_store(lowerer, &counter, copy);
    ir_jump(builder, body);
    ir_place(builder, done);
    ms_store(lowerer, &counter, copy);
}

/* With `from_frame`, the loop's own variables may be out of date. */
static void step_loop(Lowerer *lowerer, int32_t first, bool from_frame) {
    const Loop *loop = loop_of(lowerer, ms_node(lowerer, first));
    if (loop->counter == NULL)
        return;
    ms_note_write(lowerer, loop->counter);
    const bool is_long = loop->counter->type == IR_LONG;
    if (from_frame) {
        set_bound(lowerer, loop->limit,
                  EMIT(lowerer, is_long ? IR_MS_LONG_LIMIT : IR_MS_REAL_LIMIT));
        set_bound(lowerer, loop->step, EMIT(lowerer, is_long ? IR_MS_LONG_STEP : IR_MS_REAL_STEP));
    }
    const IrLabel body = ms_label_of(lowerer, first + 1);
    if (loop->counter->by_reference)
        step_through_reference(lowerer, loop, body);
    else
        ir_next(&lowerer->builder, ms_storage(lowerer, loop->counter), loop->step, loop->limit,
                body);
    if (lowerer->body.flow.has_frames)
        EMIT(lowerer, IR_MS_END_LOOP);
}

static IrValue find_frame(Lowerer *lowerer) {
    return EMIT(lowerer, IR_MS_FIND_LOOP, ms_long(lowerer, lowerer->context.node->counter));
}

static void step_any_of(Lowerer *lowerer, const IndexVector *loops) {
    const IrBuilder *builder = &lowerer->builder;
    const IrLabel first_label = ms_procedure(lowerer)->label_count + 1;
    IrTable cases = {0};
    VECTOR_EACH (const int32_t, loop, *loops)
        ms_add_case(&cases, (IrCase){ms_position_of(lowerer, *loop + 1), ir_new_label(builder)});
    ir_switch(builder, find_frame(lowerer), cases);
    ms_emit_error(lowerer, MS_NEXT_WITHOUT_FOR, "");
    for (int32_t i = 0; i < loops->count; i++) {
        ir_place(builder, first_label + i);
        step_loop(lowerer, loops->items[i], true);
        ms_jump_to(lowerer, ms_here(lowerer) + 1);
    }
}

void ms_lower_next(Lowerer *lowerer) {
    const Flow *flow = &lowerer->body.flow;
    IndexVector loops = {0};
    const Pairing pairing = ms_pair_next(flow, ms_here(lowerer), &loops);
    if (pairing != PAIRING_UNCERTAIN) {
        if (flow->has_frames && (pairing == PAIRING_OUTER || flow->starts_anywhere))
            find_frame(lowerer);
        step_loop(lowerer, loops.items[0], lowerer->merges && flow->has_frames);
    } else if (loops.count > 0) {
        step_any_of(lowerer, &loops);
    } else {
        if (lowerer->pedantic && flow->states[ms_here(lowerer)] != NULL &&
            !lowerer->outline.has_syntax_errors)
            ms_warn(lowerer, ms_statement(lowerer)->span, "no FOR is open for this NEXT");
        ms_emit_error(lowerer, MS_NEXT_WITHOUT_FOR, "");
    }
    VECTOR_FREE(loops);
}

void ms_lower_leaving(Lowerer *lowerer) {
    const Node *node = lowerer->context.node;
    if (node->jump == NO_NODE) {
        ms_emit_error(lowerer, MS_SYNTAX_ERROR, "the block that this would leave has no end");
        return;
    }
    if (node->loop != NO_NODE && lowerer->body.flow.has_frames)
        EMIT(lowerer, IR_MS_DROP_LOOP, ms_long(lowerer, ms_node(lowerer, node->loop)->counter));
    ms_jump_to(lowerer, node->jump);
}
