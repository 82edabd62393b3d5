/* INKEY$, CLS and LOCATE, for a terminal that speaks ANSI's sequences. */
#include "runtime/ms/file.h"
#include "runtime/ms/report.h"
#include "runtime/ms/terminal.h"

#include <nmhbasic/ms.h>

#include <stdio.h>

enum { MS_ESCAPE = 27, MS_DELETE = 127, MS_LAST_PLACE = 32767 };

/* What follows Escape for each special key, on the common terminals. */
static const struct {
    const char *sequence;
    uint8_t code;
} ms_special_keys[] = {
    {"[A", 128},   {"OA", 128},   {"[B", 129},   {"OB", 129},   {"[D", 130},   {"OD", 130},
    {"[C", 131},   {"OC", 131},   {"[2~", 132},  {"[3~", 127},  {"[H", 134},   {"OH", 134},
    {"[1~", 134},  {"[7~", 134},  {"[F", 135},   {"OF", 135},   {"[4~", 135},  {"[8~", 135},
    {"[5~", 136},  {"[6~", 137},  {"OP", 145},   {"[11~", 145}, {"[[A", 145},  {"OQ", 146},
    {"[12~", 146}, {"[[B", 146},  {"OR", 147},   {"[13~", 147}, {"[[C", 147},  {"OS", 148},
    {"[14~", 148}, {"[[D", 148},  {"[15~", 149}, {"[[E", 149},  {"[17~", 150}, {"[18~", 151},
    {"[19~", 152}, {"[20~", 153}, {"[21~", 154}, {"[23~", 155}, {"[24~", 156},
};

/* A terminal sends a sequence all at once, so it has been read with its Escape. */
static uint8_t ms_key_after_escape(void) {
    const size_t waiting = (size_t)(rt_stdin.read_end - rt_stdin.read_next);
    for (size_t i = 0; i < sizeof ms_special_keys / sizeof *ms_special_keys; i++) {
        const size_t length = strlen(ms_special_keys[i].sequence);
        if (length <= waiting &&
            memcmp(rt_stdin.read_next, ms_special_keys[i].sequence, length) == 0) {
            rt_stdin.read_next += length;
            return ms_special_keys[i].code;
        }
    }
    return MS_ESCAPE;
}

/* The LF after a line that INPUT read up to its CR is no key, and peeking past it would wait. */
static void ms_drop_line_feed(RtSite site) {
    uint8_t next = 0;
    if (!rt_stdin.decoder.is_after_return || !rt_stream_is_ready(&rt_stdin))
        return;
    rt_stdin.decoder.is_after_return = false;
    if (ms_check_io(rt_stream_peek(&rt_stdin, &next), site) == RT_IO_OK && next == '\n')
        rt_stdin.read_next++;
}

RtText ms_inkey(RtSite site) {
    uint8_t key = 0;
    ms_take_keys();
    ms_drop_line_feed(site);
    if (!rt_stream_is_ready(&rt_stdin) ||
        ms_check_io(rt_stream_peek(&rt_stdin, &key), site) == RT_IO_END) {
        ms_check_io(rt_stream_flush(&rt_stdout), site);
        return RT_TEXT("");
    }
    rt_stdin.read_next++;
    if (key == MS_ESCAPE)
        key = ms_key_after_escape();
    else if (rt_stdin.is_terminal && key == '\n') /* Enter and Backspace, as under DOS */
        key = '\r';
    else if (rt_stdin.is_terminal && key == MS_DELETE)
        key = '\b';
    return ms_chr(key, site);
}

static void ms_move_cursor(RtText sequence, int64_t column, RtSite site) {
    if (!rt_stdout.is_terminal)
        return;
    ms_check_io(rt_stream_write(&rt_stdout, sequence), site);
    rt_terminal_line_ended();
    ms_console.column = column - 1;
}

void ms_cls(RtSite site) {
    ms_move_cursor(RT_TEXT("\033[2J\033[H"), 1, site);
}

void ms_locate(int64_t line, int64_t column, RtSite site) {
    char sequence[32];
    ms_check_range("the line", line, 1, MS_LAST_PLACE, site);
    ms_check_range("the column", column, 1, MS_LAST_PLACE, site);
    const int length = snprintf(sequence, sizeof sequence, "\033[%d;%dH", (int)line, (int)column);
    ms_move_cursor(rt_text(sequence, length), column, site);
}
