/* The program store, for files and for the prompt alike: one slot for each line number. */
#ifndef TRANSLATOR_NMH_SYNTAX_PROGRAM_H
#define TRANSLATOR_NMH_SYNTAX_PROGRAM_H

#include "translator/nmh/syntax/tree.h"

/* A zeroed NmhProgram is empty. It owns its lines. */
typedef struct NmhProgram {
    NmhLine **slots; /* by line number; NULL until a line is stored */
    int32_t line_count;
    int32_t highest; /* no line has a higher number */
    int64_t memory;  /* the bytes of the budget that all the lines use */
} NmhProgram;

/* Takes a numbered line over. It replaces any line of its number; if it is bare, it deletes it. */
void nmh_program_store(NmhProgram *program, NmhLine *line);

/* What `memory` would be after nmh_program_store(). */
int64_t nmh_program_memory_with(const NmhProgram *program, const NmhLine *line);

void nmh_program_delete(NmhProgram *program, int32_t number);

/* The line of that number, or NULL. Any number may be asked for. */
const NmhLine *nmh_program_find(const NmhProgram *program, int32_t number);

/* The first line whose number is `number` or more, or NULL. */
const NmhLine *nmh_program_from(const NmhProgram *program, int32_t number);

#define NMH_EACH_LINE(line, program)                                                               \
    for (const NmhLine *line = nmh_program_from(program, 0); (line) != NULL;                       \
         (line) = nmh_program_from(program, (line)->number + 1))

bool nmh_program_uses(const NmhProgram *program, NmhStatementKind kind);

/* Gives `program` the lines of `replacement` in place of its own, and leaves that empty. */
void nmh_program_replace(NmhProgram *program, NmhProgram *replacement);

/* Leaves the program empty, and ready for use. */
void nmh_program_free(NmhProgram *program);

#endif
