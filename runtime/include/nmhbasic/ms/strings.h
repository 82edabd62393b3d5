/* Strings, and the functions on texts.
 *
 * Values are views, and a function that can answer with part of its argument copies nothing. One
 * that makes new text writes it to the string `into`, and returns the view of that. `into` may be
 * the variable that is being assigned, even if the arguments are views of it, and is unchanged
 * after an error. For a value in the middle of an expression, it is a scratch string, whose memory
 * serves again each time; so nothing is released, and a loop holds constant memory.
 *
 * A view lasts until its string is written. One that must outlive a call of a procedure is first
 * copied to a cell (see control.h). Positions count from 1. */
#ifndef NMHBASIC_MS_STRINGS_H
#define NMHBASIC_MS_STRINGS_H

#include <nmhbasic/objects.h>

#include <string.h>

/* Fails because `value`, which is `what`, is not from `low` to `high`. */
RT_NORETURN RT_COLD void ms_fail_range(const char *what, int64_t value, int64_t low, int64_t high,
                                       RtSite site);

RT_INLINE void ms_check_range(const char *what, int64_t value, int64_t low, int64_t high,
                              RtSite site) {
    if (RT_UNLIKELY(value < low || value > high))
        ms_fail_range(what, value, low, high, site);
}

/* ---- Strings ---- */

/* An empty view may have no address. */
RT_INLINE RtText ms_view(const RtString *string) {
    return rt_text(string->bytes, string->length);
}

RtText ms_join(RtString *into, RtText first, RtText second, RtSite site);

RT_INLINE void ms_copy(char *to, RtText text) {
    if (text.length == 1)
        *to = *text.bytes;
    else if (text.length > 1)
        memmove(to, text.bytes, (size_t)text.length);
}

RT_INLINE void ms_assign(RtString *string, RtText text, RtSite site) {
    if (RT_UNLIKELY(text.length > string->capacity)) {
        ms_join(string, text, RT_TEXT(""), site);
        return;
    }
    ms_copy(string->bytes, text);
    string->length = text.length;
}

RT_INLINE void ms_append(RtString *string, RtText text, RtSite site) {
    const int32_t length = string->length;
    if (RT_UNLIKELY(text.length > string->capacity - length)) {
        ms_join(string, ms_view(string), text, site);
    } else if (text.length > 0) {
        ms_copy(string->bytes + length, text);
        string->length = length + text.length;
    }
}

/* Empties `string`, frees its memory, and takes away its LENGTH. */
void ms_clear_string(RtString *string);

/* Empties `string` and gives it a LENGTH. */
void ms_limit_string(RtString *string, int64_t limit, RtSite site);

/* Their limits must be the same. */
void ms_swap_strings(RtString *a, RtString *b);

/* ---- Parts of texts ---- */

extern const unsigned char ms_every_byte[256];

RT_INLINE RtText ms_chr(int64_t code, RtSite site) {
    ms_check_range("the code for CHR$", code, 0, 255, site);
    return rt_text((const char *)&ms_every_byte[code], 1);
}

RT_INLINE RtText ms_left(RtText text, int64_t count, RtSite site) {
    ms_check_range("the length for LEFT$, MID$ or RIGHT$", count, 0, INT64_MAX, site);
    return rt_text(text.bytes, count < text.length ? (int32_t)count : text.length);
}

RT_INLINE RtText ms_rest(RtText text, int64_t start, RtSite site) {
    if (RT_LIKELY((uint64_t)start - 1 < (uint64_t)text.length))
        return rt_text(text.bytes + (start - 1), text.length - (int32_t)(start - 1));
    ms_check_range("the position for MID$", start, 1, INT64_MAX, site);
    return RT_TEXT("");
}

RT_INLINE RtText ms_mid(RtText text, int64_t start, int64_t count, RtSite site) {
    return ms_left(ms_rest(text, start, site), count, site);
}

RT_INLINE RtText ms_right(RtText text, int64_t count, RtSite site) {
    const int32_t length = ms_left(text, count, site).length;
    return length > 0 ? rt_text(text.bytes + (text.length - length), length) : RT_TEXT("");
}

/* ---- From texts to numbers ---- */

RT_INLINE int64_t ms_len(RtText text) {
    return text.length;
}

/* 0 in MMBasic, and an error in bwBASIC. */
RT_COLD int64_t ms_asc_of_nothing(RtSite site);

RT_INLINE int64_t ms_asc(RtText text, RtSite site) {
    return RT_LIKELY(text.length > 0) ? (unsigned char)*text.bytes : ms_asc_of_nothing(site);
}

/* -1, 0 or 1, by the codes of the characters. */
int64_t ms_compare(RtText a, RtText b);

int64_t ms_search(int64_t start, RtText text, RtText pattern, RtSite site);

/* The next few places are tried here, since that takes less time than a call. */
RT_INLINE int64_t ms_instr(int64_t start, RtText text, RtText pattern, RtSite site) {
    enum { NEAR = 12 };
    const int32_t places = text.length - pattern.length + 1;
    if (RT_UNLIKELY(start < 1 || start > places || pattern.length == 0))
        return ms_search(start, text, pattern, site);
    const int32_t end = places - start < NEAR ? places : (int32_t)start + NEAR - 1;
    for (int32_t i = (int32_t)start - 1; i < end; i++)
        if (text.bytes[i] == *pattern.bytes)
            return pattern.length == 1 ? i + 1 : ms_search(i + 1, text, pattern, site);
    return end == places ? 0 : ms_search(end + 1, text, pattern, site);
}

double ms_val(RtText text);

/* Is the number written as an integer? The second then gives all its 64 bits. */
int64_t ms_val_is_whole(RtText text);
int64_t ms_whole_val(RtText text);

/* Most texts for VAL are a few digits, perhaps after a blank. This gives their number, or else -1,
 * for the three functions after it to use. */
RT_INLINE int64_t ms_plain_digits(RtText text) {
    int64_t number = 0;
    if (text.length > 15)
        return -1;
    for (int32_t i = text.length > 0 && *text.bytes == ' '; i < text.length; i++) {
        const int digit = text.bytes[i] - '0';
        if (digit < 0 || digit > 9)
            return -1;
        number = 10 * number + digit;
    }
    return number;
}

RT_INLINE double ms_quick_val(int64_t digits, RtText text) {
    return digits >= 0 ? (double)digits : ms_val(text);
}

RT_INLINE int64_t ms_quick_is_whole(int64_t digits, RtText text) {
    return digits >= 0 || ms_val_is_whole(text);
}

RT_INLINE int64_t ms_quick_whole(int64_t digits, RtText text) {
    return digits >= 0 ? digits : ms_whole_val(text);
}

double ms_cvd(RtText text, RtSite site);

/* ---- The commonest combinations, each in one step ---- */

RT_INLINE int64_t ms_string_length(const RtString *string) {
    return string->length;
}

RT_INLINE RtText ms_string_mid(const RtString *string, int64_t start, int64_t count, RtSite site) {
    return ms_mid(ms_view(string), start, count, site);
}

RT_INLINE int64_t ms_code_at(const RtString *string, int64_t position, RtSite site) {
    return ms_asc(ms_rest(ms_view(string), position, site), site);
}

RT_INLINE void ms_append_code(RtString *string, int64_t code, RtSite site) {
    const RtText character = ms_chr(code, site);
    const int32_t length = string->length;
    if (RT_LIKELY(length < string->capacity)) {
        ((unsigned char *)string->bytes)[length] = (unsigned char)code;
        string->length = length + 1;
    } else {
        ms_join(string, ms_view(string), character, site);
    }
}

/* ---- New texts ---- */

RtText ms_upper(RtString *into, RtText text, RtSite site);
RtText ms_lower(RtString *into, RtText text, RtSite site);

/* `count` times the first character of `text`. */
RtText ms_repeat(RtString *into, int64_t count, RtText text, RtSite site);

/* In base 2, 8 or 16, with zeros in front to make up `width`. */
RtText ms_radix(RtString *into, int64_t number, RtShort base, int64_t width, RtSite site);

RtText ms_mkd(RtString *into, double number, RtSite site);

/* STR$ with one argument. */
RtText ms_real_str(RtString *into, double number, RtSite site);
RtText ms_long_str(RtString *into, int64_t number, RtSite site);

/* MMBasic's STR$ with more. `places` is MS_ANY_PLACES if it was left out. */
#define MS_ANY_PLACES INT32_MIN
RtText ms_real_layout(RtString *into, double number, int64_t width, int64_t places, RtText padding,
                      RtSite site);
RtText ms_long_layout(RtString *into, int64_t number, int64_t width, int64_t places, RtText padding,
                      RtSite site);

#endif
