/* FOR, NEXT, GOSUB and RETURN, with the frames that the plan knows of and with real ones.
 *
 * The loop at depth N of a shape keeps its limit and step in the variables limitN and stepN, unless
 * they are constant. A real GOSUB leaves room on the stack for its shape's frames, which keeps STK
 * exact, and saves those variables there. */
#include "translator/nmh/lower/lowering.h"

/* A frame names its counter as a subscript of the last named cell, since that fits in a short. */
enum { COUNTER_BASE = RT_ROW_NAMED - 1 };

typedef struct Bounds {
    IrValue limit, step;
} Bounds;

static const Shape *shape_at(const Lowering *lowering, int32_t shape) {
    return &lowering->plan.shapes.items[shape];
}

static const Step *step_at(const Lowering *lowering, int32_t step) {
    return &lowering->flow.steps.items[step];
}

static bool has_on_top(const Lowering *lowering, int32_t shape, FlowKind kind) {
    return shape != EMPTY_SHAPE && step_at(lowering, shape_at(lowering, shape)->step)->kind == kind;
}

static IrValue above_depth(Lowering *lowering, int32_t frames) {
    return EMIT(IR_ADD_EXACT, lowering->depth, ir_short(frames));
}

static void pop_frames(Lowering *lowering, int32_t count) {
    ir_assign(&lowering->builder, lowering->depth,
              EMIT(IR_SUBTRACT_EXACT, lowering->depth, ir_short(count)));
}

/* ---- What a frame holds ---- */

/* The limit and step of a FOR where they are constant, and otherwise nothing. */
static Bounds constant_bounds(const Step *loop) {
    const NmhExpression *limit = loop->tree->operands->next->next;
    Bounds bounds = {IR_NO_VALUE, ir_short(1)};
    int32_t number = 0;
    if (nmh_constant(limit, &number))
        bounds.limit = ir_short(number);
    if (limit->next != NULL)
        bounds.step = nmh_constant(limit->next, &number) ? ir_short(number) : IR_NO_VALUE;
    return bounds;
}

static Bounds bounds_on_top(Lowering *lowering, int32_t shape) {
    const int32_t depth = shape_at(lowering, shape)->depth;
    Bounds bounds = constant_bounds(step_at(lowering, shape_at(lowering, shape)->step));
    if (bounds.limit.kind == IR_NOTHING)
        bounds.limit = local_variable(lowering, &lowering->limits[depth], "limit", depth);
    if (bounds.step.kind == IR_NOTHING)
        bounds.step = local_variable(lowering, &lowering->strides[depth], "step", depth);
    return bounds;
}

static int32_t counter_cell(const Step *loop) {
    int32_t cell = 0;
    plain_cell(loop->tree->operands, &cell);
    return cell;
}

/* The number by which NEXT knows a real frame of this FOR. */
static int32_t loop_number(const Lowering *lowering, int32_t step) {
    return lowering->mode == MODE_WHOLE ? lowering->plan.loop_numbers[step]
                                        : position_of(lowering, step + 1);
}

static int32_t landing_number(const Lowering *lowering, const Landing *landing) {
    return lowering->mode == MODE_WHOLE ? landing->number
                                        : position_of(lowering, landing->step + 1);
}

static void mark_frame(Lowering *lowering, IrValue depth, int32_t step, int32_t number) {
    const Step *opener = step_at(lowering, step);
    EMIT(IR_NMH_MARK_FRAME, depth,
         ir_short(opener->kind == FLOW_FOR ? NMH_FRAME_FOR : NMH_FRAME_GOSUB),
         long_constant(lowering, number), long_constant(lowering, opener->site));
}

static void push_frame(Lowering *lowering, int32_t step, int32_t number) {
    ir_assign(&lowering->builder, lowering->depth, above_depth(lowering, 1));
    mark_frame(lowering, lowering->depth, step, number);
}

void build_frames(Lowering *lowering, int32_t shape) {
    if (shape == EMPTY_SHAPE)
        return;
    const int32_t step = shape_at(lowering, shape)->step;
    build_frames(lowering, shape_at(lowering, shape)->below);
    if (has_on_top(lowering, shape, FLOW_GOSUB)) {
        push_frame(lowering, step, plan_landing(&lowering->plan, step, EMPTY_SHAPE)->number);
        return;
    }
    const Bounds bounds = bounds_on_top(lowering, shape);
    push_frame(lowering, step, loop_number(lowering, step));
    EMIT(IR_NMH_SET_LOOP, lowering->depth,
         ir_short(counter_cell(step_at(lowering, step)) - COUNTER_BASE), bounds.limit, bounds.step);
}

/* The depth with the current shape counted in, for an error that names the frame on top. */
static IrValue depth_for_report(Lowering *lowering) {
    if (lowering->node->shape == EMPTY_SHAPE)
        return lowering->depth;
    const Shape *shape = shape_at(lowering, lowering->node->shape);
    const IrValue depth = above_depth(lowering, shape->depth);
    mark_frame(lowering, depth, shape->step, 0);
    return depth;
}

static void fail_for_lack_of(Lowering *lowering, NmhFrameKind kind) {
    const IrValue depth = depth_for_report(lowering);
    EMIT(IR_NMH_WRONG_FRAME, depth, ir_short(kind));
}

void require_no_frames(Lowering *lowering) {
    const IrValue depth = depth_for_report(lowering);
    EMIT(IR_NMH_NEED_NO_FRAMES, depth);
}

static void require_room(Lowering *lowering) {
    EMIT(IR_NMH_NEED_FRAME, lowering->depth,
         ir_short(shape_at(lowering, lowering->node->shape)->depth));
}

static int by_value(const void *left, const void *right) {
    const IrCase *a = left;
    const IrCase *b = right;
    return (a->value > b->value) - (a->value < b->value);
}

/* Goes where the real frame on top says. Only under a session can that be outside this code. */
static void resume(Lowering *lowering, IrValue number, IrTable cases, int32_t frames_to_pop) {
    if (cases.count > 0)
        qsort(cases.items, (size_t)cases.count, sizeof *cases.items, by_value);
    if (lowering->mode != MODE_WHOLE) {
        ir_switch(&lowering->builder, number, cases);
        pop_frames(lowering, frames_to_pop);
        ir_assign(&lowering->builder, lowering->position, number);
        request(lowering, NMH_REQUEST_RESUME);
        return;
    }
    if (cases.count == 0)
        internal_error("a real frame has nowhere to resume");
    const IrLabel last = VECTOR_LAST(cases).target;
    if (cases.count > 1)
        ir_switch(&lowering->builder, number, cases);
    else
        VECTOR_FREE(cases);
    ir_jump(&lowering->builder, last);
}

static IrValue frame_number(Lowering *lowering, NmhFrameKind kind) {
    return EMIT(IR_NMH_FRAME_RESUME, lowering->depth, ir_short(kind));
}

/* ---- FOR and NEXT ---- */

void lower_for(Lowering *lowering) {
    const Node *node = lowering->node;
    const NmhExpression *counter = lowering->step->tree->operands;
    const NmhExpression *limit = counter->next->next;
    Target target = lower_target(lowering, counter, true);
    target.index = ir_snapshot(&lowering->builder, target.index); /* the counter may be its own */
    assign_target(lowering, target, lower_expression(lowering, counter->next));
    Bounds given = {lower_expression(lowering, limit), ir_short(1)};
    if (limit->next != NULL)
        given.step = lower_expression(lowering, limit->next);
    require_room(lowering);

    if (node->inner_shape != EMPTY_SHAPE) {
        const Bounds kept = bounds_on_top(lowering, node->inner_shape);
        if (kept.limit.kind == IR_VARIABLE)
            ir_assign(&lowering->builder, kept.limit, given.limit);
        if (kept.step.kind == IR_VARIABLE)
            ir_assign(&lowering->builder, kept.step, given.step);
    } else {
        const IrValue index =
            target.variable.kind != IR_NOTHING
                ? ir_short(counter_cell(lowering->step) - COUNTER_BASE)
                : EMIT(IR_ADD_EXACT, target.index, ir_short(counter->value - COUNTER_BASE));
        build_frames(lowering, node->shape);
        push_frame(lowering, node->step, loop_number(lowering, node->step));
        EMIT(IR_NMH_SET_LOOP, lowering->depth, index, given.limit, given.step);
    }
    go_on(lowering, node->inner_shape);
}

/* NEXT for a real frame, if it is one of the FOR at `step`. */
static void try_loop(Lowering *lowering, int32_t step, bool is_certain, IrLabel done) {
    const Step *loop = step_at(lowering, step);
    const IrLabel other = ir_new_label(&lowering->builder);
    const IrValue number = frame_number(lowering, NMH_FRAME_FOR);
    if (!is_certain)
        BRANCH(other, IR_IF_LONG_UNEQUAL, number,
               long_constant(lowering, loop_number(lowering, step)));
    Bounds bounds = constant_bounds(loop);
    if (bounds.step.kind == IR_NOTHING)
        bounds.step = EMIT(IR_NMH_LOOP_STEP, lowering->depth);
    if (bounds.limit.kind == IR_NOTHING)
        bounds.limit = EMIT(IR_NMH_LOOP_LIMIT, lowering->depth);
    ir_next(&lowering->builder, cell_variable(lowering, counter_cell(loop)), bounds.step,
            bounds.limit, label_for(lowering, step + 1, EMPTY_SHAPE));
    ir_jump(&lowering->builder, done);
    ir_place(&lowering->builder, other);
}

static void store_counter(Lowering *lowering) {
    const IrValue index = EMIT(IR_NMH_LOOP_INDEX, lowering->depth);
    EMIT(IR_ROW_SET, ir_short(COUNTER_BASE), index, lowering->counter);
}

/* NEXT for any real frame. All such NEXTs share the way back to the loop's body. */
static void try_any_loop(Lowering *lowering, IrLabel done) {
    const IrBuilder *builder = &lowering->builder;
    const bool is_first = lowering->next_round == IR_NO_LABEL;
    if (is_first)
        lowering->next_round = ir_new_label(builder);
    const IrValue counter = local_variable(lowering, &lowering->counter, "counter", 0);
    frame_number(lowering, NMH_FRAME_FOR);
    const IrValue index = EMIT(IR_NMH_LOOP_INDEX, lowering->depth);
    ir_assign(builder, counter, EMIT(IR_ROW_GET, ir_short(COUNTER_BASE), index));
    const IrValue step = EMIT(IR_NMH_LOOP_STEP, lowering->depth);
    const IrValue limit = EMIT(IR_NMH_LOOP_LIMIT, lowering->depth);
    ir_next(builder, counter, step, limit, lowering->next_round);
    store_counter(lowering);
    ir_jump(builder, done);
    if (!is_first)
        return;
    ir_place(builder, lowering->next_round);
    store_counter(lowering);
    IrTable bodies = {0};
    VECTOR_EACH (const int32_t, loop, lowering->plan.real_loops)
        VECTOR_PUSH(bodies, (IrCase){loop_number(lowering, *loop),
                                     label_for(lowering, *loop + 1, EMPTY_SHAPE)});
    resume(lowering, frame_number(lowering, NMH_FRAME_FOR), bodies, 0);
}

static bool can_try(const Lowering *lowering, int32_t step) {
    return step >= 0 && lowering->plan.loop_numbers[step] != NO_NUMBER &&
           has_plain_counter(step_at(lowering, step));
}

/* Are there so few real loops that each NEXT can try them all? */
static bool can_try_all(const Lowering *lowering) {
    enum { FEW_LOOPS = 4 };
    if (!lowering->plan.pairs || lowering->plan.real_loops.count > FEW_LOOPS)
        return false;
    VECTOR_EACH (const int32_t, loop, lowering->plan.real_loops)
        if (!can_try(lowering, *loop))
            return false;
    return true;
}

static void lower_real_next(Lowering *lowering) {
    const int32_t likely = lowering->step->target;
    const IrLabel done = ir_new_label(&lowering->builder);
    const bool tries_all = can_try_all(lowering);
    int32_t untried = lowering->plan.real_loops.count;
    if (can_try(lowering, likely))
        try_loop(lowering, likely, tries_all && --untried == 0, done);
    if (tries_all) {
        VECTOR_EACH (const int32_t, loop, lowering->plan.real_loops)
            if (*loop != likely)
                try_loop(lowering, *loop, --untried == 0, done);
    } else {
        try_any_loop(lowering, done);
    }
    ir_place(&lowering->builder, done);
    pop_frames(lowering, 1);
    go_on(lowering, EMPTY_SHAPE);
}

void lower_next(Lowering *lowering) {
    const int32_t shape = lowering->node->shape;
    if (has_on_top(lowering, shape, FLOW_FOR)) {
        const int32_t loop = shape_at(lowering, shape)->step;
        const Bounds bounds = bounds_on_top(lowering, shape);
        ir_next(&lowering->builder, cell_variable(lowering, counter_cell(step_at(lowering, loop))),
                bounds.step, bounds.limit, label_for(lowering, loop + 1, shape));
        go_on(lowering, shape_at(lowering, shape)->below);
    } else if (shape == EMPTY_SHAPE &&
               (lowering->mode != MODE_WHOLE || lowering->plan.real_loops.count > 0)) {
        lower_real_next(lowering);
    } else {
        fail_for_lack_of(lowering, NMH_FRAME_FOR);
    }
}

/* ---- GOSUB and RETURN ---- */

/* Moves the variables of a shape's loops to their places on the stack, or back. */
static void transfer_bounds(Lowering *lowering, int32_t shape, bool to_stack) {
    for (; shape != EMPTY_SHAPE; shape = shape_at(lowering, shape)->below) {
        if (!has_on_top(lowering, shape, FLOW_FOR))
            continue;
        const Bounds bounds = bounds_on_top(lowering, shape);
        if (bounds.limit.kind != IR_VARIABLE && bounds.step.kind != IR_VARIABLE)
            continue;
        const IrValue depth = above_depth(lowering, shape_at(lowering, shape)->depth);
        if (to_stack)
            EMIT(IR_NMH_SET_LOOP, depth, ir_short(0), bounds.limit, bounds.step);
        if (!to_stack && bounds.limit.kind == IR_VARIABLE)
            ir_assign(&lowering->builder, bounds.limit, EMIT(IR_NMH_LOOP_LIMIT, depth));
        if (!to_stack && bounds.step.kind == IR_VARIABLE)
            ir_assign(&lowering->builder, bounds.step, EMIT(IR_NMH_LOOP_STEP, depth));
    }
}

static IrLabel landing_label(Lowering *lowering, int32_t landing) {
    if (lowering->landing_labels[landing] == IR_NO_LABEL)
        lowering->landing_labels[landing] = ir_new_label(&lowering->builder);
    return lowering->landing_labels[landing];
}

static void place_landing(Lowering *lowering, const Landing *landing) {
    const int32_t number = (int32_t)(landing - lowering->plan.landings.items);
    lowering->landing_placed[number] = true;
    lowering->builder.site = step_at(lowering, landing->step)->site;
    ir_place(&lowering->builder, landing_label(lowering, number));
    pop_frames(lowering, shape_at(lowering, landing->shape)->depth + 1);
    transfer_bounds(lowering, landing->shape, false);
    go_to(lowering, landing->step + 1, landing->shape);
}

void place_other_landings(Lowering *lowering) {
    for (int32_t i = 0; i < lowering->plan.landings.count; i++)
        if (!lowering->landing_placed[i])
            place_landing(lowering, &lowering->plan.landings.items[i]);
}

void lower_gosub(Lowering *lowering) {
    const Node *node = lowering->node;
    if (node->inner_shape != EMPTY_SHAPE) {
        require_room(lowering);
        go_to(lowering, lowering->step->target, node->inner_shape);
        return;
    }
    const Landing *landing = plan_landing(&lowering->plan, node->step, node->shape);
    const IrValue line = lower_expression(lowering, lowering->step->tree->operands);
    if (lowering->step->target != NO_TARGET || lowering->mode == MODE_DIRECT) {
        transfer_bounds(lowering, node->shape, true);
        ir_assign(&lowering->builder, lowering->depth,
                  EMIT(IR_NMH_GOSUB, lowering->depth,
                       ir_short(shape_at(lowering, node->shape)->depth),
                       long_constant(lowering, landing_number(lowering, landing))));
    }
    jump_to_line(lowering, line);
    place_landing(lowering, landing);
}

/* Where a group has many landings, its RETURNs share one switch. */
static void lower_real_return(Lowering *lowering, int32_t group) {
    enum { FEW_LANDINGS = 6 };
    const IndexVector *landings = &lowering->plan.group_landings[group];
    IrLabel *shared = &lowering->group_labels[group];
    if (landings->count > FEW_LANDINGS) {
        frame_number(lowering, NMH_FRAME_GOSUB); /* so that an error names this line */
        if (*shared != IR_NO_LABEL) {
            ir_jump(&lowering->builder, *shared);
            return;
        }
        *shared = ir_new_label(&lowering->builder);
        ir_place(&lowering->builder, *shared);
    }
    IrTable cases = {0};
    VECTOR_EACH (const int32_t, landing, *landings)
        VECTOR_PUSH(cases,
                    (IrCase){landing_number(lowering, &lowering->plan.landings.items[*landing]),
                             landing_label(lowering, *landing)});
    resume(lowering, frame_number(lowering, NMH_FRAME_GOSUB), cases, 1);
}

void lower_return(Lowering *lowering) {
    const int32_t shape = lowering->node->shape;
    const int32_t group = lowering->plan.groups[lowering->node->step];
    if (has_on_top(lowering, shape, FLOW_GOSUB))
        go_to(lowering, shape_at(lowering, shape)->step + 1, shape_at(lowering, shape)->below);
    else if (shape == EMPTY_SHAPE &&
             (lowering->mode != MODE_WHOLE || lowering->plan.group_landings[group].count > 0))
        lower_real_return(lowering, group);
    else
        fail_for_lack_of(lowering, NMH_FRAME_GOSUB);
}
