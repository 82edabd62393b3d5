/* MERGE, after which a running program goes on in new code.
 *
 * Merging renumbers the points. So each position is kept as the statement before it, since what
 * follows that may be a line that was merged. */
#include "interpreter/ms/state.h"

void ms_merge_lines(MsSession *session) {
    ms_forget_program(session);
    ms_store_merge(&session->store, &session->order.source);
    session->is_unchecked = false;
}

typedef struct Anchor {
    int32_t file_line, statement;
} Anchor;

static Anchor anchor_of(const MsSession *session, int64_t point) {
    return (Anchor){ms_line_of_point(session, point)->file_line,
                    ms_point(session->translation.code.unit, (int32_t)point).statement};
}

static int32_t point_after(const MsSession *session, Anchor anchor) {
    const int32_t file_line = ms_store_follow(&session->store, anchor.file_line);
    int32_t point = 0;
    for (; ms_line_of_point(session, point) != NULL; point++) {
        const Anchor found = anchor_of(session, point);
        if (found.file_line > file_line ||
            (found.file_line == file_line && found.statement > anchor.statement))
            break;
    }
    return point;
}

static bool is_in_program(const MsFrame *frame) {
    return !ms_is_direct(frame->resume);
}

/* A loop whose FOR has been replaced is given up. */
static void move_frames(const MsSession *session, const Anchor *anchors) {
    MsFrame *kept = ms_frames;
    for (MsFrame *frame = ms_frames + 1; frame <= ms_top_frame; frame++) {
        if (is_in_program(frame))
            frame->resume = point_after(session, anchors[frame - ms_frames]);
        if (is_in_program(frame) && frame->counter != MS_GOSUB_FRAME) {
            const MsPoint start = ms_point(session->translation.code.unit,
                                           (int32_t)ms_position_before(frame->resume));
            if (start.source == NULL || start.source->kind != MS_STATEMENT_FOR)
                continue;
            frame->counter = start.counter;
        }
        *++kept = *frame;
    }
    ms_top_frame = kept;
}

static bool is_in_procedure(void) {
    for (const MsFrame *frame = ms_frames + 1; frame <= ms_top_frame; frame++)
        if (frame->counter == MS_PROCEDURE_FRAME)
            return true;
    return false;
}

MsSequel ms_merge(MsSession *session, int64_t position) {
    if (is_in_procedure())
        return ms_refuse_order(session, "MERGE cannot run inside a SUB or FUNCTION");
    if (ms_is_direct(position)) {
        ms_merge_lines(session);
        return (MsSequel){SESSION_QUIET, position};
    }
    const Anchor here = anchor_of(session, ms_position_before(position));
    const int64_t handler = ms_handler();
    const Anchor handling = handler > 0 ? anchor_of(session, handler - 1) : here;
    Anchor *anchors = ALLOCATE(Anchor, ms_top_frame - ms_frames + 1);
    for (const MsFrame *frame = ms_frames + 1; frame <= ms_top_frame; frame++)
        if (is_in_program(frame))
            anchors[frame - ms_frames] = anchor_of(session, ms_position_before(frame->resume));
    ms_merge_lines(session);
    ms_stored_code(session);
    if (session->direct != NULL) /* some frames may be its own */
        ms_direct_code(session);
    move_frames(session, anchors);
    free(anchors);
    if (handler > 0) /* it is known by the point after its first */
        ms_set_handler(point_after(session, handling));
    return (MsSequel){SESSION_QUIET, point_after(session, here)};
}
