/* Where the runtime is. It is found from this executable's own place, so that the build tree, an
 * installed prefix and a prefix that has been moved all work with no setting. */
#ifndef CLI_INSTALLATION_H
#define CLI_INSTALLATION_H

#include "translator/support/arena.h"

/* Absolute paths of folders. */
typedef struct Installation {
    const char *libraries; /* holds libnmhbasic.a and libnmhbasic-interpreter.a */
    const char *headers;   /* holds nmhbasic.h and nmhbasic/ */
    const char *sources;   /* holds runtime/, with its C files and private headers */
} Installation;

/* Keeps argv[0], for systems that cannot say where a process's executable is. */
void installation_remember(const char *invoked_as);

/* The paths live in `arena`. On failure, writes one message and returns false. */
bool installation_find(Installation *installation, Arena *arena);

#endif
