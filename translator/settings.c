/* The names of the dialects. */
#include "translator/settings.h"

#include "translator/support/memory.h"

#include <strings.h>

static const char *const names[] = {
    [DIALECT_NMH] = "nmh",   [DIALECT_NMH1] = "nmh1",       [DIALECT_NMH2] = "nmh2",
    [DIALECT_NMH3] = "nmh3", [DIALECT_MMBASIC] = "mmbasic", [DIALECT_BWBASIC] = "bwbasic",
};

const char *dialect_name(Dialect dialect) {
    return names[dialect];
}

bool dialect_from_name(const char *name, Dialect *dialect) {
    for (int32_t at = 0; at < COUNT_OF(names); at++) {
        if (strcasecmp(name, names[at]) == 0) {
            *dialect = (Dialect)at;
            return true;
        }
    }
    return false;
}
