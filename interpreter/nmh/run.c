/* A run: passing control between a direct line and the stored program, serving what their code asks
 * for, and setting the run aside when it stops early. */
#include "interpreter/nmh/state.h"

#include <string.h>

typedef struct Run {
    NmhSession *session;
    NmhDirect *direct; /* the line that began it, or NULL */
    int32_t position;
    bool is_stepping;
    bool skips_pause; /* it has paused at `position` already */
    bool is_over;
    SessionOutcome outcome;
} Run;

static bool is_direct(int32_t position) {
    return position < 0;
}

static RtSite site_of(const NmhSession *session, int32_t position) {
    return is_direct(position) ? RT_DIRECT : session->translation.points.items[position].site;
}

static void end_run(Run *run, SessionOutcome outcome) {
    run->is_over = true;
    run->outcome = outcome;
}

static void make_call(Session *base) {
    const NmhCall call = nmh_session_of(base)->call;
    call.action(call.argument, call.site);
}

SessionOutcome nmh_attempt(NmhSession *session, NmhAction *action, RtShort argument, RtSite site) {
    session->call = (NmhCall){action, argument, site};
    return session_attempt(&session->base, make_call);
}

static void raise_break(RtShort unused, RtSite site) {
    (void)unused;
    rt_break(site);
}

SessionOutcome nmh_report_interrupt(NmhSession *session, RtSite site) {
    return nmh_attempt(session, raise_break, 0, site);
}

/* ---- Stopping early ---- */

void nmh_drop_suspension(NmhSession *session) {
    nmh_direct_free(session->suspension.direct);
    VECTOR_FREE(session->suspension.frames);
    session->suspension = (NmhSuspension){0};
}

/* What happens in a direct line never displaces a program that waits to go on. */
static void suspend(Run *run, bool can_go_on, SessionOutcome outcome) {
    NmhSuspension *suspension = &run->session->suspension;
    end_run(run, outcome);
    if (is_direct(run->position) &&
        (!can_go_on || (suspension->can_go_on && !is_direct(suspension->position))))
        return;
    nmh_drop_suspension(run->session);
    *suspension = (NmhSuspension){.can_go_on = can_go_on,
                                  .is_pause = outcome == SESSION_PAUSED,
                                  .position = run->position,
                                  .direct = run->direct,
                                  .input = nmh_input_unit(),
                                  .output = nmh_output_unit()};
    for (int32_t depth = 1; depth <= nmh_depth; depth++)
        VECTOR_PUSH(suspension->frames, nmh_frames[depth]);
    run->direct = NULL;
}

static void take_pause(Run *run, int32_t point) {
    const bool direct = is_direct(run->position);
    const int32_t end =
        direct ? run->direct->line->statement_count : run->session->translation.points.count - 1;
    run->position = direct ? ~point : point;
    if (rt_interrupted)
        suspend(run, true,
                nmh_report_interrupt(run->session, site_of(run->session, run->position)));
    else if (point >= end)
        run->skips_pause = true;
    else
        suspend(run, true, SESSION_PAUSED);
}

/* A value of `nmh_position` that no statement sets. */
#define NO_POSITION INT64_MAX

/* Only STOP and INPUT leave a position. If Control-C cuts a LIST short, there is none to go on
 * from, and one that an earlier INPUT left must not be taken for it. */
static void take_error(Run *run, RtStatus status) {
    const bool can_go_on = nmh_position != NO_POSITION &&
                           (nmh_last_error == NMH_STP ||
                            (nmh_last_error == NMH_BRK &&
                             site_of(run->session, (int32_t)nmh_position) == nmh_last_site));
    if (can_go_on)
        run->position = (int32_t)nmh_position;
    suspend(run, can_go_on, session_outcome_of(status));
}

/* ---- Requests ---- */

static void erase_program(NmhSession *session) {
    nmh_forget_program(session);
    nmh_program_free(&session->program);
    session->base.breakpoints.count = 0;
    session->base.unsaved = false;
    session->new_count++;
}

static void go_to_line(Run *run, RtShort number) {
    run->position = nmh_point_at(run->session, number, 0);
    if (nmh_program_find(&run->session->program, number) == NULL)
        end_run(run, nmh_attempt(run->session, nmh_missing_line, number, RT_DIRECT));
}

static bool is_same_text(RtText a, RtText b) {
    return a.length == b.length && memcmp(a.bytes, b.bytes, (size_t)a.length) == 0;
}

/* Loading renumbers the points, so the place is kept as a line and a statement. The next statement
 * may be in a line that was loaded. If the LOAD's own line was replaced, the rest of it is gone. */
static void load_in_program(Run *run, RtShort unit, int32_t load_point) {
    NmhSession *session = run->session;
    const NmhPoint point = session->translation.points.items[load_point];
    const RtLine line = rt_program->lines[point.site];
    const int32_t new_count = session->new_count;
    Buffer listed = {0};
    buffer_add(&listed, line.text);
    nmh_blame(session, line.text);
    const SessionOutcome outcome = nmh_take_unit(session, unit);
    const NmhLine *now = nmh_program_find(&session->program, line.number);
    if (outcome != SESSION_DONE || session->new_count != new_count)
        end_run(run, outcome);
    else if (now != NULL && is_same_text(now->listed, buffer_text(&listed)))
        run->position = nmh_point_at(session, line.number, point.statement + 1);
    else
        run->position = nmh_point_at(session, line.number + 1, 0);
    buffer_free(&listed);
}

static void load(Run *run, RtShort unit, int32_t next) {
    if (!is_direct(next)) {
        load_in_program(run, unit, next - 1);
        return;
    }
    const SessionOutcome outcome = nmh_take_unit(run->session, unit);
    run->position = next;
    if (outcome != SESSION_DONE)
        end_run(run, outcome);
}

static void serve(Run *run, NmhRequest request) {
    switch (request) {
    case NMH_REQUEST_END:
        if (!is_direct(run->position))
            nmh_drop_suspension(run->session);
        end_run(run, SESSION_DONE);
        break;
    case NMH_REQUEST_SYSTEM:
        end_run(run, SESSION_QUIT);
        break;
    case NMH_REQUEST_NEW:
        erase_program(run->session);
        if (is_direct(run->position))
            run->position = (int32_t)nmh_position;
        else
            end_run(run, SESSION_DONE);
        break;
    case NMH_REQUEST_RUN:
        nmh_drop_suspension(run->session);
        run->position = 0;
        break;
    case NMH_REQUEST_GOTO:
        go_to_line(run, nmh_argument);
        break;
    case NMH_REQUEST_RESUME:
        run->position = (int32_t)nmh_position;
        break;
    case NMH_REQUEST_LOAD:
        load(run, nmh_argument, (int32_t)nmh_position);
        break;
    }
}

/* ---- Driving ---- */

static VmOutcome execute(Run *run) {
    NmhSession *session = run->session;
    const bool direct = is_direct(run->position);
    const int32_t point = direct ? ~run->position : run->position;
    Vm *vm = direct ? nmh_direct_code(session, run->direct) : nmh_stored_code(session);
    int32_t from = point;
    nmh_set_memory(session->base.settings.memory, session->program.memory);
    nmh_position = NO_POSITION;
    if (run->skips_pause) {
        /* A machine steps over a pause only where it has just made one. */
        vm_pause_everywhere(vm, true);
        vm_run(vm, point);
        from = VM_FROM_PAUSE;
        run->skips_pause = false;
    }
    vm_pause_everywhere(vm, run->is_stepping);
    return vm_run(vm, from);
}

static SessionOutcome drive(Run *run) {
    while (!run->is_over) {
        const VmOutcome outcome = execute(run);
        if (nmh_program_was_saved)
            run->session->base.unsaved = nmh_program_was_saved = false;
        switch (outcome.ending) {
        case VM_EXITED:
            serve(run, (NmhRequest)outcome.value);
            break;
        case VM_PAUSED:
            take_pause(run, outcome.value);
            break;
        case VM_STOPPED:
            take_error(run, (RtStatus)outcome.value);
            break;
        }
    }
    nmh_direct_free(run->direct);
    nmh_depth = 0;
    return run->outcome;
}

SessionOutcome nmh_run_direct(NmhSession *session, NmhLine *line) {
    Run run = {.session = session, .direct = nmh_direct_new(session, line), .position = ~0};
    /* CLEAR empties the stack, and a suspended run's is part of that. */
    NMH_EACH_STATEMENT (statement, line) {
        if (statement->kind == NMH_STATEMENT_CLEAR)
            session->suspension.frames.count = 0;
    }
    return drive(&run);
}

SessionOutcome nmh_run_stored(NmhSession *session, bool stepping) {
    Run run = {.session = session, .is_stepping = stepping};
    nmh_drop_suspension(session);
    nmh_clear(RT_DIRECT);
    return drive(&run);
}

SessionOutcome nmh_run_suspended(NmhSession *session, bool stepping) {
    NmhSuspension *suspension = &session->suspension;
    Run run = {.session = session,
               .direct = suspension->direct,
               .position = suspension->position,
               .is_stepping = stepping,
               .skips_pause = stepping || suspension->is_pause};
    VECTOR_EACH (const NmhFrame, frame, suspension->frames)
        nmh_frames[++nmh_depth] = *frame;
    nmh_blame(session, RT_TEXT(".cont"));
    run.outcome = nmh_attempt(session, nmh_select_input, suspension->input, RT_DIRECT);
    if (run.outcome == SESSION_DONE)
        run.outcome = nmh_attempt(session, nmh_select_output, suspension->output, RT_DIRECT);
    run.is_over = run.outcome != SESSION_DONE;
    suspension->direct = NULL;
    nmh_drop_suspension(session);
    return drive(&run);
}
