/* A run: passing control between a direct line and the stored program, serving what their code asks
 * for, and setting the run aside when it halts. */
#include "interpreter/ms/state.h"

#include "runtime/ms/dialect.h"
#include "runtime/ms/report.h"

typedef struct Run {
    MsSession *session;
    int64_t position;
    bool is_stepping;
    bool skips_pause;       /* it has paused at `position` already */
    bool is_at_pause;       /* its machine stands where it paused, perhaps within calls */
    SessionOutcome outcome; /* SESSION_QUIET until it is over */
} Run;

enum { NOWHERE = -1 }; /* for `reached` */

/* ---- Halting ---- */

static void swap_cells(MsSuspension *suspension) {
    const MsCells cells = ms_cells;
    ms_cells = suspension->cells;
    suspension->cells = cells;
}

/* The cells are kept, empty, for the next run that halts. */
void ms_drop_suspension(MsSession *session) {
    MsSuspension *suspension = &session->suspension;
    const RtLine direct_line = rt_direct_line;
    ms_direct_free(suspension->direct);
    rt_direct_line = direct_line;
    VECTOR_FREE(suspension->calls);
    VECTOR_FREE(suspension->frames);
    swap_cells(suspension);
    ms_release_cells(0);
    swap_cells(suspension);
    *suspension = (MsSuspension){.cells = suspension->cells};
}

static void suspend(Run *run, MsHalt halt, SessionOutcome outcome) {
    MsSession *session = run->session;
    MsSuspension *suspension = &session->suspension;
    run->outcome = outcome;
    ms_drop_suspension(session);
    suspension->halt = halt;
    suspension->position = run->position;
    suspension->direct = session->direct;
    suspension->skips_left = ms_skips_left;
    suspension->handler = ms_handler();
    session->direct = NULL;
    for (const MsFrame *frame = ms_frames + 1; frame <= ms_top_frame; frame++)
        VECTOR_PUSH(suspension->frames, *frame);
    swap_cells(suspension);
}

/* The machine has ended every call, so a run can go on only from the main program. What happens in
 * a direct line displaces no run that waits. */
static void halt_at(Run *run, int64_t point, MsHalt halt, SessionOutcome outcome) {
    run->outcome = outcome;
    if (ms_is_direct(run->position))
        return;
    const MsUnit *unit = run->session->translation.code.unit;
    const bool is_in_main = point != NOWHERE && ms_point(unit, (int32_t)point).in_main;
    run->position = point;
    suspend(run, is_in_main ? halt : MS_HALT_FOR_GOOD, outcome);
}

static int64_t after(const MsSession *session, int64_t point) {
    if (point == NOWHERE)
        return NOWHERE;
    const MsPoint place = ms_point(session->translation.code.unit, (int32_t)point);
    return place.in_main ? place.resume : NOWHERE;
}

/* A program that runs by itself just ends. */
static void take_stop(Run *run) {
    const MsSession *session = run->session;
    if (session->reached != NOWHERE)
        ms_report("break", "stopped by STOP",
                  ms_point(session->translation.code.unit, (int32_t)session->reached).site);
    halt_at(run, after(session, session->reached), MS_HALT_STOPPED, SESSION_DONE);
}

static void take_error(Run *run, RtStatus status) {
    const int64_t reached = run->session->reached;
    if (status == RT_STATUS_INTERRUPTED)
        halt_at(run, reached, MS_HALT_STOPPED, SESSION_INTERRUPTED);
    else
        halt_at(run, after(run->session, reached), MS_HALT_ENDED, session_outcome_of(status));
}

static IndexVector trace_calls(const MsSession *session, Vm *vm) {
    VmPlaces places = {0};
    IndexVector positions = {0};
    vm_trace_calls(vm, &places);
    VECTOR_EACH (const VmPlace, place, places)
        VECTOR_PUSH(positions,
                    place->vm == session->translation.code.vm ? place->point : ~place->point);
    VECTOR_FREE(places);
    if (positions.count == 0)
        internal_error("a machine has paused at no point");
    return positions;
}

/* A step passes over remarks and the like, unless they have a breakpoint. */
static bool is_worth_a_pause(const MsSession *session, int32_t position) {
    VECTOR_EACH (const int32_t, point, session->translation.armed)
        if (*point == position)
            return true;
    const MsStatement *statement =
        ms_is_direct(position) ? NULL : ms_point(session->translation.code.unit, position).source;
    return statement != NULL && statement->kind != MS_STATEMENT_SUB &&
           statement->kind != MS_STATEMENT_FUNCTION && statement->kind != MS_STATEMENT_DATA;
}

/* Calls must end in the order in which they began. So a direct line that has called a procedure
 * cannot be set aside in place of a run that waits, which may be inside that procedure too. */
static void take_pause(Run *run, Vm *vm) {
    MsSession *session = run->session;
    IndexVector calls = trace_calls(session, vm);
    const int32_t here = calls.items[0];
    const bool yields = ms_is_direct(run->position) && ms_is_waiting(session);
    const bool is_at_end = !ms_is_direct(here) && ms_line_of_point(session, here) == NULL;
    SessionOutcome outcome =
        yields || is_at_end || !is_worth_a_pause(session, here) ? SESSION_QUIET : SESSION_PAUSED;
    if (rt_interrupted && !is_at_end) {
        rt_interrupted = 0;
        rt_report_break(ms_is_direct(here) ? RT_DIRECT
                                           : ms_point(session->translation.code.unit, here).site);
        outcome = SESSION_INTERRUPTED;
    }
    run->outcome = outcome;
    run->is_at_pause = true;
    if (outcome == SESSION_QUIET || yields) {
        VECTOR_FREE(calls);
        return;
    }
    run->position = calls.items[--calls.count];
    suspend(run, MS_HALT_PAUSED, outcome);
    session->suspension.calls = calls;
}

/* ---- Going on ---- */

static void restore_frames(const MsSuspension *suspension) {
    VECTOR_EACH (const MsFrame, frame, suspension->frames)
        *++ms_top_frame = *frame;
}

/* A typed GOTO is the old way to go on, so it finds the loops and GOSUBs as they were. */
static void go_to(Run *run, int64_t position) {
    MsSession *session = run->session;
    bool takes_over =
        ms_is_direct(run->position) && !ms_is_direct(position) && ms_top_frame == ms_frames;
    VECTOR_EACH (const MsFrame, frame, session->suspension.frames)
        takes_over &= frame->counter != MS_PROCEDURE_FRAME && !ms_is_direct(frame->resume);
    if (takes_over) {
        restore_frames(&session->suspension);
        ms_drop_suspension(session);
    }
    run->position = position;
}

static void take_up_suspension(Run *run) {
    MsSession *session = run->session;
    MsSuspension *suspension = &session->suspension;
    run->position = suspension->position;
    run->is_at_pause = suspension->calls.count > 0;
    run->skips_pause =
        !run->is_at_pause && (run->is_stepping || suspension->halt == MS_HALT_PAUSED);
    ms_direct_free(session->direct);
    session->direct = suspension->direct;
    suspension->direct = NULL;
    ms_reset_stacks();
    swap_cells(suspension);
    restore_frames(suspension);
    ms_skips_left = suspension->skips_left;
    ms_set_handler(suspension->handler);
    ms_drop_suspension(session);
}

static void follow(Run *run, MsSequel sequel) {
    run->outcome = sequel.outcome;
    run->position = sequel.position;
}

static void continue_program(Run *run) {
    MsSession *session = run->session;
    if (session->suspension.halt == MS_HALT_FOR_GOOD)
        follow(run, ms_refuse_order(session, "cannot continue from a SUB or FUNCTION"));
    else if (session->suspension.halt == MS_HALT_NONE || !ms_is_direct(run->position))
        follow(run, ms_refuse_order(session, "there is no halted program to continue"));
    else
        take_up_suspension(run);
}

/* ---- Requests ---- */

static void close_files(Session *session) {
    (void)session;
    ms_close_all(RT_DIRECT);
}

static void take_end(Run *run) {
    MsSession *session = run->session;
    const bool closes = ms_is_bwbasic(session) && !ms_is_direct(run->position);
    halt_at(run, session->shared.position, MS_HALT_ENDED,
            closes ? session_attempt(&session->base, close_files) : SESSION_DONE);
}

static void serve(Run *run, MsRequest request) {
    MsSession *session = run->session;
    switch (request) {
    case MS_REQUEST_END:
        take_end(run);
        break;
    case MS_REQUEST_QUIT:
        run->outcome = SESSION_QUIT;
        break;
    case MS_REQUEST_STOP:
        take_stop(run);
        break;
    case MS_REQUEST_RESUME:
        go_to(run, session->shared.position);
        break;
    case MS_REQUEST_COMMAND:
        if (session->order.command == MS_COMMAND_CONTINUE)
            continue_program(run);
        else
            follow(run, ms_carry_out_order(session, session->shared.position));
        ms_order_free(&session->order);
        break;
    }
}

/* ---- Driving ---- */

static Vm *machine_for(Run *run) {
    MsSession *session = run->session;
    const bool direct = ms_is_direct(run->position);
    /* To start a machine anywhere else ends the calls within which it paused. */
    if (!direct && session->suspension.calls.count > 0)
        ms_drop_suspension(session);
    Vm *vm = (direct ? ms_direct_code(session) : ms_stored_code(session))->vm;
    Vm *stored = session->translation.code.vm;
    if (run->skips_pause) {
        /* A machine steps over a pause only where it has just made one. */
        vm_pause_everywhere(vm, true);
        vm_run(vm, (int32_t)(direct ? ~run->position : run->position));
        vm_pause_everywhere(vm, false);
        run->skips_pause = false;
        run->is_at_pause = true;
    }
    if (stored != NULL)
        vm_pause_everywhere(stored, run->is_stepping);
    return vm;
}

static void execute(Run *run) {
    MsSession *session = run->session;
    Vm *vm = machine_for(run);
    const int32_t point = (int32_t)(ms_is_direct(run->position) ? ~run->position : run->position);
    const int32_t from = run->is_at_pause ? VM_FROM_PAUSE : point;
    run->is_at_pause = session->is_leaving = false;
    session->reached = NOWHERE;
    const VmOutcome outcome = vm_run(vm, from);
    if (outcome.ending == VM_PAUSED)
        take_pause(run, vm);
    else if (outcome.ending == VM_EXITED)
        serve(run, (MsRequest)outcome.value);
    else if (session->is_leaving)
        serve(run, session->parting_request);
    else
        take_error(run, (RtStatus)outcome.value);
}

static void flush_output(Session *session) {
    (void)session;
    ms_return_to_prompt(RT_DIRECT);
}

/* No error at the prompt is survived on the strength of a program that has halted. */
static SessionOutcome drive(Run *run) {
    MsSession *session = run->session;
    while (run->outcome == SESSION_QUIET)
        execute(run);
    ms_direct_free(session->direct);
    session->direct = NULL;
    ms_reset_stacks();
    ms_abort_on_error();
    ms_set_handler(0);
    const SessionOutcome flushed = session_attempt(&session->base, flush_output);
    return flushed == SESSION_DONE || run->outcome == SESSION_QUIT ? run->outcome : flushed;
}

SessionOutcome ms_run_direct(MsSession *session, MsDirect *direct) {
    session->direct = direct;
    return drive(&(Run){.session = session, .position = ~0});
}

SessionOutcome ms_run_stored(MsSession *session, bool stepping) {
    const SessionOutcome started =
        ms_check_program(session) ? ms_start_afresh(session) : SESSION_FAILED;
    return started == SESSION_DONE ? drive(&(Run){.session = session, .is_stepping = stepping})
                                   : started;
}

SessionOutcome ms_run_suspended(MsSession *session, bool stepping) {
    Run run = {.session = session, .is_stepping = stepping};
    take_up_suspension(&run);
    return drive(&run);
}
