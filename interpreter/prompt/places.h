/* Where the prompt finds and keeps files. */
#ifndef INTERPRETER_PROMPT_PLACES_H
#define INTERPRETER_PROMPT_PLACES_H

#include "interpreter/prompt/words.h"

/* Appends the path that a typed file name means: "~/" is the home folder, and "-" just a file. */
void place_of_typed(RtText name, Buffer *path);

/* Makes the empty `path` that of `name` in nmhbasic's state folder, as the XDG Base Directory
 * Specification places it. `is_needed` has the folder made. Returns false if there can be none. */
bool place_in_state_folder(const char *name, bool is_needed, Buffer *path);

/* Adds a line to the file `name` in the state folder, if it can. */
void place_append_line(const char *name, const char *line);

/* Adds the lines of the file at `path` to `lines`, if it can be read. */
void place_read_lines(const char *path, WordList *lines);

#endif
