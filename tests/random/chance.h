/* Random numbers that depend on their seed alone, the same on every machine (SplitMix64). */
#ifndef TESTS_RANDOM_CHANCE_H
#define TESTS_RANDOM_CHANCE_H

#include <stdint.h>

typedef struct Chance {
    uint64_t state;
} Chance;

/* A number from `low` to `high`, both included. */
static inline int32_t chance_between(Chance *chance, int32_t low, int32_t high) {
    uint64_t bits = chance->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ (bits >> 30U)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27U)) * UINT64_C(0x94D049BB133111EB);
    bits ^= bits >> 31U;
    return (int32_t)(low + (int64_t)(bits % (uint64_t)((int64_t)high - low + 1)));
}

#endif
