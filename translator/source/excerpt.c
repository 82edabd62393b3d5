/* Lines are taken to be UTF-8, whatever the locale, so that messages are the same everywhere. Tabs
 * become blanks, and each character gets as many marks as it takes cells on a terminal. */
#include "translator/source/excerpt.h"

enum {
    TAB_STOP = 8,
    BYTES_BEFORE = 100, /* how much of a long line is shown around the caret */
    BYTES_AFTER = 100,
    ESCAPE_CELLS = 4 /* of <1B> */
};

typedef struct Character {
    int32_t length; /* in bytes */
    int32_t cells;  /* or ESCAPED */
} Character;

enum { ESCAPED = -1 };

typedef struct Range {
    uint32_t first, last;
    int32_t cells;
} Range;

/* The main stretches of Unicode that do not take one cell. */
static const Range ranges[] = {
    {0x0000, 0x001F, ESCAPED},
    {0x007F, 0x009F, ESCAPED}, /* controls */
    {0x0300, 0x036F, 0},       /* accents */
    {0x1100, 0x115F, 2},
    {0x200B, 0x200F, 0},
    {0x2028, 0x202E, ESCAPED},
    {0x2066, 0x2069, ESCAPED}, /* line breaks, and changes of direction */
    {0x2E80, 0xA4CF, 2},
    {0xAC00, 0xD7A3, 2},
    {0xD800, 0xDFFF, ESCAPED}, /* surrogates */
    {0xF900, 0xFAFF, 2},
    {0xFE00, 0xFE0F, 0},
    {0xFEFF, 0xFEFF, 0},
    {0xFF00, 0xFF60, 2},
    {0x1F300, 0x1FAFF, 2},
    {0x20000, 0x3FFFF, 2},
    {0x110000, UINT32_MAX, ESCAPED},
};

static bool is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0U) == 0x80U;
}

static Character character_at(RtText text, int32_t at) {
    static const uint32_t lowest[] = {0, 0, 0x80, 0x800, 0x10000};
    const Character malformed = {1, ESCAPED};
    const unsigned char lead = (unsigned char)text.bytes[at];
    const int32_t length = 1 + (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0);
    if (is_continuation(text.bytes[at]) || lead >= 0xF8 || length > text.length - at)
        return malformed;
    uint32_t code = length == 1 ? lead : lead & (0x7FU >> length);
    for (int32_t next = at + 1; next < at + length; next++) {
        if (!is_continuation(text.bytes[next]))
            return malformed;
        code = code << 6U | ((unsigned char)text.bytes[next] & 0x3FU);
    }
    if (code < lowest[length])
        return malformed;
    for (const Range *range = ranges; range < ranges + COUNT_OF(ranges); range++)
        if (code >= range->first && code <= range->last)
            return (Character){length, range->cells};
    return (Character){length, 1};
}

/* Returns the cells that it took. */
static int32_t add_character(Buffer *output, const char *bytes, Character character) {
    if (character.cells != ESCAPED) {
        buffer_add(output, rt_text(bytes, character.length));
        return character.cells;
    }
    for (int32_t at = 0; at < character.length; at++)
        buffer_format(output, "<%02X>", (unsigned char)bytes[at]);
    return character.length * ESCAPE_CELLS;
}

void excerpt_add_harmless(Buffer *output, RtText text) {
    for (int32_t at = 0; at < text.length;) {
        const Character character = character_at(text, at);
        add_character(output, text.bytes + at, character);
        at += character.length;
    }
}

static void repeat(Buffer *output, char byte, int32_t count) {
    while (count-- > 0)
        buffer_add_byte(output, byte);
}

Excerpt excerpt_of(RtText line, Span span) {
    Excerpt excerpt = {.column = 1};
    int32_t at = 0;
    for (; at < line.length && at < span.first - BYTES_BEFORE; excerpt.column++)
        at += character_at(line, at).length;
    repeat(&excerpt.text, '.', at > 0 ? 3 : 0);

    int32_t cells = (int32_t)excerpt.text.length;
    int32_t caret = cells;
    int32_t end = 0;
    while (at < line.length && at < span.first + BYTES_AFTER) {
        const Character character = character_at(line, at);
        if (line.bytes[at] == '\t') {
            repeat(&excerpt.text, ' ', TAB_STOP - cells % TAB_STOP);
            cells += TAB_STOP - cells % TAB_STOP;
        } else {
            cells += add_character(&excerpt.text, line.bytes + at, character);
        }
        if (at < span.last)
            end = cells;
        at += character.length;
        if (at <= span.first) {
            caret = cells;
            excerpt.column++;
        }
    }
    repeat(&excerpt.text, '.', at < line.length ? 3 : 0);
    repeat(&excerpt.marks, ' ', caret);
    buffer_add_byte(&excerpt.marks, '^');
    repeat(&excerpt.marks, '~', end - caret - 1);
    return excerpt;
}

void excerpt_free(Excerpt *excerpt) {
    buffer_free(&excerpt->text);
    buffer_free(&excerpt->marks);
}
