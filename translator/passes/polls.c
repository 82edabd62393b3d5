/* Placing the tests for Control-C.
 *
 * Every cycle in the code has a jump backwards, so a test after each label that such a jump goes to
 * is enough. An innermost loop needs none if a short counts through it without wrapping, since it
 * then ends within 65,536 rounds. Those are the loops in which a test would cost the most. */
#include "translator/passes/pass.h"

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

static bool ends_soon(const Loop *loop, const int32_t *ends) {
    enum { LONGEST_BODY = 200 }; /* beyond this a test costs too little to matter */
    if (loop->last - loop->head > LONGEST_BODY)
        return false;
    for (const IrInstruction *instruction = loop->head + 1; instruction <= loop->last;
         instruction++)
        if ((instruction->operation == IR_LABEL && ends[instruction->target] >= 0) ||
            ir_signature(instruction)->effect == IR_CLOBBERS)
            return false;
    for (const IrInstruction *count = loop->last; count > loop->head; count--)
        if (direction_of(count) != 0 && counts_rounds(loop, count))
            return true;
    return false;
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
    const IrInstruction *code = procedure->code.items;
    int32_t *ends = ir_loop_ends(procedure);
    IndexVector places = {0};
    if (may_recurse(program, procedure))
        VECTOR_PUSH(places, 0);
    for (int32_t i = 0; i < procedure->code.count; i++) {
        if (code[i].operation != IR_LABEL)
            continue;
        const int32_t end = ends[code[i].target];
        if (code[i].target == procedure->trap ||
            (end >= 0 && !ends_soon(&(Loop){program, procedure, &code[i], &code[end]}, ends)))
            VECTOR_PUSH(places, i + 1);
    }
    pass_insert(procedure, &places, IR_POLL);
    VECTOR_FREE(places);
    free(ends);
}
