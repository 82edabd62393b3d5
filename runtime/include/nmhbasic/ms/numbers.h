/* The arithmetic that can fail, conversions, and the numeric functions. Integers wrap. */
#ifndef NMHBASIC_MS_NUMBERS_H
#define NMHBASIC_MS_NUMBERS_H

#include <nmhbasic/arithmetic.h>

#include <math.h>

#define MS_PI 3.14159265358979323846
#define MS_LONG_RANGE 9223372036854775808.0 /* 2 to the 63rd */
#define MS_ALL_WHOLE 4503599627370496.0     /* from 2 to the 52nd on, no real has a fraction */

RT_NORETURN RT_COLD void ms_fail_division(RtSite site);
RT_NORETURN RT_COLD void ms_fail_conversion(double number, RtSite site);
RT_NORETURN RT_COLD void ms_fail_domain(const char *function, double number, RtSite site);

/* ---- From reals to whole numbers ---- */

RT_INLINE int64_t ms_truncate(double number, RtSite site) {
    if (RT_UNLIKELY(!(fabs(number) < MS_LONG_RANGE)) && number != -MS_LONG_RANGE)
        ms_fail_conversion(number, site);
    return (int64_t)number;
}

/* Halves go away from zero. With 0.5 itself, the real just below a half would be rounded up. */
RT_INLINE int64_t ms_round(double number, RtSite site) {
    return ms_truncate(number + copysign(0.49999999999999994, number), site);
}

RT_INLINE int64_t ms_floor(double number, RtSite site) {
    const int64_t whole = ms_truncate(number, site);
    return whole - ((double)whole > number);
}

RT_INLINE double ms_real_truncate(double number) {
    return RT_LIKELY(fabs(number) < MS_ALL_WHOLE) ? (double)(int64_t)number : number;
}

RT_INLINE double ms_real_floor(double number) {
    const double whole = ms_real_truncate(number);
    return RT_LIKELY(whole <= number) ? whole : whole - 1;
}

/* ---- Operators ---- */

RT_INLINE double ms_divide(double a, double b, RtSite site) {
    if (RT_UNLIKELY(b == 0))
        ms_fail_division(site);
    return a / b;
}

RT_INLINE int64_t ms_quotient(int64_t a, int64_t b, RtSite site) {
    if (RT_UNLIKELY(b == 0))
        ms_fail_division(site);
    return RT_UNLIKELY(b == -1) ? rt_long_subtract(0, a) : a / b;
}

RT_INLINE int64_t ms_remainder(int64_t a, int64_t b, RtSite site) {
    if (RT_UNLIKELY(b == 0))
        ms_fail_division(site);
    return RT_UNLIKELY(b == -1) ? 0 : a % b;
}

RT_INLINE int64_t ms_rounded_quotient(double a, double b, RtSite site) {
    const int64_t dividend = ms_round(a, site);
    return ms_quotient(dividend, ms_round(b, site), site);
}

RT_INLINE int64_t ms_rounded_remainder(double a, double b, RtSite site) {
    const int64_t dividend = ms_round(a, site);
    return ms_remainder(dividend, ms_round(b, site), site);
}

/* Zeros come in at either end. A count outside 0 to 63 leaves nothing. */
RT_INLINE int64_t ms_shift_left(int64_t bits, int64_t count) {
    return (uint64_t)count < 64 ? (int64_t)((uint64_t)bits << count) : 0;
}

RT_INLINE int64_t ms_shift_right(int64_t bits, int64_t count) {
    return (uint64_t)count < 64 ? (int64_t)((uint64_t)bits >> count) : 0;
}

double ms_general_power(double base, double exponent, RtSite site);

RT_INLINE double ms_power(double base, double exponent, RtSite site) {
    if (exponent == 2 && RT_LIKELY(fabs(base) < 1e150))
        return base * base;
    return ms_general_power(base, exponent, site);
}

/* The exponent is not negative, or else the result means nothing. */
int64_t ms_long_power(int64_t base, int64_t exponent);

/* clang-format off */

/* Comparisons as values: 1 or 0. */
RT_BINARY(int64_t, ms_real_equal, double, a == b)
RT_BINARY(int64_t, ms_real_unequal, double, a != b)
RT_BINARY(int64_t, ms_real_less, double, a < b)
RT_BINARY(int64_t, ms_real_at_most, double, a <= b)
RT_BINARY(int64_t, ms_long_equal, int64_t, a == b)
RT_BINARY(int64_t, ms_long_unequal, int64_t, a != b)
RT_BINARY(int64_t, ms_long_less, int64_t, a < b)
RT_BINARY(int64_t, ms_long_at_most, int64_t, a <= b)

/* ---- Functions ---- */

RT_BINARY(double, ms_max, double, b > a ? b : a)
RT_BINARY(double, ms_min, double, b < a ? b : a)

/* clang-format on */

RT_INLINE double ms_real_abs(double number) {
    return fabs(number);
}

RT_INLINE int64_t ms_long_abs(int64_t number) {
    return number < 0 ? rt_long_subtract(0, number) : number;
}

RT_INLINE int64_t ms_sign(double number) {
    return (number > 0) - (number < 0);
}

RT_INLINE double ms_sqr(double number, RtSite site) {
    if (RT_UNLIKELY(!(number >= 0)))
        ms_fail_domain("SQR", number, site);
    return sqrt(number);
}

RT_INLINE double ms_degrees(double radians) {
    return radians * (180 / MS_PI);
}

RT_INLINE double ms_radians(double degrees) {
    return degrees / (180 / MS_PI);
}

/* These are out of line, or the C compiler would work out constant cases with mathematics of its
 * own, and could differ from the interpreter in the last place. */
double ms_sin(double radians);
double ms_cos(double radians);
double ms_tan(double radians);
double ms_atn(double number);
double ms_asin(double number, RtSite site);
double ms_acos(double number, RtSite site);
double ms_log(double number, RtSite site);
double ms_exp(double number, RtSite site);

/* ---- The exceptions of ECMA-55, after which a program goes on ---- */

/* Warns of `cause`, and gives the largest real that has the sign of `sign`. */
RT_COLD double ms_machine_infinity(const char *cause, double sign, RtSite site);

RT_INLINE double ms_lenient_divide(double a, double b, RtSite site) {
    return RT_UNLIKELY(b == 0) ? ms_machine_infinity("division by zero", a, site) : a / b;
}

double ms_lenient_power(double base, double exponent, RtSite site);
double ms_lenient_exp(double number, RtSite site);

/* ---- RND ---- */

/* From 0 up to, but not including, 1. The sequence starts as after a seed of 0. */
double ms_random(void);
void ms_randomize(double seed);
void ms_randomize_by_clock(void);

#endif
