/* The text after REM. The manuals allow a string there, or statements that are switched off, and
 * those are listed as BASIC. Anything else is prose, and is listed as typed even if it scans. */
#ifndef TRANSLATOR_NMH_SYNTAX_REMARKS_H
#define TRANSLATOR_NMH_SYNTAX_REMARKS_H

#include "translator/nmh/syntax/tokens.h"

/* All that follows the REM at `place` as one token, less the blanks at its end and the first. */
NmhToken nmh_remark_after(const NmhTokens *tokens, int32_t place);

/* The place of the first token of prose, or the number of tokens if there is none. */
int32_t nmh_find_prose(const NmhTokens *tokens);

#endif
