/* Reading a number from a text, for VAL and INPUT. */
#include "runtime/ms/spelling.h"

#include <nmhbasic/ms.h>

#include <stdio.h>
#include <stdlib.h>

/* No real needs more digits than this to be rounded rightly. */
enum { MS_MOST_DIGITS = 780, MS_HUGE_EXPONENT = 100000000 };

/* A number of so few digits is exact, as an integer and as a real. */
enum { MS_SAFE_DIGITS = 15 };

typedef struct MsScanner {
    RtText text;
    int32_t place;
} MsScanner;

RtText ms_trim(RtText text) {
    while (text.length > 0 && (*text.bytes == ' ' || *text.bytes == '\t'))
        text = rt_text(text.bytes + 1, text.length - 1);
    while (text.length > 0 &&
           (text.bytes[text.length - 1] == ' ' || text.bytes[text.length - 1] == '\t'))
        text.length--;
    return text;
}

/* The next character, in capitals, or NUL. */
static int ms_scan_peek(const MsScanner *scanner) {
    const int next =
        scanner->place < scanner->text.length ? scanner->text.bytes[scanner->place] : 0;
    return next >= 'a' && next <= 'z' ? next - 'a' + 'A' : next;
}

static bool ms_scan_accept(MsScanner *scanner, char wanted) {
    const bool is_there = ms_scan_peek(scanner) == wanted;
    scanner->place += is_there;
    return is_there;
}

/* Takes the next digit and returns its value; or else returns -1. */
static int ms_scan_digit(MsScanner *scanner, int base) {
    const int next = ms_scan_peek(scanner);
    const int value = next >= 'A' ? next - 'A' + 10 : next <= '9' ? next - '0' : -1;
    if (value < 0 || value >= base)
        return -1;
    scanner->place++;
    return value;
}

static bool ms_scan_minus(MsScanner *scanner) {
    return !ms_scan_accept(scanner, '+') && ms_scan_accept(scanner, '-');
}

/* What follows an ampersand. */
static MsNumber ms_scan_radix(MsScanner *scanner) {
    const int base = ms_scan_accept(scanner, 'H')   ? 16
                     : ms_scan_accept(scanner, 'O') ? 8
                     : ms_scan_accept(scanner, 'B') ? 2
                                                    : 0;
    MsNumber number = {0, true, 0, 0};
    for (int digit = 0; (digit = ms_scan_digit(scanner, base)) >= 0;) {
        number.integer = rt_long_add(rt_long_multiply(number.integer, base), digit);
        number.length = scanner->place;
    }
    number.real = (double)number.integer;
    return number;
}

/* A letter with no digits after it is not part of the number. */
static long ms_scan_exponent(MsScanner *scanner) {
    MsScanner ahead = *scanner;
    if (!ms_scan_accept(&ahead, 'E') && !ms_scan_accept(&ahead, 'D'))
        return 0;
    const bool is_negative = ms_scan_minus(&ahead);
    long exponent = 0;
    for (int digit = 0; (digit = ms_scan_digit(&ahead, 10)) >= 0; *scanner = ahead)
        if (exponent < MS_HUGE_EXPONENT)
            exponent = 10 * exponent + digit;
    return is_negative ? -exponent : exponent;
}

/* The digits are gathered without their point, and the exponent makes up for it. */
static MsNumber ms_scan_decimal(MsScanner *scanner) {
    char digits[MS_MOST_DIGITS + MS_NUMBER_ROOM];
    int32_t count = 0;
    long exponent = 0;
    uint64_t whole = 0;
    bool has_digits = false;
    bool has_point = false;
    for (;;) {
        has_point = has_point || ms_scan_accept(scanner, '.');
        const int digit = ms_scan_digit(scanner, 10);
        if (digit < 0)
            break;
        has_digits = true;
        whole = 10 * whole + (uint64_t)digit;
        exponent -= has_point;
        if (count == MS_MOST_DIGITS)
            exponent++;
        else if (count > 0 || digit > 0)
            digits[count++] = (char)('0' + digit);
    }
    if (!has_digits)
        return (MsNumber){0, true, 0, 0};
    exponent += ms_scan_exponent(scanner);
    if (count == 0 || (exponent == 0 && count <= 19 && whole <= INT64_MAX))
        return (MsNumber){scanner->place, true, (int64_t)whole, (double)whole};
    if (count <= MS_SAFE_DIGITS && exponent < 0 && exponent >= -MS_SAFE_DIGITS) {
        double scale = 1; /* exact too, so that the quotient is rounded only once */
        for (; exponent < 0; exponent++)
            scale *= 10;
        return (MsNumber){scanner->place, false, 0, (double)whole / scale};
    }
    (void)snprintf(&digits[count], MS_NUMBER_ROOM, "e%ld", exponent);
    return (MsNumber){scanner->place, false, 0, strtod(digits, NULL)};
}

MsNumber ms_scan_number(RtText text) {
    MsScanner scanner = {text, 0};
    const bool is_negative = ms_scan_minus(&scanner);
    MsNumber number =
        ms_scan_accept(&scanner, '&') ? ms_scan_radix(&scanner) : ms_scan_decimal(&scanner);
    if (is_negative) {
        number.integer = rt_long_subtract(0, number.integer);
        number.real = 0 - number.real;
    }
    return number;
}

double ms_val(RtText text) {
    return ms_scan_number(ms_trim(text)).real;
}

int64_t ms_val_is_whole(RtText text) {
    return ms_scan_number(ms_trim(text)).is_integer;
}

int64_t ms_whole_val(RtText text) {
    return ms_scan_number(ms_trim(text)).integer;
}
