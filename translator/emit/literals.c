/* Data as C source. Whatever bytes a user wrote, they stay data: no text can end a literal or a
 * comment, form a trigraph, or depend on the C compiler's character set. */
#include "translator/emit/emitter.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static bool is_plain(char byte) {
    return (unsigned char)byte >= ' ' && (unsigned char)byte <= '~';
}

static void emit_octal(char byte, Buffer *out) {
    buffer_format(out, "\\%03o", (unsigned)(unsigned char)byte);
}

void emit_string_literal(RtText text, Buffer *out) {
    buffer_add_byte(out, '"');
    for (int32_t i = 0; i < text.length; i++) {
        const char byte = text.bytes[i];
        if (byte == '"' || byte == '\\' || (byte == '?' && i > 0 && text.bytes[i - 1] == '?'))
            buffer_add_byte(out, '\\');
        if (is_plain(byte))
            buffer_add_byte(out, byte);
        else
            emit_octal(byte, out);
    }
    buffer_add_byte(out, '"');
}

void emit_comment(RtText text, Buffer *out) {
    buffer_add_string(out, "/* ");
    char before = ' ';
    for (int32_t i = 0; i < text.length; i++) {
        const char byte = text.bytes[i] == '\t' ? (char)' ' : text.bytes[i];
        if ((byte == '/' && before == '*') || (byte == '*' && before == '/') ||
            (byte == '?' && before == '?'))
            buffer_add_byte(out, ' ');
        if (is_plain(byte))
            buffer_add_byte(out, byte);
        else
            emit_octal(byte, out);
        before = byte;
    }
    buffer_add_string(out, " */");
}

void emit_integer(int64_t number, Buffer *out) {
    if (number == INT64_MIN)
        buffer_add_string(out, "INT64_MIN");
    else
        buffer_format(out, "%" PRId64, number);
}

/* The shortest digits that give the number back. */
void emit_real(double number, Buffer *out) {
    if (!isfinite(number)) {
        buffer_format(out, "(%s / 0.0)", isnan(number) ? "0.0" : number < 0 ? "-1.0" : "1.0");
        return;
    }
    char digits[32];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (strtod(digits, NULL) == number)
            break;
    }
    buffer_format(out, "%s%s", digits, strpbrk(digits, ".e") != NULL ? "" : ".0");
}

const char *c_type(IrType type) {
    static const char *const names[IR_ANY] = {
        [IR_VOID] = "void ",        [IR_SHORT] = "RtShort ",    [IR_LONG] = "int64_t ",
        [IR_REAL] = "double ",      [IR_TEXT] = "RtText ",      [IR_LONG_REF] = "int64_t *",
        [IR_REAL_REF] = "double *", [IR_STRING] = "RtString *", [IR_ARRAY] = "RtArray *"};
    return names[type];
}

const char *c_zero(IrType type) {
    return type == IR_TEXT ? "{\"\", 0}" : type <= IR_REAL ? "0" : "NULL";
}
