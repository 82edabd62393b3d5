/* What the files of the C back end share.
 *
 * Each procedure becomes one C function, except that a long IR_MAIN becomes one for each of its
 * parts. A function's body is written first, since only then is it known what it must declare. */
#ifndef TRANSLATOR_EMIT_EMITTER_H
#define TRANSLATOR_EMIT_EMITTER_H

#include "translator/emit/emit.h"

/* Where a variable lives in C. */
typedef enum Home {
    HOME_NONE,      /* nothing uses it */
    HOME_AUTOMATIC, /* in its function */
    HOME_STATIC,    /* in the file */
    HOME_RUNTIME    /* a cell or an external; a function may hold it in a local of the same name */
} Home;

typedef struct Emitter {
    const IrProgram *program;
    bool debug;
    Buffer *out;
    Arena arena;
    bool *called; /* for each procedure: can it run? */
    Home *homes;
    const char **variable_names, **procedure_names;
    const char **cell_names; /* for each named cell of the row, or NULL */
    bool *line_has_code;
    bool numbers_rise;    /* so that no two lines have the same */
    int32_t *line_labels; /* how many labels were named after each line */

    /* If IR_MAIN has several parts: where each begins, and the ways into them. Entry N, for each
     * part N, is that part's beginning. */
    IndexVector part_starts;
    IndexVector entry_parts;
    int32_t *label_entries; /* for each label of IR_MAIN, or NO_ENTRY */

    bool has_shares;
    int32_t share, share_length; /* the one that is being filled */
} Emitter;

enum { NO_ENTRY = -1 };

static inline bool is_split(const Emitter *emitter) {
    return emitter->part_starts.count > 1;
}

/* A debugger starts in main(), and takes a bare line number to be in main()'s file. So in a build
 * for one, IR_MAIN is main() itself. */
static inline bool is_c_main(const Emitter *emitter, const IrProcedure *procedure) {
    return emitter->debug && procedure == &emitter->program->procedures.items[IR_MAIN];
}

#define MAIN_HEAD "int main(int argc, char **argv)"
#define MAIN_OPENING "    rt_start(RT_INTERFACE, &this_program, argc - 1, argv + 1);"

/* What the code of one procedure needs, in however many functions it is written. */
typedef struct Body {
    const IrProcedure *procedure;
    int32_t *label_places, *temporary_uses, *loop_depths;
    const char **label_names, **temporary_names;
} Body;

/* What one function does with a variable. */
typedef struct Usage {
    bool read, written;
    bool held;      /* in a local, although its home is in the runtime */
    int64_t weight; /* an estimate of how often it is used */
} Usage;

/* The C for a value. */
typedef struct Expression {
    const char *text;
    bool is_name;  /* or a constant: it can be written twice */
    bool is_infix; /* it needs parentheses as an operand */
    bool can_fail;
} Expression;

/* A temporary whose expression waits to be written where it is used. */
typedef struct Deferred {
    IrValue temporary;
    Expression expression;
} Deferred;

typedef struct Function {
    Emitter *emitter;
    const Body *body;
    int32_t start, end; /* its instructions */
    int32_t part;       /* or NO_PART */
    Usage *usage;       /* for each variable */
    bool is_light;      /* it is to be optimised lightly */
    bool holds;         /* any variable at all */
    IndexVector held_cells;
    Arena arena;
    Buffer statements, declarations;
    VECTOR(Deferred) deferred;
    int32_t temporary_count;
    RtSite site, shown_site, first_site;
    bool saves, reloads, leaves; /* does it use SAVE(), RELOAD(), the label `leave`? */
} Function;

enum { NO_PART = -1 };

/* ---- literals.c ---- */

void emit_comment(RtText text, Buffer *out);
void emit_integer(int64_t number, Buffer *out);
void emit_real(double number, Buffer *out);

/* The C type, ready for a name to follow. */
const char *c_type(IrType type);
const char *c_zero(IrType type);

/* ---- names.c ---- */

/* Names the variables and procedures. */
void name_program(Emitter *emitter);

/* Returns the name of each label of `procedure`. */
const char **name_labels(Emitter *emitter, const IrProcedure *procedure);

/* ---- homes.c ---- */

/* Finds the procedures that can run, the parts of IR_MAIN, and each variable's home. */
void survey_program(Emitter *emitter);

/* ---- shares.c ---- */

/* Decides whether the file has shares, and if so defines their macros. */
void open_shares(Emitter *emitter);

const char *function_linkage(const Emitter *emitter);
const char *variable_linkage(const Emitter *emitter);

/* These stand around a definition that comes from `length` instructions. */
void begin_share(Emitter *emitter, int32_t length);
void end_share(const Emitter *emitter);

/* ---- effort.c ---- */

bool needs_little_effort(const Function *function);

/* ---- registers.c ---- */

/* Finds how the function uses each variable, and which of the runtime's it should hold. */
void survey_function(Function *function);

/* The indexes around its likely one with which an access to the row misses every held cell. */
typedef struct Window {
    int32_t low, high;
    bool open; /* nothing is held above it, so it ends with the row and not at `high` */
} Window;

/* Returns false if the access can meet no held cell at all. */
bool find_window(const Function *function, const IrInstruction *access, Window *window);

/* ---- expressions.c ---- */

/* The lvalue of a variable where it lives in the runtime. */
const char *runtime_home(Function *function, int32_t variable);

/* Takes over the value's deferred expression, if it has one. */
Expression value_of(Function *function, IrValue value);

/* The same, but first puts it into a temporary if it is more than a name. */
const char *name_of(Function *function, IrValue value);

/* Declares a new temporary in the function. */
const char *new_temporary(Function *function, IrType type);

/* The call, or the operator, that an instruction from a row of the table stands for. */
Expression apply(Function *function, const IrInstruction *instruction);

/* Must come before an instruction's operands are taken, so that errors keep their order. */
void keep_order(Function *function, const IrInstruction *instruction);

/* Gives the instruction's result that value, now or where it is used. */
void deliver(Function *function, const IrInstruction *instruction, Expression expression);

/* Writes what is deferred. */
void settle(Function *function);

/* ---- statements.c ---- */

/* Writes one line of the body, after whatever is deferred. */
RT_PRINTF(2, 3) void statement(Function *function, const char *format, ...);

/* The first BASIC line from instruction `start` on. To a debugger, what comes before is part of it.
 */
RtSite opening_site(const Emitter *emitter, const IrProcedure *procedure, int32_t start);

/* In a build for the debugger, attributes the next line to the BASIC line at `site`. */
void mark_line(const Emitter *emitter, RtSite site, Buffer *out);

void write_statements(Function *function);

/* ---- functions.c ---- */

void emit_prototype(const Emitter *emitter, int32_t procedure);
void emit_procedure(Emitter *emitter, int32_t procedure);

#endif
