/* The dot commands. No BASIC line begins with a dot, so they take nothing from any language. */
#ifndef INTERPRETER_PROMPT_COMMANDS_H
#define INTERPRETER_PROMPT_COMMANDS_H

#include "interpreter/prompt/state.h"

typedef enum DotOperand {
    DOT_NUMBERS, /* with a comma between them */
    DOT_FILE,    /* the rest of the line */
    DOT_TOPIC    /* a keyword or a dot command, or nothing */
} DotOperand;

enum { DOT_MOST_NUMBERS = 2 };

/* A command as it was typed, after its operands have been checked. */
typedef struct DotCall {
    Prompt *prompt;
    Session *session;
    const char *name;
    const char *text; /* a path or a topic */
    int32_t numbers[DOT_MOST_NUMBERS];
    int32_t number_count;
} DotCall;

typedef struct DotCommand {
    const char *name; /* with its dot */
    const char *usage;
    DotOperand operand;
    int32_t fewest, most; /* numbers */
    SessionOutcome (*run)(const DotCall *call);
    const char *meaning;
} DotCommand;

/* In the order in which .help lists them. One with no name ends the table. */
extern const DotCommand dot_commands[];

/* The one command that `word` names or begins, or NULL. */
const DotCommand *find_dot_command(RtText word);

bool is_dot_command(RtText line);
SessionOutcome run_dot_command(Prompt *prompt, RtText line);

/* ---- For the commands themselves ---- */

/* Reports why the command cannot be done, and returns SESSION_FAILED. */
RT_PRINTF(2, 3) SessionOutcome dot_refuse(const DotCall *call, const char *format, ...);

/* Writes `text` to standard output, and frees it. */
SessionOutcome dot_answer(const DotCall *call, Buffer *text);

/* (help.c) */
SessionOutcome dot_help(const DotCall *call);

/* (editing.c) */
SessionOutcome dot_load(const DotCall *call);
SessionOutcome dot_save(const DotCall *call);
SessionOutcome dot_build(const DotCall *call);
SessionOutcome dot_edit(const DotCall *call);
SessionOutcome dot_delete(const DotCall *call);
SessionOutcome dot_renum(const DotCall *call);

/* (debugger.c) */
SessionOutcome dot_break(const DotCall *call);
SessionOutcome dot_unbreak(const DotCall *call);
SessionOutcome dot_step(const DotCall *call);
SessionOutcome dot_cont(const DotCall *call);
SessionOutcome dot_vars(const DotCall *call);
SessionOutcome dot_stack(const DotCall *call);

#endif
