/* Turning generated C into an executable with the user's C compiler. */
#ifndef CLI_COMPILER_COMPILER_H
#define CLI_COMPILER_COMPILER_H

#include "translator/support/buffer.h"

typedef struct CompilerJob {
    RtText code;
    int32_t share_count; /* see emit_program() */
    char *const *extras; /* more files to compile or link */
    int32_t extra_count;
    bool debug, verbose, with_interpreter;
} CompilerJob;

/* Appends the executable's bytes to `executable`. On failure, writes one message. No file is left
 * behind, even after a signal. */
RtStatus compile(const CompilerJob *job, Buffer *executable);

#endif
