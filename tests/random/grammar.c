/* Reads a grammar file: rules at the margin, their weighted choices indented below them. */
#include "tests/random/grammar.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_LINE = 256, DECIMAL = 10 };
enum { ALWAYS = 100, OFTEN = 60, SELDOM = 12 };

void grammar_fail(const char *problem, const char *subject) {
    (void)fprintf(stderr, "random-program: %s: %s\n", problem, subject);
    exit(2);
}

static char *copy(const char *text, size_t length) {
    return memcpy(ALLOCATE(char, length + 1), text, length);
}

static void add_rule(Grammar *grammar, const char *line) {
    const size_t length = strcspn(line, " ");
    const int32_t nesting = (int32_t)strtol(line + length, NULL, DECIMAL);
    VECTOR_PUSH(grammar->rules,
                (Rule){.name = copy(line, length), .nesting = nesting > 0 ? nesting : INT32_MAX});
}

/* Starts a choice, and returns what follows its weight. */
static const char *add_choice(Rule *rule, const char *line) {
    char *rest = NULL;
    const int32_t weight = (int32_t)strtol(line, &rest, DECIMAL);
    const int32_t percent = *rest == '?' ? OFTEN : *rest == '!' ? SELDOM : ALWAYS;
    if (weight <= 0)
        grammar_fail("a choice starts with its weight", line);
    VECTOR_PUSH(rule->choices, (Choice){.weight = weight, .percent = percent});
    return rest + (percent != ALWAYS);
}

static void add_text(Rule *rule, const char *line) {
    const char *text = *line == '|' && rule->choices.count > 0 ? line + 1 : add_choice(rule, line);
    text += strspn(text, " ");
    VECTOR_PUSH(VECTOR_LAST(rule->choices).lines, copy(text, strlen(text)));
}

static void read_line(Grammar *grammar, const char *line) {
    static const char width[] = "%width ";
    const char *const text = line + strspn(line, " ");
    if (*text == '\0' || *text == '#')
        return;
    if (strncmp(line, width, strlen(width)) == 0)
        grammar->width = strtoul(line + strlen(width), NULL, DECIMAL);
    else if (text == line)
        add_rule(grammar, line);
    else if (grammar->rules.count == 0)
        grammar_fail("a choice stands before the first rule", text);
    else
        add_text(&VECTOR_LAST(grammar->rules), text);
}

Grammar grammar_read(const char *path) {
    Grammar grammar = {.width = SIZE_MAX};
    FILE *const file = fopen(path, "r");
    if (file == NULL)
        grammar_fail(path, strerror(errno));
    for (char line[LONGEST_LINE]; fgets(line, sizeof line, file) != NULL;) {
        line[strcspn(line, "\n")] = '\0';
        read_line(&grammar, line);
    }
    (void)fclose(file);
    return grammar;
}

static void free_choice(Choice *choice) {
    for (int32_t i = 0; i < choice->lines.count; i++)
        free(choice->lines.items[i]);
    VECTOR_FREE(choice->lines);
}

void grammar_free(Grammar *grammar) {
    VECTOR_EACH (Rule, rule, grammar->rules) {
        VECTOR_EACH (Choice, choice, rule->choices)
            free_choice(choice);
        VECTOR_FREE(rule->choices);
        free(rule->name);
    }
    VECTOR_FREE(grammar->rules);
}

Rule *grammar_rule(const Grammar *grammar, const char *name) {
    VECTOR_EACH (Rule, rule, grammar->rules)
        if (strcmp(rule->name, name) == 0 && rule->choices.count > 0)
            return rule;
    grammar_fail("there is no such rule", name);
}
