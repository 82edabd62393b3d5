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

static RtStatus run(const Workshop *workshop, const Words *commands, int32_t count,
                    const SignalHold *hold) {
    for (int32_t i = 0; i < count && workshop->job->verbose; i++)
        words_print(&commands[i], stderr);
    return process_run(commands, count, workshop->folder, hold);
}

static RtStatus compile_shares(const Workshop *workshop, const SignalHold *hold) {
    const int32_t count = workshop->job->share_count;
    Words *commands = ALLOCATE(Words, count);
    for (int32_t share = 0; share < count; share++)
        share_command(workshop, share, &commands[share]);
    const RtStatus status = run(workshop, commands, count, hold);
    for (int32_t share = 0; share < count; share++)
        words_free(&commands[share]);
    free(commands);
    return status;
}

static RtStatus compile_in(const char *folder, const CompilerJob *job, const SignalHold *hold,
                           Buffer *executable) {
    Words words = {0};
    Workshop workshop = {.job = job,
                         .folder = folder,
                         .source = arena_format(&words.arena, "%s/program.c", folder),
                         .executable = arena_format(&words.arena, "%s/program", folder)};
    RtStatus status = RT_STATUS_USAGE;
    if (installation_find(&workshop.installation, &words.arena) &&
        output_write(workshop.source, job->code, OUTPUT_TEXT)) {
        final_command(&workshop, &words);
        status = job->share_count > 1 ? compile_shares(&workshop, hold) : RT_STATUS_OK;
    }
    if (status == RT_STATUS_OK)
        status = run(&workshop, &words, 1, hold);
    if (status == RT_STATUS_OK)
        status = read_executable(workshop.executable, words.list.items[0], executable);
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
