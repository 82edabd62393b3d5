/* Running a whole program in the interpreter. */
#ifndef INTERPRETER_INTERPRET_H
#define INTERPRETER_INTERPRET_H

#include "translator/settings.h"
#include "translator/source/source.h"

/* Translates `source`, writes its diagnostics to standard error, and runs it if it has no error.
 * `arguments` are the words after the program's name. Returns the exit status. */
RtStatus interpret_source(const Source *source, const Settings *settings, int argument_count,
                          char *const *arguments);

#endif
