/* The program as a whole: starting and ending it, its DATA, and looking at it while it runs. */
#ifndef NMHBASIC_MS_PROGRAM_H
#define NMHBASIC_MS_PROGRAM_H

#include <nmhbasic.h>

typedef enum MsLanguage { MS_MMBASIC, MS_BWBASIC } MsLanguage;

/* Comes before any other function, and may be called again: it forgets nothing. `language` is an
 * MsLanguage. With `crlf`, every line that is written ends in CR LF. */
void ms_start(RtShort language, RtShort crlf);

/* For RUN: closes the files, empties the stacks, and resets DATA, RND, the options and the handling
 * of errors. Variables are the caller's to clear. */
void ms_reset(RtSite site);

/* For END: closes the files, flushes the console, and restores the terminal. */
void ms_finish(RtSite site);

/* The same, but the files stay open. */
void ms_return_to_prompt(RtSite site);

/* Code that runs under the interpreter's session asks it through this for what it cannot do. */
extern void (*ms_session_hook)(int64_t number);
void ms_ask_session(int64_t number, RtSite site);

/* ---- DATA ----
 *
 * The items are rt_program's. A numeric one should have its spelling in `text`, which can be
 * read into a string. */

double ms_read_real(RtSite site);
int64_t ms_read_long(RtSite site);
RtText ms_read_text(RtSite site);
void ms_restore(int64_t item);
int64_t ms_next_item(void);

/* ---- TRACE, LIST and MEMORY ---- */

void ms_set_tracing(RtShort on);
bool ms_is_tracing(void);

/* In a program that can trace, every line begins with this. */
void ms_trace(RtSite site);
void ms_list_trace(int64_t count, RtSite site);

typedef enum MsCase { MS_TITLE_CASE, MS_UPPER_CASE, MS_LOWER_CASE } MsCase;

void ms_set_list_case(RtShort letter_case);

/* Lists the lines numbered from `first` to `last`; one without a number counts as the last that had
 * one, or as 0. The `keywords`, in capitals with blanks between them, follow OPTION CASE. With
 * `paged`, it waits for a key after each screenful on a terminal. */
void ms_list(int64_t first, int64_t last, RtText keywords, RtShort paged, RtSite site);

void ms_print_memory(RtSite site);

#endif
