/* Arithmetic on intervals. They are wider than shorts, so that a result shows whether it wraps. */
#ifndef TRANSLATOR_PASSES_RANGES_INTERVAL_H
#define TRANSLATOR_PASSES_RANGES_INTERVAL_H

#include "translator/ir/ir.h"

/* Both ends are included. It is empty if `low` is above `high`. */
typedef struct Interval {
    int32_t low, high;
} Interval;

#define ANY_SHORT ((Interval){INT16_MIN, INT16_MAX})
#define NO_NUMBER ((Interval){INT16_MAX, INT16_MIN})

static inline Interval interval_of(IrRange range) {
    return (Interval){range.low, range.high};
}

/* For an interval of shorts. */
static inline IrRange range_of(Interval interval) {
    return (IrRange){(int16_t)interval.low, (int16_t)interval.high};
}

static inline bool is_empty(Interval a) {
    return a.low > a.high;
}

static inline bool holds(Interval a, int32_t number) {
    return a.low <= number && number <= a.high;
}

static inline bool fits_a_short(Interval a) {
    return a.low >= INT16_MIN && a.high <= INT16_MAX;
}

static inline Interval meet(Interval a, Interval b) {
    return (Interval){a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high};
}

static inline Interval join(Interval a, Interval b) {
    if (is_empty(a) || is_empty(b))
        return is_empty(a) ? b : a;
    return (Interval){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high};
}

static inline Interval shifted(Interval a, int32_t offset) {
    return (Interval){a.low + offset, a.high + offset};
}

/* The shorts that the numbers in `a` wrap to. */
Interval wrapped(Interval a);

/* `a` without `number`, as far as an interval can show that. */
Interval without(Interval a, int32_t number);

/* These take intervals of shorts that are not empty. A divisor of zero is left out. */
Interval sum(Interval a, Interval b);
Interval difference(Interval a, Interval b);
Interval product(Interval a, Interval b);
Interval quotient(Interval a, Interval b);
Interval remainder_of(Interval a, Interval b);

#endif
