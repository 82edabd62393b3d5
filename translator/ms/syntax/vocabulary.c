/* Gathering the names that a program defines. */
#include "translator/ms/syntax/vocabulary.h"

#include "translator/ms/syntax/keywords.h"
#include "translator/ms/syntax/walk.h"

typedef struct Learner {
    MsVocabulary *vocabulary;
    Dialect dialect;
} Learner;

bool ms_hides_keyword(const MsName *name, bool in_crowded_listing) {
    const char *folded = name->folded;
    const bool short_rest = in_crowded_listing && strlen(folded) > 3 && strlen(folded) <= 5;
    return strncmp(folded, "IF", 2) == 0 || strncmp(folded, "DEFFN", 5) == 0 ||
           (short_rest && (strncmp(folded, "FOR", 3) == 0 || strncmp(folded, "LET", 3) == 0));
}

static void learn_variable(Learner *learner, const MsName *name) {
    if (name->written != NULL && strlen(name->written) > 2 && !ms_hides_keyword(name, true))
        VECTOR_PUSH(learner->vocabulary->variables, name->written);
}

/* MMBasic's manual has no SAVE or EDIT, so a program may well have labels of those names. */
static void learn_place(Learner *learner, const MsName *name) {
    VECTOR_PUSH(learner->vocabulary->places, name->folded);
    if (learner->dialect == DIALECT_MMBASIC &&
        (strcmp(name->folded, "SAVE") == 0 || strcmp(name->folded, "EDIT") == 0))
        VECTOR_PUSH(learner->vocabulary->taken, name->folded);
}

/* Where a call needs no CALL, a SUB hides the command of its name. */
static void learn_procedure(Learner *learner, const MsStatement *heading) {
    const MsName *name = &heading->procedure.name;
    learn_place(learner, name);
    if (learner->dialect != DIALECT_MMBASIC || heading->kind != MS_STATEMENT_SUB)
        return;
    for (const MsKeyword *word = ms_keywords; word < ms_keywords + ms_keyword_count; word++)
        if (word->role == MS_ROLE_COMMAND && strcmp(word->spelling, name->folded) == 0)
            VECTOR_PUSH(learner->vocabulary->taken, word->spelling);
}

/* An array hides the function of its name, as STR$ does in MMBasic's manual. */
static void learn_array(Learner *learner, const MsName *name) {
    const size_t length = strlen(name->folded);
    for (const MsKeyword *word = ms_keywords; word < ms_keywords + ms_keyword_count; word++)
        if (ms_keyword_serves(word, learner->dialect, MS_USE_FUNCTION) &&
            strncmp(word->spelling, name->folded, length) == 0 &&
            word->spelling[length] == name->suffix)
            VECTOR_PUSH(learner->vocabulary->taken, word->spelling);
}

/* In a crowded listing REMX=1 is a remark, unless something reads REMX. */
static bool may_be_remark(const MsExpression *use) {
    return use->name.written != NULL && strncmp(use->name.folded, "REM", strlen("REM")) == 0;
}

static void learn_remark_names(Learner *learner, const MsLine *line,
                               const MsStatementList *statements) {
    MsExpressionList expressions = ms_expressions_of(line);
    VECTOR_EACH (const MsExpression *, use, expressions) {
        bool is_read = may_be_remark(*use);
        for (int32_t i = 0; i < statements->count && is_read; i++)
            is_read = statements->items[i]->subject != *use;
        if (is_read)
            learn_variable(learner, &(*use)->name);
    }
    VECTOR_FREE(expressions);
}

static void learn_use(Learner *learner, const MsStatement *user, const MsExpression *use) {
    if (use == NULL || use->name.written == NULL || user->kind == MS_STATEMENT_CALL)
        return;
    if (ms_names_targets(user))
        learn_place(learner, &use->name);
    else if (user->kind == MS_STATEMENT_LET
                 ? !may_be_remark(use)
                 : use == user->subject || user->kind != MS_STATEMENT_FOR)
        learn_variable(learner, &use->name);
}

static void learn_line(Learner *learner, const MsLine *line) {
    MsStatementList statements = ms_statements_of(line);
    VECTOR_EACH (const MsStatement *, each, statements) {
        const MsStatement *statement = *each;
        if (statement->procedure.name.written != NULL)
            learn_procedure(learner, statement);
        VECTOR_EACH (const MsDeclaration, declaration, statement->declarations) {
            learn_variable(learner, &declaration->name);
            if (declaration->is_array)
                learn_array(learner, &declaration->name);
        }
        learn_use(learner, statement, statement->subject);
        VECTOR_EACH (MsExpression *, argument, statement->arguments)
            learn_use(learner, statement, *argument);
    }
    learn_remark_names(learner, line, &statements);
    VECTOR_FREE(statements);
}

static int compare_words(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void sort(MsWords *words) {
    if (words->count > 1)
        qsort((void *)words->items, (size_t)words->count, sizeof *words->items, compare_words);
}

void ms_learn_vocabulary(MsVocabulary *vocabulary, const MsTree *tree, Dialect dialect) {
    Learner learner = {vocabulary, dialect};
    ms_vocabulary_free(vocabulary);
    VECTOR_EACH (const MsLine, line, tree->lines)
        learn_line(&learner, line);
    sort(&vocabulary->variables);
    sort(&vocabulary->places);
    sort(&vocabulary->taken);
}

void ms_vocabulary_free(MsVocabulary *vocabulary) {
    VECTOR_FREE(vocabulary->variables);
    VECTOR_FREE(vocabulary->places);
    VECTOR_FREE(vocabulary->taken);
}

bool ms_words_hold(const MsWords *words, RtText word) {
    for (int32_t low = 0, high = words->count; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        const int order = strncmp(words->items[middle], word.bytes, (size_t)word.length);
        if (order == 0 && words->items[middle][word.length] == '\0')
            return true;
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}
