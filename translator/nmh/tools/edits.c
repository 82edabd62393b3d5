/* A line has few edits, so they are kept in order as they come. */
#include "translator/nmh/tools/edits.h"

static bool comes_before(const NmhEdit *a, const NmhEdit *b) {
    return a->first != b->first ? a->first < b->first : a->last < b->last;
}

void nmh_edit(NmhEdits *edits, int32_t first, int32_t last, const char *format, ...) {
    NmhEdit edit = {first, last, ""};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(edit.text, sizeof edit.text, format, arguments);
    va_end(arguments);

    VECTOR_PUSH(*edits, edit);
    int32_t at = edits->count - 1;
    for (; at > 0 && comes_before(&edit, &edits->items[at - 1]); at--)
        edits->items[at] = edits->items[at - 1];
    edits->items[at] = edit;
}

/* Blanks keep each new text from merging with its neighbours. */
void nmh_apply_edits(NmhEdits *edits, RtText text, Buffer *output) {
    int32_t done = 0;
    VECTOR_EACH (const NmhEdit, edit, *edits) {
        buffer_add(output, rt_text(text.bytes + done, edit->first - done));
        if (edit->first > 0 && text.bytes[edit->first - 1] != ' ')
            buffer_add_byte(output, ' ');
        buffer_add_string(output, edit->text);
        done = edit->last;
        if (done < text.length && text.bytes[done] != ' ')
            buffer_add_byte(output, ' ');
    }
    buffer_add(output, rt_text(text.bytes + done, text.length - done));
    VECTOR_FREE(*edits);
}
