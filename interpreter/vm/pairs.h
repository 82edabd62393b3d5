/* Which neighbouring instructions run as one.
 *
 * A pair saves a dispatch. Where the second instruction reads what the first one wrote, it also
 * saves a trip through memory, which takes longer. Both halves keep their usual encoding, so a jump
 * can still land on the second. */
#ifndef INTERPRETER_VM_PAIRS_H
#define INTERPRETER_VM_PAIRS_H

#include "translator/ir/operations/frequent.h"

/* Stands for the operand's number where the second instruction takes nothing from the first. */
#define VM_APART 7

/* clang-format off */

/* What takes a value of each type from `first`, and as which operand. The assembler turns the
 * operands of sums, products and comparisons round, so that the first one is enough. */
#define VM_SHORT_TAKERS(X, first) \
    X(first, ADD, 0) X(first, SUBTRACT, 0) X(first, SUBTRACT, 1) X(first, MULTIPLY, 0) \
    X(first, QUOTIENT, 0) X(first, REMAINDER, 0) \
    X(first, IF_EQUAL, 0) X(first, IF_UNEQUAL, 0) X(first, IF_LESS, 0) \
    X(first, IF_AT_LEAST, 0) X(first, IF_GREATER, 0) X(first, IF_AT_MOST, 0) \
    X(first, ROW_GET, 1) X(first, ROW_LOAD, 1) \
    X(first, ROW_SET, 1) X(first, ROW_SET, 2) X(first, ROW_STORE, 1) X(first, ROW_STORE, 2) \
    IR_FREQUENT_SHORT_TAKERS(X, first)

#define VM_LONG_TAKERS(X, first) \
    X(first, LONG_ADD, 0) X(first, LONG_SUBTRACT, 0) X(first, LONG_MULTIPLY, 0) \
    X(first, LONG_AND, 0) \
    X(first, IF_LONG_EQUAL, 0) X(first, IF_LONG_UNEQUAL, 0) X(first, IF_LONG_LESS, 0) \
    X(first, IF_LONG_AT_LEAST, 0) X(first, IF_LONG_GREATER, 0) X(first, IF_LONG_AT_MOST, 0) \
    IR_FREQUENT_LONG_TAKERS(X, first)

#define VM_REAL_TAKERS(X, first) \
    X(first, REAL_ADD, 0) X(first, REAL_SUBTRACT, 0) X(first, REAL_SUBTRACT, 1) \
    X(first, REAL_MULTIPLY, 0) \
    X(first, IF_REAL_EQUAL, 0) X(first, IF_REAL_UNEQUAL, 0) \
    X(first, IF_REAL_LESS, 0) X(first, IF_REAL_NOT_LESS, 0) \
    X(first, IF_REAL_GREATER, 0) X(first, IF_REAL_NOT_GREATER, 0) \
    X(first, IF_REAL_AT_MOST, 0) X(first, IF_REAL_NOT_AT_MOST, 0) \
    IR_FREQUENT_REAL_TAKERS(X, first)

/* What often follows the end of a statement on shorts. */
#define VM_SHORT_FOLLOWERS(X, first) \
    X(first, ADD, 7) X(first, SUBTRACT, 7) X(first, MOVE_SHORT, 7) \
    X(first, ROW_GET, 7) X(first, ROW_LOAD, 7) X(first, NEXT_SHORT_ONE, 7) X(first, GOTO, 7)

#define VM_PAIRS(X) \
    VM_SHORT_TAKERS(X, ADD) VM_SHORT_TAKERS(X, SUBTRACT) VM_SHORT_TAKERS(X, MULTIPLY) \
    VM_SHORT_TAKERS(X, QUOTIENT) VM_SHORT_TAKERS(X, REMAINDER) \
    VM_SHORT_TAKERS(X, ROW_GET) VM_SHORT_TAKERS(X, ROW_LOAD) \
    IR_FREQUENT_SHORT_GIVERS(VM_SHORT_TAKERS, X) \
    VM_SHORT_FOLLOWERS(X, ADD) VM_SHORT_FOLLOWERS(X, SUBTRACT) VM_SHORT_FOLLOWERS(X, MOVE_SHORT) \
    VM_SHORT_FOLLOWERS(X, ROW_GET) VM_SHORT_FOLLOWERS(X, ROW_LOAD) \
    VM_SHORT_FOLLOWERS(X, ROW_SET) VM_SHORT_FOLLOWERS(X, ROW_STORE) \
    X(ROW_SET, NEXT_SHORT_UP, 7) X(ROW_STORE, NEXT_SHORT_UP, 7) \
    X(ROW_CHECK, ROW_LOAD, 7) X(ADD, INDEX_SHORT, 0) X(ROW_GET, INDEX_SHORT, 0) \
    VM_LONG_TAKERS(X, LONG_ADD) VM_LONG_TAKERS(X, LONG_SUBTRACT) \
    VM_LONG_TAKERS(X, LONG_MULTIPLY) VM_LONG_TAKERS(X, LONG_AND) \
    IR_FREQUENT_LONG_GIVERS(VM_LONG_TAKERS, X) \
    VM_REAL_TAKERS(X, REAL_ADD) VM_REAL_TAKERS(X, REAL_SUBTRACT) VM_REAL_TAKERS(X, REAL_MULTIPLY) \
    IR_FREQUENT_REAL_GIVERS(VM_REAL_TAKERS, X) \
    X(REAL_MULTIPLY, REAL_MULTIPLY, 7) X(MOVE_UNIT, MOVE_UNIT, 7) \
    X(LONG_ADD, NEXT_LONG_ONE, 7) X(REAL_ADD, NEXT_REAL, 7) X(REAL_ADD, NEXT_LONG_ONE, 7) \
    X(REAL_OF_LONG, REAL_ADD, 0) X(REAL_OF_LONG, REAL_MULTIPLY, 0) X(LONG_LOAD, LONG_ADD, 0) \
    X(LONG_ADD, LONG_STORE, 1) X(REAL_ADD, REAL_STORE, 1) X(LONG_SUBTRACT, LONG_SUBTRACT, 7) \
    IR_FREQUENT_PAIRS(X)

/* clang-format on */

#endif
