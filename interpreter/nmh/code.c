/* Translating for a session, as late as can be.
 *
 * A change to the program only throws its translation away. A new one is made when a run enters the
 * program, so that any number of edits and direct lines take time in proportion to their number. */
#include "interpreter/nmh/state.h"

#include "translator/passes/passes.h"

static bool has_statement(const NmhLine *line, NmhStatementKind kind) {
    NMH_EACH_STATEMENT (statement, line) {
        if (statement->kind == kind)
            return true;
    }
    return false;
}

/* ---- The stored program ---- */

static void discard(NmhTranslation *translation) {
    vm_free(translation->vm);
    ir_free(&translation->ir);
    VECTOR_FREE(translation->lines);
    VECTOR_FREE(translation->points);
    VECTOR_FREE(translation->armed);
    *translation = (NmhTranslation){0};
}

void nmh_forget_program(NmhSession *session) {
    nmh_drop_suspension(session);
    discard(&session->translation);
}

/* Tracing costs every line a call, so code leaves it out until there has been a TRON. The points
 * are the same either way, and a suspended run can go on. */
void nmh_notice_line(NmhSession *session, const NmhLine *line) {
    if (session->has_traced || !has_statement(line, NMH_STATEMENT_TRON))
        return;
    session->has_traced = true;
    discard(&session->translation);
}

static void need_lines(NmhSession *session) {
    NmhTranslation *translation = &session->translation;
    if (translation->description.lines != NULL)
        return;
    NMH_EACH_LINE (line, &session->program)
        VECTOR_PUSH(translation->lines, (RtLine){line->number, line->file_line, line->listed});
    translation->description.lines = translation->lines.items;
    translation->description.line_count = translation->lines.count;
}

static void need_code(NmhSession *session) {
    NmhTranslation *translation = &session->translation;
    if (translation->vm != NULL)
        return;
    nmh_lower_stored(&session->program, &session->deferring, session->has_traced, &translation->ir,
                     &translation->points);
    passes_run(&translation->ir, &session->deferring);
    translation->description = ir_describe(&translation->ir);
    translation->vm = vm_new(&translation->ir, NULL);
}

int32_t nmh_point_at(NmhSession *session, int32_t number, int32_t statement) {
    need_code(session);
    const NmhTranslation *translation = &session->translation;
    int32_t low = 0;
    for (int32_t high = translation->points.count - 1; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        const NmhPoint point = translation->points.items[middle];
        const int32_t found = translation->description.lines[point.site].number;
        if (found < number || (found == number && point.statement < statement))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Vm *nmh_stored_code(NmhSession *session) {
    NmhTranslation *translation = &session->translation;
    need_code(session);
    VECTOR_EACH (const int32_t, point, translation->armed)
        vm_pause_at(translation->vm, *point, false);
    translation->armed.count = 0;
    VECTOR_EACH (const int32_t, number, session->base.breakpoints) {
        if (nmh_program_find(&session->program, *number) == NULL)
            continue;
        const int32_t point = nmh_point_at(session, *number, 0);
        VECTOR_PUSH(translation->armed, point);
        vm_pause_at(translation->vm, point, true);
    }
    return translation->vm;
}

/* ---- Direct lines ---- */

NmhDirect *nmh_direct_new(NmhSession *session, NmhLine *line) {
    NmhDirect *direct = ALLOCATE(NmhDirect, 1);
    direct->line = line;
    nmh_lower_direct(line, &session->deferring, &direct->ir);
    passes_run(&direct->ir, &session->deferring);
    direct->vm = vm_new(&direct->ir, NULL);
    return direct;
}

void nmh_direct_free(NmhDirect *direct) {
    if (direct == NULL)
        return;
    vm_free(direct->vm);
    ir_free(&direct->ir);
    nmh_line_free(direct->line);
    free(direct);
}

Vm *nmh_direct_code(NmhSession *session, const NmhDirect *direct) {
    if (has_statement(direct->line, NMH_STATEMENT_READ))
        need_code(session);
    if (has_statement(direct->line, NMH_STATEMENT_LIST) ||
        has_statement(direct->line, NMH_STATEMENT_SAVE))
        need_lines(session);
    nmh_blame(session, direct->line->listed);
    return direct->vm;
}

void nmh_blame(NmhSession *session, RtText text) {
    buffer_truncate(&session->direct_text, 0);
    buffer_add(&session->direct_text, text);
    rt_direct_line = (RtLine){NMH_UNNUMBERED, 0, buffer_text(&session->direct_text)};
}
