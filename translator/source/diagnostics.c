/* Collecting diagnostics, and showing them in the order of the file. */
#include "translator/source/diagnostics.h"

#include "translator/source/excerpt.h"

#include <string.h>
#include <unistd.h>

RT_PRINTF(2, 0)
static const char *keep_formatted(Arena *arena, const char *format, va_list arguments) {
    Buffer buffer = {0};
    buffer_vformat(&buffer, format, arguments);
    const char *kept = arena_text(arena, buffer_text(&buffer)).bytes;
    buffer_free(&buffer);
    return kept;
}

void diagnose(Diagnostics *diagnostics, Severity severity, Place place, const char *code,
              const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = keep_formatted(&diagnostics->arena, format, arguments);
    va_end(arguments);
    place.line = arena_text(&diagnostics->arena, place.line);
    VECTOR_PUSH(diagnostics->list, (Diagnostic){severity, place, code, message, NULL});
    diagnostics->error_count += severity == SEVERITY_ERROR;
}

void diagnose_hint(Diagnostics *diagnostics, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    VECTOR_LAST(diagnostics->list).hint = keep_formatted(&diagnostics->arena, format, arguments);
    va_end(arguments);
}

typedef struct Palette {
    const char *bold, *severities[2], *caret, *hint, *plain;
} Palette;

static const Palette *palette_for(FILE *stream) {
    static const Palette plain = {"", {"", ""}, "", "", ""};
    static const Palette coloured = {
        "\033[0;1m", {"\033[1;35m", "\033[1;31m"}, "\033[1;32m", "\033[1;36m", "\033[0m"};
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if ((refusal != NULL && *refusal != '\0') ||
        (terminal != NULL && strcmp(terminal, "dumb") == 0))
        return &plain;
    return isatty(fileno(stream)) ? &coloured : &plain;
}

static void add_harmless(Buffer *output, const char *text) {
    excerpt_add_harmless(output, rt_text(text, (int32_t)strlen(text)));
}

static void add_diagnostic(Buffer *output, const Diagnostic *diagnostic, const char *file,
                           const Palette *palette) {
    static const char *const severities[] = {"warning", "error"};
    const Place *place = &diagnostic->place;
    Excerpt excerpt = excerpt_of(place->line, place->span);

    buffer_add_string(output, palette->bold);
    add_harmless(output, file);
    buffer_format(output, ":%ld:%ld: %s%s: %s", (long)place->file_line, (long)excerpt.column,
                  palette->severities[diagnostic->severity], severities[diagnostic->severity],
                  palette->bold);
    if (diagnostic->code != NULL)
        buffer_format(output, "%s: ", diagnostic->code);
    add_harmless(output, diagnostic->message);
    buffer_format(output, "%s\n", palette->plain);

    if (place->line.length > 0)
        buffer_format(output, "  %s\n  %s%s%s\n", buffer_string(&excerpt.text), palette->caret,
                      buffer_string(&excerpt.marks), palette->plain);
    if (diagnostic->hint != NULL) {
        buffer_format(output, "  %shint:%s ", palette->hint, palette->plain);
        add_harmless(output, diagnostic->hint);
        buffer_add_byte(output, '\n');
    }
    excerpt_free(&excerpt);
}

/* By place in the file, and otherwise in the order in which they were found. */
static int compare_places(const void *left, const void *right) {
    const Diagnostic *a = *(const Diagnostic *const *)left;
    const Diagnostic *b = *(const Diagnostic *const *)right;
    if (a->place.file_line != b->place.file_line)
        return a->place.file_line < b->place.file_line ? -1 : 1;
    if (a->place.span.first != b->place.span.first)
        return a->place.span.first < b->place.span.first ? -1 : 1;
    return (a > b) - (a < b);
}

static void flush(Buffer *output, FILE *stream) {
    (void)fputs(buffer_string(output), stream);
    buffer_truncate(output, 0);
}

void diagnostics_print(const Diagnostics *diagnostics, const char *file, FILE *stream) {
    const int32_t count = diagnostics->list.count;
    if (count == 0)
        return;
    const Diagnostic **order = ALLOCATE(const Diagnostic *, count);
    for (int32_t at = 0; at < count; at++)
        order[at] = &diagnostics->list.items[at];
    qsort((void *)order, (size_t)count, sizeof(const Diagnostic *), compare_places);

    const Palette *palette = palette_for(stream);
    Buffer output = {0};
    for (int32_t at = 0; at < count; at++) {
        add_diagnostic(&output, order[at], file, palette);
        flush(&output, stream);
    }
    if (diagnostics->note != NULL) {
        add_harmless(&output, file);
        buffer_format(&output, ": %shint:%s %s\n", palette->hint, palette->plain,
                      diagnostics->note);
        flush(&output, stream);
    }
    buffer_free(&output);
    free((void *)order);
}

void diagnostics_free(Diagnostics *diagnostics) {
    VECTOR_FREE(diagnostics->list);
    arena_free(&diagnostics->arena);
    *diagnostics = (Diagnostics){0};
}
