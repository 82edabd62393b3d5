/* What a run of letters means: a keyword, a short form of one, or a mistake to be explained. */
#ifndef TRANSLATOR_NMH_SYNTAX_WORDS_H
#define TRANSLATOR_NMH_SYNTAX_WORDS_H

#include "translator/nmh/syntax/tokens.h"

/* Finds the function whose name, with its parenthesis, is `word` in any case. */
bool nmh_find_function(RtText word, NmhTokenKind *kind);

/* Finds the keyword that `word`, at `span`, stands for in `dialect`, or complains. */
bool nmh_find_keyword(RtText word, NmhSpan span, Dialect dialect, NmhTokenKind *kind,
                      NmhComplaint *complaint);

/* How many letters of a command are enough to tell it from the others. */
int32_t nmh_abbreviated_length(NmhTokenKind command);

#endif
