/* The way into the interpreter for an executable that carries its own source. */
#include <nmhbasic/interpreter.h>

#include "interpreter/interpret.h"
#include "translator/support/buffer.h"

#include <stdio.h>
#include <string.h>

/* The text was decoded when it was first read. Reading it as a file again could change it. */
static void split_lines(const RtEmbedded *program, Source *source) {
    Buffer joined = {0};
    for (int32_t i = 0; i < program->piece_count; i++)
        buffer_add(&joined, program->pieces[i]);
    const RtText text = arena_text(&source->arena, buffer_text(&joined));
    buffer_free(&joined);
    for (int32_t start = 0; start < text.length;) {
        const char *line = text.bytes + start;
        const char *end = memchr(line, '\n', (size_t)(text.length - start));
        const int32_t length = end != NULL ? (int32_t)(end - line) : text.length - start;
        VECTOR_PUSH(source->lines, arena_text(&source->arena, rt_text(line, length)));
        start += length + 1;
    }
}

RtStatus rt_interpret(int interface, const RtEmbedded *program, int argument_count,
                      char *const *arguments) {
    Settings settings = {.memory = program->memory,
                         .crlf = program->crlf,
                         .defer_errors = program->defer_errors,
                         .allow_shell = program->allow_shell,
                         .no_optimise = program->no_optimise,
                         .no_warnings = true};
    if (interface != RT_INTERFACE || !dialect_from_name(program->dialect, &settings.dialect)) {
        fputs("this program was made for another nmhbasic runtime; translate it again\n", stderr);
        return RT_STATUS_USAGE;
    }
    Source source = {.name = program->file};
    split_lines(program, &source);
    const RtStatus status = interpret_source(&source, &settings, argument_count, arguments);
    source_free(&source);
    return status;
}
