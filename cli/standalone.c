/* Making a standalone file, as a linker would if it worked on source.
 *
 * Each name that the generated C uses keeps the pieces of the runtime that declare it, and their
 * names keep more. What is kept is written in its original order, and the program after it. No
 * dialect and no file of the runtime is known here by name. */
#include "cli/standalone.h"

#include "cli/standalone/library.h"

#include <string.h>

/* ---- Choosing ---- */

static void keep_piece(const Library *library, LibraryFile *file, Piece *piece);

/* `file` is the one that `text` is in, or NULL for the program. */
static void keep_names_in(const Library *library, const LibraryFile *file, RtText text) {
    CScanner scanner = c_scanner(text);
    for (CToken token; (token = c_next_token(&scanner)).kind != C_END;) {
        if (token.kind != C_NAME)
            continue;
        const Symbols symbols = library_find(library, token.text);
        for (Symbol *symbol = symbols.first; symbol != symbols.end; symbol++) {
            symbol->is_in_program |= file == NULL;
            if (!is_private(symbol) || (file != NULL && symbol->file == file))
                keep_piece(library, symbol->file, symbol->piece);
        }
    }
}

static void keep_piece(const Library *library, LibraryFile *file, Piece *piece) {
    if (piece->is_kept || piece->kind == PIECE_INCLUDE)
        return;
    piece->is_kept = true;
    keep_names_in(library, file, piece->text);

    /* What declares nothing may matter to its whole file. And of several static variables that are
     * declared together, none may be left unused. */
    const bool needs_file = !file->is_header && piece->is_static && !piece->is_type &&
                            piece->kind == PIECE_DECLARATION && piece->names.count > 1;
    VECTOR_EACH (Piece, other, file->pieces)
        if (needs_file || other->names.count == 0)
            keep_piece(library, file, other);
}

static bool is_file_kept(const LibraryFile *file) {
    VECTOR_EACH (const Piece, piece, file->pieces)
        if (piece->is_kept)
            return true;
    return false;
}

/* ---- Writing ---- */

/* A header with nothing kept may still bring the system's headers that others count on. */
static void write_system_includes(const Library *library, Buffer *out) {
    Buffer lines = {0};
    Buffer line = {0};
    VECTOR_EACH (const LibraryFile, file, library->files) {
        VECTOR_EACH (const Piece, piece, file->pieces) {
            if (piece->kind != PIECE_INCLUDE || is_runtime_header(piece->included) ||
                !(file->is_header || is_file_kept(file)))
                continue;
            buffer_truncate(&line, 0);
            buffer_format(&line, "#include %.*s\n", piece->included.length, piece->included.bytes);
            if (strstr(buffer_string(&lines), buffer_string(&line)) == NULL)
                buffer_add(&lines, buffer_text(&line));
        }
    }
    buffer_add(out, buffer_text(&lines));
    buffer_free(&line);
    buffer_free(&lines);
}

/* Whether `name` is private to `file`, and also means something else in the whole. */
static bool is_name_clashing(const Library *library, const LibraryFile *file, RtText name) {
    bool is_own = false;
    bool is_others = false;
    const Symbols symbols = library_find(library, name);
    for (const Symbol *symbol = symbols.first; symbol != symbols.end; symbol++) {
        is_own |= symbol->file == file && is_private(symbol);
        is_others |= symbol->is_in_program || (symbol->file != file && symbol->piece->is_kept);
    }
    return is_own && is_others;
}

/* A name that clashes gets its file's number. */
static void write_piece(const Library *library, const LibraryFile *file, RtText text, Buffer *out) {
    CScanner scanner = c_scanner(text);
    const char *written = text.bytes;
    for (CToken token; (token = c_next_token(&scanner)).kind != C_END;) {
        if (token.kind == C_NAME && is_name_clashing(library, file, token.text)) {
            buffer_format(out, "%.*s_in_file_%d", (int)(scanner.next - written), written,
                          (int)(file - library->files.items));
            written = scanner.next;
        }
    }
    buffer_add(out, rt_text(written, (int32_t)(scanner.end - written)));
}

static void write_files(const Library *library, bool are_headers, Buffer *out) {
    VECTOR_EACH (const LibraryFile, file, library->files) {
        if (file->is_header != are_headers || !is_file_kept(file))
            continue;
        buffer_add_byte(out, '\n');
        buffer_add(out, opening_comment(file->text));
        VECTOR_EACH (const Piece, piece, file->pieces)
            if (piece->is_kept)
                write_piece(library, file, piece->text, out);
        buffer_add_byte(out, '\n');
    }
}

bool make_standalone(RtText generated, Buffer *out) {
    /* The program opens with a comment and its one #include. */
    const RtText title = opening_comment(generated);
    const char *included = strchr(title.bytes + title.length, '<');
    const RtText header = rt_text(included, (int32_t)strcspn(included, "\n"));
    const char *rest = header.bytes + header.length;
    const RtText program = rt_text(rest, generated.length - (int32_t)(rest - generated.bytes));

    Library library = {0};
    const bool is_read = library_read(&library, header);
    if (is_read) {
        keep_names_in(&library, NULL, program);
        buffer_add(out, title);
        buffer_add_string(out,
                          "\n/* The parts of the nmhbasic runtime that the program needs come "
                          "first, and the program last.\n * Build it with: cc -O2 FILE.c -lm "
                          "*/\n#ifndef _XOPEN_SOURCE\n#define _XOPEN_SOURCE 700\n#endif\n"
                          "#ifndef _FILE_OFFSET_BITS\n#define _FILE_OFFSET_BITS 64\n#endif\n\n");
        write_system_includes(&library, out);
        write_files(&library, true, out);
        write_files(&library, false, out);
        buffer_add_string(out, "\n/* ---- The program ---- */");
        buffer_add(out, program);
    }
    library_free(&library);
    return is_read;
}
