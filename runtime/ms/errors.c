/* Raising an error, and deciding whether the program survives it. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

enum { MS_SKIP_ALL = -1, MS_CAUSE_ROOM = 1024 };

int32_t ms_skips_left;

static struct {
    bool survives_file_errors;
    int64_t handler;
    bool is_in_handler;
} ms_handling;

static struct {
    int32_t number, line;
    char cause[MS_CAUSE_ROOM];
} ms_last_error;

static const char *const ms_usual_causes[] = {
    [MS_NEXT_WITHOUT_FOR] = "NEXT without FOR",
    [MS_SYNTAX_ERROR] = "syntax error",
    [MS_RETURN_WITHOUT_GOSUB] = "RETURN without GOSUB",
    [MS_OUT_OF_DATA] = "out of DATA",
    [MS_ILLEGAL_ARGUMENT] = "illegal argument",
    [MS_OVERFLOW] = "overflow",
    [MS_OUT_OF_MEMORY] = "out of memory",
    [MS_UNDEFINED_LINE] = "no such line",
    [MS_BAD_SUBSCRIPT] = "subscript out of range",
    [MS_DUPLICATE_DEFINITION] = "duplicate definition",
    [MS_DIVISION_BY_ZERO] = "division by zero",
    [MS_TYPE_MISMATCH] = "type mismatch",
    [MS_STRING_TOO_LONG] = "string too long",
    [MS_UNDEFINED_FUNCTION] = "no such function",
    [MS_PROGRAM_ERROR] = "stopped by ERROR",
    [MS_FOR_WITHOUT_NEXT] = "FOR without NEXT",
    [MS_FIELD_OVERFLOW] = "FIELD overflow",
    [MS_BAD_FILE_NUMBER] = "bad file number",
    [MS_FILE_NOT_FOUND] = "file not found",
    [MS_BAD_FILE_MODE] = "bad file mode",
    [MS_FILE_ALREADY_OPEN] = "file already open",
    [MS_DEVICE_ERROR] = "input or output failed",
    [MS_FILE_EXISTS] = "file already exists",
    [MS_DISK_FULL] = "disk full",
    [MS_INPUT_PAST_END] = "input past the end",
    [MS_BAD_RECORD_NUMBER] = "bad record number",
    [MS_BAD_FILE_NAME] = "bad file name",
    [MS_PERMISSION_DENIED] = "permission denied",
    [MS_ACCESS_ERROR] = "path or file cannot be used",
    [MS_PATH_NOT_FOUND] = "path not found",
};

static bool ms_survives(MsError error) {
    if (rt_trap_catcher == NULL)
        return false;
    if (ms_handling.handler != 0 && !ms_handling.is_in_handler) {
        ms_handling.is_in_handler = true;
        return true;
    }
    return ms_skips_left != 0 || (ms_handling.survives_file_errors && error >= MS_FIELD_OVERFLOW);
}

void ms_fail(MsError error, RtSite site, const char *format, ...) {
    char cause[MS_CAUSE_ROOM]; /* an argument may be the last error's cause */
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    const RtLine *line = ms_line_at(site);
    ms_last_error.number = (int32_t)error;
    ms_last_error.line = line->number >= 0 ? line->number : line->file_line;
    memcpy(ms_last_error.cause, cause, strlen(cause) + 1);
    if (ms_survives(error))
        rt_trap();
    ms_report("error", cause, site);
    rt_stop(RT_STATUS_ERROR);
}

void ms_raise(int64_t number, RtText cause, RtSite site) {
    ms_check_range("an error's number", number, 1, 255, site);
    const MsError error = (MsError)number;
    if (cause.length > 0)
        ms_fail(error, site, "%.*s", (int)cause.length, cause.bytes);
    if ((size_t)number < sizeof ms_usual_causes / sizeof *ms_usual_causes &&
        ms_usual_causes[number] != NULL)
        ms_fail(error, site, "%s", ms_usual_causes[number]);
    ms_fail(error, site, "error number %" PRId64, number);
}

void ms_fail_range(const char *what, int64_t value, int64_t low, int64_t high, RtSite site) {
    if (high == INT64_MAX)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "%s must be at least %" PRId64 ", not %" PRId64, what,
                low, value);
    ms_fail(MS_ILLEGAL_ARGUMENT, site, "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64,
            what, low, high, value);
}

void ms_fail_choice(int64_t choice, int64_t count, RtSite site) {
    ms_fail_range("the number after ON", choice, 1, count, site);
}

/* ---- The last error ---- */

int64_t ms_error_number(void) {
    return ms_last_error.number;
}

int64_t ms_error_line(void) {
    return ms_last_error.line;
}

RtText ms_error_message(void) {
    const size_t length = strnlen(ms_last_error.cause, (size_t)ms_dialect->longest_string);
    return rt_text(ms_last_error.cause, (int32_t)length);
}

void ms_clear_error(void) {
    ms_last_error.number = MS_NO_ERROR;
    ms_last_error.line = 0;
    ms_last_error.cause[0] = '\0';
}

/* ---- Ways to survive ---- */

void ms_abort_on_error(void) {
    ms_skips_left = 0;
}

void ms_ignore_errors(void) {
    ms_clear_error();
    ms_skips_left = MS_SKIP_ALL;
}

/* One more, because a statement is counted before it runs. */
void ms_skip_errors(int64_t statements, RtSite site) {
    ms_check_range("the number of statements", statements, 0, INT32_MAX - 1, site);
    ms_clear_error();
    ms_skips_left = (int32_t)statements + 1;
}

void ms_survive_file_errors(RtShort survive) {
    ms_handling.survives_file_errors = survive != 0;
}

void ms_note_file_success(void) {
    if (ms_handling.survives_file_errors && ms_skips_left == 0)
        ms_clear_error();
}

void ms_set_handler(int64_t handler) {
    ms_handling.handler = handler;
    ms_leave_handler();
}

int64_t ms_handler(void) {
    return ms_handling.handler;
}

void ms_leave_handler(void) {
    ms_handling.is_in_handler = false;
}

void ms_reset_errors(void) {
    ms_clear_error();
    ms_abort_on_error();
    ms_survive_file_errors(false);
    ms_set_handler(0);
}
