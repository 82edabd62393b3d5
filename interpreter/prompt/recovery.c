/* A recovery file is named for its time and never replaces another. It goes to the first folder
 * that takes it: the state folder, the current one, or that for temporary files. */
#include "interpreter/prompt/recovery.h"

#include "interpreter/prompt/keyboard.h"
#include "interpreter/prompt/places.h"
#include "translator/support/output.h"
#include "translator/support/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define UNSEEN_FILE "unseen"

enum { STAMP_SIZE = 32 };

/* `path` holds the start of the name, and gets the rest. */
static bool claim_name(Buffer *path) {
    char stamp[STAMP_SIZE] = "";
    const time_t now = time(NULL);
    struct tm parts;
    if (localtime_r(&now, &parts) != NULL)
        (void)strftime(stamp, sizeof stamp, "%Y%m%d-%H%M%S", &parts);
    buffer_add_string(path, stamp);
    const size_t length = path->length;
    for (int copy = 1;; copy++) {
        buffer_truncate(path, length);
        if (copy > 1)
            buffer_format(path, "-%d", copy);
        buffer_add_string(path, ".bas");
        const int file = open(buffer_string(path), O_WRONLY | O_CREAT | O_EXCL, 0600);
        if (file >= 0)
            return close(file) == 0;
        if (errno != EEXIST)
            return false;
    }
}

static bool write_new(Buffer *path, RtText program) {
    if (!claim_name(path))
        return false;
    if (output_write(buffer_string(path), program, OUTPUT_TEXT))
        return true;
    unlink(buffer_string(path));
    return false;
}

static bool write_somewhere(RtText program, Buffer *path) {
    if (place_in_state_folder("recovered-", true, path) && write_new(path, program))
        return true;
    const char *const folders[] = {".", getenv("TMPDIR"), "/tmp"};
    for (int32_t i = 0; i < COUNT_OF(folders); i++) {
        char *folder = folders[i] != NULL ? realpath(folders[i], NULL) : NULL;
        if (folder == NULL)
            continue;
        buffer_truncate(path, 0);
        buffer_format(path, "%s/nmhbasic-recovered-", folder);
        free(folder);
        if (write_new(path, program))
            return true;
    }
    return false;
}

static bool keep(RtText program) {
    Buffer path = {0};
    const bool written = write_somewhere(program, &path);
    if (!written)
        fprintf(stderr, "nmhbasic: no folder would take the unsaved program, which is:\n%s",
                program.bytes);
    else if (fprintf(stderr, "The unsaved program is in %s\n", buffer_string(&path)) < 0 ||
             keyboard_ending_signal() != 0)
        place_append_line(UNSEEN_FILE, buffer_string(&path));
    buffer_free(&path);
    return written;
}

bool recovery_keep(Session *session) {
    Buffer program = {0};
    if (session->unsaved)
        session->language->list(session, 0, INT32_MAX, &program);
    /* A hang-up often comes twice, from the terminal and from the shell. */
    SignalHold hold;
    signals_hold(&hold);
    const bool kept = program.length == 0 || keep(buffer_text(&program));
    signals_release(&hold);
    buffer_free(&program);
    return kept;
}

void recovery_remind(void) {
    Buffer path = {0};
    WordList files = {0};
    if (place_in_state_folder(UNSEEN_FILE, false, &path)) {
        place_read_lines(buffer_string(&path), &files);
        unlink(buffer_string(&path));
    }
    for (int32_t i = 0; i < files.list.count; i++) {
        if (access(files.list.items[i], F_OK) == 0)
            fprintf(stderr, "An earlier prompt was cut off. Its unsaved program is in %s\n",
                    files.list.items[i]);
    }
    wordlist_free(&files);
    buffer_free(&path);
}
