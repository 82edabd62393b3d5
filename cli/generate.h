/* From a source to the text of a C file: the step that `build` and `translate` share. */
#ifndef CLI_GENERATE_H
#define CLI_GENERATE_H

#include "cli/options.h"
#include "translator/ir/ir.h"
#include "translator/source/source.h"
#include "translator/support/buffer.h"

/* Refuses an output that is one of the operands, or that cannot be written. */
RtStatus check_output(const char *output, const Options *options);

/* Refuses to replace a .bas file with `product`, which is no BASIC. */
RtStatus spare_basic_file(const char *output, const char *product);

/* Translates into the zeroed `program`, and writes the diagnostics to standard error. Either way
 * the caller frees the program. */
RtStatus generate_ir(const Source *source, const Settings *settings, IrProgram *program);

/* Appends the C file for `program`. If that needs the interpreter, the file holds `source` as data,
 * and a note on standard error says so. Returns the number of its shares. */
int32_t generate_c(const Source *source, const Settings *settings, const IrProgram *program,
                   Buffer *out);

#endif
