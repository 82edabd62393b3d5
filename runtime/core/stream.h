/* Buffered streams on file descriptors: the standard three, files, pipes and devices.
 *
 * A stream knows no language and reports nothing itself: a call returns an RtIo, and leaves the
 * details of a failure in `rt_fault`. Reading and writing may alternate freely. All output is
 * flushed before a read that may wait. Output to a terminal or to standard error is never held
 * back. Output that cannot be written is dropped, so that a failure is reported once. */
#ifndef RUNTIME_CORE_STREAM_H
#define RUNTIME_CORE_STREAM_H

#include "runtime/core/decode.h"

#include <sys/types.h>

typedef enum RtIo {
    RT_IO_OK,
    RT_IO_END,         /* no input is left */
    RT_IO_TOO_LONG,    /* the line passes the limit; the next read skips the rest of it */
    RT_IO_INTERRUPTED, /* Control-C came while waiting; `rt_interrupted` is still set */
    RT_IO_FAILED       /* see `rt_fault` */
} RtIo;

/* The last failure, in the parts of "cannot ACTION NAME: strerror(error)". */
typedef struct RtFault {
    const char *action;
    const char *name;
    int error;
} RtFault;
extern RtFault rt_fault;

/* An open stream must stay at one address. */
typedef struct RtStream {
    /* A caller may itself fill the room from `write_next` to `write_end`. There is none while a
     * write needs more than a copy. */
    char *write_next, *write_end;
    const char *read_next, *read_end; /* the file's own bytes, not yet decoded; then a NUL */
    char *write_buffer, *read_buffer;

    const char *name; /* for messages; not owned */
    int descriptor;
    bool is_open;
    bool is_file; /* a regular file, which never makes a reader wait */
    bool is_terminal;
    dev_t device;
    ino_t inode;

    RtDecode *decode; /* set by the owner, for a code other than text */
    RtDecoder decoder;
    char *line; /* holds a line that had to be decoded */
    size_t line_capacity;
    bool is_skipping; /* the rest of a line that was too long */

    /* If set, rt_stream_read_line() gets its lines from here: a line editor. */
    RtIo (*editor)(RtText *line);

    struct RtStream *next_open;
} RtStream;

enum { RT_STREAM_BUFFER = 1L << 16 };

/* ---- Opening and closing (stream.c) ---- */

/* Opened by rt_start(), or by rt_open_standard_streams(), which may be called again. */
extern RtStream rt_stdin, rt_stdout, rt_stderr;
void rt_open_standard_streams(void);

/* The first of the open streams. */
extern RtStream *rt_open_streams;

/* `flags` are those of open(). A folder is refused. `path` becomes the stream's name. */
RtIo rt_stream_open(RtStream *stream, const char *path, int flags);

/* Flushes and closes. The stream is closed even when that fails. Closing it again does nothing. */
RtIo rt_stream_close(RtStream *stream);

bool rt_stream_is_same_file(const RtStream *a, const RtStream *b);

/* Sets `rt_fault` from errno and returns RT_IO_FAILED. */
RT_COLD RtIo rt_stream_fail(const RtStream *stream, const char *action);

/* ---- Writing (write.c) ---- */

RtIo rt_stream_write(RtStream *stream, RtText text);
RtIo rt_stream_flush(RtStream *stream);

/* Flushes every stream, even after one has failed, and returns the first failure. */
RtIo rt_flush_all(void);

/* Flushes, and gives back what was read ahead, so that the descriptor is at the stream's place. */
RtIo rt_stream_settle(RtStream *stream);

/* Flushes every stream on the same file as `file`, so that it sees what they have written. */
RtIo rt_flush_file(const RtStream *file);

/* After a call on the descriptor failed: RT_IO_OK if it is worth making again, which may take a
 * wait for `events`, those of poll(). */
RtIo rt_stream_retry(const RtStream *stream, short events, const char *action);

/* What has been written to a terminal since its last line ended, or the end of that. */
RtText rt_terminal_line(void);

/* Notes that something else, such as the echo of typing, has ended the terminal's line. */
void rt_terminal_line_ended(void);

/* ---- Reading (read.c, bytes.c) ---- */

/* The next line of text, of at most `limit` bytes, without its ending. The view lasts until the
 * stream is next used. With RT_IO_TOO_LONG it holds the start of the line. */
RtIo rt_stream_read_line(RtStream *stream, int32_t limit, RtText *line);

/* Runs `decoder` once over the bytes at `read_next`, of which it consumes none. */
RtDecoded rt_stream_decode(const RtStream *stream, RtDecoder *decoder, RtDecoding *decoding);

/* Adds to the bytes at `read_next`, of which only a few may be left. */
RtIo rt_stream_fill(RtStream *stream);

/* Reads `count` bytes as they are; `*got` says how many came. Fewer is RT_IO_END. */
RtIo rt_stream_read(RtStream *stream, char *bytes, size_t count, size_t *got);

/* The next byte as it is, left unread. `stream->read_next++` then takes it. */
RtIo rt_stream_peek(RtStream *stream, uint8_t *byte);

/* RT_IO_OK if rt_stream_read_line() would find a line, RT_IO_END if not. */
RtIo rt_stream_peek_line(RtStream *stream);

/* Whether a read would return without waiting. */
bool rt_stream_is_ready(const RtStream *stream);

/* ---- Places (seek.c, measure.c) ---- */

/* `whence` is that of lseek(). At place 0 the encoding is worked out afresh. */
RtIo rt_stream_seek(RtStream *stream, int64_t offset, int whence);

/* Opens the same file again with other `flags`, at the same place. A failure changes nothing. */
RtIo rt_stream_reopen(RtStream *stream, int flags);

/* Cuts the file off at the stream's place. */
RtIo rt_stream_truncate(RtStream *stream);

/* In bytes, buffered output included. Neither costs the stream its buffers. */
RtIo rt_stream_tell(RtStream *stream, int64_t *place);
RtIo rt_stream_size(RtStream *stream, int64_t *size);

#endif
