/* Putting off the signals that end a process, while it has temporary files to remove. */
#ifndef TRANSLATOR_SUPPORT_SIGNALS_H
#define TRANSLATOR_SUPPORT_SIGNALS_H

#include <signal.h>
#include <stdbool.h>

typedef struct SignalHold {
    sigset_t held;   /* the ending signals, but for those that the process ignores */
    sigset_t before; /* the mask to go back to */
    struct sigaction size_limit;
} SignalHold;

/* Until signals_release(), such a signal waits, and a write past the limit on file size fails with
 * EFBIG instead of raising one. */
void signals_hold(SignalHold *hold);

bool signals_waiting(const SignalHold *hold);

/* A signal that has waited now takes effect, so this may not return. */
void signals_release(const SignalHold *hold);

#endif
