/* Cutting C into pieces. A declaration ends at a semicolon, or a function's brace, outside all
 * brackets; what it declares are the names that stand before one of ( [ { = , ; out there. */
#include "cli/standalone/pieces.h"

#include <ctype.h>
#include <string.h>

/* ---- Tokens ---- */

CScanner c_scanner(RtText text) {
    return (CScanner){text.bytes, text.bytes + text.length, false};
}

RtText c_between(const char *start, const char *end) {
    return rt_text(start, (int32_t)(end - start));
}

static bool is_at(const CScanner *scanner, const char *text) {
    const size_t length = strlen(text);
    return (size_t)(scanner->end - scanner->next) >= length &&
           memcmp(scanner->next, text, length) == 0;
}

/* Moves past the next `closing` that no backslash escapes. */
static void skip_past(CScanner *scanner, const char *closing, bool has_escapes) {
    while (scanner->next < scanner->end && !is_at(scanner, closing))
        scanner->next +=
            has_escapes && *scanner->next == '\\' && scanner->next + 1 < scanner->end ? 2 : 1;
    if (scanner->next < scanner->end)
        scanner->next += strlen(closing);
}

static bool skip_comment(CScanner *scanner) {
    const bool is_block = is_at(scanner, "/*");
    if (!is_block && !is_at(scanner, "//"))
        return false;
    scanner->next += 2;
    skip_past(scanner, is_block ? "*/" : "\n", false);
    return true;
}

static bool skip_word(CScanner *scanner) {
    const char *start = scanner->next;
    while (scanner->next < scanner->end &&
           (isalnum((unsigned char)*scanner->next) || *scanner->next == '_'))
        scanner->next++;
    return scanner->next > start;
}

CToken c_next_token(CScanner *scanner) {
    do {
        while (scanner->next < scanner->end && isspace((unsigned char)*scanner->next))
            scanner->next++;
    } while (skip_comment(scanner));
    const char *start = scanner->next;
    if (start == scanner->end)
        return (CToken){C_END, c_between(start, start)};
    CTokenKind kind = C_OTHER;
    const bool is_member = scanner->is_before_member;
    scanner->is_before_member = *start == '.' || is_at(scanner, "->");
    if (skip_word(scanner)) {
        if (!isdigit((unsigned char)*start))
            kind = is_member ? C_MEMBER : C_NAME;
    } else {
        scanner->next += is_at(scanner, "->") || is_at(scanner, "##") ? 2 : 1;
        if (*start == '"' || *start == '\'')
            skip_past(scanner, *start == '"' ? "\"" : "'", true);
        else if (*start == '#' && scanner->next == start + 1 && skip_word(scanner))
            kind = C_DIRECTIVE;
    }
    return (CToken){kind, c_between(start, scanner->next)};
}

bool c_is_token(CToken token, const char *text) {
    return (size_t)token.text.length == strlen(text) &&
           memcmp(token.text.bytes, text, strlen(text)) == 0;
}

static bool is_one_of(CToken token, const char *characters) {
    return token.kind == C_OTHER && token.text.length == 1 &&
           strchr(characters, token.text.bytes[0]) != NULL;
}

static CToken peek_token(CScanner scanner) {
    return c_next_token(&scanner);
}

/* To the end of a directive or a line, with any comment that starts in it. */
static void skip_rest_of_line(CScanner *scanner) {
    while (scanner->next < scanner->end && *scanner->next != '\n') {
        if (is_at(scanner, "/*"))
            skip_comment(scanner);
        else
            scanner->next += is_at(scanner, "\\\n") ? 2 : 1;
    }
}

/* ---- Declarations ---- */

typedef struct Declaration {
    Piece *piece;
    int32_t braces, brackets;
    bool is_in_value, is_enumeration, is_function;
    CToken last, before_last;
} Declaration;

static bool is_macro_name(RtText name) {
    for (int32_t i = 0; i < name.length; i++)
        if (islower((unsigned char)name.bytes[i]))
            return false;
    return true;
}

static bool is_declared(const Declaration *state, CToken name, CToken next) {
    if (state->braces > 0)
        return state->is_enumeration && state->brackets == 0 && is_one_of(state->last, "{,");
    if (state->is_in_value || c_is_token(name, "enum") || c_is_token(name, "struct") ||
        c_is_token(name, "union") || c_is_token(name, "void"))
        return false;
    /* Of all that stands in brackets, only a pointer to a function: (*name) or (*const name). */
    if (state->brackets > 0)
        return is_one_of(next, ")") && state->piece->names.count == 0 &&
               (is_one_of(state->last, "*") || is_one_of(state->before_last, "*"));
    /* A macro with arguments is an attribute here. */
    return is_one_of(next, is_macro_name(name.text) ? "[{=,;" : "([{=,;");
}

static void note_name(Declaration *state, CToken name, CScanner after) {
    Piece *piece = state->piece;
    const CToken next = c_next_token(&after);
    if (state->braces == 0 && state->brackets == 0) {
        piece->is_static |= c_is_token(name, "static") || c_is_token(name, "RT_INLINE");
        piece->is_type |= c_is_token(name, "typedef") || c_is_token(name, "enum");
        state->is_enumeration |= c_is_token(name, "enum");
        if (is_one_of(next, "(") && is_one_of(c_next_token(&after), "*"))
            return; /* the type that a pointer's function returns */
    }
    if (is_declared(state, name, next))
        VECTOR_PUSH(piece->names, name.text);
}

/* Returns whether the mark ends the declaration. */
static bool note_mark(Declaration *state, CToken mark) {
    const bool is_outside = state->braces == 0 && state->brackets == 0;
    if (is_outside && is_one_of(mark, "{")) {
        state->is_function = !state->is_in_value && is_one_of(state->last, ")");
        state->is_enumeration &= !state->is_function && !state->is_in_value;
        state->piece->is_type |= !state->is_function && !state->is_in_value;
    }
    if (is_outside && is_one_of(mark, "=,"))
        state->is_in_value = is_one_of(mark, "=");
    state->braces += is_one_of(mark, "{") - is_one_of(mark, "}");
    state->brackets += is_one_of(mark, "([") - is_one_of(mark, ")]");
    return state->braces == 0 && is_one_of(mark, state->is_function ? "}" : ";");
}

static void read_declaration(CScanner *scanner, Piece *piece) {
    Declaration state = {.piece = piece};
    for (CToken token; (token = c_next_token(scanner)).kind != C_END;) {
        if (token.kind == C_NAME)
            note_name(&state, token, *scanner);
        else if (note_mark(&state, token))
            break;
        state.before_last = state.last;
        state.last = token;
    }
    skip_rest_of_line(scanner);
}

/* ---- Directives ---- */

static void read_directives(CScanner *scanner, Piece *piece) {
    int32_t depth = 0;
    piece->kind = PIECE_MACRO;
    do {
        if (peek_token(*scanner).kind != C_DIRECTIVE) {
            read_declaration(scanner, piece);
            continue;
        }
        const CToken directive = c_next_token(scanner);
        const RtText operand = peek_token(*scanner).text;
        skip_rest_of_line(scanner);
        depth += (strncmp(directive.text.bytes, "#if", 3) == 0) - c_is_token(directive, "#endif");
        if (c_is_token(directive, "#define"))
            VECTOR_PUSH(piece->names, operand);
        if (c_is_token(directive, "#include") && depth == 0) {
            piece->kind = PIECE_INCLUDE;
            piece->included = rt_text(operand.bytes, (int32_t)strcspn(operand.bytes, " \n"));
        }
    } while (depth > 0 && scanner->next < scanner->end);
}

/* Moves past `#ifndef NAME` and `#define NAME`, if a file starts so. */
static void skip_guard(CScanner *scanner) {
    CScanner ahead = *scanner;
    if (!c_is_token(c_next_token(&ahead), "#ifndef") || c_next_token(&ahead).kind != C_NAME ||
        !c_is_token(c_next_token(&ahead), "#define") || c_next_token(&ahead).kind != C_NAME ||
        !is_at(&ahead, "\n"))
        return;
    *scanner = ahead;
}

/* ---- Files ---- */

RtText opening_comment(RtText text) {
    CScanner scanner = c_scanner(text);
    skip_comment(&scanner);
    return c_between(text.bytes, scanner.next);
}

CScanner file_scanner(RtText text) {
    CScanner scanner = c_scanner(text);
    skip_comment(&scanner);
    skip_guard(&scanner);
    return scanner;
}

bool read_piece(CScanner *scanner, Piece *piece) {
    const CToken first = peek_token(*scanner);
    if (first.kind == C_END || c_is_token(first, "#endif"))
        return false;
    const char *start = scanner->next;
    if (first.kind == C_DIRECTIVE)
        read_directives(scanner, piece);
    else
        read_declaration(scanner, piece);
    piece->text = c_between(start, scanner->next);
    return true;
}

void free_pieces(Pieces *pieces) {
    VECTOR_EACH (Piece, piece, *pieces)
        VECTOR_FREE(piece->names);
    VECTOR_FREE(*pieces);
}
