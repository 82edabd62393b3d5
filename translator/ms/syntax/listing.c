/* The text that LIST, CMDS and FNCS show. */
#include "translator/ms/syntax/listing.h"

#include "translator/ms/syntax/keywords.h"

#include <string.h>

void ms_list_keywords(Dialect dialect, Buffer *out) {
    for (const MsKeyword *word = ms_keywords; word < ms_keywords + ms_keyword_count; word++)
        if (dialect == DIALECT_MMBASIC && ms_dialect_in(dialect, word->dialects))
            buffer_format(out, "%s ", word->spelling);
}

void ms_list_words(Dialect dialect, MsUse use, Buffer *out) {
    for (const char *last = "";;) {
        const char *next = NULL;
        for (const MsKeyword *word = ms_keywords; word < ms_keywords + ms_keyword_count; word++)
            if (ms_keyword_serves(word, dialect, use) && strcmp(word->spelling, last) > 0 &&
                (next == NULL || strcmp(word->spelling, next) < 0))
                next = word->spelling;
        if (next == NULL)
            return;
        buffer_format(out, "%s\n", next);
        last = next;
    }
}
