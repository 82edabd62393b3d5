/* The inside of the VM, shared by its assembler and its loop.
 *
 * Code is an array of words. An instruction is its handler, then the addresses of its result and
 * operands, then its site if it can fail, then its target if it can jump. So every variable,
 * temporary and constant is a typed register at a fixed address, wherever it lives, and no
 * instruction needs a variant for each kind.
 *
 * A procedure's locals and temporaries are at fixed addresses too, in its frame. Only a call of a
 * procedure that is already active pays for recursion, by moving the frame to the stack. */
#ifndef INTERPRETER_VM_BYTECODE_H
#define INTERPRETER_VM_BYTECODE_H

#include "interpreter/vm/opcodes.h"
#include "interpreter/vm/vm.h"

/* With labels as values, a handler is the address of its code. Otherwise it is a case. */
#if defined(__GNUC__) && !defined(VM_PORTABLE)
#define VM_THREADED 1
typedef const void *Handler;
#else
#define VM_THREADED 0
typedef Opcode Handler;
#endif

typedef union Word Word;
typedef struct Procedure Procedure;

/* Storage comes in units. A text takes two, and any other value one. */
typedef union Unit {
    int64_t integer;
    double real;
    const Word *code;
    Procedure *procedure;
} Unit;

typedef struct Case {
    int32_t value;
    const Word *target;
} Case;

union Word {
    Handler handler;
    IrAddress address;
    Unit *units;
    int32_t number;
    const Word *target;
    const Word *const *targets;
    const Case *cases;
    Procedure *procedure;
};

struct Procedure {
    const Word *entry, *trap;
    Unit *frame; /* the parameters come first */
    int32_t frame_units, parameter_units, result_units;
    int32_t activations;
};

/* An IR_POINT or IR_POLL. It takes no time until its instruction's handler is swapped for MARK. */
typedef struct Mark {
    Word *at;
    Handler handler; /* the instruction's own */
    RtSite site;
    int32_t point; /* or NO_POINT for a poll */
    bool wanted;
} Mark;

enum { NO_POINT = -1 };

struct Vm {
    const IrProgram *program;
    Vm *parent;
    Arena arena;
    IrAddress *addresses; /* of the variables */
    Procedure *procedures;
    VECTOR(Word) code;
    VECTOR(Mark) marks;      /* in the order of the code */
    IndexVector point_marks; /* each point's mark, or -1 */
    bool pauses_everywhere;
    volatile sig_atomic_t all_marked; /* Control-C has swapped every mark's handler */

    /* Each active call has a record here: the frame that it moved aside, if any, where to return,
     * and the procedure. */
    Unit *stack, *stack_top, *stack_end;
    const Word *paused_at;
};

enum { RECORD_UNITS = 2 }; /* where to return, and the procedure */

static inline int32_t units_of(IrType type) {
    return type == IR_VOID ? 0 : type == IR_TEXT ? 2 : 1;
}

/* ---- storage.c ---- */

/* Gives every variable that is not local its address. */
void vm_place_globals(Vm *vm);

/* Lays out a procedure's frame. Returns a new array with the address of each temporary. */
IrAddress *vm_place_frame(Vm *vm, int32_t procedure, const IndexVector *locals);

IrAddress vm_place_constant(Vm *vm, IrValue constant);

/* The address of a constant that refers to `variable`. */
IrAddress vm_place_reference(Vm *vm, IrValue variable);

/* ---- assemble.c ---- */

void vm_assemble(Vm *vm);

/* ---- execute.c ---- */

Handler vm_handler(Opcode opcode);

/* Runs from `code`, whose handler is taken to be `handler`. */
VmOutcome vm_execute(Vm *vm, const Word *code, Handler handler);

/* Ends every active call. */
void vm_unwind(Vm *vm);

/* ---- marks.c ---- */

/* Makes Control-C reach `vm` and its parents, or nobody if it is NULL. Returns the one before. */
Vm *vm_watch(Vm *vm);

/* The mark at `code`, which belongs to `vm` or a parent. */
const Mark *vm_find_mark(const Vm *vm, const Word *code);

/* Acts on a mark that was reached: breaks, or tells whether to pause. */
bool vm_reach_mark(Vm *vm, const Mark *mark);

#endif
