/* The survey of a whole program that comes before any C is written: what can run, where IR_MAIN is
 * cut, and where each variable lives. Nothing unused is written, since C compilers warn of it. */
#include "translator/emit/emitter.h"

static void find_called(Emitter *emitter) {
    const IrProgram *program = emitter->program;
    IndexVector waiting = {0};
    emitter->called = ARENA_ARRAY(&emitter->arena, bool, program->procedures.count);
    emitter->called[IR_MAIN] = true;
    VECTOR_PUSH(waiting, IR_MAIN);
    while (waiting.count > 0) {
        const IrProcedure *caller = &program->procedures.items[waiting.items[--waiting.count]];
        VECTOR_EACH (const IrInstruction, call, caller->code) {
            if (call->operation == IR_CALL && !emitter->called[call->number]) {
                emitter->called[call->number] = true;
                VECTOR_PUSH(waiting, call->number);
            }
        }
    }
    VECTOR_FREE(waiting);
}

/* ---- Parts ---- */

static int32_t part_at(const Emitter *emitter, int32_t place) {
    int32_t part = emitter->part_starts.count - 1;
    while (emitter->part_starts.items[part] > place)
        part--;
    return part;
}

static void add_entry(Emitter *emitter, IrLabel label, int32_t place) {
    emitter->label_entries[label] = emitter->entry_parts.count;
    VECTOR_PUSH(emitter->entry_parts, part_at(emitter, place));
}

static void find_parts(Emitter *emitter) {
    const IrProcedure *main = &emitter->program->procedures.items[IR_MAIN];
    for (int32_t start = 0; start < main->code.count; start = ir_part_end(main, start)) {
        VECTOR_PUSH(emitter->entry_parts, emitter->part_starts.count);
        VECTOR_PUSH(emitter->part_starts, start);
    }
    int32_t *places = ir_find_labels(main);
    bool *entries = ir_find_entries(main);
    emitter->label_entries = ARENA_ARRAY(&emitter->arena, int32_t, main->label_count + 1);
    for (IrLabel label = 0; label <= main->label_count; label++) {
        emitter->label_entries[label] = NO_ENTRY;
        if (entries[label])
            add_entry(emitter, label, places[label]);
    }
    free(entries);
    free(places);
}

/* ---- Variables ---- */

/* The home that one use of a variable asks for. A global number that only IR_MAIN uses can be a
 * local there, which the C compiler keeps in a register even across calls. */
static Home home_for(const Emitter *emitter, const IrVariable *variable, int32_t procedure,
                     bool addressed) {
    const bool in_main = procedure == IR_MAIN;
    const bool main_has_locals =
        !is_split(emitter) && emitter->program->procedures.items[IR_MAIN].trap == IR_NO_LABEL;
    switch (variable->storage) {
    case IR_LOCAL:
        return !in_main || main_has_locals ? HOME_AUTOMATIC : HOME_STATIC;
    case IR_GLOBAL:
        return in_main && main_has_locals && !addressed && variable->type <= IR_REAL
                   ? HOME_AUTOMATIC
                   : HOME_STATIC;
    case IR_EXTERNAL:
    case IR_CELL:
        break;
    }
    return HOME_RUNTIME;
}

static void note_use(Emitter *emitter, IrValue value, int32_t procedure, bool addressed) {
    if (value.kind != IR_VARIABLE)
        return;
    const Home home =
        home_for(emitter, &emitter->program->variables.items[value.index], procedure, addressed);
    if (home > emitter->homes[value.index])
        emitter->homes[value.index] = home;
}

static void survey_procedure(Emitter *emitter, int32_t number) {
    const IrProcedure *procedure = &emitter->program->procedures.items[number];
    VECTOR_EACH (const int32_t, parameter, procedure->parameters)
        emitter->homes[*parameter] = HOME_AUTOMATIC;
    VECTOR_EACH (const IrInstruction, instruction, procedure->code) {
        note_use(emitter, instruction->result, number, false);
        for (int32_t i = 0; i < IR_MAX_OPERANDS; i++)
            note_use(emitter, instruction->operands[i], number,
                     instruction->operation == IR_ADDRESS);
        if (instruction->operation != IR_LABEL && instruction->site >= 0 &&
            instruction->site < emitter->program->lines.count)
            emitter->line_has_code[instruction->site] = true;
    }
}

static bool numbers_rise(const IrProgram *program) {
    int32_t highest = -1;
    VECTOR_EACH (const RtLine, line, program->lines) {
        if (line->number < 0)
            continue;
        if (line->number <= highest)
            return false;
        highest = line->number;
    }
    return true;
}

void survey_program(Emitter *emitter) {
    const IrProgram *program = emitter->program;
    emitter->homes = ARENA_ARRAY(&emitter->arena, Home, program->variables.count);
    emitter->line_has_code = ARENA_ARRAY(&emitter->arena, bool, program->lines.count);
    emitter->line_labels = ARENA_ARRAY(&emitter->arena, int32_t, program->lines.count);
    emitter->numbers_rise = numbers_rise(program);
    find_called(emitter);
    find_parts(emitter);
    for (int32_t i = 0; i < program->procedures.count; i++)
        if (emitter->called[i])
            survey_procedure(emitter, i);
}
