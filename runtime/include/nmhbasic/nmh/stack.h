/* The one stack that FOR and GOSUB share.
 *
 * The functions take its depth as an argument, so that compiled code can keep it in a register.
 * Where the translator knows which loops and calls are open, it makes no frames for them, but still
 * counts them: `above` is the number of such frames that lie on top of `depth`. */
#ifndef NMHBASIC_NMH_STACK_H
#define NMHBASIC_NMH_STACK_H

#include <nmhbasic.h>

enum { NMH_STACK_DEPTH = 1024 };

typedef enum NmhFrameKind { NMH_FRAME_NONE, NMH_FRAME_GOSUB, NMH_FRAME_FOR } NmhFrameKind;

typedef struct NmhFrame {
    int32_t resume; /* where RETURN or NEXT goes, as the translator numbered it */
    RtSite site;    /* of the FOR or GOSUB */
    int16_t kind;   /* an NmhFrameKind */
    int16_t index;  /* FOR: the counter, as a subscript of Z9 */
    int16_t limit, step;
} NmhFrame;

/* The frames are 1 to `nmh_depth`. Frame 0 is of no kind. */
extern NmhFrame nmh_frames[NMH_STACK_DEPTH + 1];
extern int16_t nmh_depth;

RT_NORETURN RT_COLD void nmh_stack_full(RtSite site);
RT_NORETURN RT_COLD void nmh_wrong_frame(RtShort depth, RtShort wanted, RtSite site);

/* Fails unless there is room for one more frame. */
RT_INLINE void nmh_need_frame(RtShort depth, RtShort above, RtSite site) {
    if (RT_UNLIKELY(depth >= NMH_STACK_DEPTH - above))
        nmh_stack_full(site);
}

/* Fails unless the stack is empty, as it must be when a program ends. */
void nmh_need_no_frames(RtShort depth, RtSite site);

/* ---- Filling in the frame at `depth` ---- */

RT_INLINE void nmh_mark_frame(RtShort depth, RtShort kind, int64_t resume, int64_t site) {
    nmh_frames[depth].resume = (int32_t)resume;
    nmh_frames[depth].site = (RtSite)site;
    nmh_frames[depth].kind = (int16_t)kind;
}

RT_INLINE void nmh_set_loop(RtShort depth, RtShort index, RtShort limit, RtShort step) {
    nmh_frames[depth].index = (int16_t)index;
    nmh_frames[depth].limit = (int16_t)limit;
    nmh_frames[depth].step = (int16_t)step;
}

/* Pushes the frame of a GOSUB, and gives the new depth. */
RT_INLINE RtShort nmh_gosub(RtShort depth, RtShort above, int64_t resume, RtSite site) {
    nmh_need_frame(depth, above, site);
    nmh_mark_frame(depth + above + 1, NMH_FRAME_GOSUB, resume, site);
    return depth + above + 1;
}

/* ---- Reading the frame at `depth` ---- */

/* Where the frame resumes. Fails unless it is of this kind. */
RT_INLINE int64_t nmh_frame_resume(RtShort depth, RtShort kind, RtSite site) {
    if (RT_UNLIKELY(nmh_frames[depth].kind != kind))
        nmh_wrong_frame(depth, kind, site);
    return nmh_frames[depth].resume;
}

RT_INLINE RtShort nmh_loop_index(RtShort depth) {
    return nmh_frames[depth].index;
}

RT_INLINE RtShort nmh_loop_limit(RtShort depth) {
    return nmh_frames[depth].limit;
}

RT_INLINE RtShort nmh_loop_step(RtShort depth) {
    return nmh_frames[depth].step;
}

#endif
