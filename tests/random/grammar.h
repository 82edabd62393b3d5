/* A weighted grammar of BASIC programs, read from a file. README.md gives the notation. */
#ifndef TESTS_RANDOM_GRAMMAR_H
#define TESTS_RANDOM_GRAMMAR_H

#include "translator/support/vector.h"

typedef struct Choice {
    int32_t weight;
    int32_t percent; /* of all programs may use it */
    VECTOR(char *) lines;
} Choice;

typedef struct Rule {
    char *name;
    int32_t nesting; /* inside itself this many times, it takes only its first choice */
    int32_t open;    /* how many times it is being expanded now */
    VECTOR(Choice) choices;
} Rule;

typedef struct Grammar {
    size_t width; /* of a program's line, without its number */
    VECTOR(Rule) rules;
} Grammar;

Grammar grammar_read(const char *path);
void grammar_free(Grammar *grammar);

Rule *grammar_rule(const Grammar *grammar, const char *name);

/* Reports a fault in the grammar, and exits. */
RT_NORETURN void grammar_fail(const char *problem, const char *subject);

#endif
