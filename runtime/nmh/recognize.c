/* Telling a tape from text. */
#include "runtime/nmh/baudot.h"

/* Five-bit codes with a shift among them are no text. */
static bool is_clean_tape(const char *bytes, size_t count) {
    bool has_shift = false;
    for (size_t i = 0; i < count; i++) {
        if ((uint8_t)bytes[i] > NMH_BAUDOT_MASK)
            return false;
        has_shift = has_shift || bytes[i] == NMH_BAUDOT_LETTERS || bytes[i] == NMH_BAUDOT_FIGURES;
    }
    return has_shift;
}

/* Some readers leave the top three bits set. Then only the content tells: a program starts with the
 * shift to figures and a digit, and its first line ends in CR LF. */
static bool starts_as_punched_program(const char *bytes, size_t count) {
    size_t i = 0;
    while (i < count && (bytes[i] & NMH_BAUDOT_MASK) != NMH_BAUDOT_FIGURES &&
           nmh_baudot_character((uint8_t)bytes[i], true) <= ' ')
        i++;
    if (i + 1 >= count || (bytes[i] & NMH_BAUDOT_MASK) != NMH_BAUDOT_FIGURES)
        return false;
    const char first = nmh_baudot_character((uint8_t)bytes[i + 1], true);
    while (i < count && (bytes[i] & NMH_BAUDOT_MASK) != NMH_BAUDOT_CR)
        i++;
    return first >= '0' && first <= '9' && i + 1 < count &&
           (bytes[i + 1] & NMH_BAUDOT_MASK) == NMH_BAUDOT_LF;
}

bool nmh_is_tape(const char *bytes, size_t count) {
    return is_clean_tape(bytes, count) || starts_as_punched_program(bytes, count);
}
