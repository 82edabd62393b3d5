/* Starting and ending a program, and the table of the two dialects. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/file.h"
#include "runtime/ms/memory.h"
#include "runtime/ms/report.h"
#include "runtime/ms/spelling.h"
#include "runtime/ms/terminal.h"

#include <nmhbasic/ms.h>

#include <stdlib.h>

static const MsDialect ms_dialects[] = {
    [MS_MMBASIC] =
        {
            .truth = 1,
            .longest_string = 255,
            .highest_file = 10,
            .spell_real = ms_spell_ten_digits,
            .expands_tab_key = true,
            .crlf_in_files = true,
            .has_asc_of_nothing = true,
            .date_format = "%d-%m-%Y",
            .time_format = "%H:%M:%S",
        },
    [MS_BWBASIC] =
        {
            .truth = -1,
            .longest_string = 16777215,
            .highest_file = MS_HIGHEST_FILE,
            .zone_width = 14,
            .spell_real = ms_spell_seven_digits,
            .blank_before_str = true,
            .blank_after_number = true,
            .has_records = true,
            .checks_input = true,
            .dim_can_repeat = true,
            .close_can_repeat = true,
            .finds_nothing = true,
            .traces_line_numbers = true,
            .timer_tells_time = true,
            .date_format = "%Y-%m-%d",
            .time_format = "%H-%M-%S",
        },
};

const MsDialect *ms_dialect = &ms_dialects[MS_MMBASIC];
bool ms_crlf;

/* Whatever stopped the program has flushed the files, and has reported it if that failed. */
static void ms_shut_down(void) {
    ms_restore_terminal();
    ms_abandon_files();
    ms_free_everything();
}

void ms_start(RtShort language, RtShort crlf) {
    static bool has_started;
    ms_dialect = &ms_dialects[language];
    ms_crlf = crlf != 0;
    rt_report_break = ms_report_break;
    if (has_started)
        return;
    has_started = true;
    ms_set_timer(0, RT_DIRECT);
    (void)atexit(ms_shut_down);
}

void ms_reset(RtSite site) {
    ms_reset_errors();
    ms_reset_stacks();
    ms_reset_trace();
    ms_reset_base();
    ms_restore(0);
    ms_randomize(0);
    ms_close_all(site);
}

void (*ms_session_hook)(int64_t number);

void ms_ask_session(int64_t number, RtSite site) {
    (void)site;
    ms_session_hook(number);
}

void ms_return_to_prompt(RtSite site) {
    ms_restore_terminal();
    ms_check_io(rt_flush_all(), site);
}

/* No statement is left to look at an error, so none is survived. */
void ms_finish(RtSite site) {
    ms_abort_on_error();
    ms_survive_file_errors(false);
    ms_set_handler(0);
    ms_close_all(site);
    ms_return_to_prompt(site);
}
