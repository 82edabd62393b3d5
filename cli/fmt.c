/* nmhbasic fmt: a program's canonical listing, renumbered, converted or made to fit. */
#include "cli/commands.h"
#include "cli/generate.h"
#include "cli/slurp.h"
#include "runtime/core/decode.h"
#include "translator/nmh/syntax/features.h"
#include "translator/nmh/syntax/parse.h"
#include "translator/nmh/syntax/tokens.h"
#include "translator/nmh/tools/convert.h"
#include "translator/nmh/tools/format.h"
#include "translator/nmh/tools/renumber.h"
#include "translator/support/output.h"

#include <string.h>

static RtStatus check_usage(const Options *options, const char *path, const char *output) {
    if (!nmh_has(options->settings.dialect, NMH_FEATURE_COMMON) ||
        !nmh_has(options->to, NMH_FEATURE_COMMON))
        return complain("fmt is for NMH BASIC only: nmh, nmh1, nmh2 or nmh3");
    if (!option_given(options, OPTION_WRITE))
        return check_output(output, options);
    if (options->output != NULL)
        return complain("--write replaces the program itself, and cannot go with -o");
    if (strcmp(path, "-") == 0)
        return complain("--write needs a file, not standard input");
    return RT_STATUS_OK;
}

/* ---- What --write must keep ---- */

typedef enum Ending { ENDING_LF, ENDING_CR_LF, ENDING_CR } Ending;

/* That of the line from `start` to `end`. In UTF-16, NULs stand between its characters. */
static Ending ending_of(const char *start, const char *end) {
    char last[2] = {'\0', '\0'};
    for (int32_t found = 0; found < 2 && end > start; found += *end != '\0')
        last[found] = *--end;
    if (last[0] == '\r')
        return ENDING_CR;
    return last[0] == '\n' && last[1] == '\r' ? ENDING_CR_LF : ENDING_LF;
}

/* Finds the first line's ending, and refuses a file with more in it than the program's text. */
static RtStatus inspect_bytes(const char *path, RtText bytes, Ending *ending) {
    const size_t size = RT_DECODE_ROOM((size_t)bytes.length);
    char *room = ALLOCATE(char, size);
    RtDecoder decoder = {0};
    RtDecoding decoding = {bytes.bytes, bytes.bytes + bytes.length, true, room, room + size};
    for (int32_t line = 0; rt_decode_text(&decoder, &decoding) == RT_DECODED_LINE; line++)
        if (line == 0)
            *ending = ending_of(bytes.bytes, decoding.next);
    free(room);
    if (rt_is_padding(decoding.next, decoding.end))
        return RT_STATUS_OK;
    return complain("%s goes on after a Control-Z, and --write would drop that; use -o", path);
}

static RtStatus inspect_file(const Source *source, const char *path, Ending *ending) {
    enum { MOST_MEGABYTES = 16 };
    if (source->is_tape)
        return complain("%s is a paper tape, and --write would make it text; use -o", path);
    Buffer bytes = {0};
    const RtStatus status = slurp(path, MOST_MEGABYTES, &bytes)
                                ? inspect_bytes(path, buffer_text(&bytes), ending)
                                : RT_STATUS_USAGE;
    buffer_free(&bytes);
    return status;
}

/* A line that a later one replaces or deletes is in no listing, and may well be a slip. */
static bool keeps_every_line(const Source *source, const NmhProgram *program) {
    for (int32_t at = 0; at < source->lines.count; at++) {
        NmhTokens tokens = nmh_rescan(source->lines.items[at], DIALECT_NMH);
        const int32_t number = tokens.list.count > 0 ? tokens.number : NMH_UNNUMBERED;
        nmh_tokens_free(&tokens);
        const NmhLine *kept = number == NMH_UNNUMBERED ? NULL : nmh_program_find(program, number);
        if (number != NMH_UNNUMBERED && (kept == NULL || kept->file_line != at + 1)) {
            complain(
                "%s:%ld: a later line %ld overrides this one, and --write would drop it; use -o",
                source->name, (long)at + 1, (long)number);
            return false;
        }
    }
    return true;
}

/* ---- Formatting ---- */

/* Applies what the options ask for, and leaves the resulting version in `settings`. */
static bool transform(NmhProgram *program, const Options *options, Settings *settings,
                      Diagnostics *diagnostics) {
    if (option_given(options, OPTION_TO)) {
        if (!nmh_convert(program, settings->dialect, options->to, diagnostics))
            return false;
        settings->dialect = options->to;
    }
    return !option_given(options, OPTION_RENUMBER) ||
           nmh_renumber(program, options->renumber_first, options->renumber_step, settings,
                        diagnostics);
}

static RtStatus format_source(const Source *source, const Options *options, const char *output,
                              Ending ending) {
    Settings settings = options->settings;
    settings.crlf = settings.crlf || ending == ENDING_CR_LF;
    Diagnostics diagnostics = {0};
    NmhProgram program = {0};
    const bool is_sound =
        nmh_parse_source(source, &settings, &diagnostics, &program) &&
        (!option_given(options, OPTION_WRITE) || keeps_every_line(source, &program)) &&
        transform(&program, options, &settings, &diagnostics);
    diagnostics_print(&diagnostics, source->name, stderr);
    diagnostics_free(&diagnostics);

    RtStatus status = RT_STATUS_ERROR;
    if (is_sound) {
        Buffer text = {0};
        nmh_format(&program, source, &settings, option_given(options, OPTION_FIT), &text);
        for (size_t at = 0; ending == ENDING_CR && !settings.crlf && at < text.length; at++)
            if (text.bytes[at] == '\n')
                text.bytes[at] = '\r';
        status =
            output_write(output, buffer_text(&text), OUTPUT_TEXT) ? RT_STATUS_OK : RT_STATUS_USAGE;
        buffer_free(&text);
    }
    nmh_program_free(&program);
    return status;
}

RtStatus command_fmt(const Options *options) {
    const char *path = options->operands.items[0];
    const bool in_place = option_given(options, OPTION_WRITE);
    const char *output = options->output != NULL ? options->output : "-";
    RtStatus status = check_usage(options, path, output);
    if (status != RT_STATUS_OK)
        return status;
    Source source = {0};
    Ending ending = ENDING_LF;
    status = source_read(&source, path);
    if (status == RT_STATUS_OK && in_place)
        status = inspect_file(&source, path, &ending);
    if (status == RT_STATUS_OK)
        status = format_source(&source, options, in_place ? path : output, ending);
    source_free(&source);
    return status;
}
