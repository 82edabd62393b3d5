/* INPUT: a line, cut into items at its commas.
 *
 * MMBasic reads one line for each statement, and makes the best of it. bwBASIC asks again until a
 * reply fits the variables, and takes a file's items from as many lines as it needs. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/file.h"
#include "runtime/ms/report.h"
#include "runtime/ms/spelling.h"

#include <nmhbasic/ms.h>

#include <inttypes.h>
#include <stdio.h>

/* The file that the statement reads. A function in a subscript could close it, so it is looked up
 * for each item. */
static int64_t ms_input_file;

typedef struct MsItem {
    RtText text;
    bool is_quoted;
    bool is_sound; /* nothing follows the closing quote */
} MsItem;

static void ms_load_items(MsFile *source, RtText line, RtSite site) {
    source->line.limit = INT32_MAX;
    ms_assign(&source->line, line, site);
    source->item_place = 0;
    source->has_items = true;
}

/* Passes over the line as long as a character is, or is not, among `marks`. */
static RtText ms_pass(MsFile *source, const char *marks, bool is_among) {
    const RtText line = ms_view(&source->line);
    const int32_t start = source->item_place;
    int32_t end = start;
    while (end < line.length &&
           (line.bytes[end] != '\0' && strchr(marks, line.bytes[end]) != NULL) == is_among)
        end++;
    source->item_place = end;
    return end > start ? rt_text(line.bytes + start, end - start) : RT_TEXT("");
}

static bool ms_pass_mark(MsFile *source, char mark) {
    const bool is_there =
        source->item_place < source->line.length && source->line.bytes[source->item_place] == mark;
    source->item_place += is_there;
    return is_there;
}

/* `ends` are the characters that end an item without quotes. */
static MsItem ms_take_item(MsFile *source, const char *ends) {
    MsItem item = {RT_TEXT(""), false, true};
    ms_pass(source, " \t", true);
    item.is_quoted = ms_pass_mark(source, '"');
    if (item.is_quoted) {
        item.text = ms_pass(source, "\"", false);
        ms_pass_mark(source, '"');
    } else {
        item.text = ms_trim(ms_pass(source, ends, false));
    }
    ms_pass(source, " \t", true);
    if (!ms_dialect->checks_input)
        ms_pass(source, ",", false);
    const bool has_comma = ms_pass_mark(source, ',');
    source->has_items = has_comma || source->item_place < source->line.length;
    item.is_sound = has_comma || !source->has_items;
    return item;
}

static bool ms_is_number(MsItem item) {
    const MsNumber number = ms_scan_number(item.text);
    return number.length == item.text.length && isfinite(number.real);
}

/* ---- The statement ---- */

static bool ms_reply_fits(RtText kinds) {
    for (int32_t i = 0; i < kinds.length; i++) {
        if (!ms_console.has_items)
            return false;
        const MsItem item = ms_take_item(&ms_console, ",");
        if (!item.is_sound || (kinds.bytes[i] != 's' && (item.is_quoted || !ms_is_number(item))))
            return false;
    }
    const bool is_used_up = !ms_console.has_items;
    ms_console.item_place = 0;
    ms_console.has_items = true;
    return is_used_up;
}

static void ms_ask(RtText prompt, bool question, RtText kinds, RtSite site) {
    for (;;) {
        ms_print_text(MS_CONSOLE, prompt, site);
        ms_load_items(&ms_console, ms_input_line(MS_CONSOLE, rt_text("? ", question ? 2 : 0), site),
                      site);
        if (!ms_dialect->checks_input || ms_reply_fits(kinds))
            return;
        ms_print_text(MS_CONSOLE, RT_TEXT("?Redo from start"), site);
        ms_print_newline(MS_CONSOLE, site);
    }
}

void ms_begin_input(int64_t file, RtText prompt, RtShort question, RtText kinds, RtSite site) {
    MsFile *source = ms_file(file, MS_READING, site);
    ms_input_file = file;
    if (source == &ms_console)
        ms_ask(prompt, question != 0, kinds, site);
    else if (!ms_dialect->checks_input)
        ms_load_items(source, ms_input_line(file, prompt, site), site);
}

/* In a random file, the count of lines read does not tell the place. */
RT_NORETURN static void ms_fail_item(const MsFile *source, MsItem item, RtSite site) {
    char place[MS_NUMBER_ROOM] = "";
    if (!(source->access & MS_SEEKING))
        (void)snprintf(place, sizeof place, "line %" PRId64 " of ", source->lines_read);
    ms_fail(MS_TYPE_MISMATCH, site, "type mismatch: INPUT needs a number, but %s%s has \"%.*s\"",
            place, source->path, MS_QUOTED(item.text));
}

/* In a bwBASIC file, blanks also end a number, so that what PRINT # wrote can be read. */
static MsItem ms_next_input(bool is_number, RtSite site) {
    MsFile *source = ms_file(ms_input_file, MS_READING, site);
    if (source == &ms_console || !ms_dialect->checks_input)
        return ms_take_item(source, ",");
    while (!source->has_items) {
        const RtText line = ms_input_line(ms_input_file, RT_TEXT(""), site);
        if (!is_number || ms_trim(line).length > 0)
            ms_load_items(source, line, site);
    }
    const MsItem item = ms_take_item(source, is_number ? ", \t" : ",");
    if (is_number && !ms_is_number(item))
        ms_fail_item(source, item, site);
    return item;
}

double ms_input_real(RtSite site) {
    return ms_val(ms_next_input(true, site).text);
}

int64_t ms_input_long(RtSite site) {
    const RtText text = ms_next_input(true, site).text;
    return ms_either_long(ms_val_is_whole(text), ms_whole_val(text), ms_val(text), site);
}

RtText ms_input_text(RtSite site) {
    return ms_next_input(false, site).text;
}
