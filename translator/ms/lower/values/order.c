/* Keeping the order from left to right. An instruction reads a variable when it runs, and a text is
 * only a view. So a value that must wait for a call is copied first, and no other is. */
#include "translator/ms/lower/values/values.h"

#include "translator/ms/syntax/words.h"

bool ms_has_call(Lowerer *lowerer, const MsExpression *expression) {
    return ms_is_function(expression, MS_FUNCTION_EVAL) ||
           ms_called_function(lowerer, expression) != NULL ||
           ms_last_call(lowerer, expression->operands.items, expression->operands.count) >= 0;
}

int32_t ms_last_call(Lowerer *lowerer, MsExpression *const *expressions, int32_t count) {
    while (count > 0 && !ms_has_call(lowerer, expressions[count - 1]))
        count--;
    return count - 1;
}

/* A statement gives up the cells of those before it. No jump or error can then leak any. */
static void release_old_cells(Lowerer *lowerer) {
    Body *body = &lowerer->body;
    if (lowerer->context.released_cells || lowerer->context.is_trial)
        return;
    lowerer->context.released_cells = true;
    if (!ms_exists(body->cell_floor))
        body->cell_floor = ir_add_local(&lowerer->builder, "cell_floor", IR_LONG);
    EMIT(lowerer, IR_MS_RELEASE_CELLS, body->cell_floor);
}

IrValue ms_new_cell(Lowerer *lowerer, IrValue value) {
    static const IrOperation makers[] = {[IR_VOID] = IR_MS_ARRAY_CELL,
                                         [IR_LONG] = IR_MS_LONG_CELL,
                                         [IR_REAL] = IR_MS_REAL_CELL,
                                         [IR_TEXT] = IR_MS_STRING_CELL};
    release_old_cells(lowerer);
    return EMIT(lowerer, makers[value.type], value);
}

IrValue ms_hold(Lowerer *lowerer, IrValue value) {
    if (value.type != IR_TEXT || value.kind == IR_CONSTANT)
        return ir_snapshot(&lowerer->builder, value);
    return EMIT(lowerer, IR_MS_VIEW, ms_new_cell(lowerer, value));
}

Value ms_hold_value(Lowerer *lowerer, Value value) {
    return (Value){
        .ir = ms_hold(lowerer, value.ir), .is_whole = value.is_whole, .whole = value.whole};
}

void ms_lower_list(Lowerer *lowerer, const MsExpressions *expressions, const IrType *types,
                   IrValue *values) {
    const int32_t last_call = ms_last_call(lowerer, expressions->items, expressions->count);
    for (int32_t i = 0; i < expressions->count; i++) {
        values[i] = ms_lower_as(lowerer, expressions->items[i], types[i]);
        if (i < last_call)
            values[i] = ms_hold(lowerer, values[i]);
    }
}

/* This is how an EVAL on the left of an operator learns what it must give. */
static bool looks_like_text(Lowerer *lowerer, const MsExpression *expression) {
    expression = ms_ungroup(expression);
    if (expression->kind == MS_EXPRESSION_FUNCTION)
        return strchr(ms_function_spelling(expression->function), '$') != NULL;
    if (expression->kind == MS_EXPRESSION_BINARY)
        return expression->operation == MS_OPERATOR_ADD &&
               (looks_like_text(lowerer, expression->operands.items[1]) ||
                looks_like_text(lowerer, expression->operands.items[0]));
    if (expression->kind != MS_EXPRESSION_NAME && expression->kind != MS_EXPRESSION_APPLY)
        return expression->kind == MS_EXPRESSION_STRING;
    const Routine *function = ms_called_function(lowerer, expression);
    if (function != NULL)
        return function->type == IR_TEXT;
    const Symbol *symbol =
        ms_find_symbol(lowerer, &expression->name, expression->kind == MS_EXPRESSION_APPLY);
    return symbol != NULL ? symbol->type == IR_TEXT : expression->name.suffix == '$';
}

void ms_lower_operands(Lowerer *lowerer, const MsExpression *expression, IrType wanted, Value *left,
                       Value *right) {
    const MsExpression *second = expression->operands.items[1];
    if (wanted == IR_ANY && looks_like_text(lowerer, second))
        wanted = IR_TEXT;
    *left = ms_lower_value(lowerer, expression->operands.items[0], wanted);
    if (ms_has_call(lowerer, second))
        *left = ms_hold_value(lowerer, *left);
    *right = ms_lower_value(lowerer, second, left->ir.type == IR_TEXT ? IR_TEXT : wanted);
}
