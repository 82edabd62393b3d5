/* Finding the reals that only ever hold whole numbers: what the files of this folder share.
 *
 * In a language whose numbers are reals, so are its counters and subscripts, and each use of one
 * costs a conversion. The survey runs the whole program on bounds in place of numbers. Whatever
 * proves to be whole is then worked out in longs. */
#ifndef TRANSLATOR_PASSES_WHOLES_SURVEY_H
#define TRANSLATOR_PASSES_WHOLES_SURVEY_H

#include "translator/ir/ir.h"
#include "translator/passes/wholes/bounds.h"

enum { NOT_FOLLOWED = -1 };

/* A variable that is followed. */
typedef struct Slot {
    int32_t variable;
    bool is_global;
    bool changes_in_calls; /* a procedure other than IR_MAIN assigns it */
    bool stays_whole;      /* nothing else has been assigned to it */
} Slot;

/* The bounds of each slot where control arrives, or NULL while it has not. */
typedef struct Arrival {
    Bounds *bounds;
} Arrival;

/* A procedure's arrivals are its start, its labels, and its end. */
typedef struct Routine {
    Arrival *arrivals;
    Bounds *temporaries;
} Routine;

typedef struct Survey {
    IrProgram *program;
    VECTOR(Slot) slots;
    int32_t *variable_slots; /* or NOT_FOLLOWED */
    Routine *routines;
    Arena arena;

    /* Where the walk stands. */
    int32_t procedure;
    Bounds *bounds; /* of the slots */
    Bounds *spare;
    bool is_reached, has_changed;
} Survey;

/* ---- uses.c ---- */

/* For an access to an array by reals: the one that takes longs, and how many subscripts it has. */
bool has_real_subscripts(IrOperation operation, IrOperation *by_longs, int32_t *count);

/* Does the operation only make a long of its real operand? */
bool converts_to_long(IrOperation operation);

/* The operation that does the same to longs, if the operands and result are whole; or else
 * IR_OPERATION_COUNT. */
IrOperation on_longs(IrOperation operation);

/* Gives a slot to each variable that a subscript or a conversion may depend on. */
void choose_slots(Survey *survey);

/* ---- walk.c ---- */

/* Finds the bounds at every arrival. Returns false if the program is too large for that. */
bool find_bounds(Survey *survey);

/* These three move through a procedure, in the order of its code. */
void enter_procedure(Survey *survey, int32_t procedure);
Bounds bounds_here(const Survey *survey, IrValue value);
void walk_over(Survey *survey, const IrInstruction *instruction);

/* The bounds of the instruction's result, before it is walked over. */
Bounds bounds_of_result(const Survey *survey, const IrInstruction *instruction);

#endif
