/* The state of the range analysis, and how it is read and changed. */
#include "translator/passes/ranges/analysis.h"

#include <nmhbasic/row.h>

/* ---- Slots ---- */

enum { SLOT_WANTED = -2 };

static bool is_tracked(const IrVariable *variable) {
    return variable->type == IR_SHORT &&
           (variable->storage == IR_CELL || variable->storage == IR_LOCAL || variable->unshared);
}

static void want_slot(Facts *facts, IrValue value) {
    if (value.kind == IR_VARIABLE && is_tracked(&facts->program->variables.items[value.index]))
        facts->variable_slots[value.index] = SLOT_WANTED;
}

/* A slot begins at each base of a subscript, and at each variable and after it. */
static void add_row_slots(Facts *facts, bool *begins_slot) {
    const IrProgram *program = facts->program;
    int32_t variable_at[RT_ROW_NAMED + 1];
    for (int32_t cell = 0; cell <= RT_ROW_NAMED; cell++)
        variable_at[cell] = -1;
    for (int32_t i = 0; i < program->variables.count; i++) {
        const IrVariable *variable = &program->variables.items[i];
        if (facts->variable_slots[i] == SLOT_WANTED && variable->storage == IR_CELL) {
            variable_at[variable->cell] = i;
            begins_slot[variable->cell] = begins_slot[variable->cell + 1] = true;
        }
    }
    for (int32_t cell = 0; cell <= RT_ROW_NAMED; cell++) {
        if (!begins_slot[cell])
            continue;
        if (cell > 0)
            VECTOR_LAST(facts->slots).cells.high = cell - 1;
        const int32_t variable = variable_at[cell];
        if (variable >= 0)
            facts->variable_slots[variable] = facts->slots.count;
        VECTOR_PUSH(
            facts->slots,
            (Slot){.cells = {cell, RT_ROW_CAPACITY},
                   .is_scalar = variable >= 0 && !program->variables.items[variable].in_array});
    }
    facts->row_slots = facts->slots.count;
}

void facts_prepare(Facts *facts, const IrInstruction *start, const IrInstruction *end) {
    const IrProgram *program = facts->program;
    facts->slots.count = 0;
    for (int32_t i = 0; i < program->variables.count; i++)
        facts->variable_slots[i] = NO_SLOT;
    bool begins_slot[RT_ROW_NAMED + 1] = {true};
    for (const IrInstruction *instruction = start; instruction < end; instruction++) {
        want_slot(facts, instruction->result);
        for (int32_t i = 0; i < IR_MAX_OPERANDS; i++)
            want_slot(facts, instruction->operands[i]);
        if (ir_reads_row(instruction) || ir_writes_row(instruction))
            begins_slot[instruction->operands[0].index] = true;
    }
    add_row_slots(facts, begins_slot);
    for (int32_t i = 0; i < program->variables.count; i++) {
        if (facts->variable_slots[i] != SLOT_WANTED)
            continue;
        facts->variable_slots[i] = facts->slots.count;
        VECTOR_PUSH(facts->slots,
                    (Slot){.cells = NO_NUMBER,
                           .is_local = program->variables.items[i].storage == IR_LOCAL});
    }
    for (int32_t i = 0; i < program->variables.count; i++)
        if (facts->variable_slots[i] != NO_SLOT)
            facts->slots.items[facts->variable_slots[i]].variable =
                (IrValue){IR_VARIABLE, IR_SHORT, i};
}

/* ---- Values ---- */

Formula formula_of(const Facts *facts, IrValue value) {
    if (value.kind == IR_VARIABLE)
        return (Formula){facts->variable_slots[value.index], 1, 0};
    if (value.kind == IR_TEMPORARY && value.type == IR_SHORT) {
        const Temporary *temporary = &facts->temporaries[value.index];
        const int32_t slot = temporary->formula.slot;
        if (slot != NO_SLOT && facts->slots.items[slot].version == temporary->version)
            return temporary->formula;
    }
    return (Formula){NO_SLOT, 1, 0};
}

static int32_t divide_down(int32_t number, int32_t divisor) {
    return number / divisor - (number % divisor < 0);
}

/* The numbers for which `formula` gives one in `interval`. */
static Interval solve_for_slot(Formula formula, Interval interval) {
    return (Interval){-divide_down(formula.offset - interval.low, formula.scale),
                      divide_down(interval.high - formula.offset, formula.scale)};
}

Interval known(const Facts *facts, IrValue value) {
    if (value.type != IR_SHORT)
        return ANY_SHORT;
    if (value.kind == IR_CONSTANT)
        return (Interval){value.index, value.index};
    if (value.kind == IR_TEMPORARY)
        return facts->temporaries[value.index].interval;
    const int32_t slot = facts->variable_slots[value.index];
    return slot != NO_SLOT ? interval_of(facts->ranges[slot]) : ANY_SHORT;
}

bool learn(Facts *facts, IrValue value, Interval interval) {
    interval = meet(interval, known(facts, value));
    if (is_empty(interval))
        return false;
    if (value.kind == IR_TEMPORARY)
        facts->temporaries[value.index].interval = interval;
    const Formula formula = formula_of(facts, value);
    if (formula.slot == NO_SLOT)
        return true;
    interval = meet(solve_for_slot(formula, interval), interval_of(facts->ranges[formula.slot]));
    if (!is_empty(interval))
        facts->ranges[formula.slot] = range_of(interval);
    return !is_empty(interval);
}

bool can_be(const Facts *facts, IrValue value, int32_t number) {
    return value.type != IR_SHORT ||
           (holds(known(facts, value), number) &&
            !is_empty(solve_for_slot(formula_of(facts, value), (Interval){number, number})));
}

static void add_bound(Slot *slot, int32_t bound) {
    if (bound <= INT16_MIN || bound >= INT16_MAX)
        return;
    for (int32_t i = 0; i < slot->bound_count && i < BOUNDS_KEPT; i++)
        if (slot->bounds[i] == bound)
            return;
    slot->bounds[slot->bound_count++ % BOUNDS_KEPT] = bound;
}

void note_bound(Facts *facts, IrValue value, Interval interval) {
    const Formula formula = formula_of(facts, value);
    if (formula.slot == NO_SLOT)
        return;
    const Interval bounds = solve_for_slot(formula, interval);
    add_bound(&facts->slots.items[formula.slot], bounds.low);
    add_bound(&facts->slots.items[formula.slot], bounds.high);
}

static void set_slot(Facts *facts, int32_t slot, Interval interval) {
    facts->ranges[slot] = range_of(interval);
    facts->slots.items[slot].version++;
}

void assign(Facts *facts, IrValue result, Interval interval) {
    if (result.type != IR_SHORT)
        return;
    if (result.kind == IR_TEMPORARY)
        facts->temporaries[result.index] =
            (Temporary){.interval = interval, .formula = {NO_SLOT, 1, 0}};
    else if (facts->variable_slots[result.index] != NO_SLOT)
        set_slot(facts, facts->variable_slots[result.index], interval);
}

void derive(Facts *facts, IrValue result, IrValue value, int32_t scale, int32_t offset) {
    const Formula inner = formula_of(facts, value);
    const Formula formula = {inner.slot, inner.scale * scale, inner.offset * scale + offset};
    if (result.kind != IR_TEMPORARY || formula.slot == NO_SLOT || scale <= 0 ||
        !holds(ANY_SHORT, formula.scale) || !holds(ANY_SHORT, formula.offset))
        return;
    facts->temporaries[result.index].formula = formula;
    facts->temporaries[result.index].version = facts->slots.items[formula.slot].version;
}

/* ---- The row ---- */

static bool is_reached(const Facts *facts, int32_t slot, Interval cells) {
    const Slot *described = &facts->slots.items[slot];
    return !is_empty(meet(described->cells, cells)) && !(facts->hopeful && described->is_scalar);
}

Interval load_cells(const Facts *facts, Interval cells) {
    Interval value = NO_NUMBER;
    for (int32_t slot = 0; slot < facts->row_slots; slot++)
        if (is_reached(facts, slot, cells))
            value = join(value, interval_of(facts->ranges[slot]));
    return is_empty(value) ? ANY_SHORT : value;
}

void store_cells(Facts *facts, Interval cells, Interval value) {
    for (int32_t slot = 0; slot < facts->row_slots; slot++)
        if (is_reached(facts, slot, cells))
            set_slot(facts, slot, join(value, interval_of(facts->ranges[slot])));
}

void clobber(Facts *facts, Interval interval) {
    for (int32_t slot = 0; slot < facts->slots.count; slot++)
        if (!facts->slots.items[slot].is_local)
            set_slot(facts, slot, interval);
}
