/* PRINT. While the selected unit is a plain buffered one with room, an item is only a copy; all
 * else, errors included, waits for the moment when there is no room. */
#include "runtime/nmh/unit.h"

#include <string.h>
#include <unistd.h>

enum { PRINTED_NUMBER_SIZE = sizeof "-32768" - 1 };

/* ---- Any unit ---- */

static const char *way_to_write(const NmhUnit *unit) {
    if (unit->stream == &rt_stdin)
        return "PRINT #1 selects the terminal";
    if (!unit->was_turned)
        return "a ! before a file's name empties it and opens it for writing";
    return (nmh_units.options & NMH_UNITS_SERVICES_OLD) != 0
               ? "IOCTL service 100 turned it, and 101, 102 or 103 turns it back"
               : "IOCTL service 100 turned it, and 103 empties it and turns it back";
}

void nmh_need_writable(const NmhUnit *unit, RtSite site) {
    if (unit->can_write)
        return;
    const int number = (int)(unit - nmh_units.all);
    nmh_fail(site, NMH_ARG, "unit %d (%s) is open for reading; %s", number, unit->stream->name,
             way_to_write(unit));
}

static void empty_stale_unit(const NmhUnit *unit, RtSite site) {
    RtStream *stream = unit->stream;
    nmh_check_io(rt_stream_settle(stream), site);
    if (ftruncate(stream->descriptor, 0) != 0 || lseek(stream->descriptor, 0, SEEK_SET) < 0)
        nmh_check_io(rt_stream_fail(stream, "empty"), site);
    for (int32_t i = 0; i < nmh_units.count; i++)
        if (nmh_units.all[i].stream == stream)
            nmh_units.all[i].is_stale = false;
    nmh_set_output(nmh_units.output);
}

void nmh_write_bytes(NmhUnit *unit, RtText bytes, RtSite site) {
    if (unit->is_stale)
        empty_stale_unit(unit, site);
    const RtIo outcome = rt_stream_write(unit->stream, bytes);
    /* At the prompt, Control-C waits for the end of the statement, from where a run can go on. */
    if (outcome != RT_IO_INTERRUPTED || (nmh_units.options & NMH_UNITS_AT_PROMPT) == 0)
        nmh_check_io(outcome, site);
}

RT_NOINLINE void nmh_write(NmhUnit *unit, RtText text, RtSite site) {
    nmh_need_writable(unit, site);
    if (unit->join_text != NULL)
        unit->join_text(unit, site);
    if (unit->punch_text != NULL)
        unit->punch_text(unit, text, site);
    else
        nmh_write_bytes(unit, text, site);
}

void nmh_write_newline(NmhUnit *unit, RtSite site) {
    const bool has_return = (nmh_units.options & NMH_UNITS_CRLF) != 0 || unit->punch_text != NULL;
    nmh_write(unit, has_return ? RT_TEXT("\r\n") : RT_TEXT("\n"), site);
}

/* ---- The selected unit ---- */

/* Two copies of a fixed size, which overlap, cost less than a call for a few bytes. */
RT_INLINE void copy_printed_text(char *to, const char *from, size_t count) {
    if (count > 16) {
        memcpy(to, from, count);
    } else if (count >= 8) {
        memcpy(to, from, 8);
        memcpy(to + count - 8, from + count - 8, 8);
    } else if (count >= 4) {
        memcpy(to, from, 4);
        memcpy(to + count - 4, from + count - 4, 4);
    } else if (count > 0) {
        to[0] = from[0];
        to[count / 2] = from[count / 2];
        to[count - 1] = from[count - 1];
    }
}

void nmh_print_text(RtText text, RtSite site) {
    RtStream *stream = nmh_units.direct;
    char *const to = stream->write_next;
    if (RT_UNLIKELY(stream->write_end - to <= text.length)) {
        nmh_write(nmh_units.output, text, site);
        return;
    }
    stream->write_next = to + text.length;
    copy_printed_text(to, text.bytes, (size_t)text.length);
}

/* Returns the end of what it wrote. */
RT_INLINE char *put_printed_number(char *to, RtShort number) {
    uint32_t rest = (uint32_t)(number < 0 ? -number : number);
    char *const end =
        to + (number < 0) + 1 + (rest >= 10) + (rest >= 100) + (rest >= 1000) + (rest >= 10000);
    char *digit = end;
    *to = '-';
    do
        *--digit = (char)('0' + rest % 10);
    while ((rest /= 10) > 0);
    return end;
}

static RT_NOINLINE void print_number_slowly(RtShort number, RtSite site) {
    char digits[PRINTED_NUMBER_SIZE];
    const char *end = put_printed_number(digits, number);
    nmh_write(nmh_units.output, rt_text(digits, (int32_t)(end - digits)), site);
}

void nmh_print_number(RtShort number, RtSite site) {
    RtStream *stream = nmh_units.direct;
    if (RT_LIKELY(stream->write_end - stream->write_next >= PRINTED_NUMBER_SIZE))
        stream->write_next = put_printed_number(stream->write_next, number);
    else
        print_number_slowly(number, site);
}

void nmh_print_tab(RtSite site) {
    RtStream *stream = nmh_units.direct;
    if (RT_LIKELY(stream->write_next != stream->write_end))
        *stream->write_next++ = '\t';
    else
        nmh_write(nmh_units.output, RT_TEXT("\t"), site);
}

void nmh_print_newline(RtSite site) {
    RtStream *stream = nmh_units.direct;
    if (RT_LIKELY(stream->write_next != stream->write_end &&
                  (nmh_units.options & NMH_UNITS_CRLF) == 0))
        *stream->write_next++ = '\n';
    else
        nmh_write_newline(nmh_units.output, site);
}
