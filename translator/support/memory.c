/* Allocation that does not fail, and the report of the tool's own faults. */
#include "translator/support/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static void *checked(void *block) {
    if (block == NULL) {
        fputs("nmhbasic: out of memory\n", stderr);
        exit(RT_STATUS_USAGE);
    }
    return block;
}

void *memory_allocate(size_t count, size_t size) {
    return checked(calloc(count > 0 ? count : 1, size));
}

void *memory_resize(void *block, size_t count, size_t size) {
    return checked(count > SIZE_MAX / size ? NULL : realloc(block, count * size));
}

void internal_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("nmhbasic: internal error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    abort();
}
