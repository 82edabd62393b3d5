/* Flat lists of what a line holds. */
#include "translator/ms/syntax/walk.h"

static void add_statements(MsStatementList *list, MsStatements statements) {
    VECTOR_EACH (MsStatement *, statement, statements) {
        VECTOR_PUSH(*list, *statement);
        add_statements(list, (*statement)->then_part);
        add_statements(list, (*statement)->else_part);
    }
}

MsStatementList ms_statements_of(const MsLine *line) {
    MsStatementList list = {0};
    add_statements(&list, line->statements);
    return list;
}

static void add_expression(MsExpressionList *list, const MsExpression *expression) {
    if (expression == NULL)
        return;
    VECTOR_PUSH(*list, expression);
    VECTOR_EACH (MsExpression *, operand, expression->operands)
        add_expression(list, *operand);
}

static void add_expressions(MsExpressionList *list, MsExpressions expressions) {
    VECTOR_EACH (MsExpression *, expression, expressions)
        add_expression(list, *expression);
}

static void add_parts(MsExpressionList *list, const MsStatement *statement) {
    add_expression(list, statement->file);
    add_expression(list, statement->subject);
    add_expression(list, statement->value);
    add_expressions(list, statement->arguments);
    VECTOR_EACH (const MsPrintItem, item, statement->items)
        add_expression(list, item->value);
    VECTOR_EACH (const MsPrintItem, field, statement->fields)
        add_expression(list, field->value);
    VECTOR_EACH (const MsCaseTest, test, statement->tests) {
        add_expression(list, test->value);
        add_expression(list, test->upper);
    }
    VECTOR_EACH (const MsDeclaration, declaration, statement->declarations) {
        add_expressions(list, declaration->bounds);
        add_expression(list, declaration->length);
        add_expressions(list, declaration->values);
    }
}

MsExpressionList ms_expressions_of(const MsLine *line) {
    MsExpressionList list = {0};
    MsStatementList statements = ms_statements_of(line);
    VECTOR_EACH (const MsStatement *, statement, statements)
        add_parts(&list, *statement);
    VECTOR_FREE(statements);
    return list;
}

const MsStatement *ms_first_faulty(const MsLine *line) {
    const MsStatement *faulty = NULL;
    MsStatementList statements = ms_statements_of(line);
    VECTOR_EACH (const MsStatement *, statement, statements)
        if (faulty == NULL && (*statement)->kind == MS_STATEMENT_FAULTY)
            faulty = *statement;
    VECTOR_FREE(statements);
    return faulty;
}

bool ms_names_targets(const MsStatement *statement) {
    const MsStatementKind kind = statement->kind;
    if (kind == MS_STATEMENT_COMMAND)
        return statement->command == MS_COMMAND_RESTORE ||
               statement->command == MS_COMMAND_ON_ERROR_GOSUB;
    return kind == MS_STATEMENT_GOTO || kind == MS_STATEMENT_GOSUB ||
           kind == MS_STATEMENT_ON_GOTO || kind == MS_STATEMENT_ON_GOSUB;
}
