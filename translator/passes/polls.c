/* Placing the tests for Control-C.
 *
 * A depth-first walk closes every cycle at a label that it is still within, so a test after each
 * such label is enough. An innermost loop needs none if a short counts through it without wrapping,
 * since it then ends within 65,536 rounds. Those are the loops in which a test would cost the most.
 */
#include "translator/passes/pass.h"

/* ---- Brief loops ---- */

typedef struct Loop {
    const IrProgram *program;
    const IrProcedure *procedure;
    const IrInstruction *head, *last;
} Loop;

/* 1 or -1 if `instruction` is sure to move its result up or down without wrapping; else 0. For
 * IR_NEXT, that holds where it jumps. */
static int32_t direction_of(const IrInstruction *instruction) {
    const IrOperation operation = instruction->operation;
    if ((operation != IR_NEXT && operation != IR_ADD_EXACT && operation != IR_SUBTRACT_EXACT) ||
        instruction->result.type != IR_SHORT ||
        !ir_same(instruction->result, instruction->operands[0]))
        return 0;
    const int32_t sign = (instruction->range.low > 0) - (instruction->range.high < 0);
    return operation == IR_SUBTRACT_EXACT ? -sign : sign;
}

static bool jumps_to_head(const Loop *loop, const IrInstruction *instruction) {
    for (int32_t n = ir_target_count(loop->procedure, instruction); n-- > 0;)
        if (ir_target(loop->procedure, instruction, n) == loop->head->target)
            return true;
    return false;
}

/* Does every round pass an instruction like `count`, and nothing else change its variable? */
static bool counts_rounds(const Loop *loop, const IrInstruction *count) {
    const IrVariable *variable = &loop->program->variables.items[count->result.index];
    bool counted = false;
    for (const IrInstruction *instruction = loop->head; instruction <= loop->last; instruction++) {
        if (instruction->operation == IR_LABEL)
            counted = false;
        if (ir_same(instruction->result, count->result)) {
            if (direction_of(instruction) != direction_of(count) ||
                (instruction->operation == IR_NEXT && instruction != loop->last))
                return false;
            counted = true;
        }
        if (variable->storage == IR_CELL && ir_writes_row(instruction) &&
            ir_reaches(instruction, variable->cell))
            return false;
        if (!counted && jumps_to_head(loop, instruction))
            return false;
    }
    return true;
}

/* Is every jump to a label in the loop, but for its head, a jump forwards from within it? `ways_in`
 * counts the jumps to each label. */
static bool has_one_door(const Loop *loop, const int32_t *places, const int32_t *ways_in) {
    const IrInstruction *code = loop->procedure->code.items;
    int32_t from_outside = 0;
    for (const IrInstruction *inner = loop->head + 1; inner <= loop->last; inner++) {
        if (inner->operation == IR_LABEL)
            from_outside += ways_in[inner->target];
        for (int32_t n = ir_target_count(loop->procedure, inner); n-- > 0;) {
            const IrInstruction *label = &code[places[ir_target(loop->procedure, inner, n)]];
            from_outside -= label > inner && label <= loop->last;
        }
    }
    return from_outside == 0;
}

static bool ends_soon(const Loop *loop, const int32_t *places, const int32_t *ways_in) {
    enum { LONGEST_BODY = 200 }; /* beyond this a test costs too little to matter */
    if (loop->last - loop->head > LONGEST_BODY || !has_one_door(loop, places, ways_in))
        return false;
    for (const IrInstruction *instruction = loop->head; instruction <= loop->last; instruction++)
        if (ir_signature(instruction)->effect == IR_CLOBBERS)
            return false;
    for (const IrInstruction *count = loop->last; count > loop->head; count--)
        if (direction_of(count) != 0 && counts_rounds(loop, count))
            return true;
    return false;
}

/* A new array that gives, for each label, the end of the brief loop that it heads, or -1. */
static int32_t *find_brief_loops(const IrProgram *program, const IrProcedure *procedure,
                                 const int32_t *places) {
    const IrInstruction *code = procedure->code.items;
    int32_t *ends = ir_loop_ends(procedure);
    int32_t *ways_in = ALLOCATE(int32_t, procedure->label_count + 1);
    for (int32_t i = 0; i < procedure->code.count; i++)
        for (int32_t n = ir_target_count(procedure, &code[i]); n-- > 0;)
            ways_in[ir_target(procedure, &code[i], n)]++;
    for (IrLabel label = 1; label <= procedure->label_count; label++)
        if (ends[label] >= 0 &&
            !ends_soon(&(Loop){program, procedure, &code[places[label]], &code[ends[label]]},
                       places, ways_in))
            ends[label] = -1;
    free(ways_in);
    return ends;
}

/* ---- The other cycles ---- */

typedef enum Visit { UNSEEN, ON_PATH, FINISHED } Visit;

/* An instruction on the walk's path, and how many of its ways out have been taken. */
typedef struct Stop {
    int32_t place, taken;
} Stop;

typedef struct Walk {
    const IrProcedure *procedure;
    const int32_t *places, *brief_ends;
    Visit *visits;
    bool *closes_cycle; /* for each instruction */
} Walk;

/* Where the next way out leads, or -1 if there are no more. Falling through comes first. */
static int32_t take_way(const Walk *walk, Stop *stop) {
    const IrInstruction *instruction = &walk->procedure->code.items[stop->place];
    if (stop->taken == 0 && (stop->taken++, ir_falls_through(instruction)))
        return stop->place + 1;
    while (stop->taken <= ir_target_count(walk->procedure, instruction)) {
        const IrLabel label = ir_target(walk->procedure, instruction, stop->taken++ - 1);
        if (stop->place < walk->places[label] || stop->place > walk->brief_ends[label])
            return walk->places[label];
    }
    return -1;
}

static void walk_from(const Walk *walk, int32_t start) {
    VECTOR(Stop) path = {0};
    walk->visits[start] = ON_PATH;
    VECTOR_PUSH(path, (Stop){start, 0});
    while (path.count > 0) {
        const int32_t next = take_way(walk, &VECTOR_LAST(path));
        if (next < 0) {
            walk->visits[path.items[--path.count].place] = FINISHED;
        } else if (walk->visits[next] == UNSEEN) {
            walk->visits[next] = ON_PATH;
            VECTOR_PUSH(path, (Stop){next, 0});
        } else if (walk->visits[next] == ON_PATH) {
            walk->closes_cycle[next] = true;
        }
    }
    VECTOR_FREE(path);
}

/* Recursion can take as long as any loop. Every ring of calls has one that goes to the same
 * procedure or to an earlier one. */
static bool may_recurse(const IrProgram *program, const IrProcedure *procedure) {
    VECTOR_EACH (const IrInstruction, call, procedure->code)
        if (call->operation == IR_CALL && &program->procedures.items[call->number] <= procedure)
            return true;
    return false;
}

void pass_polls(IrProgram *program, IrProcedure *procedure) {
    const int32_t count = procedure->code.count;
    int32_t *places = ir_find_labels(procedure);
    int32_t *brief_ends = find_brief_loops(program, procedure, places);
    const Walk walk = {procedure, places, brief_ends, ALLOCATE(Visit, count),
                       ALLOCATE(bool, count)};
    if (procedure->trap != IR_NO_LABEL)
        walk.closes_cycle[places[procedure->trap]] = true;
    IndexVector polls = {0};
    if (may_recurse(program, procedure))
        VECTOR_PUSH(polls, 0);
    for (int32_t i = 0; i < count; i++)
        if (walk.visits[i] == UNSEEN)
            walk_from(&walk, i);
    for (int32_t i = 0; i < count; i++)
        if (walk.closes_cycle[i])
            VECTOR_PUSH(polls, i + 1);
    pass_insert(procedure, &polls, IR_POLL);
    VECTOR_FREE(polls);
    free(walk.closes_cycle);
    free(walk.visits);
    free(brief_ends);
    free(places);
}
