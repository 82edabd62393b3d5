/* Variables: the row of numbers and the row of strings, and the few that the machine itself needs.
 */
#include "translator/nmh/lower/lowering.h"

#include <inttypes.h>
#include <stdio.h>

/* ---- Declarations ---- */

static IrValue external(Lowering *lowering, const char *name, IrType type, const char *symbol,
                        IrAddress address) {
    return ir_add_variable(lowering->builder.program, (IrVariable){.name = name,
                                                                   .type = type,
                                                                   .storage = IR_EXTERNAL,
                                                                   .symbol = symbol,
                                                                   .address = address,
                                                                   .unshared = true});
}

void declare_machine(Lowering *lowering) {
    lowering->extra = external(lowering, "extra", IR_SHORT, "rt_row_extra",
                               (IrAddress){.as_short = &rt_row_extra});
    lowering->depth =
        external(lowering, "depth", IR_SHORT, "nmh_depth", (IrAddress){.as_short = &nmh_depth});
    lowering->position =
        external(lowering, "position", IR_LONG, NULL, (IrAddress){.as_long = &nmh_position});
    lowering->argument =
        external(lowering, "argument", IR_SHORT, NULL, (IrAddress){.as_short = &nmh_argument});
}

IrValue cell_variable(Lowering *lowering, int32_t cell) {
    char name[NMH_NAME_SIZE];
    if (lowering->cells[cell].kind == IR_NOTHING)
        lowering->cells[cell] = ir_add_variable(lowering->builder.program,
                                                (IrVariable){.name = nmh_cell_name(cell, name),
                                                             .type = IR_SHORT,
                                                             .storage = IR_CELL,
                                                             .cell = cell});
    return lowering->cells[cell];
}

IrValue local_variable(Lowering *lowering, IrValue *local, const char *name, int32_t number) {
    if (local->kind == IR_NOTHING) {
        char numbered[32];
        snprintf(numbered, sizeof numbered, "%s%.0" PRId32, name, number);
        *local = ir_add_local(&lowering->builder, numbered, IR_SHORT);
    }
    return *local;
}

/* A debugger gets an array by its own name, and a string as A_s. */
static void name_for_debugger(Lowering *lowering) {
    IrProgram *program = lowering->builder.program;
    for (int32_t cell = 0; cell < RT_ROW_NAMED; cell++) {
        if (lowering->cells[cell].kind == IR_NOTHING)
            continue;
        const IrVariable *variable = &program->variables.items[lowering->cells[cell].index];
        if (variable->in_array || cell == RT_ROW_NAMED - 1)
            VECTOR_PUSH(program->aliases,
                        (IrAlias){"int16_t", variable->name,
                                  arena_format(&program->arena, "rt_row[%" PRId32 "]", cell)});
    }
    for (int32_t i = 0; i < NMH_STRING_COUNT; i++) {
        const char letter = nmh_string_letter(i);
        if (lowering->strings_used[i])
            VECTOR_PUSH(
                program->aliases,
                (IrAlias){"NmhString",
                          arena_format(&program->arena, "%s%c_s", letter < 'A' ? "v" : "", letter),
                          arena_format(&program->arena, "nmh_strings[%" PRId32 "]", i)});
    }
}

/* An array is taken to have at least the rest of its letter. */
void describe_variables(Lowering *lowering, bool for_debugger) {
    enum { CELLS_PER_LETTER = 10 };
    int32_t array_end = 0;
    for (int32_t cell = 0; cell < RT_ROW_NAMED; cell++) {
        const ArrayUse *use = &lowering->arrays[cell];
        const int32_t rest_of_letter = CELLS_PER_LETTER - cell % CELLS_PER_LETTER;
        const int32_t end = cell + (use->length > rest_of_letter ? use->length : rest_of_letter);
        if (use->subscripted && end > array_end)
            array_end = end;
        if (lowering->cells[cell].kind != IR_NOTHING)
            lowering->builder.program->variables.items[lowering->cells[cell].index].in_array =
                cell < array_end;
    }
    if (for_debugger)
        name_for_debugger(lowering);
}

/* ---- Access ---- */

static void note_length(Lowering *lowering, int32_t base, int32_t length) {
    if (length > lowering->arrays[base].length)
        lowering->arrays[base].length = length;
}

IrValue lower_string_number(Lowering *lowering, const NmhExpression *variable) {
    int32_t number = 0;
    const bool plain = plain_cell(variable, &number);
    lowering->strings_used[plain ? number : variable->value] = true;
    if (plain)
        return ir_short(number);
    const IrValue index = lower_expression(lowering, variable->operands);
    return EMIT(IR_NMH_STRING_SUBSCRIPT, ir_short(variable->value), index);
}

Target lower_target(Lowering *lowering, const NmhExpression *variable, bool check_now) {
    if (variable->type == NMH_TYPE_STRING)
        return (Target){.index = lower_string_number(lowering, variable)};
    int32_t cell = 0;
    if (plain_cell(variable, &cell)) {
        note_length(lowering, variable->value, cell - variable->value + 1);
        return (Target){.variable = cell_variable(lowering, cell)};
    }
    cell_variable(lowering, variable->value); /* so that the base has its name */
    lowering->arrays[variable->value].subscripted = true;
    const Target target = {.base = ir_short(variable->value),
                           .index = lower_expression(lowering, variable->operands),
                           .checked = check_now};
    if (check_now)
        EMIT(IR_ROW_CHECK, target.base, target.index, lowering->extra);
    return target;
}

void assign_target(Lowering *lowering, Target target, IrValue value) {
    if (target.variable.kind != IR_NOTHING)
        ir_assign(&lowering->builder, target.variable, value);
    else if (target.base.kind == IR_NOTHING)
        EMIT(IR_NMH_ASSIGN, target.index, value);
    else if (target.checked)
        EMIT(IR_ROW_SET, target.base, target.index, value);
    else
        EMIT(IR_ROW_STORE, target.base, target.index, value, lowering->extra);
}

IrValue lower_variable(Lowering *lowering, const NmhExpression *variable) {
    const Target target = lower_target(lowering, variable, false);
    if (target.variable.kind != IR_NOTHING)
        return target.variable;
    if (target.base.kind == IR_NOTHING)
        return EMIT(IR_NMH_STRING, target.index);
    return EMIT(IR_ROW_LOAD, target.base, target.index, lowering->extra);
}

void lower_dimension(Lowering *lowering, const NmhExpression *array) {
    const IrValue base = ir_short(array->value);
    const IrValue count = lower_expression(lowering, array->operands);
    if (count.kind == IR_CONSTANT)
        note_length(lowering, array->value, count.index);
    EMIT(IR_NMH_CHECK_DIM, base, count, lowering->extra);
    ir_assign(&lowering->builder, lowering->extra,
              EMIT(IR_ROW_EXTEND, base, count, lowering->extra));
}
