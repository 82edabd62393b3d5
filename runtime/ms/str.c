/* The functions that make strings of numbers: STR$, BIN$, OCT$ and HEX$. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/memory.h"
#include "runtime/ms/spelling.h"

#include <nmhbasic/ms.h>

enum { MS_LONGEST_INTEGER = sizeof "-9223372036854775808" - 1 };

/* `count` times `padding`, if that is positive, and then `text`, which is not a view of `into`. */
static RtText ms_padded(RtString *into, int64_t count, char padding, RtText text, RtSite site) {
    if (count < 0)
        count = 0;
    char *bytes = ms_resize(into, count + text.length, site);
    if (count > 0)
        memset(bytes, padding, (size_t)count);
    ms_copy(bytes + count, text);
    return ms_view(into);
}

RtText ms_radix(RtString *into, int64_t number, RtShort base, int64_t width, RtSite site) {
    char digits[64];
    int32_t first = sizeof digits;
    const int bits = base == 16 ? 4 : base == 8 ? 3 : 1;
    uint64_t rest = (uint64_t)number;
    ms_check_range("the number of digits", width, 0, ms_dialect->longest_string, site);
    do {
        digits[--first] = "0123456789ABCDEF"[rest & ((uint64_t)base - 1)];
        rest >>= bits;
    } while (rest != 0);
    const RtText text = rt_text(&digits[first], (int32_t)sizeof digits - first);
    return ms_padded(into, width - text.length, '0', text, site);
}

static RtText ms_plain_str(RtString *into, RtText text, RtSite site) {
    return ms_padded(into, ms_dialect->blank_before_str && *text.bytes != '-', ' ', text, site);
}

RtText ms_real_str(RtString *into, double number, RtSite site) {
    char text[MS_NUMBER_ROOM];
    return ms_plain_str(into, rt_text(text, ms_dialect->spell_real(text, number)), site);
}

RtText ms_long_str(RtString *into, int64_t number, RtSite site) {
    if (into->capacity >= MS_LONGEST_INTEGER && !ms_dialect->blank_before_str) {
        into->length = ms_spell_long(into->bytes, number);
        return ms_view(into);
    }
    char text[MS_NUMBER_ROOM];
    return ms_plain_str(into, rt_text(text, ms_spell_long(text, number)), site);
}

/* ---- STR$ with a width and places ---- */

static void ms_check_layout(int64_t width, int64_t places, RtSite site) {
    ms_check_range("the width", width, -ms_dialect->longest_string, ms_dialect->longest_string,
                   site);
    if (places != MS_ANY_PLACES)
        ms_check_range("the number of places", places, -MS_MOST_PLACES, MS_MOST_PLACES, site);
}

/* The spelling has `length` bytes, and follows a plus sign at `plus`. */
static RtText ms_lay_out(RtString *into, const char *plus, int32_t length, int64_t width,
                         RtText padding, RtSite site) {
    const bool has_plus = width < 0 && plus[1] != '-';
    const RtText text = has_plus ? rt_text(plus, length + 1) : rt_text(plus + 1, length);
    int32_t whole = 0;
    while (whole < text.length && text.bytes[whole] != '.' && text.bytes[whole] != 'e')
        whole++;
    const char character = (char)(padding.length > 0 ? *padding.bytes : ' ');
    ms_padded(into, ms_long_abs(width) - whole, character, text, site);
    /* Zeros belong after the sign, where they leave the text a number. */
    char *const sign = into->bytes + (into->length - text.length);
    if (character == '0' && (*sign == '-' || *sign == '+')) {
        *sign = '0';
        *into->bytes = *text.bytes;
    }
    return ms_view(into);
}

RtText ms_real_layout(RtString *into, double number, int64_t width, int64_t places, RtText padding,
                      RtSite site) {
    char text[1 + MS_FIXED_ROOM];
    int32_t length = 0;
    ms_check_layout(width, places, site);
    text[0] = '+';
    if (places == MS_ANY_PLACES || !isfinite(number))
        length = ms_dialect->spell_real(&text[1], number);
    else if (places < 0)
        length = ms_spell_scientific(&text[1], number, (int32_t)-places);
    else
        length = ms_spell_fixed(&text[1], number, (int32_t)places);
    return ms_lay_out(into, text, length, width, padding, site);
}

RtText ms_long_layout(RtString *into, int64_t number, int64_t width, int64_t places, RtText padding,
                      RtSite site) {
    char text[1 + MS_FIXED_ROOM];
    if (places < 0 && places != MS_ANY_PLACES)
        return ms_real_layout(into, (double)number, width, places, padding, site);
    ms_check_layout(width, places, site);
    text[0] = '+';
    int32_t length = ms_spell_long(&text[1], number);
    if (places > 0) {
        text[++length] = '.';
        memset(&text[length + 1], '0', (size_t)places);
        length += (int32_t)places;
    }
    return ms_lay_out(into, text, length, width, padding, site);
}
