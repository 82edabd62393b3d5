/* Reading the runtime's sources. Nothing lists them: they are whatever C files its folder holds. */
#include "cli/standalone/library.h"

#include "cli/options.h"
#include "cli/slurp.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>

/* ---- Files ---- */

bool is_runtime_header(RtText included) {
    return included.bytes[0] == '"' || strncmp(included.bytes, "<nmhbasic", 9) == 0;
}

static bool read_file(Library *library, const char *path, bool is_header);

static bool read_header(Library *library, RtText included) {
    const Installation *installation = &library->installation;
    const char *folder = included.bytes[0] == '"' ? installation->sources : installation->headers;
    const char *path =
        arena_format(&library->arena, "%s/%.*s", folder, included.length - 2, included.bytes + 1);
    VECTOR_EACH (const LibraryFile, file, library->files)
        if (strcmp(file->path, path) == 0)
            return true;
    return read_file(library, path, true);
}

static bool read_pieces(Library *library, CScanner scanner, Pieces *pieces) {
    for (bool is_read = true; is_read;) {
        Buffer expansion = {0};
        Piece piece = {0};
        if (macros_expand(&library->macros, &scanner, &expansion)) {
            const RtText text = arena_text(&library->arena, buffer_text(&expansion));
            buffer_free(&expansion);
            is_read = read_pieces(library, c_scanner(text), pieces);
        } else if (read_piece(&scanner, &piece)) {
            VECTOR_PUSH(*pieces, piece);
            macros_note(&library->macros, &piece);
            if (piece.kind == PIECE_INCLUDE && is_runtime_header(piece.included))
                is_read = read_header(library, piece.included);
        } else {
            return true;
        }
    }
    return false;
}

static bool read_file(Library *library, const char *path, bool is_header) {
    Buffer bytes = {0};
    bool is_read = slurp(path, 1, &bytes);
    LibraryFile file = {path, arena_text(&library->arena, buffer_text(&bytes)), is_header, {0}};
    buffer_free(&bytes);
    is_read = is_read && read_pieces(library, file_scanner(file.text), &file.pieces);
    VECTOR_PUSH(library->files, file);
    return is_read;
}

/* A name with no dot is a folder's, unless the system says otherwise. */
static bool read_folder(Library *library, const char *folder, bool must_exist) {
    struct dirent **entries;
    const int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0) {
        if (errno == ENOTDIR && !must_exist)
            return true;
        complain("cannot read the runtime's sources in %s: %s", folder, strerror(errno));
        return false;
    }
    bool is_read = true;
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        const char *path = arena_format(&library->arena, "%s/%s", folder, name);
        const char *suffix = strchr(name, '.');
        if (is_read && suffix == NULL)
            is_read = read_folder(library, path, false);
        else if (is_read && suffix != name && strcmp(suffix, ".c") == 0)
            is_read = read_file(library, path, false);
        free(entries[i]);
    }
    free((void *)entries);
    return is_read;
}

/* ---- Symbols ---- */

static int compare_names(RtText a, RtText b) {
    return a.length != b.length ? a.length - b.length : memcmp(a.bytes, b.bytes, (size_t)a.length);
}

static int compare_symbols(const void *a, const void *b) {
    return compare_names(((const Symbol *)a)->name, ((const Symbol *)b)->name);
}

static void index_symbols(Library *library) {
    VECTOR_EACH (LibraryFile, file, library->files)
        VECTOR_EACH (Piece, piece, file->pieces)
            VECTOR_EACH (const RtText, name, piece->names)
                VECTOR_PUSH(library->symbols, (Symbol){*name, file, piece, false});
    qsort(library->symbols.items, (size_t)library->symbols.count, sizeof(Symbol), compare_symbols);
}

Symbols library_find(const Library *library, RtText name) {
    const Symbol key = {.name = name};
    Symbol *const all = library->symbols.items;
    Symbol *found = bsearch(&key, all, (size_t)library->symbols.count, sizeof key, compare_symbols);
    Symbols symbols = {found, found};
    while (found != NULL && symbols.first > all && compare_symbols(symbols.first - 1, &key) == 0)
        symbols.first--;
    while (found != NULL && symbols.end < all + library->symbols.count &&
           compare_symbols(symbols.end, &key) == 0)
        symbols.end++;
    return symbols;
}

bool is_private(const Symbol *symbol) {
    const Piece *piece = symbol->piece;
    return !symbol->file->is_header &&
           (piece->is_static || piece->is_type || piece->kind == PIECE_MACRO);
}

/* ---- The library ---- */

bool library_read(Library *library, RtText included) {
    if (!installation_find(&library->installation, &library->arena) ||
        !read_header(library, included) ||
        !read_folder(library,
                     arena_format(&library->arena, "%s/runtime", library->installation.sources),
                     true))
        return false;
    index_symbols(library);
    return true;
}

void library_free(Library *library) {
    VECTOR_EACH (LibraryFile, file, library->files)
        free_pieces(&file->pieces);
    VECTOR_FREE(library->files);
    VECTOR_FREE(library->symbols);
    VECTOR_FREE(library->macros);
    arena_free(&library->arena);
}
