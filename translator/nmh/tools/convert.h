/* Converting a program from one version of NMH BASIC to another. */
#ifndef TRANSLATOR_NMH_TOOLS_CONVERT_H
#define TRANSLATOR_NMH_TOOLS_CONVERT_H

#include "translator/nmh/syntax/program.h"
#include "translator/settings.h"

/* Rewrites a program of version `from` so that it does the same as one of `to`. Reports an error at
 * each line that `to` cannot express; it then leaves the program as it was, and returns false. */
bool nmh_convert(NmhProgram *program, Dialect from, Dialect to, Diagnostics *diagnostics);

#endif
