/* Dropping needless temporaries: those that nothing reads, those that are only copied to a
 * variable, and those that are only a copy. The walk goes backwards, so that one dropped
 * instruction frees those before it. */
#include "translator/passes/pass.h"

static bool is_unused(const IrInstruction *instruction, const int32_t *uses) {
    return instruction->result.kind == IR_TEMPORARY && uses[instruction->result.index] == 0 &&
           ir_signature(instruction)->effect <= IR_READS;
}

static bool only_copies(const IrInstruction *move, const IrInstruction *before,
                        const int32_t *uses) {
    return move->operation == IR_MOVE && before->result.kind == IR_TEMPORARY &&
           ir_same(move->operands[0], before->result) && uses[before->result.index] == 1;
}

/* Makes the next few instructions read the source of a copy, for as long as that cannot change. */
static void forward_copy(IrInstruction *copy, const IrInstruction *end, int32_t *uses) {
    enum { FARTHEST = 12 };
    const IrValue source = copy->operands[0];
    for (IrInstruction *next = copy + 1; next < end && next <= copy + FARTHEST; next++) {
        for (int32_t n = 0; n < IR_MAX_OPERANDS; n++) {
            if (!ir_same(next->operands[n], copy->result))
                continue;
            next->operands[n] = source;
            uses[copy->result.index]--;
            if (source.kind == IR_TEMPORARY)
                uses[source.index]++;
        }
        const IrEffect effect = ir_signature(next)->effect;
        if (source.kind == IR_VARIABLE &&
            (ir_same(next->result, source) || (effect > IR_READS && effect != IR_CHECKS)))
            return;
    }
}

void pass_moves(IrProgram *program, IrProcedure *procedure) {
    (void)program;
    int32_t *uses = ir_count_uses(procedure);
    for (int32_t i = procedure->code.count; i-- > 0;) {
        IrInstruction *instruction = &procedure->code.items[i];
        if (instruction->operation == IR_MOVE && instruction->result.kind == IR_TEMPORARY &&
            instruction->result.type != IR_SHORT)
            forward_copy(instruction, procedure->code.items + procedure->code.count, uses);
        if (is_unused(instruction, uses)) {
            for (int32_t n = 0; n < IR_MAX_OPERANDS; n++)
                if (instruction->operands[n].kind == IR_TEMPORARY)
                    uses[instruction->operands[n].index]--;
            pass_drop(instruction);
        } else if (i > 0 && only_copies(instruction, instruction - 1, uses)) {
            instruction[-1].result = instruction->result;
            pass_drop(instruction);
        }
    }
    pass_sweep(procedure);
    free(uses);
}
