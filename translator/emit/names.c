/* Names in C that stay close to those in BASIC.
 *
 * A capital with at most one digit after it is kept as it is. Any other name ends in an underscore,
 * which sets it apart from every keyword and from everything that a header declares. */
#include "translator/emit/emitter.h"

#include <nmhbasic/row.h>

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

typedef struct Taken {
    const char *name;
    int32_t scope; /* a procedure, or FILE_SCOPE */
} Taken;

enum { FILE_SCOPE = -1 };

typedef struct Namer {
    Arena *arena;
    Taken *taken; /* a hash table that never fills */
    uint32_t size;
} Namer;

static Taken *find(const Namer *namer, const char *name, int32_t scope) {
    uint32_t hash = (uint32_t)scope;
    for (const char *next = name; *next != '\0'; next++)
        hash = hash * 31 + (unsigned char)*next;
    for (;; hash++) {
        Taken *entry = &namer->taken[hash % namer->size];
        if (entry->name == NULL || (entry->scope == scope && strcmp(entry->name, name) == 0))
            return entry;
    }
}

static bool is_kept(const char *name) {
    return isupper((unsigned char)name[0]) &&
           (name[1] == '\0' || (name[1] >= '1' && name[1] <= '9' && name[2] == '\0'));
}

static void spell(const char *name, Buffer *out) {
    if (!isalpha((unsigned char)name[0]))
        buffer_add_byte(out, 'v');
    for (const char *next = name; *next != '\0'; next++) {
        if ((unsigned char)*next < 128 && isalnum((unsigned char)*next))
            buffer_add_byte(out, *next);
        else
            buffer_add_string(out, *next == '$' ? "_s" : *next == '%' ? "_i" : "_");
    }
    if (!is_kept(name))
        buffer_add_byte(out, '_');
}

static const char *take_name(const Namer *namer, const char *name, int32_t scope) {
    Buffer spelling = {0};
    spell(name, &spelling);
    const size_t length = spelling.length;
    for (int32_t suffix = 2; find(namer, spelling.bytes, scope)->name != NULL ||
                             find(namer, spelling.bytes, FILE_SCOPE)->name != NULL;
         suffix++) {
        buffer_truncate(&spelling, length);
        buffer_format(&spelling, "%s%" PRId32 "_", is_kept(name) ? "_" : "", suffix);
    }
    const char *taken = arena_text(namer->arena, buffer_text(&spelling)).bytes;
    *find(namer, taken, scope) = (Taken){taken, scope};
    buffer_free(&spelling);
    return taken;
}

static int32_t scope_of(const IrVariable *variable) {
    return variable->storage == IR_LOCAL && variable->procedure != IR_MAIN ? variable->procedure
                                                                           : FILE_SCOPE;
}

static void name_variables(Emitter *emitter, const Namer *namer, bool of_file) {
    for (int32_t i = 0; i < emitter->program->variables.count; i++) {
        const IrVariable *variable = &emitter->program->variables.items[i];
        if ((scope_of(variable) == FILE_SCOPE) != of_file ||
            (emitter->homes[i] == HOME_NONE && variable->storage != IR_CELL))
            continue;
        emitter->variable_names[i] = take_name(namer, variable->name, scope_of(variable));
        if (variable->storage == IR_CELL)
            emitter->cell_names[variable->cell] =
                arena_format(namer->arena, "at_%s", emitter->variable_names[i]);
    }
}

void name_program(Emitter *emitter) {
    const IrProgram *program = emitter->program;
    Arena *arena = &emitter->arena;
    const uint32_t size = 2 * (uint32_t)(program->variables.count + program->procedures.count) + 1;
    const Namer namer = {arena, ALLOCATE(Taken, size), size};
    emitter->variable_names = ARENA_ARRAY(arena, const char *, program->variables.count);
    emitter->procedure_names = ARENA_ARRAY(arena, const char *, program->procedures.count);
    emitter->cell_names = ARENA_ARRAY(arena, const char *, RT_ROW_NAMED);

    emitter->procedure_names[IR_MAIN] = "run_program";
    for (int32_t i = IR_MAIN + 1; i < program->procedures.count; i++)
        emitter->procedure_names[i] =
            take_name(&namer, program->procedures.items[i].name, FILE_SCOPE);
    name_variables(emitter, &namer, true);
    name_variables(emitter, &namer, false);
    free(namer.taken);
}

static const char *name_label(Emitter *emitter, const IrInstruction *label) {
    if (label->site < 0 || label->site >= emitter->program->lines.count)
        return arena_format(&emitter->arena, "label_%" PRId32, label->target);
    const RtLine *line = &emitter->program->lines.items[label->site];
    const char *kind = line->number >= 0 ? "line" : "file_line";
    const int32_t number = line->number >= 0 ? line->number : line->file_line;
    if (emitter->line_labels[label->site]++ == 0 && emitter->numbers_rise)
        return arena_format(&emitter->arena, "%s_%" PRId32, kind, number);
    return arena_format(&emitter->arena, "%s_%" PRId32 "_%" PRId32, kind, number, label->target);
}

const char **name_labels(Emitter *emitter, const IrProcedure *procedure) {
    const char **names = ARENA_ARRAY(&emitter->arena, const char *, procedure->label_count + 1);
    VECTOR_EACH (const IrInstruction, instruction, procedure->code)
        if (instruction->operation == IR_LABEL)
            names[instruction->target] = name_label(emitter, instruction);
    return names;
}
