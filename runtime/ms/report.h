/* Telling the user why a program stopped. */
#ifndef RUNTIME_MS_REPORT_H
#define RUNTIME_MS_REPORT_H

#include "runtime/core/stream.h"

#include <nmhbasic/ms/errors.h>

const RtLine *ms_line_at(RtSite site);

/* Flushes all output, and writes `FILE:LINE: LABEL: CAUSE` and the line to standard error. */
void ms_report(const char *label, const char *cause, RtSite site);
void ms_report_break(RtSite site);

/* Fails with "cannot ACTION NAME: REASON", and the error that answers to the errno `reason`. */
RT_NORETURN RT_COLD void ms_fail_system(const char *action, const char *name, int reason,
                                        RtSite site);

/* Under OPTION ERROR CONTINUE, MM.ERRNO tells how the last command on a path went. */
void ms_note_file_success(void);

/* Fails for RT_IO_FAILED, and breaks for RT_IO_INTERRUPTED. Returns any other outcome. */
RtIo ms_check_io(RtIo outcome, RtSite site);

/* The two arguments of "%.*s" that show a text, or the start of a long one. */
#define MS_QUOTED(text)                                                                            \
    ((text).length < 255 ? (int)(text).length : 255), ((text).length > 0 ? (text).bytes : "")

#endif
