/* Following the stack of open FOR loops over the flow of control.
 *
 * At run time that stack behaves thus. FOR discards the old frame of its counter, and pushes a new
 * one. NEXT finds its counter's frame, or the top one, and discards those above it. GOSUB hides the
 * frames, and RETURN discards the new ones. Here each node gets the frames that are there on every
 * path, and the set of those that are there on some. Paths only ever weaken that knowledge, so
 * sweeping until nothing changes comes to an end. */
#include "translator/ms/lower/shape/flow.h"

#include "translator/support/bits.h"

#include <string.h>

enum { MOST_CERTAIN = 50 };

typedef struct Open {
    int32_t node;
    bool covered; /* frames that are not certain may lie directly on it */
} Open;

struct FlowState {
    bool changed;
    int32_t count;
    Open *certain;  /* outermost first */
    Bits *possible; /* by loop number */
    Bits *hidden;   /* the loops that wait for a RETURN */
};

typedef struct Follower {
    Flow *flow;
    const Node *nodes;
    int32_t words;
    int32_t first_changed;
    bool *reentered; /* by loop number: a GOSUB within it can begin it anew */
    Bits **loops_of; /* by counter; made on first use */
    FlowState now, empty;
} Follower;

/* ---- States ---- */

static FlowState new_state(const Follower *follower, int32_t capacity) {
    Arena *arena = &follower->flow->arena;
    return (FlowState){.certain = ARENA_ARRAY(arena, Open, capacity + 1),
                       .possible = ARENA_ARRAY(arena, Bits, follower->words),
                       .hidden = ARENA_ARRAY(arena, Bits, follower->words)};
}

static void copy_state(const Follower *follower, FlowState *to, const FlowState *from) {
    to->count = from->count;
    memcpy(to->certain, from->certain, (size_t)from->count * sizeof(Open));
    memcpy(to->possible, from->possible, (size_t)follower->words * sizeof(Bits));
    memcpy(to->hidden, from->hidden, (size_t)follower->words * sizeof(Bits));
}

static void remove_certain(FlowState *state, int32_t place, bool covers) {
    if (place > 0)
        state->certain[place - 1].covered |= covers;
    state->count--;
    memmove(&state->certain[place], &state->certain[place + 1],
            (size_t)(state->count - place) * sizeof(Open));
}

/* Keeps those certain frames that `other` has too, in the same order. */
static bool merge_certain(FlowState *state, const FlowState *other) {
    bool changed = false;
    int32_t unmatched = 0; /* the first frame of `other` above the last match */
    for (int32_t i = 0; i <= state->count;) {
        int32_t match = i < state->count ? unmatched : other->count;
        while (match < other->count && other->certain[match].node != state->certain[i].node)
            match++;
        if (i < state->count && match == other->count) {
            remove_certain(state, i, true);
            changed = true;
            continue;
        }
        if (i > 0 && (match > unmatched || other->certain[unmatched - 1].covered)) {
            changed |= !state->certain[i - 1].covered;
            state->certain[i - 1].covered = true;
        }
        unmatched = match + 1;
        i++;
    }
    return changed;
}

static void arrive(Follower *follower, int32_t node, const FlowState *with) {
    /* Only blocks that are tangled up can lead into another routine. */
    if (node == NO_NODE || (follower->nodes[node].owner != MAIN_ROUTINE &&
                            follower->nodes[node].owner != follower->flow->routine))
        return;
    FlowState *state = follower->flow->states[node];
    if (state == NULL) {
        state = follower->flow->states[node] = ARENA_NEW(&follower->flow->arena, FlowState);
        *state = new_state(follower, with->count);
        copy_state(follower, state, with);
        state->changed = true;
    } else {
        state->changed |= merge_certain(state, with);
        state->changed |= bits_unite(state->possible, with->possible, follower->words);
        state->changed |= bits_unite(state->hidden, with->hidden, follower->words);
    }
    if (state->changed && node < follower->first_changed)
        follower->first_changed = node;
}

static void go(Follower *follower, int32_t node) {
    arrive(follower, node, &follower->now);
}

/* ---- Loops ---- */

static int32_t find_certain(const Node *nodes, const FlowState *state, int32_t counter) {
    int32_t place = state->count - 1;
    while (place >= 0 && counter != 0 && nodes[state->certain[place].node].counter != counter)
        place--;
    return place;
}

Pairing ms_pair_next(const Flow *flow, int32_t node, IndexVector *loops) {
    const Node *nodes = flow->outline->nodes.items;
    const FlowState *state = flow->states[node];
    const int32_t counter = nodes[node].counter;
    if (state == NULL)
        return PAIRING_UNCERTAIN;
    const int32_t place = find_certain(nodes, state, counter);
    const bool innermost =
        place >= 0 && place == state->count - 1 && !state->certain[place].covered;
    if (innermost || (place >= 0 && counter != 0)) {
        VECTOR_PUSH(*loops, state->certain[place].node);
        return innermost ? PAIRING_INNERMOST : PAIRING_OUTER;
    }
    VECTOR_EACH (const int32_t, loop, flow->outline->loops)
        if (bits_has(state->possible, nodes[*loop].loop) &&
            (counter == 0 || nodes[*loop].counter == counter))
            VECTOR_PUSH(*loops, *loop);
    return PAIRING_UNCERTAIN;
}

static void pop_down_to(Follower *follower, int32_t count) {
    FlowState *now = &follower->now;
    while (now->count > count)
        bits_remove(now->possible, follower->nodes[now->certain[--now->count].node].loop);
}

static void rule_out(Follower *follower, int32_t counter) {
    Bits **loops = &follower->loops_of[counter];
    if (*loops == NULL) {
        *loops = ARENA_ARRAY(&follower->flow->arena, Bits, follower->words);
        VECTOR_EACH (const int32_t, loop, follower->flow->outline->loops)
            if (follower->nodes[*loop].counter == counter)
                bits_add(*loops, follower->nodes[*loop].loop);
    }
    for (int32_t i = 0; i < follower->words; i++)
        follower->now.possible[i] &= ~(*loops)[i];
}

/* Discards the counter's frame, if it has one, and those above it. */
static void drop_loop(Follower *follower, int32_t counter) {
    const int32_t place = find_certain(follower->nodes, &follower->now, counter);
    if (place >= 0)
        pop_down_to(follower, place);
    else
        follower->now.count = 0;
    rule_out(follower, counter);
}

static bool has_constant_range(const MsStatement *loop) {
    for (int32_t i = 1; i < loop->arguments.count; i++) {
        const MsExpression *bound = loop->arguments.items[i];
        if (bound->kind == MS_EXPRESSION_UNARY)
            bound = bound->operands.items[0];
        if (bound->kind != MS_EXPRESSION_INTEGER && bound->kind != MS_EXPRESSION_FLOAT)
            return false;
    }
    return true;
}

/* The limit of a loop that has begun anew is only safe in its frame. Every GOSUB must learn that.
 */
static void note_reentry(Follower *follower, const Node *node) {
    if (follower->reentered[node->loop] || !bits_has(follower->now.hidden, node->loop) ||
        has_constant_range(node->statement))
        return;
    follower->reentered[node->loop] = true;
    for (int32_t i = 0; i < follower->flow->outline->nodes.count; i++)
        if (follower->flow->states[i] != NULL)
            follower->flow->states[i]->changed = true;
    follower->first_changed = 0;
}

static void follow_for(Follower *follower, int32_t here) {
    const Node *node = &follower->nodes[here];
    FlowState *now = &follower->now;
    note_reentry(follower, node);
    const int32_t old = find_certain(follower->nodes, now, node->counter);
    if (old >= 0)
        remove_certain(now, old, now->certain[old].covered);
    rule_out(follower, node->counter);
    go(follower, node->jump);
    if (now->count == MOST_CERTAIN)
        remove_certain(now, 0, true);
    now->certain[now->count++] = (Open){here, false};
    bits_add(now->possible, node->loop);
    go(follower, here + 1);
}

static void follow_next(Follower *follower, int32_t here) {
    FlowState *now = &follower->now;
    IndexVector loops = {0};
    const Pairing pairing = ms_pair_next(follower->flow, here, &loops);
    if (pairing != PAIRING_UNCERTAIN) {
        pop_down_to(follower,
                    find_certain(follower->nodes, now, follower->nodes[here].counter) + 1);
        now->certain[now->count - 1].covered = false;
        go(follower, loops.items[0] + 1);
        pop_down_to(follower, now->count - 1);
    } else {
        follower->flow->has_frames |= loops.count > 0;
        now->count = 1;
        VECTOR_EACH (const int32_t, loop, loops) {
            now->certain[0] = (Open){*loop, false};
            go(follower, *loop + 1);
        }
        now->count = 0;
        rule_out(follower, follower->nodes[here].counter);
    }
    if (loops.count > 0 || follower->flow->survives_errors)
        go(follower, here + 1);
    VECTOR_FREE(loops);
}

/* ---- Jumps ---- */

int32_t ms_reach_target(const Flow *flow, const Node *from, const MsExpression *target) {
    const int32_t node = ms_find_target(flow->outline, target, from->owner);
    if (node == NO_NODE)
        return NO_NODE;
    const int32_t owner = flow->outline->nodes.items[node].owner;
    return owner == MAIN_ROUTINE || owner == from->owner ? node : NO_NODE;
}

static void follow_gosub(Follower *follower, int32_t here, MsExpression *const *targets,
                         int32_t count) {
    FlowState *now = &follower->now;
    FlowState *callee = &follower->empty;
    follower->flow->has_gosub = true;
    bits_unite(callee->hidden, now->hidden, follower->words);
    for (int32_t i = now->count; i-- > 0;) {
        const int32_t loop = follower->nodes[now->certain[i].node].loop;
        bits_add(callee->hidden, loop);
        if (follower->reentered[loop])
            remove_certain(now, i, true);
    }
    for (int32_t i = 0; i < count; i++)
        arrive(follower, ms_reach_target(follower->flow, &follower->nodes[here], targets[i]),
               callee);
    memset(callee->hidden, 0, (size_t)follower->words * sizeof(Bits));
    go(follower, here + 1);
}

/* For a node that gets no further unless the program survives its error. */
static void follow_failure(Follower *follower, const Node *node) {
    if (follower->flow->survives_errors)
        go(follower, node->resume);
}

static void follow_command(Follower *follower, int32_t here) {
    const Node *node = &follower->nodes[here];
    const MsExpressions *arguments = &node->statement->arguments;
    if (node->jump != NO_NODE) {
        if (node->loop != NO_NODE)
            drop_loop(follower, follower->nodes[node->loop].counter);
        go(follower, node->jump);
    } else if (ms_is_command(node, MS_COMMAND_RETURN)) {
        follower->flow->has_gosub = true;
        follow_failure(follower, node);
    } else if (ms_is_command(node, MS_COMMAND_END) || ms_is_command(node, MS_COMMAND_STOP)) {
        if (follower->flow->starts_anywhere)
            go(follower, node->resume);
    } else {
        if (ms_is_command(node, MS_COMMAND_RUN) && arguments->count > 0 &&
            arguments->items[0]->kind == MS_EXPRESSION_INTEGER)
            arrive(follower, ms_reach_target(follower->flow, node, arguments->items[0]),
                   &follower->empty);
        go(follower, here + 1);
    }
}

static void follow_node(Follower *follower, int32_t here) {
    const Node *node = &follower->nodes[here];
    const MsStatement *statement = node->statement;
    const Flow *flow = follower->flow;
    switch (ms_is_faulty(node) ? MS_STATEMENT_FAULTY : node->kind) {
    case MS_STATEMENT_FAULTY:
        follow_failure(follower, node);
        break;
    case MS_STATEMENT_FOR:
        follow_for(follower, here);
        if (node->jump == NO_NODE)
            follow_failure(follower, node);
        break;
    case MS_STATEMENT_NEXT:
        follow_next(follower, here);
        break;
    case MS_STATEMENT_GOTO:
        go(follower, ms_reach_target(flow, node, statement->subject));
        if (ms_reach_target(flow, node, statement->subject) == NO_NODE)
            follow_failure(follower, node);
        break;
    case MS_STATEMENT_ON_GOTO:
        for (int32_t i = 0; i < statement->arguments.count; i++)
            go(follower, ms_reach_target(flow, node, statement->arguments.items[i]));
        go(follower, here + 1);
        break;
    case MS_STATEMENT_GOSUB:
        follow_gosub(follower, here, &statement->subject, 1);
        break;
    case MS_STATEMENT_ON_GOSUB:
        follow_gosub(follower, here, statement->arguments.items, statement->arguments.count);
        break;
    case MS_STATEMENT_SELECT:
        for (int32_t i = node->clause; i != NO_NODE; i = follower->nodes[i].clause)
            go(follower, i + 1);
        go(follower, node->jump);
        break;
    case MS_STATEMENT_IF:
    case MS_STATEMENT_DO:
    case MS_STATEMENT_WHILE:
    case MS_STATEMENT_LOOP:
        if (statement->value != NULL || node->kind == MS_STATEMENT_LOOP)
            go(follower, node->jump);
        if (statement->value != NULL || node->kind == MS_STATEMENT_DO)
            go(follower, here + 1);
        if (statement->value != NULL)
            follow_failure(follower, node);
        break;
    case MS_STATEMENT_END_SUB:
    case MS_STATEMENT_END_FUNCTION:
        break;
    case MS_STATEMENT_COMMAND:
        follow_command(follower, here);
        break;
    default:
        go(follower, node->jump != NO_NODE ? node->jump : here + 1);
        break;
    }
}

/* ---- The sweeps ---- */

static void sweep(Follower *follower) {
    const int32_t count = follower->flow->outline->nodes.count;
    while (follower->first_changed < count) {
        const int32_t first = follower->first_changed;
        follower->first_changed = count;
        for (int32_t here = first; here < count; here++) {
            FlowState *state = follower->flow->states[here];
            if (state == NULL || !state->changed)
                continue;
            state->changed = false;
            copy_state(follower, &follower->now, state);
            follow_node(follower, here);
        }
    }
}

void ms_follow_flow(Flow *flow, const IndexVector *entries) {
    const Outline *outline = flow->outline;
    Follower follower = {.flow = flow,
                         .nodes = outline->nodes.items,
                         .words = bits_words(outline->loops.count),
                         .first_changed = outline->nodes.count,
                         .reentered = ARENA_ARRAY(&flow->arena, bool, outline->loops.count + 1)};
    follower.loops_of = ARENA_ARRAY(&flow->arena, Bits *, outline->counter_count + 1);
    follower.now = new_state(&follower, MOST_CERTAIN);
    follower.empty = new_state(&follower, 0);
    flow->states = ARENA_ARRAY(&flow->arena, FlowState *, outline->nodes.count);
    VECTOR_EACH (const int32_t, entry, *entries)
        arrive(&follower, *entry, &follower.empty);
    sweep(&follower);
    for (int32_t i = 0; flow->starts_anywhere && i < outline->nodes.count; i++) {
        const Node *node = &follower.nodes[i];
        if (flow->states[i] == NULL && node->owner == flow->routine &&
            (node->place == 0 || i == outline->nodes.count - 1)) {
            arrive(&follower, i, &follower.empty);
            sweep(&follower);
        }
    }
}

void ms_flow_free(Flow *flow) {
    arena_free(&flow->arena);
}
