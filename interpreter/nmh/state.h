/* What the files of NMH BASIC's session share.
 *
 * There are two pieces of code, the stored program and a direct line, each on a machine of its own.
 * Both keep all their state in the runtime, so a run can pass from one to the other by position
 * alone; see translator/nmh/lower/lower.h. */
#ifndef INTERPRETER_NMH_STATE_H
#define INTERPRETER_NMH_STATE_H

#include "interpreter/session.h"
#include "interpreter/vm/vm.h"
#include "runtime/nmh/session.h"
#include "translator/nmh/lower/lower.h"

#include <nmhbasic/nmh.h>

/* What has been made of the stored program since it last changed. Each part waits until it is
 * needed. A zeroed one holds nothing. */
typedef struct NmhTranslation {
    RtProgram description; /* what `rt_program` points to */
    VECTOR(RtLine) lines;  /* enough for LIST and SAVE, while there is no code */
    IrProgram ir;
    NmhPoints points;
    Vm *vm;
    IndexVector armed; /* the points where `vm` pauses */
} NmhTranslation;

typedef struct NmhDirect {
    NmhLine *line;
    IrProgram ir;
    Vm *vm;
} NmhDirect;

/* A run that stopped before its end. It is set aside whole, so that direct lines cannot harm it. */
typedef struct NmhSuspension {
    bool can_go_on; /* not after an error, which leaves only the frames to look at */
    bool is_pause;  /* the debugger stopped it, rather than STOP or Control-C */
    int32_t position;
    NmhDirect *direct; /* the line that began the run, or NULL */
    VECTOR(NmhFrame) frames;
    RtShort input, output;
} NmhSuspension;

/* A function of the runtime that may raise an error, and a call of one. */
typedef void NmhAction(RtShort argument, RtSite site);
typedef struct NmhCall {
    NmhAction *action;
    RtShort argument;
    RtSite site;
} NmhCall;

typedef struct NmhSession {
    Session base;
    Settings deferring; /* the settings, but a line that does not parse fails only when reached */
    NmhProgram program;
    NmhTranslation translation;
    NmhSuspension suspension;
    NmhCall call;       /* that nmh_attempt() is making */
    Buffer direct_text; /* behind `rt_direct_line` */
    int32_t typed_count;
    int32_t new_count; /* how often NEW has run */
    bool has_traced;   /* some line has held a TRON */
    bool is_loading;
} NmhSession;

static inline NmhSession *nmh_session_of(Session *session) {
    return (NmhSession *)session;
}

/* ---- Translating (code.c) ---- */

/* Forgets all that depends on the stored program. Call it before the program changes. */
void nmh_forget_program(NmhSession *session);

/* Call it for every line before it is stored or run. */
void nmh_notice_line(NmhSession *session, const NmhLine *line);

/* The machine for the stored program, translated if need be, with its breakpoints set. */
Vm *nmh_stored_code(NmhSession *session);

/* The first point at or after that statement of that line. Past the last line, that for the end. */
int32_t nmh_point_at(NmhSession *session, int32_t number, int32_t statement);

/* Translates a direct line, and takes it over. */
NmhDirect *nmh_direct_new(NmhSession *session, NmhLine *line);
void nmh_direct_free(NmhDirect *direct);

/* The machine for a direct line, with as much of the program ready as the line looks at. */
Vm *nmh_direct_code(NmhSession *session, const NmhDirect *direct);

/* Makes `text` the line that errors at RT_DIRECT show. */
void nmh_blame(NmhSession *session, RtText text);

/* ---- Running (run.c) ---- */

/* Takes the line over. */
SessionOutcome nmh_run_direct(NmhSession *session, NmhLine *line);

/* As RUN does. With `stepping`, it pauses before the first statement. */
SessionOutcome nmh_run_stored(NmhSession *session, bool stepping);

SessionOutcome nmh_run_suspended(NmhSession *session, bool stepping);
void nmh_drop_suspension(NmhSession *session);

/* session_attempt() for a function of the runtime. */
SessionOutcome nmh_attempt(NmhSession *session, NmhAction *action, RtShort argument, RtSite site);

/* Reports the Control-C that is waiting. */
SessionOutcome nmh_report_interrupt(NmhSession *session, RtSite site);

/* ---- Taking lines in (lines.c) ---- */

SessionOutcome nmh_take_typed(NmhSession *session, RtText text);
SessionOutcome nmh_take_source(NmhSession *session, const Source *source);

/* LOAD #unit, on behalf of the line that nmh_blame() last named. */
SessionOutcome nmh_take_unit(NmhSession *session, RtShort unit);

/* Writes a fault in a line's text in the form of a run-time error, as the original does. `file` is
 * where the line came from, or NULL. */
void nmh_report_diagnostic(const NmhSession *session, const char *file, const Diagnostic *fault);

/* ---- Showing (inspect.c, keywords.c); see SessionLanguage ---- */

bool nmh_show_position(Session *base, Buffer *text);
void nmh_show_variables(Session *base, Buffer *text);
void nmh_show_stack(Session *base, Buffer *text);
bool nmh_describe_keyword(const Session *base, int32_t index, SessionKeyword *keyword);

/* Appends a line that points at byte `offset` of `line`, which was shown `margin` columns in. */
void nmh_add_caret(Buffer *text, int32_t margin, RtText line, int32_t offset);

#endif
