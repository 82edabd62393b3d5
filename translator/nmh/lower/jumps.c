/* Getting from one node to another: in sequence, by a jump, or by a line's number. */
#include "translator/nmh/lower/lowering.h"

/* ---- Between nodes ---- */

IrLabel node_label(Lowering *lowering, int32_t node) {
    if (lowering->node_labels[node] == IR_NO_LABEL)
        lowering->node_labels[node] = ir_new_label(&lowering->builder);
    return lowering->node_labels[node];
}

IrLabel label_for(Lowering *lowering, int32_t step, int32_t shape) {
    const int32_t node = plan_arrival(&lowering->plan, step, shape);
    if (lowering->plan.nodes.items[node].shape == shape)
        return node_label(lowering, node);
    VECTOR_PUSH(lowering->detours, (Detour){ir_new_label(&lowering->builder), step, shape});
    return VECTOR_LAST(lowering->detours).label;
}

void go_to(Lowering *lowering, int32_t step, int32_t shape) {
    const int32_t node = plan_arrival(&lowering->plan, step, shape);
    if (lowering->plan.nodes.items[node].shape != shape)
        build_frames(lowering, shape);
    lowering->falls_through = node == lowering->following_node && lowering->detours.count == 0;
    if (!lowering->falls_through)
        ir_jump(&lowering->builder, node_label(lowering, node));
}

void go_on(Lowering *lowering, int32_t shape) {
    go_to(lowering, lowering->node->step + 1, shape);
}

void place_detours(Lowering *lowering) {
    while (lowering->detours.count > 0) {
        const Detour detour = lowering->detours.items[--lowering->detours.count];
        ir_place(&lowering->builder, detour.label);
        go_to(lowering, detour.step, detour.shape);
    }
}

/* ---- To the session ---- */

int32_t position_of(const Lowering *lowering, int32_t step) {
    return lowering->mode == MODE_DIRECT ? ~step : step;
}

void request(Lowering *lowering, NmhRequest what) {
    ir_exit(&lowering->builder, ir_short(what));
}

/* ---- To a line ---- */

static void switch_on_line(Lowering *lowering, IrValue number) {
    IrTable cases = {0};
    VECTOR_EACH (const FlowLine, line, lowering->flow.lines)
        VECTOR_PUSH(cases, (IrCase){line->tree->number,
                                    label_for(lowering, line->first_step, EMPTY_SHAPE)});
    lowering->computed_cases += cases.count;
    ir_switch(&lowering->builder, number, cases);
}

/* A switch of its own lets the range analysis narrow a jump's targets. Once they would make the
 * code grow faster than the program, the rest share one, which comes back here with a bad line. */
static void jump_to_computed_line(Lowering *lowering, IrValue number) {
    enum { MOST_CASES = 4000 };
    const IrBuilder *builder = &lowering->builder;
    if (lowering->computed_cases + lowering->flow.lines.count <= MOST_CASES) {
        switch_on_line(lowering, number);
        EMIT(IR_NMH_MISSING_LINE, number);
        return;
    }
    if (lowering->any_line == IR_NO_LABEL) {
        lowering->any_line = ir_new_label(builder);
        lowering->origin = ir_add_local(builder, "origin", IR_LONG);
    }
    const IrValue destination = local_variable(lowering, &lowering->destination, "destination", 0);
    const IrCase origin = {lowering->origins.count, ir_new_label(builder)};
    VECTOR_PUSH(lowering->origins, origin);
    ir_assign(builder, destination, number);
    ir_assign(builder, lowering->origin, long_constant(lowering, origin.value));
    ir_jump(builder, lowering->any_line);
    ir_place(builder, origin.target);
    EMIT(IR_NMH_MISSING_LINE, destination);
}

void place_shared_jump(Lowering *lowering) {
    if (lowering->any_line == IR_NO_LABEL)
        return;
    const IrLabel last_origin = lowering->origins.items[--lowering->origins.count].target;
    ir_place(&lowering->builder, lowering->any_line);
    switch_on_line(lowering, lowering->destination);
    ir_switch(&lowering->builder, lowering->origin, lowering->origins);
    ir_jump(&lowering->builder, last_origin);
}

void jump_to_line(Lowering *lowering, IrValue number) {
    const int32_t target = lowering->step->target;
    if (target >= 0) {
        ir_jump(&lowering->builder, label_for(lowering, target, EMPTY_SHAPE));
    } else if (target == COMPUTED_TARGET) {
        jump_to_computed_line(lowering, number);
    } else if (lowering->mode == MODE_DIRECT) {
        ir_assign(&lowering->builder, lowering->argument, number);
        request(lowering, NMH_REQUEST_GOTO);
    } else {
        EMIT(IR_NMH_MISSING_LINE, number);
    }
}
