/* .help: the dot commands from their table, and the keywords from the language's. */
#include "interpreter/prompt/commands.h"

#include "interpreter/prompt/advice.h"
#include "interpreter/prompt/words.h"

#include <string.h>
#include <strings.h>

enum { WIDTH = 78, USAGE_WIDTH = 23 };

static void describe_command(const DotCommand *command, Buffer *text) {
    buffer_format(text, "%s %-*s%s\n", command->name, USAGE_WIDTH - (int)strlen(command->name),
                  command->usage, command->meaning);
}

static void give_overview(const Session *session, Buffer *text) {
    buffer_format(text,
                  "A line that begins with a number is stored, and any other runs at once.\n"
                  "LIST shows the program, RUN runs it, and NEW erases it.\n"
                  "Control-C stops a program, and %s or Control-D leaves.\n\n",
                  leaving_keyword(session));
    for (const DotCommand *command = dot_commands; command->name != NULL; command++)
        describe_command(command, text);
    WordList names = {0};
    SessionKeyword keyword;
    for (int32_t i = 0; session->language->keyword(session, i, &keyword); i++)
        wordlist_add(&names, keyword.name, "");
    wordlist_sort(&names);
    buffer_add_byte(text, '\n');
    wordlist_tabulate(&names, WIDTH, text);
    wordlist_free(&names);
}

/* A function may be asked for without its "$(". */
static bool is_name(const char *name, const char *topic) {
    const size_t length = strcspn(topic, "$(");
    return length == strcspn(name, "$(") && strncasecmp(name, topic, length) == 0;
}

static bool begins_name(const char *name, const char *topic) {
    return strncasecmp(name, topic, strlen(topic)) == 0;
}

static void describe_keywords(const DotCall *call, bool (*fits)(const char *, const char *),
                              Buffer *text) {
    SessionKeyword keyword;
    for (int32_t i = 0; call->session->language->keyword(call->session, i, &keyword); i++) {
        if (!fits(keyword.name, call->text))
            continue;
        buffer_format(text, "%s\n", keyword.usage);
        if (keyword.meaning != NULL)
            wordlist_wrap(keyword.meaning, WIDTH, text);
    }
}

static SessionOutcome refuse_topic(const DotCall *call) {
    const Dialect dialect = call->session->settings.dialect;
    const bool has_own_page = dialect == DIALECT_MMBASIC || dialect == DIALECT_BWBASIC;
    return dot_refuse(call,
                      "%s is no keyword of %s; .help alone lists them\n"
                      "  operators and errors are in the manual: man 7 nmhbasic%s%s",
                      call->text, dialect_name(dialect), has_own_page ? "-" : "",
                      has_own_page ? dialect_name(dialect) : "");
}

SessionOutcome dot_help(const DotCall *call) {
    const char *topic = call->text;
    Buffer text = {0};
    if (topic[0] == '\0')
        give_overview(call->session, &text);
    if (text.length == 0)
        describe_keywords(call, is_name, &text);
    if (text.length == 0)
        describe_keywords(call, begins_name, &text);
    const bool is_answered = text.length > 0;
    for (const DotCommand *command = dot_commands; !is_answered && command->name != NULL;
         command++) {
        if (begins_name(command->name + (topic[0] != '.'), topic))
            describe_command(command, &text);
    }
    if (text.length == 0)
        return refuse_topic(call);
    return dot_answer(call, &text);
}
