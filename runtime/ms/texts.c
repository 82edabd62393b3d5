/* The functions that search, compare and transform texts. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/memory.h"

#include <nmhbasic/ms.h>

#define MS_4_FROM(n) (n), (n) + 1, (n) + 2, (n) + 3
#define MS_16_FROM(n) MS_4_FROM(n), MS_4_FROM((n) + 4), MS_4_FROM((n) + 8), MS_4_FROM((n) + 12)
#define MS_64_FROM(n)                                                                              \
    MS_16_FROM(n), MS_16_FROM((n) + 16), MS_16_FROM((n) + 32), MS_16_FROM((n) + 48)

const unsigned char ms_every_byte[256] = {MS_64_FROM(0), MS_64_FROM(64), MS_64_FROM(128),
                                          MS_64_FROM(192)};

int64_t ms_asc_of_nothing(RtSite site) {
    if (!ms_dialect->has_asc_of_nothing)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "ASC needs a character, but the string is empty");
    return 0;
}

int64_t ms_compare(RtText a, RtText b) {
    const int32_t shared = a.length < b.length ? a.length : b.length;
    for (int32_t i = 0; i < shared; i++)
        if (a.bytes[i] != b.bytes[i])
            return (unsigned char)a.bytes[i] < (unsigned char)b.bytes[i] ? -1 : 1;
    return (a.length > b.length) - (a.length < b.length);
}

int64_t ms_search(int64_t start, RtText text, RtText pattern, RtSite site) {
    ms_check_range("the position for INSTR", start, 1, INT64_MAX, site);
    const RtText rest = ms_rest(text, start, site);
    if (rest.length == 0 || pattern.length > rest.length)
        return 0;
    if (pattern.length == 0)
        return ms_dialect->finds_nothing ? start : 0;
    const char *const end = rest.bytes + (rest.length - pattern.length + 1);
    for (const char *next = rest.bytes; next < end; next++) {
        next = memchr(next, *pattern.bytes, (size_t)(end - next));
        if (next == NULL)
            break;
        if (rt_same_text(rt_text(next, pattern.length), pattern))
            return next - text.bytes + 1;
    }
    return 0;
}

/* Changes the case of the 26 letters from `first` on. If `text` is part of `into`, then that has
 * room already, and each byte is read before its place is written. */
RT_INLINE RtText ms_change_case(RtString *into, RtText text, char first, RtSite site) {
    char *const bytes = ms_resize(into, text.length, site);
    for (int32_t i = 0; i < text.length; i++) {
        const bool is_letter = (unsigned char)(text.bytes[i] - first) < 26;
        bytes[i] = (char)(text.bytes[i] ^ is_letter * ('a' ^ 'A'));
    }
    return rt_text(bytes, text.length);
}

RtText ms_upper(RtString *into, RtText text, RtSite site) {
    return ms_change_case(into, text, 'a', site);
}

RtText ms_lower(RtString *into, RtText text, RtSite site) {
    return ms_change_case(into, text, 'A', site);
}

RtText ms_repeat(RtString *into, int64_t count, RtText text, RtSite site) {
    ms_check_range("the length for SPACE$, SPC or STRING$", count, 0, INT64_MAX, site);
    if (text.length == 0)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "an empty string has no character to repeat");
    const char character = *text.bytes;
    char *bytes = ms_resize(into, count, site);
    if (count > 0)
        memset(bytes, character, (size_t)count);
    return ms_view(into);
}

RtText ms_mkd(RtString *into, double number, RtSite site) {
    memcpy(ms_resize(into, sizeof number, site), &number, sizeof number);
    return ms_view(into);
}

double ms_cvd(RtText text, RtSite site) {
    double number = 0;
    if (text.length < (int32_t)sizeof number)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "a packed number has 8 bytes, and this string has %ld",
                (long)text.length);
    memcpy(&number, text.bytes, sizeof number);
    return number;
}
