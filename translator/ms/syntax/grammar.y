/* The grammar of one line of MMBasic or bwBASIC. The dialects differ only in the tokens that they
 * are given (keywords.c) and in how tightly their operators bind (precedence.c), so an expression
 * is read here as a flat chain. */

%require "3.8"
%define api.prefix {ms_yy}
%define api.token.prefix {MS_TOKEN_}
%define api.pure full
%define api.value.type union
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
/* With no default reductions, a fault is seen before its statement has joined the line. */
%define lr.default-reduction accepting
%locations
%expect 0
%param {MsParser *parser}

%code requires {
#include "translator/ms/syntax/build.h"
}

%code {
#include "translator/ms/syntax/faults.h"
#include "translator/ms/syntax/tokens.h"

#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    ((whole) = (Span){(count) > 0 ? YYRHSLOC(parts, 1).first : YYRHSLOC(parts, 0).last,            \
                      YYRHSLOC(parts, count).last})

/* A builder that refuses its parts has noted the fault, and returns NULL. */
#define CHECKED(result)                                                                            \
    if ((result) == NULL)                                                                          \
    YYERROR

#define STATEMENT(name, ...)                                                                       \
    ms_build_statement(parser, (MsStatement){.kind = MS_STATEMENT_##name, __VA_ARGS__})
#define KIND_OF(keyword) ((MsStatementKind)(keyword)->value)
#define NO_EXPRESSIONS ((MsExpressions){0})

static void yyerror(const Span *span, MsParser *parser, const char *message);
}

%token YYEOF 0 "the end of the statement"
%token START_LINE START_EXPRESSION INVALID UNKNOWN INCOMPLETE REM
%token <MsExpression *> INTEGER "a line number" JUMP LITERAL STRING "a string"
%token <MsName> NAME "a name" CALLEE "the name of a subroutine"
%token <MsOperator> INFIX RELATION "a comparison"
%token <MsData> DATA
%token CALL_BRACKET BLOCK_ELSE BLOCK_THEN "THEN" FIRST_VALUE "a first value"
%token AS CALL CASE CONST ELSE ELSEIF FOR GOSUB GOTO IF INPUT IS LENGTH LET LINE_INPUT NEXT NOT ON
%token PRINT SELECT STEP SUB THEN TO UNTIL USING WHILE
%token <const MsKeyword *>
    BARE DEF DIM DO FUNCTION
    TYPE "FLOAT, INTEGER or STRING" MODE "FOR and a mode (INPUT, OUTPUT, APPEND, RANDOM)"
    PLAIN_COMMAND ASSIGNMENT_COMMAND CHAIN_COMMAND ENVIRON_COMMAND FIELD_COMMAND FILES_COMMAND
    LETTERS_COMMAND LOAD_COMMAND OPEN_COMMAND OUTPUT_COMMAND RANGE_COMMAND RENAME_COMMAND
    TARGET_COMMAND VARIABLES_COMMAND

%type <MsStatements> statements
%type <MsStatement *> statement control declaration_statement input_output command
%type <MsExpression *> expression primary variable name target argument handle file source bound
%type <MsExpression *> record_length
%type <MsExpressions> expressions variables targets arguments argument_list handles fields letters
%type <MsExpressions> letter_range written
%type <MsChain> chain operator_due
%type <MsOperator> infix prefix relation
%type <MsDeclaration> declaration shape constant parameter
%type <MsDeclarations> declarations constants parameters parameter_list
%type <MsTypeWord> type leading_type
%type <MsPrintItems> items
%type <MsCaseTest> test
%type <MsCaseTests> tests
%type <bool> condition_word prompt_end

/* All of a line after THEN belongs to the IF, and an ELSE to the nearest. */
%precedence THEN
%precedence ELSE
%precedence ':'

/* The items of a PRINT need no separators, so each is as long as it can be. */
%precedence SHORTER
%precedence '+' '-' '('

%%

start
    : START_LINE statements       { parser->statements = $statements; }
    | START_EXPRESSION expression { parser->expression = $expression; }
    ;

statements
    : %empty                         { $$ = (MsStatements){0}; }
    | statement                      { $$ = ms_build_sequence(parser, (MsStatements){0}, $1, @1); }
    | statements[list] ':'           { $$ = $list; }
    | statements[list] ':' statement { $$ = ms_build_sequence(parser, $list, $statement, @statement); }
    ;

statement
    : variable '=' expression     { $$ = STATEMENT(LET, .subject = $variable, .value = $expression); }
    | LET variable '=' expression { $$ = STATEMENT(LET, .subject = $variable, .value = $expression); }
    | DATA                        { $$ = STATEMENT(DATA, .data = $DATA); }
    | control
    | declaration_statement
    | input_output
    | command
    | error                       { $$ = ms_parser_recover(parser); yyerrok; }
    ;

/* ---- Control ---- */

control
    : IF expression THEN statements[yes]
        { $$ = STATEMENT(IF_LINE, .value = $expression, .then_part = $yes); }
    | IF expression THEN statements[yes] ELSE statements[no]
        { $$ = STATEMENT(IF_LINE, .value = $expression, .then_part = $yes, .else_part = $no); }
    | IF expression BLOCK_THEN     { $$ = STATEMENT(IF, .value = $expression); }
    | ELSEIF expression BLOCK_THEN { $$ = STATEMENT(ELSEIF, .value = $expression); }
    | BLOCK_ELSE                   { $$ = STATEMENT(ELSE, .value = NULL); }
    | BARE                         { $$ = ms_build_statement(parser, (MsStatement){.kind = KIND_OF($BARE)}); }
    | JUMP                         { $$ = STATEMENT(GOTO, .subject = $JUMP); }
    | GOTO target                  { $$ = STATEMENT(GOTO, .subject = $target); }
    | GOSUB target                 { $$ = STATEMENT(GOSUB, .subject = $target); }
    | ON expression GOTO targets   { $$ = STATEMENT(ON_GOTO, .value = $expression, .arguments = $targets); }
    | ON expression GOSUB targets  { $$ = STATEMENT(ON_GOSUB, .value = $expression, .arguments = $targets); }
    | FOR variable '=' expression[start] TO expression[limit]
        { $$ = STATEMENT(FOR, .subject = $variable, .arguments = ms_build_list(parser, $start, $limit, NULL)); }
    | FOR variable '=' expression[start] TO expression[limit] STEP expression[step]
        { $$ = STATEMENT(FOR, .subject = $variable, .arguments = ms_build_list(parser, $start, $limit, $step)); }
    | NEXT                         { $$ = STATEMENT(NEXT, .subject = NULL); }
    | NEXT variables               { $$ = STATEMENT(NEXT, .arguments = $variables); }
    | DO                           { $$ = ms_build_statement(parser, (MsStatement){.kind = KIND_OF($DO)}); }
    | DO condition_word[until] expression
        { $$ = ms_build_statement(parser, (MsStatement){.kind = KIND_OF($DO), .value = $expression, .until = $until}); }
    | WHILE expression             { $$ = STATEMENT(WHILE, .value = $expression); }
    | SELECT expression            { $$ = STATEMENT(SELECT, .value = $expression); }
    | CASE tests                   { $$ = STATEMENT(CASE, .tests = $tests); }
    | call_word CALLEE arguments   { $$ = ms_build_call(parser, $CALLEE, $arguments); }
    | call_word CALLEE CALL_BRACKET arguments ')' { $$ = ms_build_call(parser, $CALLEE, $arguments); }
    ;

call_word
    : %empty
    | CALL
    ;

condition_word
    : WHILE { $$ = false; }
    | UNTIL { $$ = true; }
    ;

target
    : INTEGER
    | name
    ;

targets
    : target                   { $$ = ms_build_list(parser, $target, NULL, NULL); }
    | targets[list] ',' target { $$ = $list; MS_APPEND(parser, $$, $target); }
    ;

tests
    : test                 { $$ = (MsCaseTests){0}; MS_APPEND(parser, $$, $test); }
    | tests[list] ',' test { $$ = $list; MS_APPEND(parser, $$, $test); }
    ;

test
    : expression                          { $$ = (MsCaseTest){MS_OPERATOR_EQUAL, $expression, NULL}; }
    | expression[low] TO expression[high] { $$ = (MsCaseTest){MS_OPERATOR_EQUAL, $low, $high}; }
    | relation expression                 { $$ = (MsCaseTest){$relation, $expression, NULL}; }
    | IS relation expression              { $$ = (MsCaseTest){$relation, $expression, NULL}; }
    ;

/* ---- Declarations ---- */

declaration_statement
    : DIM leading_type declarations { CHECKED($$ = ms_build_dim(parser, KIND_OF($DIM), $leading_type, $declarations)); }
    | CONST constants               { $$ = STATEMENT(CONST, .declarations = $constants); }
    | SUB NAME parameters           { $$ = STATEMENT(SUB, .procedure = {.name = $NAME}, .declarations = $parameters); }
    | SUB NAME parameter_list[list] { $$ = STATEMENT(SUB, .procedure = {.name = $NAME}, .declarations = $list); }
    | DEF NAME parameters type
        { $$ = STATEMENT(FUNCTION, .procedure = {.name = $NAME, .type = $type}, .declarations = $parameters); }
    | DEF NAME parameters type '=' expression
        { CHECKED($$ = ms_build_def(parser, $NAME, $parameters, $expression)); (void)$type; }
    ;

leading_type
    : type
    | TYPE { $$ = (MsTypeWord)$TYPE->value; }
    ;

type
    : %empty  { $$ = MS_AS_NOTHING; }
    | AS TYPE { $$ = (MsTypeWord)$TYPE->value; }
    ;

declarations
    : declaration                        { $$ = (MsDeclarations){0}; MS_APPEND(parser, $$, $declaration); }
    | declarations[list] ',' declaration { $$ = $list; MS_APPEND(parser, $$, $declaration); }
    ;

declaration
    : shape
    | shape FIRST_VALUE expression { $$ = $shape; ms_build_first_value(parser, &$$, $expression); }
    | shape FIRST_VALUE '(' expression ',' expressions ')'
        { $$ = $shape; $$.values = ms_build_join(parser, ms_build_list(parser, $expression, NULL, NULL), $expressions); }
    ;

shape
    : NAME                             { $$ = (MsDeclaration){.name = $NAME}; }
    | NAME '(' expressions[bounds] ')' { $$ = (MsDeclaration){.name = $NAME, .is_array = true, .bounds = $bounds}; }
    | shape[rest] LENGTH expression    { $$ = $rest; $$.length = $expression; }
    | shape[rest] AS TYPE              { $$ = $rest; $$.type = (MsTypeWord)$TYPE->value; }
    ;

constants
    : constant                     { $$ = (MsDeclarations){0}; MS_APPEND(parser, $$, $constant); }
    | constants[list] ',' constant { $$ = $list; MS_APPEND(parser, $$, $constant); }
    ;

constant
    : NAME '=' expression { $$ = (MsDeclaration){.name = $NAME}; ms_build_first_value(parser, &$$, $expression); }
    ;

parameters
    : %empty                       { $$ = (MsDeclarations){0}; }
    | '(' ')'                      { $$ = (MsDeclarations){0}; }
    | '(' parameter_list[list] ')' { $$ = $list; }
    ;

parameter_list
    : parameter                          { $$ = (MsDeclarations){0}; MS_APPEND(parser, $$, $parameter); }
    | parameter_list[list] ',' parameter { $$ = $list; MS_APPEND(parser, $$, $parameter); }
    ;

/* An array brings its own bounds, so any that are written here mean nothing. */
parameter
    : NAME type { $$ = (MsDeclaration){.name = $NAME, .type = $type}; }
    | NAME '(' arguments ')' type
        { $$ = (MsDeclaration){.name = $NAME, .type = $type, .is_array = true}; }
    ;

/* ---- Input and output ---- */

input_output
    : PRINT file items         { $$ = STATEMENT(PRINT, .file = $file, .items = $items); }
    | PRINT '#' expression     { $$ = STATEMENT(PRINT, .file = $expression); }
    | PRINT file items[plain] USING expression prompt_end items[fields]
        { $$ = STATEMENT(PRINT, .file = $file, .items = $plain, .value = $expression, .fields = $fields); }
    | INPUT source[file] variables
        { $$ = STATEMENT(INPUT, .file = $file, .asks = true, .arguments = $variables); }
    | INPUT source[file] STRING prompt_end[asks] variables
        { $$ = STATEMENT(INPUT, .file = $file, .value = $STRING, .asks = $asks, .arguments = $variables); }
    | LINE_INPUT source[file] variable
        { $$ = ms_build_line_input(parser, $file, NULL, $variable); }
    | LINE_INPUT source[file] expression prompt_end variable
        { $$ = ms_build_line_input(parser, $file, $expression, $variable); }
    ;

file
    : %empty                    { $$ = NULL; }
    | '#' expression prompt_end { $$ = $expression; }
    ;

source
    : file
    | ';' { $$ = NULL; }
    ;

prompt_end
    : ';' { $$ = true; }
    | ',' { $$ = false; }
    ;

items
    : %empty                 { $$ = (MsPrintItems){0}; }
    | items[list] expression { $$ = $list; MS_APPEND(parser, $$, (MsPrintItem){$expression, MS_SEPARATOR_NONE}); }
    | items[list] ';'        { $$ = ms_build_separator(parser, $list, MS_SEPARATOR_SEMICOLON); }
    | items[list] ','        { $$ = ms_build_separator(parser, $list, MS_SEPARATOR_COMMA); }
    ;

/* ---- Commands, by their form in commands.def ---- */

command
    : PLAIN_COMMAND[word]               { CHECKED($$ = ms_build_command(parser, $word, @$, NO_EXPRESSIONS)); }
    | PLAIN_COMMAND[word] expressions   { CHECKED($$ = ms_build_command(parser, $word, @$, $expressions)); }
    | VARIABLES_COMMAND[word] variables { CHECKED($$ = ms_build_command(parser, $word, @$, $variables)); }
    | TARGET_COMMAND[word]              { CHECKED($$ = ms_build_command(parser, $word, @$, NO_EXPRESSIONS)); }
    | TARGET_COMMAND[word] targets      { CHECKED($$ = ms_build_command(parser, $word, @$, $targets)); }
    | FILES_COMMAND[word]               { CHECKED($$ = ms_build_command(parser, $word, @$, NO_EXPRESSIONS)); }
    | FILES_COMMAND[word] handles       { CHECKED($$ = ms_build_command(parser, $word, @$, $handles)); }
    | FIELD_COMMAND[word] fields        { CHECKED($$ = ms_build_command(parser, $word, @$, $fields)); }
    | LETTERS_COMMAND[word] letters     { CHECKED($$ = ms_build_letters(parser, $word, @$, $letters)); }
    | ENVIRON_COMMAND[word] expression  { CHECKED($$ = ms_build_environ(parser, $word, @$, $expression)); }
    | LOAD_COMMAND[word] expressions    { CHECKED($$ = ms_build_load(parser, $word, @$, $expressions)); }
    | CHAIN_COMMAND[word] arguments     { CHECKED($$ = ms_build_chain(parser, $word, @$, $arguments)); }
    | OUTPUT_COMMAND[word] file         { CHECKED($$ = ms_build_command(parser, $word, @$, NO_EXPRESSIONS)); $$->file = $file; }
    | OUTPUT_COMMAND[word] file written[list]
        { CHECKED($$ = ms_build_command(parser, $word, @$, $list)); $$->file = $file; }
    | ASSIGNMENT_COMMAND[word] variable '=' expression
        { CHECKED($$ = ms_build_command(parser, $word, @$, ms_build_list(parser, $variable, $expression, NULL))); }
    | RENAME_COMMAND[word] expression[old] AS expression[new]
        { CHECKED($$ = ms_build_command(parser, $word, @$, ms_build_list(parser, $old, $new, NULL))); }
    | RANGE_COMMAND[word]               { CHECKED($$ = ms_build_command(parser, $word, @$, NO_EXPRESSIONS)); }
    | RANGE_COMMAND[word] INTEGER[line]
        { CHECKED($$ = ms_build_command(parser, $word, @$, ms_build_list(parser, $line, $line, NULL))); }
    | RANGE_COMMAND[word] bound[first] '-' bound[last]
        { CHECKED($$ = ms_build_command(parser, $word, @$, ms_build_list(parser, $first, $last, NULL))); }
    | OPEN_COMMAND[word] expression[mode] ',' handles
        { CHECKED($$ = ms_build_command(parser, $word, @$, ms_build_join(parser, ms_build_list(parser, $mode, NULL, NULL), $handles))); }
    | OPEN_COMMAND[word] expression[path] MODE AS handle record_length[size]
        { CHECKED($$ = ms_build_open(parser, $word, @$, $path, $MODE->value, $handle, $size)); }
    | OPEN_COMMAND[word] expression[path] AS handle record_length[size]
        { CHECKED($$ = ms_build_open(parser, $word, @$, $path, 0, $handle, $size)); }
    ;

record_length
    : %empty            { $$ = NULL; }
    | LENGTH expression { $$ = $expression; }
    ;

written
    : expression                          { $$ = ms_build_list(parser, $expression, NULL, NULL); }
    | written[list] prompt_end expression { $$ = $list; MS_APPEND(parser, $$, $expression); }
    ;

handle
    : expression
    | '#' expression { $$ = $expression; }
    ;

handles
    : handle                   { $$ = ms_build_list(parser, $handle, NULL, NULL); }
    | handles[list] ',' handle { $$ = $list; MS_APPEND(parser, $$, $handle); }
    | handles[list] '#' expression { $$ = $list; MS_APPEND(parser, $$, $expression); }
    ;

fields
    : handle { $$ = ms_build_list(parser, $handle, NULL, NULL); }
    | fields[list] ',' expression AS variable
        { $$ = ms_build_join(parser, $list, ms_build_list(parser, $expression, $variable, NULL)); }
    ;

/* The two ends of each range of letters. */
letters
    : letter_range
    | letters[list] ',' letter_range { $$ = ms_build_join(parser, $list, $letter_range); }
    ;

letter_range
    : name                       { $$ = ms_build_list(parser, $name, $name, NULL); }
    | name[first] '-' name[last] { $$ = ms_build_list(parser, $first, $last, NULL); }
    ;

bound
    : %empty { $$ = ms_build_expression(parser, MS_EXPRESSION_OMITTED, @$); }
    | INTEGER
    ;

/* ---- Expressions ---- */

expression
    : chain %prec SHORTER { CHECKED($$ = ms_build_operations(parser, $chain)); }
    ;

chain
    : primary              { $$ = ms_build_link(parser, (MsChain){0}, (MsLink){.operand = $primary}); }
    | operator_due primary { $$ = ms_build_link(parser, $operator_due, (MsLink){.operand = $primary}); }
    ;

operator_due
    : prefix                    { $$ = ms_build_link(parser, (MsChain){0}, (MsLink){NULL, $prefix, @prefix}); }
    | operator_due[list] prefix { $$ = ms_build_link(parser, $list, (MsLink){NULL, $prefix, @prefix}); }
    | chain infix               { $$ = ms_build_link(parser, $chain, (MsLink){NULL, $infix, @infix}); }
    ;

prefix
    : '-' { $$ = MS_OPERATOR_NEGATE; }
    | '+' { $$ = MS_OPERATOR_IDENTITY; }
    | NOT { $$ = MS_OPERATOR_NOT; }
    ;

infix
    : INFIX
    | relation
    | '+' { $$ = MS_OPERATOR_ADD; }
    | '-' { $$ = MS_OPERATOR_SUBTRACT; }
    ;

relation
    : RELATION
    | '=' { $$ = MS_OPERATOR_EQUAL; }
    ;

primary
    : INTEGER
    | LITERAL
    | STRING
    | variable
    | '(' expression ')'       { CHECKED($$ = ms_build_group(parser, @$, $expression)); }
    | FUNCTION %prec SHORTER   { CHECKED($$ = ms_build_function(parser, $FUNCTION, @$, NO_EXPRESSIONS)); }
    | FUNCTION '(' ')'         { CHECKED($$ = ms_build_function(parser, $FUNCTION, @$, NO_EXPRESSIONS)); }
    | FUNCTION '(' handles ')' { CHECKED($$ = ms_build_function(parser, $FUNCTION, @$, $handles)); }
    ;

name
    : NAME %prec SHORTER { $$ = ms_build_name(parser, $NAME); }
    ;

variable
    : name
    | NAME '(' arguments ')' { CHECKED($$ = ms_build_apply(parser, $NAME, @$, $arguments)); }
    ;

variables
    : variable                     { $$ = ms_build_list(parser, $variable, NULL, NULL); }
    | variables[list] ',' variable { $$ = $list; MS_APPEND(parser, $$, $variable); }
    ;

expressions
    : expression                       { $$ = ms_build_list(parser, $expression, NULL, NULL); }
    | expressions[list] ',' expression { $$ = $list; MS_APPEND(parser, $$, $expression); }
    ;

/* One omitted argument is none at all. */
arguments
    : argument_list[list]
        { $$ = $list.count == 1 && $list.items[0]->kind == MS_EXPRESSION_OMITTED ? NO_EXPRESSIONS : $list; }
    ;

argument_list
    : argument                         { $$ = ms_build_list(parser, $argument, NULL, NULL); }
    | argument_list[list] ',' argument { $$ = $list; MS_APPEND(parser, $$, $argument); }
    ;

argument
    : %empty { $$ = ms_build_expression(parser, MS_EXPRESSION_OMITTED, @$); }
    | expression
    ;

%%

static void yyerror(const Span *span, MsParser *parser, const char *message) {
    ms_parser_fault(parser, (MsFault){*span, message, NULL});
}

/* Is `symbol` one of a group that the message names as a whole, or not at all? */
static bool goes_unsaid(yysymbol_kind_t symbol, const bool *expected, const MsParser *parser) {
    const bool wants_operand = expected[YYSYMBOL_LITERAL];
    const bool after_operand = expected[YYSYMBOL_INFIX];
    const char *name = yysymbol_name(symbol);
    if (name[0] == '\'' && strchr("+-(=#", name[1]) != NULL)
        return wants_operand || after_operand || name[1] == '(' || name[1] == '#';
    switch (symbol) {
    case YYSYMBOL_INTEGER:
    case YYSYMBOL_STRING:
    case YYSYMBOL_NAME:
        return wants_operand;
    case YYSYMBOL_TYPE:
        return expected[YYSYMBOL_NAME];
    case YYSYMBOL_AS:
        return expected[YYSYMBOL_NAME] ||
               !ms_statement_has_token(parser->dialect, parser->leader, MS_TOKEN_AS);
    case YYSYMBOL_RELATION:
        return after_operand;
    case YYSYMBOL_LITERAL:
    case YYSYMBOL_FUNCTION:
    case YYSYMBOL_NOT:
    case YYSYMBOL_INFIX:
    case YYSYMBOL_ELSE:
    case YYSYMBOL_THEN:
    case YYSYMBOL_IS:
    case YYSYMBOL_USING:
    case YYSYMBOL_LENGTH:
    case YYSYMBOL_FIRST_VALUE:
    case YYSYMBOL_CALL_BRACKET:
        return true;
    default:
        return strcmp(name, "':'") == 0;
    }
}

static int yyreport_syntax_error(const yypcontext_t *context, MsParser *parser) {
    yysymbol_kind_t symbols[YYNTOKENS];
    bool expected[YYNTOKENS] = {false};
    const int count = yypcontext_expected_tokens(context, symbols, YYNTOKENS);
    for (int index = 0; index < count; index++)
        expected[symbols[index]] = true;

    const char *names[YYNTOKENS + 1];
    MsExpectation expectation = {expected[YYSYMBOL_LET], expected[YYSYMBOL_NAME], names, 0};
    if (expected[YYSYMBOL_LITERAL])
        names[expectation.count++] = "an expression";
    for (int index = count - 1; index >= 0; index--)
        if (!goes_unsaid(symbols[index], expected, parser))
            names[expectation.count++] = yysymbol_name(symbols[index]);
    ms_parser_unexpected(parser, *yypcontext_location(context), &expectation);
    return 0;
}
