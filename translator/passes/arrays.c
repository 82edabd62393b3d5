/* Fixing the shape of an array before the program runs, so that the C compiler knows its bounds and
 * its address.
 *
 * That is possible if it is made with constant bounds in the program's opening, and never erased.
 * An instruction is in the opening if no jump passes it, and nothing before it calls a procedure
 * or traps errors. It then runs once, before all that follows. Any later DIM finds the array made,
 * and so leaves it alone. */
#include "translator/passes/pass.h"

#include <nmhbasic/ms/arrays.h>

enum { UNKNOWN = -1 };
#define MOST_BYTES (INT64_C(1) << 27) /* for all the arrays, which an executable reserves */

typedef struct Use {
    bool is_erased, is_lent, is_dimensioned;
    bool is_met; /* by the walk through the opening */
} Use;

typedef struct Fixer {
    IrProgram *program;
    Use *uses;
    bool erases_borrowed;
    int64_t only_base; /* what every OPTION BASE gives, or UNKNOWN */
    int64_t base, bounds[RT_MAX_DIMENSIONS];
    int64_t bytes;
} Fixer;

static int64_t constant_or_unknown(const IrProgram *program, IrValue value) {
    return value.kind == IR_CONSTANT ? ir_integer_of(program, value) : UNKNOWN;
}

static bool is_global_array(const IrProgram *program, IrValue value) {
    return value.kind == IR_VARIABLE && value.type == IR_ARRAY &&
           program->variables.items[value.index].storage == IR_GLOBAL;
}

static void note_use(Fixer *fixer, const IrInstruction *instruction, int32_t *bases_seen) {
    const IrOperation operation = instruction->operation;
    const IrValue first = instruction->operands[0];
    const bool erases = operation == IR_MS_ERASE || operation == IR_MS_ZERO_ARRAY;
    if (operation == IR_MS_SET_BASE) {
        const int64_t base = constant_or_unknown(fixer->program, first);
        fixer->only_base = (*bases_seen)++ == 0 || base == fixer->only_base ? base : UNKNOWN;
    } else if (operation == IR_MS_PRINT_MEMORY) {
        fixer->bytes = MOST_BYTES; /* it counts only what DIM has taken */
    } else if (is_global_array(fixer->program, first)) {
        fixer->uses[first.index].is_erased |= erases;
        fixer->uses[first.index].is_lent |= operation == IR_ARGUMENT || operation == IR_MOVE;
        fixer->uses[first.index].is_dimensioned |= operation == IR_MS_DIM;
    } else {
        fixer->erases_borrowed |= erases;
    }
}

/* Returns false if the DIM would fail, or the array is too large. */
static bool measure(Fixer *fixer, RtArray *shape, size_t element_size) {
    int64_t count = 1;
    for (int32_t i = 0; i < shape->dimension_count; i++) {
        if (fixer->bounds[i] < fixer->base || fixer->bounds[i] > MOST_BYTES || count > MOST_BYTES)
            return false;
        shape->extents[i] = (uint32_t)(fixer->bounds[i] - fixer->base + 1);
        count *= shape->extents[i];
    }
    if (count * (int64_t)element_size > MOST_BYTES - fixer->bytes)
        return false;
    fixer->bytes += count * (int64_t)element_size;
    shape->count = shape->capacity = (uint32_t)count;
    return true;
}

/* `maker` is the first instruction to name its array. Returns whether it is now needless. */
static bool fix(Fixer *fixer, const IrInstruction *maker) {
    IrProgram *program = fixer->program;
    const Use *use = &fixer->uses[maker->operands[0].index];
    const bool implies = maker->operation == IR_MS_IMPLY;
    if (use->is_erased || (use->is_lent && fixer->erases_borrowed) ||
        fixer->base != fixer->only_base || fixer->base < 0 || fixer->base > 1 ||
        (implies ? use->is_dimensioned : constant_or_unknown(program, maker->operands[3]) != 0))
        return false;

    IrShape shape = {
        .element = (RtElement)maker->operands[1].index,
        .array = {.base = (uint32_t)fixer->base, .dimension_count = maker->operands[2].index}};
    for (int32_t i = 0; implies && i < RT_MAX_DIMENSIONS; i++)
        fixer->bounds[i] = MS_IMPLICIT_BOUND;
    if (!measure(fixer, &shape.array, rt_element_size(shape.element)))
        return false;
    rt_finish_shape(&shape.array,
                    program->constants.items[maker->operands[implies ? 3 : 4].index].text);
    IrShape *kept = ARENA_NEW(&program->arena, IrShape);
    *kept = shape;
    program->variables.items[maker->operands[0].index].shape = kept;
    return true;
}

/* For each instruction, how many more jumps pass it than pass the one before. */
static int32_t *find_passing_jumps(const IrProcedure *main) {
    int32_t *places = ir_find_labels(main);
    int32_t *changes = ALLOCATE(int32_t, main->code.count + 1);
    for (int32_t i = 0; i < main->code.count; i++) {
        for (int32_t n = ir_target_count(main, &main->code.items[i]); n-- > 0;) {
            const int32_t label = places[ir_target(main, &main->code.items[i], n)];
            changes[label < i ? label : i]++;
            changes[label < i ? i : label]--;
        }
    }
    free(places);
    return changes;
}

static bool ends_opening(IrOperation operation) {
    return operation == IR_CALL || operation == IR_MS_SKIP_ERRORS ||
           operation == IR_MS_IGNORE_ERRORS || operation == IR_MS_SURVIVE_FILE_ERRORS ||
           operation == IR_MS_SET_HANDLER;
}

static void walk_opening(Fixer *fixer, IrProcedure *main) {
    int32_t *changes = find_passing_jumps(main);
    int32_t passing = 0;
    for (int32_t i = 0; i < main->code.count && !ends_opening(main->code.items[i].operation); i++) {
        IrInstruction *instruction = &main->code.items[i];
        const IrOperation operation = instruction->operation;
        const IrValue first = instruction->operands[0];
        passing += changes[i];
        if (operation == IR_MS_SET_BASE && fixer->base != fixer->only_base)
            fixer->base = passing == 0 ? fixer->only_base : UNKNOWN;
        if (operation == IR_MS_SET_BOUND)
            fixer->bounds[first.index] =
                constant_or_unknown(fixer->program, instruction->operands[1]);
        if (!is_global_array(fixer->program, first) || fixer->uses[first.index].is_met)
            continue;
        fixer->uses[first.index].is_met = true;
        if (passing > 0 || (operation != IR_MS_DIM && operation != IR_MS_IMPLY) ||
            !fix(fixer, instruction))
            continue;
        pass_drop(instruction);
        while (instruction > main->code.items && (--instruction)->operation == IR_MS_SET_BOUND)
            pass_drop(instruction);
    }
    free(changes);
}

void pass_arrays(IrProgram *program) {
    IrProcedure *main = &program->procedures.items[IR_MAIN];
    Fixer fixer = {.program = program, .uses = ALLOCATE(Use, program->variables.count)};
    int32_t bases_seen = 0;
    VECTOR_EACH (const IrProcedure, procedure, program->procedures)
        VECTOR_EACH (const IrInstruction, instruction, procedure->code)
            note_use(&fixer, instruction, &bases_seen);
    walk_opening(&fixer, main);
    VECTOR_EACH (IrProcedure, procedure, program->procedures) {
        VECTOR_EACH (IrInstruction, imply, procedure->code)
            if (imply->operation == IR_MS_IMPLY && is_global_array(program, imply->operands[0]) &&
                program->variables.items[imply->operands[0].index].shape != NULL)
                pass_drop(imply);
        pass_sweep(procedure);
    }
    free(fixer.uses);
}
