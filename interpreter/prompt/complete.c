/* Completion gathers every choice that begins with the word at the cursor, and then offers as much
 * as they have in common. A choice that takes no more ends in a blank. */
#include "interpreter/prompt/complete.h"

#include "interpreter/prompt/commands.h"
#include "interpreter/prompt/places.h"

#include <dirent.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#define BLANKS " \t"

/* ---- Gathering ---- */

static bool begins_with(const char *name, const char *word) {
    return strncasecmp(name, word, strlen(word)) == 0;
}

static void gather_keywords(const Session *session, const char *word, WordList *choices) {
    SessionKeyword keyword;
    for (int32_t i = 0; session->language->keyword(session, i, &keyword); i++) {
        if (begins_with(keyword.name, word))
            wordlist_add(choices, keyword.name, strchr(keyword.name, '(') != NULL ? "" : " ");
    }
}

static void gather_commands(const char *word, WordList *choices) {
    for (const DotCommand *command = dot_commands; command->name != NULL; command++) {
        if (begins_with(command->name, word))
            wordlist_add(choices, command->name, " ");
    }
}

static bool is_offered(const char *name, const char *word) {
    if (strcmp(name, ".") == 0 || (name[0] == '.' && word[0] != '.'))
        return false;
    return strncmp(name, word, strlen(word)) == 0;
}

/* Returns the part of `path` that the choices complete: what follows its last slash. */
static const char *gather_files(const char *path, WordList *choices) {
    const char *slash = strrchr(path, '/');
    const char *word = slash != NULL ? slash + 1 : path;
    Buffer name = {0};
    place_of_typed(rt_text(path, (int32_t)(word - path)), &name);
    const size_t folder_length = name.length;
    DIR *folder = opendir(folder_length > 0 ? buffer_string(&name) : ".");
    for (const struct dirent *entry = NULL; folder != NULL && (entry = readdir(folder)) != NULL;) {
        if (!is_offered(entry->d_name, word))
            continue;
        struct stat status;
        buffer_truncate(&name, folder_length);
        buffer_add_string(&name, entry->d_name);
        const bool is_folder = stat(buffer_string(&name), &status) == 0 && S_ISDIR(status.st_mode);
        wordlist_add(choices, entry->d_name, is_folder ? "/" : "");
    }
    if (folder != NULL)
        closedir(folder);
    buffer_free(&name);
    return word;
}

/* Returns the word that is being completed. */
static const char *gather_for_command(const Session *session, const char *line, WordList *choices) {
    const size_t length = strcspn(line, BLANKS);
    if (line[length] == '\0') {
        gather_commands(line, choices);
        return line;
    }
    const char *operand = line + length + strspn(line + length, BLANKS);
    const DotCommand *command = find_dot_command(rt_text(line, (int32_t)length));
    if (command != NULL && command->operand == DOT_FILE)
        return gather_files(operand, choices);
    if (command != NULL && command->operand == DOT_TOPIC && operand[0] == '.')
        gather_commands(operand, choices);
    else if (command != NULL && command->operand == DOT_TOPIC)
        gather_keywords(session, operand, choices);
    return operand;
}

static const char *last_word(const char *line) {
    const char *word = line + strlen(line);
    while (word > line && (word[-1] == '$' || ((word[-1] | ' ') >= 'a' && (word[-1] | ' ') <= 'z')))
        word--;
    return word;
}

static bool ends_in_quotes(const char *line) {
    char quote = '\0';
    for (const char *next = line; *next != '\0'; next++) {
        if (*next == quote)
            quote = '\0';
        else if (quote == '\0' && (*next == '\'' || *next == '"'))
            quote = *next;
    }
    return quote != '\0';
}

/* ---- Choosing ---- */

static bool continues_character(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

static void choose(Completion *completion, const char *word) {
    wordlist_sort(&completion->choices);
    const char *first = completion->choices.list.items[0];
    const char *last = VECTOR_LAST(completion->choices.list);
    size_t common = 0;
    while (first[common] != '\0' && first[common] == last[common])
        common++;
    while (common > 0 && continues_character(first[common]))
        common--;
    if (common <= strlen(word) && first != last)
        return;
    /* A keyword is written anew in its own case, and is ASCII. A file's name is only added to. */
    const size_t kept = strncmp(first, word, strlen(word)) == 0 ? strlen(word) : 0;
    completion->replaced = (int32_t)(strlen(word) - kept);
    buffer_add(&completion->text, rt_text(first + kept, (int32_t)(common - kept)));
    completion->choices.list.count = 0;
}

Completion complete(const Session *session, RtText before, bool is_ahead) {
    Completion completion = {0};
    Buffer copy = {0};
    buffer_add(&copy, before);
    const char *line = buffer_string(&copy) + strspn(buffer_string(&copy), BLANKS);
    const char *word = last_word(line);
    if (line[0] == '.') {
        word = gather_for_command(session, line, &completion.choices);
    } else {
        gather_keywords(session, word, &completion.choices);
        /* A pasted program keeps its tabs: none of them follows the start of a keyword. */
        completion.is_literal_tab =
            ends_in_quotes(line) ||
            (is_ahead && (strlen(word) < 2 || completion.choices.list.count == 0));
    }
    if (completion.choices.list.count > 0)
        choose(&completion, word);
    buffer_free(&copy);
    return completion;
}

void completion_free(Completion *completion) {
    buffer_free(&completion->text);
    wordlist_free(&completion->choices);
}
