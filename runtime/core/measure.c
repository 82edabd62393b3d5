/* A stream's place and size, worked out from its descriptor and its buffers. */
#include "runtime/core/stream.h"

#include <sys/stat.h>
#include <unistd.h>

RtIo rt_stream_tell(RtStream *stream, int64_t *place) {
    *place = lseek(stream->descriptor, 0, SEEK_CUR);
    if (*place < 0)
        return rt_stream_fail(stream, "seek in");
    *place += (stream->write_next - stream->write_buffer) - (stream->read_end - stream->read_next);
    return RT_IO_OK;
}

RtIo rt_stream_size(RtStream *stream, int64_t *size) {
    struct stat status;
    if (fstat(stream->descriptor, &status) != 0)
        return rt_stream_fail(stream, "measure");
    *size = status.st_size;
    int64_t place = 0;
    if (stream->write_next != stream->write_buffer && rt_stream_tell(stream, &place) == RT_IO_OK &&
        place > *size)
        *size = place;
    return RT_IO_OK;
}
