/* Writing IR. Nothing here checks what it is given; verify.c does that afterwards. */
#include "translator/ir/build.h"

#include <string.h>

static IrValue make_value(IrValueKind kind, IrType type, int32_t index) {
    return (IrValue){kind, type, index};
}

static const char *copy_name(IrProgram *program, const char *name) {
    if (name == NULL)
        return NULL;
    return arena_text(&program->arena, rt_text(name, (int32_t)strlen(name))).bytes;
}

static IrProcedure *procedure_of(const IrBuilder *builder) {
    return &builder->program->procedures.items[builder->procedure];
}

/* ---- Declarations ---- */

int32_t ir_add_procedure(IrProgram *program, const char *name, IrType result) {
    VECTOR_PUSH(program->procedures,
                (IrProcedure){.name = copy_name(program, name), .result = result});
    return program->procedures.count - 1;
}

IrValue ir_add_variable(IrProgram *program, IrVariable variable) {
    variable.name = copy_name(program, variable.name);
    variable.symbol = copy_name(program, variable.symbol);
    VECTOR_PUSH(program->variables, variable);
    return make_value(IR_VARIABLE, variable.type, program->variables.count - 1);
}

IrValue ir_add_parameter(IrProgram *program, int32_t procedure, const char *name, IrType type) {
    const IrBuilder builder = {.program = program, .procedure = procedure};
    const IrValue parameter = ir_add_local(&builder, name, type);
    VECTOR_PUSH(procedure_of(&builder)->parameters, parameter.index);
    return parameter;
}

IrValue ir_add_local(const IrBuilder *builder, const char *name, IrType type) {
    const IrVariable local = {
        .name = name, .type = type, .storage = IR_LOCAL, .procedure = builder->procedure};
    return ir_add_variable(builder->program, local);
}

RtSite ir_add_line(IrProgram *program, RtLine line) {
    line.text = arena_text(&program->arena, line.text);
    VECTOR_PUSH(program->lines, line);
    return program->lines.count - 1;
}

void ir_add_datum(IrProgram *program, RtDatum datum) {
    datum.text = arena_text(&program->arena, datum.text);
    VECTOR_PUSH(program->data, datum);
}

/* ---- Constants ---- */

static IrValue add_constant(IrProgram *program, IrType type, IrConstant constant) {
    VECTOR_PUSH(program->constants, constant);
    return make_value(IR_CONSTANT, type, program->constants.count - 1);
}

IrValue ir_short(int32_t number) {
    return make_value(IR_CONSTANT, IR_SHORT, number);
}

IrValue ir_long(IrProgram *program, int64_t number) {
    return add_constant(program, IR_LONG, (IrConstant){.integer = number});
}

IrValue ir_real(IrProgram *program, double number) {
    return add_constant(program, IR_REAL, (IrConstant){.real = number});
}

IrValue ir_text(IrProgram *program, RtText text) {
    return add_constant(program, IR_TEXT, (IrConstant){.text = arena_text(&program->arena, text)});
}

/* ---- Operations ---- */

IrValue ir_new_temporary(const IrBuilder *builder, IrType type) {
    if (type == IR_VOID)
        return IR_NO_VALUE;
    return make_value(IR_TEMPORARY, type, procedure_of(builder)->temporary_count++);
}

/* Returns the instruction's result. */
static IrValue append(const IrBuilder *builder, IrInstruction instruction) {
    instruction.site = builder->site;
    instruction.range = IR_ANY_SHORT;
    const IrValue second = instruction.operands[1];
    if (second.kind == IR_CONSTANT && second.type == IR_SHORT)
        instruction.range = (IrRange){(int16_t)second.index, (int16_t)second.index};
    VECTOR_PUSH(procedure_of(builder)->code, instruction);
    return instruction.result;
}

static IrValue append_row(const IrBuilder *builder, IrOperation operation, IrLabel target,
                          const IrOperands *operands) {
    IrInstruction instruction = {.operation = operation, .target = target};
    instruction.result = ir_new_temporary(builder, ir_signatures[operation].result);
    memcpy(instruction.operands, operands->values, sizeof instruction.operands);
    return append(builder, instruction);
}

static IrValue append_unary(const IrBuilder *builder, IrOperation operation, IrValue result,
                            IrValue operand) {
    return append(builder,
                  (IrInstruction){.operation = operation, .result = result, .operands = {operand}});
}

IrValue ir_emit(const IrBuilder *builder, IrOperation operation, IrOperands operands) {
    return append_row(builder, operation, IR_NO_LABEL, &operands);
}

void ir_branch(const IrBuilder *builder, IrLabel target, IrOperation operation,
               IrOperands operands) {
    append_row(builder, operation, target, &operands);
}

void ir_assign(const IrBuilder *builder, IrValue variable, IrValue value) {
    append_unary(builder, IR_MOVE, variable, value);
}

IrValue ir_snapshot(const IrBuilder *builder, IrValue value) {
    if (value.kind != IR_VARIABLE)
        return value;
    return append_unary(builder, IR_MOVE, ir_new_temporary(builder, value.type), value);
}

IrValue ir_address(const IrBuilder *builder, IrValue variable) {
    const IrType type = variable.type == IR_LONG ? IR_LONG_REF : IR_REAL_REF;
    return append_unary(builder, IR_ADDRESS, ir_new_temporary(builder, type), variable);
}

/* ---- Control ---- */

IrLabel ir_new_label(const IrBuilder *builder) {
    return ++procedure_of(builder)->label_count;
}

void ir_place(const IrBuilder *builder, IrLabel label) {
    append(builder, (IrInstruction){.operation = IR_LABEL, .target = label});
}

void ir_jump(const IrBuilder *builder, IrLabel target) {
    append(builder, (IrInstruction){.operation = IR_JUMP, .target = target});
}

void ir_next(const IrBuilder *builder, IrValue counter, IrValue step, IrValue limit, IrLabel body) {
    append(builder, (IrInstruction){.operation = IR_NEXT,
                                    .target = body,
                                    .result = counter,
                                    .operands = {counter, step, limit}});
}

void ir_switch(const IrBuilder *builder, IrValue value, IrTable cases) {
    IrProcedure *procedure = procedure_of(builder);
    VECTOR_PUSH(procedure->tables, cases);
    append(builder, (IrInstruction){.operation = IR_SWITCH,
                                    .number = procedure->tables.count - 1,
                                    .operands = {value}});
}

IrValue ir_call(const IrBuilder *builder, int32_t procedure, const IrValue *arguments) {
    const IrProcedure *callee = &builder->program->procedures.items[procedure];
    for (int32_t i = 0; i < callee->parameters.count; i++)
        append_unary(builder, IR_ARGUMENT, IR_NO_VALUE, arguments[i]);
    return append(builder, (IrInstruction){.operation = IR_CALL,
                                           .number = procedure,
                                           .result = ir_new_temporary(builder, callee->result)});
}

void ir_return(const IrBuilder *builder, IrValue result) {
    append_unary(builder, IR_RETURN, IR_NO_VALUE, result);
}

void ir_exit(const IrBuilder *builder, IrValue status) {
    append_unary(builder, IR_EXIT, IR_NO_VALUE, status);
}

void ir_point(const IrBuilder *builder, int32_t number) {
    append(builder, (IrInstruction){.operation = IR_POINT, .number = number});
}
