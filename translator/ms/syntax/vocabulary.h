/* What a whole program says about its names, for the lines that can be read in two ways. */
#ifndef TRANSLATOR_MS_SYNTAX_VOCABULARY_H
#define TRANSLATOR_MS_SYNTAX_VOCABULARY_H

#include "translator/ms/syntax/tree.h"
#include "translator/settings.h"

#include <string.h>

typedef VECTOR(const char *) MsWords; /* in the order of strcmp() */

/* It refers to the tree that it was learnt from. A zeroed one is empty. */
typedef struct MsVocabulary {
    MsWords variables; /* as written: those of three letters or more that are given a value */
    MsWords places;    /* folded: procedures, and labels that something jumps to */
    MsWords taken;     /* keywords that the program has taken for names of its own */
} MsVocabulary;

/* Replaces what `vocabulary` held. */
void ms_learn_vocabulary(MsVocabulary *vocabulary, const MsTree *tree, Dialect dialect);
void ms_vocabulary_free(MsVocabulary *vocabulary);

bool ms_words_hold(const MsWords *words, RtText word);

static inline bool ms_words_hold_string(const MsWords *words, const char *word) {
    return ms_words_hold(words, rt_text(word, (int32_t)strlen(word)));
}

/* Could a statement that assigns to `name` be another, run together: IFA=BTHEN10, FORI=ATOB? */
bool ms_hides_keyword(const MsName *name, bool in_crowded_listing);

#endif
