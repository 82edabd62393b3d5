/* The environment, and commands for the shell. */
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

#include <errno.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>

extern char **environ;

/* `text` as a C string, in one of two places, where it lasts until that place is used again. */
static char *ms_terminated(int place, RtText text, RtSite site) {
    static RtString strings[2] = {{NULL, 0, 0, INT32_MAX}, {NULL, 0, 0, INT32_MAX}};
    if (text.length > 0 && memchr(text.bytes, '\0', (size_t)text.length) != NULL)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "the system takes no string that holds CHR$(0)");
    ms_join(&strings[place], text, rt_text("", 1), site);
    return strings[place].bytes;
}

RtText ms_environ(RtString *into, RtText name, RtSite site) {
    const char *value = getenv(ms_terminated(0, name, site));
    ms_assign(into, value != NULL ? rt_text(value, (int32_t)strlen(value)) : RT_TEXT(""), site);
    return ms_view(into);
}

void ms_set_environ(RtText name, RtText value, RtSite site) {
    const char *variable = ms_terminated(0, name, site);
    if (setenv(variable, ms_terminated(1, value, site), true) != 0)
        ms_fail(MS_ILLEGAL_ARGUMENT, site, "cannot set \"%s\" in the environment: %s", variable,
                strerror(errno));
}

void ms_shell(RtText command, RtSite site) {
    char shell[] = "/bin/sh";
    char option[] = "-c";
    char last_option[] = "--";
    char *const arguments[] = {shell, option, last_option, ms_terminated(0, command, site), NULL};
    pid_t child = 0;
    ms_return_to_prompt(site);
    if (rt_stdin.is_file)
        ms_check_io(rt_stream_settle(&rt_stdin), site);
    const int error = posix_spawn(&child, shell, NULL, NULL, arguments, environ);
    if (error != 0)
        ms_fail_system("start", "the shell", error, site);
    while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
    rt_poll(site);
}
