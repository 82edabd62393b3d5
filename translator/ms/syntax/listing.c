/* The text that LIST, CMDS and FNCS show. */
#include "translator/ms/syntax/listing.h"

#include "translator/ms/syntax/keywords.h"
#include "translator/ms/syntax/parse.h"
#include "translator/ms/syntax/text.h"

#include <string.h>

static void recase(char *text, Span keyword, MsCase letter_case) {
    for (int32_t at = keyword.first; at < keyword.last; at++) {
        const bool initial = at == keyword.first || !ms_starts_name(text[at - 1]);
        const char capital = ms_capital(text[at]);
        const bool small =
            letter_case == MS_LOWER_CASE || (letter_case == MS_TITLE_CASE && !initial);
        text[at] =
            (char)(small && capital >= 'A' && capital <= 'Z' ? capital - 'A' + 'a' : capital);
    }
}

void ms_list_line(RtText line, Dialect dialect, MsCase letter_case, Buffer *out) {
    const size_t start = out->length;
    buffer_add(out, line);
    if (dialect != DIALECT_MMBASIC)
        return;
    MsTree tree = {0};
    ms_parse_line(line, &(Settings){.dialect = dialect}, &tree);
    VECTOR_EACH (Span, keyword, tree.lines.items[0].keywords)
        recase(out->bytes + start, *keyword, letter_case);
    ms_tree_free(&tree);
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
