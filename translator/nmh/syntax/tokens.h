/* A line as a row of tokens. The original stores nothing else, so the listing, the length limit and
 * the use of memory are all defined on tokens, whether or not they parse. */
#ifndef TRANSLATOR_NMH_SYNTAX_TOKENS_H
#define TRANSLATOR_NMH_SYNTAX_TOKENS_H

#include "translator/nmh/syntax/complaint.h"
#include "translator/nmh/syntax/features.h"

typedef enum NmhTokenKind {
#define TOKEN(name, spelling, role, feature) NMH_TOKEN_##name,
#include "translator/nmh/syntax/tokens.def"
#undef TOKEN
} NmhTokenKind;

enum { NMH_TOKEN_COUNT = NMH_TOKEN_END_OF_LINE + 1 };

typedef enum NmhRole {
    NMH_ROLE_VALUE,
    NMH_ROLE_COMMAND,
    NMH_ROLE_FUNCTION,
    NMH_ROLE_ARITHMETIC,
    NMH_ROLE_LOGIC,
    NMH_ROLE_PUNCTUATION
} NmhRole;

typedef struct NmhTokenFacts {
    const char *spelling; /* as LIST shows it; empty for a value */
    NmhRole role;
    NmhFeature feature;
} NmhTokenFacts;

extern const NmhTokenFacts nmh_token_facts[NMH_TOKEN_COUNT];

typedef struct NmhToken {
    NmhTokenKind kind;
    int16_t value; /* a number itself, or a variable's cell */
    NmhSpan span;
} NmhToken;

typedef struct NmhTokens {
    RtText text;
    Dialect dialect;
    int32_t number;        /* the line's, or NMH_UNNUMBERED */
    VECTOR(NmhToken) list; /* those after the number */
} NmhTokens;

/* Cuts `text`, which must outlast them, into tokens. False, with a complaint, if it does not scan.
 * Either way the caller frees the tokens. */
bool nmh_scan(RtText text, Dialect dialect, NmhTokens *tokens, NmhComplaint *complaint);

/* The tokens of a line whose complaint, if any, has been made already: those before the fault. */
NmhTokens nmh_rescan(RtText text, Dialect dialect);

void nmh_replace_tokens(NmhTokens *tokens, NmhTokenKind old, NmhTokenKind replacement);

void nmh_tokens_free(NmhTokens *tokens);

/* The text of a token as it was written. */
RtText nmh_token_text(const NmhTokens *tokens, const NmhToken *token);

/* The bytes of the budget that a stored line of these tokens uses. */
int32_t nmh_tokens_memory(const NmhTokens *tokens);

/* Copies the bytes that a literal token stands for, unless `bytes` is NULL, and counts them. */
int32_t nmh_unquote(RtText written, char *bytes);

static inline NmhRole nmh_role(NmhTokenKind kind) {
    return nmh_token_facts[kind].role;
}

#endif
