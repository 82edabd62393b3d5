/* Telling keywords from names.
 *
 * As written, a word ends where its letters do. In the crowded text of an old listing, a keyword is
 * found inside a word, but only where the statement could go on with it: so FORI=1TOTOTAL counts up
 * to TOTAL, which the interpreters of the time could not manage. */
#include "translator/ms/syntax/text.h"
#include "translator/ms/syntax/tokens.h"
#include "translator/support/buffer.h"

enum { LONGEST_MMBASIC_NAME = 32 };

/* A place in the line, and what the scanner knows there. */
typedef struct Spot {
    int32_t position;
    bool first;         /* in its statement */
    bool after_operand; /* so that an operator could follow */
    bool crowded;
} Spot;

typedef struct Found {
    const MsKeyword *keyword; /* or NULL */
    int32_t end;
} Found;

static bool ends_operand(int token) {
    return token == MS_TOKEN_NAME || token == MS_TOKEN_INTEGER || token == MS_TOKEN_LITERAL ||
           token == MS_TOKEN_STRING || token == MS_TOKEN_FUNCTION || token == MS_TOKEN_JUMP ||
           token == MS_TOKEN_TYPE || token == MS_TOKEN_MODE || token == ')';
}

static char next_byte(const MsParser *parser, int32_t position) {
    return ms_peek(parser->text, ms_skip_blanks(parser->text, position));
}

/* Do subscripts, if any, and an equals sign follow? */
static bool is_assigned(const MsParser *parser, int32_t position) {
    if (next_byte(parser, position) == '(')
        position = ms_skip_brackets(parser->text, position);
    return position != MS_NO_MATCH && next_byte(parser, position) == '=';
}

/* ---- Keywords ---- */

/* Old listings are older than DO, LOOP, SUB and CALL, and may have variables of those names. */
static bool is_newcomer(const MsParser *parser, const MsKeyword *keyword) {
    return parser->dialect == DIALECT_BWBASIC &&
           (keyword->token == MS_TOKEN_DO || keyword->token == MS_TOKEN_SUB ||
            keyword->token == MS_TOKEN_CALL);
}

static bool is_reserved(const MsParser *parser, const MsKeyword *keyword) {
    return (keyword->role == MS_ROLE_STATEMENT && !is_newcomer(parser, keyword)) ||
           keyword->role == MS_ROLE_PREFIX || keyword->role == MS_ROLE_INFIX;
}

static bool is_taken(const MsParser *parser, const MsKeyword *keyword) {
    return parser->vocabulary != NULL &&
           ms_words_hold_string(&parser->vocabulary->taken, keyword->spelling);
}

static bool is_declaring(const MsParser *parser) {
    return parser->leader == MS_TOKEN_DIM && parser->brackets == 0 &&
           (parser->previous == MS_TOKEN_DIM || parser->previous == MS_TOKEN_TYPE ||
            parser->previous == ',');
}

static bool statement_word_fits(const MsParser *parser, const MsKeyword *keyword, Spot spot) {
    switch (keyword->token) {
    case MS_TOKEN_ELSEIF:
        return spot.first && parser->ifs_without_else == 0;
    case MS_TOKEN_ELSE:
        return spot.first || parser->ifs_without_else > 0;
    case MS_TOKEN_GOTO:
    case MS_TOKEN_GOSUB:
        return spot.first || (spot.after_operand &&
                              (parser->leader == MS_TOKEN_ON || parser->leader == MS_TOKEN_IF));
    case MS_TOKEN_WHILE:
        return spot.first || parser->previous == MS_TOKEN_DO;
    default:
        return spot.first;
    }
}

/* Could the statement go on with `keyword`, which stands from `spot` to `end`? */
static bool fits(const MsParser *parser, const MsKeyword *keyword, Spot spot, int32_t end) {
    if ((keyword->within != 0 && keyword->within != parser->leader) || is_taken(parser, keyword))
        return false;
    switch (keyword->role) {
    case MS_ROLE_STATEMENT:
        return statement_word_fits(parser, keyword, spot) &&
               !(is_newcomer(parser, keyword) && is_assigned(parser, end));
    case MS_ROLE_COMMAND:
        return spot.first &&
               (keyword->token == MS_TOKEN_ENVIRON_COMMAND || !is_assigned(parser, end));
    case MS_ROLE_FUNCTION:
        return next_byte(parser, end) == '('
                   ? !is_declaring(parser)
                   : keyword->fewest == 0 && !(spot.crowded && spot.first);
    case MS_ROLE_PREFIX:
        return !spot.first && !spot.after_operand;
    case MS_ROLE_INFIX:
    case MS_ROLE_MARKER:
        return spot.after_operand;
    case MS_ROLE_MODIFIER:
        return !spot.after_operand && (parser->previous == keyword->within ||
                                       parser->previous == ',' || parser->previous == ';');
    case MS_ROLE_TYPE:
        return parser->previous == MS_TOKEN_AS ||
               (parser->previous == MS_TOKEN_DIM && ms_starts_name(next_byte(parser, end)));
    }
    return false;
}

/* The longest keyword that fits, or else a reserved word that does not, for the grammar to refuse.
 */
static Found find_keyword(const MsParser *parser, Spot spot) {
    const char initial = ms_capital(parser->text.bytes[spot.position]);
    Found fitting = {NULL, spot.position};
    Found reserved = fitting;
    for (const MsKeyword *keyword = ms_keywords; keyword < ms_keywords + ms_keyword_count;
         keyword++) {
        if (keyword->spelling[0] != initial || !ms_dialect_in(parser->dialect, keyword->dialects))
            continue;
        const int32_t end = ms_match(parser->text, spot.position, keyword->spelling, spot.crowded);
        if (end > fitting.end && fits(parser, keyword, spot, end))
            fitting = (Found){keyword, end};
        else if (end > reserved.end && !spot.crowded && is_reserved(parser, keyword))
            reserved = (Found){keyword, end};
    }
    return fitting.keyword != NULL ? fitting : reserved;
}

bool ms_may_be_label(const MsParser *parser) {
    return find_keyword(parser, (Spot){parser->position, true, false, false}).keyword == NULL;
}

/* Says what can follow the first words of a command. */
static int incomplete_token(MsParser *parser, const MsKeyword *start, Span span) {
    const size_t length = strlen(start->spelling);
    Buffer choices = {0};
    for (const MsKeyword *keyword = ms_keywords; keyword < ms_keywords + ms_keyword_count;
         keyword++)
        if (ms_dialect_in(parser->dialect, keyword->dialects) &&
            strncmp(keyword->spelling, start->spelling, length) == 0 &&
            keyword->spelling[length] == ' ')
            buffer_format(&choices, "%s%s", choices.length > 0 ? "," : "",
                          keyword->spelling + length);
    const int32_t next = ms_skip_blanks(parser->text, span.last);
    const RtText rest = ms_parser_text(parser, (Span){next, ms_skip_name(parser->text, next)});
    if (rest.length == 0)
        ms_invalid_token(parser, span, "%s is not complete", start->spelling);
    else
        ms_invalid_token(parser, (Span){span.first, next + rest.length},
                         "%s %.*s is not a command of this version of %s", start->spelling,
                         (int)rest.length, rest.bytes, ms_dialect_title(parser->dialect));
    parser->flaw.hint =
        arena_format(parser->arena, "after %s comes:%s", start->spelling, buffer_string(&choices));
    buffer_free(&choices);
    return MS_TOKEN_INVALID;
}

static int keyword_token(MsParser *parser, Spot spot, Found found, MS_YYSTYPE *value) {
    const MsKeyword *keyword = found.keyword;
    /* IF X GOTO 10 has a THEN of no width. */
    if (parser->leader == MS_TOKEN_IF && spot.after_operand &&
        (keyword->token == MS_TOKEN_GOTO || keyword->token == MS_TOKEN_GOSUB))
        return MS_TOKEN_THEN;
    parser->position = found.end;
    if (spot.first)
        parser->first_word = keyword;
    if (spot.first && keyword->role == MS_ROLE_STATEMENT)
        parser->intended = (MsStatementKind)keyword->value;
    switch (keyword->token) {
    case MS_TOKEN_REM:
        parser->position = parser->text.length;
        return MS_TOKEN_YYEOF;
    case MS_TOKEN_DATA:
        if (spot.first)
            value->MS_TOKEN_DATA = ms_parser_read_data(parser);
        break;
    case MS_TOKEN_INCOMPLETE:
        return incomplete_token(parser, keyword, (Span){spot.position, found.end});
    case MS_TOKEN_INFIX:
        value->MS_TOKEN_INFIX = (MsOperator)keyword->value;
        break;
    default:
        value->MS_TOKEN_BARE = keyword; /* all other keywords have values of this type */
        break;
    }
    return keyword->token;
}

/* ---- Names ---- */

MsName ms_parser_name(const MsParser *parser, Span span) {
    char *written = ARENA_ARRAY(parser->arena, char, span.last - span.first + 1);
    char *folded = ARENA_ARRAY(parser->arena, char, span.last - span.first + 1);
    MsName name = {written, folded, parser->dialect == DIALECT_MMBASIC ? folded : written, 0, span};
    for (int32_t at = span.first; at < span.last; at++) {
        const char byte = parser->text.bytes[at];
        if (ms_is_suffix(byte)) {
            name.suffix = byte;
        } else if (byte != ' ' && byte != '\t') {
            *written++ = byte;
            *folded++ = ms_capital(byte);
        }
    }
    return name;
}

/* The end of the longest variable of the program that stands here, or `position`. */
static int32_t known_name_end(const MsParser *parser, int32_t position) {
    enum { LONGEST_SOUGHT = 40 };
    int32_t end = ms_skip_name(parser->text, position);
    if (parser->vocabulary == NULL)
        return position;
    if (end > position + LONGEST_SOUGHT)
        end = position + LONGEST_SOUGHT;
    while (end > position && !ms_words_hold(&parser->vocabulary->variables,
                                            ms_parser_text(parser, (Span){position, end})))
        end--;
    return end;
}

/* Only in a PRINT can a function follow a name. */
static bool keyword_ends_name(const MsParser *parser, int32_t position) {
    const MsKeyword *keyword = find_keyword(parser, (Spot){position, false, true, true}).keyword;
    return keyword != NULL && (keyword->role != MS_ROLE_FUNCTION ||
                               (parser->leader == MS_TOKEN_PRINT && keyword->fewest > 0));
}

static int32_t name_end(const MsParser *parser, Spot spot) {
    const RtText text = parser->text;
    int32_t start = spot.position;
    const int32_t after_fn = ms_match(text, start, "FN ", false);
    if (parser->dialect == DIALECT_BWBASIC && after_fn > start + 2 &&
        ms_starts_name(ms_peek(text, after_fn)) &&
        find_keyword(parser, (Spot){after_fn, false, true, false}).keyword == NULL)
        start = after_fn;
    const int32_t end = ms_skip_name(text, start);
    if (spot.crowded && parser->leader != 0) {
        const int32_t known = known_name_end(parser, start);
        for (int32_t at = known > start ? known : start + 1; at < end; at++)
            if (keyword_ends_name(parser, at))
                return at;
    }
    const char suffix = ms_peek(text, end);
    return end + (ms_is_suffix(suffix) && (suffix != '#' || parser->dialect == DIALECT_BWBASIC));
}

/* Is this name, which starts a statement, meant as a variable rather than as a command? */
static bool starts_assignment(const MsParser *parser, const MsName *name) {
    const int32_t end = name->span.last;
    return is_assigned(parser, end) || name->suffix != 0 ||
           (ms_peek(parser->text, end) == '(' &&
            ms_skip_brackets(parser->text, end) == MS_NO_MATCH);
}

static int name_token(MsParser *parser, Spot spot, MS_YYSTYPE *value) {
    parser->position = name_end(parser, spot);
    const MsName name = ms_parser_name(parser, (Span){spot.position, parser->position});
    value->MS_TOKEN_NAME = name;
    if (parser->dialect == DIALECT_MMBASIC && strlen(name.written) > LONGEST_MMBASIC_NAME)
        return ms_invalid_token(parser, name.span, "a name can have at most %d characters",
                                LONGEST_MMBASIC_NAME);
    if (parser->previous == MS_TOKEN_CALL)
        return MS_TOKEN_CALLEE;
    if (!spot.first || starts_assignment(parser, &name))
        return MS_TOKEN_NAME;
    return parser->dialect == DIALECT_MMBASIC ? MS_TOKEN_CALLEE : MS_TOKEN_UNKNOWN;
}

int ms_word_token(MsParser *parser, MS_YYSTYPE *value) {
    Spot spot = {parser->position, parser->leader == 0, ends_operand(parser->previous), false};
    Found found = find_keyword(parser, spot);
    /* As written, PRINT"A"ELSEPRINT"B" would print a variable, so it is never tried again. */
    spot.crowded = (parser->crowded != NULL && parser->crowded[spot.position]) ||
                   (parser->dialect == DIALECT_BWBASIC && spot.after_operand &&
                    ms_match(parser->text, spot.position, "ELSE", true) != MS_NO_MATCH &&
                    parser->ifs_without_else > 0);
    if (spot.crowded) {
        const Found inside = find_keyword(parser, spot);
        const bool known =
            !spot.after_operand && known_name_end(parser, spot.position) > inside.end;
        if (inside.end > found.end && !known)
            found = inside;
    }
    return found.keyword != NULL ? keyword_token(parser, spot, found, value)
                                 : name_token(parser, spot, value);
}
