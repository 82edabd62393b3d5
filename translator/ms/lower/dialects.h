/* What the two dialects mean differently by the same tree. */
#ifndef TRANSLATOR_MS_LOWER_DIALECTS_H
#define TRANSLATOR_MS_LOWER_DIALECTS_H

#include "translator/settings.h"

#include <nmhbasic/ms/program.h>

typedef struct MsRules {
    Dialect dialect;
    MsLanguage language;
    bool sorts_lines;         /* numbered lines run in the order of their numbers */
    bool has_integers;        /* arithmetic on two integers gives an integer */
    bool truth_is_all_ones;   /* true is -1, and NOT inverts every bit */
    bool suffix_is_identity;  /* A, A% and A$ are three variables */
    bool implies_arrays;      /* an array needs no DIM, and CLEAR leaves it in being */
    bool next_follows_text;   /* a bare NEXT belongs to the FOR that the text pairs it with */
    bool for_assigns_first;   /* FOR sets its counter before it works out the limit */
    bool cint_truncates;      /* CINT does not round */
    bool defaults_are_narrow; /* a default type is only for a name of one letter */
    bool follows_ecma;        /* DIM and OPTION BASE hold before they are reached */
    bool traps_by_gosub;      /* and not by skipping statements */
    bool pages_listings;      /* LIST waits after each screenful */
    bool return_ends_sub;     /* where no GOSUB is open in it */
    bool chains;              /* one program can go on in the middle of another */
    bool runs_sub_main;       /* a SUB Main is the program */
} MsRules;

const MsRules *ms_rules(Dialect dialect);

#endif
