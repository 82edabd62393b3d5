/* translate --standalone: one C file that holds a program and what it needs of the runtime. */
#ifndef CLI_STANDALONE_H
#define CLI_STANDALONE_H

#include "translator/support/buffer.h"

/* Appends the file for `generated`, the program's own C. On failure, writes one message and returns
 * false. */
bool make_standalone(RtText generated, Buffer *out);

#endif
