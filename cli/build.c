/* nmhbasic build: compiling a program to an executable. */
#include "cli/commands.h"
#include "cli/compiler/compiler.h"
#include "cli/generate.h"
#include "translator/support/output.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* `job` comes with its extra files and its verbosity. */
static RtStatus build(const Source *source, const Settings *settings, CompilerJob job,
                      const char *output) {
    IrProgram program = {0};
    Buffer code = {0};
    Buffer executable = {0};
    RtStatus status = spare_basic_file(output, "the executable");
    if (status == RT_STATUS_OK)
        status = generate_ir(source, settings, &program);
    if (status == RT_STATUS_OK)
        job.share_count = generate_c(source, settings, &program, &code);
    job.code = buffer_text(&code);
    job.debug = settings->debug;
    job.with_interpreter = program.needs_interpreter != NULL;
    ir_free(&program);
    if (status == RT_STATUS_OK)
        status = compile(&job, &executable);
    if (status == RT_STATUS_OK &&
        !output_write(output, buffer_text(&executable), OUTPUT_EXECUTABLE))
        status = RT_STATUS_USAGE;
    buffer_free(&executable);
    buffer_free(&code);
    return status;
}

RtStatus build_source(const Source *source, const Settings *settings, const char *executable) {
    return output_possible(executable) ? build(source, settings, (CompilerJob){0}, executable)
                                       : RT_STATUS_USAGE;
}

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

static RtStatus check_extra(const char *path) {
    /* No spelling of the path helps, since gcc hands the base name on as a word of its own. */
    if (path[0] == '@' || base_name(path)[0] == '@')
        return complain("a C compiler would read %s as a list of options; rename it", path);
    const char *suffix = strrchr(path, '.');
    if (suffix == NULL || strlen(suffix) != 2 || strchr("coa", suffix[1]) == NULL)
        return complain("%s is not a .c, .o or .a file; build takes one PROGRAM", path);
    struct stat status;
    if (stat(path, &status) != 0 || access(path, R_OK) != 0)
        return complain("cannot read %s: %s", path, strerror(errno));
    return S_ISDIR(status.st_mode) ? complain("cannot read %s: %s", path, strerror(EISDIR))
                                   : RT_STATUS_OK;
}

/* The program's base name without its suffix, in the current folder. */
static const char *default_output(const char *program, Arena *arena) {
    if (strcmp(program, "-") == 0)
        return "a.out";
    const char *base = base_name(program);
    const char *dot = strrchr(base, '.');
    const size_t length = dot != NULL && dot != base ? (size_t)(dot - base) : strlen(base);
    const char *name = arena_format(arena, "%.*s", (int)length, base);
    return strcmp(name, "-") == 0 ? "./-" : name;
}

RtStatus command_build(const Options *options) {
    char *const *words = options->operands.items;
    const CompilerJob job = {.extras = words + 1,
                             .extra_count = options->operands.count - 1,
                             .verbose = option_given(options, OPTION_VERBOSE)};
    if (options->output != NULL && strcmp(options->output, "-") == 0)
        return complain("build cannot write an executable to standard output");
    Source source = {0};
    RtStatus status = source_read(&source, words[0]);
    const char *output =
        options->output != NULL ? options->output : default_output(words[0], &source.arena);
    for (int32_t i = 0; i < job.extra_count && status == RT_STATUS_OK; i++)
        status = check_extra(job.extras[i]);
    if (status == RT_STATUS_OK)
        status = check_output(output, options);
    if (status == RT_STATUS_OK)
        status = build(&source, &options->settings, job, output);
    source_free(&source);
    return status;
}
