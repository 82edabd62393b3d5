/* Starting the C compiler and waiting for it. */
#ifndef CLI_COMPILER_PROCESS_H
#define CLI_COMPILER_PROCESS_H

#include "cli/compiler/command.h"
#include "translator/support/signals.h"

/* Runs the commands, several at a time, with `folder` as their TMPDIR. The first failure is
 * reported, and ends the rest. So does a signal that `hold` is holding: it is then left waiting,
 * and the result is RT_STATUS_INTERRUPTED. */
RtStatus process_run(const Words *commands, int32_t count, const char *folder,
                     const SignalHold *hold);

#endif
