/* Building and checking trees. A line lives in one block, whose size its tokens tell in advance, so
 * that a large program costs little more than its nodes. */
#include "translator/nmh/syntax/builder.h"

#include <string.h>

/* ---- The line ---- */

NmhBuilder nmh_start_line(const NmhTokens *tokens, RtText listed, NmhComplaint *complaint) {
    size_t statements = 1;
    size_t nodes = 0;
    size_t bytes = (size_t)tokens->text.length + (size_t)listed.length + 2;
    for (int32_t at = 0; at < tokens->list.count; at++) {
        const NmhToken *token = &tokens->list.items[at];
        const NmhRole role = nmh_role(token->kind);
        if (token->kind == NMH_TOKEN_REM)
            break;
        statements += token->kind == NMH_TOKEN_COLON || token->kind == NMH_TOKEN_IF;
        nodes += token->kind == NMH_TOKEN_COMMA ||
                 (role != NMH_ROLE_COMMAND && role != NMH_ROLE_PUNCTUATION);
        if (token->kind == NMH_TOKEN_LITERAL)
            bytes += (size_t)nmh_token_text(tokens, token).length;
    }
    NmhLine *line = memory_allocate(1, sizeof(NmhLine) + statements * sizeof(NmhStatement) +
                                           nodes * sizeof(NmhExpression) + bytes);
    NmhBuilder builder = {.tokens = tokens, .complaint = complaint, .line = line};
    line->statements = (NmhStatement *)(line + 1);
    builder.nodes = (NmhExpression *)(line->statements + statements);

    char *text = (char *)(builder.nodes + nodes);
    line->text = rt_text(text, tokens->text.length);
    if (tokens->text.length > 0)
        memcpy(text, tokens->text.bytes, (size_t)tokens->text.length);
    text += tokens->text.length + 1;
    line->listed = rt_text(memcpy(text, listed.bytes, (size_t)listed.length), listed.length);
    line->literals = builder.literals = text + listed.length + 1;

    line->number = tokens->number;
    line->memory = nmh_tokens_memory(tokens);
    line->bare = tokens->list.count == 0;
    return builder;
}

/* ---- Lists ---- */

NmhList nmh_list_of(NmhExpression *only) {
    return (NmhList){only, only};
}

NmhList nmh_append(NmhList list, NmhExpression *last) {
    list.last->next = last;
    return (NmhList){list.first, last};
}

NmhExpression *nmh_link(NmhExpression *first, NmhExpression *rest) {
    first->next = rest;
    return first;
}

/* ---- Types ---- */

static void expect_type(NmhBuilder *builder, const NmhExpression *expression, NmhType type) {
    if (expression->type == type)
        return;
    if (type == NMH_TYPE_NUMBER) {
        nmh_complain(builder->complaint, NMH_SYN, expression->span,
                     "expected a number, but this is a string");
        nmh_suggest(builder->complaint, "VAL(, ASC( and LEN( make a number from a string");
    } else {
        nmh_complain(builder->complaint, NMH_SYN, expression->span,
                     "expected a string, but this is a number");
        nmh_suggest(builder->complaint, "STR$( and CHR$( make a string from a number");
    }
}

/* `operands` has a letter for each: n for a number, s for a string, = for the type of the first,
 * and N for a number that may be left out. */
typedef struct Signature {
    const char *operands;
    NmhType result;
    const char *usage; /* of a function */
} Signature;

static const Signature signatures[] = {
    [NMH_EXPRESSION_TAB] = {"", NMH_TYPE_STRING, NULL},
    [NMH_EXPRESSION_NEGATE] = {"n", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_NOT] = {"n", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_ADD] = {"nn", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_SUBTRACT] = {"nn", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_MULTIPLY] = {"nn", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_DIVIDE] = {"nn", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_REMAINDER] = {"nn", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_JOIN] = {"ss", NMH_TYPE_STRING, NULL},
    [NMH_EXPRESSION_EQUAL] = {"==", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_UNEQUAL] = {"==", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_LESS] = {"==", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_GREATER] = {"==", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_LESS_EQUAL] = {"==", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_GREATER_EQUAL] = {"==", NMH_TYPE_NUMBER, NULL},
    [NMH_EXPRESSION_ASC] = {"s", NMH_TYPE_NUMBER, "ASC(string)"},
    [NMH_EXPRESSION_CHR] = {"n", NMH_TYPE_STRING, "CHR$(code)"},
    [NMH_EXPRESSION_CMPS] = {"ss", NMH_TYPE_NUMBER, "CMPS(string, string)"},
    [NMH_EXPRESSION_FRE] = {"n", NMH_TYPE_NUMBER, "FRE(0)"},
    [NMH_EXPRESSION_IOCTL] = {"nn", NMH_TYPE_NUMBER, "IOCTL(unit, service)"},
    [NMH_EXPRESSION_LEN] = {"s", NMH_TYPE_NUMBER, "LEN(string)"},
    [NMH_EXPRESSION_MID] = {"snN", NMH_TYPE_STRING,
                            "MID$(string, position) or MID$(string, position, length)"},
    [NMH_EXPRESSION_PEEK] = {"n", NMH_TYPE_NUMBER, "PEEK(address)"},
    [NMH_EXPRESSION_STR] = {"n", NMH_TYPE_STRING, "STR$(number)"},
    [NMH_EXPRESSION_USR] = {"n", NMH_TYPE_NUMBER, "USR(number)"},
    [NMH_EXPRESSION_VAL] = {"s", NMH_TYPE_NUMBER, "VAL(string)"},
};

static void check_operands(NmhBuilder *builder, const NmhExpression *owner) {
    const Signature *signature = &signatures[owner->kind];
    const char *wanted = signature->operands;
    const NmhExpression *operand = owner->operands;
    for (; operand != NULL && *wanted != '\0'; operand = operand->next, wanted++) {
        const NmhType named = *wanted == 's' ? NMH_TYPE_STRING : NMH_TYPE_NUMBER;
        expect_type(builder, operand, *wanted == '=' ? owner->operands->type : named);
    }
    if (operand != NULL)
        nmh_complain(builder->complaint, NMH_SYN, operand->span, "this is one argument too many");
    else if (*wanted != '\0' && *wanted != 'N')
        nmh_complain(builder->complaint, NMH_SYN, owner->span, "an argument is missing");
    else
        return;
    nmh_suggest(builder->complaint, "write %s", signature->usage);
}

/* ---- Expressions ---- */

static NmhExpression *add_node(NmhBuilder *builder, NmhExpression node) {
    *builder->nodes = node;
    return builder->nodes++;
}

NmhExpression *nmh_build_number(NmhBuilder *builder, int32_t value, NmhSpan span) {
    return add_node(
        builder,
        (NmhExpression){.kind = NMH_EXPRESSION_NUMBER, .value = (int16_t)value, .span = span});
}

NmhExpression *nmh_build_literal(NmhBuilder *builder, NmhSpan span) {
    const int16_t place = builder->literal_bytes;
    const RtText written = rt_text(builder->line->text.bytes + span.first, span.last - span.first);
    const int32_t length = nmh_unquote(written, builder->literals + place + 1);
    builder->literals[place] = (char)length;
    builder->literal_bytes = (int16_t)(place + 1 + length);
    return add_node(builder, (NmhExpression){.kind = NMH_EXPRESSION_LITERAL,
                                             .type = NMH_TYPE_STRING,
                                             .value = place,
                                             .span = span});
}

NmhExpression *nmh_build_variable(NmhBuilder *builder, NmhType type, int16_t cell,
                                  NmhExpression *subscript, NmhSpan span) {
    if (subscript != NULL)
        expect_type(builder, subscript, NMH_TYPE_NUMBER);
    return add_node(builder, (NmhExpression){.kind = NMH_EXPRESSION_VARIABLE,
                                             .type = type,
                                             .value = cell,
                                             .span = span,
                                             .operands = subscript});
}

NmhExpression *nmh_build_group(NmhExpression *inner, NmhSpan span) {
    inner->grouped = true;
    inner->span = span;
    return inner;
}

NmhExpression *nmh_build(NmhBuilder *builder, NmhExpressionKind kind, NmhExpression *operands,
                         NmhSpan span) {
    if (kind == NMH_EXPRESSION_ADD && operands->type == NMH_TYPE_STRING)
        kind = NMH_EXPRESSION_JOIN;
    NmhExpression *node = add_node(builder, (NmhExpression){.kind = kind,
                                                            .type = signatures[kind].result,
                                                            .span = span,
                                                            .operands = operands});
    check_operands(builder, node);
    return node;
}

/* ---- Statements ---- */

static void check_comparison(NmhBuilder *builder, const NmhExpression *comparison, bool in_if) {
    NmhComplaint *complaint = builder->complaint;
    const Dialect dialect = builder->tokens->dialect;
    if (comparison->operands->type == NMH_TYPE_NUMBER) {
        if (!in_if && !nmh_require(complaint, dialect, NMH_FEATURE_COMPARISON_VALUES,
                                   comparison->span, "a comparison outside IF"))
            nmh_suggest(complaint, "write LET X = 0 : IF A < B LET X = -1");
    } else if (!nmh_require(complaint, dialect, NMH_FEATURE_STRING_COMPARISONS, comparison->span,
                            "comparing strings with an operator")) {
        nmh_suggest(complaint, "compare CMPS(A$, B$) with 0");
    } else if (!in_if) {
        nmh_complain(complaint, NMH_SYN, comparison->span,
                     "strings can be compared only in the conditions of an IF");
        nmh_suggest(complaint, "write LET X = 0 : IF A$ < B$ LET X = -1");
    }
}

static void check_comparisons(NmhBuilder *builder, const NmhExpression *list, bool in_if) {
    for (; list != NULL; list = list->next) {
        if (nmh_is_comparison(list))
            check_comparison(builder, list, in_if);
        check_comparisons(builder, list->operands, in_if);
    }
}

static void check_statement(NmhBuilder *builder, const NmhStatement *statement) {
    const NmhStatementKind kind = statement->kind;
    const bool takes_strings = kind == NMH_STATEMENT_DATA || kind == NMH_STATEMENT_INPUT ||
                               kind == NMH_STATEMENT_PRINT || kind == NMH_STATEMENT_READ;
    NMH_EACH_OPERAND (operand, statement) {
        if (kind == NMH_STATEMENT_LET) {
            expect_type(builder, operand, statement->operands->type);
        } else if (kind == NMH_STATEMENT_DIM && operand->type == NMH_TYPE_STRING) {
            nmh_complain(builder->complaint, NMH_SYN, operand->span,
                         "strings cannot be dimensioned");
            nmh_suggest(builder->complaint, "they form a row of 36 as they are: A$(1) is B$");
        } else if (!takes_strings) {
            expect_type(builder, operand, NMH_TYPE_NUMBER);
        }
    }
    check_comparisons(builder, statement->operands, kind == NMH_STATEMENT_IF);
}

void nmh_add_statement(NmhBuilder *builder, NmhStatement statement, NmhSpan span) {
    check_statement(builder, &statement);
    if (builder->complaint->count > builder->settled)
        statement = (NmhStatement){.kind = NMH_STATEMENT_FAULTY};
    builder->settled = builder->complaint->count;
    statement.span = span;
    builder->line->statements[builder->line->statement_count++] = statement;
}
