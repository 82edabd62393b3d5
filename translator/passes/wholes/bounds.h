/* What is known of a long or a real before the program runs, and arithmetic on that. */
#ifndef TRANSLATOR_PASSES_WHOLES_BOUNDS_H
#define TRANSLATOR_PASSES_WHOLES_BOUNDS_H

#include <math.h>
#include <stdbool.h>

/* Both ends are included. Only if both are infinite can the number be a NaN. */
typedef struct Bounds {
    double low, high;
    /* It is a whole number that a long and a real both hold exactly, and not minus zero. */
    bool is_whole;
} Bounds;

#define ANY_NUMBER ((Bounds){-INFINITY, INFINITY, false})

Bounds bounds_of_constant(double number);

/* For a number that is known to have no fraction, and not to be minus zero. */
Bounds whole_between(double low, double high);

static inline bool may_be_nan(Bounds a) {
    return isinf(a.low) && isinf(a.high);
}

Bounds bounds_of_sum(Bounds a, Bounds b);
Bounds bounds_of_difference(Bounds a, Bounds b);
Bounds bounds_of_product(Bounds a, Bounds b);
Bounds bounds_of_quotient(Bounds a, Bounds b);
Bounds bounds_of_remainder(Bounds a, Bounds b);

/* Of any whole number next to one in `a`. */
Bounds bounds_when_rounded(Bounds a);

/* `a`, for a number that is also from `low` to `high`. */
Bounds narrowed(Bounds a, double low, double high);

/* Makes `*a` take in `b`, in leaps, of which there are few. Returns whether it changed. */
bool widen(Bounds *a, Bounds b);

#endif
