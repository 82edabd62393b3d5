/* Where a whole number is worth having as a long, and which variables lead there. */
#include "translator/passes/wholes/survey.h"

bool has_real_subscripts(IrOperation operation, IrOperation *by_longs, int32_t *count) {
#define ACCESS(name)                                                                               \
    {IR_MS_##name##_R, IR_MS_##name##_L}, {                                                        \
        IR_MS_##name##_RR, IR_MS_##name##_LL                                                       \
    }
    static const IrOperation accesses[][2] = {
        ACCESS(GET_REAL), ACCESS(GET_LONG), ACCESS(GET_STRING), ACCESS(SET_REAL), ACCESS(SET_LONG)};
    for (int32_t i = 0; i < COUNT_OF(accesses); i++) {
        if (accesses[i][0] == operation) {
            *by_longs = accesses[i][1];
            *count = 1 + i % 2;
            return true;
        }
    }
    return false;
}

bool converts_to_long(IrOperation operation) {
    return operation == IR_MS_ROUND || operation == IR_MS_TRUNCATE || operation == IR_MS_FLOOR;
}

IrOperation on_longs(IrOperation operation) {
    static const IrOperation pairs[][2] = {
        {IR_REAL_ADD, IR_LONG_ADD},
        {IR_REAL_SUBTRACT, IR_LONG_SUBTRACT},
        {IR_REAL_MULTIPLY, IR_LONG_MULTIPLY},
        {IR_IF_REAL_EQUAL, IR_IF_LONG_EQUAL},
        {IR_IF_REAL_UNEQUAL, IR_IF_LONG_UNEQUAL},
        {IR_IF_REAL_LESS, IR_IF_LONG_LESS},
        {IR_IF_REAL_AT_LEAST, IR_IF_LONG_AT_LEAST},
        {IR_IF_REAL_GREATER, IR_IF_LONG_GREATER},
        {IR_IF_REAL_AT_MOST, IR_IF_LONG_AT_MOST},
        {IR_IF_REAL_NOT_LESS, IR_IF_LONG_AT_LEAST},
        {IR_IF_REAL_NOT_AT_LEAST, IR_IF_LONG_LESS},
        {IR_IF_REAL_NOT_GREATER, IR_IF_LONG_AT_MOST},
        {IR_IF_REAL_NOT_AT_MOST, IR_IF_LONG_GREATER},
        {IR_MS_ROUNDED_QUOTIENT, IR_MS_QUOTIENT},
        {IR_MS_ROUNDED_REMAINDER, IR_MS_REMAINDER},
    };
    for (int32_t i = 0; i < COUNT_OF(pairs); i++)
        if (pairs[i][0] == operation)
            return pairs[i][1];
    return IR_OPERATION_COUNT;
}

/* ---- What they depend on ---- */

typedef struct Search {
    const IrProgram *program;
    bool *variables, *temporaries; /* that are wanted */
    bool has_grown;
} Search;

static bool is_wanted(const Search *search, IrValue value) {
    return (value.kind == IR_VARIABLE && search->variables[value.index]) ||
           (value.kind == IR_TEMPORARY && search->temporaries[value.index]);
}

static void want(Search *search, IrValue value) {
    if ((value.type != IR_LONG && value.type != IR_REAL) || is_wanted(search, value))
        return;
    if (value.kind == IR_TEMPORARY)
        search->temporaries[value.index] = true;
    if (value.kind == IR_VARIABLE)
        search->variables[value.index] = search->has_grown = true;
}

static bool wants_operands(const Search *search, const IrInstruction *instruction) {
    const IrOperation operation = instruction->operation;
    if (ir_signature(instruction)->branches && operation != IR_NEXT)
        return is_wanted(search, instruction->operands[0]) ||
               is_wanted(search, instruction->operands[1]);
    return is_wanted(search, instruction->result) || converts_to_long(operation) ||
           operation == IR_MS_ROUNDED_QUOTIENT || operation == IR_MS_ROUNDED_REMAINDER ||
           operation == IR_MS_SET_BOUND;
}

static void search_instruction(Search *search, const IrInstruction *instruction) {
    IrOperation by_longs = IR_OPERATION_COUNT;
    int32_t count = 0;
    if (has_real_subscripts(instruction->operation, &by_longs, &count)) {
        for (int32_t i = 1; i <= count; i++)
            want(search, instruction->operands[i]);
    } else if (instruction->operation == IR_CALL) {
        const IndexVector *parameters =
            &search->program->procedures.items[instruction->number].parameters;
        for (int32_t i = 0; i < parameters->count; i++)
            if (search->variables[parameters->items[i]])
                want(search, instruction[i - parameters->count].operands[0]);
    } else if (wants_operands(search, instruction)) {
        for (int32_t i = 0; i < IR_MAX_OPERANDS; i++)
            want(search, instruction->operands[i]);
    }
}

static void find_wanted(Search *search) {
    enum { MOST_ROUNDS = 16 }; /* a variable that is missed only stays a real */
    for (int32_t round = 0; round < MOST_ROUNDS && search->has_grown; round++) {
        search->has_grown = false;
        VECTOR_EACH (const IrProcedure, procedure, search->program->procedures) {
            search->temporaries = ALLOCATE(bool, procedure->temporary_count);
            for (int32_t i = procedure->code.count; i-- > 0;)
                search_instruction(search, &procedure->code.items[i]);
            free(search->temporaries);
        }
    }
}

/* Only a variable that nothing but this program's assignments can change is followed. */
void choose_slots(Survey *survey) {
    const IrProgram *program = survey->program;
    Search search = {program, ALLOCATE(bool, program->variables.count), NULL, true};
    bool *changes_in_calls = ALLOCATE(bool, program->variables.count);
    find_wanted(&search);
    VECTOR_EACH (const IrProcedure, procedure, program->procedures) {
        VECTOR_EACH (const IrInstruction, instruction, procedure->code) {
            if (instruction->operation == IR_ADDRESS)
                search.variables[instruction->operands[0].index] = false;
            if (instruction->result.kind == IR_VARIABLE && procedure != program->procedures.items)
                changes_in_calls[instruction->result.index] = true;
        }
    }
    survey->variable_slots = ARENA_ARRAY(&survey->arena, int32_t, program->variables.count);
    for (int32_t i = 0; i < program->variables.count; i++) {
        const IrStorage storage = program->variables.items[i].storage;
        const bool is_followed =
            search.variables[i] && (storage == IR_LOCAL || storage == IR_GLOBAL);
        survey->variable_slots[i] = is_followed ? survey->slots.count : NOT_FOLLOWED;
        if (is_followed)
            VECTOR_PUSH(survey->slots, (Slot){i, storage == IR_GLOBAL, changes_in_calls[i], true});
    }
    free(changes_in_calls);
    free(search.variables);
}
