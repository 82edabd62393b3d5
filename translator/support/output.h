/* Writing a file so that, whatever happens, it is either complete or as it was before. */
#ifndef TRANSLATOR_SUPPORT_OUTPUT_H
#define TRANSLATOR_SUPPORT_OUTPUT_H

#include <nmhbasic.h>

typedef enum OutputKind { OUTPUT_TEXT, OUTPUT_EXECUTABLE } OutputKind;

/* Makes `contents` the file at `path`, in one step. An existing file keeps its mode and owner, and
 * a symbolic link goes on pointing to it. A device or a pipe is simply written to, and "-" is
 * standard output.
 *
 * On failure, or if a signal such as Control-C comes first, the old file stands and nothing is left
 * behind. It then writes one message to standard error and returns false. */
bool output_write(const char *path, RtText contents, OutputKind kind);

/* Finds out, before any long work, whether output_write() is bound to fail, with the same message.
 */
bool output_possible(const char *path);

/* Would writing `output` destroy `input`? "-" is standard output or standard input. */
bool output_overwrites(const char *output, const char *input);

#endif
