/* As much of the preprocessor as the runtime's families need: parameters, and ##. */
#include "cli/standalone/macros.h"

#include <string.h>

typedef VECTOR(RtText) Texts;

static bool is_same(RtText a, RtText b) {
    return a.length == b.length && memcmp(a.bytes, b.bytes, (size_t)a.length) == 0;
}

void macros_note(Macros *macros, const Piece *piece) {
    CScanner scanner = c_scanner(piece->text);
    if (!c_is_token(c_next_token(&scanner), "#define"))
        return;
    const RtText name = c_next_token(&scanner).text;
    if (*scanner.next == '(')
        VECTOR_PUSH(*macros, (Macro){name, scanner});
}

/* Reads a list in brackets, of parameters or of arguments. */
static Texts read_list(CScanner *scanner) {
    Texts items = {0};
    RtText item = {NULL, 0};
    c_next_token(scanner);
    for (int32_t depth = 1; depth > 0 && scanner->next < scanner->end;) {
        const CToken token = c_next_token(scanner);
        depth += c_is_token(token, "(") - c_is_token(token, ")");
        if (depth == 0 || (depth == 1 && c_is_token(token, ","))) {
            VECTOR_PUSH(items, item);
            item = rt_text(NULL, 0);
        } else if (!c_is_token(token, "\\")) {
            item = c_between(item.bytes != NULL ? item.bytes : token.text.bytes, scanner->next);
        }
    }
    return items;
}

static RtText substitute(RtText word, const Texts *parameters, const Texts *arguments) {
    for (int32_t i = 0; i < parameters->count && i < arguments->count; i++)
        if (is_same(word, parameters->items[i]))
            return arguments->items[i];
    return word;
}

/* A body's lines are indented once more than what they become. */
static RtText outdent(RtText gap, Buffer *out) {
    const char *const margin = "\n    ";
    const int32_t length = (int32_t)strlen(margin);
    if (gap.length < length || memcmp(gap.bytes, margin, (size_t)length) != 0)
        return gap;
    buffer_add_byte(out, '\n');
    return rt_text(gap.bytes + length, gap.length - length);
}

static void write_body(CScanner body, const Texts *parameters, const Texts *arguments,
                       Buffer *out) {
    bool has_gap = false;
    for (const char *written = body.next; body.next < body.end; written = body.next) {
        const CToken token = c_next_token(&body);
        if (c_is_token(token, "\\") || c_is_token(token, "##")) {
            has_gap = has_gap && c_is_token(token, "\\");
            continue;
        }
        if (has_gap)
            buffer_add(out, outdent(c_between(written, token.text.bytes), out));
        buffer_add(out, substitute(token.text, parameters, arguments));
        has_gap = true;
    }
}

bool macros_expand(const Macros *macros, CScanner *scanner, Buffer *out) {
    CScanner use = *scanner;
    const RtText name = c_next_token(&use).text;
    VECTOR_EACH (const Macro, macro, *macros) {
        if (!is_same(name, macro->name))
            continue;
        CScanner body = macro->rest;
        Texts parameters = read_list(&body);
        Texts arguments = read_list(&use);
        buffer_add(out, c_between(scanner->next, name.bytes));
        write_body(body, &parameters, &arguments, out);
        VECTOR_FREE(parameters);
        VECTOR_FREE(arguments);
        *scanner = use;
        return true;
    }
    return false;
}
