/* .renum: new numbers for the lines that have one, and for all that refers to them. The new text is
 * made beside the old, which it replaces only if nothing stood in the way. */
#include "interpreter/ms/state.h"

#include "translator/ms/syntax/walk.h"

#include <inttypes.h>

typedef struct Edit {
    Span span;
    int32_t number;
} Edit;

typedef struct Renumbering {
    int32_t first, step;
    IndexVector numbers; /* the old ones, in order */
    const MsLine *line;
    VECTOR(Edit) edits; /* to that line */
    Diagnostics diagnostics;
} Renumbering;

static void refuse(Renumbering *job, Span span, const char *reason) {
    diagnose(&job->diagnostics, SEVERITY_ERROR,
             (Place){job->line->file_line, job->line->text, span}, NULL, "cannot renumber: %s",
             reason);
}

/* How many lines have a lower number. */
static int32_t rank_of(const Renumbering *job, int64_t number) {
    int32_t low = 0;
    for (int32_t high = job->numbers.count; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        if (job->numbers.items[middle] < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool has_line(const Renumbering *job, int64_t number) {
    const int32_t rank = rank_of(job, number);
    return job->numbers.count > 0 && rank < job->numbers.count &&
           job->numbers.items[rank] == number;
}

static int32_t new_number(const Renumbering *job, int64_t number) {
    return job->first + rank_of(job, number) * job->step;
}

/* ---- One line ---- */

static void update(Renumbering *job, const MsExpression *target) {
    if (target == NULL || target->kind != MS_EXPRESSION_INTEGER)
        return;
    if (has_line(job, target->integer))
        VECTOR_PUSH(job->edits, (Edit){target->span, new_number(job, target->integer)});
    else if (target->integer != 0) /* ON ERROR GOSUB 0 names no line */
        refuse(job, target->span, "there is no such line, and another might get its number");
}

static bool is_command(const MsStatement *statement, MsCommand command) {
    return statement->kind == MS_STATEMENT_COMMAND && statement->command == command;
}

static void update_statement(Renumbering *job, const MsStatement *statement) {
    if (statement->kind == MS_STATEMENT_FAULTY) {
        refuse(job, statement->fault.span, "this statement does not parse, and may name a line");
    } else if (is_command(statement, MS_COMMAND_MERGE) ||
               is_command(statement, MS_COMMAND_CHAIN_MERGE)) {
        refuse(job, statement->span, "the lines that are merged go by the old numbers");
    } else if (ms_names_targets(statement) || is_command(statement, MS_COMMAND_RUN) ||
               is_command(statement, MS_COMMAND_LIST) || is_command(statement, MS_COMMAND_DELETE)) {
        update(job, statement->subject);
        VECTOR_EACH (MsExpression *, argument, statement->arguments)
            update(job, *argument);
    }
}

static bool is_erl(const MsExpression *expression) {
    return expression->kind == MS_EXPRESSION_FUNCTION && expression->function == MS_FUNCTION_ERL;
}

/* As in GW-BASIC, a number that is compared with ERL is a line's. */
static void update_comparison(Renumbering *job, const MsExpression *expression) {
    if (expression->kind != MS_EXPRESSION_BINARY || expression->operation < MS_OPERATOR_EQUAL ||
        expression->operation > MS_OPERATOR_GREATER_EQUAL)
        return;
    for (int32_t side = 0; side < 2; side++)
        if (is_erl(expression->operands.items[side]))
            update(job, expression->operands.items[1 - side]);
}

static int compare_edits(const void *a, const void *b) {
    return ((const Edit *)a)->span.first - ((const Edit *)b)->span.first;
}

static void rewrite(Renumbering *job, Buffer *text) {
    const MsLine *line = job->line;
    MsStatementList statements = ms_statements_of(line);
    MsExpressionList expressions = ms_expressions_of(line);
    job->edits.count = 0;
    if (line->number != MS_UNNUMBERED)
        VECTOR_PUSH(job->edits, (Edit){line->number_span, new_number(job, line->number)});
    VECTOR_EACH (const MsStatement *, statement, statements)
        update_statement(job, *statement);
    VECTOR_EACH (const MsExpression *, expression, expressions)
        update_comparison(job, *expression);
    VECTOR_FREE(statements);
    VECTOR_FREE(expressions);
    if (job->edits.count > 1)
        qsort(job->edits.items, (size_t)job->edits.count, sizeof(Edit), compare_edits);
    int32_t done = 0;
    VECTOR_EACH (const Edit, edit, job->edits) {
        if (edit->span.first < done) /* LIST 10 has its one number for both ends */
            continue;
        buffer_add(text, rt_text(line->text.bytes + done, edit->span.first - done));
        buffer_format(text, "%" PRId32, edit->number);
        done = edit->span.last;
    }
    buffer_add(text, rt_text(line->text.bytes + done, line->text.length - done));
}

/* ---- The program ---- */

static void gather_numbers(Renumbering *job, const MsTree *tree, int32_t last) {
    VECTOR_EACH (const MsLine, line, tree->lines) {
        if (line->number == MS_UNNUMBERED || job->diagnostics.error_count > 0)
            continue;
        job->line = line;
        if (job->numbers.count > 0 && VECTOR_LAST(job->numbers) >= line->number)
            refuse(job, line->number_span, "this line is out of order");
        else if (job->first + (int64_t)job->numbers.count * job->step > last)
            refuse(job, line->number_span, "this line's number would be too large");
        VECTOR_PUSH(job->numbers, line->number);
    }
}

static void adopt(MsSession *session, const Renumbering *job, const Source *renumbered) {
    if (ms_store_is_numbered(&session->store)) {
        IndexVector *breakpoints = &session->base.breakpoints;
        int32_t kept = 0;
        VECTOR_EACH (const int32_t, number, *breakpoints)
            if (has_line(job, *number))
                breakpoints->items[kept++] = new_number(job, *number);
        breakpoints->count = kept;
    }
    ms_note_edit(session);
    ms_store_load(&session->store, renumbered, &session->base.settings);
}

bool ms_renumber(Session *base, int32_t first, int32_t step) {
    MsSession *session = ms_session_of(base);
    Renumbering job = {.first = first, .step = step};
    MsTree tree = {0};
    Source renumbered = {.name = ""};
    const char *file = ms_store_parse(&session->store, &base->settings, &tree);
    gather_numbers(&job, &tree, ms_last_line_number(base->settings.dialect));
    const bool has_room = job.diagnostics.error_count == 0;
    for (int32_t i = 0; i < tree.lines.count && has_room; i++) {
        Buffer text = {0};
        job.line = &tree.lines.items[i];
        rewrite(&job, &text);
        VECTOR_PUSH(renumbered.lines, arena_text(&renumbered.arena, buffer_text(&text)));
        buffer_free(&text);
    }
    const bool is_safe = job.diagnostics.error_count == 0;
    diagnostics_print(&job.diagnostics, file, stderr);
    if (is_safe)
        adopt(session, &job, &renumbered);
    source_free(&renumbered);
    ms_tree_free(&tree);
    diagnostics_free(&job.diagnostics);
    VECTOR_FREE(job.numbers);
    VECTOR_FREE(job.edits);
    return is_safe;
}
