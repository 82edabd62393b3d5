/* Putting into words why a statement does not parse. The grammar knows what it expected; the cases
 * here know the mistakes that people make. */
#include "translator/ms/syntax/faults.h"

#include "translator/ms/syntax/grammar.h"
#include "translator/ms/syntax/text.h"
#include "translator/ms/syntax/words.h"
#include "translator/support/buffer.h"

#define KEYWORD_HINT "a keyword cannot be used as a name"

enum { LONGEST_QUOTATION = 40, MOST_CHOICES = 4 };

/* Whether a faulty IF opens a block depends on whether THEN is the last word of its line. */
static bool ends_with_then(const MsParser *parser) {
    const RtText text = parser->text;
    for (int32_t at = parser->statement_start; at < text.length && text.bytes[at] != '\'';) {
        const int32_t end = ms_match(text, at, "THEN", false);
        if (end != MS_NO_MATCH)
            return ms_at_line_end(text, end);
        at = text.bytes[at] == '"' ? ms_skip_string(text, at) : at + 1;
    }
    return ms_at_line_end(text, parser->position) && parser->previous == MS_TOKEN_YYEOF;
}

void ms_parser_fault(MsParser *parser, MsFault fault) {
    parser->fault = fault;
    if (parser->leader == MS_TOKEN_IF) {
        if (!ends_with_then(parser))
            parser->intended = MS_STATEMENT_FAULTY;
        parser->abandoned = true;
    }
    /* Whatever is skipped now must not be taken for the start of another statement. */
    if (parser->previous == MS_TOKEN_THEN || parser->previous == MS_TOKEN_BLOCK_THEN) {
        parser->previous = MS_TOKEN_INVALID;
        parser->pending = 0;
    }
    parser->skipping = true;
}

MsStatement *ms_parser_recover(MsParser *parser) {
    parser->skipping = false;
    const Span span = {parser->statement_start,
                       parser->abandoned ? parser->text.length : parser->position};
    return ms_build_statement(parser, (MsStatement){.kind = MS_STATEMENT_FAULTY,
                                                    .span = span,
                                                    .fault = parser->fault,
                                                    .intended = parser->intended});
}

static const char *quotation(const MsParser *parser, Span span) {
    const RtText text = ms_parser_text(parser, span);
    if (parser->previous == MS_TOKEN_STRING)
        return "a string";
    return arena_format(parser->arena, "'%.*s'",
                        (int)(text.length < LONGEST_QUOTATION ? text.length : LONGEST_QUOTATION),
                        text.bytes);
}

/* Statements of a later MMBasic that their first word does not give away. */
static const char *const later_phrases[] = {"#COMMENT",
                                            "#DEFINE",
                                            "#INCLUDE",
                                            "/*",
                                            "DATE$ =",
                                            "MEMORY COPY",
                                            "MEMORY SET",
                                            "MID$",
                                            "ON KEY",
                                            "ON PS2",
                                            "OPTION EXPLICIT OFF",
                                            "OPTION EXPLICIT ON",
                                            "PRINT @",
                                            "TIME$ ="};

/* A statement of another version need not follow our grammar, so its first word is the cause. */
static bool refuse_foreign(const MsParser *parser, MsFault *fault) {
    const int32_t start = parser->statement_start;
    for (int32_t i = 0; i < COUNT_OF(later_phrases) && parser->dialect == DIALECT_MMBASIC; i++) {
        const int32_t end = ms_match(parser->text, start, later_phrases[i], false);
        if (end != MS_NO_MATCH) {
            *fault =
                (MsFault){{start, end}, ms_refusal_as_later(later_phrases[i], parser->arena), NULL};
            return true;
        }
    }
    if (parser->leader != MS_TOKEN_CALLEE && parser->leader != MS_TOKEN_UNKNOWN)
        return false;
    const int32_t end = ms_skip_name(parser->text, start);
    const MsName name = ms_parser_name(parser, (Span){start, end});
    if (parser->vocabulary != NULL &&
        ms_words_hold_string(&parser->vocabulary->places, name.folded))
        return false;
    *fault = (MsFault){name.span, ms_refusal(parser->dialect, &name, MS_USE_COMMAND, parser->arena),
                       NULL};
    return fault->message != NULL;
}

/* A hint, if the statement's first word looks like a misspelt command. */
static const char *spelling_hint(const MsParser *parser) {
    if (parser->leader != MS_TOKEN_CALLEE && parser->leader != MS_TOKEN_UNKNOWN)
        return NULL;
    const int32_t start = parser->statement_start;
    const MsName name = ms_parser_name(parser, (Span){start, ms_skip_name(parser->text, start)});
    if (parser->vocabulary != NULL &&
        ms_words_hold_string(&parser->vocabulary->places, name.folded))
        return parser->leader == MS_TOKEN_UNKNOWN ? "a subroutine is called with CALL" : NULL;
    const char *similar = ms_similar_word(parser->dialect, &name, MS_USE_COMMAND);
    return similar != NULL ? arena_format(parser->arena, "did you mean %s?", similar) : NULL;
}

static bool is_word(const MsParser *parser, Span span) {
    return span.last > span.first && ms_starts_name(parser->text.bytes[span.first]);
}

static MsFault not_a_statement(MsParser *parser, Span span) {
    Arena *arena = parser->arena;
    const char *found = quotation(parser, span);
    if (parser->previous == MS_TOKEN_FUNCTION)
        return (MsFault){
            span, arena_format(arena, "%s is a function, and cannot start a statement", found),
            "this version cannot assign to a function"};
    const bool for_shell = parser->dialect == DIALECT_BWBASIC && parser->unknown_command &&
                           span.first == parser->line_start;
    const char *shell = for_shell ? ", and lines go to the shell only under --allow-shell" : "";
    if (parser->previous == MS_TOKEN_UNKNOWN)
        return (MsFault){span, arena_format(arena, "%s is not a command%s", found, shell),
                         spelling_hint(parser)};
    return (MsFault){span, arena_format(arena, "a statement cannot start with %s%s", found, shell),
                     is_word(parser, span) ? KEYWORD_HINT : NULL};
}

static const char *choices_text(const MsParser *parser, const MsExpectation *expectation) {
    const int32_t count = expectation->count < MOST_CHOICES ? expectation->count : MOST_CHOICES;
    Buffer text = {0};
    for (int32_t index = 0; index < count; index++) {
        if (index > 0)
            buffer_add_string(&text, index == count - 1 ? " or " : ", ");
        buffer_add_string(&text, expectation->choices[index]);
    }
    const char *kept = arena_text(parser->arena, buffer_text(&text)).bytes;
    buffer_free(&text);
    return kept;
}

/* Signs of other languages, whose second half is the first that cannot be read. */
static const struct {
    const char *sign, *hint;
} foreign_signs[] = {{"==", "one equals sign is enough"},
                     {"**", "a power is written with ^"},
                     {"+=", "write X = X + 1 for X += 1"},
                     {"-=", "write X = X - 1 for X -= 1"}};

static bool follows_first_word(const MsParser *parser, Span span) {
    if (parser->first_word == NULL)
        return false;
    const int32_t end =
        ms_match(parser->text, parser->statement_start, parser->first_word->spelling, true);
    return end != MS_NO_MATCH && ms_skip_blanks(parser->text, end) == span.first;
}

static bool closes_nothing(const MsParser *parser, Span bracket) {
    const RtText before = rt_text(parser->text.bytes, bracket.first);
    int32_t at = parser->statement_start;
    while (at != MS_NO_MATCH && at < before.length) {
        const char byte = before.bytes[at];
        at = byte == '('   ? ms_skip_brackets(before, at)
             : byte == '"' ? ms_skip_string(before, at)
                           : at + 1;
    }
    return at != MS_NO_MATCH;
}

static const char *hint_for(const MsParser *parser, Span span, const MsExpectation *expectation) {
    const int token = parser->previous;
    const bool at_end = token == MS_TOKEN_YYEOF || token == ':';
    if (at_end && parser->brackets > 0)
        return "a bracket is still open";
    if (token == ')' && closes_nothing(parser, span))
        return "no bracket is open here";
    if (token == '=' && follows_first_word(parser, span))
        return KEYWORD_HINT;
    for (int32_t i = 0; i < COUNT_OF(foreign_signs) && span.first > 0; i++)
        if (ms_match(parser->text, span.first - 1, foreign_signs[i].sign, true) != MS_NO_MATCH)
            return foreign_signs[i].hint;
    if (token == MS_TOKEN_BLOCK_ELSE)
        return "no IF on this line is waiting for an ELSE";
    if (expectation->name && is_word(parser, span) && token != MS_TOKEN_NAME &&
        token != MS_TOKEN_THEN && token != MS_TOKEN_BLOCK_THEN)
        return KEYWORD_HINT;
    return spelling_hint(parser);
}

static MsFault unexpected(MsParser *parser, Span span, const MsExpectation *expectation) {
    const MsKeyword *word = parser->first_word;
    if (follows_first_word(parser, span) && word->role == MS_ROLE_COMMAND && word->most == 0)
        return (MsFault){span, arena_format(parser->arena, "%s takes no argument", word->spelling),
                         NULL};
    const char *choices = choices_text(parser, expectation);
    const char *message =
        span.first == span.last
            ? arena_format(parser->arena, "expected %s", choices)
            : arena_format(parser->arena, "expected %s, not %s", choices, quotation(parser, span));
    return (MsFault){span, message, hint_for(parser, span, expectation)};
}

void ms_parser_unexpected(MsParser *parser, Span span, const MsExpectation *expectation) {
    const int token = parser->previous;
    if (expectation->statement && span.first == parser->line_start)
        parser->unknown_command =
            token == MS_TOKEN_UNKNOWN || (span.last > span.first && !is_word(parser, span));
    MsFault fault;
    if (refuse_foreign(parser, &fault))
        ms_parser_fault(parser, fault);
    else if (token == MS_TOKEN_INVALID)
        ms_parser_fault(parser, parser->flaw);
    else if (expectation->statement)
        ms_parser_fault(parser, not_a_statement(parser, span));
    else
        ms_parser_fault(parser, unexpected(parser, span, expectation));
}

void ms_diagnose_fault(Diagnostics *diagnostics, Severity severity, const MsLine *line,
                       const MsFault *fault) {
    const Place place = {line->file_line, line->text, fault->span};
    diagnose(diagnostics, severity, place, NULL, "%s", fault->message);
    if (fault->hint != NULL)
        diagnose_hint(diagnostics, "%s", fault->hint);
}
