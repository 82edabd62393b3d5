/* From text to tree, a line at a time.
 *
 * Every line is first read as written. A line that is in doubt is then read again, with what the
 * others have told about the program's names. In bwBASIC, that second reading looks for keywords
 * inside the words of each doubtful statement. */
#include "translator/ms/syntax/parse.h"

#include "translator/ms/syntax/text.h"
#include "translator/ms/syntax/tokens.h"

#include <inttypes.h>

enum { LAST_MMBASIC_LINE_NUMBER = 65000 };

typedef struct Program {
    const Settings *settings;
    MsTree *tree;
    MsVocabulary vocabulary;
    bool has_faults; /* as written, which suggests a listing with its keywords run together */
} Program;

/* One way to read a line. */
typedef struct Reading {
    MsLine line;
    int32_t start; /* of its statements */
    bool unknown_command;
    const MsStatement *faulty; /* the first, or NULL */
} Reading;

typedef void Visitor(const MsStatement *statement, void *state);

static void visit(MsStatements statements, Visitor *visitor, void *state) {
    VECTOR_EACH (MsStatement *, statement, statements) {
        visitor(*statement, state);
        visit((*statement)->then_part, visitor, state);
        visit((*statement)->else_part, visitor, state);
    }
}

/* ---- One reading ---- */

static bool read_number(MsParser *parser, MsLine *line) {
    const int32_t last =
        parser->dialect == DIALECT_MMBASIC ? LAST_MMBASIC_LINE_NUMBER : MS_LAST_LINE_NUMBER;
    Span span = {parser->position, parser->position};
    int64_t number = 0;
    for (; ms_is_digit(ms_peek(parser->text, span.last)); span.last++)
        if (number <= last)
            number = number * 10 + (parser->text.bytes[span.last] - '0');
    if (number > last) {
        parser->fault = (MsFault){
            span, arena_format(parser->arena, "line numbers end at %" PRId32, last), NULL};
        return false;
    }
    line->number = span.last > span.first ? (int32_t)number : MS_UNNUMBERED;
    line->number_span = span;
    parser->position = ms_skip_blanks(parser->text, span.last);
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

static void find_faulty(const MsStatement *statement, void *state) {
    Reading *reading = state;
    if (reading->faulty == NULL && statement->kind == MS_STATEMENT_FAULTY)
        reading->faulty = statement;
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
                       .position = ms_skip_blanks(line->text, 0),
                       .crowded = crowded,
                       .vocabulary = &program->vocabulary};
    Reading reading = {.line = {line->file_line, line->text, .number = MS_UNNUMBERED}};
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
    reading.line.keywords = parser.keywords;
    reading.unknown_command = parser.unknown_command;
    visit(reading.line.statements, find_faulty, &reading);
    return reading;
}

/* ---- What the program says about its names ---- */

/* Run together, these make statements that parse as assignments: IFA=BTHEN10, FORI=ATOB. */
static bool hides_keyword(const MsName *name, bool crowded_listing) {
    const char *folded = name->folded;
    const bool short_rest = crowded_listing && strlen(folded) > 3 && strlen(folded) <= 5;
    return strncmp(folded, "IF", 2) == 0 || strncmp(folded, "DEFFN", 5) == 0 ||
           (short_rest && (strncmp(folded, "FOR", 3) == 0 || strncmp(folded, "LET", 3) == 0));
}

static void learn(MsWords *words, const char *word) {
    if (!ms_words_hold(words, word))
        VECTOR_PUSH(*words, word);
}

static void learn_variable(MsVocabulary *vocabulary, const MsName *name) {
    if (name->written != NULL && strlen(name->written) > 2 && !hides_keyword(name, true))
        learn(&vocabulary->variables, name->written);
}

static void learn_name(MsVocabulary *vocabulary, const MsStatement *user, const MsExpression *use) {
    const MsStatementKind kind = user->kind;
    const bool command = kind == MS_STATEMENT_COMMAND;
    if (use == NULL || use->name.written == NULL)
        return;
    if (kind == MS_STATEMENT_GOTO || kind == MS_STATEMENT_GOSUB || kind == MS_STATEMENT_ON_GOTO ||
        kind == MS_STATEMENT_ON_GOSUB || (command && user->command == MS_COMMAND_RESTORE) ||
        (command && user->command == MS_COMMAND_ON_ERROR_GOSUB))
        learn(&vocabulary->places, use->name.folded);
    else if (kind != MS_STATEMENT_CALL && (use == user->subject || kind != MS_STATEMENT_FOR))
        learn_variable(vocabulary, &use->name);
}

static void learn_names(const MsStatement *statement, void *state) {
    MsVocabulary *vocabulary = state;
    if (statement->procedure.name.written != NULL)
        learn(&vocabulary->places, statement->procedure.name.folded);
    VECTOR_EACH (MsDeclaration, declaration, statement->declarations)
        learn_variable(vocabulary, &declaration->name);
    learn_name(vocabulary, statement, statement->subject);
    VECTOR_EACH (MsExpression *, argument, statement->arguments)
        learn_name(vocabulary, statement, *argument);
}

/* ---- The second reading ---- */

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

static void doubt_statement(const MsStatement *statement, void *state) {
    Doubts *doubts = state;
    if (statement->kind == MS_STATEMENT_FAULTY ||
        (!doubts->faults_only && statement->kind == MS_STATEMENT_LET &&
         hides_keyword(&statement->subject->name, doubts->program->has_faults)))
        doubt(doubts, statement->span);
}

/* PRINTK:NEXT starts with no label, unless something jumps to it. */
static void doubt_label(Doubts *doubts, const MsLine *line) {
    if (line->label.written != NULL && !doubts->faults_only &&
        (line->number != MS_UNNUMBERED || line->statements.count > 0) &&
        !ms_words_hold(&doubts->program->vocabulary.places, line->label.folded))
        doubt(doubts, line->label.span);
}

/* Returns false if nothing in the line is in doubt. */
static bool read_crowded(Program *program, const MsLine *line, bool faults_only, Reading *reading) {
    Doubts doubts = {program, faults_only, ALLOCATE(bool, line->text.length + 1), false};
    doubt_label(&doubts, line);
    visit(line->statements, doubt_statement, &doubts);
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
    if (crowded.faulty == NULL)
        return crowded.line;
    const int32_t first_word_end = ms_skip_name(line->text, written.faulty->fault.span.first);
    const bool got_further = crowded.faulty->fault.span.first >= first_word_end &&
                             crowded.faulty->fault.span.first > written.faulty->fault.span.first;
    return got_further && !for_shell ? crowded.line : written.line;
}

static MsLine reread_mmbasic(Program *program, const MsLine *line) {
    Reading reading = {0};
    visit(line->statements, find_faulty, &reading);
    return reading.faulty != NULL ? read_line(program, line, NULL).line : *line;
}

void ms_parse(const Source *source, const Settings *settings, MsTree *tree) {
    Program program = {.settings = settings, .tree = tree};
    for (int32_t index = 0; index < source->lines.count; index++) {
        const MsLine text = {.file_line = index + 1,
                             .text = arena_text(&tree->arena, source->lines.items[index])};
        const Reading reading = read_line(&program, &text, NULL);
        program.has_faults |= reading.faulty != NULL;
        VECTOR_PUSH(tree->lines, reading.line);
    }
    const bool bwbasic = settings->dialect == DIALECT_BWBASIC;
    if (bwbasic || program.has_faults) {
        VECTOR_EACH (MsLine, line, tree->lines)
            visit(line->statements, learn_names, &program.vocabulary);
        VECTOR_EACH (MsLine, line, tree->lines)
            *line = bwbasic ? reread_bwbasic(&program, line) : reread_mmbasic(&program, line);
    }
    VECTOR_FREE(program.vocabulary.variables);
    VECTOR_FREE(program.vocabulary.places);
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
