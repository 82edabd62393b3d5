/* What the prompt adds to a language's own messages, since only it knows the dot commands too. */
#ifndef INTERPRETER_PROMPT_ADVICE_H
#define INTERPRETER_PROMPT_ADVICE_H

#include "interpreter/session.h"

/* After the language has taken a typed line: tells what became of it, where that may be a surprise,
 * or names the dot command that was probably meant. */
void advise_on_line(Session *session, RtText line, SessionOutcome outcome);

/* Appends what to type instead of `word`, which follows a dot and begins no command's name. */
void advise_on_dot_word(const Session *session, RtText word, Buffer *text);

/* The dialect's keyword that leaves the prompt. */
const char *leaving_keyword(const Session *session);

#endif
