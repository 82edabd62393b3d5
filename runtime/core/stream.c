/* Opening and closing streams. Buffers come later, at a stream's first read or write. */
#include "runtime/core/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

RtFault rt_fault;
RtStream rt_stdin, rt_stdout, rt_stderr;
RtStream *rt_open_streams;

RtIo rt_stream_fail(const RtStream *stream, const char *action) {
    rt_fault.action = action;
    rt_fault.name = stream->name;
    rt_fault.error = errno;
    return RT_IO_FAILED;
}

/* Returns false for a folder. A descriptor that is not open makes a stream whose calls fail. */
static bool attach_stream(RtStream *stream, int descriptor, const char *name) {
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        memset(&status, 0, sizeof status);
    memset(stream, 0, sizeof *stream);
    stream->name = name;
    stream->descriptor = descriptor;
    stream->is_open = true;
    stream->is_file = S_ISREG(status.st_mode);
    stream->is_terminal = S_ISCHR(status.st_mode) && isatty(descriptor);
    stream->device = status.st_dev;
    stream->inode = status.st_ino;
    stream->decoder.is_live = !stream->is_file;
    if (stream->is_terminal)
        stream->decoder.encoding = RT_ENCODING_BYTES;
    stream->next_open = rt_open_streams;
    rt_open_streams = stream;
    return !S_ISDIR(status.st_mode);
}

void rt_open_standard_streams(void) {
    if (!rt_stdin.is_open)
        attach_stream(&rt_stdin, STDIN_FILENO, "standard input");
    if (!rt_stdout.is_open)
        attach_stream(&rt_stdout, STDOUT_FILENO, "standard output");
    if (!rt_stderr.is_open)
        attach_stream(&rt_stderr, STDERR_FILENO, "standard error");
}

/* A file must not take the place of a standard descriptor that the caller left closed. */
static int open_past_standard(const char *path, int flags) {
    const int descriptor = open(path, flags | O_CLOEXEC | O_NOCTTY, 0666);
    if (descriptor < 0 || descriptor > STDERR_FILENO)
        return descriptor;
    const int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(descriptor);
    return moved;
}

RtIo rt_stream_open(RtStream *stream, const char *path, int flags) {
    memset(stream, 0, sizeof *stream);
    stream->name = path;
    int descriptor;
    while ((descriptor = open_past_standard(path, flags)) < 0) {
        if (errno != EINTR)
            return rt_stream_fail(stream, "open");
        if (rt_interrupted)
            return RT_IO_INTERRUPTED;
    }
    if (!attach_stream(stream, descriptor, path)) {
        rt_stream_close(stream);
        errno = EISDIR;
        return rt_stream_fail(stream, "open");
    }
    if ((flags & O_APPEND) != 0)
        lseek(descriptor, 0, SEEK_END);
    return RT_IO_OK;
}

RtIo rt_stream_close(RtStream *stream) {
    if (!stream->is_open)
        return RT_IO_OK;
    RtIo outcome = rt_stream_flush(stream);
    if (close(stream->descriptor) != 0 && errno != EINTR && outcome == RT_IO_OK)
        outcome = rt_stream_fail(stream, "close");
    RtStream **link = &rt_open_streams;
    while (*link != stream)
        link = &(*link)->next_open;
    *link = stream->next_open;
    free(stream->read_buffer);
    free(stream->write_buffer);
    free(stream->line);
    const char *name = stream->name;
    memset(stream, 0, sizeof *stream);
    stream->name = name;
    stream->descriptor = -1;
    return outcome;
}

bool rt_stream_is_same_file(const RtStream *a, const RtStream *b) {
    return a == b || (a->inode != 0 && a->inode == b->inode && a->device == b->device);
}
