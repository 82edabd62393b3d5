/* NMH BASIC does not mark its subroutines, so they are found: the statements that jumps connect are
 * merged into sets, and a GOSUB connects only to the statement after it. */
#include "translator/nmh/lower/plan.h"

static int32_t root_of(int32_t *parents, int32_t step) {
    while (parents[step] != step)
        step = parents[step] = parents[parents[step]];
    return step;
}

static void connect(int32_t *parents, int32_t a, int32_t b) {
    const int32_t root = root_of(parents, a);
    parents[root_of(parents, b)] = root;
}

Subroutine *find_subroutines(const Flow *flow, int32_t *subroutine_of) {
    const int32_t count = flow->steps.count;
    for (int32_t i = 0; i < count; i++)
        subroutine_of[i] = i;
    for (int32_t i = 0; i < count; i++) {
        const Step *step = &flow->steps.items[i];
        if (step->kind != FLOW_STOPS && step->kind != FLOW_GOTO && step->kind != FLOW_RETURN &&
            step->kind != FLOW_RUN)
            connect(subroutine_of, i, i + 1);
        if ((step->kind == FLOW_IF || step->kind == FLOW_GOTO) && step->target >= 0)
            connect(subroutine_of, i, step->target);
    }

    Subroutine *subroutines = ALLOCATE(Subroutine, count);
    for (int32_t i = 0; i < count; i++) {
        const Step *step = &flow->steps.items[i];
        subroutine_of[i] = root_of(subroutine_of, i);
        subroutines[subroutine_of[i]].size++;
        subroutines[subroutine_of[i]].calls_out += step->kind == FLOW_GOSUB;
        if (step->kind == FLOW_GOSUB && step->target >= 0)
            subroutines[root_of(subroutine_of, step->target)].calls_in++;
    }
    return subroutines;
}
