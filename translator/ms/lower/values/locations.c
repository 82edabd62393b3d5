/* Reading and writing variables and elements. */
#include "translator/ms/lower/values/values.h"

IrValue ms_element_kind(const Symbol *array) {
    if (array->type == IR_TEXT)
        return ir_short(RT_STRINGS);
    return ir_short(array->type == IR_LONG ? RT_LONGS : RT_REALS);
}

void ms_imply_array(Lowerer *lowerer, Symbol *array) {
    enum { MOST_BEFORE_DIM = 4 }; /* more would take much memory, only for the DIM to replace */
    if (lowerer->rules->implies_arrays && array->is_array && !array->is_local &&
        array->dimensions > 0 &&
        array->dimensions <= (array->is_declared ? MOST_BEFORE_DIM : RT_MAX_DIMENSIONS))
        EMIT(lowerer, IR_MS_IMPLY, ms_storage(lowerer, array), ms_element_kind(array),
             ir_short(array->dimensions), ms_text(lowerer, array->name));
}

/* ---- Finding ---- */

static bool check_subscripts(Lowerer *lowerer, const MsExpression *element, Symbol *array) {
    const int32_t count = element->operands.count;
    if (count == 0 || count > RT_MAX_DIMENSIONS) {
        ms_fault(lowerer, element->span, MS_BAD_SUBSCRIPT,
                 "%s() needs from 1 to %d subscripts here", array->name, RT_MAX_DIMENSIONS);
        return false;
    }
    if (array->dimensions == 0)
        array->dimensions = count;
    if (array->dimensions != count && array->declarations == 1 && !array->is_parameter &&
        !lowerer->erases)
        ms_late_fault(lowerer, element->span, MS_BAD_SUBSCRIPT, "%s() takes %d subscript%s, not %d",
                      array->name, (int)array->dimensions, array->dimensions > 1 ? "s" : "",
                      (int)count);
    return true;
}

/* One or two subscripts may be reals, if both are. */
static void settle_types(Lowerer *lowerer, const MsExpression *element, Location *location) {
    IrType type = IR_LONG;
    for (int32_t i = 0; i < location->count && location->count <= 2; i++)
        if (location->subscripts[i].type == IR_REAL && location->subscripts[i].kind != IR_CONSTANT)
            type = IR_REAL;
    for (int32_t i = 0; i < location->count; i++)
        location->subscripts[i] = ms_convert(lowerer, ms_plain(location->subscripts[i]), type,
                                             element->operands.items[i]->span);
}

Location ms_lower_location(Lowerer *lowerer, const MsExpression *variable, bool held) {
    const bool is_element = variable->kind == MS_EXPRESSION_APPLY;
    const MsExpressions *subscripts = &variable->operands;
    Location location = {.symbol = ms_use_symbol(lowerer, &variable->name, is_element)};
    if (!is_element)
        return location;
    if (!check_subscripts(lowerer, variable, location.symbol))
        return (Location){location.symbol, 1, {ms_long(lowerer, 0)}};
    const int32_t last_call = ms_last_call(lowerer, subscripts->items, subscripts->count);
    for (; location.count < subscripts->count; location.count++) {
        const IrValue subscript = ms_lower_number(lowerer, subscripts->items[location.count]).ir;
        location.subscripts[location.count] =
            held || location.count < last_call ? ms_hold(lowerer, subscript) : subscript;
    }
    settle_types(lowerer, variable, &location);
    if (lowerer->mode != MODE_WHOLE) /* such code can be entered anywhere */
        ms_imply_array(lowerer, location.symbol);
    return location;
}

Location ms_lower_destination(Lowerer *lowerer, const MsExpression *variable, bool held) {
    const Routine *function = ms_called_function(lowerer, variable);
    if (function != NULL)
        ms_fault(lowerer, variable->span, MS_SYNTAX_ERROR,
                 "%s is a function, and only its own body can give its name a value",
                 function->name);
    const Location location = ms_lower_location(lowerer, variable, held);
    if (location.symbol->is_constant)
        ms_fault(lowerer, variable->span, MS_DUPLICATE_DEFINITION,
                 "%s is a constant, and cannot be changed", location.symbol->name);
    ms_note_write(lowerer, location.symbol);
    return location;
}

/* ---- References ---- */

/* By the type of the elements, the number of subscripts less 1, and whether those are reals. */
typedef IrOperation Accesses[IR_TEXT + 1][2][2];

static const Accesses getters = {
    [IR_LONG] = {{IR_MS_GET_LONG_L, IR_MS_GET_LONG_R}, {IR_MS_GET_LONG_LL, IR_MS_GET_LONG_RR}},
    [IR_REAL] = {{IR_MS_GET_REAL_L, IR_MS_GET_REAL_R}, {IR_MS_GET_REAL_LL, IR_MS_GET_REAL_RR}},
    [IR_TEXT] = {{IR_MS_GET_STRING_L, IR_MS_GET_STRING_R},
                 {IR_MS_GET_STRING_LL, IR_MS_GET_STRING_RR}}};

static const Accesses setters = {
    [IR_LONG] = {{IR_MS_SET_LONG_L, IR_MS_SET_LONG_R}, {IR_MS_SET_LONG_LL, IR_MS_SET_LONG_RR}},
    [IR_REAL] = {{IR_MS_SET_REAL_L, IR_MS_SET_REAL_R}, {IR_MS_SET_REAL_LL, IR_MS_SET_REAL_RR}}};

static bool takes_one_step(const Location *location) {
    return location->count == 1 || location->count == 2;
}

static IrValue emit_access(Lowerer *lowerer, const Accesses accesses, const Location *location,
                           IrValue value) {
    IrOperands operands = {
        {ms_storage(lowerer, location->symbol), location->subscripts[0], location->subscripts[1]}};
    operands.values[1 + location->count] = value;
    const bool by_reals = location->subscripts[0].type == IR_REAL;
    return ir_emit(&lowerer->builder,
                   accesses[location->symbol->type][location->count - 1][by_reals], operands);
}

IrValue ms_element_at(Lowerer *lowerer, Symbol *array, IrValue offset) {
    static const IrOperation finders[] = {
        [IR_LONG] = IR_MS_LONG_AT, [IR_REAL] = IR_MS_REAL_AT, [IR_TEXT] = IR_MS_STRING_AT};
    return EMIT(lowerer, finders[array->type], ms_storage(lowerer, array), offset);
}

IrValue ms_reference(Lowerer *lowerer, const Location *location) {
    Symbol *symbol = location->symbol;
    const IrValue storage = ms_storage(lowerer, symbol);
    if (location->count == 0)
        return storage.type == symbol->type ? ir_address(&lowerer->builder, storage) : storage;
    if (symbol->type == IR_TEXT && takes_one_step(location))
        return emit_access(lowerer, getters, location, IR_NO_VALUE);
    IrValue offset = ms_long(lowerer, 0);
    for (int32_t i = 0; i < location->count; i++) {
        IrValue subscript = location->subscripts[i];
        if (subscript.type == IR_REAL)
            subscript = ms_compute(lowerer, IR_MS_ROUND, subscript, IR_NO_VALUE);
        offset = ir_emit(
            &lowerer->builder, IR_MS_OFFSET,
            (IrOperands){{storage, offset, subscript, ir_short(i), ir_short(location->count)}});
    }
    return ms_element_at(lowerer, symbol, offset);
}

IrValue ms_load_through(Lowerer *lowerer, IrValue reference) {
    static const IrOperation loads[] = {
        [IR_LONG_REF] = IR_LONG_LOAD, [IR_REAL_REF] = IR_REAL_LOAD, [IR_STRING] = IR_MS_VIEW};
    return EMIT(lowerer, loads[reference.type], reference);
}

void ms_store_through(Lowerer *lowerer, IrValue reference, IrValue value) {
    if (reference.type == IR_STRING)
        ms_assign_text(lowerer, reference, value);
    else
        EMIT(lowerer, reference.type == IR_LONG_REF ? IR_LONG_STORE : IR_REAL_STORE, reference,
             value);
}

/* ---- Values ---- */

static bool is_plain_variable(const Location *location) {
    return ms_storage_type(location->symbol) == location->symbol->type;
}

IrValue ms_load(Lowerer *lowerer, const Location *location) {
    Symbol *symbol = location->symbol;
    symbol->is_read = true;
    if (ms_exists(symbol->folded))
        return symbol->folded;
    if (is_plain_variable(location))
        return ms_storage(lowerer, symbol);
    if (symbol->type != IR_TEXT && takes_one_step(location))
        return emit_access(lowerer, getters, location, IR_NO_VALUE);
    return ms_load_through(lowerer, ms_reference(lowerer, location));
}

void ms_store(Lowerer *lowerer, const Location *location, IrValue value) {
    if (is_plain_variable(location))
        ir_assign(&lowerer->builder, ms_storage(lowerer, location->symbol), value);
    else if (value.type != IR_TEXT && takes_one_step(location))
        emit_access(lowerer, setters, location, value);
    else
        ms_store_through(lowerer, ms_reference(lowerer, location), value);
}
