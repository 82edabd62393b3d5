/* Lists of words, and laying words out on the screen. */
#ifndef INTERPRETER_PROMPT_WORDS_H
#define INTERPRETER_PROMPT_WORDS_H

#include "translator/support/arena.h"
#include "translator/support/buffer.h"
#include "translator/support/vector.h"

/* A zeroed WordList is empty. It owns its words. */
typedef struct WordList {
    VECTOR(const char *) list;
    Arena arena;
} WordList;

/* Adds `word` with `suffix` after it. */
void wordlist_add(WordList *words, const char *word, const char *suffix);

/* Sorts them, and drops any repeat. */
void wordlist_sort(WordList *words);

void wordlist_free(WordList *words);

/* Appends them in columns, for a screen that is `width` wide. */
void wordlist_tabulate(const WordList *words, int32_t width, Buffer *text);

/* Appends `sentence` as indented lines that fit in `width`. */
void wordlist_wrap(const char *sentence, int32_t width, Buffer *text);

#endif
