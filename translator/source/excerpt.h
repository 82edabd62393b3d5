/* A line of source made fit for a terminal, with marks that line up under a part of it. */
#ifndef TRANSLATOR_SOURCE_EXCERPT_H
#define TRANSLATOR_SOURCE_EXCERPT_H

#include "translator/source/diagnostics.h"
#include "translator/support/buffer.h"

typedef struct Excerpt {
    Buffer text;    /* the line; of a long one, the part around the span */
    Buffer marks;   /* blanks, a caret and tildes */
    int32_t column; /* where the span begins, in characters from 1 */
} Excerpt;

Excerpt excerpt_of(RtText line, Span span);
void excerpt_free(Excerpt *excerpt);

/* Appends `text`, with <1B> in place of each byte that a terminal would obey or garble. */
void excerpt_add_harmless(Buffer *output, RtText text);

#endif
