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
}

/* ---- Values ---- */

/* The slot that `value` follows, `offset` away from it; or NO_SLOT. */
static int32_t slot_behind(const Facts *facts, IrValue value, int32_t *offset) {
    *offset = 0;
    if (value.kind == IR_VARIABLE)
        return facts->variable_slots[value.index];
    if (value.kind != IR_TEMPORARY)
        return NO_SLOT;
    const Temporary *temporary = &facts->temporaries[value.index];
    if (temporary->slot == NO_SLOT ||
        facts->slots.items[temporary->slot].version != temporary->version)
        return NO_SLOT;
    *offset = temporary->offset;
    return temporary->slot;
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
    int32_t offset = 0;
    const int32_t slot = slot_behind(facts, value, &offset);
    if (slot == NO_SLOT)
        return true;
    interval = meet(shifted(interval, -offset), interval_of(facts->ranges[slot]));
    if (!is_empty(interval))
        facts->ranges[slot] = range_of(interval);
    return !is_empty(interval);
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
    int32_t offset = 0;
    const int32_t slot = slot_behind(facts, value, &offset);
    if (slot == NO_SLOT)
        return;
    add_bound(&facts->slots.items[slot], interval.low - offset);
    add_bound(&facts->slots.items[slot], interval.high - offset);
}

static void set_slot(Facts *facts, int32_t slot, Interval interval) {
    facts->ranges[slot] = range_of(interval);
    facts->slots.items[slot].version++;
}

void assign(Facts *facts, IrValue result, Interval interval) {
    if (result.type != IR_SHORT)
        return;
    if (result.kind == IR_TEMPORARY)
        facts->temporaries[result.index] = (Temporary){.interval = interval, .slot = NO_SLOT};
    else if (facts->variable_slots[result.index] != NO_SLOT)
        set_slot(facts, facts->variable_slots[result.index], interval);
}

void derive(Facts *facts, IrValue result, IrValue value, int32_t offset) {
    int32_t earlier_offset = 0;
    const int32_t slot = slot_behind(facts, value, &earlier_offset);
    if (result.kind != IR_TEMPORARY || slot == NO_SLOT)
        return;
    Temporary *temporary = &facts->temporaries[result.index];
    temporary->slot = slot;
    temporary->offset = earlier_offset + offset;
    temporary->version = facts->slots.items[slot].version;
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
