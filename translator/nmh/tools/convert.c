/* Conversion mends what can be mended: spellings, the reach of #, and the comparing of strings. The
 * parser of the new version then names whatever is left. */
#include "translator/nmh/tools/convert.h"

#include "translator/nmh/syntax/listing.h"
#include "translator/nmh/syntax/parse.h"
#include "translator/nmh/tools/edits.h"

enum { LAST_STANDARD_UNIT = 2 };

typedef struct Conversion {
    Dialect from, to;
    Diagnostics *diagnostics;
    const NmhLine *line;
    NmhEdits edits;
    bool in_if;
    bool has_warned_of_files;
} Conversion;

static bool loses(const Conversion *job, NmhFeature feature) {
    return nmh_has(job->from, feature) && !nmh_has(job->to, feature);
}

static bool gains(const Conversion *job, NmhFeature feature) {
    return !nmh_has(job->from, feature) && nmh_has(job->to, feature);
}

static bool is_binary(const NmhExpression *expression) {
    return expression->kind >= NMH_EXPRESSION_ADD &&
           expression->kind <= NMH_EXPRESSION_GREATER_EQUAL;
}

static const char *relation_of(const NmhExpression *comparison) {
    static const char *const relations[] = {
        [NMH_EXPRESSION_EQUAL] = "=",       [NMH_EXPRESSION_UNEQUAL] = "<>",
        [NMH_EXPRESSION_LESS] = "<",        [NMH_EXPRESSION_GREATER] = ">",
        [NMH_EXPRESSION_LESS_EQUAL] = "<=", [NMH_EXPRESSION_GREATER_EQUAL] = ">="};
    return relations[comparison->kind];
}

static void insert(Conversion *job, int32_t place, const char *text) {
    nmh_edit(&job->edits, place, place, "%s", text);
}

/* Would `expression` be read differently under `parent` in the new version, unless grouped? */
static bool needs_parentheses(const Conversion *job, const NmhExpression *expression,
                              const NmhExpression *parent) {
    if (parent == NULL || expression->grouped)
        return false;
    if (gains(job, NMH_FEATURE_TIGHT_NOT))
        return parent->kind == NMH_EXPRESSION_NOT && is_binary(expression);
    return loses(job, NMH_FEATURE_TIGHT_NOT) && expression->kind == NMH_EXPRESSION_NOT &&
           (is_binary(parent) || parent->kind == NMH_EXPRESSION_NEGATE ||
            parent->kind == NMH_EXPRESSION_NOT);
}

/* The relation that holds once the two sides have changed places. */
static const char *mirrored_relation_of(const NmhExpression *comparison) {
    static const char *const relations[] = {
        [NMH_EXPRESSION_EQUAL] = "=",       [NMH_EXPRESSION_UNEQUAL] = "<>",
        [NMH_EXPRESSION_LESS] = ">",        [NMH_EXPRESSION_GREATER] = "<",
        [NMH_EXPRESSION_LESS_EQUAL] = ">=", [NMH_EXPRESSION_GREATER_EQUAL] = "<="};
    return relations[comparison->kind];
}

static bool is_zero(const NmhExpression *expression) {
    int32_t value = 0;
    return nmh_constant(expression, &value) && value == 0;
}

/* Turns the call of CMPS, and the rest of `whole` around it, into a comparison of its strings. */
static void unwrap_cmps(Conversion *job, const NmhExpression *call, const char *relation,
                        NmhSpan whole) {
    const NmhExpression *a = call->operands;
    nmh_edit(&job->edits, whole.first, a->span.first, "%s", "");
    nmh_edit(&job->edits, a->span.last, a->next->span.first, "%s", relation);
    nmh_edit(&job->edits, a->next->span.last, whole.last, "%s", "");
}

static void drop_cmps(Conversion *job, const NmhExpression *expression,
                      const NmhExpression *parent) {
    const NmhExpression *left = expression->operands;
    if (expression->kind == NMH_EXPRESSION_CMPS &&
        (parent == NULL || parent->kind == NMH_EXPRESSION_NOT))
        unwrap_cmps(job, expression, "<>", expression->span);
    if (!nmh_is_comparison(expression))
        return;
    const NmhExpression *right = left->next;
    const NmhSpan sides = {left->span.first, right->span.last};
    if (left->kind == NMH_EXPRESSION_CMPS && is_zero(right))
        unwrap_cmps(job, left, relation_of(expression), sides);
    else if (right->kind == NMH_EXPRESSION_CMPS && left->kind == NMH_EXPRESSION_NUMBER &&
             is_zero(left))
        unwrap_cmps(job, right, mirrored_relation_of(expression), sides);
}

static void check_service(Conversion *job, const NmhExpression *service) {
    int32_t number = 0;
    if (!nmh_constant(service, &number))
        return;
    const NmhFeature feature = nmh_service_feature(number);
    if (loses(job, feature))
        diagnose(job->diagnostics, SEVERITY_ERROR, nmh_place(job->line, service->span),
                 nmh_error_code(NMH_ARG), "IOCTL service %ld belongs to %s, not to %s",
                 (long)number, nmh_versions_with(feature), dialect_name(job->to));
}

/* What opens is inserted on the way down and what closes on the way up, so that they nest. */
static void convert_expression(Conversion *job, const NmhExpression *expression,
                               const NmhExpression *parent) {
    const NmhExpression *left = expression->operands;
    const bool groups = needs_parentheses(job, expression, parent);
    const bool needs_cmps = loses(job, NMH_FEATURE_STRING_COMPARISONS) &&
                            nmh_is_comparison(expression) && left->type == NMH_TYPE_STRING;
    if (groups)
        insert(job, expression->span.first, "(");
    if (needs_cmps)
        insert(job, left->span.first, "CMPS(");
    if (job->in_if && loses(job, NMH_FEATURE_OLD_KEYWORDS))
        drop_cmps(job, expression, parent);
    if (expression->kind == NMH_EXPRESSION_IOCTL)
        check_service(job, left->next);
    NMH_EACH_OPERAND (operand, expression)
        convert_expression(job, operand, expression);
    if (needs_cmps) {
        const NmhSpan right = left->next->span;
        nmh_edit(&job->edits, left->span.last, right.first, ",");
        nmh_edit(&job->edits, right.last, right.last, ") %s 0", relation_of(expression));
    }
    if (groups)
        insert(job, expression->span.last, ")");
}

static void warn_of_files(Conversion *job, const NmhStatement *statement) {
    int32_t unit = 0;
    if (job->has_warned_of_files || !loses(job, NMH_FEATURE_READ_WRITE_FILES) ||
        (statement->kind != NMH_STATEMENT_PRINT_UNIT && statement->kind != NMH_STATEMENT_SAVE) ||
        (nmh_constant(statement->operands, &unit) && unit <= LAST_STANDARD_UNIT))
        return;
    job->has_warned_of_files = true;
    diagnose(job->diagnostics, SEVERITY_WARNING, nmh_place(job->line, statement->span), NULL,
             "%s opens a plain FILE for reading only", dialect_name(job->to));
    diagnose_hint(
        job->diagnostics,
        "name this unit's file as !FILE; where IOCTL service 100 comes before writing, use 103");
}

/* Replaces the edited `text` with its listing in the new version. */
static void respell(const Conversion *job, Buffer *text) {
    const bool has_new_words = loses(job, NMH_FEATURE_STRING_COMPARISONS);
    NmhTokens tokens = nmh_rescan(buffer_text(text), has_new_words ? DIALECT_NMH : job->from);
    if (loses(job, NMH_FEATURE_BACKSLASH))
        nmh_replace_tokens(&tokens, NMH_TOKEN_BACKSLASH, NMH_TOKEN_DOUBLE_SLASH);
    if (loses(job, NMH_FEATURE_DOUBLE_SLASH))
        nmh_replace_tokens(&tokens, NMH_TOKEN_DOUBLE_SLASH, NMH_TOKEN_BACKSLASH);
    Buffer listed = {0};
    nmh_write_tokens(&tokens, NMH_STYLE_COMPACT, &listed);
    nmh_tokens_free(&tokens);
    buffer_free(text);
    *text = listed;
}

static void convert_line(Conversion *job, NmhProgram *converted) {
    NMH_EACH_STATEMENT (statement, job->line) {
        job->in_if = statement->kind == NMH_STATEMENT_IF;
        warn_of_files(job, statement);
        NMH_EACH_OPERAND (operand, statement)
            convert_expression(job, operand, NULL);
    }
    Buffer text = {0};
    nmh_apply_edits(&job->edits, job->line->text, &text);
    respell(job, &text);
    const Settings settings = {.dialect = job->to};
    NmhLine *line =
        nmh_parse_line(buffer_text(&text), job->line->file_line, &settings, job->diagnostics);
    if (line != NULL)
        nmh_program_store(converted, line);
    buffer_free(&text);
}

bool nmh_convert(NmhProgram *program, Dialect from, Dialect to, Diagnostics *diagnostics) {
    const int32_t errors = diagnostics->error_count;
    Conversion job = {.from = from, .to = to, .diagnostics = diagnostics};
    NmhProgram converted = {0};
    NMH_EACH_LINE (line, program) {
        job.line = line;
        convert_line(&job, &converted);
    }
    if (diagnostics->error_count == errors)
        nmh_program_replace(program, &converted);
    else
        diagnostics->note = "these lines cannot be converted; rewrite them, and try again";
    nmh_program_free(&converted);
    return diagnostics->error_count == errors;
}
