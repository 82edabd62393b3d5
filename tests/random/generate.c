/* random-program GRAMMAR SEED program|input: writes a random program, or the input for it.
 *
 * The generator knows no BASIC; it expands the rules of a grammar file. Each program is denied a
 * random part of the grammar, because a program that has every feature defeats most
 * optimisations, and so tests none of them. */
#include "tests/random/draft.h"
#include "tests/random/grammar.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { LETTERS = 26, LONGEST_VALUE = 32, LONGEST_FIELD = 64, ATTEMPTS = 1000, DECIMAL = 10 };

/* What the one-letter names mean. A choice inherits a copy from the choice that it stands in. */
typedef struct Scope {
    char values[LETTERS][LONGEST_VALUE];
    int32_t labels[LETTERS];
} Scope;

typedef struct Generator {
    Grammar grammar;
    Chance chance;
    Draft draft;
} Generator;

static void expand_rule(Generator *generator, const char *name, const Scope *outer);

static bool is_letter(const char *name) {
    return islower((unsigned char)name[0]) && name[1] == '\0';
}

static int32_t label_of(Generator *generator, const char *name, const Scope *scope) {
    return is_letter(name) ? scope->labels[*name - 'a'] : draft_label(&generator->draft, name);
}

static int32_t pick_in_range(Generator *generator, const char *range) {
    char *dots = NULL;
    const long low = strtol(range, &dots, DECIMAL);
    if (strncmp(dots, "..", 2) != 0)
        grammar_fail("a range is LOW..HIGH", range);
    return chance_between(&generator->chance, (int32_t)low,
                          (int32_t)strtol(dots + 2, NULL, DECIMAL));
}

/* 'TEXT', LOW..HIGH, a letter, or a rule. */
static void expand_item(Generator *generator, const char *item, const Scope *scope) {
    Buffer *const text = &generator->draft.text;
    if (*item == '\'')
        buffer_add(text, rt_text(item + 1, (int32_t)strlen(item) - 2));
    else if (!isalpha((unsigned char)*item))
        buffer_format(text, "%ld", (long)pick_in_range(generator, item));
    else if (is_letter(item))
        buffer_add_string(text, scope->values[*item - 'a']);
    else
        expand_rule(generator, item, scope);
}

/* x=ITEM, or x:=ITEM, which writes nothing. */
static void bind(Generator *generator, const char *field, Scope *scope) {
    Buffer *const text = &generator->draft.text;
    const size_t start = text->length;
    expand_item(generator, strchr(field, '=') + 1, scope);
    if (text->length - start >= LONGEST_VALUE)
        grammar_fail("the value is too long to name", field);
    memcpy(scope->values[*field - 'a'], buffer_string(text) + start, text->length - start + 1);
    if (field[1] == ':')
        buffer_truncate(text, start);
}

/* RULE*LOW..HIGH, one under the other. */
static void repeat(Generator *generator, char *field, const Scope *scope) {
    char *const star = strchr(field, '*');
    *star = '\0';
    for (int32_t left = pick_in_range(generator, star + 1); left > 0; left--) {
        expand_rule(generator, field, scope);
        if (left > 1)
            draft_end_line(&generator->draft);
    }
}

static void expand_field(Generator *generator, char *field, Scope *scope) {
    const bool later_only = strncmp(field, "@>", 2) == 0;
    if (*field == ':')
        draft_place(&generator->draft, label_of(generator, field + 1, scope));
    else if (*field == '@')
        draft_refer(&generator->draft, label_of(generator, field + 1 + later_only, scope),
                    later_only);
    else if (islower((unsigned char)*field) && strchr(field, '=') != NULL)
        bind(generator, field, scope);
    else if (strchr(field, '*') != NULL)
        repeat(generator, field, scope);
    else
        expand_item(generator, field, scope);
}

static void expand_text(Generator *generator, const char *text, Scope *scope) {
    for (const char *next = text; *next != '\0'; next++) {
        if (*next != '{') {
            buffer_add_byte(&generator->draft.text, *next);
            continue;
        }
        char field[LONGEST_FIELD] = "";
        const size_t length = strcspn(++next, "}");
        if (next[length] != '}' || length >= sizeof field)
            grammar_fail("a field is not closed", text);
        expand_field(generator, memcpy(field, next, length), scope);
        next += length;
    }
}

/* Text that begins a line of the program and makes it too wide is drawn again. */
static void expand_to_fit(Generator *generator, const char *text, Scope *scope) {
    Draft *const draft = &generator->draft;
    const size_t start = draft->text.length;
    const int32_t line = draft->line;
    const bool begins_line = start == 0 || draft->text.bytes[start - 1] == '\n';
    for (int32_t attempt = 0; attempt < ATTEMPTS; attempt++) {
        expand_text(generator, text, scope);
        if (!begins_line || draft->line > line ||
            draft->text.length - start <= generator->grammar.width)
            return;
        buffer_truncate(&draft->text, start);
    }
    grammar_fail("this never fits in a line", text);
}

static const Choice *pick_choice(Generator *generator, const Rule *rule) {
    const Choice *picked = &rule->choices.items[0];
    int32_t total = 0;
    if (rule->open >= rule->nesting)
        return picked;
    VECTOR_EACH (const Choice, choice, rule->choices) {
        total += choice->weight;
        if (choice->weight > 0 && chance_between(&generator->chance, 1, total) <= choice->weight)
            picked = choice;
    }
    return picked;
}

/* Before any text is expanded, so that a jump may come before its target. */
static void make_local_labels(Generator *generator, const Choice *choice, Scope *scope) {
    for (int32_t i = 0; i < choice->lines.count; i++)
        for (const char *at = choice->lines.items[i]; (at = strstr(at, "{:")) != NULL; at++)
            if (islower((unsigned char)at[2]) && at[3] == '}')
                scope->labels[at[2] - 'a'] = draft_label(&generator->draft, "");
}

static void expand_rule(Generator *generator, const char *name, const Scope *outer) {
    Rule *const rule = grammar_rule(&generator->grammar, name);
    const Choice *const choice = pick_choice(generator, rule);
    Scope scope = *outer;
    make_local_labels(generator, choice, &scope);
    rule->open++;
    for (int32_t i = 0; i < choice->lines.count; i++) {
        if (i > 0)
            draft_end_line(&generator->draft);
        expand_to_fit(generator, choice->lines.items[i], &scope);
    }
    rule->open--;
}

static void deny_some_choices(Generator *generator) {
    VECTOR_EACH (Rule, rule, generator->grammar.rules)
        VECTOR_EACH (Choice, choice, rule->choices)
            if (chance_between(&generator->chance, 1, 100) > choice->percent)
                choice->weight = 0;
}

int main(int count, char **arguments) {
    if (count != 4)
        grammar_fail("usage", "random-program GRAMMAR SEED program|input");
    Generator generator = {.grammar = grammar_read(arguments[1]),
                           .chance = {strtoull(arguments[2], NULL, DECIMAL)}};
    const Scope empty = {.labels = {0}};
    deny_some_choices(&generator);
    expand_rule(&generator, arguments[3], &empty);
    draft_end_line(&generator.draft);
    if (strcmp(arguments[3], "program") == 0)
        draft_print_numbered(&generator.draft, &generator.chance);
    else
        printf("%s", buffer_string(&generator.draft.text));
    draft_free(&generator.draft);
    grammar_free(&generator.grammar);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
