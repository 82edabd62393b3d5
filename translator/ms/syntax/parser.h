/* One reading of one line: the state that the scanner, the grammar and their helpers share.
 *
 * What a word is depends on where it stands, so the scanner follows the shape of the line for
 * itself. That keeps the grammar free of conflicts, and the same for both dialects. */
#ifndef TRANSLATOR_MS_SYNTAX_PARSER_H
#define TRANSLATOR_MS_SYNTAX_PARSER_H

#include "translator/ms/syntax/keywords.h"
#include "translator/ms/syntax/parse.h"
#include "translator/ms/syntax/vocabulary.h"

typedef struct MsParser {
    Dialect dialect;
    Arena *arena;
    RtText text;
    int32_t position;
    const bool *crowded; /* NULL, or for each byte whether keywords are sought inside names there */
    const MsVocabulary *vocabulary; /* or NULL */

    /* Kept by the scanner. Tokens are the grammar's. */
    void *scanner;
    int pending;  /* a token that is due before any more text is read, or 0 */
    int previous; /* the last token */
    int leader;   /* the first token of this statement, or 0 while that is being read */
    int32_t line_start, statement_start;
    MsStatementKind intended;
    const MsKeyword *first_word; /* of this statement, or NULL */
    int32_t brackets, ifs, ifs_without_else;
    bool has_first_value; /* the name that a DIM is declaring */
    bool skipping;        /* the rest of a faulty statement */
    bool abandoned;       /* the rest of the line depends on a faulty condition */
    bool unknown_command; /* the line starts with something that is no statement */
    MsFault flaw;         /* what is wrong with the last INVALID token */

    /* Results */
    MsFault fault; /* the latest */
    MsStatements statements;
    MsExpression *expression;
} MsParser;

/* Appends to a list in the parser's arena. */
/* NOLINTBEGIN(bugprone-macro-parentheses, bugprone-sizeof-expression) */
#define MS_APPEND(parser, list, ...)                                                               \
    do {                                                                                           \
        (list).items = ms_make_room((parser)->arena, (list).items, (list).count, &(list).capacity, \
                                    sizeof *(list).items);                                         \
        (list).items[(list).count] = __VA_ARGS__;                                                  \
        (list).count++;                                                                            \
    } while (0)
/* NOLINTEND(bugprone-macro-parentheses, bugprone-sizeof-expression) */

void *ms_make_room(Arena *arena, void *items, int32_t count, int32_t *capacity, size_t size);

/* Read `text` from `position` on. They return false if there is no result, but only a fault. */
bool ms_parser_read_statements(MsParser *parser);
bool ms_parser_read_expression(MsParser *parser);

/* Reads the items of a DATA statement. */
MsData ms_parser_read_data(MsParser *parser);

MsName ms_parser_name(const MsParser *parser, Span span);

static inline RtText ms_parser_text(const MsParser *parser, Span span) {
    return rt_text(parser->text.bytes + span.first, span.last - span.first);
}

#endif
