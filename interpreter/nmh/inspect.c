/* What the debugger shows: the next statement, the variables and the stack, all written as BASIC.
 */
#include "interpreter/nmh/state.h"

#include "translator/nmh/syntax/parse.h"

#include <inttypes.h>

/* ---- The position ---- */

void nmh_add_caret(Buffer *text, int32_t margin, RtText line, int32_t offset) {
    int32_t column = margin;
    for (int32_t i = 0; i < offset; i++)
        column += i >= line.length || ((uint8_t)line.bytes[i] & 0xC0) != 0x80; /* as UTF-8 */
    buffer_format(text, "%*s^\n", (int)column, "");
}

/* A line's spans refer to it as it was typed, so its listing is parsed for its own. */
static void show_statement(const NmhSession *session, RtText listed, int32_t statement,
                           Buffer *text) {
    Diagnostics diagnostics = {0};
    NmhLine *line = nmh_parse_line(listed, 1, &session->deferring, &diagnostics);
    buffer_add(text, listed);
    buffer_add_byte(text, '\n');
    if (line != NULL && line->statement_count > 1 && statement < line->statement_count)
        nmh_add_caret(text, 0, listed, line->statements[statement].span.first);
    if (line != NULL)
        nmh_line_free(line);
    diagnostics_free(&diagnostics);
}

bool nmh_show_position(Session *base, Buffer *text) {
    NmhSession *session = nmh_session_of(base);
    const NmhSuspension *suspension = &session->suspension;
    if (!suspension->can_go_on)
        return false;
    if (suspension->position < 0) {
        show_statement(session, suspension->direct->line->listed, ~suspension->position, text);
        return true;
    }
    nmh_stored_code(session);
    const NmhPoint point = session->translation.points.items[suspension->position];
    if (point.site >= 0 && point.site < rt_program->line_count)
        show_statement(session, rt_program->lines[point.site].text, point.statement, text);
    return true;
}

/* ---- Variables ---- */

enum { Z_CELL = RT_ROW_NAMED - 10, Z9_CELL = RT_ROW_NAMED - 1 };

static void add_cell_name(Buffer *text, int32_t cell) {
    char name[NMH_NAME_SIZE];
    if (cell < RT_ROW_NAMED)
        buffer_add_string(text, nmh_cell_name(cell, name));
    else
        buffer_format(text, "Z(%" PRId32 ")", cell - Z_CELL);
}

/* As an expression, so that nothing unprintable reaches the terminal. */
static void add_string(Buffer *text, RtText string) {
    bool is_quoted = false;
    for (int32_t i = 0; i < string.length; i++) {
        const uint8_t byte = (uint8_t)string.bytes[i];
        const bool is_printable = byte >= ' ' && byte != 127 && byte != 255;
        if (is_quoted && !is_printable)
            buffer_add_byte(text, '\'');
        if (i > 0 && !(is_quoted && is_printable))
            buffer_add_byte(text, '+');
        if (is_printable)
            buffer_format(text, "%s%s%c", is_quoted ? "" : "'", byte == '\'' ? "'" : "", byte);
        else
            buffer_format(text, "CHR$(%d)", byte);
        is_quoted = is_printable;
    }
    buffer_add_string(text, is_quoted ? "'\n" : "\n");
}

void nmh_show_variables(Session *base, Buffer *text) {
    (void)base;
    if (rt_row_extra > 0)
        buffer_format(text, "DIM Z(%d)\n", RT_ROW_NAMED - Z_CELL + rt_row_extra);
    for (int32_t cell = 0; cell < RT_ROW_NAMED + rt_row_extra; cell++) {
        if (rt_row[cell] == 0)
            continue;
        add_cell_name(text, cell);
        buffer_format(text, " = %d\n", rt_row[cell]);
    }
    for (RtShort variable = 0; variable < NMH_STRING_COUNT; variable++) {
        if (nmh_strings[variable].length == 0)
            continue;
        buffer_format(text, "%c$ = ", nmh_string_letter(variable));
        add_string(text, nmh_string(variable));
    }
}

/* ---- The stack ---- */

static void add_loop(Buffer *text, const NmhFrame *frame) {
    const int32_t cell = Z9_CELL + frame->index;
    buffer_add_string(text, "FOR ");
    add_cell_name(text, cell);
    buffer_format(text, " = %d TO %d", rt_row[cell], frame->limit);
    if (frame->step != 1)
        buffer_format(text, " STEP %d", frame->step);
}

void nmh_show_stack(Session *base, Buffer *text) {
    NmhSession *session = nmh_session_of(base);
    for (int32_t i = session->suspension.frames.count; i-- > 0;) {
        const NmhFrame *frame = &session->suspension.frames.items[i];
        if (frame->kind == NMH_FRAME_FOR)
            add_loop(text, frame);
        else
            buffer_add_string(text, "GOSUB");
        if (frame->site == RT_DIRECT) {
            buffer_add_string(text, ", typed at the prompt\n");
            continue;
        }
        nmh_stored_code(session);
        buffer_format(text, ", in line %" PRId32 "\n", rt_program->lines[frame->site].number);
    }
}
