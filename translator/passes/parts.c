/* Cutting a long IR_MAIN into parts of bounded size, which keeps the time of the range analysis and
 * of the C compiler in proportion to the program. Passing between parts is slower than a jump, so a
 * cut goes where it breaks the fewest loops. */
#include "translator/passes/pass.h"

/* In instructions. A BASIC line makes about five. */
enum { LONGEST_UNCUT = 2000, SHORTEST_PART = 400, LONGEST_PART = 1000 };

/* Tells, for each instruction, whether it begins a line with no temporary alive. */
static bool *find_gaps(const IrProcedure *procedure) {
    int32_t *uses = ir_count_uses(procedure);
    bool *gaps = ALLOCATE(bool, procedure->code.count);
    int32_t uses_to_come = 0;
    for (int32_t i = 0; i < procedure->code.count; i++) {
        const IrInstruction *instruction = &procedure->code.items[i];
        gaps[i] = i > 0 && uses_to_come == 0 && instruction[-1].operation != IR_LABEL &&
                  instruction[-1].operation != IR_ARGUMENT &&
                  (instruction->site != instruction[-1].site || instruction->operation == IR_LABEL);
        for (int32_t n = 0; n < IR_MAX_OPERANDS; n++)
            uses_to_come -= instruction->operands[n].kind == IR_TEMPORARY;
        if (instruction->result.kind == IR_TEMPORARY)
            uses_to_come += uses[instruction->result.index];
    }
    free(uses);
    return gaps;
}

/* Returns where the part that begins at `start` should end. */
static int32_t choose_cut(int32_t start, int32_t count, const bool *gaps, const int32_t *depths) {
    if (count - start <= LONGEST_PART)
        return count;
    int32_t best = count;
    int32_t best_depth = INT32_MAX;
    for (int32_t i = start + SHORTEST_PART;
         i < count && (i < start + LONGEST_PART || best == count); i++) {
        const int32_t depth = depths[i - 1] < depths[i] ? depths[i - 1] : depths[i];
        if (gaps[i] && depth <= best_depth) {
            best = i;
            best_depth = depth;
        }
    }
    return best;
}

void pass_parts(IrProgram *program, IrProcedure *procedure) {
    const int32_t count = procedure->code.count;
    if (procedure != &program->procedures.items[IR_MAIN] || count <= LONGEST_UNCUT)
        return;
    bool *gaps = find_gaps(procedure);
    int32_t *depths = ir_loop_depths(procedure);
    IndexVector cuts = {0};
    for (int32_t cut = choose_cut(0, count, gaps, depths); cut < count;
         cut = choose_cut(cut, count, gaps, depths))
        VECTOR_PUSH(cuts, cut);
    pass_insert(procedure, &cuts, IR_PART);
    VECTOR_FREE(cuts);
    free(depths);
    free(gaps);
}
