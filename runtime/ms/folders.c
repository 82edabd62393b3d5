/* The commands on folders and on whole files. */
#include "runtime/ms/file.h"
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void ms_act_on_path(int (*act)(const char *), const char *action, RtText path, RtSite site) {
    char name[MS_PATH_ROOM];
    if (act(ms_host_path(name, path, site)) != 0)
        ms_fail_system(action, name, errno, site);
    ms_note_file_success();
}

static int ms_make_folder(const char *name) {
    return mkdir(name, S_IRWXU | S_IRWXG | S_IRWXO);
}

void ms_chdir(RtText path, RtSite site) {
    ms_act_on_path(chdir, "enter", path, site);
}

void ms_mkdir(RtText path, RtSite site) {
    ms_act_on_path(ms_make_folder, "create", path, site);
}

void ms_rmdir(RtText path, RtSite site) {
    ms_act_on_path(rmdir, "remove", path, site);
}

void ms_kill(RtText path, RtSite site) {
    ms_act_on_path(unlink, "delete", path, site);
}

/* As under DOS, a file that has the new name is not replaced. */
void ms_rename(RtText old_path, RtText new_path, RtSite site) {
    char old_name[MS_PATH_ROOM];
    char new_name[MS_PATH_ROOM];
    struct stat status;
    if (lstat(ms_host_path(old_name, old_path, site), &status) != 0)
        ms_fail_system("rename", old_name, errno, site);
    if (lstat(ms_host_path(new_name, new_path, site), &status) == 0)
        ms_fail_system("rename to", new_name, EEXIST, site);
    if (rename(old_name, new_name) != 0)
        ms_fail_system("rename to", new_name, errno, site);
    ms_note_file_success();
}

RtText ms_cwd(RtString *into, RtSite site) {
    char name[MS_PATH_ROOM];
    if (getcwd(name, sizeof name) == NULL)
        ms_fail_system("find", "the current folder", errno, site);
    ms_assign(into, rt_text(name, (int32_t)strlen(name)), site);
    return ms_view(into);
}

/* ---- FILES ---- */

static bool ms_is_folder(const char *folder, const char *name) {
    char path[2 * MS_PATH_ROOM];
    struct stat status;
    return snprintf(path, sizeof path, "%s/%s", folder, name) > 0 && stat(path, &status) == 0 &&
           S_ISDIR(status.st_mode);
}

/* Printing can fail, so the entries belong to this file until the next listing or the exit. */
static struct dirent **ms_entries;
static int ms_entry_count;

static void ms_free_entries(void) {
    while (ms_entry_count > 0)
        free(ms_entries[--ms_entry_count]);
    free((void *)ms_entries);
    ms_entries = NULL;
}

static void ms_list_folder(const char *folder, const char *pattern, RtSite site) {
    ms_free_entries();
    ms_entry_count = scandir(folder, &ms_entries, NULL, alphasort);
    if (ms_entry_count < 0)
        ms_fail_system("list", folder, errno, site);
    for (int i = 0; i < ms_entry_count; i++) {
        const char *name = ms_entries[i]->d_name;
        if (fnmatch(pattern, name, FNM_PERIOD) != 0)
            continue;
        ms_print_text(MS_CONSOLE, rt_text(name, (int32_t)strlen(name)), site);
        ms_print_many(MS_CONSOLE, '/', ms_is_folder(folder, name), site);
        ms_print_newline(MS_CONSOLE, site);
    }
    ms_free_entries();
}

void ms_files(RtText pattern, RtSite site) {
    char path[MS_PATH_ROOM];
    ms_host_path(path, pattern.length > 0 ? pattern : RT_TEXT("."), site);
    if (ms_is_folder(*path == '/' ? "" : ".", path)) {
        ms_list_folder(path, "*", site);
        return;
    }
    char *slash = strrchr(path, '/');
    const char *folder = slash == NULL ? "." : slash == path ? "/" : path;
    const char *last = slash == NULL ? path : slash + 1;
    if (slash != NULL)
        *slash = '\0';
    ms_list_folder(folder, strcmp(last, "*.*") == 0 ? "*" : last, site);
}
