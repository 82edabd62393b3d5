/* The list of checks, and the one that needs only a line's text. */
#include "translator/nmh/check/check.h"

static void check_width(const NmhLine *line, Diagnostics *diagnostics) {
    if (line->text.length <= NMH_LINE_WIDTH)
        return;
    const NmhSpan excess = {NMH_LINE_WIDTH, (uint16_t)line->text.length};
    diagnose(diagnostics, SEVERITY_WARNING, nmh_place(line, excess), nmh_error_code(NMH_LLO),
             "this line is too long for the original interpreter: %ld %s, where it takes 64",
             (long)line->text.length, nmh_length_unit(line->text));
    diagnose_hint(diagnostics, "nmhbasic fmt --fit shortens it");
}

void nmh_check(const NmhProgram *program, Diagnostics *diagnostics) {
    NMH_EACH_LINE (line, program)
        check_width(line, diagnostics);
    Flow flow = {0};
    flow_of_program(program, &flow);
    nmh_check_slots(&flow, diagnostics);
    nmh_check_reach(program, &flow, diagnostics);
    nmh_check_loops(&flow, diagnostics);
    flow_free(&flow);
}
