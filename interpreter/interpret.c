/* Running a whole program: on the VM alone, or under a session if it changes its own text. */
#include "interpreter/interpret.h"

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

RtStatus interpret_source(const Source *source, const Settings *settings, int argument_count,
                          char *const *arguments) {
    Diagnostics diagnostics = {0};
    IrProgram program = {0};
    const bool translated = translate_source(source, settings, &diagnostics, &program);
    if (!translated || !settings->no_warnings)
        diagnostics_print(&diagnostics, source->name, stderr);
    diagnostics_free(&diagnostics);
    RtStatus status = RT_STATUS_ERROR;
    if (translated)
        status = run_alone(&program, argument_count, arguments);
    ir_free(&program);
    return status;
}
