/* The syntax tree of MMBasic and bwBASIC. It is flat, as the languages are: a line is a list of
 * statements, and the two ends of a block are separate statements, which lowering pairs up. Only a
 * one-line IF holds others. The tree and its text live in an arena; VECTOR_EACH walks any list. */
#ifndef TRANSLATOR_MS_SYNTAX_TREE_H
#define TRANSLATOR_MS_SYNTAX_TREE_H

#include "translator/source/diagnostics.h"

typedef enum MsCommand {
#define MS_COMMAND(name, spelling, dialects, form, fewest, most) MS_COMMAND_##name,
#include "translator/ms/syntax/commands.def"
} MsCommand;

typedef enum MsFunction {
#define MS_FUNCTION(name, spelling, dialects, fewest, most) MS_FUNCTION_##name,
#include "translator/ms/syntax/functions.def"
} MsFunction;

typedef enum MsOperator {
    MS_OPERATOR_NEGATE,
    MS_OPERATOR_IDENTITY, /* a plus sign before a value */
    MS_OPERATOR_NOT,
    MS_OPERATOR_POWER,
    MS_OPERATOR_MULTIPLY,
    MS_OPERATOR_DIVIDE,
    MS_OPERATOR_QUOTIENT, /* the backslash */
    MS_OPERATOR_MOD,
    MS_OPERATOR_ADD,
    MS_OPERATOR_SUBTRACT,
    MS_OPERATOR_SHIFT_LEFT,
    MS_OPERATOR_SHIFT_RIGHT,
    MS_OPERATOR_EQUAL,
    MS_OPERATOR_UNEQUAL,
    MS_OPERATOR_LESS,
    MS_OPERATOR_GREATER,
    MS_OPERATOR_LESS_EQUAL,
    MS_OPERATOR_GREATER_EQUAL,
    MS_OPERATOR_AND,
    MS_OPERATOR_OR,
    MS_OPERATOR_XOR,
    MS_OPERATOR_IMP,
    MS_OPERATOR_EQV
} MsOperator;

/* The name of a variable, a procedure or a label. No spelling includes the suffix. */
typedef struct MsName {
    const char *written; /* for messages; NULL where there is no name */
    const char *folded;  /* in capitals: the identity of a procedure or a label */
    const char *key;     /* the identity of a variable: `folded`, or in bwBASIC `written` */
    char suffix;         /* '$', '%', '!', '#' or 0 */
    Span span;
} MsName;

typedef struct MsExpression MsExpression;
typedef VECTOR(MsExpression *) MsExpressions;

typedef enum MsExpressionKind {
    MS_EXPRESSION_INTEGER,  /* integer: it has no point or exponent, and fits */
    MS_EXPRESSION_FLOAT,    /* real: infinite, if it is too large */
    MS_EXPRESSION_STRING,   /* text */
    MS_EXPRESSION_NAME,     /* name: a variable, a constant, a label, or a call without brackets */
    MS_EXPRESSION_APPLY,    /* name(operands): an element, a call, or with none a whole array */
    MS_EXPRESSION_FUNCTION, /* function(operands), as many as functions.def allows */
    MS_EXPRESSION_UNARY,    /* operation operands[0] */
    MS_EXPRESSION_BINARY,   /* operands[0] operation operands[1] */
    MS_EXPRESSION_GROUP,    /* (operands[0]), which is a value even if that is a variable */
    MS_EXPRESSION_OMITTED   /* nothing between two commas, in an APPLY or a CALL */
} MsExpressionKind;

struct MsExpression {
    MsExpressionKind kind;
    Span span;
    int32_t depth; /* of the tree below it */
    int64_t integer;
    double real;
    RtText text;
    MsName name;
    MsFunction function;
    MsOperator operation;
    MsExpressions operands;
};

/* A type given by a word. Lowering checks that it agrees with a suffix. */
typedef enum MsTypeWord { MS_AS_NOTHING, MS_AS_FLOAT, MS_AS_INTEGER, MS_AS_STRING } MsTypeWord;

/* One name of a DIM, a LOCAL or a CONST; or a procedure, or one of its parameters. */
typedef struct MsDeclaration {
    MsName name;
    MsTypeWord type; /* its own, or that of the whole statement */
    bool is_array;
    MsExpressions bounds; /* none for a parameter */
    MsExpression *length; /* or NULL */
    MsExpressions values; /* none, one, or for an array those of its list */
} MsDeclaration;

typedef enum MsSeparator {
    MS_SEPARATOR_NONE, /* on the last item, this ends the line of output */
    MS_SEPARATOR_SEMICOLON,
    MS_SEPARATOR_COMMA
} MsSeparator;

typedef struct MsPrintItem {
    MsExpression *value;   /* NULL where a separator stands alone */
    MsSeparator separator; /* what follows it */
} MsPrintItem;

/* Holds if `subject relation value`; or, given `upper`, if the subject is from `value` to that. */
typedef struct MsCaseTest {
    MsOperator relation;
    MsExpression *value, *upper;
} MsCaseTest;

typedef struct MsDatum {
    Span span;
    RtText text; /* what a string variable reads: without its quotes or the blanks around it */
    bool quoted;
    /* What a numeric variable reads, or NULL if that is an error. In bwBASIC it is a FLOAT (0 for
     * an empty item); in MMBasic, any expression. */
    MsExpression *value;
} MsDatum;

/* Why some text does not parse. */
typedef struct MsFault {
    Span span;
    const char *message;
    const char *hint; /* or NULL */
} MsFault;

/* Each kind names the members that it uses; those in square brackets may be NULL or empty. A
 * variable is a NAME or an APPLY, and a target is an INTEGER or a NAME. Remarks are left out. */
typedef enum MsStatementKind {
    MS_STATEMENT_FAULTY,      /* fault, intended */
    MS_STATEMENT_COMMAND,     /* command, [file], [arguments]: see commands.def */
    MS_STATEMENT_LET,         /* subject (a variable) = value */
    MS_STATEMENT_CALL,        /* subject (a NAME), [arguments] */
    MS_STATEMENT_PRINT,       /* [file], [items]; after USING, [value] (the format) and [fields] */
    MS_STATEMENT_INPUT,       /* [file], [value] (the prompt), asks, arguments (variables) */
    MS_STATEMENT_LINE_INPUT,  /* [file], [value] (the prompt), arguments (one variable) */
    MS_STATEMENT_DATA,        /* data */
    MS_STATEMENT_DIM,         /* declarations */
    MS_STATEMENT_LOCAL,       /* declarations */
    MS_STATEMENT_CONST,       /* declarations */
    MS_STATEMENT_GOTO,        /* subject (a target); also THEN 100, ELSE 100 and IF .. GOTO */
    MS_STATEMENT_GOSUB,       /* subject (a target) */
    MS_STATEMENT_ON_GOTO,     /* value, arguments (targets) */
    MS_STATEMENT_ON_GOSUB,    /* value, arguments (targets) */
    MS_STATEMENT_IF_LINE,     /* value, [then_part], [else_part] */
    MS_STATEMENT_IF,          /* value: opens a block */
    MS_STATEMENT_ELSEIF,      /* value */
    MS_STATEMENT_ELSE,        /* nothing */
    MS_STATEMENT_END_IF,      /* nothing */
    MS_STATEMENT_FOR,         /* subject (a variable), arguments (start, limit and perhaps step) */
    MS_STATEMENT_NEXT,        /* [subject]; NEXT J, I is two statements */
    MS_STATEMENT_DO,          /* [value], until */
    MS_STATEMENT_LOOP,        /* [value], until */
    MS_STATEMENT_WHILE,       /* value */
    MS_STATEMENT_WEND,        /* nothing */
    MS_STATEMENT_SELECT,      /* value */
    MS_STATEMENT_CASE,        /* tests */
    MS_STATEMENT_CASE_ELSE,   /* nothing */
    MS_STATEMENT_END_SELECT,  /* nothing */
    MS_STATEMENT_SUB,         /* procedure, [declarations] (its parameters) */
    MS_STATEMENT_END_SUB,     /* nothing */
    MS_STATEMENT_FUNCTION,    /* procedure, [declarations]; also a DEF that opens a block */
    MS_STATEMENT_DEF,         /* procedure, [declarations], value; also a one-line FUNCTION */
    MS_STATEMENT_END_FUNCTION /* nothing */
} MsStatementKind;

typedef struct MsStatement MsStatement;
typedef VECTOR(MsStatement *) MsStatements;
typedef VECTOR(MsDeclaration) MsDeclarations;
typedef VECTOR(MsPrintItem) MsPrintItems;
typedef VECTOR(MsCaseTest) MsCaseTests;
typedef VECTOR(MsDatum) MsData;

struct MsStatement {
    MsStatementKind kind;
    Span span;
    MsCommand command;
    MsExpression *file, *subject, *value;
    MsExpressions arguments;
    bool asks;  /* a question mark follows the prompt */
    bool until; /* the loop ends when `value` is true, not when it is false */
    MsStatements then_part, else_part;
    MsDeclaration procedure;
    MsDeclarations declarations;
    MsPrintItems items, fields;
    MsCaseTests tests;
    MsData data;
    MsFault fault;
    /* The end of a block that its first word would have made it, or else FAULTY: with this, one
     * fault need not be reported again at the block's other end. */
    MsStatementKind intended;
};

enum { MS_UNNUMBERED = -1 };

typedef struct MsLine {
    int32_t file_line; /* counted from 1 */
    RtText text;       /* all of it, with plain blanks; spans count from its start */
    int32_t number;    /* or MS_UNNUMBERED */
    Span number_span;
    MsName label; /* `written` is NULL if it has none */
    MsStatements statements;
} MsLine;

/* A zeroed MsTree is empty. */
typedef struct MsTree {
    VECTOR(MsLine) lines; /* one for each line of the source, in the order of the file */
    Arena arena;
} MsTree;

#endif
