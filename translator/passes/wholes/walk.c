/* Running the program on bounds, again and again, until no arrival grows any more. */
#include "translator/passes/wholes/survey.h"

#include <string.h>

/* ---- Values ---- */

Bounds bounds_here(const Survey *survey, IrValue value) {
    if (value.type != IR_LONG && value.type != IR_REAL)
        return ANY_NUMBER;
    if (value.kind == IR_CONSTANT) {
        const IrConstant constant = survey->program->constants.items[value.index];
        return value.type == IR_REAL
                   ? bounds_of_constant(constant.real)
                   : whole_between((double)constant.integer, (double)constant.integer);
    }
    if (!survey->is_reached)
        return ANY_NUMBER;
    if (value.kind == IR_TEMPORARY)
        return survey->routines[survey->procedure].temporaries[value.index];
    const int32_t slot = survey->variable_slots[value.index];
    return slot != NOT_FOLLOWED ? survey->bounds[slot] : ANY_NUMBER;
}

static void set_slot(Survey *survey, Bounds *state, int32_t variable, Bounds bounds) {
    const int32_t slot = survey->variable_slots[variable];
    if (slot == NOT_FOLLOWED)
        return;
    state[slot] = bounds;
    survey->slots.items[slot].stays_whole &= bounds.is_whole;
}

static void narrow(const Survey *survey, Bounds *state, IrValue value, double low, double high) {
    const int32_t slot =
        value.kind == IR_VARIABLE ? survey->variable_slots[value.index] : NOT_FOLLOWED;
    if (slot != NOT_FOLLOWED)
        state[slot] = narrowed(state[slot], low, high);
}

/* A long has no fraction, but may have wrapped. */
static Bounds as_long(Bounds bounds) {
    return whole_between(bounds.low + 0.0, bounds.high + 0.0);
}

static Bounds bounds_of_operation(IrOperation operation, Bounds a, Bounds b) {
    switch (operation) {
    case IR_MOVE:
    case IR_REAL_OF_LONG:
        return a;
    case IR_NEXT:
    case IR_LONG_ADD:
    case IR_REAL_ADD:
        return bounds_of_sum(a, b);
    case IR_LONG_SUBTRACT:
    case IR_REAL_SUBTRACT:
        return bounds_of_difference(a, b);
    case IR_LONG_MULTIPLY:
    case IR_REAL_MULTIPLY:
        return bounds_of_product(a, b);
    case IR_REAL_NEGATE:
        return bounds_of_product(a, bounds_of_constant(-1));
    case IR_REAL_DIVIDE:
    case IR_MS_DIVIDE:
        return bounds_of_quotient(a, b);
    case IR_MS_QUOTIENT:
    case IR_MS_ROUNDED_QUOTIENT:
        return bounds_when_rounded(
            bounds_of_quotient(bounds_when_rounded(a), bounds_when_rounded(b)));
    case IR_MS_REMAINDER:
    case IR_MS_ROUNDED_REMAINDER:
        return bounds_of_remainder(a, b);
    case IR_LONG_AND:
        return b.low >= 0 ? whole_between(0, b.high) : ANY_NUMBER;
    case IR_MS_ROUND:
    case IR_MS_TRUNCATE:
    case IR_MS_FLOOR:
    case IR_MS_REAL_TRUNCATE:
    case IR_MS_REAL_FLOOR:
        return bounds_when_rounded(a);
    case IR_MS_RANDOM:
        return (Bounds){0, 1, false};
    case IR_MS_SIGN:
        return whole_between(-1, 1);
    case IR_MS_ASC:
    case IR_MS_CODE_AT:
        return whole_between(0, UINT8_MAX);
    case IR_MS_LEN:
    case IR_MS_STRING_LENGTH:
    case IR_MS_INSTR:
        return whole_between(0, INT32_MAX);
    default:
        return ANY_NUMBER;
    }
}

Bounds bounds_of_result(const Survey *survey, const IrInstruction *instruction) {
    const Bounds bounds =
        bounds_of_operation(instruction->operation, bounds_here(survey, instruction->operands[0]),
                            bounds_here(survey, instruction->operands[1]));
    return instruction->result.type == IR_LONG ? as_long(bounds) : bounds;
}

/* ---- Arrivals ---- */

static size_t state_size(const Survey *survey) {
    return (size_t)survey->slots.count * sizeof(Bounds);
}

static Arrival *end_of(const Survey *survey, int32_t procedure) {
    return &survey->routines[procedure]
                .arrivals[survey->program->procedures.items[procedure].label_count + 1];
}

static void arrive(Survey *survey, Arrival *arrival, const Bounds *state) {
    if (arrival->bounds == NULL) {
        arrival->bounds = ARENA_ARRAY(&survey->arena, Bounds, survey->slots.count);
        memcpy(arrival->bounds, state, state_size(survey));
        survey->has_changed = true;
    }
    for (int32_t i = 0; i < survey->slots.count; i++)
        survey->has_changed |= widen(&arrival->bounds[i], state[i]);
}

static void go_on_from(Survey *survey, const Arrival *arrival) {
    survey->is_reached = arrival->bounds != NULL;
    if (survey->is_reached)
        memcpy(survey->bounds, arrival->bounds, state_size(survey));
}

void enter_procedure(Survey *survey, int32_t procedure) {
    survey->procedure = procedure;
    go_on_from(survey, &survey->routines[procedure].arrivals[0]);
}

/* ---- Branches ---- */

/* Narrows `state` to where `test`, one on longs, holds. Strict tests count as the others do. */
static void learn(const Survey *survey, Bounds *state, IrOperation test, IrValue a, IrValue b) {
    const Bounds of_a = bounds_here(survey, a);
    const Bounds of_b = bounds_here(survey, b);
    if (may_be_nan(of_a) || may_be_nan(of_b))
        return;
    if (test == IR_IF_LONG_LESS || test == IR_IF_LONG_AT_MOST) {
        narrow(survey, state, a, -INFINITY, of_b.high);
        narrow(survey, state, b, of_a.low, INFINITY);
    } else if (test == IR_IF_LONG_GREATER || test == IR_IF_LONG_AT_LEAST) {
        learn(survey, state, IR_IF_LONG_AT_MOST, b, a);
    }
}

/* The test on longs that holds where the instruction jumps, or IR_OPERATION_COUNT. */
static IrOperation test_of(const Survey *survey, const IrInstruction *branch) {
    if (branch->operation == IR_NEXT) {
        const Bounds step = bounds_here(survey, branch->operands[1]);
        return step.low >= 0 ? IR_IF_LONG_AT_MOST : step.high < 0 ? IR_IF_LONG_AT_LEAST : IR_JUMP;
    }
    return branch->operands[0].type == IR_REAL ? on_longs(branch->operation) : branch->operation;
}

static void branch(Survey *survey, const IrInstruction *instruction, IrOperation test) {
    const IrProcedure *procedure = &survey->program->procedures.items[survey->procedure];
    const IrValue a = instruction->operands[0];
    const IrValue b = instruction->operands[instruction->operation == IR_NEXT ? 2 : 1];
    memcpy(survey->spare, survey->bounds, state_size(survey));
    learn(survey, survey->spare, test, a, b);
    for (int32_t n = ir_target_count(procedure, instruction); n-- > 0;)
        arrive(survey,
               &survey->routines[survey->procedure].arrivals[ir_target(procedure, instruction, n)],
               survey->spare);
    if (test != IR_OPERATION_COUNT && instruction->operation != IR_NEXT)
        learn(survey, survey->bounds, ir_opposite(test), a, b);
}

/* ---- Calls ---- */

/* A local is assigned before it is read, so it goes into a call as zero, which widens nothing. */
static void call(Survey *survey, const IrInstruction *instruction) {
    const IndexVector *parameters =
        &survey->program->procedures.items[instruction->number].parameters;
    for (int32_t i = 0; i < survey->slots.count; i++)
        survey->spare[i] =
            survey->slots.items[i].is_global ? survey->bounds[i] : whole_between(0, 0);
    for (int32_t i = 0; i < parameters->count; i++)
        set_slot(survey, survey->spare, parameters->items[i],
                 bounds_here(survey, instruction[i - parameters->count].operands[0]));
    arrive(survey, &survey->routines[instruction->number].arrivals[0], survey->spare);

    const Bounds *after = end_of(survey, instruction->number)->bounds;
    survey->is_reached = after != NULL;
    for (int32_t i = 0; after != NULL && i < survey->slots.count; i++)
        if (survey->slots.items[i].is_global && survey->slots.items[i].changes_in_calls)
            survey->bounds[i] = after[i];
}

/* ---- The walk ---- */

void walk_over(Survey *survey, const IrInstruction *instruction) {
    const Routine *routine = &survey->routines[survey->procedure];
    const IrOperation operation = instruction->operation;
    if (operation == IR_LABEL) {
        if (survey->is_reached)
            arrive(survey, &routine->arrivals[instruction->target], survey->bounds);
        go_on_from(survey, &routine->arrivals[instruction->target]);
    }
    if (!survey->is_reached)
        return;

    const IrLabel trap = survey->program->procedures.items[survey->procedure].trap;
    if (trap != IR_NO_LABEL && ir_signature(instruction)->effect >= IR_CHECKS)
        arrive(survey, &routine->arrivals[trap], survey->bounds);
    const Bounds result = bounds_of_result(survey, instruction);
    const IrOperation test = test_of(survey, instruction);
    IrOperation by_longs = IR_OPERATION_COUNT;
    int32_t subscripts = 0;
    has_real_subscripts(operation, &by_longs, &subscripts);
    for (int32_t i = 1; i <= subscripts; i++)
        narrow(survey, survey->bounds, instruction->operands[i], -1, INT32_MAX);
    if (operation == IR_CALL)
        call(survey, instruction);
    if (instruction->result.kind == IR_TEMPORARY)
        routine->temporaries[instruction->result.index] = result;
    if (instruction->result.kind == IR_VARIABLE)
        set_slot(survey, survey->bounds, instruction->result.index, result);
    if (operation == IR_SWITCH || ir_signature(instruction)->branches)
        branch(survey, instruction, test);
    if (operation == IR_RETURN)
        arrive(survey, end_of(survey, survey->procedure), survey->bounds);
    survey->is_reached &= ir_falls_through(instruction);
}

bool find_bounds(Survey *survey) {
    enum { MOST_BOUNDS = 1 << 20, MOST_WORK = 1 << 28 };
    const IrProgram *program = survey->program;
    survey->routines = ARENA_ARRAY(&survey->arena, Routine, program->procedures.count);
    int64_t arrivals = 0;
    int64_t length = 0;
    int64_t trapped = 0;
    for (int32_t i = 0; i < program->procedures.count; i++) {
        const IrProcedure *procedure = &program->procedures.items[i];
        survey->routines[i] =
            (Routine){ARENA_ARRAY(&survey->arena, Arrival, procedure->label_count + 2),
                      ARENA_ARRAY(&survey->arena, Bounds, procedure->temporary_count)};
        arrivals += 2;
        length += procedure->code.count;
        VECTOR_EACH (const IrInstruction, instruction, procedure->code)
            arrivals += instruction->operation == IR_LABEL;
        trapped += procedure->trap != IR_NO_LABEL ? procedure->code.count : 0;
    }
    if (arrivals * survey->slots.count > MOST_BOUNDS)
        return false;
    survey->bounds = ARENA_ARRAY(&survey->arena, Bounds, survey->slots.count);
    survey->spare = ARENA_ARRAY(&survey->arena, Bounds, survey->slots.count);
    for (int32_t i = 0; i < survey->slots.count; i++)
        survey->bounds[i] = whole_between(0, 0);
    arrive(survey, &survey->routines[IR_MAIN].arrivals[0], survey->bounds);

    for (int64_t work = 0; survey->has_changed && work < MOST_WORK;) {
        survey->has_changed = false;
        for (int32_t i = 0; i < program->procedures.count; i++) {
            enter_procedure(survey, i);
            VECTOR_EACH (const IrInstruction, instruction, program->procedures.items[i].code)
                walk_over(survey, instruction);
        }
        work += (4 * arrivals + trapped) * survey->slots.count + 32 * length;
    }
    return !survey->has_changed;
}
