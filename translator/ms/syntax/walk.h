/* Going through the statements and expressions of a line, however they are nested. */
#ifndef TRANSLATOR_MS_SYNTAX_WALK_H
#define TRANSLATOR_MS_SYNTAX_WALK_H

#include "translator/ms/syntax/tree.h"

typedef VECTOR(const MsStatement *) MsStatementList;
typedef VECTOR(const MsExpression *) MsExpressionList;

/* Each returns a new list, in which a whole comes before its parts. The caller frees it. */
MsStatementList ms_statements_of(const MsLine *line);
MsExpressionList ms_expressions_of(const MsLine *line);

/* The line's first FAULTY statement, or NULL. */
const MsStatement *ms_first_faulty(const MsLine *line);

/* Are the statement's subject and arguments line numbers or labels? */
bool ms_names_targets(const MsStatement *statement);

#endif
