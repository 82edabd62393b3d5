/* Making instructions cheaper with what the range analysis found. */
#include "translator/ir/build.h"
#include "translator/passes/pass.h"
#include "translator/passes/ranges/analysis.h"

#include <nmhbasic/nmh/stack.h>

static bool is_within(Interval inner, Interval outer) {
    return outer.low <= inner.low && inner.high <= outer.high;
}

static void change_to(IrInstruction *instruction, IrOperation operation) {
    instruction->operation = operation;
    for (int32_t i = ir_signatures[operation].operand_count; i < IR_MAX_OPERANDS; i++)
        instruction->operands[i] = IR_NO_VALUE;
}

static void put_in_constants(const Facts *facts, IrInstruction *instruction) {
    /* A counter is assigned as well as read. */
    for (int32_t i = instruction->operation == IR_NEXT; i < IR_MAX_OPERANDS; i++) {
        const Interval interval = known(facts, instruction->operands[i]);
        if (interval.low == interval.high)
            instruction->operands[i] = ir_short(interval.low);
    }
}

static void rewrite_arithmetic(const Facts *facts, IrInstruction *instruction, Interval exact) {
    const Interval a = known(facts, instruction->operands[0]);
    const Interval b = known(facts, instruction->operands[1]);
    const bool natural = a.low >= 0 && b.low > 0;
    const IrOperation operation = instruction->operation;
    if (operation == IR_ADD && fits_a_short(exact))
        change_to(instruction, IR_ADD_EXACT);
    else if (operation == IR_SUBTRACT && fits_a_short(exact))
        change_to(instruction, IR_SUBTRACT_EXACT);
    else if (operation == IR_MULTIPLY && fits_a_short(exact))
        change_to(instruction, IR_MULTIPLY_EXACT);
    else if (operation == IR_NMH_DIVIDE && !holds(b, 0))
        change_to(instruction, natural ? IR_NATURAL_QUOTIENT : IR_QUOTIENT);
    else if (operation == IR_NMH_REMAINDER && !holds(b, 0))
        change_to(instruction, natural ? IR_NATURAL_REMAINDER : IR_REMAINDER);
}

/* Returns whether the instruction was a check that always passes. */
static bool rewrite_check(const Facts *facts, IrInstruction *check) {
    const IrOperation operation = check->operation;
    const Interval first = known(facts, check->operands[0]);
    const Interval second = known(facts, check->operands[1]);
    if (operation == IR_NMH_NEED_FRAME)
        return first.high + second.high < NMH_STACK_DEPTH;
    if (operation == IR_NMH_NEED_NO_FRAMES)
        return first.high <= 0;
    if (operation != IR_ROW_LOAD && operation != IR_ROW_STORE && operation != IR_ROW_CHECK)
        return false;
    if (!is_within(second, valid_indexes(facts, check, true)))
        return false;
    if (operation != IR_ROW_CHECK)
        change_to(check, operation == IR_ROW_LOAD ? IR_ROW_GET : IR_ROW_SET);
    return operation == IR_ROW_CHECK;
}

static void rewrite_switch(const Facts *facts, IrProcedure *procedure, IrInstruction *instruction) {
    if (instruction->operands[0].type != IR_SHORT)
        return;
    IrTable *table = &procedure->tables.items[instruction->number];
    int32_t kept = 0;
    VECTOR_EACH (const IrCase, entry, *table)
        if (can_be(facts, instruction->operands[0], entry->value))
            table->items[kept++] = *entry;
    table->count = kept;
    if (kept == 1 && instruction->operands[0].kind == IR_CONSTANT) {
        change_to(instruction, IR_JUMP);
        instruction->target = table->items[0].target;
        return;
    }
    /* GOTO 100+10*N becomes a switch on N itself, whose cases lie close together. */
    const Formula formula = formula_of(facts, instruction->operands[0]);
    if (formula.slot == NO_SLOT)
        return;
    instruction->operands[0] = facts->slots.items[formula.slot].variable;
    VECTOR_EACH (IrCase, entry, *table)
        entry->value = (entry->value - formula.offset) / formula.scale;
}

/* Works out an operation whose result is known, where that leaves nothing else undone. */
static void fold(const Facts *facts, IrInstruction *instruction) {
    const Interval result = known(facts, instruction->result);
    if (result.low != result.high || ir_signature(instruction)->effect > IR_READS ||
        instruction->operation == IR_NEXT)
        return;
    change_to(instruction, IR_MOVE);
    instruction->operands[0] = ir_short(result.low);
}

bool rewrite(Facts *facts, IrProcedure *procedure, IrInstruction *instruction, bool jumps) {
    const IrInstruction original = *instruction;
    Interval exact;
    bool needless = !jumps && ir_opposite(original.operation) != IR_OPERATION_COUNT;
    put_in_constants(facts, instruction);
    instruction->range = range_of(known(facts, original.operands[1]));
    if (original.operation == IR_SWITCH)
        rewrite_switch(facts, procedure, instruction);
    else if (exact_result(facts, instruction, &exact))
        rewrite_arithmetic(facts, instruction, exact);
    else
        needless |= rewrite_check(facts, instruction);

    const bool goes_on = pass_over(facts, &original);
    if (needless)
        pass_drop(instruction);
    else if (goes_on)
        fold(facts, instruction);
    else if (ir_opposite(original.operation) != IR_OPERATION_COUNT)
        change_to(instruction, IR_JUMP);
    return goes_on;
}
