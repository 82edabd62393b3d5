/* Running a whole program: on the VM alone, or under a session if it changes its own text. */
#include "interpreter/interpret.h"

#include "interpreter/session.h"
#include "interpreter/vm/vm.h"
#include "translator/translate.h"

static RtStatus run_alone(const IrProgram *program, int argument_count, char *const *arguments) {
    const RtProgram description = ir_describe(program);
    Vm *vm = vm_new(program, NULL);
    rt_start(RT_INTERFACE, &description, argument_count, arguments);
    const VmOutcome outcome = vm_run(vm, VM_FROM_START);
    vm_free(vm);
    rt_program = NULL;
    return (RtStatus)outcome.value;
}

static RtStatus run_in_session(const Source *source, const Settings *settings, int argument_count,
                               char *const *arguments) {
    Session *session = session_open(settings, SESSION_FOR_PROGRAM, argument_count, arguments);
    const SessionOutcome outcome = session->language->run(session, source);
    const bool closed = session_close(session);
    if (outcome == SESSION_INTERRUPTED)
        return RT_STATUS_INTERRUPTED;
    return closed && outcome != SESSION_FAILED ? RT_STATUS_OK : RT_STATUS_ERROR;
}

RtStatus interpret_source(const Source *source, const Settings *settings, int argument_count,
                          char *const *arguments) {
    Diagnostics diagnostics = {0};
    IrProgram program = {0};
    const bool translated = translate_source(source, settings, &diagnostics, &program);
    if (!translated || !settings->no_warnings)
        diagnostics_print(&diagnostics, source->name, stderr);
    diagnostics_free(&diagnostics);
    RtStatus status = RT_STATUS_ERROR;
    if (translated && program.needs_interpreter != NULL)
        status = run_in_session(source, settings, argument_count, arguments);
    else if (translated)
        status = run_alone(&program, argument_count, arguments);
    ir_free(&program);
    return status;
}
