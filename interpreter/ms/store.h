/* The stored program, as text. Its lines need no numbers: one that has none stays behind the line
 * that it follows. A zeroed MsStore is empty. */
#ifndef INTERPRETER_MS_STORE_H
#define INTERPRETER_MS_STORE_H

#include "translator/ms/syntax/parse.h"
#include "translator/support/buffer.h"

typedef struct MsStoredLine {
    Buffer text;       /* with its number */
    int32_t number;    /* or MS_UNNUMBERED */
    int32_t file_line; /* for messages; different for each line */
    int32_t former;    /* its `file_line` before the last merge, or 0 if it came with that */
} MsStoredLine;

typedef struct MsStore {
    VECTOR(MsStoredLine *) lines;
    Buffer name;       /* of its file, for messages; empty once it differs from that */
    bool is_edited;    /* so that `file_line` is out of date */
    bool is_unordered; /* its numbers do not rise, as MMBasic allows */
} MsStore;

/* Replaces the program. Its lines go in the order in which they run. */
void ms_store_load(MsStore *store, const Source *source, const Settings *settings);

/* Says that the program is no longer what its file holds. */
void ms_store_disown(MsStore *store);

/* Is the program the same as `source`? */
bool ms_store_holds(const MsStore *store, const Source *source);

/* Adds the lines of `source`. Those before its first number go at the end. */
void ms_store_merge(MsStore *store, const Source *source);

/* The `file_line` of the line that had `former` before the last merge, or has replaced it. */
int32_t ms_store_follow(const MsStore *store, int32_t former);

/* Stores a line that has a number. If that is all it has, deletes the line of that number. */
void ms_store_put(MsStore *store, RtText line);
bool ms_store_would_change(const MsStore *store, RtText line);

/* Do most of its lines have numbers? */
bool ms_store_is_numbered(const MsStore *store);

/* Places in the store, from `first` up to but not including `last`. */
typedef struct MsPlaces {
    int32_t first, last;
} MsPlaces;

/* The lines numbered from `first` to `last`, with the unnumbered ones behind each. If most have no
 * number, and `or_by_place`, lines are counted from 1 instead. */
MsPlaces ms_store_find(const MsStore *store, int64_t first, int64_t last, bool or_by_place);

void ms_store_delete(MsStore *store, MsPlaces places);
void ms_store_write(const MsStore *store, MsPlaces places, bool crlf, Buffer *text);

/* Numbers every line by tens, or takes every number away. */
void ms_store_number(MsStore *store, bool numbered);

/* Parses the program, and returns the name by which messages call it. */
const char *ms_store_parse(MsStore *store, const Settings *settings, MsTree *tree);

void ms_store_free(MsStore *store);

static inline MsPlaces ms_store_all(const MsStore *store) {
    return (MsPlaces){0, store->lines.count};
}

#endif
