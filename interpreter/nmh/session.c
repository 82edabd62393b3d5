/* NMH BASIC's session as the prompt sees it: its life, and the editing of its program. */
#include "interpreter/nmh/session.h"

#include "interpreter/nmh/state.h"
#include "runtime/nmh/unit.h"
#include "translator/nmh/syntax/parse.h"
#include "translator/nmh/tools/renumber.h"

#include <unistd.h>

static const RtProgram no_program;

static Session *open_session(const Settings *settings, SessionUse use, int argument_count,
                             char *const *arguments) {
    rt_start(RT_INTERFACE, &no_program, argument_count, arguments);
    nmh_open_units(nmh_unit_options(settings) |
                   (use != SESSION_FOR_PROGRAM ? NMH_UNITS_AT_PROMPT : 0));
    NmhSession *session = ALLOCATE(NmhSession, 1);
    session->base = (Session){.language = &nmh_session_language, .settings = *settings, .use = use};
    session->deferring = *settings;
    session->deferring.defer_errors = true;
    rt_program = &session->translation.description;
    nmh_clear(RT_DIRECT);
    nmh_set_tracing(0);
    nmh_blame(session, RT_TEXT("END"));
    return &session->base;
}

static void close_units(RtShort unused, RtSite site) {
    (void)unused;
    nmh_close_units(site);
}

static bool are_units_open(void) {
    for (int32_t unit = 0; unit < nmh_units.count; unit++)
        if (nmh_find_unit((RtShort)unit) == NULL)
            return false;
    return true;
}

/* With nobody watching, only the status can tell of a file that could not be opened. */
static bool close_session(Session *base) {
    NmhSession *session = nmh_session_of(base);
    const bool lacked_file = base->use == SESSION_FOR_PIPE && !are_units_open();
    nmh_blame(session, base->use == SESSION_FOR_PROGRAM ? RT_TEXT("END") : RT_TEXT("SYSTEM"));
    const bool closed = nmh_attempt(session, close_units, 0, RT_DIRECT) == SESSION_DONE;
    rt_program = &no_program;
    rt_direct_line = (RtLine){0};
    nmh_forget_program(session);
    nmh_program_free(&session->program);
    buffer_free(&session->direct_text);
    free(session);
    return closed && !lacked_file;
}

/* ---- Running ---- */

static SessionOutcome back_at_prompt(SessionOutcome outcome) {
    return nmh_return_to_terminal(RT_DIRECT) || outcome == SESSION_QUIT ? outcome : SESSION_FAILED;
}

static SessionOutcome run(Session *base, const Source *source) {
    NmhSession *session = nmh_session_of(base);
    Diagnostics reported_already = {0};
    nmh_forget_program(session);
    nmh_parse_source(source, &session->deferring, &reported_already, &session->program);
    diagnostics_free(&reported_already);
    NMH_EACH_LINE (line, &session->program)
        nmh_notice_line(session, line);
    return nmh_run_stored(session, false);
}

static SessionOutcome enter(Session *base, RtText line) {
    return back_at_prompt(nmh_take_typed(nmh_session_of(base), line));
}

static SessionOutcome load(Session *base, const Source *source) {
    return back_at_prompt(nmh_take_source(nmh_session_of(base), source));
}

static SessionOutcome resume(Session *base, bool one_statement) {
    NmhSession *session = nmh_session_of(base);
    return back_at_prompt(session->suspension.can_go_on ? nmh_run_suspended(session, one_statement)
                                                        : nmh_run_stored(session, one_statement));
}

/* ---- The stored program ---- */

static void list(Session *base, int32_t first, int32_t last, Buffer *text) {
    const NmhProgram *program = &nmh_session_of(base)->program;
    for (const NmhLine *line = nmh_program_from(program, first);
         line != NULL && line->number <= last; line = nmh_program_from(program, line->number + 1)) {
        buffer_add(text, line->listed);
        buffer_add_string(text, base->settings.crlf ? "\r\n" : "\n");
    }
}

static int32_t delete_lines(Session *base, int32_t first, int32_t last) {
    NmhSession *session = nmh_session_of(base);
    for (int32_t count = 0;; count++) {
        const NmhLine *line = nmh_program_from(&session->program, first);
        if (line == NULL || line->number > last)
            return count;
        first = line->number;
        nmh_forget_program(session);
        nmh_program_delete(&session->program, first);
    }
}

/* Those whose lines are gone are dropped, since their numbers may now be another line's. */
static IndexVector renumbered_breakpoints(const NmhSession *session, int32_t first, int32_t step) {
    const IndexVector *old = &session->base.breakpoints;
    IndexVector moved = {0};
    int32_t next = 0;
    int64_t number = first;
    NMH_EACH_LINE (line, &session->program) {
        while (next < old->count && old->items[next] < line->number)
            next++;
        if (next < old->count && old->items[next] == line->number)
            VECTOR_PUSH(moved, (int32_t)number);
        number += step;
    }
    return moved;
}

static bool renumber(Session *base, int32_t first, int32_t step) {
    NmhSession *session = nmh_session_of(base);
    IndexVector moved = renumbered_breakpoints(session, first, step);
    Diagnostics diagnostics = {0};
    const bool is_done =
        nmh_renumber(&session->program, first, step, &session->deferring, &diagnostics);
    VECTOR_EACH (const Diagnostic, fault, diagnostics.list)
        nmh_report_diagnostic(session, NULL, fault);
    diagnostics_free(&diagnostics);
    if (!is_done) {
        VECTOR_FREE(moved);
        return false;
    }
    nmh_forget_program(session);
    VECTOR_FREE(base->breakpoints);
    base->breakpoints = moved;
    return true;
}

/* ---- Words ---- */

static void show_hint(Session *base, Buffer *text) {
    (void)base;
    if (rt_argument_count > 0 && rt_arguments[0][0] != '!' && access(rt_arguments[0], R_OK) == 0)
        buffer_format(text, "Type LOAD #3 to load the program in %s, and RUN to run it.\n",
                      rt_arguments[0]);
}

static void show_prompt(Session *base, Buffer *text) {
    (void)base;
    buffer_add_string(text, "> ");
}

const SessionLanguage nmh_session_language = {
    .open = open_session,
    .close = close_session,
    .run = run,
    .enter = enter,
    .load = load,
    .list = list,
    .delete_lines = delete_lines,
    .renumber = renumber,
    .show_position = nmh_show_position,
    .resume = resume,
    .show_variables = nmh_show_variables,
    .show_stack = nmh_show_stack,
    .show_hint = show_hint,
    .show_prompt = show_prompt,
    .keyword = nmh_describe_keyword,
    .acknowledgement = "OK",
};
