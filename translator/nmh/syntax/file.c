/* A program file is read as if its lines were typed at the prompt, except that the only direct
 * lines it may have are REM, NEW and RUN, which are passed over. */
#include "translator/nmh/syntax/parse.h"

#include "translator/nmh/syntax/hints.h"
#include "translator/nmh/syntax/tokens.h"

#include <ctype.h>
#include <string.h>

bool nmh_is_commentary(RtText text, int32_t file_line) {
    if (file_line == 1 && text.length >= 2 && memcmp(text.bytes, "#!", 2) == 0)
        return true;
    if (text.length == 0 || isdigit((unsigned char)text.bytes[0]))
        return false;
    NmhTokens tokens = nmh_rescan(text, DIALECT_NMH);
    const bool remark = tokens.number == NMH_UNNUMBERED && tokens.list.count > 0 &&
                        tokens.list.items[0].kind == NMH_TOKEN_REM;
    nmh_tokens_free(&tokens);
    return remark;
}

static void warn_of_new(const NmhLine *line, NmhSpan span, Diagnostics *diagnostics) {
    diagnose(diagnostics, SEVERITY_WARNING, nmh_place(line, span), NULL,
             "this NEW is passed over, so the lines before it stay in the program");
    diagnose_hint(diagnostics, "only LOAD obeys it; give each program a file of its own");
}

static void check_direct_line(const NmhLine *line, bool is_amid_program, Diagnostics *diagnostics) {
    NMH_EACH_STATEMENT (statement, line) {
        const NmhStatementKind kind = statement->kind;
        if (kind == NMH_STATEMENT_NEW && is_amid_program)
            warn_of_new(line, statement->span, diagnostics);
        if (kind == NMH_STATEMENT_NEW || kind == NMH_STATEMENT_RUN || kind == NMH_STATEMENT_REM)
            continue;
        diagnose(diagnostics, SEVERITY_ERROR, nmh_place(line, statement->span),
                 nmh_error_code(NMH_SYN), "this line has no number");
        diagnose_hint(diagnostics, "in a file, only REM, NEW and RUN can do without one");
        return;
    }
}

static void store(NmhLine *line, Diagnostics *diagnostics, NmhProgram *program) {
    const NmhLine *old = nmh_program_find(program, line->number);
    if (old != NULL && !line->bare) {
        diagnose(diagnostics, SEVERITY_WARNING, nmh_number_place(line), NULL,
                 "this replaces an earlier line %ld", (long)line->number);
        diagnose_hint(diagnostics, "that one is on line %ld of the file", (long)old->file_line);
    }
    nmh_program_store(program, line);
}

/* Returns the number of a line that was refused, so that jumps to it are not blamed as well. */
static int32_t take_line(RtText text, int32_t file_line, bool has_sequel, const Settings *settings,
                         Diagnostics *diagnostics, NmhProgram *program) {
    const int32_t errors = diagnostics->error_count;
    NmhLine *line = nmh_parse_line(text, file_line, settings, diagnostics);
    if (line == NULL) {
        NmhTokens tokens = nmh_rescan(text, settings->dialect);
        nmh_tokens_free(&tokens);
        return tokens.number;
    }
    if (line->number != NMH_UNNUMBERED) {
        store(line, diagnostics, program);
        return NMH_UNNUMBERED;
    }
    if (diagnostics->error_count == errors)
        check_direct_line(line, has_sequel && program->line_count > 0, diagnostics);
    nmh_line_free(line);
    return NMH_UNNUMBERED;
}

/* Of a program that has lines, all of them below `bound`. */
static int32_t last_number(const NmhProgram *program, int32_t bound) {
    int32_t low = 0;
    while (low + 1 < bound) {
        const int32_t middle = low + (bound - low) / 2;
        if (nmh_program_from(program, middle) != NULL)
            low = middle;
        else
            bound = middle;
    }
    return low;
}

static void check_jump(const NmhProgram *program, const NmhLine *line, const NmhExpression *target,
                       const bool *refused, Diagnostics *diagnostics) {
    int32_t number = 0;
    if (!nmh_constant(target, &number) || nmh_program_find(program, number) != NULL ||
        (number >= 0 && refused[number]))
        return;
    diagnose(diagnostics, SEVERITY_WARNING, nmh_place(line, target->span), nmh_error_code(NMH_ILN),
             "there is no line %ld", (long)number);
    const NmhLine *next = nmh_program_from(program, number);
    if (next != NULL)
        diagnose_hint(diagnostics, "the next line after that is %ld", (long)next->number);
    else
        diagnose_hint(diagnostics, "the last line is %ld; to stop, write END",
                      (long)last_number(program, number));
}

static void check_jumps(const NmhProgram *program, const bool *refused, Diagnostics *diagnostics) {
    /* LOAD may bring any line. */
    if (nmh_program_uses(program, NMH_STATEMENT_LOAD))
        return;
    NMH_EACH_LINE (line, program)
        NMH_EACH_STATEMENT (statement, line)
            if (nmh_is_jump(statement))
                check_jump(program, line, statement->operands, refused, diagnostics);
}

static void check_memory(const NmhProgram *program, int32_t budget, Diagnostics *diagnostics) {
    int64_t used = 0;
    NMH_EACH_LINE (line, program) {
        used += line->memory;
        if (used > budget) {
            diagnose(diagnostics, SEVERITY_ERROR, nmh_number_place(line), nmh_error_code(NMH_MEM),
                     "the program outgrows its %ld bytes of memory at this line", (long)budget);
            diagnose_hint(diagnostics, "its text needs --memory %lld", (long long)program->memory);
            return;
        }
    }
}

static void suggest_dialect(const Source *source, Diagnostics *diagnostics) {
    VECTOR_EACH (const RtText, text, source->lines) {
        if (nmh_looks_foreign(*text)) {
            diagnostics->note = "this looks like another BASIC; try --dialect mmbasic or "
                                "--dialect bwbasic";
            return;
        }
    }
}

/* Its index among the source's lines, or -1. */
static int32_t last_numbered_line(const Source *source) {
    int32_t at = source->lines.count - 1;
    for (; at >= 0; at--) {
        NmhTokens tokens = nmh_rescan(source->lines.items[at], DIALECT_NMH);
        nmh_tokens_free(&tokens);
        if (tokens.number != NMH_UNNUMBERED)
            break;
    }
    return at;
}

bool nmh_parse_source(const Source *source, const Settings *settings, Diagnostics *diagnostics,
                      NmhProgram *program) {
    const int32_t errors = diagnostics->error_count;
    bool *refused = ALLOCATE(bool, NMH_LAST_LINE_NUMBER + 1);
    const int32_t last = last_numbered_line(source);
    for (int32_t at = 0; at < source->lines.count; at++) {
        const RtText text = source->lines.items[at];
        if (nmh_is_commentary(text, at + 1))
            continue;
        const int32_t number = take_line(text, at + 1, at < last, settings, diagnostics, program);
        if (number != NMH_UNNUMBERED)
            refused[number] = true;
    }
    check_jumps(program, refused, diagnostics);
    free(refused);
    if (diagnostics->error_count > errors)
        suggest_dialect(source, diagnostics);
    if (settings->memory > 0)
        check_memory(program, settings->memory, diagnostics);
    return diagnostics->error_count == errors;
}
