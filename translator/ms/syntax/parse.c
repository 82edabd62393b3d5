/* From text to tree, a line at a time.
 *
 * Every line is first read as written. A line that is in doubt is then read again, with what the
 * others have told about the program's names. In bwBASIC, that second reading looks for keywords
 * inside the words of each doubtful statement. If it finds some, the program is an old listing with
 * its keywords run together, and a third reading doubts each name that is never given a value. */
#include "translator/ms/syntax/parse.h"

#include "translator/ms/syntax/text.h"
#include "translator/ms/syntax/tokens.h"
#include "translator/ms/syntax/walk.h"

#include <inttypes.h>

enum { LAST_MMBASIC_LINE_NUMBER = 65000 };

typedef struct Program {
    const Settings *settings;
    MsTree *tree;
    MsVocabulary vocabulary;
    bool has_faults; /* as written */
    bool is_crowded; /* some line parses only with keywords found inside its words */
    bool doubts_names;
} Program;

/* One way to read a line. */
typedef struct Reading {
    MsLine line;
    int32_t start; /* of its statements */
    bool unknown_command;
    const MsStatement *faulty; /* the first, or NULL */
} Reading;

/* ---- Blanks ---- */

/* The length of the unusual blank at `at`, or 0. Alone, A0 is Latin-1's; in UTF-8 it ends letters.
 */
static int32_t odd_blank_length(RtText line, int32_t at, bool after_ascii) {
    static const char *const blanks[] = {"\f",           "\v",           "\xC2\xA0",
                                         "\xE2\x80\xAF", "\xE3\x80\x80", "\xEF\xBB\xBF"};
    const uint8_t byte = (uint8_t)line.bytes[at];
    if (byte >= ' ' && byte <= '~')
        return 0;
    for (int32_t i = 0; i < COUNT_OF(blanks); i++)
        if (ms_match(line, at, blanks[i], true) != MS_NO_MATCH)
            return (int32_t)strlen(blanks[i]);
    const uint8_t third = (uint8_t)ms_peek(line, at + 2);
    if (ms_match(line, at, "\xE2\x80", true) != MS_NO_MATCH && third >= 0x80 && third <= 0x8B)
        return 3;
    return byte == 0xA0 && after_ascii;
}

void ms_tidy_blanks(RtText line, Buffer *tidied) {
    bool after_ascii = true;
    for (int32_t at = 0, end = 0; at < line.length; at = end) {
        const int32_t blank = odd_blank_length(line, at, after_ascii);
        end = line.bytes[at] == '"' ? ms_skip_string(line, at) : at + (blank > 0 ? blank : 1);
        buffer_add(tidied, blank > 0 ? RT_TEXT(" ") : rt_text(line.bytes + at, end - at));
        after_ascii = blank > 0 || (uint8_t)line.bytes[at] <= '~';
    }
}

/* ---- One reading ---- */

int32_t ms_line_number(RtText line, Span *span) {
    span->first = span->last = ms_skip_blanks(line, 0);
    int64_t number = 0;
    for (; ms_is_digit(ms_peek(line, span->last)); span->last++)
        if (number <= MS_LAST_LINE_NUMBER)
            number = number * 10 + (line.bytes[span->last] - '0');
    if (span->last == span->first)
        return MS_UNNUMBERED;
    return number <= MS_LAST_LINE_NUMBER ? (int32_t)number : MS_LAST_LINE_NUMBER + 1;
}

int32_t ms_last_line_number(Dialect dialect) {
    return dialect == DIALECT_MMBASIC ? LAST_MMBASIC_LINE_NUMBER : MS_LAST_LINE_NUMBER;
}

static bool read_number(MsParser *parser, MsLine *line) {
    const int32_t last = ms_last_line_number(parser->dialect);
    const int32_t number = ms_line_number(parser->text, &line->number_span);
    if (number > last) {
        const char *message = arena_format(parser->arena, "line numbers end at %" PRId32, last);
        parser->fault = (MsFault){line->number_span, message, NULL};
        return false;
    }
    line->number = number;
    parser->position = ms_skip_blanks(parser->text, line->number_span.last);
    return true;
}

static void read_label(MsParser *parser, MsLine *line) {
    const Span span = {parser->position, ms_skip_name(parser->text, parser->position)};
    if (ms_starts_name(ms_peek(parser->text, span.first)) &&
        ms_peek(parser->text, span.last) == ':' && ms_may_be_label(parser) &&
        (parser->crowded == NULL || !parser->crowded[span.first])) {
        line->label = ms_parser_name(parser, span);
        parser->position = span.last + 1;
    }
}

static MsStatements only(MsParser *parser, MsStatement statement) {
    MsStatements list = {0};
    MS_APPEND(parser, list, ms_build_statement(parser, statement));
    return list;
}

static Reading read_line(Program *program, const MsLine *line, const bool *crowded) {
    MsParser parser = {.dialect = program->settings->dialect,
                       .arena = &program->tree->arena,
                       .text = line->text,
                       .crowded = crowded,
                       .vocabulary = &program->vocabulary};
    Reading reading = {.line = {line->file_line, line->text, .number = MS_UNNUMBERED}};
    if (line->file_line == 1 && ms_match(line->text, 0, "#!", true) != MS_NO_MATCH)
        return reading;
    const bool numbered = read_number(&parser, &reading.line);
    if (numbered)
        read_label(&parser, &reading.line);
    reading.start = ms_skip_blanks(line->text, parser.position);
    if (numbered && ms_parser_read_statements(&parser))
        reading.line.statements = parser.statements;
    else
        reading.line.statements = only(&parser, (MsStatement){.kind = MS_STATEMENT_FAULTY,
                                                              .span = {0, line->text.length},
                                                              .fault = parser.fault});
    reading.unknown_command = parser.unknown_command;
    reading.faulty = ms_first_faulty(&reading.line);
    return reading;
}

/* ---- Reading again ---- */

typedef struct Doubts {
    const Program *program;
    bool faults_only;
    bool *crowded; /* for each byte of the line */
    bool any;
} Doubts;

static void doubt(Doubts *doubts, Span span) {
    for (int32_t at = span.first; at < span.last; at++)
        doubts->crowded[at] = true;
    doubts->any = true;
}

static void doubt_statements(Doubts *doubts, const MsLine *line) {
    MsStatementList statements = ms_statements_of(line);
    VECTOR_EACH (const MsStatement *, each, statements) {
        const MsStatement *statement = *each;
        if (statement->kind == MS_STATEMENT_FAULTY ||
            (!doubts->faults_only && statement->kind == MS_STATEMENT_LET &&
             ms_hides_keyword(&statement->subject->name, doubts->program->has_faults)))
            doubt(doubts, statement->span);
    }
    VECTOR_FREE(statements);
}

/* IF X=AORX=B parses as written, but nothing gives AORX a value. */
static void doubt_names(Doubts *doubts, const MsLine *line) {
    const MsVocabulary *vocabulary = &doubts->program->vocabulary;
    MsExpressionList expressions = ms_expressions_of(line);
    VECTOR_EACH (const MsExpression *, expression, expressions) {
        const MsName *name = &(*expression)->name;
        if (name->written != NULL && strlen(name->written) > 2 &&
            !ms_words_hold_string(&vocabulary->variables, name->written) &&
            !ms_words_hold_string(&vocabulary->places, name->folded))
            doubt(doubts, name->span);
    }
    VECTOR_FREE(expressions);
}

/* PRINTK:NEXT starts with no label, unless something jumps to it. */
static void doubt_label(Doubts *doubts, const MsLine *line) {
    if (line->label.written != NULL && !doubts->faults_only &&
        (line->number != MS_UNNUMBERED || line->statements.count > 0) &&
        !ms_words_hold_string(&doubts->program->vocabulary.places, line->label.folded))
        doubt(doubts, line->label.span);
}

/* Returns false if nothing in the line is in doubt. */
static bool read_crowded(Program *program, const MsLine *line, bool faults_only, Reading *reading) {
    Doubts doubts = {program, faults_only, ALLOCATE(bool, line->text.length + 1), false};
    doubt_label(&doubts, line);
    doubt_statements(&doubts, line);
    if (program->doubts_names && !faults_only)
        doubt_names(&doubts, line);
    if (doubts.any)
        *reading = read_line(program, line, doubts.crowded);
    free(doubts.crowded);
    return doubts.any;
}

static MsLine shell_line(Program *program, const Reading *reading) {
    MsParser parser = {.arena = &program->tree->arena, .text = reading->line.text};
    const Span span = {reading->start, parser.text.length};
    MsExpression *text = ms_build_string(&parser, span, ms_parser_text(&parser, span));
    MsLine line = reading->line;
    line.statements =
        only(&parser, (MsStatement){.kind = MS_STATEMENT_COMMAND,
                                    .span = span,
                                    .command = MS_COMMAND_SHELL,
                                    .arguments = ms_build_list(&parser, text, NULL, NULL)});
    return line;
}

static MsLine reread_bwbasic(Program *program, const MsLine *line) {
    Reading crowded = {0};
    if (!read_crowded(program, line, false, &crowded))
        return *line;
    const Reading written = read_line(program, line, NULL);
    if (crowded.faulty != NULL && !read_crowded(program, line, true, &crowded))
        return written.line;
    /* Listings are in capitals and the shell's commands are not: printf is no PRINT F. */
    const char initial = ms_peek(line->text, written.start);
    const bool for_shell = written.unknown_command && initial != ms_capital(initial);
    if (written.unknown_command && program->settings->allow_shell &&
        (for_shell || crowded.faulty != NULL))
        return shell_line(program, &written);
    if (crowded.faulty == NULL) {
        program->is_crowded |= written.faulty != NULL;
        return crowded.line;
    }
    if (written.faulty == NULL)
        return written.line;
    const int32_t first_word_end = ms_skip_name(line->text, written.faulty->fault.span.first);
    const bool got_further = crowded.faulty->fault.span.first >= first_word_end &&
                             crowded.faulty->fault.span.first > written.faulty->fault.span.first;
    return got_further && !for_shell ? crowded.line : written.line;
}

/* The vocabulary can change what a word is, and what is said of a fault. */
static void reread_as_written(Program *program) {
    VECTOR_EACH (MsLine, line, program->tree->lines)
        if (program->vocabulary.taken.count > 0 || ms_first_faulty(line) != NULL)
            *line = read_line(program, line, NULL).line;
}

static void reread_listing(Program *program) {
    MsTree *tree = program->tree;
    MsLine *written = ALLOCATE(MsLine, tree->lines.count);
    for (int32_t index = 0; index < tree->lines.count; index++) {
        written[index] = tree->lines.items[index];
        tree->lines.items[index] = reread_bwbasic(program, &written[index]);
    }
    if (program->is_crowded) {
        program->doubts_names = true;
        ms_learn_vocabulary(&program->vocabulary, tree, DIALECT_BWBASIC);
        for (int32_t index = 0; index < tree->lines.count; index++)
            tree->lines.items[index] = reread_bwbasic(program, &written[index]);
    }
    free(written);
}

void ms_parse(const Source *source, const Settings *settings, MsTree *tree) {
    Program program = {.settings = settings, .tree = tree};
    Buffer tidied = {0};
    for (int32_t index = 0; index < source->lines.count; index++) {
        buffer_truncate(&tidied, 0);
        ms_tidy_blanks(source->lines.items[index], &tidied);
        const MsLine text = {.file_line = index + 1,
                             .text = arena_text(&tree->arena, buffer_text(&tidied))};
        const Reading reading = read_line(&program, &text, NULL);
        program.has_faults |= reading.faulty != NULL;
        VECTOR_PUSH(tree->lines, reading.line);
    }
    buffer_free(&tidied);
    ms_learn_vocabulary(&program.vocabulary, tree, settings->dialect);
    if (settings->dialect == DIALECT_MMBASIC || program.vocabulary.taken.count > 0)
        reread_as_written(&program);
    if (settings->dialect == DIALECT_BWBASIC)
        reread_listing(&program);
    ms_vocabulary_free(&program.vocabulary);
}

void ms_parse_line(RtText line, const Settings *settings, MsTree *tree) {
    ms_parse(&(Source){.lines = {&line, 1, 1}}, settings, tree);
}

void ms_tree_free(MsTree *tree) {
    VECTOR_FREE(tree->lines);
    arena_free(&tree->arena);
}

MsExpression *ms_parse_expression(RtText text, const Settings *settings, Arena *arena,
                                  MsFault *fault) {
    MsParser parser = {
        .dialect = settings->dialect, .arena = arena, .text = arena_text(arena, text)};
    if (ms_parser_read_expression(&parser))
        return parser.expression;
    *fault = parser.fault;
    return NULL;
}
