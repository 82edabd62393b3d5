/* A hash table with chains, which keep the entries from newest to oldest. */
#include "translator/support/index.h"

#include <string.h>

static uint32_t bucket_of(const char *name) {
    uint64_t hash = 0;
    for (; *name != '\0'; name++)
        hash = (hash * 31 + (unsigned char)*name) % NAME_INDEX_BUCKETS;
    return (uint32_t)hash;
}

static const NameEntry *search(const NameEntry *entry, const char *name) {
    while (entry != NULL && strcmp(entry->name, name) != 0)
        entry = entry->older;
    return entry;
}

void name_index_add(NameIndex *index, Arena *arena, const char *name, int32_t number) {
    const NameEntry **bucket = &index->buckets[bucket_of(name)];
    NameEntry *entry = ARENA_NEW(arena, NameEntry);
    *entry = (NameEntry){name, number, *bucket};
    *bucket = entry;
}

const NameEntry *name_index_find(const NameIndex *index, const char *name) {
    return search(index->buckets[bucket_of(name)], name);
}

const NameEntry *name_index_older(const NameEntry *entry) {
    return search(entry->older, entry->name);
}
