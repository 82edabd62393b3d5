/* Input and output, on the console and on files. A `file` is a file's number, or MS_CONSOLE. */
#ifndef NMHBASIC_MS_FILES_H
#define NMHBASIC_MS_FILES_H

#include <nmhbasic/objects.h>

enum { MS_CONSOLE = 0 };

/* ---- Opening and closing ---- */

/* The first letter of `mode` counts: I, O, A or R. `record_length` is 128 unless the program says
 * otherwise. */
void ms_open(int64_t file, RtText path, RtText mode, int64_t record_length, RtSite site);
void ms_close(int64_t file, RtSite site);
void ms_close_all(RtSite site);

/* The dialect's truth: 1 or -1. */
int64_t ms_eof(int64_t file, RtSite site);
int64_t ms_loc(int64_t file, RtSite site);
int64_t ms_lof(int64_t file, RtSite site);
void ms_seek(int64_t file, int64_t position, RtSite site);

/* ---- PRINT and WRITE ---- */

void ms_print_text(int64_t file, RtText text, RtSite site);
void ms_print_real(int64_t file, double number, RtSite site);
void ms_print_long(int64_t file, int64_t number, RtSite site);
void ms_print_comma(int64_t file, RtSite site);
void ms_print_tab(int64_t file, int64_t column, RtSite site);
void ms_print_newline(int64_t file, RtSite site);

/* TAB outside a PRINT: the text that would take the console to `column`. */
RtText ms_tab(RtString *into, int64_t column, RtSite site);

/* The console's column, from 1. */
int64_t ms_pos(void);

/* 0 and 255 mean that lines are never broken, as at first. */
void ms_set_width(int64_t file, int64_t width, RtSite site);

/* One item each; the commas are the caller's. */
void ms_write_text(int64_t file, RtText text, RtSite site);
void ms_write_real(int64_t file, double number, RtSite site);

/* PRINT USING. `place` is 0 for the first item, and after that what the last item returned. */
int64_t ms_using_real(int64_t file, RtText format, int64_t place, double number, RtSite site);
int64_t ms_using_text(int64_t file, RtText format, int64_t place, RtText text, RtSite site);
void ms_end_using(int64_t file, RtText format, int64_t place, RtSite site);

/* ---- INPUT. The views last until the next input. ---- */

/* Begins an INPUT statement. `kinds` has a letter for each variable: `s` for a string, or else `n`.
 * The console shows `prompt`, and then "? " if `question`. One of the three functions that follow
 * is then called for each variable. */
void ms_begin_input(int64_t file, RtText prompt, RtShort question, RtText kinds, RtSite site);
double ms_input_real(RtSite site);
int64_t ms_input_long(RtSite site);
RtText ms_input_text(RtSite site);

RtText ms_line_input(int64_t file, RtText prompt, RtSite site);
RtText ms_input_bytes(RtString *into, int64_t count, int64_t file, RtSite site);

/* OPTION TAB: how far apart the Tab key's stops are. */
void ms_set_tab_key(int64_t spacing, RtSite site);

/* ---- Records ---- */

/* Binds `string` to `width` bytes of the record from `offset` on, and returns the offset after
 * them. */
int64_t ms_field(int64_t file, int64_t offset, int64_t width, RtString *string, RtSite site);

/* LSET, or with `right`, RSET. */
void ms_justify(RtString *string, RtText text, RtShort right, RtSite site);

/* Records count from 1. Where the program names none, `record` is ms_loc(). */
void ms_get_record(int64_t file, int64_t record, RtSite site);
void ms_put_record(int64_t file, int64_t record, RtSite site);

#endif
