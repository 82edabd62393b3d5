/* Rounding keeps numbers in order, so the ends of a result come from the ends of its operands.
 *
 * One thing is assumed, for the sake of counters that have no known limit: a bound of FAR or more
 * is not moved by a small step. Reals are exact up to twice LARGEST_WHOLE, so a program would have
 * to take 2 to the 48th such steps before a long could hold what a real would have rounded. */
#include "translator/passes/wholes/bounds.h"

#include <stddef.h>

#define LARGEST_WHOLE 0x1p52
#define FAR 0x1p50
#define SMALL_STEP 4.0

static Bounds between(double low, double high, bool is_whole) {
    return (Bounds){low, high, is_whole && low >= -LARGEST_WHOLE && high <= LARGEST_WHOLE};
}

Bounds whole_between(double low, double high) {
    const Bounds bounds = between(low, high, true);
    return bounds.is_whole ? bounds : ANY_NUMBER;
}

Bounds bounds_of_constant(double number) {
    if (!isfinite(number))
        return ANY_NUMBER;
    return between(number, number, number == floor(number) && !(number == 0 && signbit(number)));
}

static bool are_finite(Bounds a, Bounds b) {
    return isfinite(a.low) && isfinite(a.high) && isfinite(b.low) && isfinite(b.high);
}

static bool is_constant(Bounds a) {
    return a.low == a.high;
}

static bool holds_zero(Bounds a) {
    return a.low <= 0 && a.high >= 0;
}

static double moved(double end, double step, bool is_point) {
    return !is_point && fabs(end) >= FAR && fabs(step) <= SMALL_STEP ? end : end + step;
}

Bounds bounds_of_sum(Bounds a, Bounds b) {
    if (!are_finite(a, b))
        return ANY_NUMBER;
    if (is_constant(a) && !is_constant(b))
        return bounds_of_sum(b, a);
    return between(moved(a.low, b.low, is_constant(a)), moved(a.high, b.high, is_constant(a)),
                   a.is_whole && b.is_whole);
}

Bounds bounds_of_difference(Bounds a, Bounds b) {
    return bounds_of_sum(a, (Bounds){0 - b.high, 0 - b.low, b.is_whole});
}

static Bounds spanning(double a, double b, double c, double d, bool is_whole) {
    const Bounds span =
        between(fmin(fmin(a, b), fmin(c, d)), fmax(fmax(a, b), fmax(c, d)), is_whole);
    return is_constant(span) && span.low != 0 ? bounds_of_constant(span.low) : span;
}

Bounds bounds_of_product(Bounds a, Bounds b) {
    if (!are_finite(a, b))
        return ANY_NUMBER;
    const bool minus_zero = (holds_zero(a) && b.low < 0) || (holds_zero(b) && a.low < 0);
    return spanning(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high,
                    a.is_whole && b.is_whole && !minus_zero);
}

Bounds bounds_of_quotient(Bounds a, Bounds b) {
    if (!are_finite(a, b) || holds_zero(b))
        return ANY_NUMBER;
    return spanning(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high, false);
}

Bounds bounds_of_remainder(Bounds a, Bounds b) {
    const double largest = ceil(fmax(fabs(b.low), fabs(b.high)));
    return whole_between(a.low >= 0 ? 0 : -largest, largest);
}

Bounds bounds_when_rounded(Bounds a) {
    return whole_between(floor(a.low) + 0.0, ceil(a.high) + 0.0);
}

/* It never leaves a single number, so that nothing is taken for a constant because of FAR. */
Bounds narrowed(Bounds a, double low, double high) {
    const Bounds result = {fmax(a.low, low), fmin(a.high, high), a.is_whole};
    return result.low < result.high ? result : a;
}

static double leap_up(double end) {
    static const double rungs[] = {0, 0x1p8, 0x1p16, 0x1p24, 0x1p32, FAR, 2 * FAR, LARGEST_WHOLE};
    for (size_t i = 0; i < sizeof rungs / sizeof *rungs; i++)
        if (end <= rungs[i])
            return rungs[i];
    return INFINITY;
}

bool widen(Bounds *a, Bounds b) {
    if (b.low >= a->low && b.high <= a->high && b.is_whole >= a->is_whole)
        return false;
    const double low = b.low >= a->low ? a->low : b.low >= 1 ? 1 : 0 - leap_up(-b.low);
    *a = between(low, b.high <= a->high ? a->high : leap_up(b.high), a->is_whole && b.is_whole);
    return true;
}
