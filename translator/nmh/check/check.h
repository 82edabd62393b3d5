/* The warnings of `nmhbasic check`: what is legal NMH BASIC, but bites.
 *
 * A warning is given only where the text proves the mistake. A computed jump, a computed size or a
 * LOAD therefore silences the warnings that it might make false. */
#ifndef TRANSLATOR_NMH_CHECK_CHECK_H
#define TRANSLATOR_NMH_CHECK_CHECK_H

#include "translator/nmh/lower/flow.h"

/* Runs every check. */
void nmh_check(const NmhProgram *program, Diagnostics *diagnostics);

/* Lines that no path reaches. (reach.c) */
void nmh_check_reach(const NmhProgram *program, const Flow *flow, Diagnostics *diagnostics);

/* Loops that are left by GOTO. (loops.c) */
void nmh_check_loops(const Flow *flow, Diagnostics *diagnostics);

/* Subscripts that must fail, and arrays that lie over other variables. (slots.c) */
void nmh_check_slots(const Flow *flow, Diagnostics *diagnostics);

#endif
