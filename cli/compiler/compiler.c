/* The compiler works in a private folder, and the executable comes back as bytes. So it never sees
 * the user's output path, and cannot leave half a file there. */
#include "cli/compiler/compiler.h"

#include "cli/compiler/command.h"
#include "cli/compiler/process.h"
#include "cli/options.h"
#include "translator/support/output.h"

#include <errno.h>
#include <ftw.h>
#include <string.h>

/* Returns an absolute path, or NULL. Like a C compiler, it falls back from TMPDIR to /tmp. */
static const char *make_folder(Arena *arena) {
    const char *const parents[] = {getenv("TMPDIR"), "/tmp"};
    for (int32_t i = 0; i < COUNT_OF(parents); i++) {
        char *parent = parents[i] != NULL ? realpath(parents[i], NULL) : NULL;
        if (parent == NULL)
            continue;
        Buffer path = {0};
        buffer_format(&path, "%s/nmhbasic-XXXXXX", parent);
        const char *folder =
            mkdtemp(path.bytes) != NULL ? arena_format(arena, "%s", path.bytes) : NULL;
        buffer_free(&path);
        free(parent);
        if (folder != NULL)
            return folder;
    }
    complain("cannot make a temporary folder: %s; set TMPDIR", strerror(errno));
    return NULL;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path) != 0 && errno != ENOENT;
}

static void remove_folder(const char *folder) {
    enum { ATTEMPTS = 10, OPEN_FOLDERS = 8 };
    /* A process that was just killed may still finish making a file. */
    for (int32_t i = 0; i < ATTEMPTS; i++)
        if (nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0)
            return;
}

static RtStatus read_executable(const char *path, const char *compiler, Buffer *executable) {
    FILE *file = fopen(path, "rb");
    bool complete = false;
    if (file != NULL) {
        char block[BUFSIZ];
        for (size_t count = 0; (count = fread(block, 1, sizeof block, file)) > 0;)
            buffer_add(executable, rt_text(block, (int32_t)count));
        complete = !ferror(file) && executable->length > 0;
        fclose(file);
    }
    return complete ? RT_STATUS_OK : complain("the C compiler %s made no executable", compiler);
}

static RtStatus compile_in(const char *folder, const CompilerJob *job, const SignalHold *hold,
                           Buffer *executable) {
    Words words = {0};
    Installation installation;
    const char *input = arena_format(&words.arena, "%s/program.c", folder);
    const char *output = arena_format(&words.arena, "%s/program", folder);
    RtStatus status = RT_STATUS_USAGE;
    if (installation_find(&installation, &words.arena) &&
        output_write(input, job->code, OUTPUT_TEXT)) {
        compiler_command(job, &installation, input, output, &words);
        if (job->verbose)
            words_print(&words, stderr);
        status = process_run(words.list.items, folder, hold);
        if (status == RT_STATUS_OK)
            status = read_executable(output, words.list.items[0], executable);
    }
    words_free(&words);
    return status;
}

RtStatus compile(const CompilerJob *job, Buffer *executable) {
    SignalHold hold;
    Arena arena = {0};
    RtStatus status = RT_STATUS_USAGE;
    signals_hold(&hold);
    const char *folder = make_folder(&arena);
    if (folder != NULL) {
        status = compile_in(folder, job, &hold, executable);
        remove_folder(folder);
    }
    arena_free(&arena);
    signals_release(&hold);
    return status;
}
