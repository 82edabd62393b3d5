/* Which of the runtime's variables a function holds in locals, where the C compiler can keep them
 * in registers.
 *
 * Holding a cell is exact, because every access to the row that might meet it has a second path,
 * which saves and reloads the held variables. That path is seldom run but always compiled, so a
 * function with many such accesses holds only its busiest cells. */
#include "translator/emit/emitter.h"

#include <nmhbasic/row.h>

enum {
    DEEPEST_LOOP = 8,         /* loops nested deeper weigh no more */
    LOOP_WEIGHT_BITS = 3,     /* a loop is taken to run 8 times */
    SECOND_PATH_BUDGET = 400, /* for held cells times accesses that may meet them */
    FEWEST_HELD = 3
};

typedef struct Candidate {
    int32_t variable;
    int64_t weight;
} Candidate;

static void note_usage(Function *function, IrValue value, bool written, int64_t weight) {
    if (value.kind != IR_VARIABLE)
        return;
    Usage *usage = &function->usage[value.index];
    *(written ? &usage->written : &usage->read) = true;
    usage->weight += weight;
}

static void find_usage(Function *function) {
    for (int32_t i = function->start; i < function->end; i++) {
        const IrInstruction *instruction = &function->body->procedure->code.items[i];
        const int32_t depth = function->body->loop_depths[i];
        const int64_t weight = INT64_C(1)
                               << LOOP_WEIGHT_BITS * (depth < DEEPEST_LOOP ? depth : DEEPEST_LOOP);
        note_usage(function, instruction->result, true, weight);
        for (int32_t n = 0; n < IR_MAX_OPERANDS; n++)
            note_usage(function, instruction->operands[n], false, weight);
    }
}

/* The last named cell is never held, so that the window above all held cells is never empty. */
static bool can_hold(const IrVariable *variable) {
    if (variable->storage == IR_CELL)
        return !variable->in_array && variable->cell < RT_ROW_NAMED - 1;
    return variable->storage == IR_EXTERNAL && variable->unshared;
}

static int heavier_first(const void *left, const void *right) {
    const Candidate *a = left;
    const Candidate *b = right;
    return a->weight != b->weight ? (a->weight < b->weight ? 1 : -1) : a->variable - b->variable;
}

/* How many instructions would save or reload the variable, if it were held. */
static int32_t second_paths(const Function *function, int32_t number) {
    const IrVariable *variable = &function->emitter->program->variables.items[number];
    int32_t count = 0;
    for (int32_t i = function->start; i < function->end; i++) {
        const IrInstruction *instruction = &function->body->procedure->code.items[i];
        const bool accesses = ir_writes_row(instruction) ||
                              (ir_reads_row(instruction) && function->usage[number].written);
        count +=
            ir_signature(instruction)->effect == IR_CLOBBERS ||
            (variable->storage == IR_CELL && accesses && ir_reaches(instruction, variable->cell));
    }
    return count;
}

static void choose_held(Function *function) {
    const Emitter *emitter = function->emitter;
    const IrProgram *program = emitter->program;
    VECTOR(Candidate) candidates = {0};
    for (int32_t i = 0; i < program->variables.count; i++)
        if ((emitter->debug ? function->usage[i].weight > 0 : function->usage[i].read) &&
            can_hold(&program->variables.items[i]))
            VECTOR_PUSH(candidates, (Candidate){i, function->usage[i].weight});
    if (candidates.count > 0)
        qsort(candidates.items, (size_t)candidates.count, sizeof(Candidate), heavier_first);

    const int32_t budget = SECOND_PATH_BUDGET / (function->is_light ? 4 : 1);
    int32_t held = 0;
    int32_t paths = function->part != NO_PART ? budget / 16 : 0; /* its ways in and out */
    VECTOR_EACH (const Candidate, candidate, candidates) {
        const int32_t own_paths = second_paths(function, candidate->variable);
        const int32_t all_paths = own_paths > paths ? own_paths : paths;
        const bool in_loop = candidate->weight >> LOOP_WEIGHT_BITS > 0;
        const bool worth_it =
            all_paths == 0 || (in_loop && (held < FEWEST_HELD || all_paths * (held + 1) <= budget));
        if (!worth_it && !emitter->debug) /* a debugger knows locals by their names */
            continue;
        held++;
        function->holds = true;
        paths = all_paths;
        function->usage[candidate->variable].held = true;
        if (program->variables.items[candidate->variable].storage == IR_CELL)
            VECTOR_PUSH(function->held_cells, candidate->variable);
    }
    VECTOR_FREE(candidates);
}

void survey_function(Function *function) {
    const IrProgram *program = function->emitter->program;
    function->usage = ARENA_ARRAY(&function->arena, Usage, program->variables.count);
    find_usage(function);
    if (function->body->procedure->trap == IR_NO_LABEL)
        choose_held(function);
}

bool find_window(const Function *function, const IrInstruction *access, Window *window) {
    /* The row is up to date for a variable that the function only reads. */
    bool in_the_way[RT_ROW_NAMED] = {false};
    bool met = false;
    VECTOR_EACH (const int32_t, variable, function->held_cells) {
        const int32_t cell = function->emitter->program->variables.items[*variable].cell;
        in_the_way[cell] = ir_reaches(access, cell) &&
                           (ir_writes_row(access) || function->usage[*variable].written);
        met |= in_the_way[cell];
    }
    if (!met)
        return false;

    const int32_t base = access->operands[0].index;
    int32_t low = base + (access->range.low > 0 ? access->range.low : 0);
    while (in_the_way[low])
        low++;
    int32_t high = low;
    while (low > 0 && !in_the_way[low - 1])
        low--;
    while (high < RT_ROW_NAMED - 1 && !in_the_way[high + 1])
        high++;
    *window = (Window){low - base, high - base, high == RT_ROW_NAMED - 1};
    return true;
}
