/* The passes that stand between a front end and the back ends. */
#ifndef TRANSLATOR_PASSES_PASSES_H
#define TRANSLATOR_PASSES_PASSES_H

#include "translator/ir/ir.h"
#include "translator/settings.h"

/* Makes freshly lowered IR ready for a back end: verifies it, optimises it as far as `settings`
 * allow, and places the tests for Control-C. */
void passes_run(IrProgram *program, const Settings *settings);

#endif
