/* Reading lines from streams.
 *
 * Most lines need no decoding: they are plain bytes that lie whole in the buffer, and the caller
 * gets a view of them there. Any other line goes through the decoder into a buffer of its own. */
#include "runtime/core/stream.h"

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    READ_WORD = 8,        /* the search looks at this many bytes at once, and may overshoot */
    READ_LEAST_PLAIN = 27 /* NUL, LF, CR and Control-Z are all below this */
};

RtIo rt_stream_fill(RtStream *stream) {
    RtIo outcome = stream->is_file ? rt_flush_file(stream) : rt_flush_all();
    if (outcome != RT_IO_OK)
        return outcome;
    if (stream->read_buffer == NULL) {
        stream->read_buffer = calloc(RT_STREAM_BUFFER + READ_WORD, 1);
        if (stream->read_buffer == NULL)
            return rt_stream_fail(stream, "read");
        stream->read_next = stream->read_end = stream->read_buffer;
    }
    const size_t kept = (size_t)(stream->read_end - stream->read_next);
    char *end = (char *)memmove(stream->read_buffer, stream->read_next, kept) + kept;
    ssize_t count = -1;
    if (rt_interrupted)
        outcome = RT_IO_INTERRUPTED;
    while (outcome == RT_IO_OK &&
           (count = read(stream->descriptor, end, RT_STREAM_BUFFER - kept)) < 0)
        outcome = rt_stream_retry(stream, POLLIN, "read");
    if (count > 0) {
        end += count;
        if (stream->is_terminal && end[-1] == '\n')
            rt_terminal_line_ended();
    }
    *end = '\0';
    stream->read_next = stream->read_buffer;
    stream->read_end = end;
    return count == 0 ? RT_IO_END : outcome;
}

/* ---- Lines that need decoding ---- */

/* Padding takes no room in a line, so a stream of nothing else needs a limit of its own. */
#define READ_MOST_PADDING (INT64_C(1) << 24)

RtDecoded rt_stream_decode(const RtStream *stream, RtDecoder *decoder, RtDecoding *decoding) {
    decoding->next = stream->read_next;
    decoding->end = stream->read_end;
    if (stream->read_buffer == NULL)
        return RT_DECODED_HUNGRY;
    return (stream->decode != NULL ? stream->decode : rt_decode_text)(decoder, decoding);
}

static RtIo read_decoded_line(RtStream *stream, int32_t limit, RtText *line) {
    RtDecoding decoding = {NULL, NULL, false, stream->line, stream->line + limit};
    RtIo outcome = RT_IO_OK;
    int64_t allowance = READ_MOST_PADDING + limit * (int64_t)sizeof(uint32_t);
    RtDecoded decoded;
    do {
        decoded = rt_stream_decode(stream, &stream->decoder, &decoding);
        allowance -= decoding.next - stream->read_next;
        stream->read_next = decoding.next;
        if (decoded == RT_DECODED_HUNGRY && allowance < 0)
            decoded = RT_DECODED_FULL;
        if (decoded == RT_DECODED_HUNGRY) {
            outcome = rt_stream_fill(stream);
            decoding.is_last = outcome == RT_IO_END;
        }
    } while (decoded == RT_DECODED_HUNGRY && (outcome == RT_IO_OK || outcome == RT_IO_END));
    *line = rt_text(stream->line, (int32_t)(decoding.out - stream->line));
    switch (decoded) {
    case RT_DECODED_LINE:
        return RT_IO_OK;
    case RT_DECODED_FULL:
        return RT_IO_TOO_LONG;
    case RT_DECODED_END:
        /* A terminal outlives its Control-Z. */
        if (stream->is_terminal)
            stream->read_next = stream->read_end;
        return RT_IO_END;
    case RT_DECODED_HUNGRY:
        break;
    }
    stream->decoder.is_mid_line = false;
    return outcome;
}

static RtIo read_edited_line(const RtStream *stream, int32_t limit, RtText *line) {
    RtIo outcome = rt_flush_all();
    if (outcome == RT_IO_OK)
        outcome = stream->editor(line);
    if (outcome != RT_IO_OK)
        return outcome;
    rt_terminal_line_ended();
    if (line->length <= limit)
        return RT_IO_OK;
    line->length = limit;
    return RT_IO_TOO_LONG;
}

static RT_NOINLINE RtIo read_line_slowly(RtStream *stream, int32_t limit, RtText *line) {
    *line = RT_TEXT("");
    if (stream->editor != NULL && stream->decode == NULL && stream->read_next == stream->read_end)
        return read_edited_line(stream, limit, line);
    if (stream->line_capacity < (size_t)limit + READ_WORD) {
        char *larger = realloc(stream->line, (size_t)limit + READ_WORD);
        if (larger == NULL)
            return rt_stream_fail(stream, "read");
        stream->line = larger;
        stream->line_capacity = (size_t)limit + READ_WORD;
    }
    while (stream->is_skipping) {
        const RtIo outcome = read_decoded_line(stream, limit + READ_WORD, line);
        stream->is_skipping = outcome != RT_IO_OK && outcome != RT_IO_END;
        if (outcome != RT_IO_OK && outcome != RT_IO_TOO_LONG)
            return outcome;
    }
    const RtIo outcome = read_decoded_line(stream, limit, line);
    stream->is_skipping = outcome == RT_IO_TOO_LONG;
    return outcome;
}

/* ---- Plain lines ---- */

/* The first byte below READ_LEAST_PLAIN. The NUL at `read_end` stops the search. */
RT_INLINE const char *find_control_byte(const char *next) {
    const uint64_t ones = UINT64_C(0x0101010101010101);
    for (;; next += READ_WORD) {
        const uint8_t *bytes = (const uint8_t *)next;
        const uint64_t word = (uint64_t)bytes[0] | (uint64_t)bytes[1] << 8 |
                              (uint64_t)bytes[2] << 16 | (uint64_t)bytes[3] << 24 |
                              (uint64_t)bytes[4] << 32 | (uint64_t)bytes[5] << 40 |
                              (uint64_t)bytes[6] << 48 | (uint64_t)bytes[7] << 56;
        /* Such a byte borrows into its top bit; the product turns the lowest into its index. */
        const uint64_t found = (word - ones * READ_LEAST_PLAIN) & ~word & ones << 7;
        if (found != 0)
            return next + ((((found & (0 - found)) >> 7) * UINT64_C(0x0001020304050607)) >> 56);
    }
}

RtIo rt_stream_read_line(RtStream *stream, int32_t limit, RtText *line) {
    const char *const start = stream->read_next;
    if (RT_UNLIKELY(start == stream->read_end || stream->decode != NULL || stream->is_skipping ||
                    stream->decoder.encoding != RT_ENCODING_BYTES ||
                    stream->decoder.is_after_return || *start == '\xEF'))
        return read_line_slowly(stream, limit, line);
    const char *end = find_control_byte(start);
    while (*end == '\t')
        end = find_control_byte(end + 1);
    const char *const last = end + (*end == '\r');
    if (RT_UNLIKELY(*last != '\n' || end - start > limit))
        return read_line_slowly(stream, limit, line);
    *line = rt_text(start, (int32_t)(end - start));
    stream->read_next = last + 1;
    return RT_IO_OK;
}
