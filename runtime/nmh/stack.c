/* The stack of FOR and GOSUB, and the reports of its misuse. */
#include <nmhbasic/nmh.h>

NmhFrame nmh_frames[NMH_STACK_DEPTH + 1];
int16_t nmh_depth;

static const char *frame_opener(RtShort kind) {
    return kind == NMH_FRAME_FOR ? "FOR" : "GOSUB";
}

static const char *frame_closer(RtShort kind) {
    return kind == NMH_FRAME_FOR ? "NEXT" : "RETURN";
}

void nmh_stack_full(RtSite site) {
    nmh_fail(
        site, NMH_STK,
        "%d FORs and GOSUBs are open already; each stays open until its NEXT or RETURN ends it",
        NMH_STACK_DEPTH);
}

RT_NORETURN static void fail_with_open_frame(RtShort depth, const char *event, RtSite site) {
    const NmhFrame *frame = &nmh_frames[depth];
    if (frame->site < 0 || frame->site >= rt_program->line_count)
        nmh_fail(site, NMH_NST, "%s while a %s typed at the prompt still waits for its %s", event,
                 frame_opener(frame->kind), frame_closer(frame->kind));
    nmh_fail(site, NMH_NST, "%s while the %s in line %d still waits for its %s", event,
             frame_opener(frame->kind), (int)rt_program->lines[frame->site].number,
             frame_closer(frame->kind));
}

void nmh_wrong_frame(RtShort depth, RtShort wanted, RtSite site) {
    if (depth == 0)
        nmh_fail(site, NMH_STK, "%s without a %s", frame_closer(wanted), frame_opener(wanted));
    fail_with_open_frame(depth, frame_closer(wanted), site);
}

void nmh_need_no_frames(RtShort depth, RtSite site) {
    if (depth > 0)
        fail_with_open_frame(depth, site == RT_DIRECT ? "the line ends" : "the program ends", site);
}
