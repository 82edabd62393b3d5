/* Lists of words, and laying words out on the screen. */
#include "interpreter/prompt/words.h"

#include <string.h>

enum { GAP = 2 };

void wordlist_add(WordList *words, const char *word, const char *suffix) {
    VECTOR_PUSH(words->list, arena_format(&words->arena, "%s%s", word, suffix));
}

static int compare_words(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void wordlist_sort(WordList *words) {
    if (words->list.count == 0)
        return;
    const char **items = words->list.items;
    qsort(items, (size_t)words->list.count, sizeof *items, compare_words);
    int32_t kept = 1;
    for (int32_t i = 1; i < words->list.count; i++) {
        if (strcmp(items[i], items[kept - 1]) != 0)
            items[kept++] = items[i];
    }
    words->list.count = kept;
}

void wordlist_free(WordList *words) {
    VECTOR_FREE(words->list);
    arena_free(&words->arena);
}

void wordlist_tabulate(const WordList *words, int32_t width, Buffer *text) {
    const int32_t count = words->list.count;
    int32_t widest = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t length = (int32_t)strlen(words->list.items[i]);
        widest = length > widest ? length : widest;
    }
    const int32_t columns = width > widest + GAP ? width / (widest + GAP) : 1;
    const int32_t rows = (count + columns - 1) / columns;
    for (int32_t row = 0; row < rows; row++) {
        for (int32_t i = row; i < count; i += rows)
            buffer_format(text, "%-*s", i + rows < count ? (int)widest + GAP : 0,
                          words->list.items[i]);
        buffer_add_byte(text, '\n');
    }
}

void wordlist_wrap(const char *sentence, int32_t width, Buffer *text) {
    int32_t column = 0;
    for (const char *word = sentence; *word != '\0'; word += strspn(word, " ")) {
        const int32_t length = (int32_t)strcspn(word, " ");
        if (column > 0 && column + 1 + length > width) {
            buffer_add_byte(text, '\n');
            column = 0;
        }
        const int32_t blanks = column == 0 ? GAP : 1;
        buffer_format(text, "%*s%.*s", (int)blanks, "", (int)length, word);
        column += blanks + length;
        word += length;
    }
    buffer_add_byte(text, '\n');
}
