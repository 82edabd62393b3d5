/* The session of MMBasic and bwBASIC as the prompt sees it: its life, and the lines typed at it. */
#include "interpreter/ms/session.h"

#include "interpreter/ms/state.h"
#include "runtime/ms/file.h"
#include "translator/ms/syntax/walk.h"

static const RtProgram no_program;

/* For the hook, which the runtime calls with no context. */
static MsSession *open_session;

static void serve_code(int64_t number) {
    if (number == MS_HOOK_COMMAND)
        ms_take_order(open_session);
    else
        ms_evaluate(open_session, number);
}

static Session *open_ms(const Settings *settings, SessionUse use, int argument_count,
                        char *const *arguments) {
    MsSession *session = open_session = ALLOCATE(MsSession, 1);
    session->base = (Session){.language = &ms_session_language, .settings = *settings, .use = use};
    rt_start(RT_INTERFACE, &session->translation.description, argument_count, arguments);
    rt_direct_line = (RtLine){.number = MS_UNNUMBERED};
    ms_start(ms_is_bwbasic(session) ? MS_BWBASIC : MS_MMBASIC, settings->crlf);
    ms_session_hook = serve_code;
    ms_renew_variables(session);
    return &session->base;
}

static void finish(Session *session) {
    (void)session;
    ms_finish(RT_DIRECT);
}

static bool close_ms(Session *base) {
    MsSession *session = ms_session_of(base);
    const bool closed = session_attempt(base, finish) == SESSION_DONE;
    rt_program = &no_program;
    ms_session_hook = NULL;
    open_session = NULL;
    ms_forget_program(session);
    ms_shared_free(&session->shared);
    ms_store_free(&session->store);
    ms_order_free(&session->order);
    VECTOR_FREE(session->evaluating);
    free(session);
    return closed;
}

/* ---- Running ---- */

static SessionOutcome load(Session *base, const Source *source) {
    return ms_load_program(ms_session_of(base), source);
}

static SessionOutcome run(Session *base, const Source *source) {
    MsSession *session = ms_session_of(base);
    ms_store_load(&session->store, source, &session->base.settings);
    return ms_run_stored(session, false);
}

/* Both manuals have a program that is named on the command line run at once. */
static SessionOutcome begin(Session *base) {
    if (rt_argument_count == 0)
        return SESSION_QUIET;
    if (rt_argument_count > 1) {
        fprintf(stderr, "nmhbasic: the prompt of %s takes one program, and no other file\n",
                dialect_name(base->settings.dialect));
        return SESSION_FAILED;
    }
    Source source = {0};
    SessionOutcome outcome = session_outcome_of(source_read(&source, rt_arguments[0]));
    if (outcome == SESSION_DONE)
        outcome = load(base, &source);
    source_free(&source);
    return outcome == SESSION_DONE ? ms_run_stored(ms_session_of(base), false) : outcome;
}

/* The terminal has echoed the end of the typed line. */
static MsSession *after_typing(Session *base) {
    if (base->use == SESSION_FOR_TERMINAL)
        ms_console.column = 0;
    return ms_session_of(base);
}

static SessionOutcome resume(Session *base, bool one_statement) {
    MsSession *session = after_typing(base);
    return ms_is_waiting(session) ? ms_run_suspended(session, one_statement)
                                  : ms_run_stored(session, one_statement);
}

/* ---- Typed lines ---- */

static void report_faults(const MsSession *session, const MsLine *line, Severity severity) {
    Diagnostics diagnostics = {0};
    MsLine typed = *line;
    typed.file_line = session->typed_count;
    MsStatementList statements = ms_statements_of(line);
    VECTOR_EACH (const MsStatement *, statement, statements)
        if ((*statement)->kind == MS_STATEMENT_FAULTY)
            ms_diagnose_fault(&diagnostics, severity, &typed, &(*statement)->fault);
    diagnostics_print(&diagnostics, "<prompt>", stderr);
    diagnostics_free(&diagnostics);
    VECTOR_FREE(statements);
}

static SessionOutcome store_line(MsSession *session, const MsLine *line) {
    if (session->base.use == SESSION_FOR_TERMINAL)
        report_faults(session, line, SEVERITY_WARNING);
    if (ms_store_would_change(&session->store, line->text)) {
        ms_note_edit(session);
        ms_store_put(&session->store, line->text);
    }
    return SESSION_QUIET;
}

static SessionOutcome enter(Session *base, RtText text) {
    MsSession *session = after_typing(base);
    MsDirect *direct = ALLOCATE(MsDirect, 1);
    session->typed_count += session->typed_count < INT32_MAX;
    ms_parse_line(text, &base->settings, &direct->tree);
    const MsLine *line = &direct->tree.lines.items[0];
    SessionOutcome outcome = SESSION_QUIET;
    if (line->number != MS_UNNUMBERED) {
        outcome = store_line(session, line);
    } else if (ms_first_faulty(line) != NULL) {
        report_faults(session, line, SEVERITY_ERROR);
        outcome = SESSION_FAILED;
    } else if (line->statements.count > 0) {
        return ms_run_direct(session, direct);
    }
    ms_direct_free(direct);
    return outcome;
}

/* ---- The stored program ---- */

static void list(Session *base, int32_t first, int32_t last, Buffer *text) {
    const MsStore *store = &ms_session_of(base)->store;
    ms_store_write(store, ms_store_find(store, first, last, true), base->settings.crlf, text);
}

static int32_t delete_lines(Session *base, int32_t first, int32_t last) {
    MsSession *session = ms_session_of(base);
    const MsPlaces places = ms_store_find(&session->store, first, last, true);
    if (places.last > places.first)
        ms_note_edit(session);
    ms_store_delete(&session->store, places);
    return places.last - places.first;
}

static void show_variables(Session *base, Buffer *text) {
    ms_list_locals(ms_session_of(base), text);
    ms_list_variables(ms_session_of(base), false, text);
}

static void show_prompt(Session *base, Buffer *text) {
    const MsSession *session = ms_session_of(base);
    buffer_add(text, ms_is_bwbasic(session) ? ms_preset(session, "BWB.PROMPT") : RT_TEXT("> "));
}

const SessionLanguage ms_session_language = {
    .open = open_ms,
    .close = close_ms,
    .begin = begin,
    .run = run,
    .enter = enter,
    .load = load,
    .list = list,
    .delete_lines = delete_lines,
    .renumber = ms_renumber,
    .show_position = ms_show_position,
    .resume = resume,
    .show_variables = show_variables,
    .show_stack = ms_show_stack,
    .show_prompt = show_prompt,
    .keyword = ms_describe_keyword,
};
