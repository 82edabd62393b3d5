/* The rest of the NMH BASIC machine: memory, DATA, tracing, and machine code. */
#ifndef NMHBASIC_NMH_MACHINE_H
#define NMHBASIC_NMH_MACHINE_H

#include <nmhbasic.h>
#include <nmhbasic/arithmetic.h>

/* ---- Numbers ---- */

RT_NORETURN RT_COLD void nmh_divided_by_zero(RtShort dividend, RtSite site);

RT_INLINE RtShort nmh_divide(RtShort a, RtShort b, RtSite site) {
    if (RT_UNLIKELY(b == 0))
        nmh_divided_by_zero(a, site);
    return rt_quotient(a, b);
}

RT_INLINE RtShort nmh_remainder(RtShort a, RtShort b, RtSite site) {
    if (RT_UNLIKELY(b == 0))
        nmh_divided_by_zero(a, site);
    return rt_remainder(a, b);
}

/* The bits of an `orders` argument: the outcomes of a comparison that count as true. */
enum { NMH_LESS = 1, NMH_EQUAL = 2, NMH_GREATER = 4 };

/* A comparison as a number: -1 or 0. */
RT_INLINE RtShort nmh_truth(RtShort a, RtShort b, RtShort orders) {
    return -(RtShort)(((orders & NMH_LESS) != 0 && a < b) | ((orders & NMH_EQUAL) != 0 && a == b) |
                      ((orders & NMH_GREATER) != 0 && a > b));
}

/* ---- Memory ---- */

enum { NMH_NAME_SIZE = 3 };

/* Writes the name of one of the row's named cells, such as "A" or "C5", and returns `name`. */
const char *nmh_cell_name(RtShort cell, char name[NMH_NAME_SIZE]);

/* `budget` is that of --memory, or 0; `used` is what the program's text takes of it. */
void nmh_set_memory(int64_t budget, int64_t used);

/* Fails unless DIM may give `count` cells to `base`. */
void nmh_check_dim(RtShort base, RtShort count, RtShort extra, RtSite site);

RtShort nmh_free_memory(RtShort extra);

/* CLEAR: empties the variables, the extra cells and the stack, and resets READ. */
void nmh_clear(RtSite site);

/* ---- DATA ---- */

RtShort nmh_read_number(RtSite site);
RtText nmh_read_text(RtSite site);
void nmh_restore(void);

/* ---- Lines ---- */

RT_NORETURN RT_COLD void nmh_missing_line(RtShort number, RtSite site);

void nmh_set_tracing(RtShort on);

/* Writes the site's line number, if tracing is on. */
void nmh_trace(RtSite site);

/* What code that runs under the interpreter's session leaves for it when it exits. */
extern int64_t nmh_position;
extern int16_t nmh_argument;

/* ---- Machine code ---- */

/* The private 64 KiB that PEEK and POKE reach. */
extern uint8_t nmh_bytes[0x10000L];

RT_INLINE RtShort nmh_peek(RtShort address) {
    return nmh_bytes[(uint16_t)address];
}

RT_INLINE void nmh_poke(RtShort address, RtShort value) {
    nmh_bytes[(uint16_t)address] = (uint8_t)value;
}

RT_NORETURN void nmh_call(RtShort address, RtSite site);

/* USR(n) calls nmh_usr(n). Define it in a C file and name that file to `nmhbasic build`; the
 * library's own raises NIM. */
int16_t nmh_usr(int16_t argument);
RtShort nmh_call_usr(RtShort argument, RtSite site);
extern RtSite nmh_usr_site; /* of the USR that is being called */

#endif
