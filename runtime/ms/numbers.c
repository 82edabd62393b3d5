/* The mathematical functions, the failures of arithmetic, and RND. */
#include "runtime/ms/report.h"
#include "runtime/ms/spelling.h"

#include <nmhbasic/ms.h>

#include <float.h>
#include <stdio.h>
#include <time.h>

void ms_fail_division(RtSite site) {
    ms_raise(MS_DIVISION_BY_ZERO, RT_TEXT(""), site);
}

void ms_fail_conversion(double number, RtSite site) {
    MsShown shown;
    ms_fail(MS_OVERFLOW, site, "overflow: %s is too large for an integer", ms_show(&shown, number));
}

void ms_fail_domain(const char *function, double number, RtSite site) {
    MsShown shown;
    if (fabs(fabs(number) - 1) < 1e-6) /* rounded, it would seem to be within the domain of ASIN */
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "%s(%.17g) is not defined", function, number);
    ms_fail(MS_ILLEGAL_ARGUMENT, site, "%s(%s) is not defined", function, ms_show(&shown, number));
}

double ms_general_power(double base, double exponent, RtSite site) {
    MsShown shown[2];
    if (base == 0 && exponent < 0)
        ms_fail_division(site);
    const double power = pow(base, exponent);
    if (isfinite(power))
        return power;
    ms_fail(isnan(power) ? MS_ILLEGAL_ARGUMENT : MS_OVERFLOW, site,
            isnan(power) ? "%s to the power %s is not defined"
                         : "overflow: %s to the power %s is too large",
            ms_show(&shown[0], base), ms_show(&shown[1], exponent));
}

int64_t ms_long_power(int64_t base, int64_t exponent) {
    int64_t power = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 != 0)
            power = rt_long_multiply(power, base);
        base = rt_long_multiply(base, base);
    }
    return power;
}

RT_NOINLINE double ms_sin(double radians) {
    return sin(radians);
}

RT_NOINLINE double ms_cos(double radians) {
    return cos(radians);
}

RT_NOINLINE double ms_tan(double radians) {
    return tan(radians);
}

RT_NOINLINE double ms_atn(double number) {
    return atan(number);
}

RT_NOINLINE double ms_asin(double number, RtSite site) {
    if (!(fabs(number) <= 1))
        ms_fail_domain("ASIN", number, site);
    return asin(number);
}

RT_NOINLINE double ms_acos(double number, RtSite site) {
    if (!(fabs(number) <= 1))
        ms_fail_domain("ACOS", number, site);
    return acos(number);
}

RT_NOINLINE double ms_log(double number, RtSite site) {
    if (!(number > 0))
        ms_fail_domain("LOG", number, site);
    return log(number);
}

RT_NOINLINE double ms_exp(double number, RtSite site) {
    MsShown shown;
    const double power = exp(number);
    if (isinf(power))
        ms_fail(MS_OVERFLOW, site, "overflow: EXP(%s) is too large", ms_show(&shown, number));
    return power;
}

/* ---- The exceptions of ECMA-55 ---- */

double ms_machine_infinity(const char *cause, double sign, RtSite site) {
    const double largest = sign < 0 ? -DBL_MAX : DBL_MAX;
    MsShown shown;
    char words[2 * MS_NUMBER_ROOM];
    (void)snprintf(words, sizeof words, "%s; going on with %s", cause, ms_show(&shown, largest));
    ms_check_io(rt_flush_all(), site);
    ms_report("warning", words, site);
    return largest;
}

double ms_lenient_power(double base, double exponent, RtSite site) {
    if (base == 0 && exponent < 0)
        return ms_machine_infinity("zero to a negative power", 1, site);
    const double power = exponent == 2 ? base * base : pow(base, exponent);
    if (isinf(power))
        return ms_machine_infinity("overflow", power, site);
    return isnan(power) ? ms_general_power(base, exponent, site) : power;
}

RT_NOINLINE double ms_lenient_exp(double number, RtSite site) {
    const double power = exp(number);
    return isinf(power) ? ms_machine_infinity("overflow", power, site) : power;
}

/* ---- RND is SplitMix64: a counter, well stirred, so that any seed is as good as another ---- */

static uint64_t ms_random_counter;

double ms_random(void) {
    uint64_t bits = ms_random_counter += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return (double)(int64_t)((bits ^ (bits >> 31)) >> 11) * 0x1p-53;
}

void ms_randomize(double seed) {
    if (seed == 0 || isnan(seed))
        ms_random_counter = 0;
    else
        memcpy(&ms_random_counter, &seed, sizeof seed);
}

void ms_randomize_by_clock(void) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    ms_random_counter ^= (uint64_t)now.tv_sec * 1000000000U + (uint64_t)now.tv_nsec;
}
