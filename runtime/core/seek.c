/* Moving about in a stream's file, and changing it as a whole. */
#include "runtime/core/stream.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

static RtIo settle_whole_file(RtStream *stream) {
    const RtIo outcome = rt_flush_file(stream);
    return outcome == RT_IO_OK ? rt_stream_settle(stream) : outcome;
}

RtIo rt_stream_seek(RtStream *stream, int64_t offset, int whence) {
    const RtIo outcome = settle_whole_file(stream);
    if (outcome != RT_IO_OK)
        return outcome;
    errno = ESPIPE;
    const off_t place = stream->is_terminal ? -1 : lseek(stream->descriptor, offset, whence);
    if (place < 0)
        return rt_stream_fail(stream, "seek in");
    RtDecoder fresh = {.keeps_nuls = stream->decoder.keeps_nuls, .is_live = !stream->is_file};
    if (place > 0)
        fresh.encoding = stream->decoder.encoding == RT_ENCODING_UNKNOWN ? RT_ENCODING_BYTES
                                                                         : stream->decoder.encoding;
    stream->decoder = fresh;
    stream->read_next = stream->read_end;
    stream->is_skipping = false;
    return RT_IO_OK;
}

RtIo rt_stream_reopen(RtStream *stream, int flags) {
    RtIo outcome = settle_whole_file(stream);
    RtStream again;
    if (outcome == RT_IO_OK)
        outcome = rt_stream_open(&again, stream->name, flags);
    if (outcome != RT_IO_OK)
        return outcome;
    /* The name may have been given to another file meanwhile. */
    errno = ESTALE;
    if (!rt_stream_is_same_file(stream, &again) ||
        lseek(again.descriptor, lseek(stream->descriptor, 0, SEEK_CUR), SEEK_SET) < 0) {
        outcome = rt_stream_fail(stream, "open");
    } else {
        const int old = stream->descriptor;
        stream->descriptor = again.descriptor;
        again.descriptor = old;
    }
    const RtIo closed = rt_stream_close(&again);
    return outcome == RT_IO_OK ? closed : outcome;
}

RtIo rt_stream_truncate(RtStream *stream) {
    RtIo outcome = settle_whole_file(stream);
    if (outcome != RT_IO_OK)
        return outcome;
    /* A device that has places but no length, such as the null device, has nothing to cut. */
    const off_t place = lseek(stream->descriptor, 0, SEEK_CUR);
    if (place < 0 || (stream->is_file && ftruncate(stream->descriptor, place) != 0))
        return rt_stream_fail(stream, "truncate");
    for (RtStream *other = rt_open_streams; other != NULL; other = other->next_open)
        if (outcome == RT_IO_OK && rt_stream_is_same_file(other, stream))
            outcome = rt_stream_settle(other);
    return outcome;
}
