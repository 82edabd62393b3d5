/* Errors, and the ways in which a program can survive them.
 *
 * An error that the program has asked to survive is recorded and handed to rt_trap(). Any other is
 * reported as `FILE:LINE: error: CAUSE`, with the line under it, and stops the program. */
#ifndef NMHBASIC_MS_ERRORS_H
#define NMHBASIC_MS_ERRORS_H

#include <nmhbasic.h>

/* The values of ERR and MM.ERRNO. They are GW-BASIC's. */
typedef enum MsError {
    MS_NO_ERROR = 0,
    MS_NEXT_WITHOUT_FOR = 1,
    MS_SYNTAX_ERROR = 2,
    MS_RETURN_WITHOUT_GOSUB = 3,
    MS_OUT_OF_DATA = 4,
    MS_ILLEGAL_ARGUMENT = 5,
    MS_OVERFLOW = 6,
    MS_OUT_OF_MEMORY = 7,
    MS_UNDEFINED_LINE = 8,
    MS_BAD_SUBSCRIPT = 9,
    MS_DUPLICATE_DEFINITION = 10,
    MS_DIVISION_BY_ZERO = 11,
    MS_TYPE_MISMATCH = 13,
    MS_STRING_TOO_LONG = 15,
    MS_UNDEFINED_FUNCTION = 18,
    MS_PROGRAM_ERROR = 21, /* MMBasic's ERROR */
    MS_FOR_WITHOUT_NEXT = 26,
    MS_FIELD_OVERFLOW = 50, /* from here on, errors of files */
    MS_BAD_FILE_NUMBER = 52,
    MS_FILE_NOT_FOUND = 53,
    MS_BAD_FILE_MODE = 54,
    MS_FILE_ALREADY_OPEN = 55,
    MS_DEVICE_ERROR = 57,
    MS_FILE_EXISTS = 58,
    MS_DISK_FULL = 61,
    MS_INPUT_PAST_END = 62,
    MS_BAD_RECORD_NUMBER = 63,
    MS_BAD_FILE_NAME = 64,
    MS_PERMISSION_DENIED = 70,
    MS_ACCESS_ERROR = 75,
    MS_PATH_NOT_FOUND = 76
} MsError;

RT_NORETURN RT_COLD RT_PRINTF(3, 4) void ms_fail(MsError error, RtSite site, const char *format,
                                                 ...);

/* Raises error `number`, from 1 to 255. An empty `cause` stands for that number's usual one. */
RT_NORETURN RT_COLD void ms_raise(int64_t number, RtText cause, RtSite site);

/* Fails because the `choice` of an ON is none of its `count` targets. */
RT_NORETURN RT_COLD void ms_fail_choice(int64_t choice, int64_t count, RtSite site);

/* ---- The last error ---- */

int64_t ms_error_number(void);
int64_t ms_error_line(void); /* its line's number, or else its place in the file */
RtText ms_error_message(void);
void ms_clear_error(void);

/* ---- ON ERROR ABORT, IGNORE and SKIP; OPTION ERROR ---- */

/* Errors are survived unless this is 0. Each statement counts it down, if it is positive. */
extern int32_t ms_skips_left;

void ms_abort_on_error(void);
void ms_ignore_errors(void);
void ms_skip_errors(int64_t statements, RtSite site);
void ms_survive_file_errors(RtShort survive);

/* In a program that has ON ERROR SKIP, every statement begins with this. */
RT_INLINE void ms_count_statement(void) {
    if (RT_UNLIKELY(ms_skips_left > 0))
        ms_skips_left--;
}

/* ---- ON ERROR GOSUB ---- */

/* `handler` is any number by which the program knows it, or 0 for none. Once it has trapped an
 * error, it traps no other until it is set again or ms_leave_handler() is called. */
void ms_set_handler(int64_t handler);
int64_t ms_handler(void);
void ms_leave_handler(void);

#endif
