/* Renumbering a program, with every reference to its lines. */
#ifndef TRANSLATOR_NMH_TOOLS_RENUMBER_H
#define TRANSLATOR_NMH_TOOLS_RENUMBER_H

#include "translator/nmh/syntax/program.h"
#include "translator/settings.h"

/* Numbers the lines from `first` (0 or more) in steps of `step` (1 or more); they keep their order
 * and their `file_line`. Where that could change what the program does, reports an error at each
 * line in the way, leaves the program as it was, and returns false. */
bool nmh_renumber(NmhProgram *program, int32_t first, int32_t step, const Settings *settings,
                  Diagnostics *diagnostics);

#endif
