/* Watching a program run: TRACE and MEMORY. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/memory.h"
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

#include <stdio.h>

enum { MS_TRACE_LENGTH = 1024 };

static bool ms_tracing;
static int32_t ms_traced_lines[MS_TRACE_LENGTH]; /* a ring */
static int64_t ms_traced_count;

void ms_set_tracing(RtShort on) {
    ms_tracing = on != 0;
}

bool ms_is_tracing(void) {
    return ms_tracing;
}

/* TRON at the prompt is meant for the next RUN, so it stays. */
void ms_reset_trace(void) {
    ms_traced_count = 0;
}

static void ms_print_traced(int32_t line, RtSite site) {
    char text[16];
    ms_print_text(MS_CONSOLE, rt_text(text, snprintf(text, sizeof text, "[%ld]", (long)line)),
                  site);
}

void ms_trace(RtSite site) {
    if (site == RT_DIRECT)
        return;
    const RtLine *line = ms_line_at(site);
    const int32_t number = ms_dialect->traces_line_numbers ? line->number : line->file_line;
    ms_traced_lines[ms_traced_count++ % MS_TRACE_LENGTH] = number;
    if (ms_tracing && number >= 0)
        ms_print_traced(number, site);
}

void ms_list_trace(int64_t count, RtSite site) {
    ms_check_range("the number of lines", count, 0, MS_TRACE_LENGTH, site);
    for (int64_t i = count < ms_traced_count ? ms_traced_count - count : 0; i < ms_traced_count;
         i++)
        ms_print_traced(ms_traced_lines[i % MS_TRACE_LENGTH], site);
    ms_print_newline(MS_CONSOLE, site);
}

static void ms_print_usage(const char *what, size_t bytes, RtSite site) {
    char text[64];
    ms_print_text(MS_CONSOLE,
                  rt_text(text, snprintf(text, sizeof text, "%-8s %10zu bytes", what, bytes)),
                  site);
    ms_print_newline(MS_CONSOLE, site);
}

void ms_print_memory(RtSite site) {
    size_t program = 0;
    for (int32_t i = 0; i < rt_program->line_count; i++)
        program += (size_t)rt_program->lines[i].text.length + 1;
    ms_print_usage("Program:", program, site);
    ms_print_usage("Strings:", ms_bytes_in_use[MS_FOR_STRINGS], site);
    ms_print_usage("Arrays:", ms_bytes_in_use[MS_FOR_ARRAYS], site);
    ms_print_usage("Other:", ms_bytes_in_use[MS_FOR_OTHERS], site);
}
