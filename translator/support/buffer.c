/* Text that grows at its end. Once it has bytes, a NUL always follows them. */
#include "translator/support/buffer.h"

#include "translator/support/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void reserve(Buffer *buffer, size_t more) {
    if (buffer->capacity - buffer->length > more)
        return;
    buffer->capacity = (buffer->length + more) * 2 + 32;
    buffer->bytes = memory_resize(buffer->bytes, buffer->capacity, 1);
}

void buffer_add(Buffer *buffer, RtText text) {
    reserve(buffer, (size_t)text.length);
    if (text.length > 0)
        memcpy(buffer->bytes + buffer->length, text.bytes, (size_t)text.length);
    buffer->length += (size_t)text.length;
    buffer->bytes[buffer->length] = '\0';
}

void buffer_add_string(Buffer *buffer, const char *string) {
    buffer_add(buffer, rt_text(string, (int32_t)strlen(string)));
}

void buffer_add_byte(Buffer *buffer, char byte) {
    buffer_add(buffer, rt_text(&byte, 1));
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(buffer, format, arguments);
    va_end(arguments);
}

void buffer_vformat(Buffer *buffer, const char *format, va_list arguments) {
    for (size_t needed = 0;;) {
        reserve(buffer, needed);
        const size_t room = buffer->capacity - buffer->length;
        va_list copy;
        va_copy(copy, arguments);
        needed = (size_t)vsnprintf(buffer->bytes + buffer->length, room, format, copy);
        va_end(copy);
        if (needed < room) {
            buffer->length += needed;
            return;
        }
    }
}

RtText buffer_text(const Buffer *buffer) {
    return rt_text(buffer_string(buffer), (int32_t)buffer->length);
}

const char *buffer_string(const Buffer *buffer) {
    return buffer->bytes != NULL ? buffer->bytes : "";
}

void buffer_truncate(Buffer *buffer, size_t length) {
    if (length < buffer->length) {
        buffer->length = length;
        buffer->bytes[length] = '\0';
    }
}

void buffer_free(Buffer *buffer) {
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
