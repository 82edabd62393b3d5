/* Looking ahead in a line, without making tokens. */
#ifndef TRANSLATOR_MS_SYNTAX_TEXT_H
#define TRANSLATOR_MS_SYNTAX_TEXT_H

#include <nmhbasic.h>

enum { MS_NO_MATCH = -1 };

/* The byte at `position`, or 0 past the end. */
static inline char ms_peek(RtText text, int32_t position) {
    return (char)(position < text.length ? text.bytes[position] : 0);
}

static inline char ms_capital(char byte) {
    return (char)(byte >= 'a' && byte <= 'z' ? byte - 'a' + 'A' : byte);
}

static inline bool ms_is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static inline bool ms_starts_name(char byte) {
    return (ms_capital(byte) >= 'A' && ms_capital(byte) <= 'Z') || byte == '_';
}

static inline bool ms_is_suffix(char byte) {
    return byte == '$' || byte == '%' || byte == '!' || byte == '#';
}

/* Each of these returns the position after what it skips. */
int32_t ms_skip_blanks(RtText text, int32_t position);
int32_t ms_skip_name(RtText text, int32_t position); /* but not its suffix */
int32_t ms_skip_string(RtText text, int32_t position);
int32_t ms_skip_brackets(RtText text, int32_t position); /* MS_NO_MATCH if they stay open */

/* The position after `phrase`, which is in capitals, or MS_NO_MATCH. Unless the text is `crowded`,
 * each word of the phrase must be a whole word there. */
int32_t ms_match(RtText text, int32_t position, const char *phrase, bool crowded);

/* Is there nothing from `position` on but blanks and an apostrophe's remark? */
bool ms_at_line_end(RtText text, int32_t position);
bool ms_at_statement_end(RtText text, int32_t position);

#endif
