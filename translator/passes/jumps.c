/* Straightening jumps. A front end may then write each in the way that suits it. */
#include "translator/passes/pass.h"

enum { LONGEST_CHAIN = 8 }; /* jumps may also form a ring */

/* Of neighbouring labels the last is chosen, so that the others fall out of use. */
static IrLabel destination(const IrProcedure *procedure, const int32_t *places, IrLabel label) {
    for (int32_t hops = 0; hops < LONGEST_CHAIN; hops++) {
        const IrInstruction *next = &procedure->code.items[places[label] + 1];
        if (next->operation != IR_LABEL && next->operation != IR_JUMP)
            break;
        label = next->target;
    }
    return label;
}

/* A jump to a return is that return. */
static void shorten_chains(IrProcedure *procedure) {
    int32_t *places = ir_find_labels(procedure);
    VECTOR_EACH (IrInstruction, instruction, procedure->code) {
        if (instruction->operation == IR_SWITCH)
            VECTOR_EACH (IrCase, entry, procedure->tables.items[instruction->number])
                entry->target = destination(procedure, places, entry->target);
        else if (ir_signature(instruction)->branches)
            instruction->target = destination(procedure, places, instruction->target);
        if (instruction->operation != IR_JUMP)
            continue;
        const IrInstruction *arrival = &procedure->code.items[places[instruction->target] + 1];
        if (arrival->operation == IR_RETURN)
            *instruction = (IrInstruction){.operation = IR_RETURN,
                                           .site = instruction->site,
                                           .operands = {arrival->operands[0]}};
    }
    free(places);
}

/* Is `label` among the labels that follow `instruction`? Code never ends in one. */
static bool is_followed_by(const IrInstruction *instruction, IrLabel label) {
    const IrInstruction *next = instruction + 1;
    for (int32_t hops = 0; hops < LONGEST_CHAIN && next->operation == IR_LABEL; hops++, next++)
        if (next->target == label)
            return true;
    return false;
}

void pass_jumps(IrProgram *program, IrProcedure *procedure) {
    (void)program;
    shorten_chains(procedure);
    for (int32_t i = procedure->code.count - 2; i >= 0; i--) {
        IrInstruction *instruction = &procedure->code.items[i];
        IrInstruction *next = instruction + 1;
        if (!ir_signature(instruction)->branches)
            continue;
        const IrOperation opposite = ir_opposite(instruction->operation);
        if (instruction->operation != IR_JUMP && opposite == IR_OPERATION_COUNT)
            continue;
        if (is_followed_by(instruction, instruction->target)) {
            pass_drop(instruction);
        } else if (instruction->operation != IR_JUMP && next->operation == IR_JUMP &&
                   i + 2 < procedure->code.count && is_followed_by(next, instruction->target)) {
            instruction->operation = opposite;
            instruction->target = next->target;
            pass_drop(next);
        }
    }
    pass_sweep(procedure);
}
