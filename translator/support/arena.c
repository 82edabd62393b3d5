/* An arena is a chain of blocks. They start small and double, so that an arena is cheap enough for
 * a single line and still makes few calls to malloc for a whole program. */
#include "translator/support/arena.h"

#include "translator/support/buffer.h"
#include "translator/support/memory.h"

#include <stdlib.h>
#include <string.h>

#ifdef __has_feature
#if __has_feature(address_sanitizer) && !defined(__SANITIZE_ADDRESS__)
#define __SANITIZE_ADDRESS__ 1
#endif
#endif

/* AddressSanitizer sees an object overrun only if the object has a block to itself. */
#ifdef __SANITIZE_ADDRESS__
enum { FIRST_BLOCK = 0, LARGEST_BLOCK = 0 };
#else
enum { FIRST_BLOCK = 256, LARGEST_BLOCK = 64 * 1024 };
#endif

/* The strictest alignment that anything in an arena needs. */
typedef union Unit {
    int64_t integer;
    double real;
    ArenaBlock *pointer;
} Unit;

struct ArenaBlock {
    ArenaBlock *older;
    size_t used, capacity; /* in units */
    Unit units[];
};

static void add_block(Arena *arena, size_t units) {
    size_t capacity = arena->newest ? arena->newest->capacity * 2 : FIRST_BLOCK / sizeof(Unit);
    if (capacity > LARGEST_BLOCK / sizeof(Unit))
        capacity = LARGEST_BLOCK / sizeof(Unit);
    if (capacity < units)
        capacity = units;
    ArenaBlock *block = memory_allocate(1, sizeof(ArenaBlock) + capacity * sizeof(Unit));
    block->older = arena->newest;
    block->capacity = capacity;
    arena->newest = block;
}

void *arena_allocate(Arena *arena, size_t size) {
    const size_t units = (size + sizeof(Unit) - 1) / sizeof(Unit);
    if (arena->newest == NULL || arena->newest->capacity - arena->newest->used < units)
        add_block(arena, units);
    Unit *start = arena->newest->units + arena->newest->used;
    arena->newest->used += units;
    return start;
}

RtText arena_text(Arena *arena, RtText text) {
    char *copy = ARENA_ARRAY(arena, char, text.length + 1);
    if (text.length > 0)
        memcpy(copy, text.bytes, (size_t)text.length);
    return rt_text(copy, text.length);
}

const char *arena_format(Arena *arena, const char *format, ...) {
    Buffer buffer = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&buffer, format, arguments);
    va_end(arguments);
    const char *copy = arena_text(arena, buffer_text(&buffer)).bytes;
    buffer_free(&buffer);
    return copy;
}

void arena_free(Arena *arena) {
    while (arena->newest != NULL) {
        ArenaBlock *block = arena->newest;
        arena->newest = block->older;
        free(block);
    }
}
