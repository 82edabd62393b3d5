/* Writing tokens out again: as LIST does, or as tightly as the scanner allows. */
#ifndef TRANSLATOR_NMH_SYNTAX_LISTING_H
#define TRANSLATOR_NMH_SYNTAX_LISTING_H

#include "translator/nmh/syntax/tokens.h"

/* From the longest to the shortest. All scan to the same tokens. */
typedef enum NmhStyle {
    NMH_STYLE_SPACED,      /* 10 IF A = 1 PRINT B ( 2 ) : END */
    NMH_STYLE_COMPACT,     /* 10 IF A = 1 PRINT B(2) : END */
    NMH_STYLE_SQUEEZED,    /* 10 IF A=1 PRINT B(2):END */
    NMH_STYLE_TIGHT,       /* 10IF A=1PRINT B(2):END */
    NMH_STYLE_ABBREVIATED, /* 10IF A=1PR B(2):EN, where the version has abbreviations */
    NMH_STYLE_SHORTEST     /* the same, and the only one that does not spare a remark's words */
} NmhStyle;

/* The style of LIST and SAVE. */
NmhStyle nmh_listing_style(Dialect dialect);

/* Appends the line, with its number. */
void nmh_write_tokens(const NmhTokens *tokens, NmhStyle style, Buffer *output);

/* Appends the name of a variable: A, C5 or 0$. */
void nmh_write_variable(NmhType type, int32_t cell, Buffer *output);

#endif
