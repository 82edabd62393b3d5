/* A hash table from pairs of numbers to numbers that are not negative. A zeroed map is empty. */
#ifndef TRANSLATOR_SUPPORT_PAIR_MAP_H
#define TRANSLATOR_SUPPORT_PAIR_MAP_H

#include <stdint.h>

typedef struct PairEntry PairEntry;

typedef struct PairMap {
    PairEntry *entries;
    uint32_t count, capacity;
} PairMap;

enum { PAIR_MAP_NONE = -1 };

int32_t pair_map_get(const PairMap *map, int32_t first, int32_t second);
void pair_map_set(PairMap *map, int32_t first, int32_t second, int32_t value);
void pair_map_free(PairMap *map);

#endif
