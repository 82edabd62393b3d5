/* Text as people save it, turned into lines of bytes.
 *
 * A byte-order mark is dropped. UTF-16, with a mark or without, and UTF-32 with one, become UTF-8;
 * other bytes pass as they are, so UTF-8 and Latin-1 both survive. LF, CR LF and CR each end a
 * line, and Control-Z ends the text. The decoder holds no input back and takes no more than a line
 * needs, so its caller always knows the exact place in the file. */
#ifndef RUNTIME_CORE_DECODE_H
#define RUNTIME_CORE_DECODE_H

#include <nmhbasic.h>

typedef enum RtEncoding {
    RT_ENCODING_UNKNOWN, /* nothing has been decoded yet */
    RT_ENCODING_BYTES,
    RT_ENCODING_UTF16_LITTLE,
    RT_ENCODING_UTF16_BIG,
    RT_ENCODING_UTF32_LITTLE,
    RT_ENCODING_UTF32_BIG
} RtEncoding;

/* A zeroed decoder is at the start of a file. */
typedef struct RtDecoder {
    bool keeps_nuls; /* otherwise NULs are padding, and are dropped */
    bool is_live;    /* more input may be long in coming, so a line never waits for it */
    RtEncoding encoding;
    bool is_after_return; /* an LF that comes next belongs to the last line's CR */
    bool is_mid_line;
    bool is_shifted, is_after_shift; /* for a code with shifts: the state, and one in this line */
    int64_t held;                    /* how much may yet be padding, where that looks like text */
} RtDecoder;

/* Where decoding reads and writes. It advances `next` and `out`. */
typedef struct RtDecoding {
    const char *next, *end;
    bool is_last; /* the file ends at `end` */
    char *out, *out_end;
} RtDecoding;

typedef enum RtDecoded {
    RT_DECODED_LINE,   /* a line is complete; its ending was consumed but not written */
    RT_DECODED_HUNGRY, /* call again with the few bytes left at `next`, and more after them */
    RT_DECODED_FULL,   /* the next character does not fit at `out` */
    RT_DECODED_END     /* no line is left */
} RtDecoded;

/* Decodes up to the end of a line. A last line needs no ending. */
typedef RtDecoded RtDecode(RtDecoder *decoder, RtDecoding *decoding);
RtDecode rt_decode_text;

/* What an RtDecode returns at the end of its input. */
RtDecoded rt_decode_end(RtDecoder *decoder);

/* Whether the bytes from a text's Control-Z on hold nothing but padding and line endings. */
bool rt_is_padding(const char *next, const char *end);

/* The most that rt_decode_all() makes of `count` bytes. */
#define RT_DECODE_ROOM(count) ((count) + (count) / 2 + 4)

/* Decodes a whole file with `decode`, such as rt_decode_text, and returns the length written to
 * `out`. Every line, the last included, then ends in one LF. */
size_t rt_decode_all(RtDecode *decode, RtDecoder *decoder, const char *bytes, size_t count,
                     char *out);

#endif
