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

/* Makes the argument vector, with its closing NULL, that compiles `input` to `output`. */
void compiler_command(const CompilerJob *job, const Installation *installation, const char *input,
                      const char *output, Words *words);

/* Writes the command as a shell would take it. */
void words_print(const Words *words, FILE *stream);

void words_free(Words *words);

#endif
