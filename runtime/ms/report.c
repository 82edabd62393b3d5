/* The words and the layout of a report on standard error. */
#include "runtime/ms/report.h"

#include "runtime/ms/dialect.h"
#include "runtime/ms/file.h"
#include "runtime/ms/spelling.h"
#include "runtime/ms/terminal.h"

#include <errno.h>
#include <string.h>

const RtLine *ms_line_at(RtSite site) {
    return site >= 0 && site < rt_program->line_count ? &rt_program->lines[site] : &rt_direct_line;
}

/* Nothing can be done if standard error fails too. */
static void ms_say(const char *words) {
    (void)rt_stream_write(&rt_stderr, rt_text(words, (int32_t)strlen(words)));
}

static void ms_say_cause(const char *label, const char *cause, RtSite site) {
    const RtLine *line = ms_line_at(site);
    if (line->file_line > 0) {
        char number[MS_NUMBER_ROOM];
        number[ms_spell_long(number, line->file_line)] = '\0';
        ms_say(rt_program->file);
        ms_say(":");
        ms_say(number);
        ms_say(": ");
    }
    ms_say(label);
    ms_say(": ");
    ms_say(cause);
}

void ms_report(const char *label, const char *cause, RtSite site) {
    const RtText text = ms_trim(ms_line_at(site)->text);
    ms_restore_terminal();
    const RtIo flushed = rt_flush_all();
    const RtFault fault = rt_fault;
    if (rt_stderr.is_terminal && rt_terminal_line().length > 0) {
        ms_say("\n");
        ms_console.column = 0;
    }
    ms_say_cause(label, cause, site);
    if (text.length > 0) {
        ms_say("\n    ");
        (void)rt_stream_write(&rt_stderr, text);
    }
    ms_say("\n");
    if (flushed == RT_IO_FAILED) {
        ms_say_cause("error", "cannot write ", site);
        ms_say(fault.name);
        ms_say(": ");
        ms_say(strerror(fault.error));
        ms_say("\n");
    }
}

void ms_report_break(RtSite site) {
    ms_report("break", "stopped by Control-C", site);
}

static MsError ms_error_for(int reason) {
    static const struct {
        int reason;
        MsError error;
    } errors[] = {
        {ENOENT, MS_FILE_NOT_FOUND},      {ENOTDIR, MS_PATH_NOT_FOUND},
        {EEXIST, MS_FILE_EXISTS},         {ENOSPC, MS_DISK_FULL},
        {EACCES, MS_PERMISSION_DENIED},   {EPERM, MS_PERMISSION_DENIED},
        {EROFS, MS_PERMISSION_DENIED},    {EISDIR, MS_ACCESS_ERROR},
        {ENOTEMPTY, MS_ACCESS_ERROR},     {ENOMEM, MS_OUT_OF_MEMORY},
        {ENAMETOOLONG, MS_BAD_FILE_NAME},
    };
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (errors[i].reason == reason)
            return errors[i].error;
    return MS_DEVICE_ERROR;
}

void ms_fail_system(const char *action, const char *name, int reason, RtSite site) {
    if (reason == EPIPE) /* nobody is left to read what the program would go on to write */
        ms_reset_errors();
    ms_fail(ms_error_for(reason), site, "cannot %s %s: %s", action, name, strerror(reason));
}

RtIo ms_check_io(RtIo outcome, RtSite site) {
    if (outcome == RT_IO_INTERRUPTED)
        rt_break(site);
    if (outcome == RT_IO_FAILED)
        ms_fail_system(rt_fault.action, rt_fault.name, rt_fault.error, site);
    return outcome;
}
