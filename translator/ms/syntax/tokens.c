/* The stream of tokens that the grammar reads. It follows the shape of the line, so that a THEN, an
 * ELSE, a number or a bracket can be told for what it is by a token of its own. */
#include "translator/ms/syntax/tokens.h"

#include "translator/ms/syntax/text.h"
#include "translator/support/buffer.h"

int ms_invalid_token(MsParser *parser, Span span, const char *format, ...) {
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&message, format, arguments);
    va_end(arguments);
    parser->flaw = (MsFault){span, arena_text(parser->arena, buffer_text(&message)).bytes, NULL};
    buffer_free(&message);
    return MS_TOKEN_INVALID;
}

/* What a word processor makes of plain signs, in UTF-8 and in Windows-1252. */
static const struct {
    const char *bytes, *name;
    char plain;
} typographic_signs[] = {{"\xE2\x80\x9C", "curly quotation mark", '"'},
                         {"\x93", "curly quotation mark", '"'},
                         {"\xE2\x80\x9D", "curly quotation mark", '"'},
                         {"\x94", "curly quotation mark", '"'},
                         {"\xE2\x80\x98", "curly apostrophe", '\''},
                         {"\x91", "curly apostrophe", '\''},
                         {"\xE2\x80\x99", "curly apostrophe", '\''},
                         {"\x92", "curly apostrophe", '\''},
                         {"\xE2\x80\x93", "dash", '-'},
                         {"\x96", "dash", '-'},
                         {"\xE2\x80\x94", "dash", '-'},
                         {"\xE2\x88\x92", "typeset minus", '-'},
                         {"\xE2\x86\x91", "arrow", '^'},
                         {"\xC3\x97", "multiplication sign", '*'}};

static int foreign_token(MsParser *parser, Span span) {
    for (int32_t i = 0; i < COUNT_OF(typographic_signs); i++)
        if (ms_match(parser->text, span.first, typographic_signs[i].bytes, true) != MS_NO_MATCH)
            return ms_invalid_token(parser, span, "this %s must be a plain %c",
                                    typographic_signs[i].name, typographic_signs[i].plain);
    return ms_invalid_token(parser, span, "the byte 0x%02X can stand only in a string or a remark",
                            (unsigned char)parser->text.bytes[span.first]);
}

int ms_stray_token(MsParser *parser, Span span) {
    const unsigned char byte = (unsigned char)parser->text.bytes[span.first];
    if (byte < ' ' || byte > '~')
        return foreign_token(parser, span);
    ms_invalid_token(parser, span, "'%c' has no meaning here", byte);
    if (byte == '[' || byte == ']')
        parser->flaw.hint = "subscripts go in round brackets";
    else if (byte == '&')
        parser->flaw.hint = "&H and &O start numbers, and + joins strings";
    else if (byte == '!')
        parser->flaw.hint = "'is not equal to' is written <>";
    else if (byte == '@' && parser->dialect == DIALECT_MMBASIC && parser->leader == MS_TOKEN_PRINT)
        parser->flaw.hint = "PRINT @ belongs to a later version of MMBasic";
    return MS_TOKEN_INVALID;
}

static bool precedes_statement(int token) {
    return token == MS_TOKEN_START_LINE || token == ':' || token == MS_TOKEN_THEN ||
           token == MS_TOKEN_ELSE;
}

/* MMBasic ends a statement at a colon, so there THEN: opens a block too. */
static int then_token(MsParser *parser, Span span) {
    const char next = ms_peek(parser->text, ms_skip_blanks(parser->text, span.last));
    if (parser->leader == MS_TOKEN_ELSEIF || ms_at_line_end(parser->text, span.last) ||
        (parser->dialect == DIALECT_MMBASIC && next == ':')) {
        parser->pending = ':';
        return MS_TOKEN_BLOCK_THEN;
    }
    parser->ifs_without_else++;
    return MS_TOKEN_THEN;
}

static int else_token(MsParser *parser) {
    if (parser->ifs_without_else > 0) {
        parser->ifs_without_else--;
        return MS_TOKEN_ELSE;
    }
    if (parser->leader == 0)
        parser->pending = ':';
    return MS_TOKEN_BLOCK_ELSE;
}

static int too_deep(MsParser *parser, Span span, const char *what) {
    return ms_invalid_token(parser, span, "%s are nested more than %d deep", what,
                            MS_DEEPEST_NESTING);
}

/* In `Draw (1), 2` the bracket belongs to an argument, and in `Draw (1, 2)` to the call. */
static int bracket_token(MsParser *parser, Span span) {
    if (++parser->brackets > MS_DEEPEST_NESTING)
        return too_deep(parser, span, "brackets");
    if (parser->previous != MS_TOKEN_CALLEE)
        return '(';
    const int32_t end = ms_skip_brackets(parser->text, span.first);
    return end == MS_NO_MATCH || ms_at_statement_end(parser->text, end) ? MS_TOKEN_CALL_BRACKET
                                                                        : '(';
}

/* After DIM A$ LENGTH N, an equals sign is no comparison. */
static int sign_token(MsParser *parser, int sign) {
    if (parser->leader != MS_TOKEN_DIM || parser->brackets > 0)
        return sign;
    const bool is_first = sign == '=' && !parser->has_first_value;
    parser->has_first_value = sign == '=';
    return is_first ? MS_TOKEN_FIRST_VALUE : sign;
}

static int refine(MsParser *parser, int token, MS_YYSTYPE *value, Span span) {
    switch (token) {
    case MS_TOKEN_THEN:
        return parser->skipping ? MS_TOKEN_INVALID : then_token(parser, span);
    case MS_TOKEN_ELSE:
        return else_token(parser);
    case MS_TOKEN_IF:
        return ++parser->ifs > MS_DEEPEST_NESTING ? too_deep(parser, span, "IFs") : token;
    case '(':
        return bracket_token(parser, span);
    case '=':
    case ',':
        return sign_token(parser, token);
    case ')':
        parser->brackets -= parser->brackets > 0;
        return token;
    case MS_TOKEN_INTEGER:
        return parser->previous == MS_TOKEN_THEN || parser->previous == MS_TOKEN_ELSE
                   ? MS_TOKEN_JUMP
                   : token;
    case MS_TOKEN_INFIX:
        if (parser->dialect != DIALECT_MMBASIC &&
            (value->MS_TOKEN_INFIX == MS_OPERATOR_SHIFT_LEFT ||
             value->MS_TOKEN_INFIX == MS_OPERATOR_SHIFT_RIGHT))
            return ms_invalid_token(parser, span, "bwBASIC has no shift operators");
        return token;
    default:
        return token;
    }
}

int ms_yylex(MS_YYSTYPE *value, Span *span, MsParser *parser) {
    if (precedes_statement(parser->previous)) {
        parser->leader = 0;
        parser->first_word = NULL;
        parser->brackets = 0;
        parser->has_first_value = false;
        parser->intended = MS_STATEMENT_FAULTY;
        parser->statement_start = ms_skip_blanks(parser->text, parser->position);
    }
    const Span here = {parser->position, parser->position};
    int token = parser->pending;
    parser->pending = 0;
    *span = here;
    if (token == 0 && !parser->abandoned) {
        token = ms_scan(value, span, parser->scanner);
        span->last = parser->position;
        token = refine(parser, token, value, *span);
    }
    if (token == MS_TOKEN_YYEOF)
        *span = here;
    if (parser->leader == 0)
        parser->leader = token;
    parser->previous = token;
    return token;
}

static bool read_from(MsParser *parser, int start) {
    if (parser->text.length > MS_LONGEST_LINE) {
        const char *message =
            arena_format(parser->arena, "the line is longer than %d characters", MS_LONGEST_LINE);
        parser->fault = (MsFault){{MS_LONGEST_LINE, MS_LONGEST_LINE + 1}, message, NULL};
        return false;
    }
    parser->pending = start;
    parser->line_start = ms_skip_blanks(parser->text, parser->position);
    ms_open_scanner(parser);
    const bool read = ms_yyparse(parser) == 0;
    ms_close_scanner(parser);
    return read;
}

bool ms_parser_read_statements(MsParser *parser) {
    return read_from(parser, MS_TOKEN_START_LINE);
}

bool ms_parser_read_expression(MsParser *parser) {
    return read_from(parser, MS_TOKEN_START_EXPRESSION);
}
