/* A C compiler is several processes, so it gets a process group of its own, which can be ended as a
 * whole. It has nothing to clean up: all its files are in a folder that we remove. */
#include "cli/compiler/process.h"

#include "cli/options.h"
#include "translator/support/buffer.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* Our environment, with `setting` in place of TMPDIR. The caller frees the array. */
static char **environment_with(char *setting) {
    VECTOR(char *) list = {0};
    for (char **entry = environ; entry != NULL && *entry != NULL; entry++)
        if (strncmp(*entry, "TMPDIR=", strlen("TMPDIR=")) != 0)
            VECTOR_PUSH(list, *entry);
    VECTOR_PUSH(list, setting);
    VECTOR_PUSH(list, NULL);
    return list.items;
}

/* Returns 0 or an errno value. */
static int start(char *const *arguments, const char *folder, pid_t *child) {
    /* Outside the terminal's foreground group, it may write there only with SIGTTOU blocked. */
    sigset_t mask;
    sigemptyset(&mask);
    sigaddset(&mask, SIGTTOU);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setpgroup(&attributes, 0);
    posix_spawnattr_setsigmask(&attributes, &mask);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    Buffer setting = {0};
    buffer_format(&setting, "TMPDIR=%s", folder);
    char **environment = environment_with(setting.bytes);

    const int error =
        posix_spawnp(child, arguments[0], &actions, &attributes, arguments, environment);

    free(environment);
    buffer_free(&setting);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return error;
}

/* The commands that are running. Each takes some 150 MB, which bounds how many should. */
enum { MOST_CHILDREN = 3 };

typedef struct Children {
    pid_t ids[MOST_CHILDREN];
    int32_t count;
} Children;

static int32_t most_children(void) {
    const long processors = sysconf(_SC_NPROCESSORS_ONLN);
    return processors < 1 ? 1 : processors < MOST_CHILDREN ? (int32_t)processors : MOST_CHILDREN;
}

static RtStatus judge(const char *compiler, int ending) {
    if (WIFSIGNALED(ending))
        return complain("the C compiler %s was ended by signal %d (%s)", compiler, WTERMSIG(ending),
                        strsignal(WTERMSIG(ending)));
    if (WEXITSTATUS(ending) != 0)
        return complain("the C compiler %s failed with status %d", compiler, WEXITSTATUS(ending));
    return RT_STATUS_OK;
}

/* Waits until a child ends, or one of `awaited` other than SIGCHLD comes. */
static RtStatus await(Children *children, const char *compiler, const sigset_t *awaited) {
    int number = SIGCHLD;
    for (; number == SIGCHLD; sigwait(awaited, &number)) {
        for (int32_t i = 0; i < children->count; i++) {
            int ending = 0;
            if (waitpid(children->ids[i], &ending, WNOHANG) != 0) {
                children->ids[i] = children->ids[--children->count];
                return judge(compiler, ending);
            }
        }
    }
    raise(number);
    return RT_STATUS_INTERRUPTED;
}

static RtStatus add_child(Children *children, char *const *arguments, const char *folder) {
    const int error = start(arguments, folder, &children->ids[children->count]);
    if (error != 0)
        return complain("cannot start the C compiler %s: %s; install one, set CC, or use "
                        "'nmhbasic run'",
                        arguments[0], strerror(error));
    children->count++;
    return RT_STATUS_OK;
}

static RtStatus run(const Words *commands, int32_t count, const char *folder,
                    const sigset_t *awaited) {
    Children children = {.count = 0};
    RtStatus status = RT_STATUS_OK;
    for (int32_t next = 0; status == RT_STATUS_OK && (next < count || children.count > 0);)
        status = next < count && children.count < most_children()
                     ? add_child(&children, commands[next++].list.items, folder)
                     : await(&children, commands[0].list.items[0], awaited);
    for (int32_t i = 0; i < children.count; i++) {
        kill(-children.ids[i], SIGKILL);
        while (waitpid(children.ids[i], NULL, 0) < 0 && errno == EINTR)
            continue;
    }
    return status;
}

static void do_nothing(int number) {
    (void)number;
}

RtStatus process_run(const Words *commands, int32_t count, const char *folder,
                     const SignalHold *hold) {
    /* Unless SIGCHLD has a handler it may be discarded, and the child's status with it. */
    struct sigaction caught = {.sa_handler = do_nothing};
    struct sigaction action_before;
    sigemptyset(&caught.sa_mask);
    sigaction(SIGCHLD, &caught, &action_before);
    sigset_t awaited = hold->held;
    sigset_t mask_before;
    sigaddset(&awaited, SIGCHLD);
    sigprocmask(SIG_BLOCK, &awaited, &mask_before);

    const RtStatus status = run(commands, count, folder, &awaited);

    sigprocmask(SIG_SETMASK, &mask_before, NULL);
    sigaction(SIGCHLD, &action_before, NULL);
    return status;
}
