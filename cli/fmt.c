/* nmhbasic fmt: a program's canonical listing, renumbered, converted or made to fit. */
#include "cli/commands.h"
#include "cli/generate.h"
#include "translator/nmh/syntax/features.h"
#include "translator/nmh/syntax/parse.h"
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

static RtStatus format_source(const Source *source, const Options *options, const char *output) {
    Settings settings = options->settings;
    Diagnostics diagnostics = {0};
    NmhProgram program = {0};
    const bool is_sound = nmh_parse_source(source, &settings, &diagnostics, &program) &&
                          transform(&program, options, &settings, &diagnostics);
    diagnostics_print(&diagnostics, source->name, stderr);
    diagnostics_free(&diagnostics);

    RtStatus status = RT_STATUS_ERROR;
    if (is_sound) {
        Buffer text = {0};
        nmh_format(&program, source, &settings, option_given(options, OPTION_FIT), &text);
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
    status = source_read(&source, path);
    if (status == RT_STATUS_OK && in_place && source.is_tape)
        status = complain("%s is a paper tape, and --write would make it text; use -o", path);
    if (status == RT_STATUS_OK)
        status = format_source(&source, options, in_place ? path : output);
    source_free(&source);
    return status;
}
