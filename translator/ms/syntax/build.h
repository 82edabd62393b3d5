/* What the grammar's actions call to build the tree. A function that checks its parts returns NULL
 * if they are wrong, after noting the fault. */
#ifndef TRANSLATOR_MS_SYNTAX_BUILD_H
#define TRANSLATOR_MS_SYNTAX_BUILD_H

#include "translator/ms/syntax/keywords.h"
#include "translator/ms/syntax/parser.h"

/* ---- Lists ---- */

/* A list of those that are not NULL. */
MsExpressions ms_build_list(MsParser *parser, MsExpression *first, MsExpression *second,
                            MsExpression *third);
MsExpressions ms_build_join(MsParser *parser, MsExpressions front, MsExpressions back);

/* ---- Expressions ---- */

MsExpression *ms_build_expression(MsParser *parser, MsExpressionKind kind, Span span);
MsExpression *ms_build_integer(MsParser *parser, Span span, int64_t integer);
MsExpression *ms_build_string(MsParser *parser, Span span, RtText text);
MsExpression *ms_build_name(MsParser *parser, MsName name);
MsExpression *ms_build_parent(MsParser *parser, MsExpressionKind kind, Span span,
                              MsExpressions operands);
MsExpression *ms_build_group(MsParser *parser, Span span, MsExpression *inner);
MsExpression *ms_build_apply(MsParser *parser, MsName name, Span span, MsExpressions operands);
MsExpression *ms_build_function(MsParser *parser, const MsKeyword *word, Span span,
                                MsExpressions operands);

/* An operand or, if that is NULL, an operator. */
typedef struct MsLink {
    MsExpression *operand;
    MsOperator operation;
    Span span;
} MsLink;

/* An expression in the order of its text. */
typedef VECTOR(MsLink) MsChain;

MsChain ms_build_link(MsParser *parser, MsChain chain, MsLink link);
MsExpression *ms_build_operations(MsParser *parser, MsChain chain);

/* ---- Statements ---- */

MsStatement *ms_build_statement(MsParser *parser, MsStatement statement);
MsStatements ms_build_sequence(MsParser *parser, MsStatements list, MsStatement *statement,
                               Span span);
MsStatement *ms_build_call(MsParser *parser, MsName name, MsExpressions arguments);
MsStatement *ms_build_dim(MsParser *parser, MsStatementKind kind, MsTypeWord type,
                          MsDeclarations declarations);
void ms_build_first_value(MsParser *parser, MsDeclaration *declaration, MsExpression *value);
MsStatement *ms_build_def(MsParser *parser, MsName name, MsDeclarations parameters,
                          MsExpression *value);
MsStatement *ms_build_line_input(MsParser *parser, MsExpression *file, MsExpression *prompt,
                                 MsExpression *variable);
MsPrintItems ms_build_separator(MsParser *parser, MsPrintItems items, MsSeparator separator);

/* ---- Commands ---- */

MsStatement *ms_build_command(MsParser *parser, const MsKeyword *word, Span span,
                              MsExpressions arguments);
MsStatement *ms_build_letters(MsParser *parser, const MsKeyword *word, Span span,
                              MsExpressions ends);
MsStatement *ms_build_environ(MsParser *parser, const MsKeyword *word, Span span,
                              MsExpression *setting);
MsStatement *ms_build_load(MsParser *parser, const MsKeyword *word, Span span,
                           MsExpressions arguments);
MsStatement *ms_build_chain(MsParser *parser, const MsKeyword *word, Span span,
                            MsExpressions arguments);
MsStatement *ms_build_open(MsParser *parser, const MsKeyword *word, Span span, MsExpression *path,
                           int mode, MsExpression *file, MsExpression *record_length);

#endif
