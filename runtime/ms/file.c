/* The table of open files: opening, closing, and places within them. */
#include "runtime/ms/file.h"

#include "runtime/ms/dialect.h"
#include "runtime/ms/memory.h"
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

#include <fcntl.h>
#include <inttypes.h>
#include <unistd.h>

enum { MS_LONGEST_RECORD = 32767 };

MsFile ms_console = {.input = &rt_stdin, .output = &rt_stdout, .access = MS_READING | MS_WRITING};
MsFile *ms_open_files[MS_HIGHEST_FILE + 1] = {&ms_console};

static void ms_check_file_number(int64_t number, RtSite site) {
    if (number < 1 || number > ms_dialect->highest_file)
        ms_fail(MS_BAD_FILE_NUMBER, site,
                "a file's number must be from 1 to %" PRId32 ", not %" PRId64,
                ms_dialect->highest_file, number);
}

MsFile *ms_file(int64_t number, MsAccess access, RtSite site) {
    static const char *const purposes[] = {
        [MS_READING] = "input", [MS_WRITING] = "output", [MS_SEEKING] = "random access"};
    if (number != MS_CONSOLE)
        ms_check_file_number(number, site);
    MsFile *file = ms_open_files[number];
    if (file == NULL)
        ms_fail(MS_BAD_FILE_NUMBER, site, "file #%" PRId64 " is not open", number);
    if ((file->access & access) != access)
        ms_fail(MS_BAD_FILE_MODE, site, "file #%" PRId64 " is not open for %s", number,
                purposes[access]);
    return file;
}

const char *ms_host_path(char *to, RtText path, RtSite site) {
    if (path.length == 0)
        ms_fail(MS_BAD_FILE_NAME, site, "the file's name is empty");
    if (path.length >= MS_PATH_ROOM)
        ms_fail(MS_BAD_FILE_NAME, site, "the file's name is too long");
    if (memchr(path.bytes, '\0', (size_t)path.length) != NULL)
        ms_fail(MS_BAD_FILE_NAME, site, "a file's name cannot hold CHR$(0)");
    for (int32_t i = 0; i < path.length; i++)
        to[i] = (char)(path.bytes[i] == '\\' ? '/' : path.bytes[i]);
    to[path.length] = '\0';
    return to;
}

/* ---- Closing ---- */

/* Frees `file`, which is in no table. The name in `rt_fault` outlasts it. */
static RtIo ms_discard_file(MsFile *file) {
    static char name[MS_PATH_ROOM];
    const RtIo outcome = rt_stream_close(&file->stream);
    if (rt_fault.name == file->path)
        rt_fault.name = memcpy(name, file->path, strlen(file->path) + 1);
    while (file->fields != NULL) {
        MsField *field = file->fields;
        file->fields = field->next;
        ms_free(field);
    }
    ms_free(file->line.bytes);
    ms_free(file);
    return outcome;
}

static RtIo ms_remove_file(int64_t number) {
    MsFile *file = ms_open_files[number];
    ms_open_files[number] = NULL;
    return file != NULL ? ms_discard_file(file) : RT_IO_OK;
}

void ms_close(int64_t file, RtSite site) {
    ms_check_file_number(file, site);
    if (!ms_dialect->close_can_repeat)
        ms_file(file, MS_ANY_ACCESS, site);
    ms_check_io(ms_remove_file(file), site);
}

void ms_close_all(RtSite site) {
    for (int32_t number = 1; number <= MS_HIGHEST_FILE; number++)
        ms_check_io(ms_remove_file(number), site);
}

void ms_abandon_files(void) {
    for (int32_t number = 1; number <= MS_HIGHEST_FILE; number++)
        (void)ms_remove_file(number);
}

/* ---- Opening ---- */

typedef struct MsMode {
    char letter;
    int flags;
    unsigned access;
} MsMode;

static const MsMode *ms_find_mode(RtText name, RtSite site) {
    static const MsMode modes[] = {
        {'i', O_RDONLY, MS_READING},
        {'o', O_WRONLY | O_CREAT, MS_WRITING},
        {'a', O_WRONLY | O_CREAT | O_APPEND, MS_WRITING},
        {'r', O_RDWR | O_CREAT, MS_READING | MS_WRITING | MS_SEEKING},
    };
    for (size_t i = 0; name.length > 0 && i < sizeof modes / sizeof *modes; i++)
        if ((*name.bytes | ('a' ^ 'A')) == modes[i].letter)
            return &modes[i];
    ms_fail(MS_BAD_FILE_MODE, site, "the mode must be \"I\", \"O\", \"A\" or \"R\", not \"%.*s\"",
            MS_QUOTED(name));
}

/* The record and the path share the file's block. */
static MsFile *ms_new_file(const char *path, int32_t record_length, RtSite site) {
    const size_t path_size = strlen(path) + 1;
    MsFile *file =
        ms_allocate(sizeof *file + (size_t)record_length + path_size, MS_FOR_OTHERS, site);
    file->input = file->output = &file->stream;
    file->record = memset(file + 1, ' ', (size_t)record_length);
    file->record_length = record_length;
    file->next_record = 1;
    file->path = memcpy(file->record + record_length, path, path_size);
    return file;
}

/* The number under which the same file is open already, or else 0. */
static int32_t ms_find_twin(const MsFile *file) {
    for (int32_t number = 1; file->stream.is_file && number <= MS_HIGHEST_FILE; number++)
        if (ms_open_files[number] != NULL &&
            rt_stream_is_same_file(&ms_open_files[number]->stream, &file->stream))
            return number;
    return 0;
}

static RtIo ms_take_first_place(MsFile *file, char mode) {
    if (!file->stream.is_file)
        return RT_IO_OK;
    if (mode == 'o')
        return rt_stream_truncate(&file->stream);
    if (mode == 'a' || (mode == 'r' && !ms_dialect->has_records))
        return rt_stream_seek(&file->stream, 0, SEEK_END);
    return RT_IO_OK;
}

/* A file is emptied only once it is known not to be in use. */
void ms_open(int64_t file, RtText path, RtText mode, int64_t record_length, RtSite site) {
    char name[MS_PATH_ROOM];
    const MsMode *how = ms_find_mode(mode, site);
    ms_check_file_number(file, site);
    if (ms_open_files[file] != NULL)
        ms_fail(MS_FILE_ALREADY_OPEN, site, "file #%" PRId64 " is already open", file);
    ms_check_range("a record's length", record_length, 1, MS_LONGEST_RECORD, site);

    MsFile *opened = ms_new_file(ms_host_path(name, path, site), (int32_t)record_length, site);
    RtIo outcome = rt_stream_open(&opened->stream, opened->path, how->flags);
    const int32_t twin = outcome == RT_IO_OK && how->letter == 'o' ? ms_find_twin(opened) : 0;
    if (twin != 0) {
        (void)ms_discard_file(opened);
        ms_fail(MS_FILE_ALREADY_OPEN, site, "cannot overwrite %s: it is open as #%" PRId32, name,
                twin);
    }
    if (outcome == RT_IO_OK)
        outcome = ms_take_first_place(opened, how->letter);
    if (outcome != RT_IO_OK) {
        (void)ms_discard_file(opened);
        ms_check_io(outcome, site);
        return;
    }
    opened->access = how->access;
    opened->stream.decoder.keeps_nuls = true;
    opened->is_read_by_lines = ms_dialect->has_records && how->letter == 'i';
    ms_open_files[file] = opened;
    ms_note_file_success();
}

/* ---- Places ---- */

int64_t ms_eof(int64_t file, RtSite site) {
    MsFile *source = ms_file(file, MS_ANY_ACCESS, site);
    RtIo outcome = RT_IO_END;
    uint8_t byte = 0;
    if (source->has_items && ms_dialect->checks_input)
        outcome = RT_IO_OK;
    else if (source->is_read_by_lines)
        outcome = rt_stream_peek_line(source->input);
    else if (source->access & MS_READING)
        outcome = rt_stream_peek(source->input, &byte);
    return ms_check_io(outcome, site) == RT_IO_END ? ms_dialect->truth : 0;
}

int64_t ms_loc(int64_t file, RtSite site) {
    ms_check_file_number(file, site);
    MsFile *source = ms_file(file, MS_ANY_ACCESS, site);
    if (ms_dialect->has_records && (source->access & MS_SEEKING))
        return source->next_record;
    int64_t place = 0;
    ms_check_io(rt_stream_tell(&source->stream, &place), site);
    return (ms_dialect->has_records ? place / source->record_length : place) + 1;
}

int64_t ms_lof(int64_t file, RtSite site) {
    ms_check_file_number(file, site);
    int64_t size = 0;
    ms_check_io(rt_stream_size(&ms_file(file, MS_ANY_ACCESS, site)->stream, &size), site);
    return size;
}

void ms_seek(int64_t file, int64_t position, RtSite site) {
    ms_check_file_number(file, site);
    MsFile *target = ms_file(file, MS_ANY_ACCESS, site);
    if (position < 1)
        ms_fail(MS_BAD_RECORD_NUMBER, site,
                "a file's bytes count from 1, so there is no byte %" PRId64, position);
    ms_check_io(rt_stream_seek(&target->stream, position - 1, SEEK_SET), site);
    target->is_read_by_lines = target->has_items = false;
}
