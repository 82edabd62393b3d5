/* Where the prompt finds and keeps files. */
#include "interpreter/prompt/places.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The specification has a relative path ignored. */
static const char *absolute_path_in(const char *variable) {
    const char *value = getenv(variable);
    return value != NULL && value[0] == '/' ? value : NULL;
}

void place_of_typed(RtText name, Buffer *path) {
    const char *home = absolute_path_in("HOME");
    if (home != NULL && name.length >= 2 && memcmp(name.bytes, "~/", 2) == 0) {
        buffer_add_string(path, home);
        name = rt_text(name.bytes + 1, name.length - 1);
    } else if (name.length == 1 && name.bytes[0] == '-') {
        buffer_add_string(path, "./");
    }
    buffer_add(path, name);
}

/* Whoever opens a file in them finds out whether this worked. */
static void make_folders(char *path) {
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        (void)mkdir(path, S_IRWXU);
        *slash = '/';
    }
}

bool place_in_state_folder(const char *name, bool is_needed, Buffer *path) {
    const char *state = absolute_path_in("XDG_STATE_HOME");
    const char *home = absolute_path_in("HOME");
    if (state != NULL)
        buffer_format(path, "%s/nmhbasic/%s", state, name);
    else if (home != NULL)
        buffer_format(path, "%s/.local/state/nmhbasic/%s", home, name);
    else
        return false;
    if (is_needed)
        make_folders(path->bytes);
    return true;
}

void place_append_line(const char *name, const char *line) {
    Buffer path = {0};
    const int file = place_in_state_folder(name, true, &path)
                         ? open(buffer_string(&path), O_WRONLY | O_APPEND | O_CREAT, 0600)
                         : -1;
    if (file >= 0) {
        dprintf(file, "%s\n", line);
        close(file);
    }
    buffer_free(&path);
}

void place_read_lines(const char *path, WordList *lines) {
    FILE *file = fopen(path, "r");
    if (file == NULL)
        return;
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, file) > 0) {
        line[strcspn(line, "\n")] = '\0';
        wordlist_add(lines, line, "");
    }
    free(line);
    fclose(file);
}
