/* A session: a stored program that can change, with variables that outlive each run.
 *
 * The prompt works on one, and so does a program that loads program text as it runs. Each family of
 * languages implements the table below, and the prompt knows no more of a language than that. The
 * runtime's state is global, so a process has one session at a time.
 *
 * Every function reports its own errors on standard error, and has written all the program's
 * buffered output when it returns. */
#ifndef INTERPRETER_SESSION_H
#define INTERPRETER_SESSION_H

#include "translator/settings.h"
#include "translator/source/source.h"
#include "translator/support/buffer.h"

/* The most bytes that are read as one line, typed or loaded. */
enum { SESSION_LONGEST_LINE = 1L << 20 };

typedef enum SessionUse {
    SESSION_FOR_PROGRAM, /* runs one program, exactly as `run` does */
    SESSION_FOR_PIPE,    /* the prompt, with nobody watching */
    SESSION_FOR_TERMINAL /* the prompt, where hints and early warnings are welcome */
} SessionUse;

typedef enum SessionOutcome {
    SESSION_QUIET,       /* a blank line, or one that was stored */
    SESSION_DONE,        /* something ran to its end */
    SESSION_PAUSED,      /* at a breakpoint or after a step; the prompt shows where */
    SESSION_FAILED,      /* an error was reported */
    SESSION_INTERRUPTED, /* Control-C was reported */
    SESSION_QUIT         /* SYSTEM or QUIT */
} SessionOutcome;

typedef struct SessionLanguage SessionLanguage;

/* What all sessions have. It is the first member of each language's own structure. Wherever a line
 * is named by `number`, a language whose lines need none takes the place in the program instead. */
typedef struct Session {
    const SessionLanguage *language;
    Settings settings;
    SessionUse use;
    /* The program holds typed work that no file has. The language sets it when a typed line changes
     * the program, and clears it on its own SAVE and NEW. */
    bool unsaved;
    /* The numbers of the lines at whose start a run pauses. The prompt changes them between calls.
     */
    IndexVector breakpoints;
} Session;

typedef struct SessionKeyword {
    const char *name;    /* in upper case; a function's ends in "(" */
    const char *usage;   /* such as "GOTO line" */
    const char *meaning; /* a sentence or two, or NULL */
} SessionKeyword;

struct SessionLanguage {
    /* Calls rt_start() with `arguments`, and opens whatever they name. */
    Session *(*open)(const Settings *settings, SessionUse use, int argument_count,
                     char *const *arguments);
    /* Closes the program's files and frees the session. Returns false if data was lost. */
    bool (*close)(Session *session);

    /* ---- Running ---- */

    /* Does what the prompt's arguments ask for before its first line is read. May be NULL. */
    SessionOutcome (*begin)(Session *session);
    /* Takes `source`, which has translated without error, as the stored program, and runs it. */
    SessionOutcome (*run)(Session *session, const Source *source);
    /* Stores a typed line, or runs it at once. */
    SessionOutcome (*enter)(Session *session, RtText line);
    /* Does what the language's LOAD would do with this file. */
    SessionOutcome (*load)(Session *session, const Source *source);

    /* ---- The stored program ---- */

    /* Appends the lines numbered from `first` to `last`, each with a newline, as SAVE writes them.
     * From 0 to INT32_MAX is the whole program. */
    void (*list)(Session *session, int32_t first, int32_t last, Buffer *text);
    /* Deletes those lines, and returns how many there were. */
    int32_t (*delete_lines)(Session *session, int32_t first, int32_t last);
    /* Renumbers the lines, their references and the breakpoints, or else changes nothing and
     * returns false. NULL if the language cannot. */
    bool (*renumber)(Session *session, int32_t first, int32_t step);

    /* ---- The debugger ---- */

    /* Appends the line in which resume() would go on. Returns false if nothing can go on. */
    bool (*show_position)(Session *session, Buffer *text);
    /* Goes on from there, to the end or for one statement. Where nothing can go on, the prompt asks
     * only for one statement: the program then starts as by RUN, and pauses before its first. */
    SessionOutcome (*resume)(Session *session, bool one_statement);
    /* Append a line for each variable in use, and for each open loop or call, innermost first. */
    void (*show_variables)(Session *session, Buffer *text);
    void (*show_stack)(Session *session, Buffer *text);

    /* ---- Words ---- */

    /* Appends any advice that a terminal shows once, after the banner. May be NULL. */
    void (*show_hint)(Session *session, Buffer *text);
    /* Appends the text that a terminal shows before each typed line. */
    void (*show_prompt)(Session *session, Buffer *text);
    /* The dialect's keywords are numbered from 0. Returns false past the last. */
    bool (*keyword)(const Session *session, int32_t index, SessionKeyword *keyword);
    /* What a terminal shows after a direct line that ran to its end, or NULL. */
    const char *acknowledgement;
};

/* Opens a session in the language of `settings`. */
Session *session_open(const Settings *settings, SessionUse use, int argument_count,
                      char *const *arguments);

/* Ends it, and frees the breakpoints too. Returns false if data was lost. */
bool session_close(Session *session);

/* Calls `action`, which may raise an error in the runtime, and tells whether it did. */
SessionOutcome session_attempt(Session *session, void (*action)(Session *session));

/* The outcome of a run that rt_stop() ended with `status`. */
SessionOutcome session_outcome_of(RtStatus status);

#endif
