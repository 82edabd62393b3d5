/* What the debugger shows of a run that has halted: its next statement, and its stack. */
#include "interpreter/ms/state.h"

#include "translator/ms/syntax/text.h"
#include "translator/source/excerpt.h"

#include <inttypes.h>

static MsPoint point_at(const MsSession *session, int64_t position) {
    return ms_is_direct(position)
               ? ms_point(session->suspension.direct->code.unit, (int32_t)~position)
               : ms_point(session->translation.code.unit, (int32_t)position);
}

/* ---- The position ---- */

static void show_statement(RtText line, const MsStatement *statement, Buffer *text) {
    Span number;
    ms_line_number(line, &number);
    const RtText shown = rt_text(line.bytes + number.first, line.length - number.first);
    excerpt_add_harmless(text, shown);
    buffer_add_byte(text, '\n');
    if (statement == NULL || (statement->span.first == ms_skip_blanks(line, number.last) &&
                              ms_at_line_end(line, statement->span.last)))
        return;
    const int32_t start = statement->span.first - number.first;
    Excerpt excerpt = excerpt_of(shown, (Span){start, start + 1});
    buffer_format(text, "%*s\n", (int)excerpt.column, "^");
    excerpt_free(&excerpt);
}

bool ms_show_position(Session *base, Buffer *text) {
    const MsSession *session = ms_session_of(base);
    const MsSuspension *suspension = &session->suspension;
    if (!ms_is_waiting(session))
        return false;
    const int64_t position = ms_innermost_position(suspension);
    const MsStatement *statement = point_at(session, position).source;
    if (ms_is_direct(position))
        show_statement(suspension->direct->tree.lines.items[0].text, statement, text);
    else if (ms_line_of_point(session, position) != NULL)
        show_statement(ms_line_of_point(session, position)->text, statement, text);
    return true;
}

/* ---- The stack ---- */

/* Lines are named as .break names them. */
static void add_place(const MsSession *session, int64_t position, bool is_numbered, Buffer *text) {
    const RtLine *line = ms_is_direct(position) ? NULL : ms_line_of_point(session, position);
    if (line == NULL)
        buffer_add_string(text, "at the prompt\n");
    else
        buffer_format(text, "in line %" PRId32 "\n",
                      is_numbered && line->number != MS_UNNUMBERED ? line->number
                                                                   : line->file_line);
}

static void add_name(const MsName *name, Buffer *text) {
    buffer_format(text, "%s%.1s, ", name->written, &name->suffix);
}

/* A frame goes on at the statement after its own, but for the call of a handler of errors. */
static void add_frame(const MsSession *session, const MsFrame *frame, bool is_numbered,
                      Buffer *text) {
    const int64_t position = ms_position_before(frame->resume);
    if (frame->counter == MS_GOSUB_FRAME) {
        buffer_add_string(text, "GOSUB, ");
    } else {
        buffer_add_string(text, "FOR ");
        add_name(&point_at(session, position).source->subject->name, text);
    }
    add_place(session, position, is_numbered, text);
}

/* Appends the frames below `top` down to that of a procedure, and returns the place of that. */
static int32_t add_frames(const MsSession *session, int32_t top, bool is_numbered, Buffer *text) {
    const MsFrame *frames = session->suspension.frames.items;
    while (top > 0 && frames[--top].counter != MS_PROCEDURE_FRAME)
        add_frame(session, &frames[top], is_numbered, text);
    return top;
}

void ms_show_stack(Session *base, Buffer *text) {
    const MsSession *session = ms_session_of(base);
    const MsSuspension *suspension = &session->suspension;
    const bool is_numbered = ms_store_is_numbered(&session->store);
    const IndexVector *calls = &suspension->calls;
    int32_t top = suspension->frames.count;
    for (int32_t i = 0; i < calls->count; i++) {
        const MsStatement *heading = point_at(session, calls->items[i]).heading;
        top = add_frames(session, top, is_numbered, text);
        if (heading == NULL)
            continue;
        buffer_add_string(text, heading->kind == MS_STATEMENT_SUB ? "SUB " : "FUNCTION ");
        add_name(&heading->procedure.name, text);
        buffer_add_string(text, "called ");
        add_place(session, i + 1 < calls->count ? calls->items[i + 1] : suspension->position,
                  is_numbered, text);
    }
    while (top > 0)
        top = add_frames(session, top, is_numbered, text);
}
