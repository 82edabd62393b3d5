/* Handlers only set flags. The flags are read with the signals blocked, and pselect() unblocks them
 * and waits in one step, so a signal is never left unseen until the next key. */
#include "interpreter/prompt/keyboard.h"

#include "runtime/core/stream.h"
#include "translator/support/memory.h"

#include <errno.h>
#include <stdio.h>
#include <sys/select.h>
#include <unistd.h>

/* SIGWINCH is not in POSIX.1-2008, though every terminal has it. */
#ifndef SIGWINCH
#define SIGWINCH SIGURG
#endif

static const int ending_signals[] = {SIGHUP, SIGTERM, SIGQUIT};
static const int followed_signals[] = {SIGWINCH, SIGTSTP, SIGCONT};
static struct sigaction before_ending[COUNT_OF(ending_signals)];
static struct sigaction before_following[COUNT_OF(followed_signals)];

static volatile sig_atomic_t ending_signal, is_resized, is_suspended, is_continued;

static void note_ending(int number) {
    if (ending_signal == 0)
        ending_signal = number;
    rt_interrupted = 1;
    void (*const hook)(void) = rt_interrupt_hook;
    if (hook != NULL)
        hook();
}

static void note_followed(int number) {
    *(number == SIGTSTP ? &is_suspended : number == SIGCONT ? &is_continued : &is_resized) = 1;
}

/* A signal that is ignored, as under nohup, or that has a handler already, stays as it is. */
static void catch_signal(int number, void (*handler)(int), int flags, struct sigaction *before) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigfillset(&action.sa_mask);
    sigaction(number, NULL, before);
    if (before->sa_handler == SIG_DFL)
        sigaction(number, &action, NULL);
}

void keyboard_open(void) {
    for (int32_t i = 0; i < COUNT_OF(ending_signals); i++)
        catch_signal(ending_signals[i], note_ending, 0, &before_ending[i]);
}

int keyboard_ending_signal(void) {
    return ending_signal;
}

void keyboard_close(void) {
    fflush(stdout);
    for (int32_t i = 0; i < COUNT_OF(ending_signals); i++)
        sigaction(ending_signals[i], &before_ending[i], NULL);
    if (ending_signal != 0)
        raise(ending_signal);
}

void keyboard_follow(bool wanted) {
    for (int32_t i = 0; i < COUNT_OF(followed_signals); i++) {
        if (wanted)
            catch_signal(followed_signals[i], note_followed, SA_RESTART, &before_following[i]);
        else
            sigaction(followed_signals[i], &before_following[i], NULL);
    }
    is_resized = is_suspended = is_continued = 0;
}

void keyboard_suspend(void) {
    keyboard_follow(false);
    raise(SIGTSTP);
    keyboard_follow(true);
}

static bool take_flag(volatile sig_atomic_t *flag) {
    const bool was_set = *flag != 0;
    *flag = 0;
    return was_set;
}

static KeyboardEvent wait_with_mask(const sigset_t *mask) {
    for (;;) {
        if (rt_interrupted || ending_signal != 0) {
            rt_interrupted = 1;
            return KEYBOARD_INTERRUPTED;
        }
        if (take_flag(&is_suspended))
            return KEYBOARD_SUSPENDED;
        if (take_flag(&is_continued))
            return KEYBOARD_CONTINUED;
        if (take_flag(&is_resized))
            return KEYBOARD_RESIZED;
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(STDIN_FILENO, &readable);
        if (pselect(STDIN_FILENO + 1, &readable, NULL, NULL, NULL, mask) >= 0 || errno != EINTR)
            return KEYBOARD_BYTE;
    }
}

static KeyboardEvent wait_for_event(void) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const KeyboardEvent event = wait_with_mask(&before);
    sigprocmask(SIG_SETMASK, &before, NULL);
    /* pselect() need not deliver a signal when it has input to report. */
    return event == KEYBOARD_BYTE && rt_interrupted ? KEYBOARD_INTERRUPTED : event;
}

KeyboardEvent keyboard_read(char *byte) {
    /* A program that watches for keys may have read ahead. */
    if (rt_stdin.read_next != rt_stdin.read_end) {
        *byte = *rt_stdin.read_next++;
        return KEYBOARD_BYTE;
    }
    for (;;) {
        const KeyboardEvent event = wait_for_event();
        if (event != KEYBOARD_BYTE)
            return event;
        const ssize_t count = read(STDIN_FILENO, byte, 1);
        if (count == 1)
            return KEYBOARD_BYTE;
        if (count == 0 || (errno != EINTR && errno != EAGAIN))
            return KEYBOARD_END;
    }
}

bool keyboard_is_ahead(void) {
    return rt_stream_is_ready(&rt_stdin);
}
