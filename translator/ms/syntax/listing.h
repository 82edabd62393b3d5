/* The text that LIST, CMDS and FNCS show. */
#ifndef TRANSLATOR_MS_SYNTAX_LISTING_H
#define TRANSLATOR_MS_SYNTAX_LISTING_H

#include "translator/ms/syntax/words.h"
#include "translator/support/buffer.h"

#include <nmhbasic/ms/program.h>

/* Appends `line`, with no newline. MMBasic shows its keywords in `letter_case`. */
void ms_list_line(RtText line, Dialect dialect, MsCase letter_case, Buffer *out);

/* Appends the dialect's commands or functions in the order of the alphabet, each on a line. */
void ms_list_words(Dialect dialect, MsUse use, Buffer *out);

#endif
