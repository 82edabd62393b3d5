/* The grammar of NMH BASIC, for all its versions: one line, less its number.
 *
 * A line is flat. IF is a statement that needs no colon after it, and a statement that does not
 * parse is skipped up to the next colon, so that those around it are kept. */

%require "3.8"
%define api.pure full
%define api.prefix {nmh_yy}
%define api.token.prefix {TOKEN_}
%define api.value.type union
%define api.location.type {NmhSpan}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {NmhBuilder *builder}

%code requires {
#include "translator/nmh/syntax/builder.h"
}

%code {
#include "translator/nmh/syntax/expected.h"

#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    ((whole) = (NmhSpan){(count) ? YYRHSLOC(parts, 1).first : YYRHSLOC(parts, 0).last,             \
                         YYRHSLOC(parts, count).last})

#define STATEMENT(name, list) ((NmhStatement){.kind = NMH_STATEMENT_##name, .operands = (list)})
#define UNARY(name, operand, span) nmh_build(builder, NMH_EXPRESSION_##name, operand, span)
#define BINARY(name, left, right, span) UNARY(name, nmh_link(left, right), span)

static int nmh_yylex(NMH_YYSTYPE *value, NmhSpan *span, NmhBuilder *builder);
static void nmh_yyerror(const NmhSpan *span, NmhBuilder *builder, const char *message);
}

%token <int16_t> NUMBER "number" VARIABLE "variable" STRING_VARIABLE "string variable"
%token LITERAL "text" REMARK "remark" END_OF_LINE "end of line"
%token CALL CLEAR DATA DIM END FOR GOSUB GOTO IF INPUT LET LIST LOAD NEW NEXT POKE PRINT READ REM
%token RESTOR RETURN RUN SAVE STEP STOP SYSTEM TO TROFF TRON
%token ASC "ASC(" CHR "CHR$(" CMPS "CMPS(" FRE "FRE(" IOCTL "IOCTL(" LEN "LEN(" MID "MID$("
%token PEEK "PEEK(" STR "STR$(" USR "USR(" VAL "VAL("
%token PLUS "+" MINUS "-" TIMES "*" SLASH "/" DOUBLE_SLASH "//" BACKSLASH "\\"
%token EQUAL "=" UNEQUAL "<>" LESS "<" GREATER ">" LESS_EQUAL "<=" GREATER_EQUAL ">="
%token NOT "loose #" TIGHT_NOT "tight #" UNIT "#"
%token OPEN "(" CLOSE ")" COMMA "," SEMICOLON ";" COLON ":"

%nterm <NmhStatement> statement
%nterm <NmhExpression *> expression variable element step datum
%nterm <NmhList> expressions variables elements data items open_items
%nterm <NmhExpressionKind> function

%precedence "loose #"
%left "=" "<>" "<" ">" "<=" ">="
%left "+" "-"
%left "*" "/" "//" "\\"
%precedence "tight #"

%%

line
    : %empty
    | line clause
    ;

clause
    : separator
    | statement separator   { nmh_add_statement(builder, $statement, @statement); }
    | IF expressions        { nmh_add_statement(builder, STATEMENT(IF, $expressions.first), @$); }
    | error separator       { nmh_add_statement(builder, STATEMENT(FAULTY, NULL), @error); yyerrok; }
    | value                 { nmh_explain_missing_command(builder); YYERROR; }
    ;

separator: ":" | "end of line" ;

/* No statement begins so. The rule lets an IF before it stand, and leads to a better message. */
value: "number" {} | "variable" {} | "string variable" {} | "text" ;

statement
    : CALL expression                   { $$ = STATEMENT(CALL, $expression); }
    | CLEAR                             { $$ = STATEMENT(CLEAR, NULL); }
    | DATA data                         { $$ = STATEMENT(DATA, $data.first); }
    | DIM elements                      { $$ = STATEMENT(DIM, $elements.first); }
    | END                               { $$ = STATEMENT(END, NULL); }
    | FOR variable "=" expression[start] TO expression[limit] step
        { $$ = STATEMENT(FOR, nmh_link($variable, nmh_link($start, nmh_link($limit, $step)))); }
    | GOSUB expression                  { $$ = STATEMENT(GOSUB, $expression); }
    | GOTO expression                   { $$ = STATEMENT(GOTO, $expression); }
    | INPUT variables                   { $$ = STATEMENT(INPUT, $variables.first); }
    | INPUT "#" expression              { $$ = STATEMENT(INPUT_UNIT, $expression); }
    | LET variable "=" expression       { $$ = STATEMENT(LET, nmh_link($variable, $expression)); }
    | LIST                              { $$ = STATEMENT(LIST, NULL); }
    | LIST expression                   { $$ = STATEMENT(LIST, $expression); }
    | LIST expression ","               { $$ = STATEMENT(LIST, $expression); }
    | LIST expression[first] "," expression[last]
        { $$ = STATEMENT(LIST, nmh_link($first, $last)); }
    | LOAD "#" expression               { $$ = STATEMENT(LOAD, $expression); }
    | NEW                               { $$ = STATEMENT(NEW, NULL); }
    | NEXT                              { $$ = STATEMENT(NEXT, NULL); }
    | POKE expression[address] "," expression[byte]
        { $$ = STATEMENT(POKE, nmh_link($address, $byte)); }
    | PRINT                             { $$ = STATEMENT(PRINT, NULL); $$.ends_line = true; }
    | PRINT items                       { $$ = STATEMENT(PRINT, $items.first); $$.ends_line = true; }
    | PRINT open_items                  { $$ = STATEMENT(PRINT, $open_items.first); }
    | PRINT "#" expression              { $$ = STATEMENT(PRINT_UNIT, $expression); }
    | READ variables                    { $$ = STATEMENT(READ, $variables.first); }
    | REM                               { $$ = STATEMENT(REM, NULL); }
    | RESTOR                            { $$ = STATEMENT(RESTOR, NULL); }
    | RETURN                            { $$ = STATEMENT(RETURN, NULL); }
    | RUN                               { $$ = STATEMENT(RUN, NULL); }
    | SAVE "#" expression               { $$ = STATEMENT(SAVE, $expression); }
    | STOP                              { $$ = STATEMENT(STOP, NULL); }
    | SYSTEM                            { $$ = STATEMENT(SYSTEM, NULL); }
    | TROFF                             { $$ = STATEMENT(TROFF, NULL); }
    | TRON                              { $$ = STATEMENT(TRON, NULL); }
    ;

step
    : %empty                            { $$ = NULL; }
    | STEP expression                   { $$ = $expression; }
    ;

items
    : expression                        { $$ = nmh_list_of($expression); }
    | open_items expression             { $$ = nmh_append($open_items, $expression); }
    ;

open_items
    : items ";"                         { $$ = $items; }
    | items ","[comma]                  { $$ = nmh_append($items, UNARY(TAB, NULL, @comma)); }
    ;

data
    : datum                             { $$ = nmh_list_of($datum); }
    | data[list] datum                  { $$ = nmh_append($list, $datum); }
    | data[list] "," datum              { $$ = nmh_append($list, $datum); }
    ;

datum
    : NUMBER                            { $$ = nmh_build_number(builder, $NUMBER, @$); }
    | "-" NUMBER                        { $$ = nmh_build_number(builder, -$NUMBER, @$); }
    | LITERAL                           { $$ = nmh_build_literal(builder, @$); }
    ;

variables
    : variable                          { $$ = nmh_list_of($variable); }
    | variables[list] "," variable      { $$ = nmh_append($list, $variable); }
    ;

elements
    : element                           { $$ = nmh_list_of($element); }
    | elements[list] "," element        { $$ = nmh_append($list, $element); }
    ;

expressions
    : expression                        { $$ = nmh_list_of($expression); }
    | expressions[list] "," expression  { $$ = nmh_append($list, $expression); }
    ;

variable
    : VARIABLE[cell]        { $$ = nmh_build_variable(builder, NMH_TYPE_NUMBER, $cell, NULL, @$); }
    | STRING_VARIABLE[cell] { $$ = nmh_build_variable(builder, NMH_TYPE_STRING, $cell, NULL, @$); }
    | element
    ;

element
    : VARIABLE[cell] "(" expression ")"
        { $$ = nmh_build_variable(builder, NMH_TYPE_NUMBER, $cell, $expression, @$); }
    | STRING_VARIABLE[cell] "(" expression ")"
        { $$ = nmh_build_variable(builder, NMH_TYPE_STRING, $cell, $expression, @$); }
    ;

expression
    : NUMBER                            { $$ = nmh_build_number(builder, $NUMBER, @$); }
    | LITERAL                           { $$ = nmh_build_literal(builder, @$); }
    | variable
    | function expressions ")"          { $$ = nmh_build(builder, $function, $expressions.first, @$); }
    | "(" expression[a] ")"             { $$ = nmh_build_group($a, @$); }
    | "-" expression[a] %prec "tight #" { $$ = UNARY(NEGATE, $a, @$); }
    | "tight #" expression[a]           { $$ = UNARY(NOT, $a, @$); }
    | expression[a] "*" expression[b]   { $$ = BINARY(MULTIPLY, $a, $b, @$); }
    | expression[a] "/" expression[b]   { $$ = BINARY(DIVIDE, $a, $b, @$); }
    | expression[a] "//" expression[b]  { $$ = BINARY(REMAINDER, $a, $b, @$); }
    | expression[a] "\\" expression[b]  { $$ = BINARY(REMAINDER, $a, $b, @$); }
    | expression[a] "+" expression[b]   { $$ = BINARY(ADD, $a, $b, @$); }
    | expression[a] "-" expression[b]   { $$ = BINARY(SUBTRACT, $a, $b, @$); }
    | expression[a] "=" expression[b]   { $$ = BINARY(EQUAL, $a, $b, @$); }
    | expression[a] "<>" expression[b]  { $$ = BINARY(UNEQUAL, $a, $b, @$); }
    | expression[a] "<" expression[b]   { $$ = BINARY(LESS, $a, $b, @$); }
    | expression[a] ">" expression[b]   { $$ = BINARY(GREATER, $a, $b, @$); }
    | expression[a] "<=" expression[b]  { $$ = BINARY(LESS_EQUAL, $a, $b, @$); }
    | expression[a] ">=" expression[b]  { $$ = BINARY(GREATER_EQUAL, $a, $b, @$); }
    | "loose #" expression[a]           { $$ = UNARY(NOT, $a, @$); }
    ;

function
    : "ASC("    { $$ = NMH_EXPRESSION_ASC; }
    | "CHR$("   { $$ = NMH_EXPRESSION_CHR; }
    | "CMPS("   { $$ = NMH_EXPRESSION_CMPS; }
    | "FRE("    { $$ = NMH_EXPRESSION_FRE; }
    | "IOCTL("  { $$ = NMH_EXPRESSION_IOCTL; }
    | "LEN("    { $$ = NMH_EXPRESSION_LEN; }
    | "MID$("   { $$ = NMH_EXPRESSION_MID; }
    | "PEEK("   { $$ = NMH_EXPRESSION_PEEK; }
    | "STR$("   { $$ = NMH_EXPRESSION_STR; }
    | "USR("    { $$ = NMH_EXPRESSION_USR; }
    | "VAL("    { $$ = NMH_EXPRESSION_VAL; }
    ;

%%

static const nmh_yytoken_kind_t codes[NMH_TOKEN_COUNT] = {
#define TOKEN(name, spelling, role, feature) TOKEN_##name,
#include "translator/nmh/syntax/tokens.def"
#undef TOKEN
};

/* Hands over the tokens up to the first REM, then the end of the line, then the end of input. */
static int nmh_yylex(NMH_YYSTYPE *value, NmhSpan *span, NmhBuilder *builder) {
    if (builder->taken > 0 && nmh_token_at(builder, builder->taken - 1).kind == NMH_TOKEN_END_OF_LINE)
        return TOKEN_YYEOF;
    const NmhToken token = nmh_token_at(builder, builder->taken++);
    value->TOKEN_NUMBER = token.value;
    *span = token.span;
    return (int)codes[token.kind];
}

static int yyreport_syntax_error(const yypcontext_t *context, NmhBuilder *builder) {
    yysymbol_kind_t symbols[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, symbols, YYNTOKENS);
    bool expected[NMH_TOKEN_COUNT] = {false};
    for (int at = 0; at < count; at++)
        for (int kind = 0; kind < NMH_TOKEN_COUNT; kind++)
            expected[kind] = expected[kind] || YYTRANSLATE(codes[kind]) == symbols[at];
    nmh_explain_unexpected(builder, expected);
    return 0;
}

/* Bison calls this when its stack is full, which the length of a line rules out. */
static void nmh_yyerror(const NmhSpan *span, NmhBuilder *builder, const char *message) {
    (void)span;
    internal_error("%s in the parser, at line %ld", message, (long)builder->line->number);
}

void nmh_parse_tokens(NmhBuilder *builder) {
    (void)nmh_yyparse(builder);
}
