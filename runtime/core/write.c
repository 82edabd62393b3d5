/* Writing to streams. A flush leaves a stream with no room, so that the next write comes through
 * here and can do whatever must precede it. */
#include "runtime/core/stream.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* ---- The terminal's line ---- */

static char terminal_line[256];
static int32_t terminal_line_length;

RtText rt_terminal_line(void) {
    return rt_text(terminal_line, terminal_line_length);
}

void rt_terminal_line_ended(void) {
    terminal_line_length = 0;
}

static void note_terminal_output(RtText text) {
    for (int32_t i = 0; i < text.length; i++) {
        if (text.bytes[i] == '\n' || terminal_line_length == (int32_t)sizeof terminal_line)
            terminal_line_length = 0;
        if (text.bytes[i] != '\n')
            terminal_line[terminal_line_length++] = text.bytes[i];
    }
}

/* ---- Flushing ---- */

RtIo rt_stream_retry(const RtStream *stream, short events, const char *action) {
    if (errno == EAGAIN) {
        struct pollfd wanted = {stream->descriptor, events, 0};
        if (!rt_interrupted && poll(&wanted, 1, -1) < 0 && errno != EINTR)
            return rt_stream_fail(stream, action);
    } else if (errno != EINTR) {
        return rt_stream_fail(stream, action);
    }
    return rt_interrupted ? RT_IO_INTERRUPTED : RT_IO_OK;
}

static RtIo write_fully(const RtStream *stream, const char *bytes, size_t count) {
    RtIo outcome = RT_IO_OK;
    while (count > 0 && outcome == RT_IO_OK) {
        const ssize_t written = write(stream->descriptor, bytes, count);
        if (written <= 0) {
            if (written == 0)
                errno = EIO;
            outcome = rt_stream_retry(stream, POLLOUT, "write to");
            continue;
        }
        bytes += written;
        count -= (size_t)written;
        if (count > 0 && rt_interrupted && !stream->is_file)
            outcome = RT_IO_INTERRUPTED;
    }
    return outcome;
}

RtIo rt_stream_flush(RtStream *stream) {
    const char *end = stream->write_next;
    stream->write_next = stream->write_end = stream->write_buffer;
    if (end == stream->write_buffer)
        return RT_IO_OK;
    return write_fully(stream, stream->write_buffer, (size_t)(end - stream->write_buffer));
}

/* With no `file`, every stream is flushed. */
RtIo rt_flush_file(const RtStream *file) {
    RtIo first = RT_IO_OK;
    RtFault fault = rt_fault;
    for (RtStream *stream = rt_open_streams; stream != NULL; stream = stream->next_open) {
        if (file != NULL && !rt_stream_is_same_file(stream, file))
            continue;
        const RtIo outcome = rt_stream_flush(stream);
        if (outcome != RT_IO_OK && first != RT_IO_FAILED) {
            first = outcome;
            fault = rt_fault;
        }
    }
    rt_fault = fault;
    return first;
}

RtIo rt_flush_all(void) {
    return rt_flush_file(NULL);
}

RtIo rt_stream_settle(RtStream *stream) {
    if (stream->is_file && stream->read_next != stream->read_end) {
        if (lseek(stream->descriptor, stream->read_next - stream->read_end, SEEK_CUR) < 0)
            return rt_stream_fail(stream, "seek in");
        stream->read_next = stream->read_end;
    }
    return rt_stream_flush(stream);
}

/* ---- Writing ---- */

static RtIo write_unbuffered(RtStream *stream, RtText text) {
    /* The two may lead to one place, where they must arrive in order. */
    const RtIo earlier = stream == &rt_stderr ? rt_stream_flush(&rt_stdout) : RT_IO_OK;
    if (stream->is_terminal)
        note_terminal_output(text);
    const RtIo outcome = write_fully(stream, text.bytes, (size_t)text.length);
    return outcome != RT_IO_OK ? outcome : earlier;
}

RtIo rt_stream_write(RtStream *stream, RtText text) {
    if (text.length == 0)
        return RT_IO_OK;
    if (RT_UNLIKELY(text.length > stream->write_end - stream->write_next)) {
        const RtIo outcome = rt_stream_settle(stream);
        if (outcome != RT_IO_OK)
            return outcome;
        if (stream->is_terminal || stream == &rt_stderr || text.length > RT_STREAM_BUFFER)
            return write_unbuffered(stream, text);
        if (stream->write_buffer == NULL)
            stream->write_next = stream->write_buffer = malloc(RT_STREAM_BUFFER);
        if (stream->write_buffer == NULL)
            return write_unbuffered(stream, text);
        stream->write_end = stream->write_buffer + RT_STREAM_BUFFER;
    }
    memcpy(stream->write_next, text.bytes, (size_t)text.length);
    stream->write_next += text.length;
    return RT_IO_OK;
}
