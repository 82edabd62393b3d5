/* An open file, or the console: a stream, and what BASIC remembers about it. */
#ifndef RUNTIME_MS_FILE_H
#define RUNTIME_MS_FILE_H

#include "runtime/core/stream.h"

#include <nmhbasic/ms/files.h>

enum { MS_HIGHEST_FILE = 255, MS_PATH_ROOM = 4096 };

/* Bits: what a file is open for. */
typedef enum MsAccess {
    MS_ANY_ACCESS = 0,
    MS_READING = 1,
    MS_WRITING = 2,
    MS_SEEKING = 4
} MsAccess;

/* A string that FIELD has bound to part of a record. */
typedef struct MsField {
    RtString *string;
    int32_t offset, width;
    bool was_assigned; /* the string no longer agrees with the record */
    struct MsField *next;
} MsField;

typedef struct MsFile {
    RtStream *input, *output;
    unsigned access;
    int64_t column; /* from 0 */
    int32_t width;  /* or 0 */

    bool is_read_by_lines; /* so it ends where its text does, which may be before its bytes do */
    bool gave_spare_line;  /* the last LINE INPUT found the end, and gave an empty line */
    int64_t lines_read;
    RtString line;      /* whose items INPUT is taking */
    int32_t item_place; /* where the next one starts */
    bool has_items;

    char *record;
    int32_t record_length;
    int64_t next_record;
    MsField *fields;

    RtStream stream;
    char *path;
} MsFile;

extern MsFile ms_console;

/* By number. The first is the console, and those that are not open are NULL. */
extern MsFile *ms_open_files[MS_HIGHEST_FILE + 1];

/* Fails unless that file is open with `access`. */
MsFile *ms_file(int64_t number, MsAccess access, RtSite site);

/* Closes every file, and reports nothing. */
void ms_abandon_files(void);

/* The host's form of a path, written to MS_PATH_ROOM bytes. */
const char *ms_host_path(char *to, RtText path, RtSite site);

/* The next line, or what INPUT has left of the last; there is none past the end (lines.c). */
RtText ms_input_line(int64_t file, RtText prompt, RtSite site);

/* Writes `count` of a character, as PRINT would (print.c). */
void ms_print_many(int64_t file, char character, int64_t count, RtSite site);

#endif
