/* Arithmetic and comparison on the values that every language has. None of it can fail, and none of
 * it is left undefined by C. */
#ifndef NMHBASIC_ARITHMETIC_H
#define NMHBASIC_ARITHMETIC_H

#include <nmhbasic.h>

/* ---- Shorts: 16 bits, two's complement ---- */

RT_INLINE RtShort rt_wrap(int32_t number) {
#if defined(__GNUC__)
    return (int16_t)number; /* these compilers define the conversion as wrapping */
#else
    return (RtShort)(((uint32_t)number + 0x8000U) & 0xFFFFU) - 0x8000L;
#endif
}

/* NOLINTBEGIN(bugprone-macro-parentheses): types and operators as arguments */

#define RT_BINARY(Result, name, Operand, value)                                                    \
    RT_INLINE Result name(Operand a, Operand b) {                                                  \
        return value;                                                                              \
    }

#define RT_COMPARISONS(prefix, Operand)                                                            \
    RT_BINARY(bool, prefix##_equal, Operand, a == b)                                               \
    RT_BINARY(bool, prefix##_unequal, Operand, a != b)                                             \
    RT_BINARY(bool, prefix##_less, Operand, a < b)                                                 \
    RT_BINARY(bool, prefix##_at_least, Operand, a >= b)                                            \
    RT_BINARY(bool, prefix##_greater, Operand, a > b)                                              \
    RT_BINARY(bool, prefix##_at_most, Operand, a <= b)

/* NOLINTEND(bugprone-macro-parentheses) */

/* clang-format off */
RT_BINARY(RtShort, rt_add, RtShort, rt_wrap(a + b))
RT_BINARY(RtShort, rt_subtract, RtShort, rt_wrap(a - b))
RT_BINARY(RtShort, rt_multiply, RtShort, rt_wrap(a * b))

/* For operands that are known not to wrap. */
RT_BINARY(RtShort, rt_add_exact, RtShort, a + b)
RT_BINARY(RtShort, rt_subtract_exact, RtShort, a - b)
RT_BINARY(RtShort, rt_multiply_exact, RtShort, a * b)

/* For a divisor that is known not to be zero. The quotient is truncated toward zero. */
RT_BINARY(RtShort, rt_quotient, RtShort, rt_wrap(a / b))
RT_BINARY(RtShort, rt_remainder, RtShort, a % b)

/* The same, where neither operand is negative either. */
RT_BINARY(RtShort, rt_natural_quotient, RtShort, (RtShort)((uint32_t)a / (uint32_t)b))
RT_BINARY(RtShort, rt_natural_remainder, RtShort, (RtShort)((uint32_t)a % (uint32_t)b))

RT_COMPARISONS(rt_short, RtShort)

/* ---- Longs: 64 bits, two's complement ---- */

RT_BINARY(int64_t, rt_long_add, int64_t, (int64_t)((uint64_t)a + (uint64_t)b))
RT_BINARY(int64_t, rt_long_subtract, int64_t, (int64_t)((uint64_t)a - (uint64_t)b))
RT_BINARY(int64_t, rt_long_multiply, int64_t, (int64_t)((uint64_t)a * (uint64_t)b))
RT_BINARY(int64_t, rt_long_and, int64_t, a & b)
RT_BINARY(int64_t, rt_long_or, int64_t, a | b)
RT_BINARY(int64_t, rt_long_xor, int64_t, a ^ b)
RT_COMPARISONS(rt_long, int64_t)

/* ---- Reals: IEEE 754 doubles ---- */

RT_BINARY(double, rt_real_add, double, a + b)
RT_BINARY(double, rt_real_subtract, double, a - b)
RT_BINARY(double, rt_real_multiply, double, a * b)
RT_BINARY(double, rt_real_divide, double, a / b)
RT_COMPARISONS(rt_real, double)

/* The opposites of the four orderings. Unlike those above, they hold for a NaN. */
RT_BINARY(bool, rt_real_not_less, double, !(a < b))
RT_BINARY(bool, rt_real_not_at_least, double, !(a >= b))
RT_BINARY(bool, rt_real_not_greater, double, !(a > b))
RT_BINARY(bool, rt_real_not_at_most, double, !(a <= b))
/* clang-format on */

RT_INLINE double rt_real_negate(double number) {
    return -number;
}

RT_INLINE double rt_real_of_long(int64_t number) {
    return (double)number;
}

/* For a whole number that is known to fit. */
RT_INLINE int64_t rt_long_of_real(double number) {
    return (int64_t)number;
}

/* ---- Loops: does the counter stay within `limit` when `step` is added to it? ---- */

RT_INLINE bool rt_short_continues(RtShort counter, RtShort step, RtShort limit) {
    return step < 0 ? counter + step >= limit : counter + step <= limit;
}

RT_INLINE bool rt_long_continues(int64_t counter, int64_t step, int64_t limit) {
    if (step == 1)
        return counter < limit;
    if (step < 0)
        return counter >= INT64_MIN - step && counter + step >= limit;
    return counter <= INT64_MAX - step && counter + step <= limit;
}

RT_INLINE bool rt_real_continues(double counter, double step, double limit) {
    return step < 0 ? counter + step >= limit : counter + step <= limit;
}

/* For a counter that is known not to wrap. */
RT_INLINE bool rt_whole_continues(int64_t counter, int64_t step, double limit) {
    return step < 0 ? (double)(counter + step) >= limit : (double)(counter + step) <= limit;
}

/* ---- Jump tables ---- */

RT_INLINE int32_t rt_case(const int32_t *cases, size_t count, int64_t lowest, int64_t value) {
    const uint64_t index = (uint64_t)value - (uint64_t)lowest;
    return index < count ? cases[index] : 0;
}

/* The entry for `value` in an array that begins with the one for `lowest`; or else 0. */
#define RT_CASE(cases, lowest, value) rt_case(cases, sizeof(cases) / sizeof *(cases), lowest, value)

/* ---- Texts ---- */

RT_INLINE bool rt_same_text(RtText a, RtText b) {
    if (a.length != b.length)
        return false;
    for (int32_t i = 0; i < a.length; i++)
        if (a.bytes[i] != b.bytes[i])
            return false;
    return true;
}

RT_INLINE bool rt_different_text(RtText a, RtText b) {
    return !rt_same_text(a, b);
}

/* ---- References ---- */

RT_INLINE int64_t rt_long_load(const int64_t *reference) {
    return *reference;
}

RT_INLINE void rt_long_store(int64_t *reference, int64_t value) {
    *reference = value;
}

RT_INLINE double rt_real_load(const double *reference) {
    return *reference;
}

RT_INLINE void rt_real_store(double *reference, double value) {
    *reference = value;
}

#endif
