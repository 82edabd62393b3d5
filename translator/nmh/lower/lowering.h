/* What the files that lower NMH BASIC share. */
#ifndef TRANSLATOR_NMH_LOWER_LOWERING_H
#define TRANSLATOR_NMH_LOWER_LOWERING_H

#include "translator/ir/build.h"
#include "translator/nmh/lower/lower.h"
#include "translator/nmh/lower/plan.h"

#include <nmhbasic/nmh.h>

typedef enum Mode { MODE_WHOLE, MODE_STORED, MODE_DIRECT } Mode;

/* How a named cell is used as the base of subscripts. */
typedef struct ArrayUse {
    bool subscripted; /* with a subscript that is not constant */
    int32_t length;   /* what a constant subscript or DIM shows that it has at least */
} ArrayUse;

/* A way to another node that has frames to build first. */
typedef struct Detour {
    IrLabel label;
    int32_t step, shape;
} Detour;

typedef struct Lowering {
    IrBuilder builder;
    Mode mode;
    bool traces;
    Flow flow;
    Plan plan;

    /* Variables, each declared when it is first needed. */
    IrValue cells[RT_ROW_NAMED];
    ArrayUse arrays[RT_ROW_NAMED];
    bool strings_used[NMH_STRING_COUNT];
    IrValue extra, depth, position, argument;
    IrValue limits[DEEPEST_SHAPE + 1],
        strides[DEEPEST_SHAPE + 1]; /* of a shape's loops, by depth */
    IrValue counter, destination, origin;

    /* Labels, each made when it is first needed. */
    IrLabel *node_labels, *landing_labels, *group_labels;
    bool *landing_placed;
    IrLabel next_round, any_line;
    int32_t computed_cases; /* in the switches of the computed jumps so far */
    IrTable origins;        /* where each computed jump through `any_line` reports its ILN */

    /* The node that is being lowered. */
    const Node *node;
    const Step *step;
    int32_t following_node; /* in the code, or NO_NUMBER */
    bool falls_through;     /* to that node */
    VECTOR(Detour) detours;
    int32_t scratch_count;
} Lowering;

#define EMIT(...) IR_EMIT(&lowering->builder, __VA_ARGS__)
#define BRANCH(...) IR_BRANCH(&lowering->builder, __VA_ARGS__)

static inline IrValue long_constant(const Lowering *lowering, int64_t number) {
    return ir_long(lowering->builder.program, number);
}

/* ---- variables.c ---- */

void declare_machine(Lowering *lowering);

/* Tells the IR which cells belong to arrays. With `for_debugger`, also names arrays and strings. */
void describe_variables(Lowering *lowering, bool for_debugger);

IrValue cell_variable(Lowering *lowering, int32_t cell);

/* Declares `*local` if it is not yet, and returns it. */
IrValue local_variable(Lowering *lowering, IrValue *local, const char *name, int32_t number);

/* Something that can be assigned to, with its subscript evaluated. */
typedef struct Target {
    IrValue variable;    /* a plain number, or else nothing */
    IrValue base, index; /* a cell of the row; or, with no base, a string's number */
    bool checked;
} Target;

/* Unless `check_now`, a bad subscript is reported only when the target is assigned. */
Target lower_target(Lowering *lowering, const NmhExpression *variable, bool check_now);
void assign_target(Lowering *lowering, Target target, IrValue value);

IrValue lower_variable(Lowering *lowering, const NmhExpression *variable);

/* The number of a string variable. */
IrValue lower_string_number(Lowering *lowering, const NmhExpression *variable);

void lower_dimension(Lowering *lowering, const NmhExpression *array);

/* ---- expressions.c ---- */

IrValue lower_expression(Lowering *lowering, const NmhExpression *expression);

/* Jumps to `target` if the truth of `condition` is `truth`. */
void lower_condition(Lowering *lowering, const NmhExpression *condition, bool truth,
                     IrLabel target);

/* False if evaluating `expression` is sure to have no effect and raise no error. */
bool may_fail(const NmhExpression *expression);

/* ---- statements.c ---- */

/* Lowers the current node, up to and including its way to the next. */
void lower_step(Lowering *lowering);

/* ---- jumps.c ---- */

IrLabel node_label(Lowering *lowering, int32_t node);

/* Where to jump in order to get to `step` from code whose shape is `shape`. */
IrLabel label_for(Lowering *lowering, int32_t step, int32_t shape);

/* Goes there. It may fall through, so it must end the node's code. */
void go_to(Lowering *lowering, int32_t step, int32_t shape);

/* Goes on with the statement after the current one. */
void go_on(Lowering *lowering, int32_t shape);

/* Writes the detours that the current node asked for. */
void place_detours(Lowering *lowering);

/* Jumps to the line of the current GOTO or GOSUB, with the empty shape. `number` is the line's. */
void jump_to_line(Lowering *lowering, IrValue number);

/* Writes what all the computed jumps share. */
void place_shared_jump(Lowering *lowering);

/* The position of `step`, as a session knows it. */
int32_t position_of(const Lowering *lowering, int32_t step);

void request(Lowering *lowering, NmhRequest what);

/* ---- frames.c ---- */

/* Pushes the frames of `shape` on the real stack. */
void build_frames(Lowering *lowering, int32_t shape);

void lower_for(Lowering *lowering);
void lower_next(Lowering *lowering);
void lower_gosub(Lowering *lowering);
void lower_return(Lowering *lowering);

/* Raises NST if any frame is left. */
void require_no_frames(Lowering *lowering);

/* Writes the landings that stand after no GOSUB of their own. */
void place_other_landings(Lowering *lowering);

#endif
