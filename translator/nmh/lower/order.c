/* The order of the nodes in the code. It is that of the program, except that an inline subroutine
 * follows its GOSUB, and the copies for lesser shapes come after all the ordinary code. */
#include "translator/nmh/lower/plan.h"

typedef struct Rank {
    int32_t context, missing_frames, step, node;
} Rank;

static int by_rank(const void *left, const void *right) {
    const Rank *a = left;
    const Rank *b = right;
    if (a->context != b->context)
        return a->context - b->context;
    if (a->missing_frames != b->missing_frames)
        return a->missing_frames - b->missing_frames;
    return a->step - b->step;
}

static void add_context(Plan *plan, const Rank *ranks, const int32_t *firsts, int32_t context) {
    for (int32_t i = firsts[context]; i < plan->nodes.count && ranks[i].context == context; i++) {
        const Node *node = &plan->nodes.items[ranks[i].node];
        VECTOR_PUSH(plan->order, ranks[i].node);
        if (plan->flow->steps.items[node->step].kind == FLOW_GOSUB &&
            node->inner_shape != EMPTY_SHAPE)
            add_context(plan, ranks, firsts, node->inner_shape);
    }
}

void order_nodes(Plan *plan) {
    const Shape *shapes = plan->shapes.items;
    Rank *ranks = ALLOCATE(Rank, plan->nodes.count);
    for (int32_t i = 0; i < plan->nodes.count; i++) {
        const Node *node = &plan->nodes.items[i];
        const int32_t context = shapes[node->shape].context;
        const int32_t home = pair_map_get(&plan->homes, node->step, context);
        ranks[i] = (Rank){context, shapes[home].depth - shapes[node->shape].depth, node->step, i};
    }
    qsort(ranks, (size_t)plan->nodes.count, sizeof *ranks, by_rank);

    int32_t *firsts = ALLOCATE(int32_t, plan->shapes.count);
    for (int32_t i = plan->nodes.count; i-- > 0;)
        firsts[ranks[i].context] = i;
    add_context(plan, ranks, firsts, EMPTY_SHAPE);
    free(firsts);
    free(ranks);
}
