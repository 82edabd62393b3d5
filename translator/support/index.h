/* An index from names to numbers, in which a name can have several. A zeroed one is empty. */
#ifndef TRANSLATOR_SUPPORT_INDEX_H
#define TRANSLATOR_SUPPORT_INDEX_H

#include "translator/support/arena.h"

typedef struct NameEntry {
    const char *name;
    int32_t number;
    const struct NameEntry *older;
} NameEntry;

enum { NAME_INDEX_BUCKETS = 509 };

typedef struct NameIndex {
    const NameEntry *buckets[NAME_INDEX_BUCKETS];
} NameIndex;

/* The entry lives in `arena`, and refers to `name`. */
void name_index_add(NameIndex *index, Arena *arena, const char *name, int32_t number);

/* The newest entry for `name`, and the one for the same name before `entry`; or NULL. */
const NameEntry *name_index_find(const NameIndex *index, const char *name);
const NameEntry *name_index_older(const NameEntry *entry);

#endif
