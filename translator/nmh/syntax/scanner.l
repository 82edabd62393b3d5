/* The scanner of NMH BASIC. It cuts one whole line into tokens before any of it is parsed, as the
 * original does when a line is entered. A complaint ends the line. */

%top{
#include "translator/nmh/syntax/hints.h"
#include "translator/nmh/syntax/remarks.h"
#include "translator/nmh/syntax/words.h"

#include <ctype.h>

#define YYSTYPE int16_t
#define YYLTYPE NmhSpan
}

%option reentrant bison-bridge bison-locations nodefault 8bit case-insensitive never-interactive
%option noyywrap noinput nounput warn
%option prefix="nmh_yy" extra-type="struct Scan *"

%{
typedef struct Scan {
    NmhTokens *tokens;
    NmhComplaint *complaint;
} Scan;

#define YY_DECL static NmhTokenKind next_token(YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyscan_t yyscanner)
#define YY_USER_ACTION *yylloc = (NmhSpan){yylloc->last, (uint16_t)(yylloc->last + yyleng)};
#define yyterminate() return NMH_TOKEN_END_OF_LINE

#define MATCH rt_text(yytext, (int32_t)yyleng)
#define KEEP(length) do { yyless(length); yylloc->last = (uint16_t)(yylloc->first + yyleng); } while (0)

enum { DIGITS = 10, LETTERS = 26 };

static int16_t letter_number(char letter);
static NmhTokenKind number(Scan *scan, RtText digits, NmhSpan span, int16_t *value);
static NmhTokenKind keyword(Scan *scan, RtText word, NmhSpan span);
static NmhTokenKind baudot(Scan *scan, NmhTokenKind kind, NmhSpan span);
static NmhTokenKind hash(const Scan *scan);
%}

 /* Beside ASCII's: the no-break space in Latin-1, and Unicode's blanks in UTF-8. */
BLANK   [ \t\f\v\xA0]|\xC2\xA0|\xE2\x80[\x80-\x8B\xAF]|\xE3\x80\x80|\xEF\xBB\xBF
WORD    [a-z]{2,}
TAIL    [\x80-\xBF]
UTF8    [\xC2-\xDF]{TAIL}|[\xE0-\xEF]{TAIL}{2}|[\xF0-\xF4]{TAIL}{3}

%%

{BLANK}         ;

[0-9]+          return number(yyextra, MATCH, *yylloc, yylval);
[a-z][0-9]?     {
                    *yylval = (int16_t)(letter_number(yytext[0]) * DIGITS +
                                        (yyleng > 1 ? yytext[1] - '0' : 0));
                    return NMH_TOKEN_VARIABLE;
                }
[a-z]"$"        *yylval = letter_number(yytext[0]); return NMH_TOKEN_STRING_VARIABLE;
[0-9]"$"        *yylval = (int16_t)(LETTERS + yytext[0] - '0'); return NMH_TOKEN_STRING_VARIABLE;

'([^']|'')*'    return NMH_TOKEN_LITERAL;
'([^']|'')*     {
                    nmh_complain(yyextra->complaint, NMH_SYN, *yylloc, "this text is not closed");
                    nmh_suggest(yyextra->complaint, "end it with an apostrophe, and write two for "
                                "one inside it; a remark begins with REM");
                    yyterminate();
                }

"REM"/"$""("?   return NMH_TOKEN_REM;
{WORD}"$"?"("   {
                    NmhTokenKind function = NMH_TOKEN_END_OF_LINE;
                    if (nmh_find_function(MATCH, &function))
                        return function;
                    KEEP(yyleng - 1);
                    return keyword(yyextra, MATCH, *yylloc);
                }
{WORD}"$"?      return keyword(yyextra, MATCH, *yylloc);

"+"             return NMH_TOKEN_PLUS;
"&"             return baudot(yyextra, NMH_TOKEN_PLUS, *yylloc);
"-"             return NMH_TOKEN_MINUS;
"*"             return NMH_TOKEN_TIMES;
"!"             return baudot(yyextra, NMH_TOKEN_TIMES, *yylloc);
"/"             return NMH_TOKEN_SLASH;
"//"            return NMH_TOKEN_DOUBLE_SLASH;
"\\"            return NMH_TOKEN_BACKSLASH;
"="             return NMH_TOKEN_EQUAL;
"<>"            return NMH_TOKEN_UNEQUAL;
"<"             return NMH_TOKEN_LESS;
">"             return NMH_TOKEN_GREATER;
"<="            return NMH_TOKEN_LESS_EQUAL;
">="            return NMH_TOKEN_GREATER_EQUAL;
"#"             return hash(yyextra);
"("             return NMH_TOKEN_OPEN;
")"             return NMH_TOKEN_CLOSE;
","             return NMH_TOKEN_COMMA;
";"             return NMH_TOKEN_SEMICOLON;
":"             return NMH_TOKEN_COLON;

{UTF8}|.|\n     nmh_explain_character(MATCH, *yylloc, yyextra->complaint); yyterminate();

%%

static int16_t letter_number(char letter) {
    return (int16_t)(toupper((unsigned char)letter) - 'A');
}

static NmhTokenKind number(Scan *scan, RtText digits, NmhSpan span, int16_t *value) {
    int32_t sum = 0;
    for (int32_t at = 0; at < digits.length && sum <= INT16_MAX; at++)
        sum = sum * DIGITS + (digits.bytes[at] - '0');
    if (sum <= INT16_MAX) {
        *value = (int16_t)sum;
        return NMH_TOKEN_NUMBER;
    }
    nmh_complain(scan->complaint, NMH_OVF, span, "this number is larger than 32767");
    if (scan->tokens->list.count == 0 && scan->tokens->number == NMH_UNNUMBERED)
        nmh_suggest(scan->complaint, "line numbers run from 0 to 32767");
    else
        nmh_suggest(scan->complaint, "numbers have 16 bits; the lowest is written -32767-1");
    return NMH_TOKEN_END_OF_LINE;
}

static bool is_in_data(const NmhTokens *tokens) {
    bool in_data = false;
    VECTOR_EACH (const NmhToken, token, tokens->list)
        if (nmh_role(token->kind) == NMH_ROLE_COMMAND || token->kind == NMH_TOKEN_COLON)
            in_data = token->kind == NMH_TOKEN_DATA;
    return in_data;
}

static NmhTokenKind keyword(Scan *scan, RtText word, NmhSpan span) {
    NmhTokenKind kind = NMH_TOKEN_END_OF_LINE;
    if (nmh_find_keyword(word, span, scan->tokens->dialect, &kind, scan->complaint))
        return kind;
    if (is_in_data(scan->tokens)) {
        buffer_truncate(&scan->complaint->hint, 0);
        nmh_suggest(scan->complaint, "in DATA, a text stands between apostrophes: DATA 'TEXT'");
    }
    return NMH_TOKEN_END_OF_LINE;
}

static NmhTokenKind baudot(Scan *scan, NmhTokenKind kind, NmhSpan span) {
    if (nmh_require(scan->complaint, scan->tokens->dialect, NMH_FEATURE_BAUDOT_SPELLINGS, span,
                    kind == NMH_TOKEN_PLUS ? "the spelling &" : "the spelling !"))
        return kind;
    nmh_suggest(scan->complaint, "write %s", nmh_token_facts[kind].spelling);
    return NMH_TOKEN_END_OF_LINE;
}

/* The three meanings of "#" are told apart here, which keeps one grammar free of conflicts. */
static NmhTokenKind hash(const Scan *scan) {
    const NmhTokens *tokens = scan->tokens;
    const NmhTokenKind before = tokens->list.count > 0 ? VECTOR_LAST(tokens->list).kind
                                                       : NMH_TOKEN_COLON;
    if (before == NMH_TOKEN_INPUT || before == NMH_TOKEN_LOAD || before == NMH_TOKEN_PRINT ||
        before == NMH_TOKEN_SAVE)
        return NMH_TOKEN_UNIT;
    return nmh_has(tokens->dialect, NMH_FEATURE_TIGHT_NOT) ? NMH_TOKEN_TIGHT_NOT : NMH_TOKEN_NOT;
}

static bool is_in_version(Scan *scan, const NmhToken *token) {
    const NmhTokenFacts *facts = &nmh_token_facts[token->kind];
    if (nmh_require(scan->complaint, scan->tokens->dialect, facts->feature, token->span,
                    facts->spelling))
        return true;
    nmh_suggest(scan->complaint, "--dialect nmh, the default, takes all of versions II and III");
    return false;
}

/* Adds tokens up to the end of the line, a complaint, or with `to_rem` the first REM. */
static void collect(Scan *scan, yyscan_t scanner, NmhSpan *span, bool to_rem) {
    NmhTokens *tokens = scan->tokens;
    for (;;) {
        NmhToken token = {0};
        token.kind = next_token(&token.value, span, scanner);
        token.span = *span;
        if (token.kind == NMH_TOKEN_END_OF_LINE || !is_in_version(scan, &token))
            return;
        if (token.kind == NMH_TOKEN_NUMBER && tokens->list.count == 0 &&
            tokens->number == NMH_UNNUMBERED)
            tokens->number = token.value;
        else
            VECTOR_PUSH(tokens->list, token);
        if (to_rem && token.kind == NMH_TOKEN_REM)
            return;
    }
}

/* The text after REM becomes tokens if all of it scans, and is otherwise kept as typed. */
static void collect_remark(Scan *scan, yyscan_t scanner, NmhSpan *span) {
    NmhTokens *tokens = scan->tokens;
    const int32_t count = tokens->list.count;
    collect(scan, scanner, span, false);
    if (scan->complaint->count == 0)
        return;
    nmh_complaint_free(scan->complaint);
    tokens->list.count = count;
    const NmhToken remark = nmh_remark_after(tokens, count - 1);
    VECTOR_PUSH(tokens->list, remark);
}

bool nmh_scan(RtText text, Dialect dialect, NmhTokens *tokens, NmhComplaint *complaint) {
    *tokens = (NmhTokens){.text = text, .dialect = dialect, .number = NMH_UNNUMBERED};
    if (text.length > UINT16_MAX) {
        nmh_complain(complaint, NMH_LLO, (NmhSpan){NMH_LINE_WIDTH, UINT16_MAX},
                     "this line has %ld characters", (long)text.length);
        return false;
    }
    Scan scan = {tokens, complaint};
    NmhSpan span = {0, 0};
    yyscan_t scanner = NULL;
    if (yylex_init_extra(&scan, &scanner) != 0)
        yy_fatal_error("nmhbasic: out of memory", NULL);
    yy_scan_bytes(text.bytes, (int)text.length, scanner);
    collect(&scan, scanner, &span, true);
    if (tokens->list.count > 0 && VECTOR_LAST(tokens->list).kind == NMH_TOKEN_REM)
        collect_remark(&scan, scanner, &span);
    yylex_destroy(scanner);
    return complaint->count == 0;
}
