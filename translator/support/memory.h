/* Allocation that does not fail: when memory runs out, the tool says so and exits. */
#ifndef TRANSLATOR_SUPPORT_MEMORY_H
#define TRANSLATOR_SUPPORT_MEMORY_H

#include <nmhbasic.h>

/* `count` zeroed objects, to be released with free(). */
#define ALLOCATE(Type, count) ((Type *)memory_allocate((size_t)(count), sizeof(Type)))

#define COUNT_OF(array) ((int32_t)(sizeof(array) / sizeof((array)[0])))

void *memory_allocate(size_t count, size_t size);
void *memory_resize(void *block, size_t count, size_t size);

/* Reports a fault of this tool's own, as opposed to one in the user's program, and aborts. */
RT_NORETURN RT_PRINTF(1, 2) void internal_error(const char *format, ...);

#endif
