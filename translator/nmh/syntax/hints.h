/* Explaining text that does not scan. Most of it is a typing slip or a habit from another BASIC. */
#ifndef TRANSLATOR_NMH_SYNTAX_HINTS_H
#define TRANSLATOR_NMH_SYNTAX_HINTS_H

#include "translator/nmh/syntax/complaint.h"

/* Complains of a run of letters, perhaps with a dollar sign, that is no keyword. */
void nmh_explain_word(RtText word, NmhSpan span, NmhComplaint *complaint);

/* Complains of a character, of one byte or several, that begins no token. */
void nmh_explain_character(RtText character, NmhSpan span, NmhComplaint *complaint);

/* Does this line have a double quote, or THEN or its like, outside literals and remarks? */
bool nmh_looks_foreign(RtText line);

#endif
