/* The program store. There are so few line numbers that a plain table beats any search tree. */
#include "translator/nmh/syntax/program.h"

void nmh_program_store(NmhProgram *program, NmhLine *line) {
    nmh_program_delete(program, line->number);
    if (line->bare) {
        nmh_line_free(line);
        return;
    }
    if (program->slots == NULL)
        program->slots = ALLOCATE(NmhLine *, NMH_LAST_LINE_NUMBER + 1);
    program->slots[line->number] = line;
    program->line_count++;
    if (line->number > program->highest)
        program->highest = line->number;
    program->memory += line->memory;
}

int64_t nmh_program_memory_with(const NmhProgram *program, const NmhLine *line) {
    const NmhLine *old = nmh_program_find(program, line->number);
    return program->memory - (old != NULL ? old->memory : 0) + line->memory;
}

void nmh_program_delete(NmhProgram *program, int32_t number) {
    const NmhLine *line = nmh_program_find(program, number);
    if (line == NULL)
        return;
    program->line_count--;
    program->memory -= line->memory;
    nmh_line_free(program->slots[number]);
    program->slots[number] = NULL;
}

const NmhLine *nmh_program_find(const NmhProgram *program, int32_t number) {
    if (program->slots == NULL || number < 0 || number > NMH_LAST_LINE_NUMBER)
        return NULL;
    return program->slots[number];
}

const NmhLine *nmh_program_from(const NmhProgram *program, int32_t number) {
    if (program->line_count == 0)
        return NULL;
    for (int32_t slot = number > 0 ? number : 0; slot <= program->highest; slot++)
        if (program->slots[slot] != NULL)
            return program->slots[slot];
    return NULL;
}

bool nmh_program_uses(const NmhProgram *program, NmhStatementKind kind) {
    NMH_EACH_LINE (line, program)
        NMH_EACH_STATEMENT (statement, line)
            if (statement->kind == kind)
                return true;
    return false;
}

void nmh_program_replace(NmhProgram *program, NmhProgram *replacement) {
    nmh_program_free(program);
    *program = *replacement;
    *replacement = (NmhProgram){0};
}

void nmh_program_free(NmhProgram *program) {
    for (int32_t number = 0; program->line_count > 0; number++)
        nmh_program_delete(program, number);
    free(program->slots);
    *program = (NmhProgram){0};
}
