/* Starting and stopping a program, and Control-C. */
#include "runtime/core/stream.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const RtProgram *rt_program;
RtLine rt_direct_line;
int rt_argument_count;
char *const *rt_arguments;

RtCatcher *rt_stop_catcher;
RtStatus rt_stop_status;
RtCatcher *rt_trap_catcher;

volatile sig_atomic_t rt_interrupted;
void (*volatile rt_interrupt_hook)(void);
void (*rt_report_break)(RtSite site);

/* A closed pipe and a file past its size limit send signals too. Caught, they become failed writes
 * that the program reports; and a caught signal, unlike an ignored one, is not inherited. */
static void on_runtime_signal(int number) {
    if (number != SIGINT)
        return;
    rt_interrupted = 1;
    void (*const hook)(void) = rt_interrupt_hook;
    if (hook != NULL)
        hook();
}

void rt_start(int interface, const RtProgram *program, int argument_count, char *const *arguments) {
    if (interface != RT_INTERFACE) {
        (void)fprintf(stderr,
                      "this program was translated for version %d of the nmhbasic runtime, but is "
                      "linked with version %d; build it again\n",
                      interface, RT_INTERFACE);
        exit(RT_STATUS_USAGE);
    }
    rt_program = program;
    const bool ends_options = argument_count > 0 && strcmp(arguments[0], "--") == 0;
    rt_argument_count = argument_count - ends_options;
    rt_arguments = ends_options ? arguments + 1 : arguments; /* which is null if there are none */
    rt_open_standard_streams();

    /* Without SA_RESTART, so that Control-C ends a read or a write that is waiting. It is taken
     * even where it was ignored, so that a script can break a program that it started with &. */
    struct sigaction action;
    memset(&action, 0, sizeof action);
    action.sa_handler = on_runtime_signal;
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGPIPE, &action, NULL);
    sigaction(SIGXFSZ, &action, NULL);
}

void rt_stop(RtStatus status) {
    if (rt_stop_catcher != NULL) {
        rt_stop_status = status;
        longjmp(rt_stop_catcher->buffer, 1);
    }
    if (rt_flush_all() == RT_IO_FAILED) {
        (void)fprintf(stderr, "cannot %s %s: %s\n", rt_fault.action, rt_fault.name,
                      strerror(rt_fault.error));
        if (status == RT_STATUS_OK)
            status = RT_STATUS_ERROR;
    }
    exit((int)status);
}

void rt_trap(void) {
    if (rt_trap_catcher == NULL)
        rt_stop(RT_STATUS_ERROR);
    longjmp(rt_trap_catcher->buffer, 1);
}

void rt_break(RtSite site) {
    rt_interrupted = 0;
    if (rt_report_break != NULL)
        rt_report_break(site);
    rt_stop(RT_STATUS_INTERRUPTED);
}
