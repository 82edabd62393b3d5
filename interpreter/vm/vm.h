/* The interpreting back end: a register machine that runs IR. */
#ifndef INTERPRETER_VM_VM_H
#define INTERPRETER_VM_VM_H

#include "translator/ir/ir.h"

typedef struct Vm Vm;

/* Assembles `program`, which must outlive the machine. `parent` is the machine that holds the
 * procedures which it imports, or NULL. */
Vm *vm_new(const IrProgram *program, Vm *parent);
void vm_free(Vm *vm);

/* Where a variable lives. Another program can share it as an IR_EXTERNAL; for a local, that gives
 * the innermost activation's. */
IrAddress vm_address(const Vm *vm, IrValue variable);

typedef enum VmEnding {
    VM_EXITED, /* by IR_EXIT; `value` is its operand */
    VM_PAUSED, /* before point `value`: it was asked for, or `rt_interrupted` is set */
    VM_STOPPED /* by rt_stop(), after an error was reported; `value` is the RtStatus */
} VmEnding;

typedef struct VmOutcome {
    VmEnding ending;
    int32_t value;
} VmOutcome;

/* Where vm_run() begins, if not at a point of IR_MAIN. */
enum {
    VM_FROM_START = -1,
    VM_FROM_PAUSE = -2 /* where it last paused, within whatever calls were active */
};

/* Runs until the program exits, pauses or stops. It does not pause at once where it resumes from a
 * pause. The caller has set `rt_program`. A runtime function may call this on another machine. */
VmOutcome vm_run(Vm *vm, int32_t from);

/* A point, and the machine whose code it is in: the one that runs, or a parent. */
typedef struct VmPlace {
    const Vm *vm;
    int32_t point;
} VmPlace;

typedef VECTOR(VmPlace) VmPlaces;

/* Appends where a paused machine stands, and then the last point before each active call, innermost
 * first. */
void vm_trace_calls(Vm *vm, VmPlaces *places);

/* Asks for a pause at one point, or at every point; or takes that back. */
void vm_pause_at(Vm *vm, int32_t point, bool wanted);
void vm_pause_everywhere(Vm *vm, bool wanted);

#endif
