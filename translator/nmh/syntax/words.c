/* Keywords are looked up in the table of tokens rather than spelt out in the scanner, because a run
 * of letters is one word whatever it begins with, and because any clear prefix will do. */
#include "translator/nmh/syntax/words.h"

#include "translator/nmh/syntax/hints.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { SHORTEST_WORD = 2 };

typedef struct Alias {
    const char *spelling;
    NmhTokenKind kind;
    NmhFeature feature;
} Alias;

static const Alias aliases[] = {
    {"EQ", NMH_TOKEN_EQUAL, NMH_FEATURE_BAUDOT_SPELLINGS},
    {"UE", NMH_TOKEN_UNEQUAL, NMH_FEATURE_BAUDOT_SPELLINGS},
    {"LT", NMH_TOKEN_LESS, NMH_FEATURE_BAUDOT_SPELLINGS},
    {"GT", NMH_TOKEN_GREATER, NMH_FEATURE_BAUDOT_SPELLINGS},
    {"LS", NMH_TOKEN_LESS_EQUAL, NMH_FEATURE_BAUDOT_SPELLINGS},
    {"GS", NMH_TOKEN_GREATER_EQUAL, NMH_FEATURE_BAUDOT_SPELLINGS},
    {"NE", NMH_TOKEN_NEXT, NMH_FEATURE_ABBREVIATIONS}, /* although NEW begins alike */
    {"RESTORE", NMH_TOKEN_RESTOR, NMH_FEATURE_COMMON},
};

static bool begins(const char *spelling, RtText word) {
    return spelling[0] == toupper((unsigned char)word.bytes[0]) &&
           strncasecmp(spelling, word.bytes, (size_t)word.length) == 0;
}

static bool spells(const char *spelling, RtText word) {
    return begins(spelling, word) && spelling[word.length] == '\0';
}

static bool abbreviates(NmhTokenKind kind, RtText word) {
    return nmh_role(kind) == NMH_ROLE_COMMAND && begins(nmh_token_facts[kind].spelling, word);
}

/* Counts the commands that begin with `word`, and finds the last of them. */
static int32_t find_commands(RtText word, NmhTokenKind *found) {
    int32_t count = 0;
    for (NmhTokenKind kind = 0; kind < NMH_TOKEN_END_OF_LINE; kind++) {
        if (abbreviates(kind, word)) {
            *found = kind;
            count++;
        }
    }
    return count;
}

static const Alias *find_alias(RtText word) {
    for (const Alias *alias = aliases; alias < aliases + COUNT_OF(aliases); alias++)
        if (spells(alias->spelling, word))
            return alias;
    return NULL;
}

bool nmh_find_function(RtText word, NmhTokenKind *kind) {
    for (*kind = 0; *kind < NMH_TOKEN_END_OF_LINE; (*kind)++)
        if (nmh_role(*kind) == NMH_ROLE_FUNCTION && spells(nmh_token_facts[*kind].spelling, word))
            return true;
    return false;
}

static void complain_of_ambiguity(RtText word, NmhSpan span, int32_t count,
                                  NmhComplaint *complaint) {
    Buffer candidates = {0};
    for (NmhTokenKind kind = 0; kind < NMH_TOKEN_END_OF_LINE; kind++) {
        if (!abbreviates(kind, word))
            continue;
        if (candidates.length > 0)
            buffer_add_string(&candidates, count == 1 ? " or " : ", ");
        buffer_add_string(&candidates, nmh_token_facts[kind].spelling);
        count--;
    }
    nmh_complain(complaint, NMH_SYN, span, "%.*s could be %s", (int)word.length, word.bytes,
                 buffer_string(&candidates));
    nmh_suggest(complaint, "write more of the keyword, with no blank inside it");
    buffer_free(&candidates);
}

/* Accepts a word that stands for `kind` only by virtue of `feature`. */
static bool allow(RtText word, NmhSpan span, Dialect dialect, NmhTokenKind kind, NmhFeature feature,
                  NmhComplaint *complaint) {
    if (nmh_has(dialect, feature))
        return true;
    Buffer what = {0};
    buffer_format(&what, "the spelling %.*s", (int)word.length, word.bytes);
    nmh_require(complaint, dialect, feature, span, buffer_string(&what));
    nmh_suggest(complaint, "write %s", nmh_token_facts[kind].spelling);
    buffer_free(&what);
    return false;
}

bool nmh_find_keyword(RtText word, NmhSpan span, Dialect dialect, NmhTokenKind *kind,
                      NmhComplaint *complaint) {
    const Alias *alias = find_alias(word);
    if (alias != NULL) {
        *kind = alias->kind;
        return allow(word, span, dialect, *kind, alias->feature, complaint);
    }
    const int32_t count = find_commands(word, kind);
    if (count == 1)
        return spells(nmh_token_facts[*kind].spelling, word) ||
               allow(word, span, dialect, *kind, NMH_FEATURE_ABBREVIATIONS, complaint);
    if (count == 0)
        nmh_explain_word(word, span, complaint);
    else
        complain_of_ambiguity(word, span, count, complaint);
    return false;
}

int32_t nmh_abbreviated_length(NmhTokenKind command) {
    RtText word = rt_text(nmh_token_facts[command].spelling, SHORTEST_WORD);
    for (;; word.length++) {
        const Alias *alias = find_alias(word);
        NmhTokenKind found = command;
        if (alias != NULL ? alias->kind == command : find_commands(word, &found) == 1)
            return word.length;
    }
}
