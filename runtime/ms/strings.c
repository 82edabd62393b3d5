/* Writing to strings: their growth and their limits. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/memory.h"

#include <nmhbasic/ms.h>

#include <inttypes.h>

enum { MS_SMALLEST_STRING = 24, MS_SHORT_TEXT = 256 };

void (*ms_on_string_end)(const RtString *string);

/* Gives `string` new bytes, at least `length` of them, and returns the old for the caller to free.
 */
static char *ms_renew(RtString *string, int64_t length, RtSite site) {
    const int32_t limit = string->limit > 0 ? string->limit : ms_dialect->longest_string;
    if (length > limit)
        ms_fail(MS_STRING_TOO_LONG, site,
                "string too long: %" PRId64 " characters, and the limit is %" PRId32, length,
                limit);
    const int64_t wanted = length + length / 2 + MS_SMALLEST_STRING;
    const int32_t capacity = wanted < limit ? (int32_t)wanted : limit;
    char *old = string->bytes;
    string->bytes = ms_allocate((size_t)capacity, MS_FOR_STRINGS, site);
    string->capacity = capacity;
    return old;
}

char *ms_resize(RtString *string, int64_t length, RtSite site) {
    if (length > string->capacity)
        ms_free(ms_renew(string, length, site));
    string->length = (int32_t)length;
    return string->bytes;
}

static bool ms_lies_in(RtText text, const RtString *string) {
    return (uintptr_t)text.bytes - (uintptr_t)string->bytes < (uintptr_t)string->capacity;
}

RT_NOINLINE static RtText ms_join_with_care(RtString *into, RtText first, RtText second,
                                            RtSite site) {
    const int64_t length = (int64_t)first.length + second.length;
    char aside[MS_SHORT_TEXT];
    char *old = NULL;
    if (length == 0) {
        into->length = 0;
        return RT_TEXT("");
    }
    if (length > into->capacity) {
        old = ms_renew(into, length, site);
    } else if (ms_lies_in(second, into) && first.bytes != into->bytes) {
        /* Copying `first` could overwrite `second`. */
        if (second.length <= MS_SHORT_TEXT) {
            ms_copy(aside, second);
            second.bytes = aside;
        } else {
            old = ms_renew(into, length, site);
        }
    }
    if (first.bytes != into->bytes)
        ms_copy(into->bytes, first);
    ms_copy(into->bytes + first.length, second);
    into->length = (int32_t)length;
    if (old != NULL)
        ms_free(old);
    return ms_view(into);
}

/* Copies from both ends, in two pieces that may overlap. */
RT_INLINE void ms_copy_ends(char *to, RtText text, size_t piece) {
    uint64_t head = 0;
    uint64_t tail = 0;
    memcpy(&head, text.bytes, piece);
    memcpy(&tail, text.bytes + text.length - piece, piece);
    memcpy(to, &head, piece);
    memcpy(to + text.length - piece, &tail, piece);
}

/* Most texts are so short that a call of memmove() would cost more than the copy. */
RT_INLINE void ms_copy_quickly(char *to, RtText text) {
    if (text.length < 2 || text.length > 16)
        ms_copy(to, text);
    else if (text.length >= 8)
        ms_copy_ends(to, text, 8);
    else if (text.length >= 4)
        ms_copy_ends(to, text, 4);
    else
        ms_copy_ends(to, text, 2);
}

RtText ms_join(RtString *into, RtText first, RtText second, RtSite site) {
    char *const bytes = into->bytes;
    if (RT_UNLIKELY(first.length >= into->capacity - second.length || ms_lies_in(second, into)))
        return ms_join_with_care(into, first, second, site);
    if (first.bytes != bytes)
        ms_copy_quickly(bytes, first);
    ms_copy_quickly(bytes + first.length, second);
    into->length = first.length + second.length;
    return rt_text(bytes, into->length);
}

void ms_clear_string(RtString *string) {
    if (ms_on_string_end != NULL)
        ms_on_string_end(string);
    ms_free(string->bytes);
    *string = (RtString){NULL, 0, 0, 0};
}

void ms_limit_string(RtString *string, int64_t limit, RtSite site) {
    ms_check_range("LENGTH", limit, 1, ms_dialect->longest_string, site);
    ms_clear_string(string);
    string->limit = (int32_t)limit;
}

void ms_swap_strings(RtString *a, RtString *b) {
    const RtString first = *a;
    *a = *b;
    *b = first;
}
