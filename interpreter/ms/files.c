/* Programs in files: finding, reading and saving them, and handing one to an editor. */
#include "interpreter/ms/state.h"

#include "runtime/ms/file.h"
#include "runtime/ms/report.h"
#include "translator/support/output.h"

#include <errno.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* A path, with room for "./" before it and an extension after it. */
typedef struct Path {
    char text[MS_PATH_ROOM + sizeof "./.bas"];
} Path;

/* ---- Names ---- */

static bool is_file(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && !S_ISDIR(facts.st_mode);
}

/* MMBasic adds .BAS to a name without an extension, and here either case will do. bwBASIC takes a
 * name as it is, and tries the extension only to find a file to read. */
static const char *find_path(const MsSession *session, RtText name, bool to_read, Path *path,
                             RtSite site) {
    char *text = path->text;
    /* Our own readers and writers take "-" for a standard stream. */
    ms_host_path(text, name.length == 1 && *name.bytes == '-' ? RT_TEXT("./-") : name, site);
    const char *slash = strrchr(text, '/');
    if (strchr(slash != NULL ? slash : text, '.') != NULL ||
        (ms_is_bwbasic(session) && (!to_read || is_file(text))))
        return text;
    char *end = text + strlen(text);
    const char *const endings[] = {".bas", ".BAS", to_read ? "" : ".bas"};
    for (int32_t i = 0; i < COUNT_OF(endings); i++) {
        memcpy(end, endings[i], strlen(endings[i]) + 1);
        if (is_file(text))
            return text;
    }
    if (!ms_is_bwbasic(session))
        memcpy(end, ".bas", sizeof ".bas");
    return text;
}

/* ---- Reading and writing ---- */

/* The reader has said what is wrong with the file. */
static void check_read(RtStatus status, const char *path, RtSite site) {
    if (status == RT_STATUS_INTERRUPTED)
        rt_break(site);
    if (status != RT_STATUS_OK)
        ms_fail(MS_BAD_FILE_MODE, site, "cannot load %s", path);
}

/* The program may itself have just written the file. */
void ms_read_program(const MsSession *session, RtText name, Source *source, RtSite site) {
    Path room;
    const char *path = find_path(session, name, true, &room, site);
    ms_return_to_prompt(site);
    if (access(path, R_OK) != 0)
        ms_fail_system("open", path, errno, site);
    if (!is_file(path))
        ms_fail_system("open", path, EISDIR, site);
    check_read(source_read(source, path), path, site);
}

static bool write_program(const MsSession *session, const char *path) {
    Buffer text = {0};
    ms_store_write(&session->store, ms_store_all(&session->store), session->base.settings.crlf,
                   &text);
    const bool written = output_write(path, buffer_text(&text), OUTPUT_TEXT);
    buffer_free(&text);
    return written;
}

void ms_save_program(MsSession *session, RtText name, RtSite site) {
    Path room;
    struct stat facts;
    const char *path = find_path(session, name, false, &room, site);
    const bool exists = stat(path, &facts) == 0;
    ms_return_to_prompt(site);
    /* That is far more likely a slip for LOAD than a wish. */
    if (session->store.lines.count == 0 && exists && S_ISREG(facts.st_mode) && facts.st_size > 0)
        ms_fail(MS_FILE_EXISTS, site, "there is no program, so %s stays as it is", path);
    if (!write_program(session, path))
        ms_fail(MS_DEVICE_ERROR, site, "the program was not saved");
    if (!exists || S_ISREG(facts.st_mode))
        session->base.unsaved = false;
}

/* ---- EDIT ---- */

static RtText editor_of(const MsSession *session) {
    RtText editor = ms_preset(session, "BWB.EDITOR");
    const char *const variables[] = {"VISUAL", "EDITOR"};
    for (int32_t i = 0; i < COUNT_OF(variables) && editor.length == 0; i++) {
        const char *value = getenv(variables[i]);
        if (value != NULL)
            editor = rt_text(value, (int32_t)strlen(value));
    }
    return editor;
}

/* By custom an editor is a shell command, which may have options. The path stays a word apart. */
static bool run_editor(RtText editor, char *path) {
    char shell[] = "/bin/sh";
    char option[] = "-c";
    Buffer command = {0};
    buffer_add(&command, editor);
    buffer_add_string(&command, " \"$1\"");
    char *const arguments[] = {shell, option, command.bytes, shell, path, NULL};
    pid_t child = 0;
    int status = -1;
    if (posix_spawn(&child, shell, NULL, NULL, arguments, environ) == 0)
        while (waitpid(child, &status, 0) < 0 && errno == EINTR)
            continue;
    buffer_free(&command);
    rt_interrupted = 0; /* it was meant for the editor */
    return status == 0;
}

/* The copy has a folder of its own, so that it can have a name that an editor knows for BASIC. */
void ms_edit_program(MsSession *session, Source *source, RtSite site) {
    const RtText editor = editor_of(session);
    if (editor.length == 0)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "EDIT needs an editor: set %sVISUAL or EDITOR",
                ms_is_bwbasic(session) ? "BWB.EDITOR$, or " : "");
    ms_return_to_prompt(site);
    const char *parent = getenv("TMPDIR");
    char folder[MS_PATH_ROOM];
    char path[MS_PATH_ROOM + sizeof "/program.bas"];
    (void)snprintf(folder, sizeof folder, "%s/nmhbasic-XXXXXX",
                   parent != NULL && *parent != '\0' ? parent : "/tmp");
    if (mkdtemp(folder) == NULL)
        ms_fail_system("make", folder, errno, site);
    (void)snprintf(path, sizeof path, "%s/program.bas", folder);
    const bool edited = write_program(session, path) && run_editor(editor, path);
    if (edited) /* If it cannot be read, the user's work stays in the file that is named. */
        check_read(source_read(source, path), path, site);
    (void)unlink(path);
    (void)rmdir(folder);
    if (!edited)
        ms_fail(MS_DEVICE_ERROR, site, "the editor, %.*s, failed; the program is unchanged",
                MS_QUOTED(editor));
}
