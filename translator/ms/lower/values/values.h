/* Expressions. Their code has no labels, so a value stays alive to the end of its statement. */
#ifndef TRANSLATOR_MS_LOWER_VALUES_VALUES_H
#define TRANSLATOR_MS_LOWER_VALUES_VALUES_H

#include "translator/ms/lower/names/names.h"

typedef struct Value {
    IrValue ir;
    IrValue scratch; /* of a text: the scratch string that holds it and nothing else, if any */
    /* Of a real that may turn out to be an integer: see nmhbasic/ms/either.h. */
    IrValue is_whole, whole;
} Value;

static inline Value ms_plain(IrValue value) {
    return (Value){.ir = value};
}

static inline bool ms_exists(IrValue value) {
    return value.kind != IR_NOTHING;
}

static inline IrConstant ms_constant(const Lowerer *lowerer, IrValue constant) {
    return lowerer->builder.program->constants.items[constant.index];
}

/* ---- constants.c ---- */

/* The result of `operation`, as a constant where it can be. `b` may be IR_NO_VALUE. */
IrValue ms_compute(Lowerer *lowerer, IrOperation operation, IrValue a, IrValue b);

/* 0, or the empty text. */
IrValue ms_zero(const Lowerer *lowerer, IrType type);

/* A trial lowers something as if it stood in `node`, only to learn about it. */
typedef struct Trial {
    Context outer;
    RtSite site;
    int32_t start;
} Trial;

Trial ms_begin_trial(Lowerer *lowerer, const Node *node);

/* Drops the trial's code, and tells whether it met no fault. */
bool ms_end_trial(Lowerer *lowerer, const Trial *trial);

/* The value of `expression` in `node` as a `type`, if that is a constant; or else IR_NO_VALUE. */
IrValue ms_try_constant(Lowerer *lowerer, const Node *node, const MsExpression *expression,
                        IrType type);

/* ---- conversions.c ---- */

/* A text where a number should be, or the reverse, is a fault at `span`. */
IrValue ms_convert(Lowerer *lowerer, Value value, IrType type, Span span);
IrValue ms_lower_as(Lowerer *lowerer, const MsExpression *expression, IrType type);

/* A number of either type. */
Value ms_require_number(Lowerer *lowerer, Value value, Span span);
Value ms_lower_number(Lowerer *lowerer, const MsExpression *expression);

/* `number` in the type in which the dialect prints it. */
IrValue ms_shown_number(Lowerer *lowerer, IrValue number);

/* The latest instruction, if `operation` there makes `value`; or else NULL. */
IrInstruction *ms_just_made(const Lowerer *lowerer, IrValue value, IrOperation operation);

/* ---- order.c ---- */

/* Can it run code of the program's own, which may change any variable? */
bool ms_has_call(Lowerer *lowerer, const MsExpression *expression);

/* The place of the last of them that has a call, or -1. */
int32_t ms_last_call(Lowerer *lowerer, MsExpression *const *expressions, int32_t count);

/* `value` as it is now, in a form that no call changes. */
IrValue ms_hold(Lowerer *lowerer, IrValue value);
Value ms_hold_value(Lowerer *lowerer, Value value);

/* A cell that holds `value` until the statement ends; for IR_NO_VALUE, an array. */
IrValue ms_new_cell(Lowerer *lowerer, IrValue value);

/* Lowers `expressions` in turn, each as its one of `types`, into `values`. */
void ms_lower_list(Lowerer *lowerer, const MsExpressions *expressions, const IrType *types,
                   IrValue *values);

/* The two operands of a BINARY. */
void ms_lower_operands(Lowerer *lowerer, const MsExpression *expression, IrType wanted, Value *left,
                       Value *right);

/* ---- expressions.c ---- */

/* `wanted` is the type that the value will get, or IR_ANY. It converts nothing. */
Value ms_lower_value(Lowerer *lowerer, const MsExpression *expression, IrType wanted);

const MsExpression *ms_ungroup(const MsExpression *expression);

static inline bool ms_is_function(const MsExpression *expression, MsFunction function) {
    return expression->kind == MS_EXPRESSION_FUNCTION && expression->function == function;
}

/* ---- texts.c ---- */

/* Applies an operation that writes a new text, whose first operand is left for this to fill. */
Value ms_new_text(Lowerer *lowerer, IrOperation operation, IrOperands operands);

Value ms_join_texts(Lowerer *lowerer, Value left, IrValue right);
void ms_assign_text(Lowerer *lowerer, IrValue string, IrValue text);

/* Lowers `variable = value` if it only adds to the end of the variable, and tells whether so. */
bool ms_lower_append(Lowerer *lowerer, Symbol *variable, const MsExpression *value);

/* ---- conditions.c ---- */

/* Is its value always true or false? */
bool ms_is_condition(const Lowerer *lowerer, const MsExpression *expression);
IrValue ms_lower_condition(Lowerer *lowerer, const MsExpression *expression);

/* Jumps to `target` if the truth of `expression` is `when`. These may place labels. */
void ms_branch_on(Lowerer *lowerer, const MsExpression *expression, bool when, IrLabel target);

typedef struct Comparison {
    MsOperator relation;
    Value left, right;
    Span span; /* of the right side */
} Comparison;

void ms_branch_on_comparison(Lowerer *lowerer, Comparison comparison, bool when, IrLabel target);

/* ---- functions.c ---- */

Value ms_lower_function(Lowerer *lowerer, const MsExpression *call, IrType wanted);

/* STR$(number). */
Value ms_spell_number(Lowerer *lowerer, Value number);

/* ---- locations.c ---- */

/* A variable, or an element whose subscripts have been worked out. */
typedef struct Location {
    Symbol *symbol;
    int32_t count;
    IrValue subscripts[RT_MAX_DIMENSIONS];
} Location;

/* With `held`, it is to be used after a call. */
Location ms_lower_location(Lowerer *lowerer, const MsExpression *variable, bool held);

/* The same, for one that will be written. */
Location ms_lower_destination(Lowerer *lowerer, const MsExpression *variable, bool held);

IrValue ms_load(Lowerer *lowerer, const Location *location);
void ms_store(Lowerer *lowerer, const Location *location, IrValue value);

/* The string, or a reference to the number. A local number has none unless it is a reference. */
IrValue ms_reference(Lowerer *lowerer, const Location *location);
IrValue ms_element_at(Lowerer *lowerer, Symbol *array, IrValue offset);
IrValue ms_load_through(Lowerer *lowerer, IrValue reference);
void ms_store_through(Lowerer *lowerer, IrValue reference, IrValue value);

/* The operand that tells the runtime the type of an array's elements. */
IrValue ms_element_kind(const Symbol *array);

/* Gives an array the bounds that it has without DIM, unless it has some. */
void ms_imply_array(Lowerer *lowerer, Symbol *array);

/* ---- calls.c ---- */

IrValue ms_lower_call(Lowerer *lowerer, Routine *callee, const MsExpressions *given);

/* `values` has one for each parameter, after a first place that is left for this to fill. */
IrValue ms_emit_call(Lowerer *lowerer, Routine *callee, IrValue *values);

/* The depth of a call from the routine being written. */
IrValue ms_next_depth(Lowerer *lowerer);

/* ---- eval.c ---- */

/* `wanted` is as in an Evaluation. */
Value ms_lower_evaluation(Lowerer *lowerer, const MsExpression *call, IrType wanted);

/* The other side: the code that leaves the value of `expression` for that. */
void ms_lower_answer(Lowerer *lowerer, const MsExpression *expression, IrType wanted);

/* An integer of the session's. */
IrValue ms_shared_long(Lowerer *lowerer, int64_t *address);

/* Hands the session `text`, and the number of an EVAL or else MS_HOOK_COMMAND. */
void ms_call_hook(Lowerer *lowerer, int32_t number, IrValue text);

#endif
