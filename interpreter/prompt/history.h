/* The file that keeps typed lines from one start of the prompt to the next. */
#ifndef INTERPRETER_PROMPT_HISTORY_H
#define INTERPRETER_PROMPT_HISTORY_H

#include "interpreter/prompt/words.h"

enum { HISTORY_LENGTH = 1000 };

/* Reads the newest HISTORY_LENGTH lines into the empty `lines`, oldest first. */
void history_read(WordList *lines);

void history_append(const char *line);

#endif
