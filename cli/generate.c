/* A program becomes C through the emitter, or, if it changes its own text, as data for the
 * interpreter. */
#include "cli/generate.h"

#include "translator/emit/emit.h"
#include "translator/support/output.h"
#include "translator/translate.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

/* C99 promises no string literal of more than 4095 bytes, so a longer line goes in pieces. */
enum { LONGEST_PIECE = 4000 };

RtStatus check_output(const char *output, const Options *options) {
    for (int32_t i = 0; i < options->operands.count; i++)
        if (output_overwrites(output, options->operands.items[i]))
            return complain("the output %s would overwrite the input %s; choose another with -o",
                            output, options->operands.items[i]);
    return output_possible(output) ? RT_STATUS_OK : RT_STATUS_USAGE;
}

RtStatus spare_basic_file(const char *output, const char *product) {
    const char *suffix = strrchr(output, '.');
    if (suffix == NULL || strcasecmp(suffix, ".bas") != 0 || access(output, F_OK) != 0)
        return RT_STATUS_OK;
    return complain("%s would overwrite the BASIC file %s; choose another name", product, output);
}

RtStatus generate_ir(const Source *source, const Settings *settings, IrProgram *program) {
    Diagnostics diagnostics = {0};
    const bool translated = translate_source(source, settings, &diagnostics, program);
    diagnostics_print(&diagnostics, source->name, stderr);
    diagnostics_free(&diagnostics);
    return translated ? RT_STATUS_OK : RT_STATUS_ERROR;
}

/* Returns the number of pieces. */
static int32_t embed_line(RtText line, Buffer *out) {
    Buffer whole = {0};
    buffer_add(&whole, line);
    buffer_add_byte(&whole, '\n');
    int32_t count = 0;
    for (size_t start = 0; start < whole.length; start += LONGEST_PIECE, count++) {
        const size_t rest = whole.length - start;
        const int32_t length = rest < LONGEST_PIECE ? (int32_t)rest : LONGEST_PIECE;
        buffer_add_string(out, "    {");
        emit_string_literal(rt_text(whole.bytes + start, length), out);
        buffer_format(out, ", %" PRId32 "},\n", length);
    }
    buffer_free(&whole);
    return count;
}

static void embed_source(const Source *source, const Settings *settings, Buffer *out) {
    buffer_add_string(out,
                      "/* Made by nmhbasic. This program changes or evaluates BASIC text as it "
                      "runs, so it is interpreted. */\n"
                      "#include <nmhbasic/interpreter.h>\n\n"
                      "static const RtText pieces[] = {\n");
    int32_t count = 0;
    VECTOR_EACH (const RtText, line, source->lines)
        count += embed_line(*line, out);
    buffer_add_string(out, "};\n\nstatic const RtEmbedded this_program = {\n    .file = ");
    emit_string_literal(rt_text(source->name, (int32_t)strlen(source->name)), out);
    buffer_format(out,
                  ",\n    .pieces = pieces,\n    .piece_count = %" PRId32 ",\n"
                  "    .dialect = \"%s\",\n    .memory = %" PRId32 ",\n%s%s%s%s};\n\n"
                  "int main(int argc, char **argv) {\n"
                  "    return (int)rt_interpret(%d, &this_program, argc - 1, argv + 1);\n"
                  "}\n",
                  count, dialect_name(settings->dialect), settings->memory,
                  settings->crlf ? "    .crlf = true,\n" : "",
                  settings->defer_errors ? "    .defer_errors = true,\n" : "",
                  settings->allow_shell ? "    .allow_shell = true,\n" : "",
                  settings->no_optimise ? "    .no_optimise = true,\n" : "", RT_INTERFACE);
}

int32_t generate_c(const Source *source, const Settings *settings, const IrProgram *program,
                   Buffer *out) {
    if (program->needs_interpreter == NULL)
        return emit_program(program, settings, out);
    complain("note: %s uses %s, so it needs the interpreter linked in", source->name,
             program->needs_interpreter);
    embed_source(source, settings, out);
    return 1;
}
