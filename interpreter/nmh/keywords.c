/* NMH BASIC's keywords as .help explains them and Tab completes them. */
#include "interpreter/nmh/state.h"

#include "translator/nmh/syntax/features.h"

typedef struct Entry {
    NmhFeature feature;
    SessionKeyword keyword;
} Entry;

#define COMMON NMH_FEATURE_COMMON
#define OLD NMH_FEATURE_OLD_KEYWORDS
#define TAPE NMH_FEATURE_BAUDOT_SPELLINGS

#define FOR_USAGE "FOR variable = first TO last [STEP step]"

/* clang-format off */
static const Entry entries[] = {
    {COMMON, {"ASC(", "ASC(string)", "The code of the first character, or 0 for an empty string."}},
    {OLD, {"CALL", "CALL address", "Would run machine code. There is none here, so it raises NIM."}},
    {COMMON, {"CHR$(", "CHR$(code)", "The character with that code. CHR$(0) is empty."}},
    {COMMON, {"CLEAR", "CLEAR",
              "Empties every variable, undoes DIM, forgets open FORs and GOSUBs, and starts READ "
              "over."}},
    {OLD, {"CMPS(", "CMPS(string, string)",
           "Below, at or above 0, as the first string sorts before, with or after the second."}},
    {COMMON, {"DATA", "DATA item [item]...",
              "Holds numbers and 'texts' for READ, with blanks or commas between them."}},
    {COMMON, {"DIM", "DIM variable(size) [, ...]",
              "Makes room for subscripts 0 to size-1. All variables share one row, in which A(10) "
              "is B0, so only an array at Z overlaps no other variable."}},
    {COMMON, {"END", "END", "Ends the program. No FOR or GOSUB may still be open."}},
    {TAPE, {"EQ", "a EQ b", "Paper tape's spelling of =."}},
    {COMMON, {"FOR", FOR_USAGE,
              "Runs the statements up to NEXT once for each value, and always at least once."}},
    {COMMON, {"FRE(", "FRE(0)", "The bytes of program memory that are still free."}},
    {COMMON, {"GOSUB", "GOSUB line",
              "Jumps to the line, which may be any expression. RETURN comes back."}},
    {COMMON, {"GOTO", "GOTO line",
              "Jumps to the line, which may be any expression. At the prompt it enters the program "
              "with the variables as they are."}},
    {TAPE, {"GS", "a GS b", "Paper tape's spelling of >=."}},
    {TAPE, {"GT", "a GT b", "Paper tape's spelling of >."}},
    {COMMON, {"IF", "IF condition [, condition]... statement",
              "Runs the rest of the line only if every condition holds. There is no THEN or "
              "ELSE."}},
    {COMMON, {"INPUT", "INPUT variable [, ...]  or  INPUT #unit",
              "Reads one line for each variable, or chooses the unit to read from. With no input "
              "left, a string becomes CHR$(255) and a number 0."}},
    {COMMON, {"IOCTL(", "IOCTL(unit, service)",
              "Gives 0 on success. 100 rewinds. In versions I and II, 101 goes to the end of the file "
              "and 102 cuts it off. In III, 103 empties it for writing, 200 selects ASCII and 201 "
              "Baudot."}},
    {COMMON, {"LEN(", "LEN(string)", "The number of characters, from 0 to 64."}},
    {COMMON, {"LET", "LET variable = expression",
              "Assigns to a number (A to Z9) or a string (A$ to Z$, 0$ to 9$). The word LET is "
              "required."}},
    {COMMON, {"LIST", "LIST [first [, last]]", "Shows the program, one line, or a range of lines."}},
    {COMMON, {"LOAD", "LOAD #unit",
              "Takes the unit's lines as if they were typed, merging them into the program. "
              ".load does so for a file by name."}},
    {TAPE, {"LS", "a LS b", "Paper tape's spelling of <=."}},
    {TAPE, {"LT", "a LT b", "Paper tape's spelling of <."}},
    {COMMON, {"MID$(", "MID$(string, position [, length])",
              "Part of a string, whose first character is at 1. With no length, all the rest."}},
    {COMMON, {"NEW", "NEW", "Erases the program and the variables."}},
    {COMMON, {"NEXT", "NEXT", "Steps the loop of the FOR that ran last. It names no variable."}},
    {COMMON, {"PEEK(", "PEEK(address)", "A byte of the program's private 64 KiB."}},
    {COMMON, {"POKE", "POKE address, value", "Sets a byte of the program's private 64 KiB."}},
    {COMMON, {"PRINT", "PRINT [item] [; item | , item]...  or  PRINT #unit",
              "Writes numbers and 'texts', or chooses the unit to write to. A comma is a tab. A "
              "last comma or semicolon keeps the line open."}},
    {COMMON, {"READ", "READ variable [, ...]", "Gives each variable the next item of DATA."}},
    {COMMON, {"REM", "REM remark", "Does nothing, up to the end of the line."}},
    {COMMON, {"RESTOR", "RESTOR", "Makes READ start over at the first item of DATA."}},
    {COMMON, {"RETURN", "RETURN", "Goes back to the statement after the latest open GOSUB."}},
    {COMMON, {"RUN", "RUN", "Does a CLEAR, and starts the program at its first line."}},
    {COMMON, {"SAVE", "SAVE #unit",
              "Writes the program to a unit that is open for writing. .save does so for a file by "
              "name."}},
    {COMMON, {"STEP", FOR_USAGE, "What NEXT adds to the variable: 1 if left out."}},
    {COMMON, {"STOP", "STOP", "Stops the program with STP. At the prompt, .cont goes on."}},
    {COMMON, {"STR$(", "STR$(number)", "The number in decimal digits."}},
    {COMMON, {"SYSTEM", "SYSTEM", "Leaves nmhbasic."}},
    {COMMON, {"TO", FOR_USAGE, "The loop ends once the variable has passed this value."}},
    {OLD, {"TROFF", "TROFF", "Ends the tracing that TRON began."}},
    {OLD, {"TRON", "TRON", "Writes each line's number, in brackets, as the line is entered."}},
    {TAPE, {"UE", "a UE b", "Paper tape's spelling of <>."}},
    {NMH_FEATURE_USR, {"USR(", "USR(number)",
                       "Calls the C function nmh_usr(), in an executable that was built with one. "
                       "Elsewhere it raises NIM."}},
    {COMMON, {"VAL(", "VAL(string)", "The number with which the string begins, or 0."}},
};
/* clang-format on */

bool nmh_describe_keyword(const Session *base, int32_t index, SessionKeyword *keyword) {
    for (int32_t i = 0; i < COUNT_OF(entries); i++) {
        if (nmh_has(base->settings.dialect, entries[i].feature) && index-- == 0) {
            *keyword = entries[i].keyword;
            return true;
        }
    }
    return false;
}
