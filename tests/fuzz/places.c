/* This stands in for the prompt's places.c, so that a fuzzed .save or .load stays in the scratch
 * folder, and so that there is no state folder. */
#include "interpreter/prompt/places.h"

void place_of_typed(RtText name, Buffer *path) {
    for (int32_t i = 0; i < name.length; i++)
        buffer_add_byte(path, name.bytes[i] == '/' || name.bytes[i] == '-' ? '_' : name.bytes[i]);
}

bool place_in_state_folder(const char *name, bool is_needed, Buffer *path) {
    (void)name, (void)is_needed, (void)path;
    return false;
}

void place_append_line(const char *name, const char *line) {
    (void)name, (void)line;
}

void place_read_lines(const char *path, WordList *lines) {
    (void)path, (void)lines;
}
