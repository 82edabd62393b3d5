/* How the two dialects spell numbers. */
#include "runtime/ms/spelling.h"

#include "runtime/ms/dialect.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int32_t ms_spell_long(char *to, int64_t number) {
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    int32_t length = number < 0 ? 2 : 1;
    for (uint64_t higher = rest; higher >= 10; higher /= 10)
        length++;
    *to = '-';
    char *digit = to + length;
    do {
        *--digit = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    return length;
}

/* The C library rounds an exact half to even, and 0.15 down because its real is a little less. So
 * whatever is a half once it is scaled is moved a little away from zero. */
static double ms_break_tie(double number, int32_t places) {
    const double size = fabs(number);
    const double scaled = places >= 0 ? size * pow(10, places) : size / pow(10, -places);
    if (scaled < 1e15 && fmod(scaled, 1) == 0.5)
        return number * (1 + 2 * DBL_EPSILON);
    /* The sign of a zero is not shown, and that of a NaN would depend on the optimiser. */
    return number == 0 || isnan(number) ? size : number;
}

static int32_t ms_exponent_of(double number) {
    return number != 0 && isfinite(number) ? (int32_t)floor(log10(fabs(number))) : 0;
}

int32_t ms_spell_fixed(char *to, double number, int32_t places) {
    return snprintf(to, MS_FIXED_ROOM, "%.*f", (int)places, ms_break_tie(number, places));
}

int32_t ms_spell_scientific(char *to, double number, int32_t places) {
    return snprintf(to, MS_FIXED_ROOM, "%.*e", (int)places,
                    ms_break_tie(number, places - ms_exponent_of(number)));
}

/* A real, rounded: `digits[0].digits[1]...` times 10 to the `exponent`, with no zeros at the end.
 */
typedef struct MsDecimal {
    bool is_negative;
    char digits[MS_NUMBER_ROOM];
    int32_t count, exponent;
} MsDecimal;

/* One operation with an exact power of ten errs by far less than a thousandth in ten digits, so it
 * settles the rounding unless the rest is about a half. Returns false if it cannot. */
static bool ms_round_quickly(MsDecimal *decimal, double size) {
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    decimal->exponent = ms_exponent_of(size);
    const int32_t shift = decimal->count - 1 - decimal->exponent;
    if ((size_t)abs(shift) >= sizeof powers / sizeof *powers)
        return false;
    const double scaled = shift < 0 ? size / powers[-shift] : size * powers[shift];
    const int64_t whole = (int64_t)scaled;
    const double rest = scaled - (double)whole;
    return fabs(rest - 0.5) > 0.001 && scaled >= powers[decimal->count - 1] &&
           ms_spell_long(decimal->digits, whole + (rest > 0.5)) == decimal->count;
}

static void ms_round_exactly(MsDecimal *decimal, double size) {
    char text[MS_FIXED_ROOM];
    ms_spell_scientific(text, size, decimal->count - 1);
    decimal->digits[0] = text[0];
    memcpy(&decimal->digits[1], &text[2], (size_t)decimal->count - 1);
    decimal->exponent = (int32_t)strtol(&text[decimal->count + 2], NULL, 10);
}

/* `count` is from 2 to 10. */
static MsDecimal ms_decimal_of(double number, int32_t count) {
    MsDecimal decimal = {.is_negative = number < 0, .count = count};
    if (!ms_round_quickly(&decimal, fabs(number)))
        ms_round_exactly(&decimal, fabs(number));
    while (decimal.count > 1 && decimal.digits[decimal.count - 1] == '0')
        decimal.count--;
    return decimal;
}

/* `letter` introduces the exponent, or is NUL for none. */
static int32_t ms_spell_decimal(char *to, const MsDecimal *decimal, char letter) {
    const int32_t units = letter != '\0' ? 0 : decimal->exponent; /* the digit before the point */
    int32_t length = 0;
    if (decimal->is_negative)
        to[length++] = '-';
    for (int32_t i = units < 0 ? units : 0; i <= units || i < decimal->count; i++) {
        if (i == units + 1)
            to[length++] = '.';
        to[length++] = (char)(i >= 0 && i < decimal->count ? decimal->digits[i] : '0');
    }
    if (letter != '\0')
        length += snprintf(&to[length], (size_t)(MS_NUMBER_ROOM - length), "%c%+03d", letter,
                           (int)decimal->exponent);
    return length;
}

/* A whole number under `limit` in full, or what is no number; otherwise nothing. */
static int32_t ms_spell_simple(char *to, double number, double limit) {
    if (!isfinite(number))
        return snprintf(to, MS_NUMBER_ROOM, "%s",
                        isnan(number) ? "NAN"
                        : number < 0  ? "-INF"
                                      : "INF");
    if (fabs(number) < limit && number == (double)(int64_t)number)
        return ms_spell_long(to, (int64_t)number);
    return 0;
}

int32_t ms_spell_ten_digits(char *to, double number) {
    const int32_t length = ms_spell_simple(to, number, 1e6);
    if (length > 0)
        return length;
    const MsDecimal decimal = ms_decimal_of(number, 10);
    return ms_spell_decimal(to, &decimal,
                            decimal.exponent < -4 || decimal.exponent > 5 ? 'e' : '\0');
}

int32_t ms_spell_seven_digits(char *to, double number) {
    const int32_t length = ms_spell_simple(to, number, 1e15);
    if (length > 0)
        return length;
    const MsDecimal decimal = ms_decimal_of(number, 7);
    const int32_t places = decimal.count - 1 - decimal.exponent;
    const bool is_scaled = decimal.exponent > 6 || (decimal.exponent < -4 && places > 7);
    return ms_spell_decimal(to, &decimal, is_scaled ? 'E' : '\0');
}

const char *ms_show(MsShown *shown, double number) {
    int32_t length = ms_spell_simple(shown->text, number, 1e15);
    if (length == 0)
        length = ms_dialect->spell_real(shown->text, number);
    shown->text[length] = '\0';
    return shown->text;
}
