/* The global variables of a session. */
#include "translator/ms/lower/shared.h"

#include <nmhbasic/ms.h>

MsGlobal *ms_shared_find(const MsShared *shared, const char *key, IrType type, bool is_array) {
    for (const NameEntry *entry = name_index_find(&shared->index, key); entry != NULL;
         entry = name_index_older(entry)) {
        MsGlobal *global = shared->globals.items[entry->number];
        if (global->is_array == is_array && (type == IR_ANY || global->type == type))
            return global;
    }
    return NULL;
}

MsGlobal *ms_shared_claim(MsShared *shared, const char *key, const char *name, IrType type,
                          bool is_array) {
    MsGlobal *global = ms_shared_find(shared, key, type, is_array);
    if (global != NULL)
        return global;
    Arena *arena = &shared->arena;
    global = ARENA_NEW(arena, MsGlobal);
    *global = (MsGlobal){.key = arena_format(arena, "%s", key),
                         .name = arena_format(arena, "%s", name),
                         .type = type,
                         .is_array = is_array};
    if (is_array)
        global->array = ARENA_NEW(arena, RtArray);
    else if (type == IR_TEXT)
        global->string = ARENA_NEW(arena, RtString);
    name_index_add(&shared->index, arena, global->key, shared->globals.count);
    VECTOR_PUSH(shared->globals, global);
    return global;
}

MsGlobal *ms_shared_add(MsShared *shared, const MsName *name, IrType type, bool is_array) {
    const char *spelling = arena_format(&shared->arena, "%s%.1s", name->written, &name->suffix);
    return ms_shared_claim(shared, name->key, spelling, type, is_array);
}

bool ms_is_setting(const char *key) {
    return strncmp(key, "BWB.", strlen("BWB.")) == 0;
}

static void clear_global(MsGlobal *global) {
    global->integer = global->common = 0;
    global->real = 0;
    if (global->array != NULL)
        ms_erase(global->array, false);
    if (global->string != NULL)
        ms_clear_string(global->string);
}

void ms_shared_clear(MsShared *shared, bool keep_common) {
    for (int32_t i = 0; i < shared->globals.count; i++) {
        MsGlobal *global = shared->globals.items[i];
        if (!ms_is_setting(global->key) && !(keep_common && global->common != 0))
            clear_global(global);
    }
}

void ms_shared_free(MsShared *shared) {
    for (int32_t i = 0; i < shared->globals.count; i++)
        clear_global(shared->globals.items[i]);
    if (shared->text_result != NULL)
        ms_clear_string(shared->text_result);
    free((void *)shared->globals.items);
    arena_free(&shared->arena);
    *shared = (MsShared){0};
}
