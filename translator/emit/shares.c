/* Letting a very long file be compiled in shares.
 *
 * A C compiler keeps all of a file's functions in memory, and uses one processor. So the functions
 * of a very long program are dealt into shares, and a macro chooses the one to compile. Without the
 * macro the file compiles whole. */
#include "translator/emit/emitter.h"

#include <inttypes.h>

/* In instructions. Nothing is inlined from one share into another, so only huge programs have any.
 */
enum { LONGEST_UNSHARED = 30000, SHARE_LENGTH = 10000 };

void open_shares(Emitter *emitter) {
    int64_t length = 0;
    for (int32_t i = 0; i < emitter->program->procedures.count; i++)
        length += emitter->called[i] ? emitter->program->procedures.items[i].code.count : 0;
    emitter->has_shares = length > LONGEST_UNSHARED;
    if (emitter->has_shares)
        buffer_add_string(
            emitter->out,
            "\n/* This file compiles whole, or a share at a time with -D" EMIT_SHARE_MACRO
            "=0, 1, and so on. */\n"
            "#ifdef " EMIT_SHARE_MACRO "\n"
            "#define IN_SHARE(number) (" EMIT_SHARE_MACRO " == (number))\n"
            "#define FUNCTION\n"
            "#else\n"
            "#define IN_SHARE(number) 1\n"
            "#define FUNCTION static\n"
            "#endif\n"
            "#if IN_SHARE(0)\n"
            "#define VARIABLE FUNCTION\n"
            "#else\n"
            "#define VARIABLE extern\n"
            "#endif\n");
}

const char *function_linkage(const Emitter *emitter) {
    return emitter->has_shares ? "FUNCTION" : "static";
}

const char *variable_linkage(const Emitter *emitter) {
    return emitter->has_shares ? "VARIABLE" : "static";
}

void begin_share(Emitter *emitter, int32_t length) {
    if (!emitter->has_shares)
        return;
    if (emitter->share_length >= SHARE_LENGTH) {
        emitter->share++;
        emitter->share_length = 0;
    }
    emitter->share_length += length;
    buffer_format(emitter->out, "\n#if IN_SHARE(%" PRId32 ")", emitter->share);
}

void end_share(const Emitter *emitter) {
    if (emitter->has_shares)
        buffer_add_string(emitter->out, "#endif\n");
}
