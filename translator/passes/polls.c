/* Placing the tests for Control-C.
 *
 * A depth-first walk closes every cycle at a label that it is still within, so a test after each
 * such label is enough. An innermost loop needs none if a short counts through it without wrapping,
 * since it then ends within 65,536 rounds; nor if it sweeps an array once. Those are the loops in
 * which a test would cost the most.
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

/* Is `instruction` an access to an array, with `counter` as a subscript? */
static bool subscripts_with(const IrInstruction *instruction, IrValue counter) {
    const IrSignature *signature = ir_signature(instruction);
    if (signature->operands[0] != IR_ARRAY || signature->effect < IR_CHECKS)
        return false;
    for (int32_t i = 1; i < signature->operand_count - (signature->result == IR_VOID); i++)
        if (ir_same(instruction->operands[i], counter))
            return true;
    return false;
}

/* Does a long move by a constant step through an array, while nothing else is written that could
 * take long? */
static bool sweeps_an_array(const Loop *loop) {
    const IrInstruction *next = loop->last;
    if (next->operation != IR_NEXT || next->result.type != IR_LONG ||
        next->operands[1].kind != IR_CONSTANT ||
        ir_integer_of(loop->program, next->operands[1]) == 0)
        return false;
    bool is_subscript = false;
    bool in_every_round = true;
    for (const IrInstruction *inner = loop->head + 1; inner < next; inner++) {
        const IrSignature *signature = ir_signature(inner);
        if (ir_same(inner->result, next->result) || jumps_to_head(loop, inner) ||
            (signature->effect > IR_READS && signature->effect != IR_CHECKS &&
             signature->operands[0] != IR_ARRAY))
            return false;
        in_every_round &= ir_target_count(loop->procedure, inner) == 0;
        is_subscript |= in_every_round && subscripts_with(inner, next->result);
    }
    return is_subscript;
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
    return sweeps_an_array(loop);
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
    bool *tests; /* for each instruction: does a test go before it? */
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
            walk->tests[next + 1] = true;
        }
    }
    VECTOR_FREE(path);
}

/* Recursion can take as long as any loop. Every ring of calls has one that goes to the same
 * procedure or to an earlier one, so the first such call after each label gets a test before it. */
static void mark_recursion(const IrProgram *program, const IrProcedure *procedure, bool *tests) {
    bool is_tested = false;
    for (int32_t i = 0; i < procedure->code.count; i++) {
        const IrInstruction *call = &procedure->code.items[i];
        is_tested &= call->operation != IR_LABEL;
        if (call->operation != IR_CALL || is_tested ||
            &program->procedures.items[call->number] > procedure)
            continue;
        int32_t start = i; /* of its statement */
        while (start > 0 && call[start - i - 1].site == call->site &&
               call[start - i - 1].operation != IR_LABEL &&
               !ir_signature(&call[start - i - 1])->branches)
            start--;
        tests[start] = is_tested = true;
    }
}

void pass_polls(IrProgram *program, IrProcedure *procedure) {
    const int32_t count = procedure->code.count;
    int32_t *places = ir_find_labels(procedure);
    int32_t *brief_ends = find_brief_loops(program, procedure, places);
    const Walk walk = {procedure, places, brief_ends, ALLOCATE(Visit, count),
                       ALLOCATE(bool, count)};
    if (procedure->trap != IR_NO_LABEL)
        walk.tests[places[procedure->trap] + 1] = true;
    IndexVector polls = {0};
    mark_recursion(program, procedure, walk.tests);
    for (int32_t i = 0; i < count; i++)
        if (walk.visits[i] == UNSEEN)
            walk_from(&walk, i);
    for (int32_t i = 0; i < count; i++)
        if (walk.tests[i])
            VECTOR_PUSH(polls, i);
    pass_insert(procedure, &polls, IR_POLL);
    VECTOR_FREE(polls);
    free(walk.tests);
    free(walk.visits);
    free(brief_ends);
    free(places);
}
