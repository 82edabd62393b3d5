/* The front door of the translator: from a program's text, in any dialect, to finished IR. */
#ifndef TRANSLATOR_TRANSLATE_H
#define TRANSLATOR_TRANSLATE_H

#include "translator/ir/ir.h"
#include "translator/settings.h"
#include "translator/source/diagnostics.h"
#include "translator/source/source.h"

/* Parses, lowers and optimises `source` into the zeroed `program`, which does not refer to it
 * afterwards. Returns false if that gave errors. Either way the caller frees the program. */
bool translate_source(const Source *source, const Settings *settings, Diagnostics *diagnostics,
                      IrProgram *program);

/* Finds what translate_source() would report, and also what is legal but probably a mistake. */
void check_source(const Source *source, const Settings *settings, Diagnostics *diagnostics);

#endif
