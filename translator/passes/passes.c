/* The order of the passes, and the two edits that they share. */
#include "translator/passes/passes.h"

#include "translator/ir/verify.h"
#include "translator/passes/pass.h"

#include <string.h>

typedef struct Stage {
    const char *name;
    Pass *run; /* or else the next */
    ProgramPass *run_on_program;
    bool only_for_speed;
    bool only_for_whole; /* not for code with points, which can be entered and left anywhere */
} Stage;

/* clang-format off */
static const Stage stages[] = {
    {"prune",  pass_prune,  NULL,        false, false},
    {"jumps",  pass_jumps,  NULL,        true,  false},
    {"prune",  pass_prune,  NULL,        true,  false},
    {"moves",  pass_moves,  NULL,        true,  false},
    {"wholes", NULL,        pass_wholes, true,  true},
    {"prune",  pass_prune,  NULL,        true,  true},
    {"moves",  pass_moves,  NULL,        true,  true},
    {"arrays", NULL,        pass_arrays, true,  true},
    {"parts",  pass_parts,  NULL,        false, true},
    {"ranges", pass_ranges, NULL,        true,  true},
    {"prune",  pass_prune,  NULL,        true,  true},
    {"jumps",  pass_jumps,  NULL,        true,  true},
    {"prune",  pass_prune,  NULL,        true,  true},
    {"moves",  pass_moves,  NULL,        true,  true},
    {"polls",  pass_polls,  NULL,        false, true},
};
/* clang-format on */

static bool has_points(const IrProgram *program) {
    VECTOR_EACH (const IrProcedure, procedure, program->procedures)
        VECTOR_EACH (const IrInstruction, instruction, procedure->code)
            if (instruction->operation == IR_POINT)
                return true;
    return false;
}

void pass_sweep(IrProcedure *procedure) {
    int32_t kept = 0;
    VECTOR_EACH (const IrInstruction, instruction, procedure->code)
        if (instruction->operation != IR_LABEL || instruction->target != IR_NO_LABEL)
            procedure->code.items[kept++] = *instruction;
    procedure->code.count = kept;
}

void pass_insert(IrProcedure *procedure, const IndexVector *places, IrOperation operation) {
    IrCode *code = &procedure->code;
    int32_t end = code->count;
    for (int32_t i = 0; i < places->count; i++)
        VECTOR_PUSH(*code, (IrInstruction){.operation = operation});
    for (int32_t i = places->count; i-- > 0;) {
        const int32_t place = places->items[i];
        IrInstruction *moved = &code->items[place + i + 1];
        memmove(moved, &code->items[place], (size_t)(end - place) * sizeof *moved);
        moved[-1] = (IrInstruction){.operation = operation, .site = moved->site};
        end = place;
    }
}

void passes_run(IrProgram *program, const Settings *settings) {
    const bool optimise = !settings->no_optimise && !settings->debug;
    const bool whole = !has_points(program);
    ir_verify(program, "lowering");
    for (const Stage *stage = stages; stage < stages + COUNT_OF(stages); stage++) {
        if ((stage->only_for_speed && !optimise) || (stage->only_for_whole && !whole))
            continue;
        if (stage->run == NULL)
            stage->run_on_program(program);
        VECTOR_EACH (IrProcedure, procedure, program->procedures)
            if (stage->run != NULL && procedure->code.count > 0)
                stage->run(program, procedure);
        ir_verify(program, stage->name);
    }
}
