/* The stacks of cells and of frames. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/memory.h"

#include <nmhbasic/ms.h>

void ms_fail_depth(RtSite site) {
    ms_fail(MS_OUT_OF_MEMORY, site, "recursion too deep: over %d nested calls", MS_MAX_DEPTH);
}

/* ---- Cells ---- */

enum { MS_FIRST_CELLS = 16 };

MsCells ms_cells;

/* The cells themselves must not move, so only the table of their addresses grows. */
void ms_add_cells(RtSite site) {
    const int32_t old = ms_cells.capacity;
    const int32_t added = old > 0 ? old : MS_FIRST_CELLS;
    if (old >= MS_MAX_CELLS)
        ms_fail(MS_OUT_OF_MEMORY, site, "out of memory: too many local variables");
    MsCell *cells = ms_allocate((size_t)added * sizeof *cells, MS_FOR_OTHERS, site);
    MsCell **table = ms_allocate((size_t)(old + added) * sizeof(MsCell *), MS_FOR_OTHERS, site);
    for (int32_t i = 0; i < old + added; i++)
        table[i] = i < old ? ms_cells.table[i] : &cells[i - old];
    ms_free((void *)ms_cells.table);
    ms_cells.table = table;
    ms_cells.capacity = old + added;
}

RtArray *ms_array_cell(RtSite site) {
    MsCell *cell = ms_take_cell(site);
    ms_cells.plain_from = ms_cells.count;
    return &cell->array;
}

void ms_tidy_cells(int64_t mark) {
    for (int64_t i = mark; i < ms_cells.plain_from; i++) {
        MsCell *cell = ms_cells.table[i];
        if (cell->array.capacity > 0)
            ms_erase(&cell->array, false);
        if (ms_on_string_end != NULL)
            ms_on_string_end(&cell->string);
    }
    ms_cells.plain_from = (int32_t)mark;
}

/* ---- Frames ---- */

MsFrame ms_frames[MS_MAX_FRAMES];
MsFrame *ms_top_frame = ms_frames;

void ms_fail_frames(RtSite site) {
    ms_fail(MS_OUT_OF_MEMORY, site, "too deep: %d GOSUBs and loops are open; is a RETURN missing?",
            MS_MAX_FRAMES - 1);
}

void ms_fail_return(RtSite site) {
    ms_raise(MS_RETURN_WITHOUT_GOSUB, RT_TEXT(""), site);
}

/* The loop on `counter` since the last GOSUB or call; or else NULL. */
static MsFrame *ms_open_loop(int64_t counter) {
    for (MsFrame *frame = ms_top_frame; frame->counter > 0; frame--)
        if (frame->counter == counter)
            return frame;
    return NULL;
}

static MsFrame *ms_begin_loop(int64_t counter, int64_t resume, RtSite site) {
    MsFrame *old = ms_open_loop(counter);
    if (old != NULL) {
        memmove(old, old + 1, (size_t)(ms_top_frame - old) * sizeof *old);
        ms_top_frame--;
    }
    return ms_push_frame(counter, resume, site);
}

void ms_real_for(int64_t counter, int64_t resume, double limit, double step, RtSite site) {
    MsFrame *frame = ms_begin_loop(counter, resume, site);
    frame->limit.real = limit;
    frame->step.real = step;
}

void ms_long_for(int64_t counter, int64_t resume, int64_t limit, int64_t step, RtSite site) {
    MsFrame *frame = ms_begin_loop(counter, resume, site);
    frame->limit.integer = limit;
    frame->step.integer = step;
}

void ms_unwind_to_loop(int64_t counter, RtSite site) {
    MsFrame *frame = ms_open_loop(counter);
    if (frame == NULL)
        ms_raise(MS_NEXT_WITHOUT_FOR, RT_TEXT(""), site);
    ms_top_frame = frame;
}

void ms_drop_loop(int64_t counter) {
    MsFrame *frame = ms_open_loop(counter);
    if (frame != NULL)
        ms_top_frame = frame - 1;
}

int64_t ms_open_frames(RtSite site) {
    return ms_push_frame(MS_PROCEDURE_FRAME, 0, site) - 1 - ms_frames;
}

void ms_close_frames(int64_t mark) {
    ms_top_frame = &ms_frames[mark];
}

/* ---- Handlers ---- */

static const MsFrame *ms_handler_frame = ms_frames;
static bool ms_has_deferred_error;

void ms_call_handler(int64_t resume, RtSite site) {
    ms_handler_frame = ms_push_frame(MS_GOSUB_FRAME, resume, site);
}

void ms_check_handler(void) {
    if (ms_top_frame < ms_handler_frame) {
        ms_handler_frame = ms_frames;
        ms_leave_handler();
    }
}

void ms_defer_error(void) {
    ms_has_deferred_error = true;
}

void ms_raise_deferred(RtSite site) {
    (void)site;
    if (ms_has_deferred_error) {
        ms_has_deferred_error = false;
        rt_trap();
    }
}

void ms_reset_stacks(void) {
    ms_release_cells(0);
    ms_close_frames(0);
}
