/* What the grammar's actions call: building a line's tree, with its types and version checked.
 *
 * Building never fails. A complaint is noted, and the statement in hand becomes a faulty one. */
#ifndef TRANSLATOR_NMH_SYNTAX_BUILDER_H
#define TRANSLATOR_NMH_SYNTAX_BUILDER_H

#include "translator/nmh/syntax/tokens.h"

typedef struct NmhBuilder {
    const NmhTokens *tokens;
    NmhComplaint *complaint;
    NmhLine *line;
    int32_t taken;        /* how many tokens the parser has had, the end of the line included */
    int32_t settled;      /* how many complaints belong to earlier statements */
    NmhExpression *nodes; /* the line's unused expressions */
    char *literals;       /* the line's literals, and how many of those bytes are used */
    int16_t literal_bytes;
} NmhBuilder;

typedef struct NmhList {
    NmhExpression *first, *last;
} NmhList;

/* Runs the grammar over the builder's tokens. */
void nmh_parse_tokens(NmhBuilder *builder);

/* Makes a builder whose line has no statements yet, but room for all that `tokens` can give. */
NmhBuilder nmh_start_line(const NmhTokens *tokens, RtText listed, NmhComplaint *complaint);

NmhList nmh_list_of(NmhExpression *only);
NmhList nmh_append(NmhList list, NmhExpression *last);

NmhExpression *nmh_build_number(NmhBuilder *builder, int32_t value, NmhSpan span);
NmhExpression *nmh_build_literal(NmhBuilder *builder, NmhSpan span);
NmhExpression *nmh_build_variable(NmhBuilder *builder, NmhType type, int16_t cell,
                                  NmhExpression *subscript, NmhSpan span);
NmhExpression *nmh_build_group(NmhExpression *inner, NmhSpan span);

/* An operator or a function, applied to a list. NMH_EXPRESSION_ADD also joins strings. */
NmhExpression *nmh_build(NmhBuilder *builder, NmhExpressionKind kind, NmhExpression *operands,
                         NmhSpan span);

/* Links two expressions into a list, and returns its first. */
NmhExpression *nmh_link(NmhExpression *first, NmhExpression *rest);

/* Checks a finished statement and appends it to the line. */
void nmh_add_statement(NmhBuilder *builder, NmhStatement statement, NmhSpan span);

#endif
