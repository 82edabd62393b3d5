/* The runtime's sources, cut into pieces, with an index of the names that those declare. */
#ifndef CLI_STANDALONE_LIBRARY_H
#define CLI_STANDALONE_LIBRARY_H

#include "cli/installation.h"
#include "cli/standalone/macros.h"

typedef struct LibraryFile {
    const char *path;
    RtText text;
    bool is_header;
    Pieces pieces;
} LibraryFile;

typedef struct Symbol {
    RtText name;
    LibraryFile *file;
    Piece *piece;
    bool is_in_program; /* the generated C uses the same word */
} Symbol;

/* A zeroed Library is empty. */
typedef struct Library {
    Macros macros;
    Arena arena;
    Installation installation;
    VECTOR(LibraryFile) files; /* each after the headers that it includes */
    VECTOR(Symbol) symbols;    /* sorted by name */
} Library;

/* Reads every C file of the runtime, the header that `included` names, and all that they include.
 * On failure, writes one message and returns false. Either way the caller frees the library. */
bool library_read(Library *library, RtText included);
void library_free(Library *library);

/* Whether what an #include names is the runtime's, rather than the system's. */
bool is_runtime_header(RtText included);

/* The symbols of one name: from `first` up to `end`. */
typedef struct Symbols {
    Symbol *first, *end;
} Symbols;
Symbols library_find(const Library *library, RtText name);

/* Whether only its own C file can see a symbol. */
bool is_private(const Symbol *symbol);

#endif
