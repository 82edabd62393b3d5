/* What procedures, GOSUB and irregular FOR loops need while they run. */
#ifndef NMHBASIC_MS_CONTROL_H
#define NMHBASIC_MS_CONTROL_H

#include <nmhbasic/ms/strings.h>

/* ---- The depth of calls ----
 *
 * It is passed from call to call as an argument, so a return or a trap has nothing to undo. */

enum { MS_MAX_DEPTH = 1000 };

RT_NORETURN RT_COLD void ms_fail_depth(RtSite site);

RT_INLINE int64_t ms_deeper(int64_t depth, RtSite site) {
    if (RT_UNLIKELY(depth >= MS_MAX_DEPTH))
        ms_fail_depth(site);
    return depth + 1;
}

/* ---- Cells ----
 *
 * A stack of objects that stay where they are: local strings and arrays, and numbers that are
 * passed by reference. Releasing a mark gives up the cells that were taken since. A released string
 * keeps its bytes until its cell is taken again and written, so a function may return its view. */

enum { MS_MAX_CELLS = 1048576 };

typedef struct MsCell {
    double real;
    int64_t integer;
    RtString string;
    RtArray array;
} MsCell;

typedef struct MsCells {
    MsCell **table;
    int32_t count, capacity;
    int32_t plain_from; /* from this cell on, none needs tidying when it is released */
} MsCells;

extern MsCells ms_cells;

RT_COLD void ms_add_cells(RtSite site);
void ms_tidy_cells(int64_t mark);

RT_INLINE int64_t ms_mark_cells(void) {
    return ms_cells.count;
}

RT_INLINE void ms_release_cells(int64_t mark) {
    if (RT_UNLIKELY(mark < ms_cells.plain_from))
        ms_tidy_cells(mark);
    ms_cells.count = (int32_t)mark;
}

RT_INLINE MsCell *ms_take_cell(RtSite site) {
    if (RT_UNLIKELY(ms_cells.count == ms_cells.capacity))
        ms_add_cells(site);
    return ms_cells.table[ms_cells.count++];
}

RT_INLINE double *ms_real_cell(double value, RtSite site) {
    MsCell *cell = ms_take_cell(site);
    cell->real = value;
    return &cell->real;
}

RT_INLINE int64_t *ms_long_cell(int64_t value, RtSite site) {
    MsCell *cell = ms_take_cell(site);
    cell->integer = value;
    return &cell->integer;
}

RT_INLINE RtString *ms_string_cell(RtText value, RtSite site) {
    RtString *string = &ms_take_cell(site)->string;
    string->limit = 0;
    ms_assign(string, value, site);
    return string;
}

RtArray *ms_array_cell(RtSite site);

/* ---- Frames ----
 *
 * One stack holds the open GOSUBs and FOR loops. A `resume` is any number by which the program
 * knows where to go on. A `counter` is a positive number that stands for a loop's variable. */

enum { MS_MAX_FRAMES = 32768, MS_GOSUB_FRAME = -1, MS_PROCEDURE_FRAME = -2 };

typedef struct MsFrame {
    int32_t counter; /* or one of the two kinds above */
    int32_t resume;
    union {
        double real;
        int64_t integer;
    } limit, step;
} MsFrame;

/* The first is of no kind, and is never removed. */
extern MsFrame ms_frames[MS_MAX_FRAMES];
extern MsFrame *ms_top_frame;

RT_NORETURN RT_COLD void ms_fail_frames(RtSite site);
RT_NORETURN RT_COLD void ms_fail_return(RtSite site);

RT_INLINE MsFrame *ms_push_frame(int64_t counter, int64_t resume, RtSite site) {
    if (RT_UNLIKELY(ms_top_frame == &ms_frames[MS_MAX_FRAMES - 1]))
        ms_fail_frames(site);
    MsFrame *frame = ++ms_top_frame;
    frame->counter = (int32_t)counter;
    frame->resume = (int32_t)resume;
    return frame;
}

RT_INLINE void ms_gosub(int64_t resume, RtSite site) {
    ms_push_frame(MS_GOSUB_FRAME, resume, site);
}

RT_INLINE MsFrame *ms_frame_below_loops(void) {
    MsFrame *frame = ms_top_frame;
    while (frame->counter > 0)
        frame--;
    return frame;
}

RT_INLINE bool ms_has_no_gosub(void) {
    return ms_frame_below_loops()->counter != MS_GOSUB_FRAME;
}

/* Also discards the loops that were opened since the GOSUB. */
RT_INLINE int64_t ms_return(RtSite site) {
    MsFrame *frame = ms_frame_below_loops();
    if (RT_UNLIKELY(frame->counter != MS_GOSUB_FRAME))
        ms_fail_return(site);
    ms_top_frame = frame - 1;
    return frame->resume;
}

/* A loop on the same counter since the last GOSUB is discarded first. Those opened after it stay,
 * since the program may have left it by a jump. */
void ms_real_for(int64_t counter, int64_t resume, double limit, double step, RtSite site);
void ms_long_for(int64_t counter, int64_t resume, int64_t limit, int64_t step, RtSite site);

void ms_unwind_to_loop(int64_t counter, RtSite site);

/* For NEXT: leaves the loop on `counter` on top, or for 0 the innermost, and returns its resume. */
RT_INLINE int64_t ms_find_loop(int64_t counter, RtSite site) {
    if (RT_UNLIKELY(counter == 0 ? ms_top_frame->counter <= 0 : ms_top_frame->counter != counter))
        ms_unwind_to_loop(counter, site);
    return ms_top_frame->resume;
}

/* These five are for the loop on top. */

RT_INLINE double ms_real_limit(void) {
    return ms_top_frame->limit.real;
}

RT_INLINE double ms_real_step(void) {
    return ms_top_frame->step.real;
}

RT_INLINE int64_t ms_long_limit(void) {
    return ms_top_frame->limit.integer;
}

RT_INLINE int64_t ms_long_step(void) {
    return ms_top_frame->step.integer;
}

RT_INLINE void ms_end_loop(void) {
    ms_top_frame--;
}

/* Discards the loop on `counter`, if there is one, and those within it. */
void ms_drop_loop(int64_t counter);

/* A GOSUB to the handler of errors, and what must follow each RETURN where there can be one. */
void ms_call_handler(int64_t resume, RtSite site);
void ms_check_handler(void);

/* A procedure that cannot go on after an error leaves it to its caller with these two. */
void ms_defer_error(void);
void ms_raise_deferred(RtSite site);

/* A procedure that uses frames hides its caller's with the first, and drops its own by giving the
 * result to the second. */
int64_t ms_open_frames(RtSite site);
void ms_close_frames(int64_t mark);

#endif
