/* What the parts of lowering share.
 *
 * A program is lowered twice. The first time is a survey: it reports the faults, meets every
 * variable, and notes what each routine calls and assigns. Its code is thrown away. The second time
 * can then pass by value whatever nobody could tell from a reference.
 *
 * A fault never stops the work. It becomes an instruction that raises the error, and some harmless
 * value stands in for whatever could not be made. */
#ifndef TRANSLATOR_MS_LOWER_LOWERER_H
#define TRANSLATOR_MS_LOWER_LOWERER_H

#include "translator/ir/build.h"
#include "translator/ms/lower/lower.h"
#include "translator/ms/lower/shape/flow.h"
#include "translator/support/bits.h"

#include <nmhbasic/ms.h>

/* The types of BASIC's values are IR_LONG, IR_REAL and IR_TEXT. */

typedef enum Folding { FOLDING_UNTRIED, FOLDING_UNDER_WAY, FOLDING_DONE } Folding;

enum { STAND_IN = -1 };

typedef struct Symbol {
    int32_t number; /* or STAND_IN, after a fault */
    const char *key;
    const char *name; /* as first written, with its suffix */
    IrType type;
    bool is_array;
    bool is_local; /* to routine `owner`, from node `from` on */
    int32_t owner, from;
    bool is_declared;
    bool any_suffix; /* a word or a value gave it its type, so its bare name means it */
    bool has_rival;  /* after an ERASE, its name is declared with another type */
    bool is_parameter, by_reference;
    bool is_read, is_written;
    Span span; /* where node `from` names it */

    int32_t declarations;             /* how many DIMs or CONSTs name it */
    const MsDeclaration *declaration; /* the first of them */
    bool is_constant;
    Folding folding;
    IrValue folded; /* the value of a constant, if it is known before the program runs */

    int32_t dimensions; /* of an array, where it is first used */
    IrValue storage;    /* made on first use; see ms_storage() */
} Symbol;

typedef VECTOR(Symbol *) Symbols;

typedef struct Routine {
    const Node *heading; /* NULL for the main program */
    const char *name;
    IrType type; /* of its result, or IR_VOID */
    Symbols parameters;
    Symbol *result;
    struct Routine *original; /* the first routine of its name, if this is a later one */
    bool is_redefined;
    IrValue version; /* of a DEF that is redefined: the number of the routine in force */

    /* What the survey finds. */
    IndexVector callees, writes;
    bool writes_everything;
    Bits *reaches; /* the routines that a call of it can lead to */

    bool counts_depth; /* its first parameter tells how deep the calls are */
    int32_t procedure; /* in the IR */
    int32_t imported;  /* 0, or its procedure in the stored program */
    IrValue depth;
} Routine;

typedef struct Binding {
    int32_t parameter, argument; /* symbols */
} Binding;

typedef struct Loop {
    bool is_prepared;
    Symbol *counter;     /* NULL if the FOR is at fault */
    IrValue limit, step; /* constants, or variables of its own */
} Loop;

/* The routine whose code is being written. */
typedef struct Body {
    Routine *routine;
    Flow flow;
    IrLabel *labels;  /* by node */
    Loop *loops;      /* by loop number */
    int32_t *resumes; /* by node: 1 more than its place in `returns`, or 0 */
    IrTable returns;  /* where RETURN, and an error that is survived, go on */
    IrLabel dispatch, leave;
    IrValue destination, resume; /* the variables that hold one of the `returns` */
    IrValue cell_floor;          /* the mark below which cells belong to variables */
    VECTOR(IrValue) scratch;     /* the strings for texts in the middle of an expression */
} Body;

/* The statement that is being lowered. */
typedef struct Context {
    const Node *node;
    int32_t scope; /* the routine whose local names are visible */
    bool quiet;    /* its faults are reported elsewhere */
    bool faulted;
    bool is_trial;       /* its code will be dropped */
    bool meets_no_names; /* an unknown name is a fault, and no new variable */
    bool released_cells;
    int32_t scratch_count;
} Context;

/* What an EVAL is for: IR_TEXT, IR_REAL for any number, or IR_ANY for PRINT. */
typedef struct Evaluation {
    const Node *node;
    int32_t scope;
    IrType wanted;
} Evaluation;

/* An item of DATA whose value is not known before the program runs. */
typedef struct Formula {
    int32_t item;
    const MsExpression *value;
} Formula;

/* A name that a procedure uses, and the program lacks. */
typedef struct Unknown {
    MsFault fault;
    const MsLine *line;
    int32_t routine;
} Unknown;

typedef enum Mode { MODE_WHOLE, MODE_STORED, MODE_DIRECT, MODE_EVAL } Mode;

typedef struct MsUnit {
    Mode mode;
    Settings settings;
    const MsRules *rules;
    Diagnostics *diagnostics; /* NULL if nothing is to be reported */
    bool pedantic, surveying;
    MsShared *shared;     /* NULL for a whole program */
    const MsUnit *stored; /* whose routines are imported, or NULL */

    Outline outline;
    bool is_left_alone; /* it runs from its start, and only its own statements set its options */
    bool traces, erases, merges;
    /* It has the form that ECMA-55 demands: a statement to a line, END last, and no ON ERROR. It
     * then gets that standard's exceptions, and not the errors of Microsoft's BASICs. */
    bool is_minimal;
    /* ON ERROR SKIP; that or ON ERROR IGNORE; ON ERROR GOSUB; any of them or OPTION ERROR. */
    bool skips, ignores, has_handlers, survives_errors;
    bool *has_call; /* by node, once the survey has been there */
    /* By node: the most statements that ON ERROR SKIP can have yet to count when it begins. NULL if
     * that is not known, and any statement may survive its error. */
    int32_t *skips_left;
    const char *needs_interpreter; /* as in IrProgram */

    Symbols symbols;
    NameIndex symbol_index, routine_index;
    Routine *routines;
    int32_t routine_count;
    VECTOR(Binding) bindings;
    VECTOR(Unknown) unknowns;

    IrBuilder builder;
    Body body;
    Context context;
    int32_t *data_places; /* by node: how many items of DATA come before it */
    VECTOR(Formula) formulas;
    VECTOR(MsPoint) points;
    VECTOR(Evaluation) evaluations;
    Arena arena;
} Lowerer;

#define EMIT(lowerer, ...) IR_EMIT(&(lowerer)->builder, __VA_ARGS__)
#define BRANCH(lowerer, ...) IR_BRANCH(&(lowerer)->builder, __VA_ARGS__)

static inline int32_t ms_node_number(const Lowerer *lowerer, const Node *node) {
    return (int32_t)(node - lowerer->outline.nodes.items);
}

static inline int32_t ms_here(const Lowerer *lowerer) {
    return ms_node_number(lowerer, lowerer->context.node);
}

static inline IrProcedure *ms_procedure(const Lowerer *lowerer) {
    return &lowerer->builder.program->procedures.items[lowerer->builder.procedure];
}

static inline IrCode *ms_code(const Lowerer *lowerer) {
    return &ms_procedure(lowerer)->code;
}

static inline IrValue ms_long(const Lowerer *lowerer, int64_t number) {
    return ir_long(lowerer->builder.program, number);
}

static inline IrValue ms_real(const Lowerer *lowerer, double number) {
    return ir_real(lowerer->builder.program, number);
}

static inline IrValue ms_text(const Lowerer *lowerer, const char *text) {
    return ir_text(lowerer->builder.program, rt_text(text, (int32_t)strlen(text)));
}

/* The point for `node`, in the code of `routine`. */
static inline MsPoint ms_point_for(const Lowerer *lowerer, const Node *node, int32_t routine) {
    const Node *heading = lowerer->routines[routine].heading;
    return (MsPoint){.site = lowerer->mode == MODE_DIRECT ? RT_DIRECT : node->site,
                     .statement = node->place,
                     .in_main = routine == MAIN_ROUTINE,
                     .source = node->implied ? NULL : node->statement,
                     .heading = heading != NULL ? heading->statement : NULL,
                     .resume = node->resume,
                     .counter = node->counter};
}

/* Can the program go on after an error in `node`? */
static inline bool ms_may_survive(const Lowerer *lowerer, const Node *node) {
    if (lowerer->skips_left == NULL)
        return lowerer->survives_errors;
    return lowerer->skips_left[ms_node_number(lowerer, node)] > 1;
}

static inline bool ms_begins_function(const Node *node) {
    if (node->owner == MAIN_ROUTINE)
        return false;
    do
        node--;
    while (node->implied);
    return node->kind == MS_STATEMENT_FUNCTION;
}

/* Must it count itself for ON ERROR SKIP? A statement is counted for the one that has ended before
 * it, and none has when a function begins. */
static inline bool ms_is_counted(const Lowerer *lowerer, const Node *node) {
    return lowerer->skips && !node->implied && !ms_begins_function(node) &&
           (lowerer->skips_left == NULL || lowerer->skips_left[ms_node_number(lowerer, node)] > 0);
}

static inline bool ms_has_points(const Lowerer *lowerer) {
    return lowerer->mode == MODE_STORED || lowerer->mode == MODE_DIRECT;
}

/* Makes `node` the one whose names are meant and whose line is blamed. */
static inline void ms_stand_at(Lowerer *lowerer, const Node *node) {
    lowerer->context.node = node;
    lowerer->context.scope = node->owner;
    lowerer->builder.site = lowerer->mode <= MODE_STORED ? node->site : RT_DIRECT;
}

/* ---- faults.c ---- */

/* Reports the statement's first fault, and raises `error` there. */
RT_PRINTF(4, 5) void ms_fault(Lowerer *lowerer, Span span, MsError error, const char *format, ...);

/* The same, for what is only an error if the program gets there. */
RT_PRINTF(4, 5)
void ms_late_fault(Lowerer *lowerer, Span span, MsError error, const char *format, ...);

RT_PRINTF(3, 4) void ms_warn(Lowerer *lowerer, Span span, const char *format, ...);

/* For a name that the program does not define as `what`. */
void ms_unknown_name(Lowerer *lowerer, const MsName *name, bool is_command, const char *what);

/* After the survey: reports those in procedures, as errors if anything calls them. */
void ms_report_unknown_names(Lowerer *lowerer);

/* Is it the name of a DEF, or of one that is missing, and never of a variable? */
bool ms_is_fn_name(const Lowerer *lowerer, const MsName *name);

/* Does the name belong to a built-in function that this dialect lacks? */
bool ms_is_reserved(Lowerer *lowerer, const MsName *name, bool is_applied);

/* For a node that does not parse or does not fit: the first reports it, the second raises it. */
void ms_report_faulty(Lowerer *lowerer, const Node *node);
void ms_lower_faulty(Lowerer *lowerer);

/* Raises `error`. An empty `cause` stands for its usual one. */
void ms_emit_error(Lowerer *lowerer, MsError error, const char *cause);

/* "a string", "an integer", and "a float" or "a number". */
const char *ms_type_phrase(const Lowerer *lowerer, IrType type);

/* ---- bodies.c ---- */

void ms_lower_routine(Lowerer *lowerer, Routine *routine);

/* What surrounds the code of any routine. `value` is the result of a DEF. */
void ms_begin_body(Lowerer *lowerer, Routine *routine);
void ms_end_body(Lowerer *lowerer, IrValue value);

/* Keeps `cases` rising. Of two with one value, the earlier stays. */
void ms_add_case(IrTable *cases, IrCase added);

/* The label of a node, in the routine that is being written. */
IrLabel ms_label_of(Lowerer *lowerer, int32_t node);

/* The number by which a frame, or a session, knows a node. */
int32_t ms_position_of(const Lowerer *lowerer, int32_t node);

/* The number that ms_go_on_at() takes to `node`. */
IrValue ms_resume_of(Lowerer *lowerer, int32_t node);
void ms_go_on_at(Lowerer *lowerer, IrValue resume);

#endif
