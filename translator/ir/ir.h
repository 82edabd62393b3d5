/* The intermediate representation: typed three-address code that knows no dialect.
 *
 * A program is a list of procedures, and a procedure is a flat list of instructions with labels
 * among them. An instruction applies one operation from the table in operations.h to values, which
 * are constants, variables and temporaries. Operands are read when the instruction runs.
 *
 * A temporary is assigned once, and is dead at the next label. Whatever must live longer is a
 * variable. */
#ifndef TRANSLATOR_IR_IR_H
#define TRANSLATOR_IR_IR_H

#include "translator/ir/operations.h"
#include "translator/support/arena.h"
#include "translator/support/vector.h"

#include <nmhbasic/objects.h>

/* ---- Values ---- */

typedef enum IrValueKind { IR_NOTHING, IR_CONSTANT, IR_VARIABLE, IR_TEMPORARY } IrValueKind;

typedef struct IrValue {
    unsigned int kind : 2; /* an IrValueKind */
    unsigned int type : 4; /* an IrType */
    /* A short constant itself; otherwise the place among the program's constants or variables, or
     * the temporary's number. */
    signed int index : 26;
} IrValue;

#define IR_NO_VALUE ((IrValue){IR_NOTHING, IR_VOID, 0})

typedef union IrConstant {
    int64_t integer;
    double real;
    RtText text;
} IrConstant;

/* Where the interpreter finds a variable, by its type. */
typedef union IrAddress {
    int16_t *as_short;
    int64_t *as_long;
    double *as_real;
    RtText *as_text;
    int64_t **as_long_ref;
    double **as_real_ref;
    RtString **as_string;
    RtArray **as_array;
} IrAddress;

typedef enum IrStorage {
    /* One for each activation of its procedure. It must be assigned before it is read. */
    IR_LOCAL,
    /* One for the program, at first zero. A global string or array is never assigned: it points to
     * a zeroed object of its own. */
    IR_GLOBAL,
    /* An object outside the program, at `address`. C knows it as `symbol`. */
    IR_EXTERNAL,
    /* Cell `cell` of the row, where IR_ROW_LOAD and IR_ROW_STORE can reach it too. */
    IR_CELL
} IrStorage;

/* An array that is there from the start. `array` has everything but the address of its elements. */
typedef struct IrShape {
    RtElement element;
    RtArray array;
} IrShape;

typedef struct IrVariable {
    const char *name; /* as the user wrote it; the emitter makes it safe and unique */
    IrType type;
    IrStorage storage;
    int32_t procedure;    /* IR_LOCAL */
    const char *symbol;   /* IR_EXTERNAL; NULL if only the interpreter will run this program */
    IrAddress address;    /* IR_EXTERNAL */
    bool unshared;        /* IR_EXTERNAL: no operation touches it, but for those that clobber */
    int32_t cell;         /* IR_CELL */
    bool in_array;        /* IR_CELL: subscripts are meant to reach it. A hint, for speed only. */
    const IrShape *shape; /* IR_GLOBAL: NULL, or that of an array that nothing makes or erases */
} IrVariable;

/* ---- Code ---- */

/* Labels are numbered from 1, within a procedure. */
typedef int32_t IrLabel;
enum { IR_NO_LABEL = 0 };

/* The values that a short can have, both ends included. */
typedef struct IrRange {
    int16_t low, high;
} IrRange;

#define IR_ANY_SHORT ((IrRange){INT16_MIN, INT16_MAX})

typedef struct IrInstruction {
    IrOperation operation;
    RtSite site;
    IrLabel target;
    /* The table of an IR_SWITCH, the procedure of an IR_CALL, or the number of an IR_POINT. */
    int32_t number;
    IrValue result;
    IrValue operands[IR_MAX_OPERANDS];
    IrRange range; /* what is known of a second operand that is short: an index, a step */
} IrInstruction;

typedef struct IrCase {
    int32_t value;
    IrLabel target;
} IrCase;

/* The cases of an IR_SWITCH, in rising order of value. */
typedef VECTOR(IrCase) IrTable;

typedef VECTOR(IrInstruction) IrCode;

typedef struct IrProcedure {
    const char *name;
    IrType result;
    IndexVector parameters; /* local variables, in order */
    IrCode code;
    VECTOR(IrTable) tables;
    int32_t label_count, temporary_count;
    /* Where an activation goes on after rt_trap(), with its variables as they were. IR_MAIN has
     * one if any procedure has, and no error is trapped in a procedure without one. */
    IrLabel trap;
    /* For the interpreter: 0, or the number of the procedure in the parent program that this one
     * stands for. It then has a result and parameters, but no code. */
    int32_t imported;
} IrProcedure;

/* The procedure where a program starts. It has no parameters, and leaves by IR_EXIT. */
enum { IR_MAIN = 0 };

/* A name by which a debugger finds an object of the runtime. All three are C. */
typedef struct IrAlias {
    const char *type, *name, *object;
} IrAlias;

/* A zeroed IrProgram is empty. */
typedef struct IrProgram {
    const char *file;   /* the source's name */
    const char *header; /* the runtime header for its language, such as "nmhbasic/nmh.h" */
    /* NULL, or the keyword for whose sake the program needs the interpreter, such as "LOAD". It
     * then has no code. */
    const char *needs_interpreter;
    VECTOR(RtLine) lines; /* what sites refer to */
    VECTOR(RtDatum) data;
    VECTOR(IrVariable) variables;
    VECTOR(IrConstant) constants;
    VECTOR(IrProcedure) procedures;
    VECTOR(IrAlias) aliases;
    Arena arena; /* owns names and texts */
} IrProgram;

/* What the runtime needs to know of `program`. It refers to the program's memory. */
RtProgram ir_describe(const IrProgram *program);

void ir_free(IrProgram *program);

/* Swaps the first two operands, if an operation exists that then means the same. */
void ir_turn_round(IrInstruction *instruction);

/* ---- Questions ---- */

static inline const IrSignature *ir_signature(const IrInstruction *instruction) {
    return &ir_signatures[instruction->operation];
}

static inline bool ir_same(IrValue a, IrValue b) {
    return a.kind == b.kind && a.type == b.type && a.index == b.index;
}

/* For an IR_NEXT: does a long count up to a real? */
static inline bool ir_has_real_limit(const IrInstruction *next) {
    return next->result.type == IR_LONG && next->operands[2].type == IR_REAL;
}

/* The value of a short or long constant. */
int64_t ir_integer_of(const IrProgram *program, IrValue constant);

/* Can control pass from `instruction` to the one after it? */
bool ir_falls_through(const IrInstruction *instruction);

/* Does `instruction` read, or write, a cell of the row that is chosen at run time? */
bool ir_reads_row(const IrInstruction *instruction);
bool ir_writes_row(const IrInstruction *instruction);

/* Can such an instruction reach `cell`, as far as is known? */
bool ir_reaches(const IrInstruction *instruction, int32_t cell);

/* The labels that `instruction` can jump to are numbered from 0 to ir_target_count() - 1. */
int32_t ir_target_count(const IrProcedure *procedure, const IrInstruction *instruction);
IrLabel ir_target(const IrProcedure *procedure, const IrInstruction *instruction, int32_t number);

/* A new array that gives each label's place in the code, or -1. The caller frees it. */
int32_t *ir_find_labels(const IrProcedure *procedure);

/* A new array that tells how often each temporary is read. */
int32_t *ir_count_uses(const IrProcedure *procedure);

/* A new array that tells, for each instruction, how many loops it lies in. A loop reaches from a
 * label to the last jump back to it. */
int32_t *ir_loop_depths(const IrProcedure *procedure);

/* A new array that gives, for each label, the place of the last jump back to it, or -1. */
int32_t *ir_loop_ends(const IrProcedure *procedure);

/* A new array that tells, for each label, whether control can come to it from outside its part. */
bool *ir_find_entries(const IrProcedure *procedure);

/* The place of the first IR_PART after `start`, or else the end of the code. */
int32_t ir_part_end(const IrProcedure *procedure, int32_t start);

#endif
