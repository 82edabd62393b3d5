/* Tables of other BASICs' habits with what to write instead, and guesses at misspelt keywords. */
#include "translator/nmh/syntax/hints.h"

#include "translator/nmh/syntax/tokens.h"
#include "translator/support/slips.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_QUOTED_WORD = 24 };

typedef struct Habit {
    const char *words; /* each followed by a blank */
    const char *advice;
} Habit;

static const Habit word_habits[] = {
    {"THEN ", "the command follows the condition directly: IF A = 1 GOTO 100"},
    {"ELSE ELSEIF ",
     "put the other case on a line of its own, with # for not: IF # A = 1 GOTO 100"},
    {"ENDIF ", "an IF ends with its line"},
    {"AND ", "separate conditions that must all hold with commas: IF 0 < A, A < 9 GOTO 100"},
    {"OR ", "write one IF for each condition"},
    {"NOT ", "the sign for not is #"},
    {"GE ", "write >=, or GS"},
    {"MOD ", "the remainder is A//B, or A\\B before version III"},
    {"WHILE WEND DO LOOP REPEAT UNTIL ", "loop with FOR and NEXT, or with IF and GOTO"},
    {"ON SELECT CASE ", "GOTO and GOSUB take any expression: GOTO 100+10*N"},
    {"DEF SUB FUNCTION ", "write a subroutine that ends in RETURN, and call it with GOSUB"},
    {"RND RANDOMIZE ", "make random numbers with arithmetic: LET R = R*2053+13849"},
    {"INT FIX ", "every number is whole already"},
    {"ABS ", "write IF A < 0 LET A = -A"},
    {"LEFT$ ", "the first N characters are MID$(A$, 1, N)"},
    {"RIGHT$ ", "the last N characters are MID$(A$, LEN(A$)-N+1)"},
    {"TAB SPC ", "a comma in PRINT writes a tab"},
    {"OPEN CLOSE ", "files named on the command line are units 3, 4, ...; see INPUT # and PRINT #"},
    {"QUIT EXIT BYE ", "SYSTEM leaves the interpreter"},
};

typedef struct Stray {
    const char *characters; /* each followed by a blank */
    const char *name;
    const char *advice;
} Stray;

#define USE_APOSTROPHES "text stands between plain apostrophes: 'TEXT'"

static const Stray strays[] = {
    {"\" ", "a double quote", USE_APOSTROPHES},
    {"\xE2\x80\x98 \xE2\x80\x99 \xE2\x80\x9A \xE2\x80\x9C \xE2\x80\x9D \xE2\x80\x9E "
     "\x91 \x92 \x93 \x94 ",
     "a curly quote", USE_APOSTROPHES},
    {"` \xC2\xB4 \xB4 ", "an accent", USE_APOSTROPHES},
    {"\xE2\x80\x90 \xE2\x80\x91 \xE2\x80\x93 \xE2\x80\x94 \xE2\x88\x92 \x96 \x97 ",
     "a typographic dash", "the minus sign is the plain -"},
    {". ", "a point", "numbers are whole, from -32768 to 32767"},
    {"? ", "a question mark", "write PRINT"},
    {"^ ", "the sign ^", "there are no powers; multiply instead"},
    {"% ", "a percent sign", "every number is whole, and the remainder is A//B or A\\B"},
    {"$ ", "this dollar sign", "the string variables are A$ to Z$ and 0$ to 9$"},
    {"[ ] { } ", "a bracket", "subscripts and groups stand in parentheses"},
};

static bool is_among(RtText word, const char *list) {
    for (const char *end = strchr(list, ' '); end != NULL; list = end + 1, end = strchr(list, ' '))
        if (end - list == word.length && strncasecmp(list, word.bytes, (size_t)word.length) == 0)
            return true;
    return false;
}

static bool same_letters(const char *a, const char *b, int32_t length) {
    return strncasecmp(a, b, (size_t)length) == 0;
}

/* A command, or a function without its parenthesis. Empty for any other token. */
static RtText name_of(NmhTokenKind kind) {
    const char *spelling = nmh_token_facts[kind].spelling;
    return rt_text(spelling,
                   isalpha((unsigned char)*spelling) ? (int32_t)strcspn(spelling, "(") : 0);
}

static bool suggest_blank(RtText word, NmhComplaint *complaint) {
    for (NmhTokenKind kind = 0; kind < NMH_TOKEN_END_OF_LINE; kind++) {
        const RtText name = name_of(kind);
        const int32_t rest = word.length - name.length;
        if (name.length == 0 || rest < 0)
            continue;
        const bool leads = same_letters(word.bytes, name.bytes, name.length);
        if (leads && rest == 0)
            nmh_suggest(complaint, "the parenthesis is part of the name: %s",
                        nmh_token_facts[kind].spelling);
        else if (leads && nmh_role(kind) == NMH_ROLE_COMMAND && (name.length > 2 || rest == 1))
            nmh_suggest(complaint, "a run of letters is one word; put a blank after %s",
                        name.bytes);
        else if (rest == 1 && same_letters(word.bytes + 1, name.bytes, name.length))
            nmh_suggest(complaint, "a run of letters is one word; put a blank before %.*s",
                        (int)name.length, name.bytes);
        else
            continue;
        return true;
    }
    return false;
}

static bool suggest_keyword(RtText word, NmhComplaint *complaint) {
    for (NmhTokenKind kind = 0; kind < NMH_TOKEN_END_OF_LINE; kind++) {
        if (is_slip_for(word, name_of(kind))) {
            nmh_suggest(complaint, "did you mean %s?", nmh_token_facts[kind].spelling);
            return true;
        }
    }
    return false;
}

void nmh_explain_word(RtText word, NmhSpan span, NmhComplaint *complaint) {
    for (const Habit *habit = word_habits; habit < word_habits + COUNT_OF(word_habits); habit++) {
        if (is_among(word, habit->words)) {
            nmh_complain(complaint, NMH_SYN, span, "NMH BASIC has no ");
            for (int32_t at = 0; at < word.length; at++)
                buffer_add_byte(&complaint->cause, (char)toupper((unsigned char)word.bytes[at]));
            nmh_suggest(complaint, "%s", habit->advice);
            return;
        }
    }
    const bool cut = word.length > LONGEST_QUOTED_WORD;
    nmh_complain(complaint, NMH_SYN, span, "%.*s%s is not a keyword",
                 cut ? LONGEST_QUOTED_WORD : (int)word.length, word.bytes, cut ? "..." : "");
    if (!suggest_blank(word, complaint) && !suggest_keyword(word, complaint))
        nmh_suggest(complaint, "a variable is one letter, with a digit or a $ after it if need be");
}

void nmh_explain_character(RtText character, NmhSpan span, NmhComplaint *complaint) {
    for (const Stray *stray = strays; stray < strays + COUNT_OF(strays); stray++) {
        if (is_among(character, stray->characters)) {
            nmh_complain(complaint, NMH_SYN, span, "%s has no meaning in NMH BASIC", stray->name);
            nmh_suggest(complaint, "%s", stray->advice);
            return;
        }
    }
    const unsigned char first = (unsigned char)character.bytes[0];
    if (character.length > 1 || (first > ' ' && first <= '~'))
        nmh_complain(complaint, NMH_SYN, span, "the character %.*s has no meaning in NMH BASIC",
                     (int)character.length, character.bytes);
    else
        nmh_complain(complaint, NMH_SYN, span, "the byte 0x%02X has no meaning in NMH BASIC",
                     first);
    nmh_suggest(complaint, "it can stand only between apostrophes, or after REM");
}

bool nmh_looks_foreign(RtText line) {
    bool quoted = false;
    for (int32_t at = 0; at < line.length;) {
        RtText word = rt_text(line.bytes + at, 0);
        while (at + word.length < line.length && isalpha((unsigned char)word.bytes[word.length]))
            word.length++;
        if (!quoted && (*word.bytes == '"' || is_among(word, "THEN WEND LOOP SUB FUNCTION ")))
            return true;
        if (!quoted && is_among(word, "REM "))
            return false;
        quoted = quoted != (*word.bytes == '\'');
        at += word.length > 0 ? word.length : 1;
    }
    return false;
}
