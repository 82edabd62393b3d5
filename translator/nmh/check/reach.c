/* Finding the lines that no path from the start reaches. Every GOSUB is taken to come back. */
#include "translator/nmh/check/check.h"

/* Marks what can be reached. Returns false if a jump may go anywhere. */
static bool mark_reached(const Flow *flow, bool *reached) {
    IndexVector pending = {0};
    VECTOR_PUSH(pending, 0);
    bool is_certain = true;
    while (pending.count > 0) {
        const int32_t at = pending.items[--pending.count];
        if (reached[at])
            continue;
        reached[at] = true;
        const Step *step = &flow->steps.items[at];
        const FlowKind kind = step->kind;
        is_certain = is_certain && step->target != COMPUTED_TARGET;
        if (kind != FLOW_NEXT && step->target >= 0)
            VECTOR_PUSH(pending, step->target);
        /* What follows a jump to a missing line, or a fault, is not blamed for it. */
        const bool is_broken = (kind == FLOW_GOTO && step->target == NO_TARGET) ||
                               (step->tree != NULL && step->tree->kind == NMH_STATEMENT_FAULTY);
        is_certain = is_certain && !is_broken;
        if (kind != FLOW_STOPS && kind != FLOW_GOTO && kind != FLOW_RETURN && kind != FLOW_RUN)
            VECTOR_PUSH(pending, at + 1);
    }
    VECTOR_FREE(pending);
    return is_certain;
}

/* Remarks and DATA need not be reached, and a spare END is a good habit. */
static bool is_meant_to_run(const NmhLine *line) {
    NMH_EACH_STATEMENT (statement, line)
        if (statement->kind != NMH_STATEMENT_REM && statement->kind != NMH_STATEMENT_DATA &&
            statement->kind != NMH_STATEMENT_END)
            return true;
    return false;
}

static void report(const NmhLine *first, const NmhLine *last, Diagnostics *diagnostics) {
    if (first == NULL)
        return;
    if (first == last)
        diagnose(diagnostics, SEVERITY_WARNING, nmh_number_place(first), NULL,
                 "line %ld is unreachable", (long)first->number);
    else
        diagnose(diagnostics, SEVERITY_WARNING, nmh_number_place(first), NULL,
                 "lines %ld to %ld are unreachable", (long)first->number, (long)last->number);
    diagnose_hint(diagnostics, "no line before runs on to here, and no GOTO or GOSUB leads here");
}

static void report_stretches(const Flow *flow, const bool *reached, Diagnostics *diagnostics) {
    const NmhLine *first = NULL;
    const NmhLine *last = NULL;
    VECTOR_EACH (const FlowLine, line, flow->lines) {
        if (reached[line->first_step]) {
            report(first, last, diagnostics);
            first = NULL;
        } else if (is_meant_to_run(line->tree)) {
            first = first != NULL ? first : line->tree;
            last = line->tree;
        }
    }
    report(first, last, diagnostics);
}

void nmh_check_reach(const NmhProgram *program, const Flow *flow, Diagnostics *diagnostics) {
    /* Loaded lines may jump anywhere, and a line may be there only to be listed or saved. */
    if (nmh_program_uses(program, NMH_STATEMENT_LOAD) ||
        nmh_program_uses(program, NMH_STATEMENT_LIST) ||
        nmh_program_uses(program, NMH_STATEMENT_SAVE))
        return;
    bool *reached = ALLOCATE(bool, flow->steps.count);
    if (mark_reached(flow, reached))
        report_stretches(flow, reached, diagnostics);
    free(reached);
}
