/* Dropping code that cannot be reached, and labels that nothing jumps to. */
#include "translator/passes/pass.h"

typedef struct Walk {
    const IrProcedure *procedure;
    int32_t *places;
    bool *reached; /* for each instruction */
    bool *wanted;  /* for each label */
    IndexVector waiting;
} Walk;

static void want(Walk *walk, IrLabel label) {
    if (!walk->wanted[label])
        VECTOR_PUSH(walk->waiting, walk->places[label]);
    walk->wanted[label] = true;
}

static void walk_from(Walk *walk, int32_t place) {
    for (; !walk->reached[place]; place++) {
        const IrInstruction *instruction = &walk->procedure->code.items[place];
        walk->reached[place] = true;
        for (int32_t n = ir_target_count(walk->procedure, instruction); n-- > 0;)
            want(walk, ir_target(walk->procedure, instruction, n));
        if (!ir_falls_through(instruction))
            return;
    }
}

/* A part stays where it began as long as any of its code does. */
static void drop_unreached(const Walk *walk, IrProcedure *procedure) {
    bool part_has_code = false;
    for (int32_t i = procedure->code.count; i-- > 0;) {
        IrInstruction *instruction = &procedure->code.items[i];
        bool kept = walk->reached[i];
        if (instruction->operation == IR_LABEL)
            kept = walk->wanted[instruction->target];
        if (instruction->operation == IR_PART)
            kept = part_has_code;
        part_has_code = instruction->operation != IR_PART && (part_has_code || kept);
        if (!kept)
            pass_drop(instruction);
    }
}

void pass_prune(IrProgram *program, IrProcedure *procedure) {
    (void)program;
    Walk walk = {.procedure = procedure,
                 .places = ir_find_labels(procedure),
                 .reached = ALLOCATE(bool, procedure->code.count),
                 .wanted = ALLOCATE(bool, procedure->label_count + 1)};
    if (procedure->trap != IR_NO_LABEL)
        want(&walk, procedure->trap);
    for (int32_t i = 0; i < procedure->code.count; i++)
        if (i == 0 || procedure->code.items[i].operation == IR_POINT)
            walk_from(&walk, i);
    while (walk.waiting.count > 0)
        walk_from(&walk, walk.waiting.items[--walk.waiting.count]);
    drop_unreached(&walk, procedure);
    pass_sweep(procedure);
    free(walk.places);
    free(walk.reached);
    free(walk.wanted);
    VECTOR_FREE(walk.waiting);
}
