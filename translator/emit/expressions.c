/* From three-address code back to C expressions.
 *
 * A temporary that is used once is not assigned; its expression is deferred, and written inside the
 * one that uses it. C does not fix the order of operands, so an expression holds at most one chain
 * of operations that can fail, and anything that writes is a statement of its own. */
#include "translator/emit/emitter.h"

#include "translator/ir/build.h"

#include <inttypes.h>
#include <string.h>

static const char *keep(Function *function, Buffer *buffer) {
    const char *text = arena_text(&function->arena, buffer_text(buffer)).bytes;
    buffer_free(buffer);
    return text;
}

/* ---- Values ---- */

const char *runtime_home(Function *function, int32_t variable) {
    const IrVariable *described = &function->emitter->program->variables.items[variable];
    if (described->storage == IR_EXTERNAL)
        return described->symbol;
    return arena_format(&function->arena, "rt_row[%s]",
                        function->emitter->cell_names[described->cell]);
}

static const char *constant_text(Function *function, IrValue value) {
    const IrProgram *program = function->emitter->program;
    Buffer text = {0};
    if (value.type == IR_TEXT) {
        buffer_add_string(&text, "RT_TEXT(");
        emit_string_literal(program->constants.items[value.index].text, &text);
        buffer_add_byte(&text, ')');
    } else if (value.type == IR_REAL) {
        emit_real(program->constants.items[value.index].real, &text);
    } else {
        emit_integer(ir_integer_of(program, value), &text);
    }
    return keep(function, &text);
}

static const char *variable_text(Function *function, int32_t variable) {
    if (function->emitter->homes[variable] == HOME_RUNTIME && !function->usage[variable].held)
        return runtime_home(function, variable);
    return function->emitter->variable_names[variable];
}

Expression value_of(Function *function, IrValue value) {
    if (value.kind == IR_CONSTANT)
        return (Expression){.text = constant_text(function, value), .is_name = true};
    if (value.kind == IR_VARIABLE)
        return (Expression){.text = variable_text(function, value.index), .is_name = true};
    VECTOR_EACH (Deferred, deferred, function->deferred) {
        if (deferred->temporary.index != value.index)
            continue;
        const Expression expression = deferred->expression;
        memmove(deferred, deferred + 1,
                (size_t)(&VECTOR_LAST(function->deferred) - deferred) * sizeof *deferred);
        function->deferred.count--;
        return expression;
    }
    return (Expression){.text = function->body->temporary_names[value.index], .is_name = true};
}

const char *new_temporary(Function *function, IrType type) {
    const char *name = arena_format(&function->arena, "t%" PRId32, ++function->temporary_count);
    const bool trapped = function->body->procedure->trap != IR_NO_LABEL;
    buffer_format(&function->declarations, " %s%s%s;", c_type(type), trapped ? "volatile " : "",
                  name);
    return name;
}

const char *name_of(Function *function, IrValue value) {
    const Expression expression = value_of(function, value);
    if (expression.is_name)
        return expression.text;
    const char *name = new_temporary(function, value.type);
    statement(function, "%s = %s;", name, expression.text);
    return name;
}

/* ---- Deferring ---- */

void settle(Function *function) {
    const int32_t count = function->deferred.count;
    function->deferred.count = 0;
    for (int32_t i = 0; i < count; i++) {
        const Deferred deferred = function->deferred.items[i];
        const char *name = new_temporary(function, deferred.temporary.type);
        function->body->temporary_names[deferred.temporary.index] = name;
        statement(function, "%s = %s;", name, deferred.expression.text);
    }
}

/* What can fail is deferred only into the very next instruction. Whatever comes later may rely on
 * its not having failed. */
void keep_order(Function *function, const IrInstruction *instruction) {
    if (function->deferred.count == 0 || !VECTOR_LAST(function->deferred).expression.can_fail)
        return;
    for (int32_t i = 0; i < IR_MAX_OPERANDS; i++)
        if (ir_same(instruction->operands[i], VECTOR_LAST(function->deferred).temporary))
            return;
    settle(function);
}

void deliver(Function *function, const IrInstruction *instruction, Expression expression) {
    enum { LONGEST_DEFERRED = 160 }; /* in bytes; it bounds the nesting, too */
    const IrValue result = instruction->result;
    const IrEffect effect = ir_signature(instruction)->effect;
    if (result.kind == IR_NOTHING) {
        statement(function, "%s;", expression.text);
    } else if (result.kind == IR_VARIABLE) {
        const char *variable = variable_text(function, result.index);
        if (strcmp(variable, expression.text) != 0)
            statement(function, "%s = %s;", variable, expression.text);
        else /* C compilers warn of that assignment, and of a variable that is never used */
            statement(function, "(void)%s;", variable);
    } else if (function->body->temporary_uses[result.index] == 0) {
        statement(function, "(void)(%s);", expression.text);
    } else {
        const bool writes = effect != IR_PURE && effect != IR_READS && effect != IR_CHECKS;
        expression.is_name = false; /* a copy of a variable must not follow it */
        VECTOR_PUSH(function->deferred, (Deferred){result, expression});
        if (writes || function->body->temporary_uses[result.index] > 1 ||
            strlen(expression.text) > LONGEST_DEFERRED)
            settle(function);
    }
}

/* ---- Operations ---- */

/* The operator for an operation that is no more than that, or NULL. */
static const char *operator_of(IrOperation operation) {
    static const char *const operators[IR_OPERATION_COUNT] = {
        [IR_ADD_EXACT] = "+",        [IR_SUBTRACT_EXACT] = "-",    [IR_MULTIPLY_EXACT] = "*",
        [IR_REAL_ADD] = "+",         [IR_REAL_SUBTRACT] = "-",     [IR_REAL_MULTIPLY] = "*",
        [IR_REAL_DIVIDE] = "/",      [IR_IF_EQUAL] = "==",         [IR_IF_UNEQUAL] = "!=",
        [IR_IF_LESS] = "<",          [IR_IF_AT_LEAST] = ">=",      [IR_IF_GREATER] = ">",
        [IR_IF_AT_MOST] = "<=",      [IR_IF_LONG_EQUAL] = "==",    [IR_IF_LONG_UNEQUAL] = "!=",
        [IR_IF_LONG_LESS] = "<",     [IR_IF_LONG_AT_LEAST] = ">=", [IR_IF_LONG_GREATER] = ">",
        [IR_IF_LONG_AT_MOST] = "<=", [IR_IF_REAL_EQUAL] = "==",    [IR_IF_REAL_UNEQUAL] = "!=",
        [IR_IF_REAL_LESS] = "<",     [IR_IF_REAL_AT_LEAST] = ">=", [IR_IF_REAL_GREATER] = ">",
        [IR_IF_REAL_AT_MOST] = "<="};
    return operators[operation];
}

/* C compilers warn of a comparison whose outcome they can see, but not if a function makes it. */
static bool might_draw_a_warning(const IrInstruction *test, const Expression *operands) {
    for (int32_t i = 0; i < 2; i++)
        if (test->operands[i].kind == IR_CONSTANT && test->operands[i].type == IR_SHORT &&
            (test->operands[i].index == INT16_MAX || test->operands[i].index == INT16_MIN))
            return true;
    return (operands[0].is_infix && operands[1].is_infix) ||
           strcmp(operands[0].text, operands[1].text) == 0;
}

static const char *enclosed(Function *function, Expression expression) {
    if (!expression.is_infix)
        return expression.text;
    return arena_format(&function->arena, "(%s)", expression.text);
}

static bool is_row_operation(IrOperation operation) {
    return operation >= IR_ROW_LOAD && operation <= IR_ROW_EXTEND;
}

static Expression operand_of(Function *function, const IrInstruction *instruction, int32_t number) {
    const IrValue operand = instruction->operands[number];
    if (number == 0 && is_row_operation(instruction->operation) &&
        function->emitter->cell_names[operand.index] != NULL)
        return (Expression){.text = function->emitter->cell_names[operand.index], .is_name = true};
    return value_of(function, operand);
}

/* An access to the row that may meet a held cell. Its macro repeats the operands. */
static Expression access_row(Function *function, const IrInstruction *access, Window window) {
    const bool stores = ir_writes_row(access);
    const int32_t last = stores ? 3 : 2;
    Buffer text = {0};
    buffer_format(&text, "%s(%s", stores ? "RT_ROW_STORE" : "RT_ROW_LOAD",
                  operand_of(function, access, 0).text);
    for (int32_t i = 0; i < last; i++) /* an operand that can fail comes last of those deferred */
        if (access->operands[i].kind == IR_TEMPORARY)
            settle(function);
    for (int32_t i = 1; i < last; i++)
        buffer_format(&text, ", %s", name_of(function, access->operands[i]));
    /* Where the cell is known to be in the row, any count of extra cells will do. */
    const IrValue extra =
        access->operands[last].kind != IR_NOTHING ? access->operands[last] : ir_short(INT16_MAX);
    const char *extra_name = name_of(function, extra);
    buffer_format(&text, ", %s, %" PRId32 ", %" PRId32 ", ", extra_name, access->site, window.low);
    if (!window.open)
        buffer_format(&text, "%" PRId32, window.high);
    else if (extra.kind == IR_CONSTANT)
        buffer_format(&text, "%" PRId32, window.high + extra.index);
    else
        buffer_format(&text, "(int32_t)%s + %" PRId32, extra_name, window.high);
    buffer_add_string(&text, stores ? ", SAVE(), RELOAD())" : ", SAVE())");
    function->saves = true;
    function->reloads |= stores;
    return (Expression){.text = keep(function, &text), .can_fail = true};
}

Expression apply(Function *function, const IrInstruction *instruction) {
    Window window;
    if ((ir_reads_row(instruction) || ir_writes_row(instruction)) &&
        find_window(function, instruction, &window))
        return access_row(function, instruction, window);

    const IrSignature *signature = ir_signature(instruction);
    Expression operands[IR_MAX_OPERANDS] = {{.text = ""}, {.text = ""}};
    bool can_fail = signature->effect >= IR_CHECKS;
    for (int32_t i = 0; i < signature->operand_count; i++) {
        operands[i] = operand_of(function, instruction, i);
        can_fail |= operands[i].can_fail;
    }

    Buffer text = {0};
    const char *symbol = operator_of(instruction->operation);
    const bool is_infix =
        symbol != NULL && !(signature->branches && might_draw_a_warning(instruction, operands));
    if (is_infix && signature->branches) {
        buffer_format(&text, "%s %s %s", operands[0].text, symbol, operands[1].text);
    } else if (is_infix) {
        buffer_format(&text, "%s %s %s", enclosed(function, operands[0]), symbol,
                      enclosed(function, operands[1]));
    } else {
        buffer_format(&text, "%s(", signature->function);
        for (int32_t i = 0; i < signature->operand_count; i++)
            buffer_format(&text, "%s%s", i > 0 ? ", " : "", operands[i].text);
        if (signature->effect >= IR_CHECKS)
            buffer_format(&text, "%s%" PRId32, signature->operand_count > 0 ? ", " : "",
                          instruction->site);
        buffer_add_byte(&text, ')');
    }
    return (Expression){.text = keep(function, &text), .is_infix = is_infix, .can_fail = can_fail};
}
