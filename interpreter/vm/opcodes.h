/* The VM's instruction set.
 *
 * Each row of the IR's table is an instruction. The forms of the IR become the instructions listed
 * here, by type. On top of both come the pairs: two neighbours that run with one dispatch. */
#ifndef INTERPRETER_VM_OPCODES_H
#define INTERPRETER_VM_OPCODES_H

#include "interpreter/vm/pairs.h"
#include "translator/ir/operations.h"

/* X(name, length in words); the comment gives the words after the handler. */
#define VM_FORMS(X)                                                                                \
    X(NOTHING, 1)                                                                                  \
    X(GOTO, 2)           /* target */                                                              \
    X(MOVE_SHORT, 3)     /* result, value */                                                       \
    X(MOVE_UNIT, 3)      /* result, value: a long, a real or a pointer */                          \
    X(MOVE_TEXT, 3)      /* result, value */                                                       \
    X(NEXT_SHORT, 5)     /* counter, step, limit, target */                                        \
    X(NEXT_SHORT_UP, 5)  /* the same, for a step that is not negative */                           \
    X(NEXT_SHORT_ONE, 5) /* the same, for a step of 1 */                                           \
    X(NEXT_LONG, 5)                                                                                \
    X(NEXT_LONG_ONE, 5)                                                                            \
    X(NEXT_WHOLE, 5) /* a long, to a real limit */                                                 \
    X(NEXT_REAL, 5)                                                                                \
    X(INDEX_SHORT, 5)  /* value, lowest case, count, array of targets */                           \
    X(INDEX_LONG, 5)   /* the same */                                                              \
    X(SEARCH_SHORT, 4) /* value, count, array of cases */                                          \
    X(SEARCH_LONG, 4)  /* the same */

/* These work on the machine itself, and so are written out in its loop. */
#define VM_CONTROLS(X)                                                                             \
    X(INVOKE) /* procedure, result, the address of each unit of the arguments */                   \
    X(LEAVE)  /* the address of the result */                                                      \
    X(HALT)   /* status */                                                                         \
    X(MARK)   /* stands in for the handler of an instruction at which to pause or break */

typedef enum Opcode {
#define OPERATION(name, ...) VM_##name,
#include "translator/ir/operations.def"
#define FORM_OPCODE(name, length) VM_##name,
#define CONTROL_OPCODE(name) VM_##name,
#define PAIR_OPCODE(first, second, operand) VM_##first##_THEN_##second##_##operand,
    VM_FORMS(FORM_OPCODE) VM_CONTROLS(CONTROL_OPCODE) VM_PAIRS(PAIR_OPCODE) VM_OPCODE_COUNT
#undef FORM_OPCODE
#undef CONTROL_OPCODE
#undef PAIR_OPCODE
} Opcode;

#endif
