/* The syntax tree of NMH BASIC.
 *
 * The unit is the line, which owns everything in it. A line is a flat array of statements, and a
 * statement or an expression is a kind with a list of operands. Trees are well typed and within
 * their version: whatever is not has become a faulty statement. */
#ifndef TRANSLATOR_NMH_SYNTAX_TREE_H
#define TRANSLATOR_NMH_SYNTAX_TREE_H

#include "translator/source/diagnostics.h"

#include <nmhbasic/nmh/errors.h>

enum {
    NMH_UNNUMBERED = -1,
    NMH_LAST_LINE_NUMBER = 32767,
    NMH_LINE_WIDTH = 64,    /* the longest line that the original holds */
    NMH_NUMBER_NAMES = 260, /* A0 to Z9 */
    NMH_STRING_NAMES = 36   /* A$ to Z$, then 0$ to 9$ */
};

/* A Span in half the room. */
typedef struct NmhSpan {
    uint16_t first, last;
} NmhSpan;

typedef enum NmhType { NMH_TYPE_NUMBER, NMH_TYPE_STRING } NmhType;

/* Each comment gives the operands. Those in brackets may be absent. */
typedef enum NmhExpressionKind {
    NMH_EXPRESSION_NUMBER,   /* none; `value` is the number, negative only in DATA */
    NMH_EXPRESSION_LITERAL,  /* none; see nmh_literal() */
    NMH_EXPRESSION_VARIABLE, /* [subscript]; `value` is the cell in the row of its type */
    NMH_EXPRESSION_TAB,      /* none; a comma among the items of PRINT */

    NMH_EXPRESSION_NEGATE, /* number */
    NMH_EXPRESSION_NOT,    /* number */

    NMH_EXPRESSION_ADD, /* two numbers, as for the next four */
    NMH_EXPRESSION_SUBTRACT,
    NMH_EXPRESSION_MULTIPLY,
    NMH_EXPRESSION_DIVIDE,
    NMH_EXPRESSION_REMAINDER,
    NMH_EXPRESSION_JOIN, /* two strings */

    NMH_EXPRESSION_EQUAL, /* two numbers or two strings, as for the next five */
    NMH_EXPRESSION_UNEQUAL,
    NMH_EXPRESSION_LESS,
    NMH_EXPRESSION_GREATER,
    NMH_EXPRESSION_LESS_EQUAL,
    NMH_EXPRESSION_GREATER_EQUAL,

    NMH_EXPRESSION_ASC,   /* string */
    NMH_EXPRESSION_CHR,   /* number */
    NMH_EXPRESSION_CMPS,  /* two strings */
    NMH_EXPRESSION_FRE,   /* number */
    NMH_EXPRESSION_IOCTL, /* unit, service */
    NMH_EXPRESSION_LEN,   /* string */
    NMH_EXPRESSION_MID,   /* string, position, [length] */
    NMH_EXPRESSION_PEEK,  /* address */
    NMH_EXPRESSION_STR,   /* number */
    NMH_EXPRESSION_USR,   /* number */
    NMH_EXPRESSION_VAL    /* string */
} NmhExpressionKind;

typedef struct NmhExpression {
    NmhExpressionKind kind : 8;
    NmhType type : 2;
    bool grouped : 1; /* written in parentheses, which `span` then includes */
    int16_t value;
    NmhSpan span;
    struct NmhExpression *operands; /* the first, or NULL */
    struct NmhExpression *next;     /* the one after this in its owner's list, or NULL */
} NmhExpression;

typedef enum NmhStatementKind {
    NMH_STATEMENT_CALL, /* address */
    NMH_STATEMENT_CLEAR,
    NMH_STATEMENT_DATA, /* numbers and literals */
    NMH_STATEMENT_DIM,  /* numeric variables, each with its size as its subscript */
    NMH_STATEMENT_END,
    NMH_STATEMENT_FAULTY,     /* does not parse: raises the line's `fault` when reached */
    NMH_STATEMENT_FOR,        /* numeric variable, start, limit, [step] */
    NMH_STATEMENT_GOSUB,      /* line number */
    NMH_STATEMENT_GOTO,       /* line number */
    NMH_STATEMENT_IF,         /* conditions, all numeric; they guard the rest of the line */
    NMH_STATEMENT_INPUT,      /* variables */
    NMH_STATEMENT_INPUT_UNIT, /* unit */
    NMH_STATEMENT_LET,        /* variable, value */
    NMH_STATEMENT_LIST,       /* [first], [last] */
    NMH_STATEMENT_LOAD,       /* unit */
    NMH_STATEMENT_NEW,
    NMH_STATEMENT_NEXT,
    NMH_STATEMENT_POKE,       /* address, value */
    NMH_STATEMENT_PRINT,      /* [numbers, strings and tabs] */
    NMH_STATEMENT_PRINT_UNIT, /* unit */
    NMH_STATEMENT_READ,       /* variables */
    NMH_STATEMENT_REM,
    NMH_STATEMENT_RESTOR,
    NMH_STATEMENT_RETURN,
    NMH_STATEMENT_RUN,
    NMH_STATEMENT_SAVE, /* unit */
    NMH_STATEMENT_STOP,
    NMH_STATEMENT_SYSTEM,
    NMH_STATEMENT_TROFF,
    NMH_STATEMENT_TRON
} NmhStatementKind;

typedef struct NmhStatement {
    NmhStatementKind kind : 8;
    bool ends_line : 1; /* a PRINT that does not end in a comma or a semicolon */
    NmhSpan span;
    NmhExpression *operands; /* the first, or NULL */
} NmhStatement;

typedef struct NmhFault {
    NmhError error;
    char *cause; /* NULL where there is no fault */
} NmhFault;

typedef struct NmhLine {
    int32_t number;    /* or NMH_UNNUMBERED */
    int32_t file_line; /* counted from 1 */
    RtText text;       /* as it was written; spans refer to this */
    RtText listed;     /* as LIST shows it, with its number */
    int32_t memory;    /* the bytes of the budget that it uses */
    bool bare;         /* nothing follows the number: a deletion, or a blank line */
    /* Empty statements are left out. Those after a faulty one are never reached, but their DATA
     * counts. */
    int32_t statement_count;
    NmhStatement *statements;
    NmhFault fault;       /* that of the first faulty statement */
    const char *literals; /* see nmh_literal() */
} NmhLine;

#define NMH_EACH_STATEMENT(statement, line)                                                        \
    for (const NmhStatement *statement = (line)->statements;                                       \
         (statement) < (line)->statements + (line)->statement_count; (statement)++)

/* `owner` is a statement or an expression. */
#define NMH_EACH_OPERAND(operand, owner)                                                           \
    for (const NmhExpression *operand = (owner)->operands; (operand) != NULL;                      \
         (operand) = (operand)->next)

/* The bytes that a literal of `line` stands for. */
RtText nmh_literal(const NmhLine *line, const NmhExpression *literal);

static inline bool nmh_is_comparison(const NmhExpression *expression) {
    return expression->kind >= NMH_EXPRESSION_EQUAL &&
           expression->kind <= NMH_EXPRESSION_GREATER_EQUAL;
}

static inline bool nmh_is_jump(const NmhStatement *statement) {
    return statement->kind == NMH_STATEMENT_GOTO || statement->kind == NMH_STATEMENT_GOSUB;
}

/* Finds the value of arithmetic on numbers alone. False for all else, and for a division by 0. */
bool nmh_constant(const NmhExpression *expression, int32_t *value);

/* Where `span` of `line` is, for a diagnostic. */
Place nmh_place(const NmhLine *line, NmhSpan span);

/* Where the number of `line` is. */
Place nmh_number_place(const NmhLine *line);

void nmh_line_free(NmhLine *line);

#endif
