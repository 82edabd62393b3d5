/* The text decoder. It works out the encoding from the first bytes, and then takes one character
 * at a time: look at it, and consume it only once it is dealt with. */
#include "runtime/core/decode.h"

#include <string.h>

enum {
    DECODE_CONTROL_Z = 0x1A,
    DECODE_TWO_CONTROL_ZS = 0x1A1A, /* byte-wise padding after UTF-16 */
    DECODE_MARK = 0xFEFF,
    DECODE_REPLACEMENT = 0xFFFD,
    DECODE_SAMPLE = 512 /* how many bytes are searched for signs of UTF-16 */
};

/* A character, and the bytes that it takes in the file: none if they have not all come. */
typedef struct DecodedCharacter {
    uint32_t code;
    int32_t size;
} DecodedCharacter;

/* ---- The encoding ---- */

static bool is_line_ending_code(uint32_t code) {
    return code == '\n' || code == '\r';
}

/* Without a mark, UTF-16 shows by its NULs, which keep to one side of each pair of bytes. They are
 * in most pairs of Latin text; in other scripts, at least in the blanks and line endings. */
static RtEncoding guess_encoding(const uint8_t *bytes, size_t count) {
    size_t pairs = 0;
    size_t nuls[2] = {0, 0};
    bool has_ending = false;
    for (size_t i = 0; i + 1 < count && i < DECODE_SAMPLE; i += 2, pairs++) {
        if (bytes[i] == bytes[i + 1] && (bytes[i] == 0 || bytes[i] == DECODE_CONTROL_Z))
            break;
        if (bytes[i] == 0 || bytes[i + 1] == 0) {
            nuls[bytes[i] != 0]++;
            has_ending = has_ending || is_line_ending_code((uint32_t)(bytes[i] | bytes[i + 1]));
        }
    }
    const bool is_little = nuls[1] > nuls[0];
    const size_t most = nuls[is_little];
    if (most * 2 > pairs || (has_ending && most >= 2 && nuls[!is_little] * 4 < most))
        return is_little ? RT_ENCODING_UTF16_LITTLE : RT_ENCODING_UTF16_BIG;
    return RT_ENCODING_BYTES;
}

static RtEncoding find_encoding(const RtDecoding *decoding) {
    static const struct {
        char bytes[5];
        uint8_t size;
        RtEncoding encoding;
    } marks[] = {{"\xFF\xFE\0\0", 4, RT_ENCODING_UTF32_LITTLE},
                 {"\0\0\xFE\xFF", 4, RT_ENCODING_UTF32_BIG},
                 {"\xFF\xFE", 2, RT_ENCODING_UTF16_LITTLE},
                 {"\xFE\xFF", 2, RT_ENCODING_UTF16_BIG}};
    const uint8_t *bytes = (const uint8_t *)decoding->next;
    const size_t count = (size_t)(decoding->end - decoding->next);
    if (count == 0 || (count == 1 && !decoding->is_last && !is_line_ending_code(bytes[0])))
        return RT_ENCODING_UNKNOWN;
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (count >= marks[i].size && memcmp(bytes, marks[i].bytes, marks[i].size) == 0)
            return marks[i].encoding;
        if (count < marks[i].size && !decoding->is_last && !memcmp(bytes, marks[i].bytes, count))
            return RT_ENCODING_UNKNOWN;
    }
    return guess_encoding(bytes, count);
}

/* ---- Characters ---- */

static DecodedCharacter decoded_character(uint32_t code, ptrdiff_t size) {
    const DecodedCharacter character = {code, (int32_t)size};
    return character;
}

static uint32_t code_unit_at(const char *bytes, int32_t size, bool is_little) {
    uint32_t unit = 0;
    for (int32_t i = 0; i < size; i++)
        unit = unit << 8 | (uint8_t)bytes[is_little ? size - 1 - i : i];
    return unit;
}

/* What stands for the bytes at the end that make no whole character. */
static DecodedCharacter cut_off_character(const RtDecoding *decoding) {
    const ptrdiff_t left = decoding->end - decoding->next;
    if (left == 0 || !decoding->is_last)
        return decoded_character(0, 0);
    const uint8_t byte = (uint8_t)*decoding->next;
    return decoded_character(byte < ' ' ? DECODE_CONTROL_Z : DECODE_REPLACEMENT, left);
}

static DecodedCharacter next_wide_character(const RtDecoding *decoding, int32_t size,
                                            bool is_little) {
    const ptrdiff_t left = decoding->end - decoding->next;
    if (left < size)
        return cut_off_character(decoding);
    const uint32_t unit = code_unit_at(decoding->next, size, is_little);
    if (size == 2 && unit >> 10 == 0xD800 >> 10) {
        if (left < 4)
            return decoded_character(DECODE_REPLACEMENT, decoding->is_last ? 2 : 0);
        const uint32_t low = code_unit_at(decoding->next + 2, size, is_little);
        if (low >> 10 == 0xDC00 >> 10)
            return decoded_character(0x10000 + ((unit & 0x3FF) << 10 | (low & 0x3FF)), 4);
    }
    if (unit >> 11 == 0xD800 >> 11 || unit > 0x10FFFF)
        return decoded_character(DECODE_REPLACEMENT, size);
    return decoded_character(unit == DECODE_TWO_CONTROL_ZS ? DECODE_CONTROL_Z : unit, size);
}

static DecodedCharacter next_byte_character(const RtDecoding *decoding, bool may_be_mark) {
    const size_t left = (size_t)(decoding->end - decoding->next);
    if (left == 0)
        return decoded_character(0, 0);
    if (may_be_mark && memcmp(decoding->next, "\xEF\xBB\xBF", left < 3 ? left : 3) == 0) {
        if (left >= 3)
            return decoded_character(DECODE_MARK, 3);
        if (!decoding->is_last)
            return decoded_character(0, 0);
    }
    return decoded_character((uint8_t)*decoding->next, 1);
}

static DecodedCharacter next_text_character(const RtDecoder *decoder, const RtDecoding *decoding) {
    switch (decoder->encoding) {
    case RT_ENCODING_UNKNOWN:
        break;
    case RT_ENCODING_BYTES:
        return next_byte_character(decoding, !decoder->is_mid_line);
    case RT_ENCODING_UTF16_LITTLE:
    case RT_ENCODING_UTF16_BIG:
        return next_wide_character(decoding, 2, decoder->encoding == RT_ENCODING_UTF16_LITTLE);
    case RT_ENCODING_UTF32_LITTLE:
    case RT_ENCODING_UTF32_BIG:
        return next_wide_character(decoding, 4, decoder->encoding == RT_ENCODING_UTF32_LITTLE);
    }
    return decoded_character(0, 0);
}

/* Returns false if there is no room. */
static bool put_decoded(RtDecoding *decoding, uint32_t code, bool as_utf8) {
    const int32_t more = as_utf8 ? (code >= 0x80) + (code >= 0x800) + (code >= 0x10000) : 0;
    if (decoding->out_end - decoding->out <= more)
        return false;
    uint8_t *out = (uint8_t *)decoding->out;
    for (int32_t i = more; i > 0; i--, code >>= 6)
        out[i] = (uint8_t)(0x80 | (code & 0x3F));
    out[0] = (uint8_t)(more > 0 ? 0xFF80U >> more | code : code);
    decoding->out += more + 1;
    return true;
}

/* ---- Lines ---- */

/* Takes the LF of a CR LF with it if that has come, so that the next line starts where it seems. */
static RtDecoded end_text_line(RtDecoder *decoder, RtDecoding *decoding, DecodedCharacter ending) {
    RtDecoding after = *decoding;
    after.next += ending.size;
    if (ending.code == '\r') {
        const DecodedCharacter following = next_text_character(decoder, &after);
        if (following.size == 0 && !decoding->is_last && !decoder->is_live)
            return RT_DECODED_HUNGRY;
        decoder->is_after_return = following.size == 0;
        if (following.code == '\n')
            after.next += following.size;
    }
    decoding->next = after.next;
    decoder->is_mid_line = false;
    return RT_DECODED_LINE;
}

RtDecoded rt_decode_end(RtDecoder *decoder) {
    const bool has_line = decoder->is_mid_line;
    decoder->is_mid_line = false;
    return has_line ? RT_DECODED_LINE : RT_DECODED_END;
}

static bool is_skipped_code(const RtDecoder *decoder, uint32_t code) {
    return (code == '\n' && decoder->is_after_return) || (code == 0 && !decoder->keeps_nuls) ||
           (code == DECODE_MARK && !decoder->is_mid_line);
}

RtDecoded rt_decode_text(RtDecoder *decoder, RtDecoding *decoding) {
    if (decoder->encoding == RT_ENCODING_UNKNOWN)
        decoder->encoding = find_encoding(decoding);
    for (;;) {
        const DecodedCharacter character = next_text_character(decoder, decoding);
        if (character.size == 0)
            return decoding->is_last ? rt_decode_end(decoder) : RT_DECODED_HUNGRY;
        if (character.code == DECODE_CONTROL_Z)
            return rt_decode_end(decoder);
        const bool is_skipped = is_skipped_code(decoder, character.code);
        decoder->is_after_return = false;
        if (!is_skipped) {
            if (is_line_ending_code(character.code))
                return end_text_line(decoder, decoding, character);
            if (!put_decoded(decoding, character.code, decoder->encoding != RT_ENCODING_BYTES))
                return RT_DECODED_FULL;
            decoder->is_mid_line = true;
        }
        decoding->next += character.size;
    }
}

bool rt_is_padding(const char *next, const char *end) {
    for (; next != end; next++)
        if (*next != '\0' && *next != DECODE_CONTROL_Z && !is_line_ending_code((uint8_t)*next))
            return false;
    return true;
}

size_t rt_decode_all(RtDecode *decode, RtDecoder *decoder, const char *bytes, size_t count,
                     char *out) {
    if (count == 0)
        return 0;
    RtDecoding decoding = {bytes, bytes + count, true, out, out + RT_DECODE_ROOM(count)};
    while (decode(decoder, &decoding) == RT_DECODED_LINE)
        *decoding.out++ = '\n';
    return (size_t)(decoding.out - out);
}
