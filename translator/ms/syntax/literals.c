/* Numbers, strings, and the items of DATA. */
#include "translator/ms/syntax/build.h"
#include "translator/ms/syntax/text.h"
#include "translator/ms/syntax/tokens.h"

#include <errno.h>

int ms_decimal_token(MsParser *parser, Span span, MS_YYSTYPE *value) {
    char *digits = ARENA_ARRAY(parser->arena, char, span.last - span.first + 1);
    for (int32_t at = span.first; at < span.last && !ms_is_suffix(parser->text.bytes[at]); at++) {
        const char byte = ms_capital(parser->text.bytes[at]);
        digits[at - span.first] = (char)(byte == 'D' ? 'E' : byte);
    }
    char *end = NULL;
    errno = 0;
    const int64_t integer = strtoll(digits, &end, 10);
    if (errno == 0 && *end == '\0') {
        value->MS_TOKEN_INTEGER = ms_build_integer(parser, span, integer);
        return MS_TOKEN_INTEGER;
    }
    value->MS_TOKEN_LITERAL = ms_build_expression(parser, MS_EXPRESSION_FLOAT, span);
    value->MS_TOKEN_LITERAL->real = strtod(digits, NULL);
    return MS_TOKEN_LITERAL;
}

int ms_radix_token(MsParser *parser, Span span, int bits_per_digit, MS_YYSTYPE *value) {
    uint64_t bits = 0;
    for (int32_t at = span.first + 2; at < span.last; at++) {
        const char digit = ms_capital(parser->text.bytes[at]);
        if (bits >> (64 - bits_per_digit) != 0)
            return ms_invalid_token(parser, span, "this number does not fit in 64 bits");
        bits = bits << bits_per_digit |
               (uint64_t)(ms_is_digit(digit) ? digit - '0' : digit - 'A' + 10);
    }
    int64_t integer = 0;
    memcpy(&integer, &bits, sizeof integer);
    value->MS_TOKEN_LITERAL = ms_build_integer(parser, span, integer);
    return MS_TOKEN_LITERAL;
}

/* The end of the line closes a string that is left open. */
static RtText unquoted(const MsParser *parser, Span span) {
    const bool closed = span.last - span.first > 1 && parser->text.bytes[span.last - 1] == '"';
    return ms_parser_text(parser, (Span){span.first + 1, span.last - closed});
}

int ms_string_token(MsParser *parser, Span span, MS_YYSTYPE *value) {
    value->MS_TOKEN_STRING = ms_build_string(parser, span, unquoted(parser, span));
    return MS_TOKEN_STRING;
}

/* ---- DATA ---- */

/* An item of MMBasic is an expression. One of bwBASIC is raw text, even an apostrophe. */
static int32_t item_end(const MsParser *parser, int32_t first) {
    const RtText text = parser->text;
    const bool expression = parser->dialect == DIALECT_MMBASIC;
    bool remarks = expression;
    int32_t at = first;
    while (at < text.length) {
        const char byte = text.bytes[at];
        if (byte == ',' || byte == ':' || (byte == '\'' && remarks))
            break;
        if (byte == '"' && (expression || at == first)) {
            at = ms_skip_string(text, at);
            remarks = true;
        } else if (byte == '(' && expression && ms_skip_brackets(text, at) != MS_NO_MATCH) {
            at = ms_skip_brackets(text, at);
        } else {
            at++;
        }
    }
    return at;
}

/* The item as a FLOAT, if it is no more than a number with its sign. */
static MsExpression *plain_number(MsParser *parser, const MsExpression *item, Span span) {
    const bool has_sign = item->kind == MS_EXPRESSION_UNARY && item->operation != MS_OPERATOR_NOT;
    const MsExpression *digits = has_sign ? item->operands.items[0] : item;
    if (digits->kind != MS_EXPRESSION_INTEGER && digits->kind != MS_EXPRESSION_FLOAT)
        return NULL;
    MsExpression *number = ms_build_expression(parser, MS_EXPRESSION_FLOAT, span);
    number->real = digits->kind == MS_EXPRESSION_FLOAT ? digits->real : (double)digits->integer;
    if (has_sign && item->operation == MS_OPERATOR_NEGATE)
        number->real = 0 - number->real;
    return number;
}

static MsExpression *item_value(MsParser *parser, Span span) {
    if (span.first == span.last)
        return ms_build_expression(parser, MS_EXPRESSION_FLOAT, span);
    MsParser item = {.dialect = parser->dialect,
                     .arena = parser->arena,
                     .text = rt_text(parser->text.bytes, span.last),
                     .position = span.first};
    if (!ms_parser_read_expression(&item))
        return NULL;
    return parser->dialect == DIALECT_MMBASIC ? item.expression
                                              : plain_number(parser, item.expression, span);
}

static MsDatum read_item(MsParser *parser) {
    const RtText text = parser->text;
    Span span = {ms_skip_blanks(text, parser->position), 0};
    span.last = parser->position = item_end(parser, span.first);
    const bool quoted = ms_peek(text, span.first) == '"';
    if (quoted && ms_skip_blanks(text, ms_skip_string(text, span.first)) >= span.last) {
        span.last = ms_skip_string(text, span.first);
        return (MsDatum){span, unquoted(parser, span), true, NULL};
    }
    while (span.last > span.first && ms_skip_blanks(text, span.last - 1) >= span.last)
        span.last--;
    return (MsDatum){span, ms_parser_text(parser, span), false, item_value(parser, span)};
}

MsData ms_parser_read_data(MsParser *parser) {
    MsData data = {0};
    for (;;) {
        const MsDatum item = read_item(parser);
        MS_APPEND(parser, data, item);
        if (ms_peek(parser->text, parser->position) != ',')
            return data;
        parser->position++;
    }
}
