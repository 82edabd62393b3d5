/* NMH BASIC's strings: a row of 36 buffers, and expressions over views of them.
 *
 * Nothing changes a string variable while an expression is evaluated, so MID$ and CHR$ copy
 * nothing. Only + and STR$ make new text. Each writes to a scratch buffer that the translator picks
 * for it, and a line is too short to need more of them than there are. */
#ifndef NMHBASIC_NMH_STRINGS_H
#define NMHBASIC_NMH_STRINGS_H

#include <nmhbasic.h>

enum { NMH_STRING_LENGTH = 64, NMH_STRING_COUNT = 36, NMH_SCRATCH_COUNT = 32 };

typedef struct NmhString {
    int32_t length;
    char bytes[NMH_STRING_LENGTH];
} NmhString;

/* A$ to Z$, then 0$ to 9$. */
extern NmhString nmh_strings[NMH_STRING_COUNT];

/* The character before the $ in a string variable's name. */
char nmh_string_letter(RtShort variable);

RT_NORETURN RT_COLD void nmh_bad_string_subscript(RtShort base, RtShort index, RtSite site);
RT_NORETURN RT_COLD void nmh_string_overflow(int32_t left, int32_t right, RtSite site);
RT_NORETURN RT_COLD void nmh_negative_length(RtShort length, RtSite site);

/* ---- Variables ---- */

/* The variable that is `index` places after `base`. */
RT_INLINE RtShort nmh_string_subscript(RtShort base, RtShort index, RtSite site) {
    if (RT_UNLIKELY((uint32_t)(base + index) >= NMH_STRING_COUNT))
        nmh_bad_string_subscript(base, index, site);
    return base + index;
}

RT_INLINE RtText nmh_string(RtShort variable) {
    return rt_text(nmh_strings[variable].bytes, nmh_strings[variable].length);
}

/* Moves `text` to `to`. The two may overlap. */
void nmh_move_text(char *to, RtText text);

RT_INLINE void nmh_put_text(char *to, RtText text) {
    if (text.length == 1)
        to[0] = text.bytes[0];
    else if (text.length > 1)
        nmh_move_text(to, text);
}

RT_INLINE void nmh_assign(RtShort variable, RtText text) {
    nmh_put_text(nmh_strings[variable].bytes, text);
    nmh_strings[variable].length = text.length;
}

/* LET A$ = A$+text */
RT_INLINE void nmh_append(RtShort variable, RtText text, RtSite site) {
    const int32_t length = nmh_strings[variable].length;
    if (RT_UNLIKELY(length + text.length > NMH_STRING_LENGTH))
        nmh_string_overflow(length, text.length, site);
    nmh_put_text(nmh_strings[variable].bytes + length, text);
    nmh_strings[variable].length = length + text.length;
}

/* LET A$ = A$+CHR$(code) */
RT_INLINE void nmh_append_code(RtShort variable, RtShort code, RtSite site) {
    const int32_t length = nmh_strings[variable].length;
    if (RT_UNLIKELY((uint8_t)code == 0))
        return;
    if (RT_UNLIKELY(length == NMH_STRING_LENGTH))
        nmh_string_overflow(length, 1, site);
    ((unsigned char *)nmh_strings[variable].bytes)[length] = (uint8_t)code;
    nmh_strings[variable].length = length + 1;
}

/* LEN(A$) */
RT_INLINE RtShort nmh_string_length(RtShort variable) {
    return nmh_strings[variable].length;
}

/* ASC(MID$(A$, position, 1)) */
RT_INLINE RtShort nmh_code_at(RtShort variable, RtShort position) {
    const NmhString *string = &nmh_strings[variable];
    if (RT_LIKELY((uint32_t)(position - 1) < (uint32_t)string->length))
        return (uint8_t)string->bytes[position - 1];
    return position < 1 && string->length > 0 ? (uint8_t)string->bytes[0] : 0;
}

/* ---- Functions ---- */

RtText nmh_join(RtShort scratch, RtText left, RtText right, RtSite site);
RtText nmh_str(RtShort scratch, RtShort number);
RtShort nmh_val(RtText text, RtSite site);

/* The difference of the first bytes that differ. The end of a string counts as 0. */
RtShort nmh_cmps(RtText a, RtText b);

/* Below, at or above zero as `a` comes before `b`, equals it, or comes after it. */
RtShort nmh_order(RtText a, RtText b);

RT_INLINE RtShort nmh_len(RtText text) {
    return text.length;
}

RT_INLINE RtShort nmh_asc(RtText text) {
    return text.length > 0 ? (uint8_t)text.bytes[0] : 0;
}

/* Each byte, at the place of its own code. */
extern const unsigned char nmh_characters[256];

RT_INLINE RtText nmh_chr(RtShort code) {
    return rt_text((const char *)&nmh_characters[(uint8_t)code], (uint8_t)code != 0);
}

RT_INLINE RtText nmh_mid(RtText text, RtShort position, RtShort length, RtSite site) {
    if (RT_UNLIKELY(length < 0))
        nmh_negative_length(length, site);
    int32_t skipped = position - 1;
    if (RT_UNLIKELY((uint32_t)skipped >= (uint32_t)text.length))
        skipped = skipped < 0 ? 0 : text.length;
    const int32_t rest = text.length - skipped;
    return rt_text(text.bytes + skipped, RT_LIKELY(length <= rest) ? length : rest);
}

#endif
