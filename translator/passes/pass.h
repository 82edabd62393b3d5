/* The passes, one to a file or folder. Most work on one procedure. */
#ifndef TRANSLATOR_PASSES_PASS_H
#define TRANSLATOR_PASSES_PASS_H

#include "translator/ir/ir.h"

typedef void Pass(IrProgram *program, IrProcedure *procedure);
typedef void ProgramPass(IrProgram *program);

/* Drops code that cannot be reached, and labels that nothing jumps to. */
Pass pass_prune;

/* Sends jumps straight to where they end up, and drops those to the next instruction. */
Pass pass_jumps;

/* Drops results that nothing uses, and computes a value in the variable that it goes to. */
Pass pass_moves;

/* Works out in longs those reals that are sure to be whole, where that saves conversions. */
ProgramPass pass_wholes;

/* Gives an array its shape before the program runs, where that is certain. */
ProgramPass pass_arrays;

/* Cuts a long IR_MAIN into parts. */
Pass pass_parts;

/* Finds the range of every short, and drops the checks, wraps and branches that it settles. */
Pass pass_ranges;

/* Tests for Control-C in every loop that might not end soon. */
Pass pass_polls;

/* Marks an instruction for pass_sweep(), which then closes the gaps. */
static inline void pass_drop(IrInstruction *instruction) {
    *instruction = (IrInstruction){.operation = IR_LABEL, .target = IR_NO_LABEL};
}

void pass_sweep(IrProcedure *procedure);

/* Puts `operation` before the instruction at each of `places`, which rise. It gets the site of that
 * instruction. */
void pass_insert(IrProcedure *procedure, const IndexVector *places, IrOperation operation);

#endif
