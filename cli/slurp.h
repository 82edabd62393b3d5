/* Reading a whole file. */
#ifndef CLI_SLURP_H
#define CLI_SLURP_H

#include "translator/support/buffer.h"

/* What messages call the file at `path`, where "-" is standard input. */
const char *input_name(const char *path);

/* Appends the file's bytes, of which there may be `megabytes` MiB. On failure, writes one message
 * and returns false. */
bool slurp(const char *path, int32_t megabytes, Buffer *out);

#endif
