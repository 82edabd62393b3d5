/* Renumbering builds a second program beside the first, which it replaces only if all went well. */
#include "translator/nmh/tools/renumber.h"

#include "translator/nmh/syntax/parse.h"
#include "translator/nmh/syntax/tokens.h"
#include "translator/nmh/tools/edits.h"

typedef struct Renumbering {
    const NmhProgram *program;
    int32_t first, step;
    int32_t *ranks; /* for each number up to one past the last: how many lines come before it */
    const Settings *settings;
    Diagnostics *diagnostics;
    const NmhLine *line;
    NmhEdits edits;
} Renumbering;

static int64_t number_at(const Renumbering *job, int32_t rank) {
    return job->first + (int64_t)rank * job->step;
}

static int32_t rank_of(const Renumbering *job, int32_t number) {
    return job->ranks[number > 0 ? number : 0];
}

static void refuse(Renumbering *job, NmhSpan span, const char *reason, const char *hint) {
    diagnose(job->diagnostics, SEVERITY_ERROR, nmh_place(job->line, span), NULL,
             "cannot renumber: line %ld %s", (long)job->line->number, reason);
    diagnose_hint(job->diagnostics, "%s", hint);
}

static void set_number(Renumbering *job, NmhSpan span, int32_t rank) {
    nmh_edit(&job->edits, span.first, span.last, "%d", (int)number_at(job, rank));
}

/* Will a new number lie between `low` and `high`? */
static bool gains_line(const Renumbering *job, int32_t low, int32_t high) {
    const int32_t rank = low <= job->first ? 0 : (low - job->first + job->step - 1) / job->step;
    return rank < job->program->line_count && number_at(job, rank) <= high;
}

/* A jump is a range of one line. A range goes on selecting the same lines, or none. */
static void update_range(Renumbering *job, const NmhStatement *statement) {
    const NmhExpression *first = statement->operands;
    const NmhExpression *last = first->next != NULL ? first->next : first;
    const NmhSpan span = {first->span.first, last->span.last};
    int32_t low = 0;
    int32_t high = 0;
    if (!nmh_constant(first, &low) || !nmh_constant(last, &high)) {
        refuse(job, span, nmh_is_jump(statement) ? "has a computed jump" : "has a computed LIST",
               "which lines it means is known only when the program runs");
    } else if (rank_of(job, low) < rank_of(job, high + 1)) {
        set_number(job, first->span, rank_of(job, low));
        if (last != first)
            set_number(job, last->span, rank_of(job, high + 1) - 1);
    } else if (gains_line(job, low, high)) {
        refuse(job, span, "names a missing line, whose number another would get",
               "mend this statement first");
    }
}

static int32_t count_referring_commands(const NmhLine *line, Dialect dialect) {
    NmhTokens tokens = nmh_rescan(line->text, dialect);
    int32_t count = 0;
    VECTOR_EACH (const NmhToken, token, tokens.list) {
        if (token->kind == NMH_TOKEN_REM)
            break;
        count += token->kind == NMH_TOKEN_GOTO || token->kind == NMH_TOKEN_GOSUB ||
                 token->kind == NMH_TOKEN_LIST;
    }
    nmh_tokens_free(&tokens);
    return count;
}

static void update_statements(Renumbering *job) {
    const NmhLine *line = job->line;
    const NmhStatement *faulty = NULL;
    int32_t references = 0;
    NMH_EACH_STATEMENT (statement, line) {
        if (nmh_is_jump(statement) || statement->kind == NMH_STATEMENT_LIST) {
            references++;
            if (statement->operands != NULL)
                update_range(job, statement);
        } else if (statement->kind == NMH_STATEMENT_LOAD) {
            refuse(job, statement->span, "loads more lines",
                   "they may replace or jump to the lines that are here, by number");
        } else if (statement->kind == NMH_STATEMENT_FAULTY && faulty == NULL) {
            faulty = statement;
        }
    }
    if (faulty != NULL && count_referring_commands(line, job->settings->dialect) > references)
        refuse(job, faulty->span, "names a line in a statement that does not parse",
               "mend this statement first");
}

static void renumber_line(Renumbering *job, int32_t rank, NmhProgram *renumbered) {
    const Span number = nmh_number_place(job->line).span;
    const NmhSpan span = {(uint16_t)number.first, (uint16_t)number.last};
    set_number(job, span, rank);
    update_statements(job);

    Buffer text = {0};
    nmh_apply_edits(&job->edits, job->line->text, &text);
    Diagnostics known = {0}; /* a fault that the line had is no news */
    NmhLine *line = nmh_parse_line(buffer_text(&text), job->line->file_line, job->settings, &known);
    if (line != NULL)
        nmh_program_store(renumbered, line);
    else
        refuse(job, span, "would grow past 64 characters", "split it, or choose smaller numbers");
    diagnostics_free(&known);
    buffer_free(&text);
}

static int32_t *rank_numbers(const NmhProgram *program) {
    int32_t *ranks = ALLOCATE(int32_t, NMH_LAST_LINE_NUMBER + 2);
    for (int32_t number = 0; number <= NMH_LAST_LINE_NUMBER; number++)
        ranks[number + 1] = ranks[number] + (nmh_program_find(program, number) != NULL);
    return ranks;
}

static bool changes_nothing(const Renumbering *job) {
    NMH_EACH_LINE (line, job->program)
        if (number_at(job, rank_of(job, line->number)) != line->number)
            return false;
    return true;
}

static bool has_room(const Renumbering *job) {
    NMH_EACH_LINE (line, job->program) {
        const int64_t number = number_at(job, rank_of(job, line->number));
        if (number > NMH_LAST_LINE_NUMBER) {
            diagnose(job->diagnostics, SEVERITY_ERROR, nmh_number_place(line), NULL,
                     "cannot renumber: line %ld would become %lld, and 32767 is the last",
                     (long)line->number, (long long)number);
            diagnose_hint(job->diagnostics, "start lower, or take a smaller step");
            return false;
        }
    }
    return true;
}

bool nmh_renumber(NmhProgram *program, int32_t first, int32_t step, const Settings *settings,
                  Diagnostics *diagnostics) {
    const int32_t errors = diagnostics->error_count;
    Renumbering job = {program,  first,       step, rank_numbers(program),
                       settings, diagnostics, NULL, {0}};
    if (has_room(&job) && !changes_nothing(&job)) {
        NmhProgram renumbered = {0};
        NMH_EACH_LINE (line, program) {
            job.line = line;
            renumber_line(&job, rank_of(&job, line->number), &renumbered);
        }
        if (diagnostics->error_count == errors)
            nmh_program_replace(program, &renumbered);
        nmh_program_free(&renumbered);
    }
    free(job.ranks);
    return diagnostics->error_count == errors;
}
