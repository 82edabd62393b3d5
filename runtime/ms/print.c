/* PRINT and WRITE. All text passes through one function, which keeps count of the column. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/file.h"
#include "runtime/ms/report.h"
#include "runtime/ms/spelling.h"

#include <nmhbasic/ms.h>

enum { MS_TAB_STOPS = 8, MS_ENDLESS_WIDTH = 255, MS_LAST_COLUMN = 32767 };

static MsFile *ms_target(int64_t file, RtSite site) {
    return file == MS_CONSOLE ? &ms_console : ms_file(file, MS_WRITING, site);
}

static void ms_emit(const MsFile *target, RtText text, RtSite site) {
    RtStream *stream = target->output;
    if (text.length == 0)
        return;
    if (RT_LIKELY(stream->write_next != NULL &&
                  text.length < stream->write_end - stream->write_next)) {
        ms_copy(stream->write_next, text);
        stream->write_next += text.length;
    } else {
        ms_check_io(rt_stream_write(stream, text), site);
    }
}

static void ms_end_line(MsFile *target, RtSite site) {
    const bool has_return = ms_crlf || (ms_dialect->crlf_in_files && target != &ms_console);
    target->column = 0;
    ms_emit(target, has_return ? RT_TEXT("\r\n") : RT_TEXT("\n"), site);
}

static int64_t ms_column_after(int64_t column, char character) {
    if (RT_LIKELY((unsigned char)character >= ' '))
        return column + 1;
    switch (character) {
    case '\n':
    case '\r':
        return 0;
    case '\t':
        return column - column % MS_TAB_STOPS + MS_TAB_STOPS;
    case '\b':
        return column > 0 ? column - 1 : 0;
    default:
        return column;
    }
}

static void ms_put(MsFile *target, RtText text, RtSite site) {
    const int64_t width = target->width > 0 ? target->width : INT64_MAX;
    int64_t column = target->column;
    for (int32_t i = 0; i < text.length; i++) {
        if (RT_UNLIKELY(column >= width) && (unsigned char)text.bytes[i] >= ' ') {
            ms_emit(target, rt_text(text.bytes, i), site);
            ms_end_line(target, site);
            text = rt_text(text.bytes + i, text.length - i);
            column = i = 0;
        }
        column = ms_column_after(column, text.bytes[i]);
    }
    target->column = column;
    ms_emit(target, text, site);
}

void ms_print_text(int64_t file, RtText text, RtSite site) {
    ms_put(ms_target(file, site), text, site);
}

void ms_print_newline(int64_t file, RtSite site) {
    ms_end_line(ms_target(file, site), site);
}

void ms_print_many(int64_t file, char character, int64_t count, RtSite site) {
    char run[64];
    memset(run, character, sizeof run);
    for (; count > 0; count -= (int64_t)sizeof run)
        ms_print_text(file, ms_left(rt_text(run, sizeof run), count, site), site);
}

/* ---- Numbers ---- */

/* The spelling has `length` bytes, from `room[1]` on. A number is not split between lines. */
static void ms_put_number(int64_t file, char *room, int32_t length, RtSite site) {
    MsFile *target = ms_target(file, site);
    room[0] = room[length + 1] = ' ';
    RtText text = room[1] == '-' ? rt_text(&room[1], length) : rt_text(room, length + 1);
    text.length += ms_dialect->blank_after_number;
    if (target->width > 0 && target->column > 0 && target->column + text.length > target->width)
        ms_end_line(target, site);
    ms_put(target, text, site);
}

void ms_print_real(int64_t file, double number, RtSite site) {
    char room[MS_NUMBER_ROOM + 2];
    ms_put_number(file, room, ms_dialect->spell_real(&room[1], number), site);
}

void ms_print_long(int64_t file, int64_t number, RtSite site) {
    char room[MS_NUMBER_ROOM + 2];
    ms_put_number(file, room, ms_spell_long(&room[1], number), site);
}

/* ---- Columns ---- */

void ms_print_comma(int64_t file, RtSite site) {
    MsFile *target = ms_target(file, site);
    const int32_t zone = ms_dialect->zone_width;
    if (zone == 0) {
        ms_put(target, RT_TEXT("\t"), site);
        return;
    }
    const int64_t gap = zone - target->column % zone;
    if (target->width > 0 && target->column + gap + zone > target->width)
        ms_end_line(target, site);
    else
        ms_print_many(file, ' ', gap, site);
}

/* The column, from 0, to which TAB(`column`) goes. */
static int64_t ms_tab_column(const MsFile *target, int64_t column, RtSite site) {
    if (column < 1)
        return 0;
    if (target->width > 0)
        return (column - 1) % target->width;
    ms_check_range("the column", column, 1, MS_LAST_COLUMN, site);
    return column - 1;
}

void ms_print_tab(int64_t file, int64_t column, RtSite site) {
    MsFile *target = ms_target(file, site);
    const int64_t goal = ms_tab_column(target, column, site);
    if (target->column > goal)
        ms_end_line(target, site);
    ms_print_many(file, ' ', goal - target->column, site);
}

RtText ms_tab(RtString *into, int64_t column, RtSite site) {
    const int64_t goal = ms_tab_column(&ms_console, column, site);
    if (ms_console.column <= goal)
        return ms_repeat(into, goal - ms_console.column, RT_TEXT(" "), site);
    const RtText text = ms_repeat(into, goal + 1, RT_TEXT(" "), site);
    *into->bytes = '\n';
    return text;
}

int64_t ms_pos(void) {
    return ms_console.column + 1;
}

void ms_set_width(int64_t file, int64_t width, RtSite site) {
    MsFile *target = ms_file(file, MS_ANY_ACCESS, site);
    ms_check_range("the width", width, 0, MS_LAST_COLUMN, site);
    target->width = width == MS_ENDLESS_WIDTH ? 0 : (int32_t)width;
}

/* ---- WRITE ---- */

void ms_write_text(int64_t file, RtText text, RtSite site) {
    ms_print_text(file, RT_TEXT("\""), site);
    ms_print_text(file, text, site);
    ms_print_text(file, RT_TEXT("\""), site);
}

void ms_write_real(int64_t file, double number, RtSite site) {
    char text[MS_NUMBER_ROOM];
    ms_print_text(file, rt_text(text, ms_dialect->spell_real(text, number)), site);
}
