/* Those operations of the languages that inner loops are made of. The VM gives them the treatment
 * that the arithmetic in core.def gets; see interpreter/vm/pairs.h. These lists change nothing but
 * speed.
 *
 * A giver produces a value of its list's type. A taker reads one, as the numbered operand. */
#ifndef TRANSLATOR_IR_OPERATIONS_FREQUENT_H
#define TRANSLATOR_IR_OPERATIONS_FREQUENT_H

/* clang-format off */

#define IR_FREQUENT_SHORT_GIVERS(TAKERS, X) TAKERS(X, NMH_REMAINDER) TAKERS(X, NMH_CODE_AT)
#define IR_FREQUENT_SHORT_TAKERS(X, first) X(first, NMH_APPEND_CODE, 1)

#define IR_FREQUENT_LONG_GIVERS(TAKERS, X)
#define IR_FREQUENT_LONG_TAKERS(X, first)

#define IR_FREQUENT_REAL_GIVERS(TAKERS, X)
#define IR_FREQUENT_REAL_TAKERS(X, first)

/* Other pairs. Operand 7 means that the second takes nothing from the first. */
#define IR_FREQUENT_PAIRS(X) \
    X(NMH_GOSUB, GOTO, 7) X(NMH_FRAME_RESUME, INDEX_LONG, 0) \
    X(NMH_FRAME_RESUME, IF_LONG_UNEQUAL, 0) X(NMH_LOOP_LIMIT, NEXT_SHORT_ONE, 2) \
    X(NMH_STRING, NMH_MID, 0) X(NMH_STRING, NMH_ASC, 0) X(NMH_STRING, NMH_JOIN, 1) \
    X(NMH_STRING, NMH_PRINT_TEXT, 0) X(NMH_MID, NMH_APPEND, 1) X(NMH_MID, NMH_ASSIGN, 1) \
    X(NMH_MID, IF_SAME_TEXT, 0) X(NMH_MID, IF_DIFFERENT_TEXT, 0) \
    X(NMH_STRING, IF_SAME_TEXT, 0) X(NMH_STRING, IF_DIFFERENT_TEXT, 0)

/* clang-format on */

#endif
