/* The outline of a program: its statements in one row, in the order in which they run, with the
 * ends of each block tied together. Control only ever passes from node to node. */
#ifndef TRANSLATOR_MS_LOWER_SHAPE_OUTLINE_H
#define TRANSLATOR_MS_LOWER_SHAPE_OUTLINE_H

#include "translator/ms/lower/dialects.h"
#include "translator/ms/lower/shared.h"
#include "translator/support/index.h"

enum { NO_NODE = -1 };

/* Routines are the SUBs, FUNCTIONs and DEFs, numbered from 1, and the code outside them all. */
enum { MAIN_ROUTINE = 0 };

typedef struct Node {
    /* The part that it plays. A one-line IF becomes an IF and perhaps an ELSE, an ELSEIF becomes an
     * ELSE and an IF, and a line without a statement has an empty DATA. */
    MsStatementKind kind;
    const MsStatement *statement;
    const MsLine *line;
    RtSite site;
    int32_t place;     /* in its line, from 0 */
    bool implied;      /* it stands for no statement of its own */
    bool is_spare;     /* an END IF that ends nothing, which the interpreters pass over */
    int32_t owner;     /* the routine that it is in; a heading is outside its own */
    int32_t nesting;   /* how many IFs and SELECTs it is in */
    const char *fault; /* why it does not fit where it stands, or NULL */

    /* Where it can go other than on. IF, DO, WHILE: if the test fails. FOR: if the range is empty.
     * ELSE, CASE, EXIT, CONTINUE, a heading: always. LOOP, WEND: back. SELECT: if no CASE fits. */
    int32_t jump;
    int32_t clause;  /* SELECT, CASE: the next CASE */
    int32_t resume;  /* where the program goes on if it survives an error here */
    int32_t loop;    /* FOR: its number. EXIT, CONTINUE: the outermost FOR node that it leaves. */
    int32_t counter; /* FOR, NEXT: stands for the variable, from 1; or 0 for the innermost */

    const MsDefaults *defaults;
    bool is_explicit; /* OPTION EXPLICIT holds */
} Node;

typedef struct Outline {
    const MsRules *rules;
    VECTOR(const MsLine *) lines; /* by site */
    VECTOR(Node) nodes;           /* the last is an END */
    IndexVector headings;         /* the node of each routine but the first */
    IndexVector loops;            /* the FOR nodes */
    NameIndex targets, counters;
    int32_t counter_count;
    bool has_syntax_errors;
    Arena arena;
} Outline;

/* Fills the zeroed `outline`, which refers to the lines. */
void ms_outline(Outline *outline, const MsLine *lines, int32_t count, const MsRules *rules,
                const MsDefaults *defaults);
void ms_outline_free(Outline *outline);

/* Ties up the blocks. It is the second half of ms_outline(). */
void ms_pair_blocks(Outline *outline);

/* The node at a line number or label, or NO_NODE. Of several, one in routine `owner` is taken. */
int32_t ms_find_target(const Outline *outline, const MsExpression *target, int32_t owner);

/* The identity of a variable, but for its type. */
const char *ms_variable_key(const MsRules *rules, const MsName *name, Arena *arena);

bool ms_uses_command(const Outline *outline, MsCommand command);

static inline bool ms_is_command(const Node *node, MsCommand command) {
    return node->statement->kind == MS_STATEMENT_COMMAND && node->statement->command == command;
}

static inline bool ms_is_faulty(const Node *node) {
    return node->fault != NULL || node->statement->kind == MS_STATEMENT_FAULTY;
}

#endif
