/* The commands. Each is a function in a file of its name, and a row of the table in main.c.
 *
 * When a command is called, its options have been checked against that row, and so has the number
 * of its operands. It returns the exit status. main() reports a failure to write standard output.
 */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/options.h"
#include "translator/source/source.h"

RtStatus command_prompt(const Options *options);
RtStatus command_run(const Options *options);
RtStatus command_build(const Options *options);
RtStatus command_translate(const Options *options);
RtStatus command_check(const Options *options);
RtStatus command_fmt(const Options *options);
RtStatus command_tape(const Options *options);

/* Builds `source` as `nmhbasic build -o EXECUTABLE` does, with the same messages. The prompt is
 * handed this function, since the interpreter cannot call up into the command line. */
RtStatus build_source(const Source *source, const Settings *settings, const char *executable);

#endif
