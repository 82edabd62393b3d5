/* A program's text as clean lines, however the file was saved. */
#ifndef TRANSLATOR_SOURCE_SOURCE_H
#define TRANSLATOR_SOURCE_SOURCE_H

#include "translator/support/arena.h"
#include "translator/support/vector.h"

typedef struct Source {
    const char *name;     /* as the user gave it; "<stdin>" for "-" */
    VECTOR(RtText) lines; /* without their endings; line N of the file is items[N - 1] */
    bool is_tape;         /* the file is in Baudot code */
    Arena arena;          /* owns the name and the lines */
} Source;

/* Reads the file at `path`, or standard input for "-". On failure, writes one message to standard
 * error and returns the exit status that fits it. Either way the caller frees the source. */
RtStatus source_read(Source *source, const char *path);

/* The same, for a file's bytes that are already in memory. */
RtStatus source_from_bytes(Source *source, const char *name, RtText bytes);

void source_free(Source *source);

#endif
