/* IR as text, for those who work on the translator. */
#ifndef TRANSLATOR_IR_DUMP_H
#define TRANSLATOR_IR_DUMP_H

#include "translator/ir/ir.h"
#include "translator/support/buffer.h"

void ir_dump(const IrProgram *program, Buffer *out);

#endif
