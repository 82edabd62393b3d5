/* A hash table with open addressing. Its capacity is a power of two. */
#include "translator/support/pair_map.h"

#include "translator/support/memory.h"

#include <stdlib.h>

struct PairEntry {
    int32_t first, second;
    int32_t successor; /* of the value, so that a zeroed entry is a free one */
};

static PairEntry *find_entry(const PairMap *map, int32_t first, int32_t second) {
    const uint64_t key = (uint64_t)(uint32_t)first << 32 | (uint32_t)second;
    for (uint64_t place = key * UINT64_C(0x9E3779B97F4A7C15) >> 40;; place++) {
        PairEntry *entry = &map->entries[place & (map->capacity - 1)];
        if (entry->successor == 0 || (entry->first == first && entry->second == second))
            return entry;
    }
}

static void grow(PairMap *map) {
    const PairMap old = *map;
    map->capacity = old.capacity > 0 ? old.capacity * 2 : 16;
    map->entries = ALLOCATE(PairEntry, map->capacity);
    for (uint32_t i = 0; i < old.capacity; i++)
        if (old.entries[i].successor != 0)
            *find_entry(map, old.entries[i].first, old.entries[i].second) = old.entries[i];
    free(old.entries);
}

int32_t pair_map_get(const PairMap *map, int32_t first, int32_t second) {
    return map->capacity > 0 ? find_entry(map, first, second)->successor - 1 : PAIR_MAP_NONE;
}

void pair_map_set(PairMap *map, int32_t first, int32_t second, int32_t value) {
    if (map->count >= map->capacity / 4 * 3)
        grow(map);
    PairEntry *entry = find_entry(map, first, second);
    map->count += entry->successor == 0;
    *entry = (PairEntry){first, second, value + 1};
}

void pair_map_free(PairMap *map) {
    free(map->entries);
    *map = (PairMap){0};
}
