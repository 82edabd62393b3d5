/* A style is a rule for which neighbours get a blank between them. Whatever the style, two tokens
 * that would scan as one are kept apart. */
#include "translator/nmh/syntax/listing.h"

#include "translator/nmh/syntax/remarks.h"
#include "translator/nmh/syntax/words.h"

#include <ctype.h>

enum { DIGITS = 10, LETTERS = 26 };

NmhStyle nmh_listing_style(Dialect dialect) {
    return nmh_has(dialect, NMH_FEATURE_SPACED_LISTING) ? NMH_STYLE_SPACED : NMH_STYLE_COMPACT;
}

void nmh_write_variable(NmhType type, int32_t cell, Buffer *output) {
    if (type == NMH_TYPE_STRING) {
        buffer_add_byte(output, (char)(cell < LETTERS ? 'A' + cell : '0' + cell - LETTERS));
        buffer_add_byte(output, '$');
        return;
    }
    buffer_add_byte(output, (char)('A' + cell / DIGITS));
    if (cell % DIGITS != 0)
        buffer_add_byte(output, (char)('0' + cell % DIGITS));
}

static void write_number(int32_t number, Buffer *output) {
    if (number >= DIGITS)
        write_number(number / DIGITS, output);
    buffer_add_byte(output, (char)('0' + number % DIGITS));
}

static void write_token(const NmhTokens *tokens, const NmhToken *token, bool abbreviates,
                        Buffer *output) {
    const NmhTokenKind kind = token->kind;
    const char *spelling = nmh_token_facts[kind].spelling;
    if (kind == NMH_TOKEN_NUMBER)
        write_number(token->value, output);
    else if (kind == NMH_TOKEN_VARIABLE)
        nmh_write_variable(NMH_TYPE_NUMBER, token->value, output);
    else if (kind == NMH_TOKEN_STRING_VARIABLE)
        nmh_write_variable(NMH_TYPE_STRING, token->value, output);
    else if (nmh_role(kind) == NMH_ROLE_VALUE)
        buffer_add(output, nmh_token_text(tokens, token));
    else if (abbreviates && nmh_role(kind) == NMH_ROLE_COMMAND &&
             nmh_has(tokens->dialect, NMH_FEATURE_ABBREVIATIONS))
        buffer_add(output, rt_text(spelling, nmh_abbreviated_length(kind)));
    else
        buffer_add_string(output, spelling);
}

/* Would `token`, whose spelling begins with `first`, scan differently straight after `before`,
 * whose spelling ends with `last`? */
static bool would_merge(NmhTokenKind before, char last, NmhTokenKind token, char first) {
    const bool after_letter = isalpha((unsigned char)last);
    if (token == NMH_TOKEN_REMARK)
        return first == '$' || !(ispunct((unsigned char)first) || isdigit((unsigned char)first));
    if (isdigit((unsigned char)first))
        return before == NMH_TOKEN_NUMBER || (before == NMH_TOKEN_VARIABLE && after_letter);
    if (isalpha((unsigned char)first))
        return after_letter;
    return (before == NMH_TOKEN_LITERAL && first == '\'') ||
           (before == NMH_TOKEN_SLASH && first == '/') ||
           (before == NMH_TOKEN_LESS && (first == '=' || first == '>')) ||
           (before == NMH_TOKEN_GREATER && first == '=');
}

static bool ends_operand(NmhTokenKind kind) {
    return nmh_role(kind) == NMH_ROLE_VALUE || kind == NMH_TOKEN_CLOSE;
}

/* In DATA a minus sign belongs to the number after it. */
static bool is_compact_gap(NmhTokenKind before, NmhTokenKind token, bool in_data) {
    if (before == NMH_TOKEN_REM)
        return true;
    if (token == NMH_TOKEN_CLOSE || token == NMH_TOKEN_COMMA || token == NMH_TOKEN_SEMICOLON)
        return false;
    if (before == NMH_TOKEN_OPEN || before == NMH_TOKEN_UNIT ||
        nmh_role(before) == NMH_ROLE_FUNCTION || nmh_role(before) == NMH_ROLE_ARITHMETIC)
        return false;
    if (token == NMH_TOKEN_OPEN)
        return before != NMH_TOKEN_VARIABLE && before != NMH_TOKEN_STRING_VARIABLE;
    return nmh_role(token) != NMH_ROLE_ARITHMETIC || !ends_operand(before) || in_data;
}

static bool is_gap(NmhStyle style, NmhTokenKind before, NmhTokenKind token, bool in_data) {
    switch (style) {
    case NMH_STYLE_SPACED:
        return true;
    case NMH_STYLE_COMPACT:
        return is_compact_gap(before, token, in_data);
    case NMH_STYLE_SQUEEZED:
        return before != NMH_TOKEN_COLON && token != NMH_TOKEN_COLON &&
               (nmh_role(before) == NMH_ROLE_COMMAND || nmh_role(token) == NMH_ROLE_COMMAND ||
                (in_data && ends_operand(before) && token != NMH_TOKEN_COMMA));
    case NMH_STYLE_TIGHT:
    case NMH_STYLE_ABBREVIATED:
    case NMH_STYLE_SHORTEST:
        break;
    }
    return false;
}

void nmh_write_tokens(const NmhTokens *tokens, NmhStyle style, Buffer *output) {
    const size_t start = output->length;
    if (tokens->number != NMH_UNNUMBERED)
        write_number(tokens->number, output);
    NmhTokenKind before = NMH_TOKEN_NUMBER;
    bool in_data = false;
    Buffer spelling = {0};
    bool abbreviates = style >= NMH_STYLE_ABBREVIATED;
    const int32_t prose = style == NMH_STYLE_SHORTEST ? tokens->list.count : nmh_find_prose(tokens);
    for (int32_t at = 0; at <= prose && at < tokens->list.count; at++) {
        const NmhToken token =
            at < prose ? tokens->list.items[at] : nmh_remark_after(tokens, at - 1);
        buffer_truncate(&spelling, 0);
        write_token(tokens, &token, abbreviates, &spelling);
        const bool wanted =
            at == 0 ? style < NMH_STYLE_TIGHT : is_gap(style, before, token.kind, in_data);
        if (output->length > start &&
            (wanted || would_merge(before, output->bytes[output->length - 1], token.kind,
                                   buffer_string(&spelling)[0])))
            buffer_add_byte(output, ' ');
        buffer_add(output, buffer_text(&spelling));
        before = token.kind;
        if (before == NMH_TOKEN_REM)
            abbreviates = style == NMH_STYLE_SHORTEST;
        if (nmh_role(before) == NMH_ROLE_COMMAND)
            in_data = before == NMH_TOKEN_DATA;
    }
    buffer_free(&spelling);
}
