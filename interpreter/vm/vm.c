/* A machine's life, and the catching of errors around its loop. */
#include "interpreter/vm/bytecode.h"

#include <inttypes.h>

Vm *vm_new(const IrProgram *program, Vm *parent) {
    Vm *vm = ALLOCATE(Vm, 1);
    vm->program = program;
    vm->parent = parent;
    vm_assemble(vm);
    return vm;
}

void vm_free(Vm *vm) {
    if (vm == NULL)
        return;
    vm_unwind(vm);
    free(vm->stack);
    VECTOR_FREE(vm->code);
    VECTOR_FREE(vm->marks);
    VECTOR_FREE(vm->point_marks);
    arena_free(&vm->arena);
    free(vm);
}

IrAddress vm_address(const Vm *vm, IrValue variable) {
    return vm->addresses[variable.index];
}

static VmOutcome start(Vm *vm, int32_t from) {
    if (from == VM_FROM_PAUSE)
        return vm_execute(vm, vm->paused_at, vm_find_mark(vm, vm->paused_at)->handler);
    vm_unwind(vm);
    const Word *code = vm->procedures[IR_MAIN].entry;
    if (from != VM_FROM_START) {
        if (from >= vm->point_marks.count || vm->point_marks.items[from] < 0)
            internal_error("the program has no point %" PRId32, from);
        code = vm->marks.items[vm->point_marks.items[from]].at;
    }
    return vm_execute(vm, code, code->handler);
}

static VmOutcome resume_at_trap(Vm *vm) {
    const Procedure *innermost =
        vm->stack_top != vm->stack ? vm->stack_top[-1].procedure : &vm->procedures[IR_MAIN];
    return vm_execute(vm, innermost->trap, innermost->trap->handler);
}

/* A trap may come from within another machine's run, which then never restores the catchers. */
static VmOutcome run_caught(Vm *vm, int32_t from) {
    RtCatcher stop = {.outer = rt_stop_catcher};
    RtCatcher trap = {.outer = rt_trap_catcher};
    if (setjmp(stop.buffer) != 0)
        return (VmOutcome){VM_STOPPED, (int32_t)rt_stop_status};
    if (setjmp(trap.buffer) != 0) {
        rt_stop_catcher = &stop;
        rt_trap_catcher = &trap;
        vm_watch(vm);
        return resume_at_trap(vm);
    }
    rt_stop_catcher = &stop;
    if (vm->procedures[IR_MAIN].trap != NULL)
        rt_trap_catcher = &trap;
    return start(vm, from);
}

VmOutcome vm_run(Vm *vm, int32_t from) {
    RtCatcher *const outer_stop = rt_stop_catcher;
    RtCatcher *const outer_trap = rt_trap_catcher;
    Vm *const outer = vm_watch(vm);
    const VmOutcome outcome = run_caught(vm, from);
    rt_stop_catcher = outer_stop;
    rt_trap_catcher = outer_trap;
    vm_watch(outer);
    if (outcome.ending != VM_PAUSED)
        vm_unwind(vm);
    return outcome;
}
