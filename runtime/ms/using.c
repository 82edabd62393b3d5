/* PRINT USING. Each item prints the format's plain text up to the next field, and then itself in
 * that field. A format that runs out starts again. */
#include "runtime/ms/file.h"
#include "runtime/ms/report.h"
#include "runtime/ms/spelling.h"

#include <nmhbasic/ms.h>

typedef enum MsPictureKind { MS_NO_PICTURE, MS_TEXT_PICTURE, MS_NUMBER_PICTURE } MsPictureKind;

/* One field of a format. */
typedef struct MsPicture {
    MsPictureKind kind;
    int32_t end;   /* the place after it */
    int32_t width; /* of a text, or 0 for any; of a number, before its point */
    int32_t places;
    bool has_point, has_commas, has_stars, has_dollar, has_exponent;
    bool has_leading_plus;
    char trailing_sign; /* or NUL */
} MsPicture;

/* ---- Reading the format ---- */

static bool ms_format_has(RtText format, int32_t place, const char *marks) {
    const size_t count = strlen(marks);
    return place < format.length && count <= (size_t)(format.length - place) &&
           memcmp(format.bytes + place, marks, count) == 0;
}

static bool ms_format_takes(RtText format, MsPicture *picture, const char *marks) {
    const bool is_there = ms_format_has(format, picture->end, marks);
    if (is_there)
        picture->end += (int32_t)strlen(marks);
    return is_there;
}

static MsPicture ms_text_picture(RtText format, int32_t start) {
    MsPicture picture = {.kind = MS_TEXT_PICTURE, .end = start};
    if (ms_format_takes(format, &picture, "&"))
        return picture;
    if (ms_format_takes(format, &picture, "\\")) {
        while (ms_format_takes(format, &picture, " "))
            continue;
        if (!ms_format_takes(format, &picture, "\\"))
            picture.kind = MS_NO_PICTURE;
    } else if (!ms_format_takes(format, &picture, "!")) {
        picture.kind = MS_NO_PICTURE;
    }
    picture.width = picture.end - start;
    return picture;
}

static void ms_take_whole_part(RtText format, MsPicture *picture) {
    const int32_t start = picture->end;
    picture->has_stars = ms_format_takes(format, picture, "**");
    picture->has_dollar = ms_format_takes(format, picture, picture->has_stars ? "$" : "$$");
    for (;;) {
        if (ms_format_takes(format, picture, "#"))
            continue;
        if (picture->end == start || !(ms_format_has(format, picture->end, ",#") ||
                                       ms_format_has(format, picture->end, ",.")))
            return;
        picture->has_commas = ms_format_takes(format, picture, ",");
    }
}

static MsPicture ms_number_picture(RtText format, int32_t start) {
    MsPicture picture = {.kind = MS_NO_PICTURE, .end = start};
    picture.has_leading_plus = ms_format_takes(format, &picture, "+");
    ms_take_whole_part(format, &picture);
    picture.width = picture.end - start;
    picture.has_point = ms_format_takes(format, &picture, ".");
    while (picture.places < MS_MOST_PLACES && ms_format_takes(format, &picture, "#"))
        picture.places++;
    if (picture.width + picture.places == picture.has_leading_plus)
        return picture;
    picture.kind = MS_NUMBER_PICTURE;
    picture.has_exponent = ms_format_takes(format, &picture, "^^");
    while (picture.has_exponent && ms_format_takes(format, &picture, "^"))
        continue;
    if (!picture.has_leading_plus &&
        (ms_format_takes(format, &picture, "+") || ms_format_takes(format, &picture, "-")))
        picture.trailing_sign = format.bytes[picture.end - 1];
    return picture;
}

/* Prints the plain text from `place` on, and returns the field after it, if any. */
static MsPicture ms_print_to_picture(int64_t file, RtText format, int32_t place, RtSite site) {
    for (; place < format.length; place++) {
        MsPicture picture = ms_text_picture(format, place);
        if (picture.kind == MS_NO_PICTURE)
            picture = ms_number_picture(format, place);
        if (picture.kind != MS_NO_PICTURE)
            return picture;
        if (format.bytes[place] == '_' && place + 1 < format.length)
            place++;
        ms_print_text(file, rt_text(format.bytes + place, 1), site);
    }
    return (MsPicture){.kind = MS_NO_PICTURE};
}

static MsPicture ms_next_picture(int64_t file, RtText format, int64_t place, MsPictureKind wanted,
                                 RtSite site) {
    MsPicture picture = ms_print_to_picture(file, format, (int32_t)place, site);
    if (picture.kind == MS_NO_PICTURE && place > 0)
        picture = ms_print_to_picture(file, format, 0, site);
    if (picture.kind == MS_NO_PICTURE)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "the format \"%.*s\" has no field", MS_QUOTED(format));
    if (picture.kind != wanted)
        ms_fail(MS_TYPE_MISMATCH, site, "type mismatch: the next field of \"%.*s\" is for a %s",
                MS_QUOTED(format), picture.kind == MS_TEXT_PICTURE ? "string" : "number");
    return picture;
}

/* ---- Printing items ---- */

int64_t ms_using_text(int64_t file, RtText format, int64_t place, RtText text, RtSite site) {
    const MsPicture picture = ms_next_picture(file, format, place, MS_TEXT_PICTURE, site);
    ms_print_text(file, picture.width > 0 ? ms_left(text, picture.width, site) : text, site);
    ms_print_many(file, ' ', picture.width - text.length, site);
    return picture.end;
}

/* Writes all that stands before the point, given its `digits`, and returns the length. */
static int32_t ms_spell_whole_part(char *to, const MsPicture *picture, RtText digits,
                                   bool is_negative) {
    int32_t length = 0;
    if (picture->has_leading_plus || (is_negative && picture->trailing_sign == '\0'))
        to[length++] = is_negative ? '-' : '+';
    if (picture->has_dollar)
        to[length++] = '$';
    if (length >= picture->width && picture->places > 0 && rt_same_text(digits, RT_TEXT("0")))
        return length;
    for (int32_t i = 0; i < digits.length; i++) {
        if (picture->has_commas && i > 0 && (digits.length - i) % 3 == 0)
            to[length++] = ',';
        to[length++] = digits.bytes[i];
    }
    return length;
}

int64_t ms_using_real(int64_t file, RtText format, int64_t place, double number, RtSite site) {
    const MsPicture picture = ms_next_picture(file, format, place, MS_NUMBER_PICTURE, site);
    char digits[MS_FIXED_ROOM];
    char whole[MS_FIXED_ROOM];
    const int32_t count = (picture.has_exponent ? ms_spell_scientific : ms_spell_fixed)(
        digits, fabs(number), picture.places);
    int32_t point = 0;
    while (point < count && digits[point] != '.' && digits[point] != 'e')
        point++;
    const int32_t length = ms_spell_whole_part(whole, &picture, rt_text(digits, point), number < 0);

    ms_print_many(file, '%', length > picture.width, site);
    ms_print_many(file, picture.has_stars ? '*' : ' ', picture.width - length, site);
    ms_print_text(file, rt_text(whole, length), site);
    ms_print_many(file, '.', picture.has_point && picture.places == 0, site);
    ms_print_text(file, rt_text(&digits[point], count - point), site);
    if (picture.trailing_sign != '\0')
        ms_print_text(file,
                      rt_text(number < 0                     ? "-"
                              : picture.trailing_sign == '+' ? "+"
                                                             : " ",
                              1),
                      site);
    return picture.end;
}

void ms_end_using(int64_t file, RtText format, int64_t place, RtSite site) {
    ms_print_to_picture(file, format, (int32_t)place, site);
}
