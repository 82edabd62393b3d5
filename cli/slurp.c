/* Reading a whole file, through the runtime's streams, which see to pipes and interrupted reads. */
#include "cli/slurp.h"

#include "cli/options.h"
#include "runtime/core/stream.h"

#include <fcntl.h>
#include <string.h>

const char *input_name(const char *path) {
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

bool slurp(const char *path, int32_t megabytes, Buffer *out) {
    const size_t most = out->length + ((size_t)megabytes << 20);
    RtStream file = {0};
    RtStream *stream = strcmp(path, "-") == 0 ? &rt_stdin : &file;
    rt_open_standard_streams();
    RtIo outcome = stream == &file ? rt_stream_open(&file, path, O_RDONLY) : RT_IO_OK;
    while (outcome == RT_IO_OK && out->length <= most &&
           (outcome = rt_stream_fill(stream)) == RT_IO_OK) {
        buffer_add(out,
                   rt_text(stream->read_next, (int32_t)(stream->read_end - stream->read_next)));
        stream->read_next = stream->read_end;
    }
    if (outcome == RT_IO_OK)
        complain("%s is over the limit of %d MiB", input_name(path), (int)megabytes);
    else if (outcome == RT_IO_FAILED)
        complain("cannot %s %s: %s", rt_fault.action, rt_fault.name, strerror(rt_fault.error));
    rt_stream_close(&file);
    return outcome == RT_IO_END;
}
