/* The prompt: reading lines from a terminal or a pipe, and handing them to a session. */
#ifndef INTERPRETER_PROMPT_PROMPT_H
#define INTERPRETER_PROMPT_PROMPT_H

#include "translator/settings.h"
#include "translator/source/source.h"

/* Compiles `source` to the executable at `path`, and reports any failure. */
typedef RtStatus PromptBuilder(const Source *source, const Settings *settings, const char *path);

/* Runs the prompt until its input ends, and returns the exit status. `arguments` name the units.
 * `build` serves the .build command. */
RtStatus prompt_run(const Settings *settings, PromptBuilder *build, int argument_count,
                    char *const *arguments);

#endif
