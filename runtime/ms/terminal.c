/* Changing the terminal's state, and putting it back whatever happens. */
#include "runtime/ms/terminal.h"

#include "runtime/core/stream.h"

#include <errno.h>
#include <termios.h>

/* Control-C is not among these: it stops the program in good order. */
static const int ms_leaving_signals[] = {SIGHUP, SIGQUIT, SIGTERM, SIGTSTP};
enum { MS_LEAVING_SIGNAL_COUNT = sizeof ms_leaving_signals / sizeof *ms_leaving_signals };

static struct sigaction ms_former_actions[MS_LEAVING_SIGNAL_COUNT];
static struct termios ms_former_terminal;
static volatile sig_atomic_t ms_is_taking_keys;

/* Safe in a signal handler. */
void ms_restore_terminal(void) {
    if (!ms_is_taking_keys)
        return;
    (void)tcsetattr(rt_stdin.descriptor, TCSANOW, &ms_former_terminal);
    for (int i = 0; i < MS_LEAVING_SIGNAL_COUNT; i++)
        (void)sigaction(ms_leaving_signals[i], &ms_former_actions[i], NULL);
    ms_is_taking_keys = false;
}

/* The signal is blocked until this returns, and then has its former effect. After a suspension,
 * the next INKEY$ takes the keys again. */
static void ms_on_leaving(int number) {
    const int saved = errno;
    ms_restore_terminal();
    (void)raise(number);
    errno = saved;
}

void ms_take_keys(void) {
    if (ms_is_taking_keys || !rt_stdin.is_terminal ||
        tcgetattr(rt_stdin.descriptor, &ms_former_terminal) != 0)
        return;
    struct sigaction action = {.sa_flags = SA_RESTART};
    sigset_t former_mask;
    action.sa_handler = ms_on_leaving;
    sigemptyset(&action.sa_mask);
    for (int i = 0; i < MS_LEAVING_SIGNAL_COUNT; i++)
        sigaddset(&action.sa_mask, ms_leaving_signals[i]);
    (void)sigprocmask(SIG_BLOCK, &action.sa_mask, &former_mask);
    for (int i = 0; i < MS_LEAVING_SIGNAL_COUNT; i++) {
        (void)sigaction(ms_leaving_signals[i], NULL, &ms_former_actions[i]);
        if (ms_former_actions[i].sa_handler != SIG_IGN)
            (void)sigaction(ms_leaving_signals[i], &action, NULL);
    }
    struct termios keys = ms_former_terminal;
    keys.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    keys.c_cc[VMIN] = 1;
    keys.c_cc[VTIME] = 0;
    (void)tcsetattr(rt_stdin.descriptor, TCSANOW, &keys);
    ms_is_taking_keys = true;
    (void)sigprocmask(SIG_SETMASK, &former_mask, NULL);
}
