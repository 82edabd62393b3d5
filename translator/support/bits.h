/* Sets of small numbers, as arrays of words. */
#ifndef TRANSLATOR_SUPPORT_BITS_H
#define TRANSLATOR_SUPPORT_BITS_H

#include <stdbool.h>
#include <stdint.h>

typedef uint64_t Bits;
enum { BITS_PER_WORD = 64 };

/* How many words a set of the numbers below `count` needs. */
static inline int32_t bits_words(int32_t count) {
    return count / BITS_PER_WORD + 1;
}

static inline bool bits_has(const Bits *set, int32_t number) {
    return (set[number / BITS_PER_WORD] >> number % BITS_PER_WORD & 1) != 0;
}

static inline void bits_add(Bits *set, int32_t number) {
    set[number / BITS_PER_WORD] |= (Bits)1 << number % BITS_PER_WORD;
}

static inline void bits_remove(Bits *set, int32_t number) {
    set[number / BITS_PER_WORD] &= ~((Bits)1 << number % BITS_PER_WORD);
}

/* Adds all of `other` to `set`, and tells whether that changed it. */
static inline bool bits_unite(Bits *set, const Bits *other, int32_t words) {
    Bits added = 0;
    for (int32_t i = 0; i < words; i++) {
        added |= other[i] & ~set[i];
        set[i] |= other[i];
    }
    return added != 0;
}

static inline bool bits_meet(const Bits *a, const Bits *b, int32_t words) {
    for (int32_t i = 0; i < words; i++)
        if ((a[i] & b[i]) != 0)
            return true;
    return false;
}

#endif
