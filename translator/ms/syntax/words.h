/* The words of MMBasic and bwBASIC, for messages and lists. */
#ifndef TRANSLATOR_MS_SYNTAX_WORDS_H
#define TRANSLATOR_MS_SYNTAX_WORDS_H

#include "translator/ms/syntax/tree.h"
#include "translator/settings.h"

const char *ms_command_spelling(MsCommand command);
const char *ms_function_spelling(MsFunction function);
const char *ms_operator_spelling(MsOperator operation);

typedef enum MsUse { MS_USE_COMMAND, MS_USE_FUNCTION } MsUse;

/* For a name that the program does not define: if another version of the dialect, or its hardware,
 * has it built in, a message that refuses it by name. Otherwise NULL. */
const char *ms_refusal(Dialect dialect, const MsName *name, MsUse use, Arena *arena);

/* The same, for a statement of MMBasic that starts with `phrase`. */
const char *ms_refusal_as_later(const char *phrase, Arena *arena);

/* The built-in word that `name` is probably a slip for, or NULL. */
const char *ms_similar_word(Dialect dialect, const MsName *name, MsUse use);

#endif
