/* Arithmetic on intervals. Every result holds all the true ones, and may hold more. */
#include "translator/passes/ranges/interval.h"

#include <nmhbasic/arithmetic.h>

static Interval only(int32_t number) {
    return (Interval){number, number};
}

Interval wrapped(Interval a) {
    if (is_empty(a) || fits_a_short(a))
        return a;
    const Interval moved = shifted(a, rt_wrap(a.low) - a.low);
    return a.high - a.low <= UINT16_MAX && fits_a_short(moved) ? moved : ANY_SHORT;
}

Interval without(Interval a, int32_t number) {
    return (Interval){a.low + (a.low == number), a.high - (a.high == number)};
}

Interval sum(Interval a, Interval b) {
    return (Interval){a.low + b.low, a.high + b.high};
}

Interval difference(Interval a, Interval b) {
    return (Interval){a.low - b.high, a.high - b.low};
}

Interval product(Interval a, Interval b) {
    return join(join(only(a.low * b.low), only(a.low * b.high)),
                join(only(a.high * b.low), only(a.high * b.high)));
}

/* For divisors of one sign, the extremes are at the corners. */
static Interval corner_quotients(Interval a, Interval b) {
    if (is_empty(b))
        return NO_NUMBER;
    return join(join(only(a.low / b.low), only(a.low / b.high)),
                join(only(a.high / b.low), only(a.high / b.high)));
}

Interval quotient(Interval a, Interval b) {
    return join(corner_quotients(a, meet(b, (Interval){INT16_MIN, -1})),
                corner_quotients(a, meet(b, (Interval){1, INT16_MAX})));
}

Interval remainder_of(Interval a, Interval b) {
    const int32_t largest = (-b.low > b.high ? -b.low : b.high) - 1;
    if (largest < 0)
        return NO_NUMBER;
    if (a.low == a.high && b.low == b.high)
        return only(a.low % b.low);
    return meet(join(a, only(0)), (Interval){-largest, largest});
}
