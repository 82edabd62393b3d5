/* Reading a stream's bytes as they are, and looking ahead. */
#include "runtime/core/stream.h"

#include <poll.h>
#include <string.h>

RtIo rt_stream_peek(RtStream *stream, uint8_t *byte) {
    for (;;) {
        const RtIo outcome =
            stream->read_next == stream->read_end ? rt_stream_fill(stream) : RT_IO_OK;
        if (outcome != RT_IO_OK)
            return outcome;
        *byte = (uint8_t)*stream->read_next;
        const bool ends_last_line = *byte == '\n' && stream->decoder.is_after_return;
        stream->decoder.is_after_return = false;
        if (!ends_last_line)
            return RT_IO_OK;
        stream->read_next++;
    }
}

RtIo rt_stream_read(RtStream *stream, char *bytes, size_t count, size_t *got) {
    for (*got = 0; *got < count;) {
        uint8_t first;
        const RtIo outcome = rt_stream_peek(stream, &first);
        if (outcome != RT_IO_OK)
            return outcome;
        const size_t left = (size_t)(stream->read_end - stream->read_next);
        const size_t taken = left < count - *got ? left : count - *got;
        memcpy(bytes + *got, stream->read_next, taken);
        stream->read_next += taken;
        *got += taken;
    }
    return RT_IO_OK;
}

/* With no room to write in, a copy of the decoder stops at the first thing that makes a line. */
RtIo rt_stream_peek_line(RtStream *stream) {
    char no_room = '\0';
    RtDecoding decoding = {NULL, NULL, false, &no_room, &no_room};
    for (;;) {
        RtDecoder trial = stream->decoder;
        const RtDecoded decoded = rt_stream_decode(stream, &trial, &decoding);
        if (decoded != RT_DECODED_HUNGRY)
            return decoded == RT_DECODED_END ? RT_IO_END : RT_IO_OK;
        stream->decoder = trial;
        stream->read_next = decoding.next;
        const RtIo outcome = rt_stream_fill(stream);
        if (outcome != RT_IO_OK && outcome != RT_IO_END)
            return outcome;
        decoding.is_last = outcome == RT_IO_END;
    }
}

bool rt_stream_is_ready(const RtStream *stream) {
    struct pollfd wanted = {stream->descriptor, POLLIN, 0};
    return stream->read_next != stream->read_end || poll(&wanted, 1, 0) > 0;
}
