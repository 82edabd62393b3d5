/* The scanner of MMBasic and bwBASIC. Numbers, strings and signs are the same wherever they stand.
 * A word is not, so its rule has names.c read it, and then skips as much as that took. */

%option reentrant bison-bridge bison-locations nodefault 8bit case-insensitive never-interactive
%option prefix="ms_yy" extra-type="MsParser *"
%option noyywrap nounput warn

%{
#include "translator/ms/syntax/tokens.h"

#define YYSTYPE MS_YYSTYPE
#define YYLTYPE Span
#define YY_DECL int ms_scan(MS_YYSTYPE *yylval_param, Span *yylloc_param, yyscan_t yyscanner)
#define YY_FATAL_ERROR(message) ((void)yy_fatal_error, internal_error("%s", message))

#define YY_USER_ACTION                                                                             \
    yylloc->first = yyextra->position;                                                             \
    yyextra->position += (int32_t)yyleng;                                                          \
    yylloc->last = yyextra->position;

#define OPERATOR(token, name)                                                                      \
    return yylval->MS_TOKEN_##token = MS_OPERATOR_##name, MS_TOKEN_##token
%}

blank    [ \t]
rest     (?s:.)*
decimal  ([0-9]+"."?[0-9]*|"."[0-9]*)([ED][-+]?[0-9]+)?[!#%]?

%%

{blank}+                    ;
"'"{rest}                   ;

[A-Z_]                      {
                                yyextra->position = yylloc->first;
                                const int token = ms_word_token(yyextra, yylval);
                                yyless(0);
                                for (int32_t at = yylloc->first; at < yyextra->position; at++)
                                    (void)input(yyscanner);
                                return token;
                            }

{decimal}                   return ms_decimal_token(yyextra, *yylloc, yylval);
"&H"[0-9A-F]+               return ms_radix_token(yyextra, *yylloc, 4, yylval);
"&O"[0-7]+                  return ms_radix_token(yyextra, *yylloc, 3, yylval);
"&B"[01]+                   return ms_radix_token(yyextra, *yylloc, 1, yylval);
\"[^"]*\"?                  return ms_string_token(yyextra, *yylloc, yylval);

"^"                         OPERATOR(INFIX, POWER);
"*"                         OPERATOR(INFIX, MULTIPLY);
"/"                         OPERATOR(INFIX, DIVIDE);
"\\"                        OPERATOR(INFIX, QUOTIENT);
"<<"                        OPERATOR(INFIX, SHIFT_LEFT);
">>"                        OPERATOR(INFIX, SHIFT_RIGHT);
"<"                         OPERATOR(RELATION, LESS);
">"                         OPERATOR(RELATION, GREATER);
"<"{blank}*">"|">"{blank}*"<" OPERATOR(RELATION, UNEQUAL);
"<"{blank}*"="|"="{blank}*"<" OPERATOR(RELATION, LESS_EQUAL);
">"{blank}*"="|"="{blank}*">" OPERATOR(RELATION, GREATER_EQUAL);

"?"                         return MS_TOKEN_PRINT;
[-+=(),;:#]                 return yytext[0];

[\x80-\xff]+|(?s:.)         return ms_stray_token(yyextra, *yylloc);

%%

void ms_open_scanner(MsParser *parser) {
    if (yylex_init_extra(parser, &parser->scanner) != 0)
        internal_error("out of memory");
    yy_scan_bytes(parser->text.bytes + parser->position, parser->text.length - parser->position,
                  parser->scanner);
}

void ms_close_scanner(MsParser *parser) {
    yylex_destroy(parser->scanner);
}
