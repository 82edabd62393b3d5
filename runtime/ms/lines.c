/* Reading whole lines and plain bytes: LINE INPUT and INPUT$. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/file.h"
#include "runtime/ms/memory.h"
#include "runtime/ms/report.h"
#include "runtime/ms/terminal.h"

#include <nmhbasic/ms.h>

#include <inttypes.h>

enum {
    MS_LONGEST_LINE = 16777215,
    MS_PATIENCE = 64 /* how often in a row a program may survive the end of the console's input */
};

static int32_t ms_tab_key = 2;
static int32_t ms_vain_reads;

void ms_set_tab_key(int64_t spacing, RtSite site) {
    if (spacing != 2 && spacing != 4 && spacing != 8)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "OPTION TAB takes 2, 4 or 8, not %" PRId64, spacing);
    ms_tab_key = (int32_t)spacing;
}

static RtText ms_expand_tabs(RtText line, RtSite site) {
    static RtString expanded = {NULL, 0, 0, MS_LONGEST_LINE};
    expanded.length = 0;
    for (int32_t i = 0; i < line.length; i++) {
        const int32_t gap = ms_tab_key - expanded.length % ms_tab_key;
        ms_append(&expanded,
                  line.bytes[i] == '\t' ? rt_text("        ", gap) : rt_text(&line.bytes[i], 1),
                  site);
    }
    return ms_view(&expanded);
}

RT_NORETURN static void ms_fail_at_end(const MsFile *source, RtSite site) {
    if (source == &ms_console && ++ms_vain_reads > MS_PATIENCE)
        ms_reset_errors();
    ms_fail(MS_INPUT_PAST_END, site, "input past the end of %s", source->input->name);
}

static RtText ms_next_line(MsFile *source, RtSite site) {
    RtText line = RT_TEXT("");
    source->is_read_by_lines = true;
    const RtIo outcome =
        ms_check_io(rt_stream_read_line(source->input, MS_LONGEST_LINE, &line), site);
    if (outcome == RT_IO_END)
        ms_fail_at_end(source, site);
    if (outcome == RT_IO_TOO_LONG)
        ms_fail(MS_STRING_TOO_LONG, site, "a line of %s is longer than %ld bytes",
                source->input->name, (long)MS_LONGEST_LINE);
    source->lines_read++;
    return line;
}

static RtText ms_console_line(RtText prompt, RtSite site) {
    ms_restore_terminal();
    ms_print_text(MS_CONSOLE, prompt, site);
    const RtText line = ms_next_line(&ms_console, site);
    ms_console.column = 0;
    ms_vain_reads = 0;
    return rt_stdin.is_terminal && ms_dialect->expands_tab_key ? ms_expand_tabs(line, site) : line;
}

RtText ms_input_line(int64_t file, RtText prompt, RtSite site) {
    MsFile *source = ms_file(file, MS_READING, site);
    const bool has_items = source->has_items && ms_dialect->checks_input;
    source->has_items = false;
    if (source == &ms_console)
        return ms_console_line(prompt, site);
    return has_items ? ms_rest(ms_view(&source->line), source->item_place + 1, site)
                     : ms_next_line(source, site);
}

/* MMBasic programs read groups of lines up to an empty one, and count on one after the last. */
RtText ms_line_input(int64_t file, RtText prompt, RtSite site) {
    MsFile *source = ms_file(file, MS_READING, site);
    if (ms_dialect->checks_input || source == &ms_console)
        return ms_input_line(file, prompt, site);
    source->is_read_by_lines = true;
    source->gave_spare_line = !source->gave_spare_line && ms_eof(file, site) != 0;
    return source->gave_spare_line ? RT_TEXT("") : ms_input_line(file, prompt, site);
}

RtText ms_input_bytes(RtString *into, int64_t count, int64_t file, RtSite site) {
    static RtString bytes; /* so that a failure leaves `into` as it was */
    MsFile *source = ms_file(file, MS_READING, site);
    size_t got = 0;
    ms_check_range("the length for INPUT$", count, 0, ms_dialect->longest_string, site);
    source->is_read_by_lines = false;
    if (count > 0)
        ms_check_io(
            rt_stream_read(source->input, ms_resize(&bytes, count, site), (size_t)count, &got),
            site);
    ms_assign(into, rt_text(bytes.bytes, (int32_t)got), site);
    return ms_view(into);
}
