/* Range analysis: finding a state for every block that holds however control gets there.
 *
 * States first grow until nothing changes. On a jump backwards they grow in leaps, to a number that
 * the variable is compared with or to the end of the shorts; a few rounds of shrinking then take
 * back what overshot. A number that overshoots seems to wrap, though, or as an index to reach the
 * scalars, and such a loss feeds itself and never shrinks. So all this is first done in the hope
 * that neither happens, and the states then grow again wherever that hope is not borne out. */
#include "translator/passes/pass.h"
#include "translator/passes/ranges/analysis.h"

#include <string.h>

enum {
    /* One slot of one block first grows by steps, which is enough for a flag or a state. It then
     * leaps to its bounds, and after so many changes in all goes all the way. */
    STEPS = 2,
    LEAPS_TO_BOUNDS = 12,
    SHRINKING_ROUNDS = 6,
    PATIENCE = 40 /* times the length of the code; after that, every change is a full leap */
};

/* The ranges of all slots. */
typedef struct State {
    IrRange *ranges;
    bool reached;
} State;

typedef struct Block {
    int32_t start;
    bool is_entry; /* control can come from outside the part, with any state */
    bool changed;
    State state;
    State forward, backward; /* while shrinking: what jumps bring, in this round and the last */
    uint8_t *leaps;
} Block;

typedef enum Phase { GROWING, SHRINKING, REWRITING } Phase;

typedef struct Solver {
    IrProcedure *procedure;
    const int32_t *places;
    int32_t *label_blocks;
    int32_t start, end;
    VECTOR(Block) blocks;
    Facts facts;
    IrRange *spare;
    Phase phase;
    int32_t current, first_changed;
    int64_t patience;
    Arena arena;
} Solver;

static void copy_ranges(const Solver *solver, IrRange *to, const IrRange *from) {
    memcpy(to, from, (size_t)solver->facts.slots.count * sizeof *to);
}

/* ---- Carrying a state to a block ---- */

static void merge(const Solver *solver, State *state, const IrRange *ranges) {
    if (!state->reached)
        copy_ranges(solver, state->ranges, ranges);
    state->reached = true;
    for (int32_t i = 0; i < solver->facts.slots.count; i++) {
        if (ranges[i].low < state->ranges[i].low)
            state->ranges[i].low = ranges[i].low;
        if (ranges[i].high > state->ranges[i].high)
            state->ranges[i].high = ranges[i].high;
    }
}

/* The nearest number from `end` on, in `direction`, that is next to one of the slot's bounds. */
static int16_t leap(const Slot *slot, int32_t end, int32_t direction, bool all_the_way) {
    int32_t best = direction > 0 ? INT16_MAX : INT16_MIN;
    for (int32_t i = 0; !all_the_way && i <= slot->bound_count && i <= BOUNDS_KEPT; i++) {
        const int32_t bound = i > 0 ? slot->bounds[i - 1] : 0;
        for (int32_t number = bound - 1; number <= bound + 1; number++)
            if ((number - end) * direction >= 0 && (best - number) * direction > 0)
                best = number;
    }
    return (int16_t)best;
}

static bool grow(const Solver *solver, Block *block, bool backward) {
    const IrRange *ranges = solver->facts.ranges;
    if (!block->state.reached) {
        merge(solver, &block->state, ranges);
        return true;
    }
    bool changed = false;
    for (int32_t i = 0; i < solver->facts.slots.count; i++) {
        IrRange *range = &block->state.ranges[i];
        if (ranges[i].low >= range->low && ranges[i].high <= range->high)
            continue;
        changed = true;
        const Slot *slot = &solver->facts.slots.items[i];
        const bool all_the_way = solver->patience < 0 || block->leaps[i] >= LEAPS_TO_BOUNDS;
        const bool leaps = (backward && block->leaps[i] >= STEPS) || solver->patience < 0;
        block->leaps[i] += backward && !all_the_way;
        if (ranges[i].low < range->low)
            range->low = leaps ? leap(slot, ranges[i].low, -1, all_the_way) : ranges[i].low;
        if (ranges[i].high > range->high)
            range->high = leaps ? leap(slot, ranges[i].high, 1, all_the_way) : ranges[i].high;
    }
    return changed;
}

static void carry(Solver *solver, int32_t number) {
    Block *block = &solver->blocks.items[number];
    const bool backward = number <= solver->current;
    if (solver->phase == SHRINKING) {
        merge(solver, backward ? &block->backward : &block->forward, solver->facts.ranges);
    } else if (solver->phase == GROWING && grow(solver, block, backward)) {
        block->changed = true;
        if (number < solver->first_changed)
            solver->first_changed = number;
    }
}

static bool is_in_part(const Solver *solver, IrLabel label) {
    return solver->places[label] >= solver->start && solver->places[label] < solver->end;
}

static void carry_to_label(Solver *solver, IrLabel label) {
    if (is_in_part(solver, label))
        carry(solver, solver->label_blocks[label]);
}

/* ---- Running a block ---- */

/* Carries the facts along one jump, and leaves them as they were. `chosen` is a switch's case, or
 * NULL. Returns whether the jump can be taken. */
static bool take_jump(Solver *solver, const IrInstruction *instruction, const IrCase *chosen) {
    Facts *facts = &solver->facts;
    const IrValue first = instruction->operands[0];
    const Interval operands[] = {known(facts, first), known(facts, instruction->operands[1])};
    copy_ranges(solver, solver->spare, facts->ranges);
    const bool taken = chosen == NULL
                           ? follow_jump(facts, instruction)
                           : first.type != IR_SHORT ||
                                 learn(facts, first, (Interval){chosen->value, chosen->value});
    if (taken)
        carry_to_label(solver, chosen != NULL ? chosen->target : instruction->target);
    copy_ranges(solver, facts->ranges, solver->spare);
    for (int32_t i = 0; i < COUNT_OF(operands); i++)
        if (instruction->operands[i].kind == IR_TEMPORARY)
            facts->temporaries[instruction->operands[i].index].interval = operands[i];
    return taken;
}

static bool take_jumps(Solver *solver, const IrInstruction *instruction) {
    if (instruction->operation == IR_SWITCH)
        VECTOR_EACH (const IrCase, entry, solver->procedure->tables.items[instruction->number])
            if (is_in_part(solver, entry->target))
                take_jump(solver, instruction, entry);
    return ir_signature(instruction)->branches && take_jump(solver, instruction, NULL);
}

static void run_block(Solver *solver, int32_t number) {
    const Block *block = &solver->blocks.items[number];
    const bool is_last = number == solver->blocks.count - 1;
    const int32_t end = is_last ? solver->end : block[1].start;
    if (!block->state.reached)
        return;
    solver->current = number;
    solver->patience -= end - block->start;
    copy_ranges(solver, solver->facts.ranges, block->state.ranges);
    for (int32_t i = block->start; i < end; i++) {
        IrInstruction *instruction = &solver->procedure->code.items[i];
        const bool jumps = take_jumps(solver, instruction);
        if (solver->phase == REWRITING
                ? !rewrite(&solver->facts, solver->procedure, instruction, jumps)
                : !pass_over(&solver->facts, instruction))
            return;
    }
    if (!is_last)
        carry(solver, number + 1);
}

/* ---- The phases ---- */

/* The earliest changed block runs first, so that an inner loop settles before what follows it. */
static void grow_states(Solver *solver) {
    solver->phase = GROWING;
    solver->patience = (int64_t)PATIENCE * (solver->end - solver->start);
    VECTOR_EACH (Block, block, solver->blocks) {
        block->changed = true;
        memset(block->leaps, 0, (size_t)solver->facts.slots.count);
    }
    solver->first_changed = 0;
    while (solver->first_changed < solver->blocks.count) {
        const int32_t number = solver->first_changed++;
        if (solver->blocks.items[number].changed) {
            solver->blocks.items[number].changed = false;
            run_block(solver, number);
        }
    }
}

/* Makes what the jumps brought the block's state. Returns whether that changed it. */
static bool shrink(Solver *solver, Block *block) {
    const bool was_reached = block->state.reached;
    copy_ranges(solver, solver->spare, block->state.ranges);
    block->state.reached = false;
    if (block->forward.reached)
        merge(solver, &block->state, block->forward.ranges);
    if (block->backward.reached)
        merge(solver, &block->state, block->backward.ranges);
    return block->state.reached != was_reached ||
           memcmp(solver->spare, block->state.ranges,
                  (size_t)solver->facts.slots.count * sizeof(IrRange)) != 0;
}

/* The first round only finds what the jumps backwards bring. */
static void shrink_states(Solver *solver) {
    solver->phase = SHRINKING;
    bool changed = true;
    for (int32_t round = 0; round < SHRINKING_ROUNDS && changed; round++) {
        changed = round == 0;
        for (int32_t number = 0; number < solver->blocks.count; number++) {
            Block *block = &solver->blocks.items[number];
            if (round > 0 && !block->is_entry)
                changed |= shrink(solver, block);
            block->forward.reached = block->backward.reached = false;
            run_block(solver, number);
        }
    }
}

/* ---- Parts ---- */

static IrRange *new_ranges(Solver *solver) {
    return ARENA_ARRAY(&solver->arena, IrRange, solver->facts.slots.count);
}

static void add_block(Solver *solver, int32_t start, bool is_entry) {
    const Facts *facts = &solver->facts;
    const Block block = {.start = start,
                         .is_entry = is_entry,
                         .state = {new_ranges(solver), is_entry},
                         .forward = {new_ranges(solver), false},
                         .backward = {new_ranges(solver), false},
                         .leaps = ARENA_ARRAY(&solver->arena, uint8_t, facts->slots.count)};
    /* A program starts with its row empty. Its first block has no label, so nothing jumps there. */
    const bool is_start = solver->procedure == &facts->program->procedures.items[IR_MAIN] &&
                          solver->start == 0 && solver->blocks.count == 0;
    for (int32_t i = 0; i < facts->slots.count; i++)
        block.state.ranges[i] = is_start && i < facts->row_slots ? (IrRange){0, 0} : IR_ANY_SHORT;
    VECTOR_PUSH(solver->blocks, block);
}

static void solve_part(Solver *solver, const bool *entries) {
    const IrInstruction *code = solver->procedure->code.items;
    facts_prepare(&solver->facts, code + solver->start, code + solver->end);
    solver->facts.ranges = new_ranges(solver);
    solver->spare = new_ranges(solver);
    solver->blocks.count = 0;
    add_block(solver, solver->start, true);
    for (int32_t i = solver->start; i < solver->end; i++) {
        if (code[i].operation == IR_LABEL) {
            solver->label_blocks[code[i].target] = solver->blocks.count;
            add_block(solver, i, entries[code[i].target]);
        }
    }
    for (int32_t attempt = 0; attempt < 2; attempt++) {
        solver->facts.hopeful = attempt == 0;
        grow_states(solver);
        shrink_states(solver);
    }
    solver->phase = REWRITING;
    for (int32_t number = 0; number < solver->blocks.count; number++)
        run_block(solver, number);
    arena_free(&solver->arena);
}

void pass_ranges(IrProgram *program, IrProcedure *procedure) {
    int32_t *places = ir_find_labels(procedure);
    bool *entries = ir_find_entries(procedure);
    Solver solver = {.procedure = procedure,
                     .places = places,
                     .label_blocks = ALLOCATE(int32_t, procedure->label_count + 1),
                     .facts = {.program = program,
                               .variable_slots = ALLOCATE(int32_t, program->variables.count),
                               .temporaries = ALLOCATE(Temporary, procedure->temporary_count)}};
    for (; solver.start < procedure->code.count; solver.start = solver.end) {
        solver.end = ir_part_end(procedure, solver.start);
        solve_part(&solver, entries);
    }
    pass_sweep(procedure);
    VECTOR_FREE(solver.blocks);
    VECTOR_FREE(solver.facts.slots);
    free(solver.facts.temporaries);
    free(solver.facts.variable_slots);
    free(solver.label_blocks);
    free(entries);
    free(places);
}
