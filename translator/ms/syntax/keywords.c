/* The table of every keyword of both dialects. Where several match, the longest wins, and then the
 * first. */
#include "translator/ms/syntax/keywords.h"

#include "translator/ms/syntax/grammar.h"

#define MANY MS_MANY

#define WORD(spelling, dialects, role, token, value, within)                                       \
    {spelling, MS_IN_##dialects, MS_ROLE_##role, MS_TOKEN_##token, value, within, 0, 0},
#define STATEMENT(spelling, dialects, token, kind)                                                 \
    WORD(spelling, dialects, STATEMENT, token, MS_STATEMENT_##kind, 0)
#define OPERATOR(spelling, dialects, role, name)                                                   \
    WORD(spelling, dialects, role, INFIX, MS_OPERATOR_##name, 0)
#define CLAUSE(spelling, dialects, role, token, statement)                                         \
    WORD(spelling, dialects, role, token, 0, MS_TOKEN_##statement)
#define MODE(spelling, letter) WORD(spelling, BOTH, MARKER, MODE, letter, MS_TOKEN_OPEN_COMMAND)

/* clang-format off */
const MsKeyword ms_keywords[] = {
    STATEMENT("CALL", BW, CALL, CALL)
    STATEMENT("CASE", BOTH, CASE, CASE)
    STATEMENT("CASE ELSE", BOTH, BARE, CASE_ELSE)
    STATEMENT("CONST", MM, CONST, CONST)
    STATEMENT("DATA", BOTH, DATA, DATA)
    STATEMENT("DEF", BW, DEF, DEF)
    STATEMENT("DIM", BOTH, DIM, DIM)
    STATEMENT("DO", BOTH, DO, DO)
    STATEMENT("ELSE", BOTH, ELSE, ELSE)
    STATEMENT("ELSEIF", BOTH, ELSEIF, ELSEIF)
    STATEMENT("ELSE IF", BOTH, ELSEIF, ELSEIF)
    STATEMENT("END FUNCTION", BOTH, BARE, END_FUNCTION)
    STATEMENT("END IF", BOTH, BARE, END_IF)
    STATEMENT("ENDIF", BOTH, BARE, END_IF)
    STATEMENT("END SELECT", BOTH, BARE, END_SELECT)
    STATEMENT("END SUB", BOTH, BARE, END_SUB)
    STATEMENT("FOR", BOTH, FOR, FOR)
    STATEMENT("FUNCTION", BOTH, DEF, FUNCTION)
    STATEMENT("GOSUB", BOTH, GOSUB, GOSUB)
    STATEMENT("GO SUB", BW, GOSUB, GOSUB)
    STATEMENT("GOTO", BOTH, GOTO, GOTO)
    STATEMENT("GO TO", BW, GOTO, GOTO)
    STATEMENT("IF", BOTH, IF, IF)
    STATEMENT("INPUT", BOTH, INPUT, INPUT)
    STATEMENT("LET", BOTH, LET, LET)
    STATEMENT("LINE INPUT", BOTH, LINE_INPUT, LINE_INPUT)
    STATEMENT("LOCAL", MM, DIM, LOCAL)
    STATEMENT("LOOP", BOTH, DO, LOOP)
    STATEMENT("NEXT", BOTH, NEXT, NEXT)
    STATEMENT("ON", BOTH, ON, ON_GOTO)
    STATEMENT("PRINT", BOTH, PRINT, PRINT)
    STATEMENT("REM", BOTH, REM, FAULTY)
    STATEMENT("SELECT CASE", BOTH, SELECT, SELECT)
    STATEMENT("SUB", BOTH, SUB, SUB)
    STATEMENT("WEND", BOTH, BARE, WEND)
    STATEMENT("WHILE", BOTH, WHILE, WHILE)

    /* The start of a longer command, which stands here without a known rest. */
    WORD("ON ERROR", BOTH, COMMAND, INCOMPLETE, 0, 0)
    WORD("OPTION", BOTH, COMMAND, INCOMPLETE, 0, 0)
    WORD("SELECT", BOTH, COMMAND, INCOMPLETE, 0, 0)
    WORD("TRACE", MM, COMMAND, INCOMPLETE, 0, 0)

    WORD("NOT", BOTH, PREFIX, NOT, 0, 0)
    OPERATOR("AND", BOTH, INFIX, AND)
    OPERATOR("OR", BOTH, INFIX, OR)
    OPERATOR("MOD", BOTH, INFIX, MOD)
    OPERATOR("XOR", BOTH, INFIX, XOR)
    OPERATOR("EQV", BW, MARKER, EQV)
    OPERATOR("IMP", BW, MARKER, IMP)

    WORD("AS", MM, INFIX, AS, 0, 0)
    CLAUSE("AS", BW, MARKER, AS, FIELD_COMMAND)
    CLAUSE("AS", BW, MARKER, AS, OPEN_COMMAND)
    CLAUSE("AS", BW, MARKER, AS, RENAME_COMMAND)
    CLAUSE("IF", BW, MODIFIER, IS, CASE)
    CLAUSE("IS", BOTH, MODIFIER, IS, CASE)
    CLAUSE("LEN =", BW, MARKER, LENGTH, OPEN_COMMAND)
    CLAUSE("LENGTH", MM, MARKER, LENGTH, DIM)
    CLAUSE("STEP", BOTH, INFIX, STEP, FOR)
    CLAUSE("THEN", BOTH, INFIX, THEN, IF)
    CLAUSE("THEN", BOTH, INFIX, THEN, ELSEIF)
    CLAUSE("TO", BOTH, INFIX, TO, CASE)
    CLAUSE("TO", BOTH, INFIX, TO, FOR)
    CLAUSE("UNTIL", BOTH, PREFIX, UNTIL, DO)
    CLAUSE("USING", BW, MODIFIER, USING, PRINT)
    MODE("FOR APPEND", 'A')
    MODE("FOR INPUT", 'I')
    MODE("FOR OUTPUT", 'O')
    MODE("FOR RANDOM", 'R')
    WORD("FLOAT", MM, TYPE, TYPE, MS_AS_FLOAT, 0)
    WORD("INTEGER", MM, TYPE, TYPE, MS_AS_INTEGER, 0)
    WORD("STRING", MM, TYPE, TYPE, MS_AS_STRING, 0)

#define MS_COMMAND(name, spelling, dialects, form, fewest, most)                                   \
    {spelling, MS_IN_##dialects, MS_ROLE_COMMAND, MS_TOKEN_##form##_COMMAND, MS_COMMAND_##name,    \
     0, fewest, most},
#define MS_SYNONYM MS_COMMAND
#include "translator/ms/syntax/commands.def"

#define MS_FUNCTION(name, spelling, dialects, fewest, most)                                        \
    {spelling, MS_IN_##dialects, MS_ROLE_FUNCTION, MS_TOKEN_FUNCTION, MS_FUNCTION_##name,          \
     0, fewest, most},
#include "translator/ms/syntax/functions.def"
};
/* clang-format on */

const int32_t ms_keyword_count = COUNT_OF(ms_keywords);

bool ms_keyword_serves(const MsKeyword *keyword, Dialect dialect, MsUse use) {
    const bool command =
        keyword->role == MS_ROLE_STATEMENT ||
        (keyword->role == MS_ROLE_COMMAND && keyword->token != MS_TOKEN_INCOMPLETE);
    return ms_dialect_in(dialect, keyword->dialects) &&
           (use == MS_USE_COMMAND ? command : keyword->role == MS_ROLE_FUNCTION);
}

bool ms_statement_has_token(Dialect dialect, int leader, int token) {
    for (const MsKeyword *word = ms_keywords; word < ms_keywords + ms_keyword_count; word++)
        if (word->token == token && ms_dialect_in(dialect, word->dialects) &&
            (word->within == 0 || word->within == leader))
            return true;
    return false;
}
