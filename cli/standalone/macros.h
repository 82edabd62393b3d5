/* The runtime defines families of functions through macros. Written out, each member is a piece
 * like any other, and is kept only if the program needs it. */
#ifndef CLI_STANDALONE_MACROS_H
#define CLI_STANDALONE_MACROS_H

#include "cli/standalone/pieces.h"
#include "translator/support/buffer.h"

typedef struct Macro {
    RtText name;
    CScanner rest; /* from its list of parameters to the end of its body */
} Macro;

typedef VECTOR(Macro) Macros;

/* Remembers `piece` if it is a lone #define with parameters. */
void macros_note(Macros *macros, const Piece *piece);

/* If `scanner` is before a use of one of those, moves past the use, and appends the comments before
 * it and what it stands for. Uses within that are left as they are. */
bool macros_expand(const Macros *macros, CScanner *scanner, Buffer *out);

#endif
