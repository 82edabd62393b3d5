/* .help: the dot commands from their table, and the keywords from the language's. */
#include "interpreter/prompt/commands.h"

#include "interpreter/prompt/words.h"

#include <string.h>
#include <strings.h>

enum { WIDTH = 78, USAGE_WIDTH = 23 };

static void describe_command(const DotCommand *command, Buffer *text) {
    buffer_format(text, "%s %-*s%s\n", command->name, USAGE_WIDTH - (int)strlen(command->name),
                  command->usage, command->meaning);
}

static void give_overview(const Session *session, Buffer *text) {
    buffer_add_string(text, "A line that begins with a number is stored, and any other runs at "
                            "once.\nControl-C stops a program, and Control-D leaves.\n\n");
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
        return dot_refuse(call, "%s is no keyword of %s; .help alone lists them", topic,
                          dialect_name(call->session->settings.dialect));
    return dot_answer(call, &text);
}
