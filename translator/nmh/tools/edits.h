/* Changing parts of a line's text. A tool finds the places in the tree, edits the text there and
 * parses the result, so whatever it makes has passed the same gates as typed text. */
#ifndef TRANSLATOR_NMH_TOOLS_EDITS_H
#define TRANSLATOR_NMH_TOOLS_EDITS_H

#include "translator/nmh/syntax/tree.h"
#include "translator/support/buffer.h"

typedef struct NmhEdit {
    int32_t first, last;
    char text[sizeof ") <> 0"]; /* room for the longest, and for any line number */
} NmhEdit;

/* In the order of their places. A zeroed NmhEdits has none. */
typedef VECTOR(NmhEdit) NmhEdits;

/* Replaces the bytes from `first` up to `last`, which no other edit touches. Insertions at one
 * place keep the order in which they are made. */
RT_PRINTF(4, 5)
void nmh_edit(NmhEdits *edits, int32_t first, int32_t last, const char *format, ...);

/* Appends the edited text, and frees the edits. */
void nmh_apply_edits(NmhEdits *edits, RtText text, Buffer *output);

#endif
