/* Errors and warnings about a program's text: collected while it is read, shown in file order. */
#ifndef TRANSLATOR_SOURCE_DIAGNOSTICS_H
#define TRANSLATOR_SOURCE_DIAGNOSTICS_H

#include "translator/support/arena.h"
#include "translator/support/vector.h"

#include <stdio.h>

/* Bytes `first` up to, but not including, `last` of one line, counted from 0. */
typedef struct Span {
    int32_t first, last;
} Span;

typedef struct Place {
    int32_t file_line; /* counted from 1 */
    RtText line;       /* that line, as it was written */
    Span span;
} Place;

typedef enum Severity { SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct Diagnostic {
    Severity severity;
    Place place;
    const char *code; /* such as "SYN", or NULL in a language without codes */
    const char *message;
    const char *hint; /* or NULL */
} Diagnostic;

/* A zeroed Diagnostics is empty. */
typedef struct Diagnostics {
    VECTOR(Diagnostic) list;
    int32_t error_count;
    const char *note; /* NULL, or a last word about the file as a whole */
    Arena arena;
} Diagnostics;

/* Adds a diagnostic. It keeps its own copy of the line. */
RT_PRINTF(5, 6)
void diagnose(Diagnostics *diagnostics, Severity severity, Place place, const char *code,
              const char *format, ...);

/* Gives the newest diagnostic a hint. */
RT_PRINTF(2, 3) void diagnose_hint(Diagnostics *diagnostics, const char *format, ...);

/* Writes each as "FILE:LINE:COLUMN: error: CODE: message", with its line, a caret and its hint. */
void diagnostics_print(const Diagnostics *diagnostics, const char *file, FILE *stream);

void diagnostics_free(Diagnostics *diagnostics);

#endif
