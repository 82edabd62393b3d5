/* Checking IR against the rules in ir.h. */
#ifndef TRANSLATOR_IR_VERIFY_H
#define TRANSLATOR_IR_VERIFY_H

#include "translator/ir/ir.h"

/* Reports an internal error, naming `author`, if `program` breaks a rule. */
void ir_verify(const IrProgram *program, const char *author);

#endif
