/* From numbers to their spellings and back. No spelling here has a terminating NUL. */
#ifndef RUNTIME_MS_SPELLING_H
#define RUNTIME_MS_SPELLING_H

#include <nmhbasic.h>

enum {
    MS_NUMBER_ROOM = 40,
    MS_MOST_PLACES = 128,
    MS_FIXED_ROOM = 320 + MS_MOST_PLACES /* the largest real has 309 digits */
};

/* ---- Each of these returns the length that it wrote (spelling.c) ---- */

int32_t ms_spell_long(char *to, int64_t number);
int32_t ms_spell_ten_digits(char *to, double number);   /* MMBasic's way */
int32_t ms_spell_seven_digits(char *to, double number); /* bwBASIC's way */

/* With so many decimal places, to MS_FIXED_ROOM bytes. Halves go away from zero. */
int32_t ms_spell_fixed(char *to, double number, int32_t places);
int32_t ms_spell_scientific(char *to, double number, int32_t places);

/* A number for a message. */
typedef struct MsShown {
    char text[MS_NUMBER_ROOM]; /* with a NUL */
} MsShown;
const char *ms_show(MsShown *shown, double number);

/* ---- Reading (scan.c) ---- */

typedef struct MsNumber {
    int32_t length; /* of its spelling, or 0 if the text starts with no number */
    bool is_integer;
    int64_t integer;
    double real;
} MsNumber;

/* The number with which `text` starts. */
MsNumber ms_scan_number(RtText text);

/* Without the blanks and tabs at either end. */
RtText ms_trim(RtText text);

#endif
