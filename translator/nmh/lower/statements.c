/* The statements, other than those that work on the stack. */
#include "translator/nmh/lower/lowering.h"

#include <string.h>

/* ---- Assignment ---- */

/* Is it LET A$ = A$+string? */
static bool appends(const NmhExpression *variable, const NmhExpression *value) {
    int32_t target = 0;
    int32_t source = 0;
    return value->kind == NMH_EXPRESSION_JOIN && value->operands->kind == NMH_EXPRESSION_VARIABLE &&
           plain_cell(variable, &target) && plain_cell(value->operands, &source) &&
           target == source;
}

static void lower_let(Lowering *lowering, const NmhExpression *variable) {
    const NmhExpression *value = variable->next;
    const Target target = lower_target(lowering, variable, may_fail(value));
    if (!appends(variable, value)) {
        assign_target(lowering, target, lower_expression(lowering, value));
        return;
    }
    const NmhExpression *tail = value->operands->next;
    const bool is_code = tail->kind == NMH_EXPRESSION_CHR;
    const IrValue appended = lower_expression(lowering, is_code ? tail->operands : tail);
    EMIT(is_code ? IR_NMH_APPEND_CODE : IR_NMH_APPEND, target.index, appended);
}

/* READ and INPUT. */
static void lower_reading(Lowering *lowering, IrOperation for_number, IrOperation for_string) {
    NMH_EACH_OPERAND (variable, lowering->step->tree) {
        const Target target = lower_target(lowering, variable, true);
        assign_target(lowering, target,
                      EMIT(variable->type == NMH_TYPE_NUMBER ? for_number : for_string));
    }
}

/* ---- Output ---- */

static void lower_print(Lowering *lowering, const NmhStatement *print) {
    NMH_EACH_OPERAND (item, print) {
        if (item->kind == NMH_EXPRESSION_TAB) {
            EMIT(IR_NMH_PRINT_TAB);
        } else {
            const IrValue value = lower_expression(lowering, item);
            EMIT(item->type == NMH_TYPE_NUMBER ? IR_NMH_PRINT_NUMBER : IR_NMH_PRINT_TEXT, value);
        }
    }
    if (print->ends_line)
        EMIT(IR_NMH_PRINT_NEWLINE);
}

static void lower_list(Lowering *lowering, const NmhExpression *range) {
    if (range == NULL) {
        EMIT(IR_NMH_LIST, ir_short(0), ir_short(NMH_LAST_LINE_NUMBER));
        return;
    }
    const IrValue first = lower_expression(lowering, range);
    const IrValue last = range->next != NULL ? lower_expression(lowering, range->next) : first;
    EMIT(IR_NMH_LIST, first, last);
}

/* A statement that is one operation on its operands. */
static void lower_simple(Lowering *lowering, IrOperation operation) {
    IrOperands operands = {{{0}}};
    IrValue *next = operands.values;
    NMH_EACH_OPERAND (operand, lowering->step->tree)
        *next++ = lower_expression(lowering, operand);
    ir_emit(&lowering->builder, operation, operands);
}

/* ---- Control ---- */

static void lower_if(Lowering *lowering) {
    const IrLabel next_line = label_for(lowering, lowering->step->target, lowering->node->shape);
    NMH_EACH_OPERAND (condition, lowering->step->tree)
        lower_condition(lowering, condition, false, next_line);
}

static void lower_goto(Lowering *lowering) {
    if (lowering->step->target >= 0) {
        go_to(lowering, lowering->step->target, lowering->node->shape);
        return;
    }
    const IrValue line = lower_expression(lowering, lowering->step->tree->operands);
    if (lowering->step->target == COMPUTED_TARGET)
        build_frames(lowering, lowering->node->shape);
    jump_to_line(lowering, line);
}

/* Under a session, notes where to go on: at the current statement, or `ahead` of it. */
static void note_position(Lowering *lowering, int32_t ahead) {
    if (lowering->mode != MODE_WHOLE)
        ir_assign(&lowering->builder, lowering->position,
                  long_constant(lowering, position_of(lowering, lowering->node->step + ahead)));
}

static void finish(Lowering *lowering, NmhRequest how) {
    if (lowering->mode != MODE_WHOLE) {
        request(lowering, how);
        return;
    }
    EMIT(IR_NMH_CLOSE_UNITS);
    ir_exit(&lowering->builder, ir_short(RT_STATUS_OK));
}

static void lower_end(Lowering *lowering) {
    require_no_frames(lowering);
    finish(lowering, NMH_REQUEST_END);
}

static void raise_error(Lowering *lowering, NmhError error, const char *explanation) {
    const RtText text = rt_text(explanation, (int32_t)strlen(explanation));
    EMIT(IR_NMH_RAISE, ir_short(error), ir_text(lowering->builder.program, text));
}

static void lower_run(Lowering *lowering) {
    EMIT(IR_NMH_CLEAR);
    if (lowering->mode == MODE_DIRECT)
        request(lowering, NMH_REQUEST_RUN);
    else
        go_to(lowering, 0, EMPTY_SHAPE);
}

static void lower_load(Lowering *lowering, const NmhExpression *unit) {
    ir_assign(&lowering->builder, lowering->argument, lower_expression(lowering, unit));
    note_position(lowering, 1);
    request(lowering, NMH_REQUEST_LOAD);
}

/* ---- Statements ---- */

/* Returns whether control goes on with the next statement, in the same shape. */
static bool lower_statement(Lowering *lowering, const NmhStatement *statement) {
    switch ((NmhStatementKind)statement->kind) {
    case NMH_STATEMENT_DATA:
    case NMH_STATEMENT_REM:
        return true;
    case NMH_STATEMENT_LET:
        lower_let(lowering, statement->operands);
        return true;
    case NMH_STATEMENT_DIM:
        NMH_EACH_OPERAND (array, statement)
            lower_dimension(lowering, array);
        return true;
    case NMH_STATEMENT_READ:
        lower_reading(lowering, IR_NMH_READ_NUMBER, IR_NMH_READ_TEXT);
        return true;
    case NMH_STATEMENT_RESTOR:
        lower_simple(lowering, IR_NMH_RESTORE);
        return true;
    case NMH_STATEMENT_POKE:
        lower_simple(lowering, IR_NMH_POKE);
        return true;
    case NMH_STATEMENT_INPUT:
        note_position(lowering, 0);
        lower_reading(lowering, IR_NMH_INPUT_NUMBER, IR_NMH_INPUT_TEXT);
        return true;
    case NMH_STATEMENT_INPUT_UNIT:
        lower_simple(lowering, IR_NMH_SELECT_INPUT);
        return true;
    case NMH_STATEMENT_PRINT:
        lower_print(lowering, statement);
        return true;
    case NMH_STATEMENT_PRINT_UNIT:
        lower_simple(lowering, IR_NMH_SELECT_OUTPUT);
        return true;
    case NMH_STATEMENT_LIST:
        lower_list(lowering, statement->operands);
        return true;
    case NMH_STATEMENT_SAVE:
        lower_simple(lowering, IR_NMH_SAVE);
        return true;
    case NMH_STATEMENT_TRON:
    case NMH_STATEMENT_TROFF:
        EMIT(IR_NMH_SET_TRACING, ir_short(statement->kind == NMH_STATEMENT_TRON));
        return true;
    case NMH_STATEMENT_IF:
        lower_if(lowering);
        return true;
    case NMH_STATEMENT_GOTO:
        lower_goto(lowering);
        break;
    case NMH_STATEMENT_GOSUB:
        lower_gosub(lowering);
        break;
    case NMH_STATEMENT_RETURN:
        lower_return(lowering);
        break;
    case NMH_STATEMENT_FOR:
        lower_for(lowering);
        break;
    case NMH_STATEMENT_NEXT:
        lower_next(lowering);
        break;
    case NMH_STATEMENT_CLEAR:
        EMIT(IR_NMH_CLEAR);
        go_on(lowering, EMPTY_SHAPE);
        break;
    case NMH_STATEMENT_RUN:
        lower_run(lowering);
        break;
    case NMH_STATEMENT_LOAD:
        lower_load(lowering, statement->operands);
        break;
    case NMH_STATEMENT_END:
        lower_end(lowering);
        break;
    case NMH_STATEMENT_NEW:
        EMIT(IR_NMH_CLEAR);
        note_position(lowering, 1);
        finish(lowering, NMH_REQUEST_NEW);
        break;
    case NMH_STATEMENT_SYSTEM:
        finish(lowering, NMH_REQUEST_SYSTEM);
        break;
    case NMH_STATEMENT_STOP:
        note_position(lowering, 1);
        raise_error(lowering, NMH_STP, "the program has reached a STOP");
        break;
    case NMH_STATEMENT_CALL:
        lower_simple(lowering, IR_NMH_CALL);
        break;
    case NMH_STATEMENT_FAULTY:
        raise_error(lowering, lowering->step->line->fault.error, lowering->step->line->fault.cause);
        break;
    }
    return false;
}

void lower_step(Lowering *lowering) {
    const Step *step = lowering->step;
    lowering->scratch_count = 0;
    if (step->line == NULL) {
        lower_end(lowering);
        return;
    }
    if (lowering->traces && step->place == 0)
        EMIT(IR_NMH_TRACE);
    if (step->tree == NULL || lower_statement(lowering, step->tree))
        go_on(lowering, lowering->node->shape);
}
