/* Fuzz targets. Each gives one input to nmhbasic's own commands, within this process and in a
 * scratch folder, and aborts if what they do breaks a promise. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "cli/options.h"

/* ---- What libFuzzer calls, or replay.c in its place (harness.c) ---- */

/* Chooses the target that an argument --target=NAME names, and enters the scratch folder. */
int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);

/* ---- The targets ---- */

typedef void FuzzTarget(RtText input);
FuzzTarget fuzz_nmh, fuzz_mmbasic, fuzz_bwbasic, fuzz_prompt, fuzz_units, fuzz_tape;

/* ---- What they are made of (harness.c) ---- */

void fuzz_write(const char *path, RtText bytes);

/* Aborts, saying that `promise` is broken, unless the two files hold the same bytes. */
void fuzz_require_same(const char *promise, const char *path, const char *other_path);

/* Options that the input's length selects, so that a sample of any kind can be an input as it is:
 * "--dialect=" and a version of NMH BASIC, and one of the other common options. */
const char *fuzz_version(RtText input);
const char *fuzz_option(RtText input);

/* Performs `command` with arguments that are separated by blanks. It starts with the runtime as a
 * new process would find it, and reads the file "stdin" and writes the file "stdout". A program
 * that runs for long gets Control-C, and the status is then RT_STATUS_INTERRUPTED. */
typedef RtStatus FuzzCommand(const Options *options);
RT_PRINTF(2, 3) RtStatus fuzz_perform(FuzzCommand *command, const char *format, ...);

#endif
