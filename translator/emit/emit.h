/* The C back end. */
#ifndef TRANSLATOR_EMIT_EMIT_H
#define TRANSLATOR_EMIT_EMIT_H

#include "translator/ir/ir.h"
#include "translator/settings.h"
#include "translator/support/buffer.h"

/* Appends `program` to `out` as a C99 file with a main(). Its only #include is that of
 * `program->header`, on a line of its own. With `settings->debug`, #line directives lead a debugger
 * to the BASIC source.
 *
 * Returns the number of shares. If there are several, the file may also be compiled once for each,
 * with the macro below set to 0, 1 and so on, and the objects linked. */
#define EMIT_SHARE_MACRO "RT_SHARE"
int32_t emit_program(const IrProgram *program, const Settings *settings, Buffer *out);

/* Appends `text` as a C string literal that means exactly those bytes. */
void emit_string_literal(RtText text, Buffer *out);

#endif
