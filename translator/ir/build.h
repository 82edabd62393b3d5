/* Writing IR: what a front end calls as it lowers its tree. */
#ifndef TRANSLATOR_IR_BUILD_H
#define TRANSLATOR_IR_BUILD_H

#include "translator/ir/ir.h"

/* Instructions go to the end of `procedure`, marked with `site`. Set both at will. */
typedef struct IrBuilder {
    IrProgram *program;
    int32_t procedure;
    RtSite site;
} IrBuilder;

/* ---- Declarations. Names and texts are copied. ---- */

/* Returns the procedure's number. The first is IR_MAIN. */
int32_t ir_add_procedure(IrProgram *program, const char *name, IrType result);
IrValue ir_add_variable(IrProgram *program, IrVariable variable);
IrValue ir_add_parameter(IrProgram *program, int32_t procedure, const char *name, IrType type);
IrValue ir_add_local(const IrBuilder *builder, const char *name, IrType type);
RtSite ir_add_line(IrProgram *program, RtLine line);
void ir_add_datum(IrProgram *program, RtDatum datum);

/* ---- Constants ---- */

IrValue ir_short(int32_t number);
IrValue ir_long(IrProgram *program, int64_t number);
IrValue ir_real(IrProgram *program, double number);
IrValue ir_text(IrProgram *program, RtText text);

/* ---- Operations ---- */

typedef struct IrOperands {
    IrValue values[IR_MAX_OPERANDS];
} IrOperands;

/* IR_EMIT(builder, operation, operand...) appends an OP or DO row's instruction, and gives the
 * temporary that holds its result, if it has one. */
#define IR_EMIT(builder, ...) IR_EMIT_(builder, __VA_ARGS__, {0})
#define IR_EMIT_(builder, operation, ...) ir_emit(builder, operation, (IrOperands){{__VA_ARGS__}})
IrValue ir_emit(const IrBuilder *builder, IrOperation operation, IrOperands operands);

/* IR_BRANCH(builder, target, operation, operand...) appends an IF row's instruction. */
#define IR_BRANCH(builder, target, ...) IR_BRANCH_(builder, target, __VA_ARGS__, {0})
#define IR_BRANCH_(builder, target, operation, ...)                                                \
    ir_branch(builder, target, operation, (IrOperands){{__VA_ARGS__}})
void ir_branch(const IrBuilder *builder, IrLabel target, IrOperation operation,
               IrOperands operands);

IrValue ir_new_temporary(const IrBuilder *builder, IrType type);

void ir_assign(const IrBuilder *builder, IrValue variable, IrValue value);

/* `value` as it is now, in a form that later assignments leave alone. */
IrValue ir_snapshot(const IrBuilder *builder, IrValue value);

/* A reference to a long or real variable that is global or external. */
IrValue ir_address(const IrBuilder *builder, IrValue variable);

/* ---- Control ---- */

IrLabel ir_new_label(const IrBuilder *builder);
void ir_place(const IrBuilder *builder, IrLabel label);
void ir_jump(const IrBuilder *builder, IrLabel target);

/* Adds `step` to the variable `counter`, a short, long or real. Then jumps to `body` unless the
 * sum, before any wrapping, has passed `limit`: upwards, or downwards if the step is negative. A
 * long's limit may be a real. */
void ir_next(const IrBuilder *builder, IrValue counter, IrValue step, IrValue limit, IrLabel body);

/* Jumps to the case for `value`, a short or long, and falls through if there is none. The procedure
 * takes `cases` over. */
void ir_switch(const IrBuilder *builder, IrValue value, IrTable cases);

/* Gives the result, if the procedure has one. */
IrValue ir_call(const IrBuilder *builder, int32_t procedure, const IrValue *arguments);
void ir_return(const IrBuilder *builder, IrValue result);

/* Ends the program, from any procedure, with a short: an executable's exit status, or what
 * vm_run() hands to its caller. */
void ir_exit(const IrBuilder *builder, IrValue status);

/* Marks a place where the interpreter can pause, and in IR_MAIN also start. No temporary lives
 * across it. Points are numbered from 0 throughout the program, and only the interpreter takes
 * them. A program with points gets no test for Control-C, since it pauses at the next point. */
void ir_point(const IrBuilder *builder, int32_t number);

#endif
