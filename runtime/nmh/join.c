/* Adding to a file that was there before the program, however it was saved.
 *
 * The first write reads the file through as INPUT would. If it is about to add to the text, padding
 * is cut off and an open last line is ended, so that what is added can be read back. After that the
 * file's end is the program's own work, and is left alone. */
#include "runtime/nmh/unit.h"

#include <fcntl.h>
#include <unistd.h>

enum { JOIN_PIECE = 4096 };

typedef struct TextEnd {
    int64_t place;     /* after the last line */
    bool is_mid_line;  /* that line has no ending */
    bool is_wide;      /* the text is in UTF-16 or UTF-32 */
    bool hides_a_rest; /* more than padding follows a Control-Z */
} TextEnd;

static bool ends_a_line(const RtStream *file, int64_t place) {
    char last = '\0';
    if (pread(file->descriptor, &last, 1, (off_t)place - 1) != 1)
        return true;
    if (file->decode != NULL)
        last = nmh_baudot_character((uint8_t)last, false);
    return last == '\n' || last == '\r';
}

static RtIo find_text_end(RtStream *file, TextEnd *end) {
    RtText line;
    RtIo outcome;
    while ((outcome = rt_stream_read_line(file, JOIN_PIECE, &line)) == RT_IO_OK ||
           outcome == RT_IO_TOO_LONG) {
        file->is_skipping = false; /* a long line is taken in pieces */
        if (rt_stream_tell(file, &end->place) != RT_IO_OK)
            return RT_IO_FAILED;
    }
    end->is_mid_line = end->place > 0 && !ends_a_line(file, end->place);
    end->is_wide = file->decoder.encoding > RT_ENCODING_BYTES;
    if (outcome != RT_IO_END)
        return outcome;
    do {
        end->hides_a_rest = !rt_is_padding(file->read_next, file->read_end);
        file->read_next = file->read_end;
    } while (!end->hides_a_rest && (outcome = rt_stream_fill(file)) == RT_IO_OK);
    return outcome;
}

/* The unit's own stream may be unable to read, so another does. */
static bool survey_unit(const NmhUnit *unit, TextEnd *end, RtSite site) {
    RtStream file;
    if (rt_stream_open(&file, unit->stream->name, O_RDONLY) != RT_IO_OK)
        return false;
    file.decode = unit->stream->decode;
    const bool is_same = rt_stream_is_same_file(&file, unit->stream);
    const RtIo outcome = is_same ? find_text_end(&file, end) : RT_IO_OK;
    rt_stream_close(&file);
    nmh_check_io(outcome, site);
    return is_same;
}

void nmh_join_text(NmhUnit *unit, RtSite site) {
    RtStream *stream = unit->stream;
    const int number = (int)(unit - nmh_units.all);
    const bool has_written = stream->write_buffer != NULL;
    int64_t place = 0;
    TextEnd end = {0, false, false, false};
    const bool follows_text = stream == &unit->own && stream->is_file && !has_written &&
                              !unit->is_stale && rt_stream_tell(stream, &place) == RT_IO_OK &&
                              place > 0 && survey_unit(unit, &end, site);
    const bool adds = follows_text && place >= end.place;
    if (follows_text && end.is_wide)
        nmh_fail(site, NMH_ARG,
                 "unit %d (%s) is in UTF-16 or UTF-32, and bytes would spoil it; save it as UTF-8",
                 number, stream->name);
    if (adds && end.hides_a_rest)
        nmh_fail(site, NMH_ARG,
                 "unit %d (%s) goes on after a Control-Z, where nothing is read; remove that first",
                 number, stream->name);
    unit->join_text = NULL;
    if (!adds)
        return;
    nmh_check_io(rt_stream_seek(stream, end.place, SEEK_SET), site);
    nmh_check_io(rt_stream_truncate(stream), site);
    if (end.is_mid_line)
        nmh_write_newline(unit, site);
}
