/* Making the plan: a walk over the program that finds every node. The first path to a statement
 * gives it its home, so the walk takes the most ordinary paths first. */
#include "translator/nmh/lower/plan.h"

typedef enum Urgency {
    IN_SEQUENCE, /* from one statement or line to the next, or through a paired frame */
    BY_JUMP,
    BY_CHANCE, /* through a computed jump or a real frame */
    URGENCIES
} Urgency;

typedef struct Path {
    int32_t step, shape;
} Path;

typedef struct Walk {
    Plan *plan;
    VECTOR(Path) paths[URGENCIES];
    int32_t taken[URGENCIES]; /* all but the first are queues */
    int32_t *subroutine_of;
    Subroutine *subroutines;
    int32_t copied; /* statements, of subroutines with several callers */
    bool has_computed_jump, has_real_next;
} Walk;

static void add_path(Walk *walk, Urgency urgency, int32_t step, int32_t shape) {
    VECTOR_PUSH(walk->paths[urgency], (Path){step, shape});
}

static bool take_path(Walk *walk, Path *path) {
    if (walk->paths[IN_SEQUENCE].count > 0) {
        *path = walk->paths[IN_SEQUENCE].items[--walk->paths[IN_SEQUENCE].count];
        return true;
    }
    for (int32_t urgency = BY_JUMP; urgency < URGENCIES; urgency++) {
        if (walk->taken[urgency] < walk->paths[urgency].count) {
            *path = walk->paths[urgency].items[walk->taken[urgency]++];
            return true;
        }
    }
    return false;
}

/* ---- Shapes ---- */

static FlowKind kind_on_top(const Plan *plan, int32_t shape) {
    return shape == EMPTY_SHAPE ? FLOW_ON
                                : plan->flow->steps.items[plan->shapes.items[shape].step].kind;
}

static int32_t push_frame(Plan *plan, int32_t below, int32_t step) {
    const int32_t number = plan->shapes.count;
    const Shape *under = &plan->shapes.items[below];
    const bool calls = plan->flow->steps.items[step].kind == FLOW_GOSUB;
    const Shape shape = {step, below, under->depth + 1, calls ? number : under->context};
    VECTOR_PUSH(plan->shapes, shape);
    return number;
}

/* Is `shape` what is left of `whole` without some of its lowest frames? */
static bool is_top_of(const Plan *plan, int32_t shape, int32_t whole) {
    const Shape *shapes = plan->shapes.items;
    for (; shape != EMPTY_SHAPE; shape = shapes[shape].below, whole = shapes[whole].below)
        if (whole == EMPTY_SHAPE || shapes[shape].step != shapes[whole].step)
            return false;
    return true;
}

int32_t plan_arrival(const Plan *plan, int32_t step, int32_t shape) {
    const int32_t node = pair_map_get(&plan->node_numbers, step, shape);
    return node != PAIR_MAP_NONE ? node : pair_map_get(&plan->node_numbers, step, EMPTY_SHAPE);
}

/* ---- Real frames ---- */

const Landing *plan_landing(const Plan *plan, int32_t step, int32_t shape) {
    return &plan->landings.items[pair_map_get(&plan->landing_numbers, step, shape)];
}

static void add_landing(Walk *walk, int32_t step, int32_t shape, Urgency urgency) {
    Plan *plan = walk->plan;
    if (pair_map_get(&plan->landing_numbers, step, shape) != PAIR_MAP_NONE)
        return;
    const int32_t target = plan->flow->steps.items[step].target;
    const int32_t group = plan->groups[target >= 0 ? target : 0];
    pair_map_set(&plan->landing_numbers, step, shape, plan->landings.count);
    VECTOR_PUSH(plan->landings, (Landing){step, shape, group, plan->group_landings[group].count});
    VECTOR_PUSH(plan->group_landings[group], plan->landings.count - 1);
    add_path(walk, urgency, step + 1, shape);
}

static void add_real_loop(Walk *walk, int32_t step) {
    Plan *plan = walk->plan;
    if (plan->loop_numbers[step] != NO_NUMBER)
        return;
    plan->loop_numbers[step] = plan->real_loops.count;
    VECTOR_PUSH(plan->real_loops, step);
    if (walk->has_real_next)
        add_path(walk, BY_CHANCE, step + 1, EMPTY_SHAPE);
}

static void build_frames(Walk *walk, int32_t shape) {
    for (; shape != EMPTY_SHAPE; shape = walk->plan->shapes.items[shape].below) {
        const int32_t step = walk->plan->shapes.items[shape].step;
        if (kind_on_top(walk->plan, shape) == FLOW_FOR)
            add_real_loop(walk, step);
        else
            add_landing(walk, step, EMPTY_SHAPE, BY_CHANCE);
    }
}

static void jump_anywhere(Walk *walk) {
    if (!walk->has_computed_jump)
        VECTOR_EACH (const FlowLine, line, walk->plan->flow->lines)
            add_path(walk, BY_CHANCE, line->first_step, EMPTY_SHAPE);
    walk->has_computed_jump = true;
}

/* ---- Statements ---- */

/* Being inline makes a call cheaper, and lets the range analysis tell one caller from another. A
 * small recursive subroutine is unrolled once, which halves its real frames. */
static bool should_inline(Walk *walk, const Node *call) {
    enum {
        SMALL_ALTOGETHER = 48,
        SMALL_IN_A_LOOP = 16,
        SMALL_TO_UNROLL = 24,
        CALLS_TO_UNROLL = 3,
        SPARE_NODES = 300,
        MOST_COPIED =
            1000 /* statements; the C compiler takes as long over a copy as over the rest */
    };
    const Plan *plan = walk->plan;
    const int32_t target = plan->flow->steps.items[call->step].target;
    if (!plan->pairs || target < 0 || plan->shapes.items[call->shape].depth >= DEEPEST_SHAPE ||
        plan->nodes.count > plan->flow->steps.count * 3 / 2 + SPARE_NODES)
        return false;
    const Subroutine *subroutine = &walk->subroutines[walk->subroutine_of[target]];
    if (walk->subroutine_of[target] == walk->subroutine_of[call->step])
        return subroutine->size <= SMALL_TO_UNROLL && subroutine->calls_out <= CALLS_TO_UNROLL &&
               plan->shapes.items[call->shape].context == EMPTY_SHAPE;
    if (subroutine->calls_in == 1)
        return walk->subroutine_of[target] != walk->subroutine_of[0];
    const bool is_small =
        (int64_t)subroutine->size * subroutine->calls_in <= SMALL_ALTOGETHER ||
        (subroutine->size <= SMALL_IN_A_LOOP && kind_on_top(plan, call->shape) == FLOW_FOR);
    if (subroutine->calls_out > 0 || !is_small || walk->copied > MOST_COPIED)
        return false;
    walk->copied += subroutine->size;
    return true;
}

static void walk_gosub(Walk *walk, Node *node) {
    const int32_t target = walk->plan->flow->steps.items[node->step].target;
    if (should_inline(walk, node)) {
        node->inner_shape = push_frame(walk->plan, node->shape, node->step);
        add_path(walk, IN_SEQUENCE, target, node->inner_shape);
        return;
    }
    add_landing(walk, node->step, node->shape, IN_SEQUENCE);
    if (target >= 0)
        add_path(walk, BY_JUMP, target, EMPTY_SHAPE);
    else if (target == COMPUTED_TARGET)
        jump_anywhere(walk);
}

static void walk_for(Walk *walk, Node *node) {
    Plan *plan = walk->plan;
    if (plan->pairs && plan->shapes.items[node->shape].depth < DEEPEST_SHAPE &&
        has_plain_counter(&plan->flow->steps.items[node->step])) {
        node->inner_shape = push_frame(plan, node->shape, node->step);
    } else {
        build_frames(walk, node->shape);
        add_real_loop(walk, node->step);
    }
    add_path(walk, IN_SEQUENCE, node->step + 1, node->inner_shape);
}

static void walk_next(Walk *walk, const Node *node) {
    const Shape shape = walk->plan->shapes.items[node->shape];
    if (kind_on_top(walk->plan, node->shape) == FLOW_FOR) {
        add_path(walk, IN_SEQUENCE, shape.step + 1, node->shape);
        add_path(walk, IN_SEQUENCE, node->step + 1, shape.below);
    } else if (node->shape == EMPTY_SHAPE) {
        if (!walk->has_real_next)
            VECTOR_EACH (const int32_t, loop, walk->plan->real_loops)
                add_path(walk, BY_CHANCE, *loop + 1, EMPTY_SHAPE);
        walk->has_real_next = true;
        add_path(walk, IN_SEQUENCE, node->step + 1, EMPTY_SHAPE);
    }
}

static void walk_node(Walk *walk, Node *node) {
    const Step *step = &walk->plan->flow->steps.items[node->step];
    const Shape shape = walk->plan->shapes.items[node->shape];
    switch (step->kind) {
    case FLOW_IF:
        add_path(walk, IN_SEQUENCE, step->target, node->shape);
        add_path(walk, IN_SEQUENCE, node->step + 1, node->shape);
        break;
    case FLOW_ON:
        add_path(walk, IN_SEQUENCE, node->step + 1, node->shape);
        break;
    case FLOW_STOPS:
        break;
    case FLOW_GOTO:
        if (step->target >= 0)
            add_path(walk, BY_JUMP, step->target, node->shape);
        if (step->target == COMPUTED_TARGET) {
            build_frames(walk, node->shape);
            jump_anywhere(walk);
        }
        break;
    case FLOW_GOSUB:
        walk_gosub(walk, node);
        break;
    case FLOW_RETURN:
        if (kind_on_top(walk->plan, node->shape) == FLOW_GOSUB)
            add_path(walk, IN_SEQUENCE, shape.step + 1, shape.below);
        break;
    case FLOW_FOR:
        walk_for(walk, node);
        break;
    case FLOW_NEXT:
        walk_next(walk, node);
        break;
    case FLOW_CLEAR:
    case FLOW_RUN:
        add_path(walk, IN_SEQUENCE, step->kind == FLOW_RUN ? 0 : node->step + 1, EMPTY_SHAPE);
        break;
    }
}

/* ---- The walk ---- */

/* Tells whether a path may keep its shape, and makes that the home if there is none yet. A part of
 * the home will do too, so that inner loops stay paired in the copy of an outer one. */
static bool settle_in(Plan *plan, Path path) {
    const int32_t context = plan->shapes.items[path.shape].context;
    const int32_t home = pair_map_get(&plan->homes, path.step, context);
    if (home == PAIR_MAP_NONE)
        pair_map_set(&plan->homes, path.step, context, path.shape);
    return home == PAIR_MAP_NONE || is_top_of(plan, path.shape, home);
}

static void arrive(Walk *walk, Path path) {
    Plan *plan = walk->plan;
    if (!settle_in(plan, path)) {
        build_frames(walk, path.shape);
        path.shape = EMPTY_SHAPE;
        settle_in(plan, path);
    }
    const int32_t known = pair_map_get(&plan->node_numbers, path.step, path.shape);
    if (known != PAIR_MAP_NONE) {
        plan->nodes.items[known].ways_in++;
        return;
    }
    pair_map_set(&plan->node_numbers, path.step, path.shape, plan->nodes.count);
    VECTOR_PUSH(plan->nodes, (Node){.step = path.step, .shape = path.shape, .ways_in = 1});
    walk_node(walk, &VECTOR_LAST(plan->nodes));
}

/* A computed jump may join any subroutine to any other. */
static bool is_one_group(const Flow *flow) {
    VECTOR_EACH (const Step, step, flow->steps)
        if (step->target == COMPUTED_TARGET)
            return true;
    return false;
}

void plan_make(Plan *plan, const Flow *flow, bool pairs, bool from_anywhere) {
    const int32_t count = flow->steps.count;
    *plan = (Plan){.flow = flow,
                   .pairs = pairs,
                   .groups = ALLOCATE(int32_t, count),
                   .group_landings = ALLOCATE(IndexVector, count),
                   .loop_numbers = ALLOCATE(int32_t, count)};
    VECTOR_PUSH(plan->shapes, (Shape){.step = NO_TARGET});
    Walk walk = {.plan = plan, .subroutine_of = ALLOCATE(int32_t, count)};
    walk.subroutines = find_subroutines(flow, walk.subroutine_of);
    const bool one_group = from_anywhere || is_one_group(flow);
    for (int32_t step = 0; step < count; step++) {
        plan->groups[step] = one_group ? 0 : walk.subroutine_of[step];
        plan->loop_numbers[step] = NO_NUMBER;
        if (from_anywhere || step == 0)
            add_path(&walk, BY_JUMP, step, EMPTY_SHAPE);
    }
    for (Path path; take_path(&walk, &path);)
        arrive(&walk, path);
    order_nodes(plan);

    for (int32_t urgency = 0; urgency < URGENCIES; urgency++)
        VECTOR_FREE(walk.paths[urgency]);
    free(walk.subroutine_of);
    free(walk.subroutines);
}

void plan_free(Plan *plan) {
    for (int32_t group = 0; group < plan->flow->steps.count; group++)
        VECTOR_FREE(plan->group_landings[group]);
    free(plan->group_landings);
    free(plan->groups);
    free(plan->loop_numbers);
    VECTOR_FREE(plan->shapes);
    VECTOR_FREE(plan->nodes);
    VECTOR_FREE(plan->order);
    VECTOR_FREE(plan->landings);
    VECTOR_FREE(plan->real_loops);
    pair_map_free(&plan->node_numbers);
    pair_map_free(&plan->landing_numbers);
    pair_map_free(&plan->homes);
}
