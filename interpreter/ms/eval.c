/* EVAL: its text becomes code, which runs on a machine of its own while the caller's waits.
 *
 * The code finds the caller's local variables at fixed addresses, so it serves again whenever the
 * same EVAL is given the same text. */
#include "interpreter/ms/state.h"

#include "runtime/ms/report.h"

enum {
    MOST_KEPT = 64, /* texts, for one piece of code */
    DEEPEST = 100   /* each takes some of C's stack */
};

typedef struct Locator {
    MsLocator base;
    const Vm *vm;
} Locator;

static IrAddress locate(const MsLocator *locator, IrValue variable) {
    return vm_address(((const Locator *)locator)->vm, variable);
}

static MsCode *caller_of(MsSession *session, RtSite site) {
    if (site != RT_DIRECT)
        return &session->translation.code;
    return session->evaluating.count > 0 ? &VECTOR_LAST(session->evaluating)->code
                                         : &session->direct->code;
}

/* ---- Making and keeping code ---- */

static MsEvaluation *find(const MsCode *caller, int64_t number, RtText text) {
    VECTOR_EACH (MsEvaluation *, each, caller->evaluations) {
        MsEvaluation *kept = *each;
        if (kept->number == number && !kept->is_running && kept->text.length == text.length &&
            (text.length == 0 || memcmp(kept->text.bytes, text.bytes, (size_t)text.length) == 0))
            return kept;
    }
    return NULL;
}

/* An empty one. When many are kept, the newest that is not running gives way, so that a stream of
 * texts that never come again does not displace those that do. */
static MsEvaluation *make_room(MsCode *caller) {
    for (int32_t i = caller->evaluations.count; i-- >= MOST_KEPT;) {
        MsEvaluation *kept = caller->evaluations.items[i];
        if (!kept->is_running) {
            ms_code_free(&kept->code);
            arena_free(&kept->arena);
            return kept;
        }
    }
    VECTOR_PUSH(caller->evaluations, ALLOCATE(MsEvaluation, 1));
    return VECTOR_LAST(caller->evaluations);
}

static MsEvaluation *translate(MsSession *session, MsCode *caller, int64_t number, RtText text,
                               RtSite site) {
    MsEvaluation *evaluation = make_room(caller);
    *evaluation = (MsEvaluation){.number = MS_HOOK_COMMAND}; /* no EVAL's, unless it parses */
    evaluation->text = arena_text(&evaluation->arena, text);
    MsFault fault;
    const MsExpression *expression =
        ms_parse_expression(text, &session->base.settings, &evaluation->arena, &fault);
    if (expression == NULL)
        ms_fail(MS_SYNTAX_ERROR, site, "cannot evaluate \"%.*s\": %s", MS_QUOTED(text),
                fault.message);
    const Locator locator = {{locate}, caller->vm};
    MsCode *code = &evaluation->code;
    evaluation->number = number;
    code->unit = ms_lower_eval(expression, caller->unit, (int32_t)number, &locator.base, &code->ir);
    ms_finish_code(session, code);
    return evaluation;
}

/* ---- Running ---- */

/* The caller's machine cannot pause in the middle of a statement, so a breakpoint is passed over,
 * and Control-C ends the run. */
static VmOutcome run(Vm *vm) {
    VmOutcome outcome = vm_run(vm, VM_FROM_START);
    while (outcome.ending == VM_PAUSED && !rt_interrupted)
        outcome = vm_run(vm, VM_FROM_PAUSE);
    return outcome;
}

void ms_evaluate(MsSession *session, int64_t number) {
    const RtSite site = (RtSite)session->shared.site;
    const RtText text = session->shared.text;
    if (session->evaluating.count == DEEPEST)
        ms_fail(MS_OUT_OF_MEMORY, site, "recursion too deep: over %d nested EVALs", DEEPEST);
    MsCode *caller = caller_of(session, site);
    MsEvaluation *evaluation = find(caller, number, text);
    if (evaluation == NULL)
        evaluation = translate(session, caller, number, text, site);

    const RtLine direct_line = rt_direct_line;
    rt_direct_line = *ms_line_at(site);
    evaluation->is_running = true;
    VECTOR_PUSH(session->evaluating, evaluation);
    const VmOutcome outcome = run(evaluation->code.vm);
    session->evaluating.count--;
    evaluation->is_running = false;
    rt_direct_line = direct_line;

    if (outcome.ending == VM_PAUSED) {
        ms_code_free(&evaluation->code); /* which ends its calls */
        evaluation->number = MS_HOOK_COMMAND;
        rt_break(site);
    }
    if (outcome.ending == VM_STOPPED)
        rt_stop((RtStatus)outcome.value);
    if (outcome.value == MS_REQUEST_STOP)
        rt_trap();
    if (outcome.value != MS_REQUEST_RESUME) {
        session->is_leaving = true;
        session->parting_request = (MsRequest)outcome.value;
        rt_stop(RT_STATUS_OK);
    }
}
