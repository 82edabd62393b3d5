/* What the prompt's loop and its dot commands share. */
#ifndef INTERPRETER_PROMPT_STATE_H
#define INTERPRETER_PROMPT_STATE_H

#include "interpreter/prompt/prompt.h"
#include "interpreter/session.h"

#include <stdio.h>

typedef struct Prompt {
    Session *session;
    PromptBuilder *build;
    /* Where the prompt's own words go, or NULL if its input is not a terminal. */
    FILE *screen;
    /* The files that were loaded or saved, which .build must not overwrite. */
    VECTOR(const char *) sources;
    Arena arena;
} Prompt;

#endif
