/* Making and assigning texts, with as little copying as can be. */
#include "translator/ms/lower/values/values.h"

#include "translator/support/buffer.h"

/* Each routine has its own, so that a function can return a view of one. */
static IrValue new_scratch(Lowerer *lowerer) {
    Body *body = &lowerer->body;
    if (lowerer->context.is_trial)
        return (IrValue){IR_VARIABLE, IR_STRING, 0};
    if (lowerer->context.scratch_count == body->scratch.count) {
        const IrVariable scratch = {.name = "scratch", .type = IR_STRING, .storage = IR_GLOBAL};
        VECTOR_PUSH(body->scratch, ir_add_variable(lowerer->builder.program, scratch));
    }
    return body->scratch.items[lowerer->context.scratch_count++];
}

Value ms_new_text(Lowerer *lowerer, IrOperation operation, IrOperands operands) {
    if (!ms_exists(operands.values[0]))
        operands.values[0] = new_scratch(lowerer);
    return (Value){.ir = ir_emit(&lowerer->builder, operation, operands),
                   .scratch = operands.values[0]};
}

static IrValue join_constants(const Lowerer *lowerer, IrValue left, IrValue right) {
    enum { LONGEST_ALLOWED = 255 }; /* in either dialect */
    Buffer both = {0};
    buffer_add(&both, ms_constant(lowerer, left).text);
    buffer_add(&both, ms_constant(lowerer, right).text);
    const IrValue joined = both.length <= LONGEST_ALLOWED
                               ? ir_text(lowerer->builder.program, buffer_text(&both))
                               : IR_NO_VALUE;
    buffer_free(&both);
    return joined;
}

Value ms_join_texts(Lowerer *lowerer, Value left, IrValue right) {
    if (left.ir.kind == IR_CONSTANT && right.kind == IR_CONSTANT) {
        const IrValue joined = join_constants(lowerer, left.ir, right);
        if (ms_exists(joined))
            return ms_plain(joined);
    }
    return ms_new_text(lowerer, IR_MS_JOIN, (IrOperands){{left.scratch, left.ir, right}});
}

void ms_assign_text(Lowerer *lowerer, IrValue string, IrValue text) {
    const IrCode *code = ms_code(lowerer);
    IrInstruction *last = code->count > 0 ? &VECTOR_LAST(*code) : NULL;
    /* A text that has just been made can be made in the variable instead. */
    if (last != NULL && ir_same(last->result, text) && ir_signature(last)->effect == IR_FAILS &&
        last->operands[0].type == IR_STRING)
        last->operands[0] = string;
    else
        EMIT(lowerer, IR_MS_ASSIGN, string, text);
}

/* ---- a$ = a$ + ... ---- */

static bool is_sum(const MsExpression *expression) {
    return expression->kind == MS_EXPRESSION_BINARY && expression->operation == MS_OPERATOR_ADD;
}

/* All the terms of a sum but the first. */
static Value lower_later_terms(Lowerer *lowerer, const MsExpression *sum) {
    const MsExpression *earlier = sum->operands.items[0];
    const MsExpression *term = sum->operands.items[1];
    if (!is_sum(earlier)) {
        const Value value = ms_lower_value(lowerer, term, IR_TEXT);
        return value.ir.type == IR_TEXT ? value
                                        : ms_plain(ms_convert(lowerer, value, IR_TEXT, term->span));
    }
    const Value front = lower_later_terms(lowerer, earlier);
    return ms_join_texts(lowerer, front, ms_lower_as(lowerer, term, IR_TEXT));
}

static void append(Lowerer *lowerer, IrValue string, IrValue added) {
    const IrInstruction *character = ms_just_made(lowerer, added, IR_MS_CHR);
    if (character == NULL) {
        EMIT(lowerer, IR_MS_APPEND, string, added);
    } else {
        const IrValue code = character->operands[0];
        ms_code(lowerer)->count--;
        EMIT(lowerer, IR_MS_APPEND_CODE, string, code);
    }
}

/* A parameter may be another name for any string. */
static bool may_read(Lowerer *lowerer, const MsExpression *expression, const Symbol *variable) {
    if (expression->kind == MS_EXPRESSION_NAME || expression->kind == MS_EXPRESSION_APPLY) {
        const Symbol *symbol =
            ms_find_symbol(lowerer, &expression->name, expression->kind == MS_EXPRESSION_APPLY);
        if (symbol == variable || (symbol != NULL && symbol->type == IR_TEXT &&
                                   (symbol->is_parameter || variable->is_parameter)))
            return true;
    }
    VECTOR_EACH (MsExpression *const, operand, expression->operands)
        if (may_read(lowerer, *operand, variable))
            return true;
    return false;
}

/* The terms go one by one, unless a later one or a survived error could show that. */
static void append_terms(Lowerer *lowerer, Symbol *variable, const MsExpression *sum) {
    const MsExpression *earlier = sum->operands.items[0];
    const MsExpression *term = sum->operands.items[1];
    const IrValue string = ms_storage(lowerer, variable);
    if (is_sum(earlier) && !ms_may_survive(lowerer, lowerer->context.node) &&
        !may_read(lowerer, term, variable)) {
        append_terms(lowerer, variable, earlier);
        append(lowerer, string, ms_lower_as(lowerer, term, IR_TEXT));
    } else {
        append(lowerer, string, lower_later_terms(lowerer, sum).ir);
    }
}

bool ms_lower_append(Lowerer *lowerer, Symbol *variable, const MsExpression *value) {
    const MsExpression *first = value;
    while (is_sum(first))
        first = first->operands.items[0];
    if (first == value || first->kind != MS_EXPRESSION_NAME || variable->type != IR_TEXT ||
        ms_find_symbol(lowerer, &first->name, false) != variable || ms_has_call(lowerer, value))
        return false;
    append_terms(lowerer, variable, value);
    return true;
}
