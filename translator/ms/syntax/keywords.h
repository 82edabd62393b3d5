/* The table of every keyword of both dialects. */
#ifndef TRANSLATOR_MS_SYNTAX_KEYWORDS_H
#define TRANSLATOR_MS_SYNTAX_KEYWORDS_H

#include "translator/ms/syntax/words.h"

typedef enum MsDialects { MS_IN_MM = 1, MS_IN_BW = 2, MS_IN_BOTH = 3 } MsDialects;

/* Where a word is a keyword. Anywhere else it is a name, unless it is reserved. */
typedef enum MsRole {
    MS_ROLE_STATEMENT, /* first in a statement; reserved */
    MS_ROLE_COMMAND,   /* first in a statement that does not assign to it */
    MS_ROLE_FUNCTION,  /* before a bracket, or anywhere if it needs no argument */
    MS_ROLE_PREFIX,    /* where an operand can start; reserved */
    MS_ROLE_INFIX,     /* after an operand; reserved */
    MS_ROLE_MARKER,    /* after an operand */
    MS_ROLE_MODIFIER,  /* right after the first word of its statement, or after a separator there */
    MS_ROLE_TYPE       /* after AS, DIM or LOCAL */
} MsRole;

enum { MS_MANY = INT32_MAX };

typedef struct MsKeyword {
    const char *spelling;
    MsDialects dialects;
    MsRole role;
    int token;
    int value;  /* the statement, command, function, operator, type or mode that it stands for */
    int within; /* 0, or the first token of the only statement that has it */
    int32_t fewest, most; /* arguments */
} MsKeyword;

extern const MsKeyword ms_keywords[];
extern const int32_t ms_keyword_count;

static inline bool ms_dialect_in(Dialect dialect, MsDialects dialects) {
    return (dialects & (dialect == DIALECT_MMBASIC ? MS_IN_MM : MS_IN_BW)) != 0;
}

/* Is `keyword` a whole command, or a function, of `dialect`? */
bool ms_keyword_serves(const MsKeyword *keyword, Dialect dialect, MsUse use);

/* Has `dialect` a keyword for `token` in a statement whose first token is `leader`? */
bool ms_statement_has_token(Dialect dialect, int leader, int token);

static inline const char *ms_dialect_title(Dialect dialect) {
    return dialect == DIALECT_MMBASIC ? "MMBasic" : "bwBASIC";
}

#endif
