/* The table of features. Each row is a set of versions. */
#include "translator/nmh/syntax/features.h"

enum {
    ANY = 1U << DIALECT_NMH,
    ONE = 1U << DIALECT_NMH1,
    TWO = 1U << DIALECT_NMH2,
    THREE = 1U << DIALECT_NMH3
};

static const uint8_t versions[] = {
    [NMH_FEATURE_COMMON] = ONE | TWO | THREE | ANY,
    [NMH_FEATURE_BACKSLASH] = ONE | TWO | ANY,
    [NMH_FEATURE_DOUBLE_SLASH] = THREE | ANY,
    [NMH_FEATURE_TIGHT_NOT] = ONE,
    [NMH_FEATURE_COMPARISON_VALUES] = ONE | TWO | ANY,
    [NMH_FEATURE_STRING_COMPARISONS] = THREE | ANY,
    [NMH_FEATURE_OLD_KEYWORDS] = ONE | TWO | ANY,
    [NMH_FEATURE_ABBREVIATIONS] = THREE | ANY,
    [NMH_FEATURE_BAUDOT_SPELLINGS] = THREE | ANY,
    [NMH_FEATURE_USR] = THREE | ANY,
    [NMH_FEATURE_OLD_SERVICES] = ONE | TWO | ANY,
    [NMH_FEATURE_NEW_SERVICES] = THREE | ANY,
    [NMH_FEATURE_READ_WRITE_FILES] = ONE | TWO,
    [NMH_FEATURE_SPACED_LISTING] = ONE,
};

bool nmh_has(Dialect dialect, NmhFeature feature) {
    return (versions[feature] & (1U << dialect)) != 0;
}

NmhFeature nmh_service_feature(int32_t service) {
    if (service == 101 || service == 102)
        return NMH_FEATURE_OLD_SERVICES;
    if (service == 103 || service == 200 || service == 201)
        return NMH_FEATURE_NEW_SERVICES;
    return NMH_FEATURE_COMMON;
}

const char *nmh_versions_with(NmhFeature feature) {
    static const char *const names[] = {
        [ONE] = "nmh1",
        [TWO] = "nmh2",
        [THREE] = "nmh3",
        [ONE | TWO] = "nmh1 and nmh2",
        [ONE | THREE] = "nmh1 and nmh3",
        [TWO | THREE] = "nmh2 and nmh3",
        [ONE | TWO | THREE] = "nmh1, nmh2 and nmh3",
    };
    return names[versions[feature] & (ONE | TWO | THREE)];
}
