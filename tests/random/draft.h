/* A program being written: lines without numbers, and labels in place of jump targets. */
#ifndef TESTS_RANDOM_DRAFT_H
#define TESTS_RANDOM_DRAFT_H

#include "tests/random/chance.h"
#include "translator/support/buffer.h"
#include "translator/support/vector.h"

/* A label may stand on many lines; each reference to it picks one of them. */
typedef struct Label {
    char *name;
    IndexVector lines;
} Label;

typedef struct Draft {
    Buffer text;
    int32_t line; /* the one being written, from 0 */
    VECTOR(Label) labels;
} Draft;

/* The label of that name, or a fresh one for the empty name. */
int32_t draft_label(Draft *draft, const char *name);

void draft_place(Draft *draft, int32_t label);
void draft_refer(Draft *draft, int32_t label, bool later_only);
void draft_end_line(Draft *draft);

/* Writes the lines to standard output with their numbers, which are 4 apart. */
void draft_print_numbered(const Draft *draft, Chance *chance);
void draft_free(Draft *draft);

#endif
