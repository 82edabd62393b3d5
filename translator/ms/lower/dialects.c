/* The table of differences between the dialects. */
#include "translator/ms/lower/dialects.h"

static const MsRules mmbasic = {.dialect = DIALECT_MMBASIC,
                                .language = MS_MMBASIC,
                                .has_integers = true,
                                .next_follows_text = true,
                                .for_assigns_first = true,
                                .pages_listings = true,
                                .return_ends_sub = true};

static const MsRules bwbasic = {.dialect = DIALECT_BWBASIC,
                                .language = MS_BWBASIC,
                                .sorts_lines = true,
                                .truth_is_all_ones = true,
                                .suffix_is_identity = true,
                                .implies_arrays = true,
                                .cint_truncates = true,
                                .defaults_are_narrow = true,
                                .follows_ecma = true,
                                .traps_by_gosub = true,
                                .chains = true,
                                .runs_sub_main = true};

const MsRules *ms_rules(Dialect dialect) {
    return dialect == DIALECT_BWBASIC ? &bwbasic : &mmbasic;
}
