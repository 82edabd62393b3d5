/* The string variables, and the functions on strings that are too long to be inline. */
#include <nmhbasic/nmh.h>

#include <string.h>

NmhString nmh_strings[NMH_STRING_COUNT];

static char scratch_buffers[NMH_SCRATCH_COUNT][NMH_STRING_LENGTH];

#define CODES_4(first) (first), (first) + 1, (first) + 2, (first) + 3
#define CODES_16(first)                                                                            \
    CODES_4(first), CODES_4((first) + 4), CODES_4((first) + 8), CODES_4((first) + 12)
#define CODES_64(first)                                                                            \
    CODES_16(first), CODES_16((first) + 16), CODES_16((first) + 32), CODES_16((first) + 48)

const unsigned char nmh_characters[256] = {CODES_64(0), CODES_64(64), CODES_64(128), CODES_64(192)};

char nmh_string_letter(RtShort variable) {
    return "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"[variable];
}

/* ---- Errors ---- */

void nmh_bad_string_subscript(RtShort base, RtShort index, RtSite site) {
    const char letter = nmh_string_letter(base);
    nmh_fail(site, NMH_SUB, "%c$(%d) is %s string, %c$(%d)", letter, (int)index,
             index < 0 ? "before the first" : "past the last", letter,
             (int)((index < 0 ? 0 : NMH_STRING_COUNT - 1) - base));
}

void nmh_string_overflow(int32_t left, int32_t right, RtSite site) {
    nmh_fail(site, NMH_SBO, "joining %d and %d characters makes %d, and a string holds %d",
             (int)left, (int)right, (int)(left + right), NMH_STRING_LENGTH);
}

void nmh_negative_length(RtShort length, RtSite site) {
    nmh_fail(site, NMH_ARG, "MID$ cannot take %d characters; the length must be 0 or more",
             (int)length);
}

/* ---- Functions ---- */

void nmh_move_text(char *to, RtText text) {
    memmove(to, text.bytes, (size_t)text.length);
}

/* `left` may lie in the scratch buffer already, but `right` does not. */
RtText nmh_join(RtShort scratch, RtText left, RtText right, RtSite site) {
    char *joined = scratch_buffers[scratch];
    if (RT_UNLIKELY(left.length + right.length > NMH_STRING_LENGTH))
        nmh_string_overflow(left.length, right.length, site);
    if (left.bytes != joined)
        nmh_put_text(joined, left);
    nmh_put_text(joined + left.length, right);
    return rt_text(joined, left.length + right.length);
}

RtText nmh_str(RtShort scratch, RtShort number) {
    char *text = scratch_buffers[scratch];
    uint32_t rest = (uint32_t)(number < 0 ? -number : number);
    const int32_t length =
        (number < 0) + 1 + (rest >= 10) + (rest >= 100) + (rest >= 1000) + (rest >= 10000);
    char *digit = text + length;
    text[0] = '-';
    do
        *--digit = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    return rt_text(text, length);
}

RtShort nmh_val(RtText text, RtSite site) {
    const char *next = text.bytes;
    const char *const end = text.bytes + text.length;
    while (next < end && (*next == ' ' || *next == '\t'))
        next++;
    const char *const start = next;
    const bool negative = next < end && *next == '-';
    if (negative || (next < end && *next == '+'))
        next++;
    const int32_t largest = (int32_t)INT16_MAX + negative;
    int32_t number = 0;
    for (; next < end && (unsigned char)(*next - '0') <= 9; next++)
        if (RT_LIKELY(number <= largest))
            number = number * 10 + (*next - '0');
    if (RT_UNLIKELY(number > largest))
        nmh_fail(site, NMH_OVF, "%.*s is outside the range of numbers, -32768 to 32767",
                 (int)(next - start), start);
    return negative ? -number : number;
}

static int32_t common_length(RtText a, RtText b) {
    const int32_t shorter = a.length < b.length ? a.length : b.length;
    int32_t length = 0;
    while (length < shorter && a.bytes[length] == b.bytes[length])
        length++;
    return length;
}

static RtShort code_or(RtText text, int32_t index, RtShort at_end) {
    return index < text.length ? (unsigned char)text.bytes[index] : at_end;
}

RtShort nmh_cmps(RtText a, RtText b) {
    const int32_t index = common_length(a, b);
    return code_or(a, index, 0) - code_or(b, index, 0);
}

RtShort nmh_order(RtText a, RtText b) {
    const int32_t index = common_length(a, b);
    return code_or(a, index, -1) - code_or(b, index, -1);
}
