/* Reading a program. The runtime's decoders do the work, so that a program and the data that it
 * reads may be saved in the same ways. What is added here is refusing what cannot be a program. */
#include "translator/source/source.h"

#include "runtime/nmh/baudot.h"
#include "translator/source/excerpt.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MEBIBYTE = 1024 * 1024,
    LARGEST_FILE = 16 * MEBIBYTE,
    LONGEST_LINE = 65535,
    MOST_LINES = 250000,
    SAMPLE = 1024 /* how much text is searched for signs of a binary file */
};

RT_PRINTF(3, 4)
static RtStatus refuse(const Source *source, RtStatus status, const char *format, ...) {
    Buffer message = {0};
    excerpt_add_harmless(&message, rt_text(source->name, (int32_t)strlen(source->name)));
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&message, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "nmhbasic: %s\n", buffer_string(&message));
    buffer_free(&message);
    return status;
}

static RtStatus refuse_size(const Source *source) {
    return refuse(source, RT_STATUS_ERROR, ": too large for a program; the limit is %d MiB",
                  LARGEST_FILE / MEBIBYTE);
}

static bool is_foreign_to_text(char byte) {
    return iscntrl((unsigned char)byte) && !isspace((unsigned char)byte) && byte != '\033';
}

/* Literals may hold control characters, so a file that begins as programs do is allowed more. */
static bool is_binary(RtText text) {
    enum { FEW = 2, MANY = 64, SHARE = 32 };
    const int32_t length = text.length < SAMPLE ? text.length : SAMPLE;
    int32_t controls = 0;
    for (int32_t at = 0; at < length; at++)
        controls += is_foreign_to_text(text.bytes[at]);
    /* These two begin pictures, and the tokenised files of other BASICs. */
    if (text.bytes[0] == '\x89' || text.bytes[0] == '\xFF' || is_foreign_to_text(text.bytes[0]))
        return true;
    return controls >= (isdigit((unsigned char)text.bytes[0]) ? MANY : FEW) &&
           controls * SHARE > length;
}

static RtStatus cut_into_lines(Source *source, RtText text) {
    const char *end = text.bytes + text.length;
    for (const char *start = text.bytes; start < end;) {
        const char *ending = memchr(start, '\n', (size_t)(end - start));
        if (ending - start > LONGEST_LINE)
            return refuse(source, RT_STATUS_ERROR, ":%ld: line too long; the limit is %d bytes",
                          (long)source->lines.count + 1, LONGEST_LINE);
        if (source->lines.count == MOST_LINES)
            return refuse(source, RT_STATUS_ERROR, ": too many lines; the limit is %d", MOST_LINES);
        VECTOR_PUSH(source->lines, rt_text(start, (int32_t)(ending - start)));
        start = ending + 1;
    }
    return RT_STATUS_OK;
}

static RtStatus decode(Source *source, RtText bytes) {
    if (bytes.length > LARGEST_FILE)
        return refuse_size(source);
    const size_t count = (size_t)bytes.length;
    char *room = ARENA_ARRAY(&source->arena, char, RT_DECODE_ROOM(count));
    RtDecoder decoder = {0};
    source->is_tape = nmh_is_tape(bytes.bytes, count);
    const size_t length = rt_decode_all(source->is_tape ? nmh_decode_baudot : rt_decode_text,
                                        &decoder, bytes.bytes, count, room);
    const RtText text = rt_text(room, (int32_t)length);
    if (length > 0 ? is_binary(text) : count > 0 && bytes.bytes[0] == '\0')
        return refuse(source, RT_STATUS_ERROR, ": this is a binary file, not a BASIC program");
    return cut_into_lines(source, text);
}

static void name_source(Source *source, const char *name) {
    *source = (Source){0};
    source->name = arena_format(&source->arena, "%s", name);
}

RtStatus source_from_bytes(Source *source, const char *name, RtText bytes) {
    name_source(source, name);
    return bytes.length > 0 ? decode(source, bytes) : RT_STATUS_OK;
}

/* Stops soon after the limit, since a pipe or a device may never end. */
static RtStatus read_bytes(const Source *source, int descriptor, Buffer *bytes) {
    char chunk[BUFSIZ];
    while (bytes->length <= LARGEST_FILE) {
        const ssize_t count = read(descriptor, chunk, sizeof chunk);
        if (count == 0)
            break;
        if (count > 0)
            buffer_add(bytes, rt_text(chunk, (int32_t)count));
        else if (errno == EAGAIN)
            (void)poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, -1);
        else if (errno != EINTR)
            return refuse(source, RT_STATUS_USAGE, ": cannot read: %s", strerror(errno));
        if (rt_interrupted)
            return RT_STATUS_INTERRUPTED;
    }
    return RT_STATUS_OK;
}

static RtStatus read_descriptor(Source *source, int descriptor) {
    struct stat facts;
    if (fstat(descriptor, &facts) == 0) {
        if (S_ISDIR(facts.st_mode))
            return refuse(source, RT_STATUS_USAGE, ": this is a directory, not a BASIC program");
        if (S_ISREG(facts.st_mode) && facts.st_size > LARGEST_FILE)
            return refuse_size(source);
    }
    Buffer bytes = {0};
    RtStatus status = read_bytes(source, descriptor, &bytes);
    if (status == RT_STATUS_OK)
        status = decode(source, buffer_text(&bytes));
    buffer_free(&bytes);
    return status;
}

RtStatus source_read(Source *source, const char *path) {
    const bool is_standard = strcmp(path, "-") == 0;
    name_source(source, is_standard ? "<stdin>" : path);
    if (is_standard)
        return read_descriptor(source, STDIN_FILENO);
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return refuse(source, RT_STATUS_USAGE, ": cannot open: %s", strerror(errno));
    const RtStatus status = read_descriptor(source, descriptor);
    (void)close(descriptor);
    return status;
}

void source_free(Source *source) {
    VECTOR_FREE(source->lines);
    arena_free(&source->arena);
    *source = (Source){0};
}
