/* What the interpreter's session needs of units and errors, beyond what a program does.
 *
 * The session calls rt_start() and then nmh_open_units(), once. A later nmh_open_units() does
 * nothing until nmh_close_units() has been called. */
#ifndef RUNTIME_NMH_SESSION_H
#define RUNTIME_NMH_SESSION_H

#include "runtime/core/stream.h"

#include <nmhbasic/nmh/errors.h>
#include <nmhbasic/nmh/units.h>

/* The next line of `unit`, in its ASCII or Baudot mode, from the buffer that INPUT reads. It may be
 * `limit` bytes long, and lasts until the unit is next used. This never raises an error; a unit
 * that is not open for reading gives RT_IO_END.
 *
 * To have a line editor supply unit 0's lines, here and for INPUT, set `rt_stdin.editor`.
 * rt_terminal_line() is the text that the editor's line follows; while that is not empty, the
 * terminal is mid-line. */
RtIo nmh_read_line(RtShort unit, int32_t limit, RtText *line);

/* Raises ARG unless `unit` is open. */
void nmh_need_unit(RtShort unit, RtSite site);

/* The name of an open unit's file, or "standard input" and the like. */
const char *nmh_unit_name(RtShort unit);

/* Raises BRK for RT_IO_INTERRUPTED and XXX for RT_IO_FAILED; returns for anything else. */
void nmh_check_io(RtIo outcome, RtSite site);

/* Selects units 0 and 1 again and flushes all output. If that fails it reports XXX, without
 * stopping, and returns false. */
bool nmh_return_to_terminal(RtSite site);

/* Writes what nmh_fail() writes, and returns. */
RT_COLD RT_PRINTF(3, 4) void nmh_report(RtSite site, NmhError error, const char *format, ...);

/* Reports `rt_fault` as XXX, and returns. */
RT_COLD void nmh_report_fault(RtSite site);

/* The error that was last reported, and where. */
extern NmhError nmh_last_error;
extern RtSite nmh_last_site;

/* The selected units. */
RtShort nmh_input_unit(void);
RtShort nmh_output_unit(void);

/* Set when SAVE has written the whole program to anything but a terminal. The session clears it. */
extern bool nmh_program_was_saved;

#endif
