/* An arena: many small allocations that are released together. A zeroed Arena is empty. */
#ifndef TRANSLATOR_SUPPORT_ARENA_H
#define TRANSLATOR_SUPPORT_ARENA_H

#include <nmhbasic.h>

typedef struct ArenaBlock ArenaBlock;

typedef struct Arena {
    ArenaBlock *newest;
} Arena;

/* One zeroed object, or `count` of them. */
#define ARENA_NEW(arena, Type) ARENA_ARRAY(arena, Type, 1)
#define ARENA_ARRAY(arena, Type, count)                                                            \
    ((Type *)arena_allocate(arena, (size_t)(count) * sizeof(Type)))

void *arena_allocate(Arena *arena, size_t size);

/* A copy of `text`, with a NUL after it. */
RtText arena_text(Arena *arena, RtText text);

RT_PRINTF(2, 3) const char *arena_format(Arena *arena, const char *format, ...);

void arena_free(Arena *arena);

#endif
