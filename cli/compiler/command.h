/* The C compiler's command line. */
#ifndef CLI_COMPILER_COMMAND_H
#define CLI_COMPILER_COMMAND_H

#include "cli/compiler/compiler.h"
#include "cli/installation.h"
#include "translator/support/vector.h"

#include <stdio.h>

/* A zeroed Words is empty. */
typedef struct Words {
    VECTOR(char *) list;
    Arena arena;
} Words;

/* What the commands of one build have in common. */
typedef struct Workshop {
    const CompilerJob *job;
    Installation installation;
    const char *folder, *source, *executable;
} Workshop;

/* Each makes an argument vector, with its closing NULL. The first compiles one of several shares.
 * The second makes the executable, from those or else from the source. */
void share_command(const Workshop *workshop, int32_t share, Words *words);
void final_command(const Workshop *workshop, Words *words);

/* Writes the command as a shell would take it. */
void words_print(const Words *words, FILE *stream);

void words_free(Words *words);

#endif
