/* Choosing how numbers are passed.
 *
 * The languages pass every variable by reference. A copy is faster, and the same unless the
 * variable is written during the call: through the parameter, through another, or by its own name.
 * So each parameter gets the set of variables that it can stand for, each routine the set that a
 * call of it can write, and only where the two meet does the reference stay. */
#include "translator/ms/lower/names/names.h"

void ms_note_write(Lowerer *lowerer, Symbol *symbol) {
    symbol->is_written = true;
    /* A caller cannot see the locals of a new activation. */
    if (lowerer->surveying && symbol->number != STAND_IN &&
        (!symbol->is_local || symbol->is_parameter))
        VECTOR_PUSH(lowerer->body.routine->writes, symbol->number);
}

void ms_note_binding(Lowerer *lowerer, const Symbol *parameter, Symbol *argument) {
    argument->is_read = argument->is_written = true;
    if (lowerer->surveying && argument->number != STAND_IN)
        VECTOR_PUSH(lowerer->bindings, (Binding){parameter->number, argument->number});
}

static Bits *new_set(Lowerer *lowerer, int32_t count) {
    return ARENA_ARRAY(&lowerer->arena, Bits, bits_words(count));
}

Bits *ms_find_reach(Lowerer *lowerer, const Routine *routine) {
    IndexVector waiting = {0};
    Bits *reaches = new_set(lowerer, lowerer->routine_count);
    VECTOR_PUSH(waiting, (int32_t)(routine - lowerer->routines));
    while (waiting.count > 0) {
        const Routine *caller = &lowerer->routines[waiting.items[--waiting.count]];
        VECTOR_EACH (const int32_t, callee, caller->callees) {
            if (!bits_has(reaches, *callee))
                VECTOR_PUSH(waiting, *callee);
            bits_add(reaches, *callee);
        }
    }
    VECTOR_FREE(waiting);
    return reaches;
}

/* For each parameter, the symbols that it can stand for; NULL for any other symbol. */
static Bits **find_arguments(Lowerer *lowerer) {
    const int32_t count = lowerer->symbols.count;
    Bits **arguments = ARENA_ARRAY(&lowerer->arena, Bits *, count + 1);
    for (int32_t i = 0; i < count; i++)
        if (lowerer->symbols.items[i]->is_parameter)
            arguments[i] = new_set(lowerer, count);
    VECTOR_EACH (const Binding, binding, lowerer->bindings)
        bits_add(arguments[binding->parameter], binding->argument);
    for (bool changed = true; changed;) {
        changed = false;
        VECTOR_EACH (const Binding, binding, lowerer->bindings)
            if (arguments[binding->argument] != NULL)
                changed |= bits_unite(arguments[binding->parameter], arguments[binding->argument],
                                      bits_words(count));
    }
    return arguments;
}

/* What the routine's own statements can write. */
static Bits *find_writes(Lowerer *lowerer, const Routine *routine, Bits *const *arguments) {
    const int32_t count = lowerer->symbols.count;
    Bits *writes = new_set(lowerer, count);
    for (int32_t i = 0; routine->writes_everything && i < count; i++)
        bits_add(writes, i);
    VECTOR_EACH (const int32_t, symbol, routine->writes) {
        if (arguments[*symbol] != NULL)
            bits_unite(writes, arguments[*symbol], bits_words(count));
        else
            bits_add(writes, *symbol);
    }
    return writes;
}

void ms_choose_passing(Lowerer *lowerer) {
    const int32_t words = bits_words(lowerer->symbols.count);
    Bits *const *arguments = find_arguments(lowerer);
    Bits **writes = ARENA_ARRAY(&lowerer->arena, Bits *, lowerer->routine_count);
    for (int32_t i = 0; i < lowerer->routine_count; i++) {
        lowerer->routines[i].reaches = ms_find_reach(lowerer, &lowerer->routines[i]);
        writes[i] = find_writes(lowerer, &lowerer->routines[i], arguments);
    }
    for (int32_t i = 0; i < lowerer->routine_count; i++) {
        Routine *routine = &lowerer->routines[i];
        routine->counts_depth = bits_has(routine->reaches, i);
        for (int32_t callee = 0; callee < lowerer->routine_count; callee++)
            if (bits_has(routine->reaches, callee))
                bits_unite(writes[i], writes[callee], words);
        for (int32_t n = 0; n < routine->parameters.count; n++) {
            Symbol *parameter = routine->parameters.items[n];
            parameter->by_reference &= bits_meet(arguments[parameter->number], writes[i], words);
        }
    }
}

bool ms_may_recur(const Lowerer *lowerer, const Routine *callee) {
    return callee->reaches == NULL ||
           bits_has(callee->reaches, (int32_t)(lowerer->body.routine - lowerer->routines));
}
