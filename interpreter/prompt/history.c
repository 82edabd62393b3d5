/* History is plain lines, each appended as it is typed, so that several prompts can share the file
 * and a crash loses none. It is a convenience: where it cannot be kept, the prompt goes without. */
#include "interpreter/prompt/history.h"

#include "interpreter/prompt/places.h"
#include "translator/support/output.h"

#include <string.h>

#define HISTORY_FILE "history"

static void rewrite(const char *path, const WordList *lines) {
    Buffer text = {0};
    for (int32_t i = 0; i < lines->list.count; i++)
        buffer_format(&text, "%s\n", lines->list.items[i]);
    output_write(path, buffer_text(&text), OUTPUT_TEXT);
    buffer_free(&text);
}

void history_read(WordList *lines) {
    Buffer path = {0};
    if (place_in_state_folder(HISTORY_FILE, false, &path))
        place_read_lines(buffer_string(&path), lines);
    const int32_t surplus = lines->list.count - HISTORY_LENGTH;
    if (surplus > 0) {
        memmove(lines->list.items, lines->list.items + surplus,
                HISTORY_LENGTH * sizeof *lines->list.items);
        lines->list.count = HISTORY_LENGTH;
    }
    if (surplus > HISTORY_LENGTH)
        rewrite(buffer_string(&path), lines);
    buffer_free(&path);
}

void history_append(const char *line) {
    place_append_line(HISTORY_FILE, line);
}
