/* A C file as a list of pieces: its top-level declarations and directives, each with the comments
 * before it and the names that it declares. This is no C parser, and is enough only for code that
 * is written as plainly as the runtime is. */
#ifndef CLI_STANDALONE_PIECES_H
#define CLI_STANDALONE_PIECES_H

#include "translator/support/vector.h"

typedef enum CTokenKind { C_END, C_NAME, C_MEMBER, C_DIRECTIVE, C_OTHER } CTokenKind;

/* A C_MEMBER is a name after . or ->. A C_DIRECTIVE is a # and the word after it. */
typedef struct CToken {
    CTokenKind kind;
    RtText text;
} CToken;

typedef struct CScanner {
    const char *next, *end;
    bool is_before_member;
} CScanner;

CScanner c_scanner(RtText text);

/* Skips blanks and comments. */
CToken c_next_token(CScanner *scanner);

bool c_is_token(CToken token, const char *text);
RtText c_between(const char *start, const char *end);

typedef enum PieceKind { PIECE_DECLARATION, PIECE_MACRO, PIECE_INCLUDE } PieceKind;

/* Everything from an #if to its #endif is one PIECE_MACRO. */
typedef struct Piece {
    PieceKind kind;
    RtText text;
    RtText included; /* what an #include names, with its <> or quotes */
    VECTOR(RtText) names;
    bool is_static, is_type;
    bool is_kept;
} Piece;

typedef VECTOR(Piece) Pieces;

/* Starts after the comment that opens the file, and after a header's guard. */
CScanner file_scanner(RtText text);

/* Fills the zeroed `piece`, which views the scanner's text. Returns false if none is left. */
bool read_piece(CScanner *scanner, Piece *piece);
void free_pieces(Pieces *pieces);

/* The comment that opens `text`, if any. */
RtText opening_comment(RtText text);

#endif
