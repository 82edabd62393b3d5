/* A reference stands in the text as a mark and four hexadecimal digits. That is as wide as the
 * longest line number, so a line that fits as a draft also fits when printed. */
#include "tests/random/draft.h"

#include "tests/random/grammar.h"

#include <stdio.h>
#include <string.h>

enum { ANY_LINE = 1, LATER_LINE = 2, LABEL_DIGITS = 4, HEXADECIMAL = 16, LINE_STEP = 4 };

int32_t draft_label(Draft *draft, const char *name) {
    for (int32_t i = 0; *name != '\0' && i < draft->labels.count; i++)
        if (strcmp(draft->labels.items[i].name, name) == 0)
            return i;
    const size_t size = strlen(name) + 1;
    VECTOR_PUSH(draft->labels, (Label){.name = memcpy(ALLOCATE(char, size), name, size)});
    return draft->labels.count - 1;
}

void draft_place(Draft *draft, int32_t label) {
    VECTOR_PUSH(draft->labels.items[label].lines, draft->line);
}

void draft_refer(Draft *draft, int32_t label, bool later_only) {
    buffer_format(&draft->text, "%c%0*X", later_only ? LATER_LINE : ANY_LINE, LABEL_DIGITS,
                  (unsigned)label);
}

void draft_end_line(Draft *draft) {
    buffer_add_byte(&draft->text, '\n');
    draft->line++;
}

static int32_t pick_line(const Draft *draft, const char *reference, int32_t from, Chance *chance) {
    char digits[LABEL_DIGITS + 1] = "";
    memcpy(digits, reference + 1, LABEL_DIGITS);
    const Label *const label = &draft->labels.items[strtol(digits, NULL, HEXADECIMAL)];
    int32_t first = 0;
    while (*reference == LATER_LINE && first < label->lines.count &&
           label->lines.items[first] <= from)
        first++;
    if (first == label->lines.count)
        grammar_fail("no line has the label", label->name);
    return label->lines.items[chance_between(chance, first, label->lines.count - 1)];
}

static long line_number(int32_t line) {
    return (long)LINE_STEP * (line + 1);
}

void draft_print_numbered(const Draft *draft, Chance *chance) {
    const char *next = buffer_string(&draft->text);
    for (int32_t line = 0; line < draft->line; line++, next++) {
        printf("%ld ", line_number(line));
        for (; *next != '\n'; next++) {
            if (*next == ANY_LINE || *next == LATER_LINE) {
                printf("%ld", line_number(pick_line(draft, next, line, chance)));
                next += LABEL_DIGITS;
            } else {
                putchar(*next);
            }
        }
        putchar('\n');
    }
}

void draft_free(Draft *draft) {
    VECTOR_EACH (Label, label, draft->labels) {
        free(label->name);
        VECTOR_FREE(label->lines);
    }
    VECTOR_FREE(draft->labels);
    buffer_free(&draft->text);
}
