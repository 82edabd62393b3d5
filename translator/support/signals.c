/* Signals are blocked rather than caught, so that cleaning up is ordinary code, and so that
 * whatever handlers the process has stay in charge. */
#include "translator/support/signals.h"

#include "translator/support/memory.h"

static const int ending_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGALRM, SIGXCPU};

void signals_hold(SignalHold *hold) {
    sigemptyset(&hold->held);
    for (int32_t i = 0; i < COUNT_OF(ending_signals); i++) {
        struct sigaction action;
        sigaction(ending_signals[i], NULL, &action);
        if (action.sa_handler != SIG_IGN)
            sigaddset(&hold->held, ending_signals[i]);
    }
    sigprocmask(SIG_BLOCK, &hold->held, &hold->before);

    struct sigaction ignore = {.sa_handler = SIG_IGN};
    sigemptyset(&ignore.sa_mask);
    sigaction(SIGXFSZ, &ignore, &hold->size_limit);
}

bool signals_waiting(const SignalHold *hold) {
    sigset_t pending;
    sigpending(&pending);
    for (int32_t i = 0; i < COUNT_OF(ending_signals); i++) {
        const int number = ending_signals[i];
        /* One that was blocked already is somebody else's business, as when saving on a hang-up. */
        if (sigismember(&pending, number) && sigismember(&hold->held, number) &&
            !sigismember(&hold->before, number))
            return true;
    }
    return false;
}

void signals_release(const SignalHold *hold) {
    sigaction(SIGXFSZ, &hold->size_limit, NULL);
    sigprocmask(SIG_SETMASK, &hold->before, NULL);
}
