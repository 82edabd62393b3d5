/* NMH BASIC's input and output: numbered units, the terminal among them. */
#ifndef NMHBASIC_NMH_UNITS_H
#define NMHBASIC_NMH_UNITS_H

#include <nmhbasic.h>

/* The bits of nmh_open_units()'s argument. */
enum {
    NMH_UNITS_CRLF = 1,         /* output lines end in CR LF */
    NMH_UNITS_READ_WRITE = 2,   /* a plain FILE is open for both, as in versions I and II */
    NMH_UNITS_SERVICES_OLD = 4, /* IOCTL 101 and 102 */
    NMH_UNITS_SERVICES_NEW = 8, /* IOCTL 103, 200 and 201 */
    NMH_UNITS_AT_PROMPT = 16    /* announce units, outlive a failed open, empty a !FILE late */
};

/* Opens units 0 to 2, and one more for each of `rt_arguments`. Sets `rt_report_break`. */
void nmh_open_units(RtShort options);

/* Writes what is buffered and closes the files. */
void nmh_close_units(RtSite site);

void nmh_select_input(RtShort unit, RtSite site);
void nmh_select_output(RtShort unit, RtSite site);
RtShort nmh_ioctl(RtShort unit, RtShort service, RtSite site);

void nmh_print_text(RtText text, RtSite site);
void nmh_print_number(RtShort number, RtSite site);
void nmh_print_tab(RtSite site);
void nmh_print_newline(RtSite site);

/* The next line of input. The view lasts until the next read. */
RtText nmh_input_text(RtSite site);
RtShort nmh_input_number(RtSite site);

/* Lists the running program's lines that are numbered from `first` to `last`. */
void nmh_list(RtShort first, RtShort last, RtSite site);
void nmh_save(RtShort unit, RtSite site);

#endif
