/* Starting the C compiler and waiting for it. */
#ifndef CLI_COMPILER_PROCESS_H
#define CLI_COMPILER_PROCESS_H

#include "translator/support/signals.h"

#include <nmhbasic.h>

/* Runs `arguments` with `folder` as its TMPDIR, and reports a failure. If a signal that `hold` is
 * holding comes, the compiler is killed, that signal is left waiting, and the result is
 * RT_STATUS_INTERRUPTED. */
RtStatus process_run(char *const *arguments, const char *folder, const SignalHold *hold);

#endif
