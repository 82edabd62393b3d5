/* Writing a program file out again in its canonical form. */
#ifndef TRANSLATOR_NMH_TOOLS_FORMAT_H
#define TRANSLATOR_NMH_TOOLS_FORMAT_H

#include "translator/nmh/syntax/program.h"
#include "translator/settings.h"
#include "translator/source/source.h"
#include "translator/support/buffer.h"

/* Appends the listing of `program`, which is of `settings`' version and came from `source`, with
 * the unnumbered lines of that source among it. With `fit`, each line is brought within the
 * original's 64 characters. */
void nmh_format(const NmhProgram *program, const Source *source, const Settings *settings, bool fit,
                Buffer *output);

#endif
