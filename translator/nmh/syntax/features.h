/* What sets the versions of NMH BASIC apart. One grammar and one table of these serve them all. */
#ifndef TRANSLATOR_NMH_SYNTAX_FEATURES_H
#define TRANSLATOR_NMH_SYNTAX_FEATURES_H

#include "translator/settings.h"

typedef enum NmhFeature {
    NMH_FEATURE_COMMON,             /* what every version has */
    NMH_FEATURE_BACKSLASH,          /* the remainder is \ */
    NMH_FEATURE_DOUBLE_SLASH,       /* the remainder is // */
    NMH_FEATURE_TIGHT_NOT,          /* # binds like unary minus, rather than last */
    NMH_FEATURE_COMPARISON_VALUES,  /* numbers are compared outside IF */
    NMH_FEATURE_STRING_COMPARISONS, /* strings are compared with operators, in IF */
    NMH_FEATURE_OLD_KEYWORDS,       /* CMPS(, TRON, TROFF and CALL */
    NMH_FEATURE_ABBREVIATIONS,      /* PR for PRINT */
    NMH_FEATURE_BAUDOT_SPELLINGS,   /* EQ UE LT GT LS GS & ! */
    NMH_FEATURE_USR,                /* USR( */
    NMH_FEATURE_OLD_SERVICES,       /* IOCTL 101 and 102 */
    NMH_FEATURE_NEW_SERVICES,       /* IOCTL 103, 200 and 201 */
    NMH_FEATURE_READ_WRITE_FILES,   /* a plain FILE is open for both */
    NMH_FEATURE_SPACED_LISTING      /* LIST puts a blank between all tokens */
} NmhFeature;

bool nmh_has(Dialect dialect, NmhFeature feature);

/* The feature that an IOCTL service belongs to. */
NmhFeature nmh_service_feature(int32_t service);

/* The versions that have `feature`, for a message: "nmh1 and nmh2". */
const char *nmh_versions_with(NmhFeature feature);

#endif
