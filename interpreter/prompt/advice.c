/* Guesses at what a typed line was meant to do. They look at its first word alone, and so serve
 * every language. */
#include "interpreter/prompt/advice.h"

#include "interpreter/prompt/commands.h"
#include "translator/support/slips.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"

enum { SHORTEST_ABBREVIATION = 3, MOST_DIGITS = 9 };

/* ---- Words ---- */

static RtText text_of(const char *string) {
    return rt_text(string, (int32_t)strlen(string));
}

static bool begins_with(RtText word, RtText start) {
    return word.length >= start.length &&
           strncasecmp(word.bytes, start.bytes, (size_t)start.length) == 0;
}

static bool is_word(RtText word, const char *name) {
    return (size_t)word.length == strlen(name) && begins_with(word, text_of(name));
}

/* The keyword as the language spells it, or NULL. */
static const char *find_keyword(const Session *session, RtText word) {
    SessionKeyword keyword;
    for (int32_t i = 0; session->language->keyword(session, i, &keyword); i++)
        if (is_word(word, keyword.name))
            return keyword.name;
    return NULL;
}

static bool is_farewell(RtText word) {
    static const char *const farewells[] = {"BYE", "EXIT", "Q", "QUIT", "SYSTEM"};
    for (int32_t i = 0; i < COUNT_OF(farewells); i++)
        if (is_word(word, farewells[i]))
            return true;
    return false;
}

/* Where there is a QUIT, SYSTEM may mean something else. */
const char *leaving_keyword(const Session *session) {
    return find_keyword(session, RT_TEXT("QUIT")) != NULL ? "QUIT" : "SYSTEM";
}

/* The command whose name is `word`, or a longer, shorter or misspelt form of it. */
static const DotCommand *find_near_command(RtText word) {
    for (const DotCommand *command = dot_commands; command->name != NULL; command++) {
        const RtText name = text_of(command->name + 1);
        if (begins_with(word, name) || is_slip_for(word, name) ||
            (word.length >= SHORTEST_ABBREVIATION && begins_with(name, word)))
            return command;
    }
    return NULL;
}

static void suggest_command(const DotCommand *command, Buffer *text) {
    buffer_format(text, "did you mean %s%s%s?", command->name, *command->usage != '\0' ? " " : "",
                  command->usage);
}

static void suggest_leaving(const Session *session, Buffer *text) {
    buffer_format(text, "to leave, type %s or Control-D", leaving_keyword(session));
}

void advise_on_dot_word(const Session *session, RtText word, Buffer *text) {
    const char *keyword = find_keyword(session, word);
    const DotCommand *command = find_near_command(word);
    if (is_farewell(word))
        suggest_leaving(session, text);
    else if (keyword != NULL)
        buffer_format(text, "%s is BASIC, and takes no dot", keyword);
    else if (command != NULL)
        suggest_command(command, text);
    else
        buffer_add_string(text, ".help lists them");
}

/* ---- Lines ---- */

static void advise_on_failure(const Session *session, const char *line, Buffer *text) {
    RtText word = rt_text(line, 0);
    while (isalpha((unsigned char)line[word.length]))
        word.length++;
    const char next = line[word.length + strspn(line + word.length, BLANKS)];
    const bool is_keyword = find_keyword(session, word) != NULL;
    if (is_farewell(word)) {
        /* A word that the language does not know has its hint already. */
        if (is_keyword && next == '\0')
            suggest_leaving(session, text);
        return;
    }
    const DotCommand *command = find_near_command(word);
    const bool is_variable = next != '\0' && strchr("=$%(", next) != NULL;
    if (command == NULL || is_variable)
        return;
    /* A keyword was meant as such, unless it seems to have been given a file's name. */
    if (!is_keyword || (command->operand == DOT_FILE && next != '#'))
        suggest_command(command, text);
}

static bool has_line(Session *session, int32_t number) {
    Buffer listing = {0};
    session->language->list(session, number, number, &listing);
    const bool is_there = listing.length > 0;
    buffer_free(&listing);
    return is_there;
}

static void advise_on_storing(Session *session, const char *line, bool failed, Buffer *text) {
    const int digits = (int)strspn(line, "0123456789");
    const bool is_there =
        digits <= MOST_DIGITS && has_line(session, (int32_t)strtol(line, NULL, 10));
    const char next = line[digits + strspn(line + digits, BLANKS)];
    if (failed)
        buffer_format(text, "the line was not stored%s", is_there ? ", and the old one stays" : "");
    else if (is_there && next != '\0' && strchr("+-*/^", next) != NULL)
        buffer_format(text, "this was stored as line %.*s; to work it out, put PRINT before it",
                      digits, line);
}

void advise_on_line(Session *session, RtText line, SessionOutcome outcome) {
    Buffer copy = {0};
    Buffer text = {0};
    buffer_add(&copy, line);
    const char *start = buffer_string(&copy) + strspn(buffer_string(&copy), BLANKS);
    if (isdigit((unsigned char)*start))
        advise_on_storing(session, start, outcome == SESSION_FAILED, &text);
    else if (outcome == SESSION_FAILED)
        advise_on_failure(session, start, &text);
    if (text.length > 0)
        fprintf(stderr, "  %s\n", buffer_string(&text));
    buffer_free(&text);
    buffer_free(&copy);
}
