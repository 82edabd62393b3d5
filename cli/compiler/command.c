/* The command is a vector of words, and no shell ever sees it. The user's flags come after ours, so
 * that they win. */
#include "cli/compiler/command.h"

#include "config.h"
#include "translator/emit/emit.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static const struct {
    const char *always, *optimised, *debug;
} flags = {
    /* A fused multiply-add would round differently from the interpreter. */
    .always = "-pipe -ffp-contract=off",
    .optimised = "-O2",
    .debug = "-O0 -g",
};

static void add_word(Words *words, const char *start, const char *end) {
    const size_t size = strlen(start) + strlen(end) + 1;
    char *word = ARENA_ARRAY(&words->arena, char, size);
    snprintf(word, size, "%s%s", start, end);
    VECTOR_PUSH(words->list, word);
}

/* Appends the word that `text` starts with, and returns the rest. Quotes and backslashes keep
 * blanks in a word, as in a makefile's variable, but nothing is expanded. */
static const char *read_word(const char *text, Buffer *word) {
    for (char quote = 0; *text != '\0' && (quote != 0 || !isspace((unsigned char)*text)); text++) {
        if (*text == quote)
            quote = 0;
        else if (quote == 0 && (*text == '\'' || *text == '"'))
            quote = *text;
        else if (*text == '\\' && quote != '\'' && text[1] != '\0')
            buffer_add_byte(word, *++text);
        else
            buffer_add_byte(word, *text);
    }
    return text;
}

static void add_words(Words *words, const char *text) {
    while (text != NULL && *text != '\0') {
        if (isspace((unsigned char)*text)) {
            text++;
            continue;
        }
        Buffer word = {0};
        text = read_word(text, &word);
        add_word(words, buffer_string(&word), "");
        buffer_free(&word);
    }
}

/* tcc has a linker of its own, which refuses other linkers' options. */
static bool is_tcc(const Words *compiler) {
    for (int32_t i = 0; i < compiler->list.count; i++) {
        const char *word = compiler->list.items[i];
        if (strlen(word) >= 3 && strcmp(word + strlen(word) - 3, "tcc") == 0)
            return true;
    }
    return false;
}

static void begin_command(const Workshop *workshop, bool links, Words *words) {
    const CompilerJob *job = workshop->job;
    add_words(words, getenv("CC"));
    if (words->list.count == 0)
        add_words(words, "cc");
    /* Pruning would take away the names that only a debugger uses. */
    const bool prune = links && !job->debug && !is_tcc(words);
    add_words(words, flags.always);
    add_words(words, job->debug ? flags.debug : flags.optimised);
    add_word(words, "-I", workshop->installation.headers);
    add_words(words, prune ? PRUNING_FLAGS : "");
    add_words(words, INSTRUMENT_FLAGS);
    add_words(words, getenv("CFLAGS"));
    add_word(words, "-o", "");
}

static void add_object(const Workshop *workshop, int32_t share, Words *words) {
    add_word(words, workshop->folder, arena_format(&words->arena, "/share-%" PRId32 ".o", share));
}

void share_command(const Workshop *workshop, int32_t share, Words *words) {
    begin_command(workshop, false, words);
    add_object(workshop, share, words);
    add_word(words, "-c", "");
    add_word(words, "-D" EMIT_SHARE_MACRO "=", arena_format(&words->arena, "%" PRId32, share));
    add_word(words, workshop->source, "");
    VECTOR_PUSH(words->list, NULL);
}

void final_command(const Workshop *workshop, Words *words) {
    const CompilerJob *job = workshop->job;
    const Installation *installation = &workshop->installation;
    begin_command(workshop, true, words);
    add_word(words, workshop->executable, "");
    if (job->share_count == 1)
        add_word(words, workshop->source, "");
    else
        for (int32_t share = 0; share < job->share_count; share++)
            add_object(workshop, share, words);
    /* A name that starts with a dash would be taken as an option. */
    for (int32_t i = 0; i < job->extra_count; i++)
        add_word(words, job->extras[i][0] == '-' ? "./" : "", job->extras[i]);
    if (job->with_interpreter)
        add_word(words, installation->libraries, "/libnmhbasic-interpreter.a");
    add_word(words, installation->libraries, "/libnmhbasic.a");
    add_words(words, INSTRUMENT_LIBS);
    add_words(words, getenv("LDFLAGS"));
    add_word(words, "-lm", "");
    VECTOR_PUSH(words->list, NULL);
}

static void print_word(const char *word, FILE *stream) {
    bool plain = *word != '\0';
    for (const char *at = word; *at != '\0'; at++)
        plain = plain && (isalnum((unsigned char)*at) || strchr("+,-./:=_", *at) != NULL);
    if (plain) {
        fputs(word, stream);
        return;
    }
    fputc('\'', stream);
    for (; *word != '\0'; word++)
        fprintf(stream, *word == '\'' ? "'\\%c'" : "%c", *word);
    fputc('\'', stream);
}

void words_print(const Words *words, FILE *stream) {
    for (char *const *word = words->list.items; *word != NULL; word++) {
        print_word(*word, stream);
        fputc(word[1] != NULL ? ' ' : '\n', stream);
    }
}

void words_free(Words *words) {
    VECTOR_FREE(words->list);
    arena_free(&words->arena);
}
