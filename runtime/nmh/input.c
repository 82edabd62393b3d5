/* INPUT: a line for each variable. */
#include "runtime/nmh/unit.h"

#include <nmhbasic/nmh/strings.h>

/* A game whose input has closed must not spin for ever. */
enum { INPUT_MOST_EMPTY_READS = 64 };
static int32_t empty_terminal_reads;

RtIo nmh_read_line(RtShort unit, int32_t limit, RtText *line) {
    const NmhUnit *found = nmh_find_unit(unit);
    *line = RT_TEXT("");
    if (found == NULL || !found->can_read)
        return RT_IO_END;
    const RtIo outcome = rt_stream_read_line(found->stream, limit, line);
    if (unit == NMH_UNIT_INPUT && outcome == RT_IO_OK)
        empty_terminal_reads = 0;
    return outcome;
}

static RT_NOINLINE RtText input_without_line(RtIo outcome, RtText line, RtSite site) {
    const int number = (int)(nmh_units.input - nmh_units.all);
    nmh_check_io(outcome, site);
    if (outcome == RT_IO_TOO_LONG)
        nmh_fail(site, NMH_LLO, "a line of unit %d (%s) is longer than %d %s: '%.*s...'", number,
                 nmh_units.input->stream->name, NMH_STRING_LENGTH, nmh_length_unit(line),
                 (int)line.length, line.bytes);
    if (number == NMH_UNIT_INPUT && ++empty_terminal_reads > INPUT_MOST_EMPTY_READS) {
        empty_terminal_reads = 0;
        nmh_fail(site, NMH_BRK,
                 "standard input has ended, and INPUT found nothing %d times in a row",
                 INPUT_MOST_EMPTY_READS + 1);
    }
    return RT_TEXT("\xFF");
}

RtText nmh_input_text(RtSite site) {
    const NmhUnit *unit = nmh_units.input;
    RtText line = {"", 0};
    const RtIo outcome = RT_LIKELY(unit->can_read)
                             ? rt_stream_read_line(unit->stream, NMH_STRING_LENGTH, &line)
                             : RT_IO_END;
    if (RT_UNLIKELY(outcome != RT_IO_OK))
        return input_without_line(outcome, line, site);
    if (unit->stream == &rt_stdin)
        empty_terminal_reads = 0;
    return line;
}

/* The CHR$(255) of a unit with no input is no number, and so gives 0. */
RtShort nmh_input_number(RtSite site) {
    return nmh_val(nmh_input_text(site), site);
}
