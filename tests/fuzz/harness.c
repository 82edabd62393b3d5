/* The scratch folder, the clock, and a fresh start for each command. Time is processor time, so
 * that a busy machine is not taken for a hang. */
#include "tests/fuzz/fuzz.h"

#include "cli/slurp.h"
#include "runtime/nmh/session.h"

#include <nmhbasic/nmh.h>

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

enum {
    TICK_MICROSECONDS = 10000,
    TICKS_TO_INTERRUPT = 3,
    TICKS_TO_HANG = 2000,
    LARGEST_FILE_MEGABYTES = 256
};

static const struct {
    const char *argument;
    FuzzTarget *perform;
} targets[] = {{"--target=nmh", fuzz_nmh},         {"--target=mmbasic", fuzz_mmbasic},
               {"--target=bwbasic", fuzz_bwbasic}, {"--target=prompt", fuzz_prompt},
               {"--target=units", fuzz_units},     {"--target=tape", fuzz_tape}};

static FuzzTarget *target;
static int home_folder, scratch_folder;
static char scratch_path[] = "fuzz-XXXXXX";

static void require(bool holds, const char *what) {
    if (!holds)
        internal_error("%s: %s", what, strerror(errno));
}

/* ---- Files ---- */

void fuzz_write(const char *path, RtText bytes) {
    const int file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
    require(file >= 0 && write(file, bytes.bytes, (size_t)bytes.length) == bytes.length, path);
    close(file);
}

void fuzz_require_same(const char *promise, const char *path, const char *other_path) {
    Buffer one = {0};
    Buffer other = {0};
    require(slurp(path, LARGEST_FILE_MEGABYTES, &one), path);
    require(slurp(other_path, LARGEST_FILE_MEGABYTES, &other), other_path);
    if (one.length != other.length ||
        memcmp(buffer_string(&one), buffer_string(&other), one.length) != 0)
        internal_error("%s, but %s and %s differ in %s", promise, path, other_path, scratch_path);
    buffer_free(&one);
    buffer_free(&other);
}

static void empty_this_folder(void) {
    DIR *folder = opendir(".");
    require(folder != NULL, scratch_path);
    for (const struct dirent *entry = NULL; (entry = readdir(folder)) != NULL;)
        unlink(entry->d_name);
    closedir(folder);
}

static void remove_scratch_folder(void) {
    unlinkat(home_folder, scratch_path, AT_REMOVEDIR);
}

/* ---- The clock ---- */

static volatile sig_atomic_t ticks, is_timed, was_interrupted;

static void tick(int number) {
    (void)number;
    if (!is_timed)
        return;
    if (++ticks > TICKS_TO_HANG)
        abort();
    if (ticks < TICKS_TO_INTERRUPT)
        return;
    was_interrupted = rt_interrupted = 1;
    void (*const hook)(void) = rt_interrupt_hook;
    if (hook != NULL)
        hook();
}

static void start_clock(void) {
    struct sigaction action = {.sa_handler = tick, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGPROF, &action, NULL);
    const struct itimerval period = {{0, TICK_MICROSECONDS}, {0, TICK_MICROSECONDS}};
    setitimer(ITIMER_PROF, &period, NULL);
}

/* ---- Commands ---- */

const char *fuzz_version(RtText input) {
    static const char *const versions[] = {"--dialect=nmh", "--dialect=nmh1", "--dialect=nmh2",
                                           "--dialect=nmh3", "--dialect=nmh"};
    return versions[input.length % COUNT_OF(versions)];
}

const char *fuzz_option(RtText input) {
    static const char *const options[] = {"", "--defer-errors", "--crlf", "--memory=700"};
    return options[input.length % COUNT_OF(options)];
}

static void redirect(RtStream *stream, int descriptor, const char *path, int flags) {
    rt_stream_close(stream);
    const int file = open(path, flags | O_CREAT, 0600);
    require(file >= 0 && dup2(file, descriptor) == descriptor, path);
    if (file != descriptor)
        close(file);
}

static void reset_runtime(void) {
    redirect(&rt_stdin, STDIN_FILENO, "stdin", O_RDONLY);
    redirect(&rt_stdout, STDOUT_FILENO, "stdout", O_WRONLY | O_TRUNC);
    nmh_clear(RT_DIRECT);
    nmh_set_tracing(0);
    nmh_set_memory(0, 0);
    memset(nmh_bytes, 0, sizeof nmh_bytes);
}

/* A program that ends in an error leaves its units for the end of the process to close. */
static void close_units(void) {
    static const RtProgram no_program;
    RtCatcher catcher;
    rt_program = &no_program;
    rt_stop_catcher = &catcher;
    if (setjmp(catcher.buffer) == 0)
        nmh_close_units(RT_DIRECT);
    rt_stop_catcher = NULL;
    rt_flush_all();
}

static RtStatus perform_timed(FuzzCommand *command, const Options *options) {
    struct sigaction control_c;
    sigaction(SIGINT, NULL, &control_c);
    ticks = was_interrupted = 0;
    is_timed = 1;
    const RtStatus status = command(options);
    is_timed = rt_interrupted = 0;
    sigaction(SIGINT, &control_c, NULL);
    return was_interrupted ? RT_STATUS_INTERRUPTED : status;
}

RtStatus fuzz_perform(FuzzCommand *command, const char *format, ...) {
    Buffer line = {0};
    buffer_add_string(&line, "nmhbasic ");
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&line, format, arguments);
    va_end(arguments);
    VECTOR(char *) words = {0};
    for (char *word = strtok(line.bytes, " "); word != NULL; word = strtok(NULL, " "))
        VECTOR_PUSH(words, word);
    Options options = {0};
    optind = 0;
    require(options_parse(&options, words.count, words.items), format);

    reset_runtime();
    const RtStatus status = perform_timed(command, &options);
    close_units();

    VECTOR_FREE(options.operands);
    VECTOR_FREE(words);
    buffer_free(&line);
    return status;
}

/* ---- Inputs ---- */

/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer's signature */
int LLVMFuzzerInitialize(int *argc, char ***argv) {
    for (int i = 1; i < *argc; i++)
        for (int32_t j = 0; j < COUNT_OF(targets); j++)
            if (strcmp((*argv)[i], targets[j].argument) == 0)
                target = targets[j].perform;
    if (target == NULL)
        exit((int)complain("choose a fuzz target, such as %s", targets[0].argument));
    home_folder = open(".", O_RDONLY);
    require(mkdtemp(scratch_path) != NULL, scratch_path);
    scratch_folder = open(scratch_path, O_RDONLY);
    atexit(remove_scratch_folder);
    start_clock();
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    require(fchdir(scratch_folder) == 0, scratch_path);
    target(rt_text((const char *)bytes, (int32_t)count));
    empty_this_folder();
    require(fchdir(home_folder) == 0, ".");
    return 0;
}
