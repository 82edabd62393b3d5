/* What each operation does to intervals. One that is not named here gives any short. */
#include "translator/passes/ranges/analysis.h"

#include <nmhbasic/nmh.h>

static Interval at_most(int32_t high) {
    return (Interval){INT16_MIN, high};
}

static Interval at_least(int32_t low) {
    return (Interval){low, INT16_MAX};
}

/* ---- Arithmetic ---- */

static Interval as_short(const Facts *facts, Interval exact) {
    const Interval unwrapped = meet(exact, ANY_SHORT);
    return facts->hopeful && !is_empty(unwrapped) ? unwrapped : wrapped(exact);
}

typedef Interval Arithmetic(Interval, Interval);

static Arithmetic *function_of(IrOperation operation) {
    static Arithmetic *const functions[IR_OPERATION_COUNT] = {[IR_ADD] = sum,
                                                              [IR_ADD_EXACT] = sum,
                                                              [IR_SUBTRACT] = difference,
                                                              [IR_SUBTRACT_EXACT] = difference,
                                                              [IR_MULTIPLY] = product,
                                                              [IR_MULTIPLY_EXACT] = product,
                                                              [IR_QUOTIENT] = quotient,
                                                              [IR_NATURAL_QUOTIENT] = quotient,
                                                              [IR_NMH_DIVIDE] = quotient,
                                                              [IR_REMAINDER] = remainder_of,
                                                              [IR_NATURAL_REMAINDER] = remainder_of,
                                                              [IR_NMH_REMAINDER] = remainder_of};
    return functions[operation];
}

bool exact_result(const Facts *facts, const IrInstruction *instruction, Interval *result) {
    Arithmetic *const function = function_of(instruction->operation);
    if (function == NULL)
        return false;
    *result =
        function(known(facts, instruction->operands[0]), known(facts, instruction->operands[1]));
    if (instruction->operation == IR_MULTIPLY &&
        ir_same(instruction->operands[0], instruction->operands[1]) && result->low < 0)
        result->low = 0;
    return true;
}

/* Notes how a result follows from one operand, where the other is constant. */
static void derive_result(Facts *facts, IrInstruction instruction) {
    Interval constant = known(facts, instruction.operands[1]);
    if (constant.low != constant.high) {
        ir_turn_round(&instruction);
        constant = known(facts, instruction.operands[1]);
    }
    const IrOperation operation = instruction.operation;
    if (constant.low != constant.high)
        return;
    if (operation == IR_ADD || operation == IR_SUBTRACT)
        derive(facts, instruction.result, instruction.operands[0], 1,
               operation == IR_ADD ? constant.low : -constant.low);
    if (operation == IR_MULTIPLY)
        derive(facts, instruction.result, instruction.operands[0], constant.low, 0);
}

static bool pass_arithmetic(Facts *facts, const IrInstruction *instruction, Interval exact) {
    if (instruction->operation == IR_ADD_EXACT || instruction->operation == IR_SUBTRACT_EXACT)
        exact = meet(exact, ANY_SHORT);
    if (is_empty(exact))
        return false;
    if (ir_signature(instruction)->effect == IR_CHECKS)
        learn(facts, instruction->operands[1], without(known(facts, instruction->operands[1]), 0));
    const int32_t largest = known(facts, instruction->operands[1]).high - 1;
    assign(facts, instruction->result, as_short(facts, exact));
    if (function_of(instruction->operation) == remainder_of)
        note_bound(facts, instruction->result, (Interval){largest, largest});
    if (fits_a_short(exact) || facts->hopeful)
        derive_result(facts, *instruction);
    return true;
}

/* ---- The row ---- */

Interval valid_indexes(const Facts *facts, const IrInstruction *access, bool surely) {
    const IrSignature *signature = ir_signature(access);
    Interval extra = {INT16_MAX, INT16_MAX};
    if (signature->effect >= IR_CHECKS)
        extra = known(facts, access->operands[signature->operand_count - 1]);
    const int32_t cells = RT_ROW_NAMED + (!surely ? extra.high : extra.low > 0 ? extra.low : 0);
    return shifted((Interval){0, cells - 1}, -access->operands[0].index);
}

static bool pass_access(Facts *facts, const IrInstruction *access) {
    const IrValue index = access->operands[1];
    const Interval valid = valid_indexes(facts, access, false);
    if (!learn(facts, index, valid))
        return false;
    const Interval cells = shifted(meet(known(facts, index), valid), access->operands[0].index);
    if (ir_reads_row(access))
        assign(facts, access->result, load_cells(facts, cells));
    if (ir_writes_row(access))
        store_cells(facts, cells, known(facts, access->operands[2]));
    return true;
}

static Interval extension(const Facts *facts, const IrInstruction *extend) {
    const int32_t base = extend->operands[0].index;
    const Interval count = known(facts, extend->operands[1]);
    const Interval extra = known(facts, extend->operands[2]);
    return (Interval){rt_row_extend(base, count.low, extra.low),
                      rt_row_extend(base, count.high, extra.high)};
}

/* ---- Branches ---- */

static bool learn_order(Facts *facts, IrValue lower, IrValue higher, int32_t gap) {
    return learn(facts, lower, at_most(known(facts, higher).high - gap)) &&
           learn(facts, higher, at_least(known(facts, lower).low + gap));
}

static bool learn_apart(Facts *facts, IrValue value, IrValue other) {
    const Interval excluded = known(facts, other);
    return excluded.low != excluded.high ||
           learn(facts, value, without(known(facts, value), excluded.low));
}

/* Learns that `test` holds for the instruction's operands. */
static bool learn_test(Facts *facts, IrOperation test, const IrInstruction *instruction) {
    const IrValue a = instruction->operands[0];
    const IrValue b = instruction->operands[1];
    switch (test) {
    case IR_IF_EQUAL:
        return learn(facts, a, known(facts, b)) && learn(facts, b, known(facts, a));
    case IR_IF_UNEQUAL:
        return learn_apart(facts, a, b) && learn_apart(facts, b, a);
    case IR_IF_LESS:
        return learn_order(facts, a, b, 1);
    case IR_IF_AT_MOST:
        return learn_order(facts, a, b, 0);
    case IR_IF_GREATER:
        return learn_order(facts, b, a, 1);
    default:
        return learn_order(facts, b, a, 0);
    }
}

static bool compares_shorts(const IrInstruction *instruction) {
    return instruction->operation >= IR_IF_EQUAL && instruction->operation <= IR_IF_AT_MOST;
}

static bool pass_next(Facts *facts, const IrInstruction *next, bool jumps) {
    if (next->result.type != IR_SHORT)
        return true;
    const Interval counter = known(facts, next->operands[0]);
    const Interval step = known(facts, next->operands[1]);
    const Interval limit = known(facts, next->operands[2]);
    const Interval up = meet(step, at_least(0));
    const Interval down = meet(step, at_most(-1));
    Interval result = NO_NUMBER;
    if (!is_empty(up))
        result = meet(sum(counter, up),
                      jumps ? at_most(limit.high) : (Interval){limit.low + 1, INT32_MAX});
    if (!is_empty(down))
        result =
            join(result, meet(sum(counter, down),
                              jumps ? at_least(limit.low) : (Interval){INT32_MIN, limit.high - 1}));
    if (is_empty(result))
        return false;
    note_bound(facts, next->result, limit);
    assign(facts, next->result, as_short(facts, result));
    return true;
}

bool follow_jump(Facts *facts, const IrInstruction *instruction) {
    if (instruction->operation == IR_NEXT)
        return pass_next(facts, instruction, true);
    if (!compares_shorts(instruction))
        return true;
    note_bound(facts, instruction->operands[0], known(facts, instruction->operands[1]));
    note_bound(facts, instruction->operands[1], known(facts, instruction->operands[0]));
    return learn_test(facts, instruction->operation, instruction);
}

/* ---- The rest ---- */

/* Learns what must hold for a check to pass. */
static bool pass_check(Facts *facts, const IrInstruction *check) {
    const IrValue first = check->operands[0];
    const IrValue second = check->operands[1];
    switch (check->operation) {
    case IR_NMH_CHECK_DIM:
        return learn(facts, second, at_least(0));
    case IR_NMH_NEED_FRAME:
    case IR_NMH_GOSUB:
        note_bound(facts, first, (Interval){0, NMH_STACK_DEPTH});
        return learn(facts, first, (Interval){0, NMH_STACK_DEPTH - 1 - second.index});
    case IR_NMH_FRAME_RESUME:
        return learn(facts, first, at_least(1));
    case IR_NMH_STRING_SUBSCRIPT:
        return learn(facts, second, shifted((Interval){0, NMH_STRING_COUNT - 1}, -first.index));
    default:
        return true;
    }
}

static Interval result_of(const Facts *facts, const IrInstruction *instruction) {
    const Interval first = known(facts, instruction->operands[0]);
    switch (instruction->operation) {
    case IR_MOVE:
        return first;
    case IR_ROW_EXTEND:
        return extension(facts, instruction);
    case IR_NMH_GOSUB:
        return shifted(first, instruction->operands[1].index + 1);
    case IR_NMH_TRUTH:
        return (Interval){-1, 0};
    case IR_NMH_PEEK:
    case IR_NMH_ASC:
    case IR_NMH_CODE_AT:
        return (Interval){0, UINT8_MAX};
    case IR_NMH_LEN:
    case IR_NMH_STRING_LENGTH:
        return (Interval){0, NMH_STRING_LENGTH};
    default:
        return ANY_SHORT;
    }
}

bool pass_over(Facts *facts, const IrInstruction *instruction) {
    const IrOperation operation = instruction->operation;
    Interval exact;
    if (!ir_falls_through(instruction) || !pass_check(facts, instruction))
        return false;
    if (operation == IR_NEXT)
        return pass_next(facts, instruction, false);
    if (compares_shorts(instruction))
        return learn_test(facts, ir_opposite(operation), instruction);
    if (exact_result(facts, instruction, &exact))
        return pass_arithmetic(facts, instruction, exact);
    if (ir_reads_row(instruction) || ir_writes_row(instruction) || operation == IR_ROW_CHECK)
        return pass_access(facts, instruction);
    if (ir_signature(instruction)->effect == IR_CLOBBERS)
        clobber(facts, operation == IR_NMH_CLEAR ? (Interval){0, 0} : ANY_SHORT);
    assign(facts, instruction->result, result_of(facts, instruction));
    return true;
}
