/* The world around a program: folders, the environment, the shell, the terminal and the clock. */
#ifndef NMHBASIC_MS_SYSTEM_H
#define NMHBASIC_MS_SYSTEM_H

#include <nmhbasic/objects.h>

/* ---- Folders. A backslash in a path is taken as a slash. ---- */

void ms_chdir(RtText path, RtSite site);
void ms_mkdir(RtText path, RtSite site);
void ms_rmdir(RtText path, RtSite site);
void ms_kill(RtText path, RtSite site);
void ms_rename(RtText old_path, RtText new_path, RtSite site);
RtText ms_cwd(RtString *into, RtSite site);

/* `pattern` is a folder, a path with wild cards in its last part, or empty. */
void ms_files(RtText pattern, RtSite site);

/* ---- Other programs ---- */

RtText ms_environ(RtString *into, RtText name, RtSite site);
void ms_set_environ(RtText name, RtText value, RtSite site);
void ms_shell(RtText command, RtSite site);

/* ---- The terminal ---- */

RtText ms_inkey(RtSite site);
void ms_cls(RtSite site);
void ms_locate(int64_t line, int64_t column, RtSite site);

/* ---- The clock ---- */

/* Whole milliseconds since the start in MMBasic, and seconds since midnight in bwBASIC. */
double ms_timer(void);
void ms_set_timer(int64_t milliseconds, RtSite site);
void ms_pause(int64_t milliseconds, RtSite site);
RtText ms_date(RtString *into, RtSite site);
RtText ms_time(RtString *into, RtSite site);

#endif
