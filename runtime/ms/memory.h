/* The memory behind strings, arrays and cells.
 *
 * Variables belong to the program, and the runtime cannot list them. So it keeps a list of the
 * blocks that it has handed out, and frees what is left at exit. */
#ifndef RUNTIME_MS_MEMORY_H
#define RUNTIME_MS_MEMORY_H

#include <nmhbasic/objects.h>

typedef enum MsUse { MS_FOR_STRINGS, MS_FOR_ARRAYS, MS_FOR_OTHERS, MS_USE_COUNT } MsUse;

extern size_t ms_bytes_in_use[MS_USE_COUNT];

/* A zeroed block, or else an error. */
void *ms_allocate(size_t size, MsUse use, RtSite site);
void ms_free(void *memory);
void ms_free_everything(void);

/* Gives `string` this length, and returns its bytes for the caller to fill. */
char *ms_resize(RtString *string, int64_t length, RtSite site);

/* If set, is told of each string that ceases to be. */
extern void (*ms_on_string_end)(const RtString *string);

#endif
