/* Opening, finding and closing units.
 *
 * No file is emptied until all have opened, so a mistyped command line loses nothing. Units that
 * write to one file share one stream, which keeps their output in order. */
#include "runtime/nmh/unit.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static RtStream stream_without_room;

NmhUnits nmh_units = {.direct = &stream_without_room};

NmhUnit *nmh_find_unit(RtShort number) {
    if (number < 0 || number >= nmh_units.count || nmh_units.all[number].stream == NULL)
        return NULL;
    return &nmh_units.all[number];
}

void nmh_set_output(NmhUnit *unit) {
    const bool is_plain =
        unit != NULL && unit->can_write && !unit->is_stale && unit->punch_text == NULL;
    nmh_units.output = unit;
    nmh_units.direct = is_plain ? unit->stream : &stream_without_room;
}

/* ---- Closing ---- */

static RtIo release_units(void) {
    RtIo outcome = rt_flush_all();
    for (int32_t i = NMH_UNIT_FIRST_FILE; i < nmh_units.count; i++) {
        const RtIo closed = rt_stream_close(&nmh_units.all[i].own);
        if (outcome == RT_IO_OK)
            outcome = closed;
    }
    free(nmh_units.all);
    nmh_units.all = nmh_units.input = NULL;
    nmh_units.count = 0;
    nmh_set_output(NULL);
    return outcome;
}

void nmh_close_units(RtSite site) {
    /* Whatever reads standard input next starts after the last line that this program took. */
    nmh_check_io(rt_stream_settle(&rt_stdin), site);
    nmh_check_io(release_units(), site);
}

/* ---- Opening ---- */

static bool refuse_unit_file(const char *name, const char *reason) {
    (void)fprintf(stderr, "! %s: %s\n", name, reason);
    return false;
}

static RtIo open_unit_for_writing(NmhUnit *unit, const char *name) {
    RtIo outcome = rt_stream_open(&unit->own, name, O_WRONLY | O_CREAT | O_EXCL);
    unit->is_new = outcome == RT_IO_OK;
    if (outcome == RT_IO_FAILED && rt_fault.error == EEXIST)
        outcome = rt_stream_open(&unit->own, name, O_WRONLY | O_CREAT);
    unit->can_write = true;
    unit->is_stale = unit->own.is_file;
    for (NmhUnit *other = nmh_units.all; other < unit && outcome == RT_IO_OK; other++) {
        if (other->stream != NULL && other->can_write && !other->can_read &&
            rt_stream_is_same_file(other->stream, &unit->own)) {
            unit->stream = other->stream;
            unit->is_stale = other->is_stale;
            return rt_stream_close(&unit->own);
        }
    }
    return outcome;
}

/* A pipe that is open for both would never end, and a file that is protected can still be read. */
static RtIo open_unit_for_reading(NmhUnit *unit, const char *name) {
    struct stat status;
    unit->can_read = true;
    unit->can_write = (nmh_units.options & NMH_UNITS_READ_WRITE) != 0 && stat(name, &status) == 0 &&
                      !S_ISFIFO(status.st_mode) &&
                      rt_stream_open(&unit->own, name, O_RDWR) == RT_IO_OK;
    return unit->can_write ? RT_IO_OK : rt_stream_open(&unit->own, name, O_RDONLY);
}

static void explain_missing_input(const char *name) {
    if (name[0] == '-')
        (void)fprintf(stderr, "  a program takes no options; each argument names a file\n");
    else
        (void)fprintf(stderr, "  this names a file to read; '!%s' would make one to write\n", name);
}

static bool open_unit_file(NmhUnit *unit, const char *argument) {
    const bool is_output = argument[0] == '!';
    const char *name = argument + is_output;
    unit->stream = &unit->own;
    const RtIo outcome =
        is_output ? open_unit_for_writing(unit, name) : open_unit_for_reading(unit, name);
    if (outcome != RT_IO_OK) {
        const int error = outcome == RT_IO_FAILED ? rt_fault.error : EINTR;
        unit->stream = NULL;
        refuse_unit_file(name, strerror(error));
        /* At the prompt a missing file is more often a mistyped program. */
        if (error == ENOENT && !is_output && (nmh_units.options & NMH_UNITS_AT_PROMPT) == 0)
            explain_missing_input(name);
        return false;
    }
    if ((nmh_units.options & NMH_UNITS_AT_PROMPT) != 0)
        (void)fprintf(stderr, "#%d = %s\n", (int)(unit - nmh_units.all), name);
    return true;
}

static bool may_empty_unit(const NmhUnit *unit) {
    struct stat status;
    if (!unit->is_stale || fstat(unit->stream->descriptor, &status) != 0 || status.st_size == 0)
        return true;
    for (int32_t i = 0; i < nmh_units.count; i++)
        if (nmh_units.all[i].can_read &&
            rt_stream_is_same_file(nmh_units.all[i].stream, unit->stream))
            return refuse_unit_file(unit->stream->name,
                                    "this file is also an input, and would be emptied unread");
    return true;
}

static bool empty_output_files(void) {
    for (int32_t i = NMH_UNIT_FIRST_FILE; i < nmh_units.count; i++)
        if (!may_empty_unit(&nmh_units.all[i]))
            return false;
    for (int32_t i = NMH_UNIT_FIRST_FILE; i < nmh_units.count; i++) {
        NmhUnit *unit = &nmh_units.all[i];
        if (unit->is_stale && ftruncate(unit->stream->descriptor, 0) != 0)
            return refuse_unit_file(unit->stream->name, strerror(errno));
        unit->is_stale = false;
    }
    return true;
}

static RT_NORETURN void abandon_units(void) {
    for (int32_t i = NMH_UNIT_FIRST_FILE; i < nmh_units.count; i++)
        if (nmh_units.all[i].is_new)
            unlink(nmh_units.all[i].own.name);
    release_units();
    rt_stop(rt_interrupted ? RT_STATUS_INTERRUPTED : RT_STATUS_USAGE);
}

static void report_nmh_break(RtSite site) {
    /* The terminal has echoed the key. */
    if (rt_stderr.is_terminal)
        rt_stream_write(&rt_stderr, RT_TEXT("\n"));
    nmh_report(site, NMH_BRK, "stopped by Control-C");
}

void nmh_open_units(RtShort options) {
    if (nmh_units.all != NULL)
        return;
    rt_report_break = report_nmh_break;
    NmhUnit *all = calloc((size_t)rt_argument_count + NMH_UNIT_FIRST_FILE, sizeof *all);
    if (all == NULL)
        nmh_fail(RT_DIRECT, NMH_MEM, "there is no memory for the units");
    nmh_units.all = all;
    nmh_units.count = rt_argument_count + NMH_UNIT_FIRST_FILE;
    nmh_units.options = options;
    all[NMH_UNIT_INPUT].stream = &rt_stdin;
    all[NMH_UNIT_OUTPUT].stream = &rt_stdout;
    all[NMH_UNIT_ERRORS].stream = &rt_stderr;
    all[NMH_UNIT_INPUT].can_read = true;
    all[NMH_UNIT_OUTPUT].can_write = all[NMH_UNIT_ERRORS].can_write = true;
    nmh_units.input = &all[NMH_UNIT_INPUT];
    nmh_set_output(&all[NMH_UNIT_OUTPUT]);

    bool are_open = true;
    for (int i = 0; i < rt_argument_count; i++)
        if (!open_unit_file(&all[NMH_UNIT_FIRST_FILE + i], rt_arguments[i]))
            are_open = false;
    if ((options & NMH_UNITS_AT_PROMPT) == 0 && !(are_open && empty_output_files()))
        abandon_units();
}
