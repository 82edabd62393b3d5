/* What the files of the session of MMBasic and bwBASIC share.
 *
 * Code comes in three kinds: the stored program, a direct line, and the text of an EVAL. Each has a
 * machine of its own, and all keep their global variables in one MsShared. The last two call the
 * stored program's procedures; see translator/ms/lower/lower.h. */
#ifndef INTERPRETER_MS_STATE_H
#define INTERPRETER_MS_STATE_H

#include "interpreter/ms/store.h"
#include "interpreter/session.h"
#include "interpreter/vm/vm.h"
#include "translator/ms/lower/lower.h"

#include <nmhbasic/ms.h>

typedef struct MsEvaluation MsEvaluation;

/* Lowered code on its machine. A zeroed one holds nothing. */
typedef struct MsCode {
    IrProgram ir;
    MsUnit *unit;
    Vm *vm;
    VECTOR(MsEvaluation *) evaluations; /* what its EVALs were given lately */
} MsCode;

struct MsEvaluation {
    int64_t number; /* of the EVAL */
    RtText text;
    Arena arena; /* holds the text and its tree */
    MsCode code;
    bool is_running;
};

/* What has been made of the stored program since it last changed. Each part waits until it is
 * needed. */
typedef struct MsTranslation {
    RtProgram description; /* what `rt_program` points to */
    VECTOR(RtLine) lines;  /* enough for LIST, while there is no code */
    MsTree tree;
    MsCode code;
    IndexVector armed; /* the points where the machine pauses */
} MsTranslation;

/* A typed line. Its code goes whenever the program's does. */
typedef struct MsDirect {
    MsTree tree;
    MsCode code;
} MsDirect;

typedef enum MsHalt {
    MS_HALT_NONE,
    MS_HALT_FOR_GOOD, /* which leaves only the frames to look at */
    MS_HALT_ENDED,    /* by END or an error, after which CONTINUE still goes on */
    MS_HALT_STOPPED,  /* by STOP, or by Control-C in a statement that waits */
    MS_HALT_PAUSED    /* between two statements */
} MsHalt;

/* A run that has halted. It is set aside whole, so that direct lines cannot harm it. */
typedef struct MsSuspension {
    MsHalt halt;
    int64_t position;  /* in the main program or the direct line */
    IndexVector calls; /* the positions in the active procedures, innermost first */
    MsDirect *direct;  /* the line that began the run, or NULL */
    VECTOR(MsFrame) frames;
    MsCells cells;
    int32_t skips_left;
    int64_t handler;
} MsSuspension;

/* A command that the code has asked for, and that outlasts the code. */
typedef struct MsOrder {
    MsCommand command;
    int64_t numbers[2];
    Source source; /* the file that it names; `source.name` is NULL if there is none */
    RtLine line;   /* that holds the command */
    const char *file;
    Arena arena;
} MsOrder;

typedef struct MsSession {
    Session base;
    MsStore store;
    bool is_unchecked; /* the program is a file whose faults have not been reported */
    MsShared shared;
    MsTranslation translation;
    MsDirect *direct; /* the line that began the present run, or NULL */
    MsSuspension suspension;
    MsOrder order;
    int64_t reached; /* at the prompt: the last point of the stored program that was passed */
    VECTOR(MsEvaluation *) evaluating; /* outermost first */
    bool is_leaving;                   /* code that an EVAL called has made the request below */
    MsRequest parting_request;
    int32_t typed_count;
} MsSession;

static inline MsSession *ms_session_of(Session *session) {
    return (MsSession *)session;
}

static inline bool ms_is_bwbasic(const MsSession *session) {
    return session->base.settings.dialect == DIALECT_BWBASIC;
}

static inline bool ms_is_direct(int64_t position) {
    return position < 0;
}

static inline int64_t ms_position_before(int64_t position) {
    return position == 0 || position == ~0 ? position : position + (position < 0 ? 1 : -1);
}

static inline int64_t ms_innermost_position(const MsSuspension *suspension) {
    return suspension->calls.count > 0 ? suspension->calls.items[0] : suspension->position;
}

/* ---- Translating (code.c) ---- */

/* Runs the passes on `code`, and gives it its machine. */
void ms_finish_code(MsSession *session, MsCode *code);
void ms_code_free(MsCode *code);

/* Forgets all that depends on the stored program. Call it before the program changes. */
void ms_forget_program(MsSession *session);

/* Makes `rt_program` hold the stored program's lines. */
void ms_need_lines(MsSession *session);

/* The code of the stored program, with its breakpoints set, and that of the present direct line. */
const MsCode *ms_stored_code(MsSession *session);
const MsCode *ms_direct_code(MsSession *session);
void ms_direct_free(MsDirect *direct);

/* The line that holds a point of the stored program, or NULL for the end. */
const RtLine *ms_line_of_point(const MsSession *session, int64_t point);

/* Reports the faults of a program that has come from a file, and tells whether it may run. */
bool ms_check_program(MsSession *session);

/* ---- Running (run.c) ---- */

/* Takes the line over. */
SessionOutcome ms_run_direct(MsSession *session, MsDirect *direct);

/* As RUN does. With `stepping`, it pauses before the first statement. */
SessionOutcome ms_run_stored(MsSession *session, bool stepping);

SessionOutcome ms_run_suspended(MsSession *session, bool stepping);
void ms_drop_suspension(MsSession *session);

static inline bool ms_is_waiting(const MsSession *session) {
    return session->suspension.halt >= MS_HALT_STOPPED;
}

/* ---- Commands (commands.c) ---- */

/* What a command leaves the run to do. */
typedef struct MsSequel {
    SessionOutcome outcome; /* SESSION_QUIET to go on at `position` */
    int64_t position;
} MsSequel;

/* The part of a command that is done while its code runs, and that may raise an error. */
void ms_take_order(MsSession *session);

/* The rest, once the code has exited. `position` is that after the command. */
MsSequel ms_carry_out_order(MsSession *session, int64_t position);
void ms_order_free(MsOrder *order);

/* Reports an error in the line that gave the order. */
RT_PRINTF(2, 3) MsSequel ms_refuse_order(MsSession *session, const char *format, ...);

/* Call it before the user changes a line. */
void ms_note_edit(MsSession *session);

/* As LOAD does. */
SessionOutcome ms_load_program(MsSession *session, const Source *source);

/* Closes the files and forgets the variables, as RUN does before it starts. */
SessionOutcome ms_start_afresh(MsSession *session);

/* ---- MERGE (merge.c) ---- */

/* Adds the order's file to the program. The second also finds where the run goes on. */
void ms_merge_lines(MsSession *session);
MsSequel ms_merge(MsSession *session, int64_t position);

/* ---- Program files (files.c). Those with a site raise errors. ---- */

void ms_read_program(const MsSession *session, RtText name, Source *source, RtSite site);
void ms_save_program(MsSession *session, RtText name, RtSite site);

/* Has the user's editor change a copy of the program, and reads that. */
void ms_edit_program(MsSession *session, Source *source, RtSite site);

/* ---- EVAL (eval.c) ---- */

void ms_evaluate(MsSession *session, int64_t number);

/* ---- Variables (variables.c) ---- */

/* Forgets every variable but bwBASIC's own, which it makes if need be. It voids all code. */
void ms_renew_variables(MsSession *session);

/* The value of one of bwBASIC's own, such as "BWB.PROMPT"; empty in MMBasic. */
RtText ms_preset(const MsSession *session, const char *key);

/* Appends the globals as assignments; those that are 0 or empty only with `all`. */
void ms_list_variables(const MsSession *session, bool all, Buffer *text);

/* Appends the locals of the procedure in which a run has paused. */
void ms_list_locals(const MsSession *session, Buffer *text);

/* ---- The rest of SessionLanguage (inspect.c, keywords.c, renumber.c) ---- */

bool ms_show_position(Session *base, Buffer *text);
void ms_show_stack(Session *base, Buffer *text);
bool ms_describe_keyword(const Session *session, int32_t index, SessionKeyword *keyword);
bool ms_renumber(Session *base, int32_t first, int32_t step);

#endif
