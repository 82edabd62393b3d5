/* Reporting errors: the code and the listed line, then an indented line that explains it. */
#include "runtime/nmh/session.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { EXPLANATION_SIZE = 4608 }; /* enough for the longest path */

NmhError nmh_last_error;
RtSite nmh_last_site;

const char *nmh_error_code(NmhError error) {
    static const char codes[][4] = {
        [NMH_ARG] = "ARG", [NMH_BRK] = "BRK", [NMH_DIV] = "DIV", [NMH_EOD] = "EOD",
        [NMH_ILN] = "ILN", [NMH_LLO] = "LLO", [NMH_MEM] = "MEM", [NMH_NIM] = "NIM",
        [NMH_NST] = "NST", [NMH_OVF] = "OVF", [NMH_PTX] = "PTX", [NMH_SBO] = "SBO",
        [NMH_STK] = "STK", [NMH_STP] = "STP", [NMH_SUB] = "SUB", [NMH_SXO] = "SXO",
        [NMH_SYN] = "SYN", [NMH_TYP] = "TYP", [NMH_XXX] = "XXX"};
    return codes[error];
}

const char *nmh_length_unit(RtText text) {
    for (int32_t i = 0; i < text.length; i++)
        if ((uint8_t)text.bytes[i] >= 0x80)
            return "bytes (in UTF-8, a character outside ASCII takes several)";
    return "characters";
}

static void write_nmh_report(RtSite site, NmhError error, const char *explanation) {
    const bool is_stored = rt_program != NULL && site >= 0 && site < rt_program->line_count;
    const RtText line = is_stored ? rt_program->lines[site].text : rt_direct_line.text;
    const bool is_mid_line = rt_stderr.is_terminal && rt_terminal_line().length > 0;
    (void)fprintf(stderr, "%s%s:%s%.*s\n  %s\n", is_mid_line ? "\n" : "", nmh_error_code(error),
                  line.length > 0 ? " " : "", (int)line.length, line.length > 0 ? line.bytes : "",
                  explanation);
    if (is_mid_line)
        rt_terminal_line_ended();
}

/* Output that turns out to be lost is an error of its own, reported after the first. */
static RT_PRINTF(3, 0) void report_nmh_error(RtSite site, NmhError error, const char *format,
                                             va_list arguments) {
    char explanation[EXPLANATION_SIZE];
    (void)vsnprintf(explanation, sizeof explanation, format, arguments);
    const RtIo flushed = rt_flush_all();
    write_nmh_report(site, error, explanation);
    if (flushed == RT_IO_FAILED)
        nmh_report_fault(site);
    nmh_last_error = error;
    nmh_last_site = site;
}

void nmh_report(RtSite site, NmhError error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_nmh_error(site, error, format, arguments);
    va_end(arguments);
}

void nmh_fail(RtSite site, NmhError error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_nmh_error(site, error, format, arguments);
    va_end(arguments);
    rt_stop(RT_STATUS_ERROR);
}

void nmh_raise(RtShort error, RtText explanation, RtSite site) {
    nmh_fail(site, (NmhError)error, "%.*s", (int)explanation.length, explanation.bytes);
}

void nmh_report_fault(RtSite site) {
    nmh_report(site, NMH_XXX, "cannot %s %s: %s", rt_fault.action, rt_fault.name,
               strerror(rt_fault.error));
}

void nmh_check_io(RtIo outcome, RtSite site) {
    if (outcome == RT_IO_INTERRUPTED)
        rt_break(site);
    if (outcome == RT_IO_FAILED) {
        nmh_report_fault(site);
        rt_stop(RT_STATUS_ERROR);
    }
}
