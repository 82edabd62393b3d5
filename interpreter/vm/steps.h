/* What each instruction does, as a function that the VM's loop inlines.
 *
 * A step returns true to jump to `passing->target`. It leaves its result in `passing` as well as in
 * memory, and takes operand number `passed` from there. Since `passed` is always a constant, and
 * `passing` dies with the handler, both cost nothing. */
#ifndef INTERPRETER_VM_STEPS_H
#define INTERPRETER_VM_STEPS_H

#include "interpreter/vm/bytecode.h"
#include "translator/ir/operations/functions.h"

#include <string.h>

typedef struct Passing {
    RtShort as_short;
    int64_t as_long;
    double as_real;
    RtText as_text;
    int64_t *as_long_ref;
    double *as_real_ref;
    RtString *as_string;
    RtArray *as_array;
    const Word *target;
} Passing;

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): names and lists as arguments */

#define AS_SHORT as_short
#define AS_LONG as_long
#define AS_REAL as_real
#define AS_TEXT as_text
#define AS_LONG_REF as_long_ref
#define AS_REAL_REF as_real_ref
#define AS_STRING as_string
#define AS_ARRAY as_array

/* How many words an effect needs for the site, and the site as a last argument. */
#define SITES_PURE 0
#define SITES_READS 0
#define SITES_WRITES 0
#define SITES_CHECKS 1
#define SITES_FAILS 1
#define SITES_CLOBBERS 1
#define SITES_STOPS 1
#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define JOIN_EXPANDED(a, b) a##b
#define CALL_0(function, site, ...) function(__VA_ARGS__)
#define CALL_1(function, site, ...) function(__VA_ARGS__, site)
#define CALL_BARE_0(function, site) function()
#define CALL_BARE_1(function, site) function(site)
#define CALL(effect, ...) JOIN(CALL_, SITES_##effect)(__VA_ARGS__)

/* The call of a row's function, whose operands begin at word `at`. */
#define OPERAND(Type, at, n) (passed == (n) ? passing->AS_##Type : *code[(at) + (n)].address.AS_##Type)
#define APPLY0(e, f, at, ...) JOIN(CALL_BARE_, SITES_##e)(f, code[at].number)
#define APPLY1(e, f, at, A) CALL(e, f, code[(at) + 1].number, OPERAND(A, at, 0))
#define APPLY2(e, f, at, A, B) CALL(e, f, code[(at) + 2].number, OPERAND(A, at, 0), OPERAND(B, at, 1))
#define APPLY3(e, f, at, A, B, C) \
    CALL(e, f, code[(at) + 3].number, OPERAND(A, at, 0), OPERAND(B, at, 1), OPERAND(C, at, 2))
#define APPLY4(e, f, at, A, B, C, D) \
    CALL(e, f, code[(at) + 4].number, OPERAND(A, at, 0), OPERAND(B, at, 1), OPERAND(C, at, 2), \
         OPERAND(D, at, 3))
#define APPLY5(e, f, at, A, B, C, D, E) \
    CALL(e, f, code[(at) + 5].number, OPERAND(A, at, 0), OPERAND(B, at, 1), OPERAND(C, at, 2), \
         OPERAND(D, at, 3), OPERAND(E, at, 4))

#define STEP(name) RT_INLINE bool step_##name(const Word *code, Passing *passing, int passed)
#define USE_ARGUMENTS (void)code, (void)passing, (void)passed

#define GIVING(count, name, effect, function, Result, ...) \
    enum { LENGTH_##name = 2 + (count) + SITES_##effect }; \
    STEP(name) { \
        USE_ARGUMENTS; \
        passing->AS_##Result = APPLY##count(effect, function, 2, __VA_ARGS__); \
        *code[1].address.AS_##Result = passing->AS_##Result; \
        return false; \
    }
#define DOING(count, name, effect, function, ...) \
    enum { LENGTH_##name = 1 + (count) + SITES_##effect }; \
    STEP(name) { \
        USE_ARGUMENTS; \
        APPLY##count(effect, function, 1, __VA_ARGS__); \
        return false; \
    }
#define TESTING(count, name, effect, function, ...) \
    enum { LENGTH_##name = 2 + (count) + SITES_##effect }; \
    STEP(name) { \
        USE_ARGUMENTS; \
        return APPLY##count(effect, function, 1, __VA_ARGS__) && \
               jump(passing, code[LENGTH_##name - 1].target); \
    }

RT_INLINE bool jump(Passing *passing, const Word *target) {
    passing->target = target;
    return true;
}

#define OPERATION_ROWS
#define FORM(...)
#define OP0(...) GIVING(0, __VA_ARGS__, VOID)
#define OP1(...) GIVING(1, __VA_ARGS__)
#define OP2(...) GIVING(2, __VA_ARGS__)
#define OP3(...) GIVING(3, __VA_ARGS__)
#define OP4(...) GIVING(4, __VA_ARGS__)
#define OP5(...) GIVING(5, __VA_ARGS__)
#define DO0(...) DOING(0, __VA_ARGS__, VOID)
#define DO1(...) DOING(1, __VA_ARGS__)
#define DO2(...) DOING(2, __VA_ARGS__)
#define DO3(...) DOING(3, __VA_ARGS__)
#define DO4(...) DOING(4, __VA_ARGS__)
#define DO5(...) DOING(5, __VA_ARGS__)
#define IF0(...) TESTING(0, __VA_ARGS__, VOID)
#define IF1(...) TESTING(1, __VA_ARGS__)
#define IF2(...) TESTING(2, __VA_ARGS__)
#define IF3(...) TESTING(3, __VA_ARGS__)
#define IF4(...) TESTING(4, __VA_ARGS__)
#define IF5(...) TESTING(5, __VA_ARGS__)
#include "translator/ir/operations.def"

#define FORM_LENGTH(name, length) LENGTH_##name = (length),
enum { VM_FORMS(FORM_LENGTH) LENGTH_UNUSED };

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

STEP(NOTHING) {
    USE_ARGUMENTS;
    return false;
}

STEP(GOTO) {
    USE_ARGUMENTS;
    return jump(passing, code[1].target);
}

STEP(MOVE_SHORT) {
    *code[1].address.as_short = (int16_t)OPERAND(SHORT, 2, 0);
    return false;
}

STEP(MOVE_UNIT) {
    USE_ARGUMENTS;
    memmove(code[1].units, code[2].units, sizeof(Unit));
    return false;
}

STEP(MOVE_TEXT) {
    *code[1].address.as_text = OPERAND(TEXT, 2, 0);
    return false;
}

STEP(NEXT_SHORT) {
    const RtShort counter = OPERAND(SHORT, 1, 0);
    const RtShort step = OPERAND(SHORT, 1, 1);
    const bool again = rt_short_continues(counter, step, OPERAND(SHORT, 1, 2));
    *code[1].address.as_short = (int16_t)rt_add(counter, step);
    return again && jump(passing, code[4].target);
}

STEP(NEXT_SHORT_UP) {
    const int32_t sum = OPERAND(SHORT, 1, 0) + OPERAND(SHORT, 1, 1);
    const RtShort limit = OPERAND(SHORT, 1, 2);
    *code[1].address.as_short = (int16_t)rt_wrap(sum);
    return sum <= limit && jump(passing, code[4].target);
}

STEP(NEXT_SHORT_ONE) {
    const RtShort counter = OPERAND(SHORT, 1, 0);
    const RtShort limit = OPERAND(SHORT, 1, 2);
    *code[1].address.as_short = (int16_t)rt_add(counter, 1);
    return counter < limit && jump(passing, code[4].target);
}

STEP(NEXT_LONG) {
    const int64_t counter = OPERAND(LONG, 1, 0);
    const int64_t step = OPERAND(LONG, 1, 1);
    const int64_t limit = OPERAND(LONG, 1, 2);
    *code[1].address.as_long = rt_long_add(counter, step);
    return rt_long_continues(counter, step, limit) && jump(passing, code[4].target);
}

STEP(NEXT_LONG_ONE) {
    const int64_t counter = OPERAND(LONG, 1, 0);
    const int64_t limit = OPERAND(LONG, 1, 2);
    *code[1].address.as_long = rt_long_add(counter, 1);
    return counter < limit && jump(passing, code[4].target);
}

STEP(NEXT_WHOLE) {
    const int64_t counter = OPERAND(LONG, 1, 0);
    const int64_t step = OPERAND(LONG, 1, 1);
    *code[1].address.as_long = counter + step;
    return rt_whole_continues(counter, step, OPERAND(REAL, 1, 2)) && jump(passing, code[4].target);
}

STEP(NEXT_REAL) {
    const double counter = OPERAND(REAL, 1, 0);
    const double step = OPERAND(REAL, 1, 1);
    const double limit = OPERAND(REAL, 1, 2);
    *code[1].address.as_real = counter + step;
    return rt_real_continues(counter, step, limit) && jump(passing, code[4].target);
}

RT_INLINE bool jump_by_index(const Word *code, Passing *passing, int64_t value) {
    const uint64_t index = (uint64_t)value - (uint64_t)code[2].number;
    return index < (uint64_t)code[3].number && jump(passing, code[4].targets[index]);
}

static bool jump_by_search(const Word *code, const Word **target, int64_t value) {
    const Case *cases = code[3].cases;
    for (int32_t count = code[2].number; count > 0;) {
        const int32_t half = count / 2;
        if (cases[half].value == value) {
            *target = cases[half].target;
            return true;
        }
        if (cases[half].value < value) {
            cases += half + 1;
            count -= half + 1;
        } else {
            count = half;
        }
    }
    return false;
}

STEP(INDEX_SHORT) {
    return jump_by_index(code, passing, OPERAND(SHORT, 1, 0));
}

STEP(INDEX_LONG) {
    return jump_by_index(code, passing, OPERAND(LONG, 1, 0));
}

STEP(SEARCH_SHORT) {
    return jump_by_search(code, &passing->target, OPERAND(SHORT, 1, 0));
}

STEP(SEARCH_LONG) {
    return jump_by_search(code, &passing->target, OPERAND(LONG, 1, 0));
}

#endif
