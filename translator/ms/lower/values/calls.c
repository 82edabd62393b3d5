/* Calls of SUBs and functions.
 *
 * The arguments are worked out from left to right, but a variable among them is only looked at when
 * the call is made. A local number has no address, so it travels in a cell and is copied back. */
#include "translator/ms/lower/values/values.h"

typedef struct Argument {
    Location variable; /* if its symbol is not NULL */
    IrValue value;
    bool is_lent; /* `value` is a cell that stands for the variable */
} Argument;

IrValue ms_next_depth(Lowerer *lowerer) {
    const IrValue depth = lowerer->body.routine->depth;
    return ms_exists(depth) ? EMIT(lowerer, IR_MS_DEEPER, depth) : ms_long(lowerer, 1);
}

IrValue ms_emit_call(Lowerer *lowerer, Routine *callee, IrValue *values) {
    lowerer->has_call[ms_here(lowerer)] = true;
    if (lowerer->surveying)
        VECTOR_PUSH(lowerer->body.routine->callees, (int32_t)(callee - lowerer->routines));
    if (callee->counts_depth)
        values[0] = ms_may_recur(lowerer, callee) ? ms_next_depth(lowerer) : ms_long(lowerer, 1);
    const IrValue result =
        ir_call(&lowerer->builder, callee->procedure, values + !callee->counts_depth);
    if (lowerer->has_handlers)
        EMIT(lowerer, IR_MS_RAISE_DEFERRED);
    return result;
}

static bool is_variable(Lowerer *lowerer, const MsExpression *expression) {
    return (expression->kind == MS_EXPRESSION_NAME || expression->kind == MS_EXPRESSION_APPLY) &&
           ms_called_function(lowerer, expression) == NULL;
}

static IrValue lower_array_argument(Lowerer *lowerer, const Symbol *parameter,
                                    const MsExpression *given) {
    if (given == NULL)
        return ms_new_cell(lowerer, IR_NO_VALUE);
    if (given->kind != MS_EXPRESSION_APPLY || given->operands.count > 0) {
        ms_fault(lowerer, given->span, MS_TYPE_MISMATCH,
                 "%s() needs a whole array, written with empty brackets", parameter->name);
        return ms_new_cell(lowerer, IR_NO_VALUE);
    }
    Symbol *array = ms_use_symbol(lowerer, &given->name, true);
    if (array->type != parameter->type)
        ms_fault(lowerer, given->span, MS_TYPE_MISMATCH,
                 "type mismatch: an element of %s() is %s, but one of %s() is %s", array->name,
                 ms_type_phrase(lowerer, array->type), parameter->name,
                 ms_type_phrase(lowerer, parameter->type));
    ms_note_binding(lowerer, parameter, array);
    return ms_storage(lowerer, array);
}

/* `given` is NULL if it was left out. With `held`, a later argument has a call. */
static Argument lower_argument(Lowerer *lowerer, const Routine *callee, const Symbol *parameter,
                               const MsExpression *given, bool held) {
    if (parameter->is_array)
        return (Argument){.value = lower_array_argument(lowerer, parameter, given)};
    IrValue value;
    if (given == NULL) {
        value = ms_zero(lowerer, parameter->type);
    } else if (callee->heading->kind == MS_STATEMENT_DEF || !is_variable(lowerer, given)) {
        value = ms_lower_as(lowerer, given, parameter->type);
    } else {
        const Location variable = ms_lower_location(lowerer, given, held);
        if (variable.symbol->type == parameter->type && !variable.symbol->is_constant) {
            ms_note_binding(lowerer, parameter, variable.symbol);
            return (Argument){.variable = variable};
        }
        value = ms_convert(lowerer, ms_plain(ms_load(lowerer, &variable)), parameter->type,
                           given->span);
    }
    if (ms_storage_type(parameter) != parameter->type)
        return (Argument){.value = ms_new_cell(lowerer, value)};
    return (Argument){.value = held ? ms_hold(lowerer, value) : value};
}

static void pass_variable(Lowerer *lowerer, const Symbol *parameter, Argument *arguments,
                          int32_t number) {
    Argument *argument = &arguments[number];
    const Symbol *symbol = argument->variable.symbol;
    if (ms_storage_type(parameter) == parameter->type) {
        argument->value = ms_load(lowerer, &argument->variable);
        return;
    }
    if (!symbol->is_local || ms_storage_type(symbol) != symbol->type) {
        argument->value = ms_reference(lowerer, &argument->variable);
        return;
    }
    for (int32_t i = 0; i < number; i++)
        if (arguments[i].is_lent && arguments[i].variable.symbol == symbol)
            argument->value = arguments[i].value;
    argument->is_lent = !ms_exists(argument->value);
    if (argument->is_lent)
        argument->value = ms_new_cell(lowerer, ms_load(lowerer, &argument->variable));
}

IrValue ms_lower_call(Lowerer *lowerer, Routine *callee, const MsExpressions *given) {
    Symbol *const *parameters = callee->parameters.items;
    const int32_t count = callee->parameters.count;
    if (given->count > count)
        ms_fault(lowerer, given->items[count]->span, MS_SYNTAX_ERROR,
                 "%s takes %d argument%s, not %d", callee->name, (int)count, count == 1 ? "" : "s",
                 (int)given->count);
    Argument *arguments = ALLOCATE(Argument, count + 1);
    IrValue *values = ALLOCATE(IrValue, count + 1);
    const int32_t last_call = ms_last_call(lowerer, given->items, given->count);
    for (int32_t i = 0; i < count; i++) {
        const bool is_given = i < given->count && given->items[i]->kind != MS_EXPRESSION_OMITTED;
        arguments[i] = lower_argument(lowerer, callee, parameters[i],
                                      is_given ? given->items[i] : NULL, i < last_call);
    }
    for (int32_t i = 0; i < count; i++) {
        if (arguments[i].variable.symbol != NULL)
            pass_variable(lowerer, parameters[i], arguments, i);
        values[i + 1] = arguments[i].value;
    }
    const IrValue result = ms_emit_call(lowerer, callee, values);
    for (int32_t i = 0; i < count; i++)
        if (arguments[i].is_lent)
            ms_store(lowerer, &arguments[i].variable, ms_load_through(lowerer, arguments[i].value));
    free(arguments);
    free(values);
    return result;
}
