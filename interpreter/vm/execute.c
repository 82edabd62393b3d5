/* The VM's loop. Nearly all its handlers are made from the steps in steps.h: one for each
 * instruction, and one for each pair. Only calls, exits and marks are written out here. */
#include "interpreter/vm/steps.h"

/* ---- Calls ---- */

/* A loop, since memcpy's set-up takes longer than a typical frame does. */
RT_INLINE void copy_units(Unit *to, const Unit *from, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        memcpy(&to[i], &from[i], sizeof(Unit));
#if VM_THREADED
        __asm__("");
#endif
    }
}

RT_COLD RT_NOINLINE static void grow_stack(Vm *vm, int32_t units) {
    const size_t used = vm->stack != NULL ? (size_t)(vm->stack_top - vm->stack) : 0;
    const size_t capacity = 2 * (used + (size_t)units);
    vm->stack = memory_resize(vm->stack, capacity, sizeof(Unit));
    vm->stack_top = vm->stack + used;
    vm->stack_end = vm->stack + capacity;
}

RT_INLINE const Word *invoke(Vm *vm, const Word *code) {
    Procedure *callee = code[1].procedure;
    const int32_t frame_units = callee->frame_units;
    const int32_t parameter_units = callee->parameter_units;
    if (RT_UNLIKELY(vm->stack_end - vm->stack_top < frame_units + RECORD_UNITS))
        grow_stack(vm, frame_units + RECORD_UNITS);
    Unit *const frame = callee->frame;
    Unit *const aside = vm->stack_top;
    Unit *top = aside;
    if (callee->activations++ > 0) {
        copy_units(aside, frame, frame_units);
        top += frame_units;
    }
    for (int32_t i = 0; i < parameter_units; i++) {
        /* An argument may be a parameter that was overwritten just now. */
        const Unit *argument = code[3 + i].units;
        const size_t offset = ((uintptr_t)argument - (uintptr_t)frame) / sizeof(Unit);
        memcpy(&frame[i], offset < (size_t)i ? &aside[offset] : argument, sizeof(Unit));
    }
    top[0].code = code;
    top[1].procedure = callee;
    vm->stack_top = top + RECORD_UNITS;
    return callee->entry;
}

/* Ends the innermost call, and returns the INVOKE that made it. */
RT_INLINE const Word *pop_call(Vm *vm) {
    Unit *top = vm->stack_top - RECORD_UNITS;
    const Word *call = top[0].code;
    Procedure *callee = top[1].procedure;
    if (--callee->activations > 0) {
        top -= callee->frame_units;
        copy_units(callee->frame, top, callee->frame_units);
    }
    vm->stack_top = top;
    return call;
}

RT_INLINE const Word *leave(Vm *vm, const Word *code) {
    const Procedure *callee = vm->stack_top[-1].procedure;
    const Word *call = NULL;
    if (callee->result_units == 1) {
        Unit result;
        memcpy(&result, code[1].units, sizeof result);
        call = pop_call(vm);
        memcpy(call[2].units, &result, sizeof result);
    } else if (callee->result_units == 0) {
        call = pop_call(vm);
    } else {
        const RtText result = *code[1].address.as_text;
        call = pop_call(vm);
        *call[2].address.as_text = result;
    }
    return call + 3 + callee->parameter_units;
}

void vm_unwind(Vm *vm) {
    while (vm->stack_top != vm->stack)
        pop_call(vm);
}

/* ---- The loop ---- */

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses, bugprone-branch-clone): generated handlers */

#if VM_THREADED
#pragma GCC diagnostic ignored "-Wpedantic"
#define HANDLER(name) at_##name:
#define DISPATCH_TO(next) goto *(next)
/* Keeps a conditional jump a branch, which the processor predicts, and not a conditional move. */
#define TAKEN() __asm__ volatile("")
#else
#define HANDLER(name) case VM_##name:
#define DISPATCH_TO(next) do { handler = (next); goto dispatch; } while (0)
#define TAKEN() ((void)0)
#endif

#define DISPATCH() DISPATCH_TO(code->handler)

#define RUN(name, passed) \
    if (step_##name(code, &passing, passed)) { \
        TAKEN(); \
        code = passing.target; \
        DISPATCH(); \
    } \
    code += LENGTH_##name;

#define SINGLE(name, ...) HANDLER(name) { Passing passing; RUN(name, VM_APART) DISPATCH(); }
#define PAIR(first, second, operand) HANDLER(first##_THEN_##second##_##operand) { \
        Passing passing; \
        RUN(first, VM_APART) RUN(second, operand) DISPATCH(); \
    }

/* With no `vm`, only hands out the table of handlers. */
/* NOLINTNEXTLINE(readability-function-size, readability-function-cognitive-complexity) */
RT_NOINLINE static VmOutcome loop(Vm *vm, const Word *code, Handler handler, const Handler **table) {
#if VM_THREADED
#define ENTRY(name, ...) [VM_##name] = &&at_##name,
#define CONTROL_ENTRY(name) ENTRY(name, 0)
#define PAIR_ENTRY(first, second, operand) ENTRY(first##_THEN_##second##_##operand, 0)
    static const Handler handlers[VM_OPCODE_COUNT] = {
#define FUNCTION_ROW ENTRY
#include "translator/ir/operations.def"
        VM_FORMS(ENTRY) VM_CONTROLS(CONTROL_ENTRY) VM_PAIRS(PAIR_ENTRY)
    };
    if (vm == NULL) {
        *table = handlers;
        return (VmOutcome){VM_EXITED, 0};
    }
    DISPATCH_TO(handler);
    {
#else
    (void)table;
dispatch:
    switch (handler) {
    default:
        internal_error("the VM has no handler for opcode %d", (int)handler);
#endif
#define FUNCTION_ROW SINGLE
#include "translator/ir/operations.def"
        VM_FORMS(SINGLE)
        VM_PAIRS(PAIR)

        HANDLER(INVOKE)
            code = invoke(vm, code);
            DISPATCH();

        HANDLER(LEAVE)
            code = leave(vm, code);
            DISPATCH();

        HANDLER(HALT)
            return (VmOutcome){VM_EXITED, *code[1].address.as_short};

        HANDLER(MARK) {
            const Mark *mark = vm_find_mark(vm, code);
            if (vm_reach_mark(vm, mark)) {
                vm->paused_at = code;
                return (VmOutcome){VM_PAUSED, mark->point};
            }
            DISPATCH_TO(mark->handler);
        }
    }
}

/* NOLINTEND(bugprone-macro-parentheses, bugprone-branch-clone) */
/* clang-format on */

Handler vm_handler(Opcode opcode) {
#if VM_THREADED
    const Handler *table = NULL;
    loop(NULL, NULL, NULL, &table);
    return table[opcode];
#else
    return opcode;
#endif
}

VmOutcome vm_execute(Vm *vm, const Word *code, Handler handler) {
    return loop(vm, code, handler, NULL);
}
