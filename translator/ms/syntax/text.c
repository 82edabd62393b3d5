/* Looking ahead in a line, without making tokens. */
#include "translator/ms/syntax/text.h"

static bool continues_name(char byte) {
    return ms_starts_name(byte) || ms_is_digit(byte) || byte == '.';
}

int32_t ms_skip_blanks(RtText text, int32_t position) {
    while (ms_peek(text, position) == ' ' || ms_peek(text, position) == '\t')
        position++;
    return position;
}

int32_t ms_skip_name(RtText text, int32_t position) {
    while (continues_name(ms_peek(text, position)))
        position++;
    return position;
}

int32_t ms_skip_string(RtText text, int32_t position) {
    for (position++; position < text.length; position++)
        if (text.bytes[position] == '"')
            return position + 1;
    return position;
}

int32_t ms_skip_brackets(RtText text, int32_t position) {
    int32_t depth = 0;
    while (position < text.length) {
        const char byte = text.bytes[position];
        position = byte == '"' ? ms_skip_string(text, position) : position + 1;
        if (byte == '(')
            depth++;
        else if (byte == ')' && --depth == 0)
            return position;
    }
    return MS_NO_MATCH;
}

/* A hash sign may follow a keyword, as in PRINT#1. */
static bool splits_a_word(RtText text, int32_t position) {
    const char next = ms_peek(text, position);
    return ms_starts_name(text.bytes[position - 1]) &&
           (continues_name(next) || (ms_is_suffix(next) && next != '#'));
}

int32_t ms_match(RtText text, int32_t position, const char *phrase, bool crowded) {
    for (; *phrase != '\0'; phrase++) {
        if (*phrase != ' ') {
            if (ms_capital(ms_peek(text, position++)) != *phrase)
                return MS_NO_MATCH;
        } else if (!crowded && splits_a_word(text, position)) {
            return MS_NO_MATCH;
        } else {
            position = ms_skip_blanks(text, position);
        }
    }
    return !crowded && splits_a_word(text, position) ? MS_NO_MATCH : position;
}

bool ms_at_line_end(RtText text, int32_t position) {
    position = ms_skip_blanks(text, position);
    return position == text.length || text.bytes[position] == '\'';
}

bool ms_at_statement_end(RtText text, int32_t position) {
    position = ms_skip_blanks(text, position);
    return ms_at_line_end(text, position) || text.bytes[position] == ':' ||
           ms_match(text, position, "ELSE", false) != MS_NO_MATCH;
}
