/* What the grammar's actions call to build the tree, with the checks that no rule makes. */
#include "translator/ms/syntax/build.h"

#include "translator/ms/syntax/faults.h"
#include "translator/ms/syntax/text.h"

#include <inttypes.h>

/* ---- Lists ---- */

void *ms_make_room(Arena *arena, void *items, int32_t count, int32_t *capacity, size_t size) {
    if (count < *capacity)
        return items;
    *capacity = *capacity * 2 + 2;
    void *larger = arena_allocate(arena, (size_t)*capacity * size);
    return count > 0 ? memcpy(larger, items, (size_t)count * size) : larger;
}

MsExpressions ms_build_list(MsParser *parser, MsExpression *first, MsExpression *second,
                            MsExpression *third) {
    MsExpression *const all[] = {first, second, third};
    MsExpressions list = {0};
    for (int32_t index = 0; index < 3; index++)
        if (all[index] != NULL)
            MS_APPEND(parser, list, all[index]);
    return list;
}

MsExpressions ms_build_join(MsParser *parser, MsExpressions front, MsExpressions back) {
    VECTOR_EACH (MsExpression *, item, back)
        MS_APPEND(parser, front, *item);
    return front;
}

static bool refuse(MsParser *parser, Span span, const char *message) {
    ms_parser_fault(parser, (MsFault){span, message, NULL});
    return false;
}

static bool check_count(MsParser *parser, const MsKeyword *word, Span span, MsExpressions given) {
    if (given.count >= word->fewest && given.count <= word->most)
        return true;
    const bool few = given.count < word->fewest;
    const int32_t limit = few ? word->fewest : word->most;
    if (!few)
        span = (Span){given.items[limit]->span.first, VECTOR_LAST(given)->span.last};
    if (word->value == MS_COMMAND_DELETE && word->role == MS_ROLE_COMMAND)
        return refuse(parser, span, "DELETE takes a line, or a range such as 10-50");
    if (limit == 0)
        return refuse(parser, span,
                      arena_format(parser->arena, "%s takes no argument", word->spelling));
    const char *bound = few ? "at least " : "at most ";
    return refuse(parser, span,
                  arena_format(parser->arena, "%s takes %s%" PRId32 " argument%s, not %" PRId32,
                               word->spelling, word->fewest == word->most ? "" : bound, limit,
                               limit == 1 ? "" : "s", given.count));
}

/* ---- Expressions ---- */

MsExpression *ms_build_expression(MsParser *parser, MsExpressionKind kind, Span span) {
    MsExpression *expression = ARENA_NEW(parser->arena, MsExpression);
    expression->kind = kind;
    expression->span = span;
    return expression;
}

MsExpression *ms_build_integer(MsParser *parser, Span span, int64_t integer) {
    MsExpression *expression = ms_build_expression(parser, MS_EXPRESSION_INTEGER, span);
    expression->integer = integer;
    return expression;
}

MsExpression *ms_build_string(MsParser *parser, Span span, RtText text) {
    MsExpression *expression = ms_build_expression(parser, MS_EXPRESSION_STRING, span);
    expression->text = arena_text(parser->arena, text);
    return expression;
}

MsExpression *ms_build_name(MsParser *parser, MsName name) {
    MsExpression *expression = ms_build_expression(parser, MS_EXPRESSION_NAME, name.span);
    expression->name = name;
    return expression;
}

MsExpression *ms_build_parent(MsParser *parser, MsExpressionKind kind, Span span,
                              MsExpressions operands) {
    MsExpression *parent = ms_build_expression(parser, kind, span);
    parent->operands = operands;
    VECTOR_EACH (MsExpression *, operand, operands)
        if ((*operand)->depth >= parent->depth)
            parent->depth = (*operand)->depth + 1;
    if (parent->depth <= MS_DEEPEST_NESTING)
        return parent;
    refuse(parser, span,
           arena_format(parser->arena, "this expression is more than %d operations deep",
                        MS_DEEPEST_NESTING));
    return NULL;
}

MsExpression *ms_build_group(MsParser *parser, Span span, MsExpression *inner) {
    return ms_build_parent(parser, MS_EXPRESSION_GROUP, span,
                           ms_build_list(parser, inner, NULL, NULL));
}

MsExpression *ms_build_apply(MsParser *parser, MsName name, Span span, MsExpressions operands) {
    MsExpression *expression = ms_build_parent(parser, MS_EXPRESSION_APPLY, span, operands);
    if (expression != NULL)
        expression->name = name;
    return expression;
}

MsExpression *ms_build_function(MsParser *parser, const MsKeyword *word, Span span,
                                MsExpressions operands) {
    if (!check_count(parser, word, span, operands))
        return NULL;
    MsExpression *expression = ms_build_parent(parser, MS_EXPRESSION_FUNCTION, span, operands);
    if (expression != NULL)
        expression->function = (MsFunction)word->value;
    return expression;
}

MsChain ms_build_link(MsParser *parser, MsChain chain, MsLink link) {
    MS_APPEND(parser, chain, link);
    return chain;
}

/* ---- Statements ---- */

MsStatement *ms_build_statement(MsParser *parser, MsStatement statement) {
    MsStatement *copy = ARENA_NEW(parser->arena, MsStatement);
    *copy = statement;
    return copy;
}

MsStatements ms_build_sequence(MsParser *parser, MsStatements list, MsStatement *statement,
                               Span span) {
    if (statement->kind != MS_STATEMENT_FAULTY)
        statement->span = span;
    if (statement->kind != MS_STATEMENT_NEXT || statement->arguments.count == 0) {
        MS_APPEND(parser, list, statement);
        return list;
    }
    VECTOR_EACH (MsExpression *, counter, statement->arguments) {
        const MsStatement next = {.kind = MS_STATEMENT_NEXT, .span = span, .subject = *counter};
        MS_APPEND(parser, list, ms_build_statement(parser, next));
    }
    return list;
}

MsStatement *ms_build_call(MsParser *parser, MsName name, MsExpressions arguments) {
    return ms_build_statement(parser, (MsStatement){.kind = MS_STATEMENT_CALL,
                                                    .subject = ms_build_name(parser, name),
                                                    .arguments = arguments});
}

static bool check_declaration(MsParser *parser, MsTypeWord type, const MsDeclaration *declaration) {
    const Span span = declaration->name.span;
    if (type != MS_AS_NOTHING && declaration->type != MS_AS_NOTHING && type != declaration->type)
        return refuse(parser, span, "this name is given two different types");
    if (parser->dialect == DIALECT_BWBASIC && declaration->values.count > 0)
        return refuse(parser, span, "in bwBASIC, DIM cannot give a value");
    if (!declaration->is_array && declaration->values.count > 1)
        return refuse(parser, span, "only an array can be given a list of values");
    return true;
}

MsStatement *ms_build_dim(MsParser *parser, MsStatementKind kind, MsTypeWord type,
                          MsDeclarations declarations) {
    VECTOR_EACH (MsDeclaration, declaration, declarations) {
        if (!check_declaration(parser, type, declaration))
            return NULL;
        if (type != MS_AS_NOTHING)
            declaration->type = type;
    }
    return ms_build_statement(parser, (MsStatement){.kind = kind, .declarations = declarations});
}

void ms_build_first_value(MsParser *parser, MsDeclaration *declaration, MsExpression *value) {
    declaration->values = ms_build_list(parser, value, NULL, NULL);
}

MsStatement *ms_build_def(MsParser *parser, MsName name, MsDeclarations parameters,
                          MsExpression *value) {
    if (parser->dialect == DIALECT_MMBASIC) {
        refuse(parser, value->span, "a function gets its value in its body, before END FUNCTION");
        return NULL;
    }
    return ms_build_statement(parser, (MsStatement){.kind = MS_STATEMENT_DEF,
                                                    .procedure = {.name = name},
                                                    .declarations = parameters,
                                                    .value = value});
}

/* bwBASIC needs no hash sign before the file's number. */
MsStatement *ms_build_line_input(MsParser *parser, MsExpression *file, MsExpression *prompt,
                                 MsExpression *variable) {
    const bool numbered = parser->dialect == DIALECT_BWBASIC && file == NULL && prompt != NULL &&
                          (prompt->kind == MS_EXPRESSION_INTEGER ||
                           (prompt->kind == MS_EXPRESSION_NAME && prompt->name.suffix != '$'));
    return ms_build_statement(
        parser, (MsStatement){.kind = MS_STATEMENT_LINE_INPUT,
                              .file = numbered ? prompt : file,
                              .value = numbered ? NULL : prompt,
                              .arguments = ms_build_list(parser, variable, NULL, NULL)});
}

MsPrintItems ms_build_separator(MsParser *parser, MsPrintItems items, MsSeparator separator) {
    if (items.count > 0 && VECTOR_LAST(items).separator == MS_SEPARATOR_NONE)
        VECTOR_LAST(items).separator = separator;
    else
        MS_APPEND(parser, items, (MsPrintItem){NULL, separator});
    return items;
}

/* ---- Commands ---- */

MsStatement *ms_build_command(MsParser *parser, const MsKeyword *word, Span span,
                              MsExpressions arguments) {
    if (!check_count(parser, word, span, arguments))
        return NULL;
    return ms_build_statement(parser, (MsStatement){.kind = MS_STATEMENT_COMMAND,
                                                    .command = (MsCommand)word->value,
                                                    .arguments = arguments});
}

static bool is_letter(const MsName *name) {
    return name->folded[1] == '\0' && name->folded[0] != '_' && name->suffix == 0;
}

MsStatement *ms_build_letters(MsParser *parser, const MsKeyword *word, Span span,
                              MsExpressions ends) {
    char letters['Z' - 'A' + 1];
    int32_t count = 0;
    for (int32_t index = 0; index < ends.count; index += 2) {
        const MsName *first = &ends.items[index]->name;
        const MsName *last = &ends.items[index + 1]->name;
        if (!is_letter(first) || !is_letter(last) || first->folded[0] > last->folded[0]) {
            refuse(parser, (Span){first->span.first, last->span.last},
                   "expected a letter, or a range of them such as I-N");
            return NULL;
        }
        for (char letter = first->folded[0]; letter <= last->folded[0]; letter++)
            if (memchr(letters, letter, (size_t)count) == NULL)
                letters[count++] = letter;
    }
    MsExpression *all = ms_build_string(parser, span, rt_text(letters, count));
    return ms_build_command(parser, word, span, ms_build_list(parser, all, NULL, NULL));
}

MsStatement *ms_build_environ(MsParser *parser, const MsKeyword *word, Span span,
                              MsExpression *setting) {
    const bool split =
        setting->kind == MS_EXPRESSION_BINARY && setting->operation == MS_OPERATOR_EQUAL;
    return ms_build_command(parser, word, span,
                            split ? setting->operands : ms_build_list(parser, setting, NULL, NULL));
}

static bool is_word(const MsExpression *expression, const char *word) {
    return expression->kind == MS_EXPRESSION_NAME && expression->name.suffix == 0 &&
           strcmp(expression->name.folded, word) == 0;
}

MsStatement *ms_build_load(MsParser *parser, const MsKeyword *word, Span span,
                           MsExpressions arguments) {
    if (arguments.count == 2) {
        if (!is_word(arguments.items[1], "R")) {
            refuse(parser, arguments.items[1]->span, "only R can follow the name of the file");
            return NULL;
        }
        arguments.items[1] = ms_build_integer(parser, arguments.items[1]->span, 1);
    }
    return ms_build_command(parser, word, span, arguments);
}

MsStatement *ms_build_chain(MsParser *parser, const MsKeyword *word, Span span,
                            MsExpressions arguments) {
    const bool all = arguments.count > 1 && is_word(VECTOR_LAST(arguments), "ALL");
    arguments.count -= all;
    if (arguments.count < 1 || arguments.count > 2 ||
        arguments.items[0]->kind == MS_EXPRESSION_OMITTED) {
        refuse(parser, span, "CHAIN takes a file, then perhaps a line, then perhaps ALL");
        return NULL;
    }
    if (arguments.count == 1)
        MS_APPEND(parser, arguments, ms_build_expression(parser, MS_EXPRESSION_OMITTED, span));
    MS_APPEND(parser, arguments, ms_build_integer(parser, span, all));
    return ms_build_command(parser, word, span, arguments);
}

MsStatement *ms_build_open(MsParser *parser, const MsKeyword *word, Span span, MsExpression *path,
                           int mode, MsExpression *file, MsExpression *record_length) {
    if (mode == 0 && parser->dialect == DIALECT_MMBASIC) {
        refuse(parser, span, "OPEN without FOR opens a serial port, and MMBasic for DOS has none");
        return NULL;
    }
    const char letter = (char)(mode != 0 ? mode : 'R');
    MsExpressions arguments =
        ms_build_list(parser, ms_build_string(parser, span, rt_text(&letter, 1)), file, path);
    if (record_length != NULL)
        MS_APPEND(parser, arguments, record_length);
    return ms_build_command(parser, word, span, arguments);
}
