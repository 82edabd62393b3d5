/* A file is replaced by writing a temporary one beside it and renaming that over it. The functions
 * here return 0 or an errno value, and the public ones turn that into the message. */
#include "translator/support/output.h"

#include "translator/support/buffer.h"
#include "translator/support/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

typedef enum TargetKind { TARGET_NEW, TARGET_FILE, TARGET_DEVICE, TARGET_STDOUT } TargetKind;

typedef struct Target {
    TargetKind kind;
    Buffer path; /* TARGET_NEW and TARGET_FILE: with symbolic links followed */
    struct stat status;
} Target;

static bool is_dash(const char *path) {
    return strcmp(path, "-") == 0;
}

static bool same_inode(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* The length of `path` up to and including its last slash. */
static size_t folder_length(const Buffer *path) {
    const char *slash = strrchr(buffer_string(path), '/');
    return slash == NULL ? 0 : (size_t)(slash + 1 - buffer_string(path));
}

/* The path of `name` in the folder that holds the target. */
static Buffer beside(const Target *target, const char *name) {
    Buffer path = {0};
    buffer_format(&path, "%.*s%s", (int)folder_length(&target->path), buffer_string(&target->path),
                  name);
    return path;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static void follow_links(Buffer *path) {
    for (int32_t i = 0; i < MOST_LINKS; i++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(buffer_string(path), link, sizeof link);
        if (length <= 0)
            return;
        buffer_truncate(path, link[0] == '/' ? 0 : folder_length(path));
        buffer_add(path, rt_text(link, (int32_t)length));
    }
}

static int check_replaceable(const Target *target) {
    /* A program that is running cannot be written to, but it can be replaced. */
    if (target->kind == TARGET_FILE && access(buffer_string(&target->path), W_OK) != 0 &&
        errno != ETXTBSY)
        return errno;
    Buffer folder = beside(target, ".");
    const int error = access(buffer_string(&folder), W_OK | X_OK) == 0 ? 0 : errno;
    buffer_free(&folder);
    return error;
}

static int find_target(const char *path, Target *target) {
    struct stat standard_output;
    target->kind = TARGET_STDOUT;
    if (is_dash(path))
        return 0;
    if (stat(path, &target->status) != 0) {
        if (errno != ENOENT || path[0] == '\0')
            return errno;
        target->kind = TARGET_NEW;
    } else if (S_ISDIR(target->status.st_mode)) {
        return EISDIR;
    } else if (fstat(STDOUT_FILENO, &standard_output) == 0 &&
               same_inode(&standard_output, &target->status)) {
        return 0;
    } else {
        target->kind = S_ISREG(target->status.st_mode) ? TARGET_FILE : TARGET_DEVICE;
    }
    buffer_add_string(&target->path, path);
    if (target->kind == TARGET_DEVICE)
        return 0;
    follow_links(&target->path);
    return check_replaceable(target);
}

static int write_all(int file, RtText contents) {
    for (int32_t done = 0; done < contents.length;) {
        const ssize_t count = write(file, contents.bytes + done, (size_t)(contents.length - done));
        if (count >= 0)
            done += (int32_t)count;
        else if (errno == EAGAIN) /* whoever shares the pipe has made it non-blocking */
            (void)poll(&(struct pollfd){.fd = file, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

static int close_after(int file, int error) {
    return close(file) != 0 && error == 0 ? errno : error;
}

static mode_t mode_for(const Target *target, OutputKind kind) {
    const mode_t mask = umask(0);
    umask(mask);
    const mode_t mode = target->kind == TARGET_FILE ? target->status.st_mode & 0777 : 0666 & ~mask;
    /* Whoever may read an executable may run it. */
    return kind == OUTPUT_EXECUTABLE ? mode | (mode & 0444) >> 2 : mode;
}

static int fill(int file, const Target *target, RtText contents, OutputKind kind) {
    /* Only root can give a file away, and some file systems have no modes. Neither loses data. */
    if (target->kind == TARGET_FILE &&
        fchown(file, target->status.st_uid, target->status.st_gid) != 0)
        (void)!fchown(file, (uid_t)-1, target->status.st_gid);
    (void)fchmod(file, mode_for(target, kind));
    const int error = write_all(file, contents);
    /* Text may be somebody's only copy, so it must be on the disk before the old one goes. */
    if (error == 0 && kind == OUTPUT_TEXT && target->kind == TARGET_FILE && fsync(file) != 0 &&
        errno != EINVAL)
        return errno;
    return error;
}

static int replace(const Target *target, RtText contents, OutputKind kind) {
    SignalHold hold;
    Buffer temporary = beside(target, ".nmhbasic-XXXXXX");
    signals_hold(&hold);
    const int file = mkstemp(temporary.bytes);
    int error = file < 0 ? errno : close_after(file, fill(file, target, contents, kind));
    if (error == 0 && signals_waiting(&hold))
        error = EINTR;
    if (error == 0 && rename(temporary.bytes, buffer_string(&target->path)) != 0)
        error = errno;
    if (error != 0 && file >= 0)
        unlink(temporary.bytes);
    buffer_free(&temporary);
    signals_release(&hold);
    return error;
}

static int write_target(const Target *target, RtText contents, OutputKind kind) {
    switch (target->kind) {
    case TARGET_STDOUT:
        return fflush(stdout) != 0 ? errno : write_all(STDOUT_FILENO, contents);
    case TARGET_DEVICE: {
        const int file = open(buffer_string(&target->path), O_WRONLY | O_NOCTTY);
        return file < 0 ? errno : close_after(file, write_all(file, contents));
    }
    case TARGET_NEW:
    case TARGET_FILE:
        break;
    }
    return replace(target, contents, kind);
}

static bool report(const char *path, int error) {
    if (error != 0)
        fprintf(stderr, "nmhbasic: cannot write %s: %s\n", is_dash(path) ? "standard output" : path,
                strerror(error));
    return error == 0;
}

bool output_write(const char *path, RtText contents, OutputKind kind) {
    Target target = {0};
    int error = find_target(path, &target);
    if (error == 0)
        error = write_target(&target, contents, kind);
    buffer_free(&target.path);
    return report(path, error);
}

bool output_possible(const char *path) {
    Target target = {0};
    const int error = find_target(path, &target);
    buffer_free(&target.path);
    return report(path, error);
}

static bool is_regular(const char *path, int dash, struct stat *status) {
    return (is_dash(path) ? fstat(dash, status) : stat(path, status)) == 0 &&
           S_ISREG(status->st_mode);
}

bool output_overwrites(const char *output, const char *input) {
    struct stat written;
    struct stat read;
    return is_regular(output, STDOUT_FILENO, &written) && is_regular(input, STDIN_FILENO, &read) &&
           same_inode(&written, &read);
}
