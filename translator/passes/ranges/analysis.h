/* Range analysis: what the files of this folder share.
 *
 * The analysis runs one part of a procedure on intervals in place of numbers. Its state has a slot
 * for each short variable, and one for each stretch of the row between such variables, so a store
 * through a subscript widens exactly the slots that it may reach. */
#ifndef TRANSLATOR_PASSES_RANGES_ANALYSIS_H
#define TRANSLATOR_PASSES_RANGES_ANALYSIS_H

#include "translator/passes/ranges/interval.h"

enum { NO_SLOT = -1, BOUNDS_KEPT = 4 };

typedef struct Slot {
    IrValue variable; /* or nothing, for a stretch of the row */
    Interval cells;   /* of the row; empty for other variables */
    bool is_scalar;   /* a cell that subscripts are not meant to reach */
    bool is_local;    /* nothing but an assignment changes it */
    int32_t version;  /* counts the changes, so that what is derived from it can go stale */
    /* What it was last compared with or reduced by. A loop's growing range is likely to stop at one
     * of them. */
    int32_t bounds[BOUNDS_KEPT], bound_count;
} Slot;

/* A slot's number times `scale`, which is positive, plus `offset`. */
typedef struct Formula {
    int32_t slot; /* or NO_SLOT */
    int32_t scale, offset;
} Formula;

typedef struct Temporary {
    Interval interval;
    Formula formula; /* what it equals, as long as the slot has `version` */
    int32_t version;
} Temporary;

/* The state at the instruction that is being looked at. */
typedef struct Facts {
    const IrProgram *program;
    VECTOR(Slot) slots; /* those of the row come first, in its order */
    int32_t row_slots;
    int32_t *variable_slots;
    Temporary *temporaries;
    IrRange *ranges; /* of the slots */
    bool hopeful;    /* take it that nothing wraps, and no subscript reaches a scalar */
} Facts;

/* ---- facts.c ---- */

/* Sets up the slots for the instructions from `start` up to `end`. */
void facts_prepare(Facts *facts, const IrInstruction *start, const IrInstruction *end);

/* What is known of a short. */
Interval known(const Facts *facts, IrValue value);

/* Learns that `value` lies within `interval`. Returns false if it cannot. */
bool learn(Facts *facts, IrValue value, Interval interval);

/* Notes that `value` is compared with a number in `interval`. */
void note_bound(Facts *facts, IrValue value, Interval interval);

void assign(Facts *facts, IrValue result, Interval interval);

/* Notes that the temporary `result` equals `value` times `scale`, plus `offset`. */
void derive(Facts *facts, IrValue result, IrValue value, int32_t scale, int32_t offset);

Formula formula_of(const Facts *facts, IrValue value);

/* Can `value` be `number`? */
bool can_be(const Facts *facts, IrValue value, int32_t number);

Interval load_cells(const Facts *facts, Interval cells);
void store_cells(Facts *facts, Interval cells, Interval value);

/* Sets everything but the locals. */
void clobber(Facts *facts, Interval interval);

/* ---- effects.c ---- */

/* The result of arithmetic on shorts before it wraps; or else false. */
bool exact_result(const Facts *facts, const IrInstruction *instruction, Interval *result);

/* The indexes with which an access to the row does not fail. */
Interval valid_indexes(const Facts *facts, const IrInstruction *access, bool surely);

/* Moves the facts past an instruction, along the path that falls through or the one that jumps.
 * Returns false if control cannot go that way. */
bool pass_over(Facts *facts, const IrInstruction *instruction);
bool follow_jump(Facts *facts, const IrInstruction *instruction);

/* ---- rewrite.c ---- */

/* Makes the instruction as cheap as the facts before it allow, and moves the facts past it as
 * pass_over() does. `jumps` tells whether its jump can be taken. */
bool rewrite(Facts *facts, IrProcedure *procedure, IrInstruction *instruction, bool jumps);

#endif
