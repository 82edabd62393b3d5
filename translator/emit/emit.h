/* The C back end. */
#ifndef TRANSLATOR_EMIT_EMIT_H
#define TRANSLATOR_EMIT_EMIT_H

#include "translator/ir/ir.h"
#include "translator/settings.h"
#include "translator/support/buffer.h"

/* Appends `program` to `out` as a C99 file with a main(). Its only #include is that of
 * `program->header`, on a line of its own. With `settings->debug`, #line directives lead a debugger
 * to the BASIC source. */
void emit_program(const IrProgram *program, const Settings *settings, Buffer *out);

/* Appends `text` as a C string literal that means exactly those bytes. */
void emit_string_literal(RtText text, Buffer *out);

#endif
