/* Dropping needless temporaries: those that nothing reads, and those that are only copied to a
 * variable. The walk goes backwards, so that one dropped instruction frees those before it. */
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

void pass_moves(IrProgram *program, IrProcedure *procedure) {
    (void)program;
    int32_t *uses = ir_count_uses(procedure);
    for (int32_t i = procedure->code.count; i-- > 0;) {
        IrInstruction *instruction = &procedure->code.items[i];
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
