/* Running BASIC text from C. A program that changes or evaluates its own text is built this way.
 * Link with -lnmhbasic-interpreter -lnmhbasic -lm. */
#ifndef NMHBASIC_INTERPRETER_H
#define NMHBASIC_INTERPRETER_H

#include <nmhbasic.h>

typedef struct RtEmbedded {
    const char *file;     /* the source's name, for messages */
    const RtText *pieces; /* joined, they are its text, with LF after each line */
    int32_t piece_count;
    /* As the options of `nmhbasic run`. */
    const char *dialect;
    int32_t memory; /* or 0 */
    bool crlf, defer_errors, allow_shell, no_optimise;
} RtEmbedded;

/* Runs `program` as `nmhbasic run` would, but for warnings about its text, and returns the exit
 * status. `interface` is the caller's RT_INTERFACE. */
RtStatus rt_interpret(int interface, const RtEmbedded *program, int argument_count,
                      char *const *arguments);

#endif
