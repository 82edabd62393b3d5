/* NMH BASIC's error codes, and the one function that raises them all. */
#ifndef NMHBASIC_NMH_ERRORS_H
#define NMHBASIC_NMH_ERRORS_H

#include <nmhbasic.h>

typedef enum NmhError {
    NMH_ARG, /* a bad argument */
    NMH_BRK, /* Control-C, or input that has ended for good */
    NMH_DIV, /* division by zero */
    NMH_EOD, /* READ past the last item */
    NMH_ILN, /* a jump to a missing line */
    NMH_LLO, /* a line is too long */
    NMH_MEM, /* out of memory */
    NMH_NIM, /* not implemented */
    NMH_NST, /* FOR, GOSUB or LOAD badly nested */
    NMH_OVF, /* a number is too large */
    NMH_PTX, /* paper tape cannot carry a character */
    NMH_SBO, /* a string is too long */
    NMH_STK, /* the stack is full or empty */
    NMH_STP, /* STOP */
    NMH_SUB, /* a bad subscript */
    NMH_SXO, /* a string expression is too complex; never raised */
    NMH_SYN, /* a syntax error */
    NMH_TYP, /* READ found the other type */
    NMH_XXX  /* the system failed us */
} NmhError;

/* The three letters of a code. */
const char *nmh_error_code(NmhError error);

/* What a message calls the bytes of `text`: "characters", where they are that. */
const char *nmh_length_unit(RtText text);

/* Flushes all output, writes "CODE: listed line" and the indented explanation to standard error,
 * and stops the program. */
RT_NORETURN RT_COLD RT_PRINTF(3, 4) void nmh_fail(RtSite site, NmhError error, const char *format,
                                                  ...);

/* The same, for an error whose explanation the translator wrote. */
RT_NORETURN RT_COLD void nmh_raise(RtShort error, RtText explanation, RtSite site);

#endif
