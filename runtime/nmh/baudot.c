/* The Baudot code, both ways. Two rows of 32 characters are all the table there is. */
#include "runtime/nmh/baudot.h"

#include <stdio.h>
#include <string.h>

static const char baudot_letters[] = "\0T\rO HNM\nLRGIPCV"
                                     "EZDBSYFXAWJ\0UQK";
static const char baudot_figures[] = "\0"
                                     "5\r9 #,.\n)4&80:;"
                                     "3\"$?\a6!/-2'\0"
                                     "71(";

char nmh_baudot_character(uint8_t byte, bool is_figure) {
    return (is_figure ? baudot_figures : baudot_letters)[byte & NMH_BAUDOT_MASK];
}

/* ---- Reading ---- */

/* What may be padding, at the very start of a line, is held until more of a line follows it. */
static bool release_held_padding(RtDecoder *decoder, RtDecoding *decoding) {
    for (; decoder->held > 0; decoder->held--) {
        if (decoding->out == decoding->out_end)
            return false;
        *decoding->out++ = nmh_baudot_character(NMH_BAUDOT_PADDING, decoder->is_shifted);
        decoder->is_mid_line = true;
    }
    return true;
}

static RtDecoded end_tape_line(RtDecoder *decoder, RtDecoding *decoding, bool is_return) {
    const char *after = decoding->next + 1;
    if (is_return && after == decoding->end && !decoding->is_last && !decoder->is_live)
        return RT_DECODED_HUNGRY;
    const bool has_feed =
        is_return && after < decoding->end && (*after & NMH_BAUDOT_MASK) == NMH_BAUDOT_LF;
    decoding->next = after + has_feed;
    decoder->is_after_return = is_return && !has_feed;
    decoder->is_mid_line = decoder->is_after_shift = false;
    return RT_DECODED_LINE;
}

RtDecoded nmh_decode_baudot(RtDecoder *decoder, RtDecoding *decoding) {
    for (; decoding->next < decoding->end; decoding->next++) {
        const uint8_t code = (uint8_t)(*decoding->next & NMH_BAUDOT_MASK);
        if (code == NMH_BAUDOT_NUL)
            continue;
        if (code == NMH_BAUDOT_PADDING && !decoder->is_mid_line && !decoder->is_after_shift) {
            decoder->held++;
            decoder->is_after_return = false;
            continue;
        }
        if (!release_held_padding(decoder, decoding))
            return RT_DECODED_FULL;
        if (code == NMH_BAUDOT_LETTERS || code == NMH_BAUDOT_FIGURES) {
            decoder->is_shifted = code == NMH_BAUDOT_FIGURES;
            decoder->is_after_shift = true;
        } else if (code == NMH_BAUDOT_LF && decoder->is_after_return) {
            decoder->is_after_return = false;
        } else if (code == NMH_BAUDOT_LF || code == NMH_BAUDOT_CR) {
            return end_tape_line(decoder, decoding, code == NMH_BAUDOT_CR);
        } else if (decoding->out == decoding->out_end) {
            return RT_DECODED_FULL;
        } else {
            *decoding->out++ = nmh_baudot_character(code, decoder->is_shifted);
            decoder->is_mid_line = true;
            decoder->is_after_return = false;
        }
    }
    return decoding->is_last ? rt_decode_end(decoder) : RT_DECODED_HUNGRY;
}

/* ---- Writing ---- */

/* What tape lacks and how it is spelt there, with the longer of two that begin alike first. */
static const struct {
    char text[3], spelling[3];
} baudot_spellings[] = {{"<>", "UE"}, {"<=", "LS"}, {">=", "GS"}, {"<", "LT"}, {">", "GT"},
                        {"=", "EQ"},  {"+", "&"},   {"*", "!"},   {"\t", " "}, {"\\", "//"}};

/* The code of `character` in a row of the table, or -1. */
static int32_t find_baudot_code(const char *row, char character) {
    const char capital = (char)(character >= 'a' && character <= 'z' ? character - 32 : character);
    const char *found = character == '\0' ? NULL : memchr(row, capital, NMH_BAUDOT_MASK);
    return found == NULL ? -1 : (int32_t)(found - row);
}

/* What is punched for the text at `*index`, which moves past it. */
static RtText next_tape_spelling(RtText text, int32_t *index) {
    const char *next = text.bytes + *index;
    for (size_t i = 0; i < sizeof baudot_spellings / sizeof *baudot_spellings; i++) {
        const char *wanted = baudot_spellings[i].text;
        const bool is_pair = wanted[1] != '\0';
        if (next[0] == wanted[0] &&
            (!is_pair || (*index + 1 < text.length && next[1] == wanted[1]))) {
            *index += 1 + is_pair;
            return rt_text(baudot_spellings[i].spelling,
                           (int32_t)strlen(baudot_spellings[i].spelling));
        }
    }
    ++*index;
    return rt_text(next, 1);
}

int32_t nmh_baudot_fault(RtText text, bool is_listing) {
    bool is_in_literal = false;
    for (int32_t index = 0; index < text.length;) {
        const int32_t start = index;
        const char first = next_tape_spelling(text, &index).bytes[0];
        is_in_literal = is_in_literal != (first == '\'');
        if (text.bytes[start] == '\\' && (is_in_literal || !is_listing))
            return start;
        if (find_baudot_code(baudot_letters, first) < 0 &&
            find_baudot_code(baudot_figures, first) < 0)
            return start;
    }
    return -1;
}

int32_t nmh_baudot_encode(NmhPunch *punch, RtText text, char *codes) {
    int32_t count = 0;
    for (int32_t index = 0; index < text.length;) {
        const RtText spelling = next_tape_spelling(text, &index);
        for (int32_t i = 0; i < spelling.length; i++) {
            const int32_t letter = find_baudot_code(baudot_letters, spelling.bytes[i]);
            const int32_t figure = find_baudot_code(baudot_figures, spelling.bytes[i]);
            const uint8_t shift = letter >= 0 ? NMH_BAUDOT_LETTERS : NMH_BAUDOT_FIGURES;
            if (letter != figure && shift != punch->shift) {
                punch->shift = shift;
                codes[count++] = (char)shift;
            }
            codes[count++] = (char)(letter >= 0 ? letter : figure);
        }
    }
    return count;
}

const char *nmh_character_name(RtText text, int32_t index, char name[NMH_CHARACTER_NAME_SIZE]) {
    const uint8_t *bytes = (const uint8_t *)text.bytes + index;
    int length = 1;
    while (bytes[0] >= 0xC2 && length < 4 && index + length < text.length &&
           (bytes[length] & 0xC0) == 0x80)
        length++;
    if (length > 1 || (bytes[0] > ' ' && bytes[0] <= '~'))
        (void)snprintf(name, NMH_CHARACTER_NAME_SIZE, "'%.*s'", length, text.bytes + index);
    else
        (void)snprintf(name, NMH_CHARACTER_NAME_SIZE, "CHR$(%d)", bytes[0]);
    return name;
}
