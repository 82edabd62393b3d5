/* A program's lifetime, and the questions that passes and back ends ask of its code. */
#include "translator/ir/ir.h"

RtProgram ir_describe(const IrProgram *program) {
    return (RtProgram){program->file, program->lines.items, program->lines.count,
                       program->data.items, program->data.count};
}

void ir_free(IrProgram *program) {
    VECTOR_EACH (IrProcedure, procedure, program->procedures) {
        VECTOR_EACH (IrTable, table, procedure->tables)
            VECTOR_FREE(*table);
        VECTOR_FREE(procedure->tables);
        VECTOR_FREE(procedure->parameters);
        VECTOR_FREE(procedure->code);
    }
    VECTOR_FREE(program->procedures);
    VECTOR_FREE(program->aliases);
    VECTOR_FREE(program->constants);
    VECTOR_FREE(program->variables);
    VECTOR_FREE(program->data);
    VECTOR_FREE(program->lines);
    arena_free(&program->arena);
    *program = (IrProgram){0};
}

void ir_turn_round(IrInstruction *instruction) {
    const IrOperation mirror = ir_mirror(instruction->operation);
    if (mirror == IR_OPERATION_COUNT)
        return;
    const IrValue first = instruction->operands[0];
    instruction->operation = mirror;
    instruction->operands[0] = instruction->operands[1];
    instruction->operands[1] = first;
    instruction->range = IR_ANY_SHORT;
}

int64_t ir_integer_of(const IrProgram *program, IrValue constant) {
    if (constant.type == IR_SHORT)
        return constant.index;
    return program->constants.items[constant.index].integer;
}

bool ir_falls_through(const IrInstruction *instruction) {
    const IrOperation operation = instruction->operation;
    return operation != IR_JUMP && operation != IR_RETURN && operation != IR_EXIT &&
           ir_signature(instruction)->effect != IR_STOPS;
}

bool ir_reads_row(const IrInstruction *instruction) {
    return instruction->operation == IR_ROW_LOAD || instruction->operation == IR_ROW_GET;
}

bool ir_writes_row(const IrInstruction *instruction) {
    return instruction->operation == IR_ROW_STORE || instruction->operation == IR_ROW_SET;
}

bool ir_reaches(const IrInstruction *instruction, int32_t cell) {
    const int32_t index = cell - instruction->operands[0].index;
    return instruction->range.low <= index && index <= instruction->range.high;
}

int32_t ir_target_count(const IrProcedure *procedure, const IrInstruction *instruction) {
    if (instruction->operation == IR_SWITCH)
        return procedure->tables.items[instruction->number].count;
    return ir_signature(instruction)->branches ? 1 : 0;
}

IrLabel ir_target(const IrProcedure *procedure, const IrInstruction *instruction, int32_t number) {
    if (instruction->operation == IR_SWITCH)
        return procedure->tables.items[instruction->number].items[number].target;
    return instruction->target;
}

static int32_t *no_place_for_each_label(const IrProcedure *procedure) {
    int32_t *places = ALLOCATE(int32_t, procedure->label_count + 1);
    for (IrLabel label = 0; label <= procedure->label_count; label++)
        places[label] = -1;
    return places;
}

int32_t *ir_find_labels(const IrProcedure *procedure) {
    int32_t *places = no_place_for_each_label(procedure);
    for (int32_t i = 0; i < procedure->code.count; i++)
        if (procedure->code.items[i].operation == IR_LABEL)
            places[procedure->code.items[i].target] = i;
    return places;
}

int32_t *ir_count_uses(const IrProcedure *procedure) {
    int32_t *uses = ALLOCATE(int32_t, procedure->temporary_count);
    VECTOR_EACH (const IrInstruction, instruction, procedure->code)
        for (int32_t i = 0; i < ir_signature(instruction)->operand_count; i++)
            if (instruction->operands[i].kind == IR_TEMPORARY)
                uses[instruction->operands[i].index]++;
    return uses;
}

int32_t *ir_loop_ends(const IrProcedure *procedure) {
    int32_t *places = ir_find_labels(procedure);
    int32_t *ends = no_place_for_each_label(procedure);
    for (int32_t i = 0; i < procedure->code.count; i++) {
        const IrInstruction *instruction = &procedure->code.items[i];
        for (int32_t n = ir_target_count(procedure, instruction); n-- > 0;) {
            const IrLabel target = ir_target(procedure, instruction, n);
            if (places[target] < i)
                ends[target] = i;
        }
    }
    free(places);
    return ends;
}

int32_t *ir_loop_depths(const IrProcedure *procedure) {
    int32_t *ends = ir_loop_ends(procedure);
    /* Until it is reached, an entry holds the change of depth at its instruction. */
    int32_t *depths = ALLOCATE(int32_t, procedure->code.count + 1);
    int32_t depth = 0;
    for (int32_t i = 0; i < procedure->code.count; i++) {
        const IrInstruction *instruction = &procedure->code.items[i];
        depth += depths[i];
        if (instruction->operation == IR_LABEL && ends[instruction->target] >= 0) {
            depth++;
            depths[ends[instruction->target] + 1]--;
        }
        depths[i] = depth;
    }
    free(ends);
    return depths;
}

bool *ir_find_entries(const IrProcedure *procedure) {
    int32_t *places = ir_find_labels(procedure);
    bool *entries = ALLOCATE(bool, procedure->label_count + 1);
    entries[procedure->trap] = procedure->trap != IR_NO_LABEL;
    for (int32_t start = 0, end = 0; start < procedure->code.count; start = end) {
        end = ir_part_end(procedure, start);
        for (int32_t i = start; i < end; i++) {
            const IrInstruction *instruction = &procedure->code.items[i];
            for (int32_t n = ir_target_count(procedure, instruction); n-- > 0;) {
                const IrLabel target = ir_target(procedure, instruction, n);
                entries[target] |= places[target] < start || places[target] >= end;
            }
        }
    }
    free(places);
    return entries;
}

int32_t ir_part_end(const IrProcedure *procedure, int32_t start) {
    int32_t end = start + 1;
    while (end < procedure->code.count && procedure->code.items[end].operation != IR_PART)
        end++;
    return end;
}
