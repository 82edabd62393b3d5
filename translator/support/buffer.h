/* Text that grows at its end. A zeroed Buffer is empty. */
#ifndef TRANSLATOR_SUPPORT_BUFFER_H
#define TRANSLATOR_SUPPORT_BUFFER_H

#include <nmhbasic.h>

#include <stdarg.h>

typedef struct Buffer {
    char *bytes;
    size_t length, capacity;
} Buffer;

void buffer_add(Buffer *buffer, RtText text);
void buffer_add_string(Buffer *buffer, const char *string);
void buffer_add_byte(Buffer *buffer, char byte);
RT_PRINTF(2, 3) void buffer_format(Buffer *buffer, const char *format, ...);
RT_PRINTF(2, 0) void buffer_vformat(Buffer *buffer, const char *format, va_list arguments);

/* The contents, followed by a NUL. Both last until the buffer next changes. */
RtText buffer_text(const Buffer *buffer);
const char *buffer_string(const Buffer *buffer);

/* Keeps the first `length` bytes. */
void buffer_truncate(Buffer *buffer, size_t length);
void buffer_free(Buffer *buffer);

#endif
