/* The text that LIST, CMDS and FNCS show. */
#ifndef TRANSLATOR_MS_SYNTAX_LISTING_H
#define TRANSLATOR_MS_SYNTAX_LISTING_H

#include "translator/ms/syntax/words.h"
#include "translator/support/buffer.h"

/* Appends the keywords whose case LIST changes, as the runtime's ms_list() takes them. */
void ms_list_keywords(Dialect dialect, Buffer *out);

/* Appends the dialect's commands or functions in the order of the alphabet, each on a line. */
void ms_list_words(Dialect dialect, MsUse use, Buffer *out);

#endif
