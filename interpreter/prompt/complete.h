/* What Tab does: completing keywords, dot commands and file names. */
#ifndef INTERPRETER_PROMPT_COMPLETE_H
#define INTERPRETER_PROMPT_COMPLETE_H

#include "interpreter/prompt/words.h"
#include "interpreter/session.h"

typedef struct Completion {
    bool is_literal_tab; /* the Tab is part of the line */
    /* If not empty, this takes the place of the last `replaced` characters. */
    Buffer text;
    int32_t replaced;
    WordList choices; /* to be shown where there is no text */
} Completion;

/* `before` is the line up to the cursor. `is_ahead` says that more keys are waiting. */
Completion complete(const Session *session, RtText before, bool is_ahead);
void completion_free(Completion *completion);

#endif
