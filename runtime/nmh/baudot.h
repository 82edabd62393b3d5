/* Five-hole paper tape: one code a byte, in the low five bits, with the first-sent bit highest and
 * the figures of a US teletype. */
#ifndef RUNTIME_NMH_BAUDOT_H
#define RUNTIME_NMH_BAUDOT_H

#include "runtime/core/decode.h"

enum {
    NMH_BAUDOT_NUL = 0x00,
    NMH_BAUDOT_CR = 0x02,
    NMH_BAUDOT_BLANK = 0x04,
    NMH_BAUDOT_LF = 0x08,
    NMH_BAUDOT_PADDING = 0x1A, /* CP/M's Control-Z, which is also J and the apostrophe */
    NMH_BAUDOT_FIGURES = 0x1B,
    NMH_BAUDOT_LETTERS = 0x1F,
    NMH_BAUDOT_MASK = 0x1F,
    NMH_BAUDOT_HOLES = 5
};

/* ---- Reading ---- */

/* What `byte` prints among the letters or the figures: 0 for NUL and the two shifts. */
char nmh_baudot_character(uint8_t byte, bool is_figure);

/* Decodes a tape as rt_decode_text decodes text. Give it to rt_decode_all() for a whole file. */
RtDecode nmh_decode_baudot;

/* Whether a program's file is a tape rather than text. (recognize.c) */
bool nmh_is_tape(const char *bytes, size_t count);

/* ---- Writing ---- */

/* A zeroed punch has sent no shift yet. */
typedef struct NmhPunch {
    uint8_t shift; /* the last one sent */
} NmhPunch;

/* The most codes that one byte of text becomes. */
enum { NMH_CODES_PER_BYTE = 3 };

/* The index of the first byte of `text` that tape cannot carry, or -1. `is_listing` says that
 * `text` is a listed line, in which a \ outside a literal is the remainder, punched as two slashes.
 */
int32_t nmh_baudot_fault(RtText text, bool is_listing);

/* Writes the codes for `text`, which has no fault, and returns their number. */
int32_t nmh_baudot_encode(NmhPunch *punch, RtText text, char *codes);

/* Names the character that starts at `index` for a message, and returns `name`. */
enum { NMH_CHARACTER_NAME_SIZE = 16 };
const char *nmh_character_name(RtText text, int32_t index, char name[NMH_CHARACTER_NAME_SIZE]);

#endif
