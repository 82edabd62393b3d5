/* Finding loops that are left by GOTO, which leaves their frame on the stack.
 *
 * A jump out of a loop's lines is no mistake by itself: it may come back, find a NEXT elsewhere, or
 * lead to CLEAR. So the paths from it are followed, to see what becomes of the frame. */
#include "translator/nmh/check/check.h"

/* How many statements one search looks at, so that checking takes time in proportion. */
enum { LONGEST_SEARCH = 2000 };

/* In rising order of weight: a search ends with the highest that it has met. */
typedef enum Fate {
    FATE_HARMLESS, /* the stack is emptied, or no longer matters */
    FATE_STALE,    /* something trips over the frame, or piles another on it */
    FATE_CLOSED    /* a NEXT that is meant for the loop may get it */
} Fate;

typedef struct Loops {
    const Step *steps;
    int32_t *ends;   /* for each FOR, the last NEXT that seems to belong to it, or 0 */
    int32_t *firsts; /* and the first; only that one is surely not meant for an inner loop */
    int32_t *seen;   /* for each step, the last search that came to it */
    int32_t search;
    IndexVector pending;
} Loops;

static bool is_inside(const Loops *loops, int32_t loop, int32_t at) {
    return at > loop && at <= loops->ends[loop];
}

static void visit(Loops *loops, int32_t at) {
    if (at < 0 || loops->seen[at] == loops->search)
        return;
    loops->seen[at] = loops->search;
    VECTOR_PUSH(loops->pending, at);
}

static void start_search(Loops *loops, int32_t at) {
    loops->search++;
    loops->pending.count = 0;
    visit(loops, at);
}

/* Goes on to wherever the same frame is still on top, passing over whole loops and subroutines. */
static void go_on(Loops *loops, int32_t at) {
    const Step *step = &loops->steps[at];
    if (step->kind == FLOW_ON || step->kind == FLOW_IF || step->kind == FLOW_GOSUB)
        visit(loops, at + 1);
    if (step->kind == FLOW_IF || step->kind == FLOW_GOTO)
        visit(loops, step->target);
    if (step->kind == FLOW_FOR && loops->ends[at] > 0)
        visit(loops, loops->ends[at] + 1);
}

static bool closes_outer_loop(const Loops *loops, int32_t loop, int32_t next) {
    const int32_t outer = loops->steps[next].target;
    return outer >= 0 && loops->firsts[outer] == next && is_inside(loops, outer, loop);
}

static Fate fate_at(const Loops *loops, int32_t loop, int32_t at) {
    const Step *step = &loops->steps[at];
    if (is_inside(loops, loop, at))
        return FATE_CLOSED;
    switch (step->kind) {
    case FLOW_GOTO:
        return step->target == COMPUTED_TARGET ? FATE_CLOSED : FATE_HARMLESS;
    case FLOW_NEXT:
        return closes_outer_loop(loops, loop, at) ? FATE_STALE : FATE_CLOSED;
    case FLOW_FOR:
        return at == loop || is_inside(loops, at, loop) ? FATE_STALE : FATE_HARMLESS;
    case FLOW_RETURN:
        return FATE_STALE;
    case FLOW_STOPS:
        return step->tree == NULL || step->tree->kind == NMH_STATEMENT_END ? FATE_STALE
                                                                           : FATE_HARMLESS;
    case FLOW_ON:
    case FLOW_IF:
    case FLOW_GOSUB:
    case FLOW_CLEAR:
    case FLOW_RUN:
        break;
    }
    return FATE_HARMLESS;
}

static Fate follow_frame(Loops *loops, int32_t loop, int32_t start) {
    Fate fate = FATE_HARMLESS;
    start_search(loops, start);
    for (int32_t next = 0; next < loops->pending.count && next < LONGEST_SEARCH; next++) {
        const int32_t at = loops->pending.items[next];
        const NmhStatement *tree = loops->steps[at].tree;
        const Fate here = fate_at(loops, loop, at);
        fate = here > fate ? here : fate;
        if (fate == FATE_CLOSED)
            break;
        if (here == FATE_HARMLESS && (tree == NULL || tree->kind != NMH_STATEMENT_LOAD))
            go_on(loops, at);
    }
    return fate;
}

/* Lists the jumps out of a loop's lines that are made with its frame on top. */
static IndexVector find_exits(Loops *loops, int32_t loop) {
    IndexVector exits = {0};
    start_search(loops, loop + 1);
    for (int32_t next = 0; next < loops->pending.count; next++) {
        const int32_t at = loops->pending.items[next];
        const Step *step = &loops->steps[at];
        if (!is_inside(loops, loop, at))
            continue;
        if (step->kind == FLOW_GOTO && step->target >= 0 && !is_inside(loops, loop, step->target))
            VECTOR_PUSH(exits, at);
        else
            go_on(loops, at);
    }
    return exits;
}

static void check_loop(Loops *loops, int32_t loop, Diagnostics *diagnostics) {
    IndexVector exits = find_exits(loops, loop);
    VECTOR_EACH (const int32_t, at, exits) {
        const Step *jump = &loops->steps[*at];
        if (follow_frame(loops, loop, jump->target) != FATE_STALE)
            continue;
        diagnose(diagnostics, SEVERITY_WARNING, nmh_place(jump->line, jump->tree->span), NULL,
                 "this GOTO leaves the FOR loop of line %ld, whose frame stays on the stack",
                 (long)loops->steps[loop].line->number);
        diagnose_hint(diagnostics, "set the loop's variable to its limit, and go to its NEXT");
    }
    VECTOR_FREE(exits);
}

void nmh_check_loops(const Flow *flow, Diagnostics *diagnostics) {
    const int32_t count = flow->steps.count;
    Loops loops = {.steps = flow->steps.items,
                   .ends = ALLOCATE(int32_t, count),
                   .firsts = ALLOCATE(int32_t, count),
                   .seen = ALLOCATE(int32_t, count)};
    for (int32_t at = 0; at < count; at++) {
        const int32_t loop = loops.steps[at].target;
        if (loops.steps[at].kind != FLOW_NEXT || loop < 0)
            continue;
        if (loops.ends[loop] == 0)
            loops.firsts[loop] = at;
        loops.ends[loop] = at;
    }
    for (int32_t at = 0; at < count; at++)
        if (loops.ends[at] > 0)
            check_loop(&loops, at, diagnostics);
    VECTOR_FREE(loops.pending);
    free(loops.ends);
    free(loops.firsts);
    free(loops.seen);
}
