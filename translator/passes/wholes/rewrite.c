/* Working out whole numbers in longs.
 *
 * A variable that stays whole becomes a long. An operation on reals whose result is whole is
 * written twice, once on longs; each use takes the form that suits it, and a later pass drops what
 * none has taken. Numbers that prove to be constant are put in on the way. */
#include "translator/ir/build.h"
#include "translator/passes/pass.h"
#include "translator/passes/wholes/survey.h"

typedef struct Rewriter {
    Survey *survey;
    IrBuilder builder;
    IrValue *twins; /* for each real temporary: a long with the same value, or nothing */
} Rewriter;

static bool was_converted(const Rewriter *rewriter, IrValue value) {
    return value.kind == IR_VARIABLE &&
           rewriter->builder.program->variables.items[value.index].type != (IrType)value.type;
}

static bool is_whole_constant(Bounds bounds) {
    return bounds.is_whole && bounds.low == bounds.high;
}

/* A value as a long, if that is to be had for nothing; or else nothing. */
static IrValue ready_long(const Rewriter *rewriter, IrValue value) {
    const Bounds bounds = bounds_here(rewriter->survey, value);
    if (is_whole_constant(bounds))
        return ir_long(rewriter->builder.program, (int64_t)bounds.low);
    if (value.type == IR_LONG || was_converted(rewriter, value))
        return (IrValue){value.kind, IR_LONG, value.index};
    return value.kind == IR_TEMPORARY ? rewriter->twins[value.index] : IR_NO_VALUE;
}

/* A value that is whole, as a long. */
static IrValue to_long(const Rewriter *rewriter, IrValue value) {
    const IrValue ready = ready_long(rewriter, value);
    return ready.kind != IR_NOTHING ? ready : IR_EMIT(&rewriter->builder, IR_LONG_OF_REAL, value);
}

/* A value in the type that it had. */
static IrValue as_before(const Rewriter *rewriter, IrValue value) {
    const Bounds bounds = bounds_here(rewriter->survey, value);
    if (value.kind != IR_CONSTANT && is_whole_constant(bounds))
        return value.type == IR_REAL ? ir_real(rewriter->builder.program, bounds.low)
                                     : ready_long(rewriter, value);
    if (!was_converted(rewriter, value))
        return value;
    return IR_EMIT(&rewriter->builder, IR_REAL_OF_LONG, ready_long(rewriter, value));
}

/* ---- Instructions ---- */

/* Makes the instruction `operation`, if `count` operands from `first` on are ready as longs. */
static bool take_longs(const Rewriter *rewriter, IrInstruction *instruction, IrOperation operation,
                       int32_t first, int32_t count) {
    IrInstruction changed = *instruction;
    changed.operation = operation;
    for (int32_t i = first; i < first + count; i++) {
        changed.operands[i] = ready_long(rewriter, instruction->operands[i]);
        if (changed.operands[i].kind == IR_NOTHING)
            return false;
    }
    *instruction = changed;
    return true;
}

/* Writes the long that equals the result of an operation on reals, or else gives nothing. */
static IrValue write_twin(const Rewriter *rewriter, IrInstruction instruction) {
    const IrOperation operation = instruction.operation;
    const Bounds bounds = bounds_of_result(rewriter->survey, &instruction);
    if (instruction.result.type != IR_REAL || operation == IR_NEXT || !bounds.is_whole)
        return IR_NO_VALUE;
    if (is_whole_constant(bounds))
        return ir_long(rewriter->builder.program, (int64_t)bounds.low);
    if (operation == IR_MOVE || operation == IR_REAL_OF_LONG) {
        const IrValue ready = ready_long(rewriter, instruction.operands[0]);
        return ready.kind == IR_VARIABLE ? ir_snapshot(&rewriter->builder, ready) : ready;
    }
    if (on_longs(operation) == IR_OPERATION_COUNT ||
        !take_longs(rewriter, &instruction, on_longs(operation), 0, 2))
        return IR_NO_VALUE;
    return IR_EMIT(&rewriter->builder, instruction.operation, instruction.operands[0],
                   instruction.operands[1]);
}

/* One subscript that is ready as a long pays for converting another that is only whole. */
static void take_long_subscripts(const Rewriter *rewriter, IrInstruction *access) {
    IrOperation by_longs = IR_OPERATION_COUNT;
    int32_t count = 0;
    if (!has_real_subscripts(access->operation, &by_longs, &count))
        return;
    for (int32_t i = 1; i <= count; i++)
        if (!bounds_here(rewriter->survey, access->operands[i]).is_whole)
            return;
    access->operation = by_longs;
    for (int32_t i = 1; i <= count; i++)
        access->operands[i] = to_long(rewriter, access->operands[i]);
}

static void append(const Rewriter *rewriter, IrInstruction instruction) {
    VECTOR_PUSH(rewriter->builder.program->procedures.items[rewriter->builder.procedure].code,
                instruction);
}

static void write_next(const Rewriter *rewriter, const IrInstruction *next) {
    const IrValue step = to_long(rewriter, next->operands[1]);
    const IrValue limit = ready_long(rewriter, next->operands[2]);
    ir_next(&rewriter->builder, (IrValue){IR_VARIABLE, IR_LONG, next->result.index}, step,
            limit.kind != IR_NOTHING ? limit : next->operands[2], next->target);
}

/* Nothing may stand between the arguments of a call, so all are converted first. */
static void write_arguments(const Rewriter *rewriter, const IrInstruction *call) {
    const IrProgram *program = rewriter->builder.program;
    const IndexVector *parameters = &program->procedures.items[call->number].parameters;
    IrCode arguments = {0};
    for (int32_t i = 0; i < parameters->count; i++) {
        IrInstruction argument = call[i - parameters->count];
        argument.operands[0] = program->variables.items[parameters->items[i]].type == IR_LONG
                                   ? to_long(rewriter, argument.operands[0])
                                   : as_before(rewriter, argument.operands[0]);
        VECTOR_PUSH(arguments, argument);
    }
    VECTOR_EACH (const IrInstruction, argument, arguments)
        append(rewriter, *argument);
    VECTOR_FREE(arguments);
}

/* Settles a test of two long constants. Returns false if it never jumps. */
static bool settle_test(const Rewriter *rewriter, IrInstruction *test) {
    if (test->operation < IR_IF_LONG_EQUAL || test->operation > IR_IF_LONG_AT_MOST ||
        test->operands[0].kind != IR_CONSTANT || test->operands[1].kind != IR_CONSTANT)
        return true;
    const int64_t a = ir_integer_of(rewriter->builder.program, test->operands[0]);
    const int64_t b = ir_integer_of(rewriter->builder.program, test->operands[1]);
    const bool outcomes[] = {a == b, a != b, (a < b), a >= b, (a > b), a <= b};
    const bool jumps = outcomes[test->operation - IR_IF_LONG_EQUAL];
    *test = (IrInstruction){.operation = IR_JUMP, .site = test->site, .target = test->target};
    return jumps;
}

static void rewrite_instruction(const Rewriter *rewriter, const IrInstruction *original) {
    const IrOperation operation = original->operation;
    const IrValue result = original->result;
    const IrValue variable = {IR_VARIABLE, IR_LONG, result.index};
    const bool converts = was_converted(rewriter, result);
    if (operation == IR_ARGUMENT)
        return;
    if (operation == IR_NEXT && converts) {
        write_next(rewriter, original);
        return;
    }
    const IrValue twin = write_twin(rewriter, *original);
    if (converts && twin.kind != IR_NOTHING) {
        ir_assign(&rewriter->builder, variable, twin);
        return;
    }
    if (result.kind == IR_TEMPORARY)
        rewriter->twins[result.index] = twin;

    IrInstruction instruction = *original;
    take_long_subscripts(rewriter, &instruction);
    if (converts_to_long(operation))
        take_longs(rewriter, &instruction, IR_MOVE, 0, 1);
    else if (result.type != IR_REAL && on_longs(operation) != IR_OPERATION_COUNT)
        take_longs(rewriter, &instruction, on_longs(operation), 0, 2);
    for (int32_t i = operation == IR_NEXT; i < IR_MAX_OPERANDS; i++)
        if (ir_same(instruction.operands[i], original->operands[i]))
            instruction.operands[i] = as_before(rewriter, original->operands[i]);
    if (operation == IR_CALL)
        write_arguments(rewriter, original);
    if (converts)
        instruction.result = ir_new_temporary(&rewriter->builder, IR_REAL);
    if (settle_test(rewriter, &instruction))
        append(rewriter, instruction);
    if (converts)
        ir_assign(&rewriter->builder, variable,
                  IR_EMIT(&rewriter->builder, IR_LONG_OF_REAL, instruction.result));
}

static void rewrite_procedure(Survey *survey, int32_t number) {
    IrProcedure *procedure = &survey->program->procedures.items[number];
    IrCode code = procedure->code;
    procedure->code = (IrCode){0};
    Rewriter rewriter = {survey,
                         {survey->program, number, RT_DIRECT},
                         ALLOCATE(IrValue, procedure->temporary_count)};
    enter_procedure(survey, number);
    VECTOR_EACH (const IrInstruction, instruction, code) {
        rewriter.builder.site = instruction->site;
        rewrite_instruction(&rewriter, instruction);
        walk_over(survey, instruction);
    }
    free(rewriter.twins);
    VECTOR_FREE(code);
}

/* An imported procedure has no code to follow. */
static bool can_be_followed(const IrProgram *program) {
    VECTOR_EACH (const IrProcedure, procedure, program->procedures)
        if (procedure->imported != 0)
            return false;
    return true;
}

void pass_wholes(IrProgram *program) {
    Survey survey = {.program = program};
    if (can_be_followed(program))
        choose_slots(&survey);
    if (survey.slots.count > 0 && find_bounds(&survey)) {
        VECTOR_EACH (const Slot, slot, survey.slots)
            if (slot->stays_whole)
                program->variables.items[slot->variable].type = IR_LONG;
        for (int32_t i = 0; i < program->procedures.count; i++)
            rewrite_procedure(&survey, i);
    }
    VECTOR_FREE(survey.slots);
    arena_free(&survey.arena);
}
