/* The keywords of MMBasic and bwBASIC as .help explains them and Tab completes them. */
#include "interpreter/ms/state.h"

#include "translator/ms/syntax/keywords.h"

typedef struct Entry {
    MsDialects dialects;
    SessionKeyword keyword;
} Entry;

#define COMMAND(dialects, name, rest, meaning) {MS_IN_##dialects, {name, name rest, meaning}},
#define FUNCTION(dialects, name, arguments, meaning)                                               \
    {MS_IN_##dialects, {name "(", name "(" arguments ")", meaning}},

/* clang-format off */
static const Entry entries[] = {
    FUNCTION(BOTH, "ABS", "number", "The number without its sign.")
    FUNCTION(MM, "ACOS", "number", "The angle, in radians, that has this cosine.")
    COMMAND(BOTH, "AND", "", "Keeps the bits that are set on both sides.")
    COMMAND(MM, "AS", "", "Gives a name its type, a file its number, or NAME the new name.")
    COMMAND(BW, "AS", "", "Gives a file its number, a FIELD its variable, or NAME the new name.")
    FUNCTION(BOTH, "ASC", "string", "The code of the first character.")
    FUNCTION(MM, "ASIN", "number", "The angle, in radians, that has this sine.")
    FUNCTION(BOTH, "ATN", "number", "The angle, in radians, that has this tangent.")
    FUNCTION(MM, "BIN$", "number [, digits]", "The number in base 2.")
    COMMAND(BW, "CALL", " name [arguments]", "Runs a SUB.")
    COMMAND(BOTH, "CASE", " value, low TO high, IS < value, ... or CASE ELSE",
        "Starts one choice of a SELECT CASE.")
    COMMAND(BW, "CHAIN", " [MERGE] file [, line] [, ALL]",
        "Runs another program, which keeps the COMMON variables, or ALL.")
    COMMAND(BOTH, "CHDIR", " folder", "Changes the current folder.")
    FUNCTION(BOTH, "CHR$", "code", "The character with this code.")
    FUNCTION(MM, "CINT", "number", "The nearest whole number.")
    FUNCTION(BW, "CINT", "number", "The number without its fraction.")
    COMMAND(BOTH, "CLEAR", "", "Clears all the variables.")
    COMMAND(BOTH, "CLOSE", " [#]file, ...", "Closes files.")
    COMMAND(BOTH, "CLS", "", "Clears a terminal's screen.")
    COMMAND(BW, "CMDS", "", "Lists the commands.")
    COMMAND(BW, "COMMON", " variable, ...", "Names the variables that CHAIN passes on.")
    COMMAND(MM, "CONST", " name = value, ...", "Names values that cannot change.")
    COMMAND(MM, "CONTINUE", " [DO or FOR]",
        "Alone, goes on with a program that has stopped. Otherwise starts a loop's next round.")
    FUNCTION(BOTH, "COS", "radians", "The cosine.")
    FUNCTION(BW, "CSNG", "number", "The same number: there is one precision.")
    FUNCTION(BW, "CVD", "string", "The number that MKD$ packed.")
    FUNCTION(BW, "CVI", "string", "The number that MKI$ packed.")
    FUNCTION(BW, "CVS", "string", "The number that MKS$ packed.")
    COMMAND(MM, "CWD$", "", "The current folder.")
    COMMAND(BOTH, "DATA", " item, ...", "Holds items for READ.")
    COMMAND(BOTH, "DATE$", "", "Today's date.")
    COMMAND(BW, "DEF", " name(parameters) = value", "Defines a function in one line.")
    COMMAND(BW, "DEFDBL", " letter[-letter], ...", "Makes names numeric by their initials.")
    COMMAND(BW, "DEFINT", " letter[-letter], ...", "Makes names numeric by their initials.")
    COMMAND(BW, "DEFSNG", " letter[-letter], ...", "Makes names numeric by their initials.")
    COMMAND(BW, "DEFSTR", " letter[-letter], ...", "Makes names strings by their initials.")
    FUNCTION(MM, "DEG", "radians", "The angle in degrees.")
    COMMAND(BW, "DELETE", " line[-line]", "Deletes lines of the program.")
    COMMAND(MM, "DIM", " [type] name[(bounds)] [LENGTH n] [AS type] [= value], ...",
        "Declares variables and arrays.")
    COMMAND(BW, "DIM", " name(bounds), ...", "Makes arrays.")
    COMMAND(MM, "DO", " [WHILE or UNTIL condition]", "Starts a loop that LOOP ends.")
    COMMAND(BW, "DO", " [WHILE condition], DO NUM or DO UNNUM",
        "Starts a loop that LOOP ends; or numbers the program's lines, or takes their numbers away.")
    COMMAND(BOTH, "EDIT", "",
        "Opens the program in $VISUAL or $EDITOR, and loads it again afterwards.")
    COMMAND(BOTH, "ELSE", "", "Starts what an IF does when its condition is false.")
    COMMAND(BOTH, "ELSEIF", " condition THEN", "Tries another condition in a block IF.")
    COMMAND(BOTH, "END", " [IF, SELECT, SUB or FUNCTION]", "Ends the program, or a block.")
    COMMAND(BOTH, "ENDIF", "", "Ends a block IF.")
    COMMAND(BW, "ENVIRON", " name = value", "Sets a variable of the environment.")
    FUNCTION(BW, "ENVIRON$", "name", "A variable of the environment.")
    FUNCTION(BOTH, "EOF", "file", "Whether the file has been read to its end.")
    COMMAND(BW, "EQV", "", "Sets the bits that are the same on both sides.")
    COMMAND(BOTH, "ERASE", " name, ...", "Removes arrays.")
    COMMAND(BW, "ERL", "", "The line of the last error.")
    COMMAND(BW, "ERR", "", "The number of the last error.")
    COMMAND(MM, "ERROR", " [message]", "Raises an error.")
    COMMAND(BW, "ERROR", " number", "Raises the error with this number.")
    FUNCTION(MM, "EVAL", "string", "The value of the expression that the string holds.")
    COMMAND(BOTH, "EXIT", " [DO, FOR, SUB or FUNCTION]", "Leaves a loop or a procedure.")
    FUNCTION(BOTH, "EXP", "number", "The power of e.")
    COMMAND(BW, "FIELD", " [#]file, width AS variable, ...",
        "Ties string variables to parts of a file's record.")
    COMMAND(BOTH, "FILES", " [pattern]", "Lists the files in a folder.")
    FUNCTION(MM, "FIX", "number", "The number without its fraction.")
    COMMAND(MM, "FLOAT", "", "The type of numbers with fractions, whose suffix is !.")
    COMMAND(BW, "FNCS", "", "Lists the functions.")
    COMMAND(BOTH, "FOR", " variable = first TO last [STEP step]", "Starts a loop that NEXT ends.")
    COMMAND(BOTH, "FUNCTION", " name(parameters)",
        "Starts a function, whose value is what it assigns to its name.")
    COMMAND(BW, "GET", " [#]file [, record]", "Reads a record into its fields.")
    COMMAND(BOTH, "GOSUB", " line or label", "Goes there until a RETURN.")
    COMMAND(BOTH, "GOTO", " line or label", "Goes there.")
    FUNCTION(BOTH, "HEX$", "number", "The number in base 16.")
    COMMAND(BOTH, "IF", " condition THEN [statements [ELSE statements]]",
        "Chooses what to do. With nothing after THEN, it starts a block that END IF ends.")
    COMMAND(BW, "IMP", "", "Sets each bit unless it is set on the left and clear on the right.")
    COMMAND(BOTH, "INKEY$", "",
        "The next key that was pressed, or an empty string. It does not wait.")
    COMMAND(BOTH, "INPUT", " [#file,] [\"prompt\";] variable, ...",
        "Reads values that have commas between them.")
    FUNCTION(MM, "INPUT$", "count, [#]file", "Up to so many bytes of a file.")
    FUNCTION(BOTH, "INSTR", "[start,] string, part", "Where the part begins in the string, or 0.")
    FUNCTION(BOTH, "INT", "number", "The greatest whole number that is not above it.")
    COMMAND(MM, "INTEGER", "", "The type of 64-bit whole numbers, whose suffix is %.")
    COMMAND(BOTH, "IS", "", "Starts a comparison in a CASE.")
    COMMAND(BOTH, "KILL", " path", "Deletes a file.")
    FUNCTION(MM, "LCASE$", "string", "The string in small letters.")
    FUNCTION(BOTH, "LEFT$", "string, count", "The first characters.")
    FUNCTION(BOTH, "LEN", "string", "The number of characters.")
    COMMAND(MM, "LENGTH", " size", "In DIM or LOCAL, limits the length of a string.")
    COMMAND(BOTH, "LET", " variable = value", "Assigns. The word may be left out.")
    COMMAND(BOTH, "LINE", " INPUT [#file,] [\"prompt\";] variable", "Reads a whole line.")
    COMMAND(MM, "LIST", " [ALL]", "Shows the program; with ALL, without pausing.")
    COMMAND(BW, "LIST", " [line[-line]]", "Shows the program, or some of it.")
    COMMAND(BOTH, "LOAD", " path [, R]", "Replaces the program with a file's; with R, runs it.")
    FUNCTION(BOTH, "LOC", "file", "The position in a file.")
    COMMAND(MM, "LOCAL", " declaration, ...", "Is a DIM for one call of a procedure.")
    COMMAND(BW, "LOCATE", " line, column", "Moves a terminal's cursor.")
    FUNCTION(BOTH, "LOF", "file", "The length of a file, in bytes.")
    FUNCTION(BOTH, "LOG", "number", "The natural logarithm.")
    COMMAND(BOTH, "LOOP", " [WHILE or UNTIL condition]", "Ends a DO loop.")
    COMMAND(BW, "LSET", " variable = string", "Fills a field from the left.")
    FUNCTION(MM, "MAX", "number, ...", "The greatest.")
    COMMAND(MM, "MEMORY", "", "Shows how much memory is in use.")
    COMMAND(BW, "MERGE", " path", "Adds a file's lines to the program.")
    FUNCTION(BOTH, "MID$", "string, start [, count]", "The characters from a position on.")
    FUNCTION(MM, "MIN", "number, ...", "The least.")
    FUNCTION(BW, "MKD$", "number", "The number packed into a string.")
    COMMAND(BOTH, "MKDIR", " folder", "Makes a folder.")
    FUNCTION(BW, "MKI$", "number", "The number packed into a string.")
    FUNCTION(BW, "MKS$", "number", "The number packed into a string.")
    COMMAND(MM, "MM.DEVICE$", "", "The kind of machine: DOS.")
    COMMAND(MM, "MM.ERRMSG$", "", "The cause of the last error that was skipped or ignored.")
    COMMAND(MM, "MM.ERRNO", "", "The number of the last error that was skipped or ignored, or 0.")
    COMMAND(MM, "MM.VER", "", "The version of the language.")
    COMMAND(BOTH, "MOD", "", "The remainder of a division of whole numbers.")
    COMMAND(BOTH, "NAME", " path AS path", "Renames a file or a folder.")
    COMMAND(BOTH, "NEW", "", "Removes the program and the variables.")
    COMMAND(BOTH, "NEXT", " [variable, ...]", "Ends a FOR loop.")
    COMMAND(MM, "NOT", "", "1 for 0, and 0 for anything else.")
    COMMAND(BW, "NOT", "", "Turns every bit over.")
    FUNCTION(BOTH, "OCT$", "number", "The number in base 8.")
    COMMAND(MM, "ON", " number GOTO or GOSUB target, ... or ON ERROR ABORT, IGNORE, SKIP [n] or CLEAR",
        "Chooses a target by its place in the list, or says what errors do.")
    COMMAND(BW, "ON", " number GOTO or GOSUB target, ... or ON ERROR GOSUB target",
        "Chooses a target by its place in the list, or names a subroutine for errors.")
    COMMAND(MM, "OPEN", " path FOR INPUT, OUTPUT, APPEND or RANDOM AS [#]file", "Opens a file.")
    COMMAND(BW, "OPEN", " path FOR mode AS [#]file [LEN = n] or OPEN \"mode\", [#]file, path [, n]",
        "Opens a file.")
    COMMAND(MM, "OPTION", " BASE, CASE, DEFAULT, ERROR, EXPLICIT or TAB ...", "Changes a setting.")
    COMMAND(BW, "OPTION", " BASE 0 or 1", "Sets the lowest subscript.")
    COMMAND(BOTH, "OR", "", "Keeps the bits that are set on either side.")
    COMMAND(MM, "PAUSE", " milliseconds", "Waits.")
    COMMAND(MM, "PI", "", "The ratio of a circle's circumference to its diameter.")
    COMMAND(BOTH, "POS", "", "The cursor's column.")
    COMMAND(MM, "PRINT", " [#file,] item [; or ,] ...", "Writes values.")
    COMMAND(BW, "PRINT", " [#file,] [USING format;] item [; or ,] ...", "Writes values.")
    COMMAND(BW, "PUT", " [#]file [, record]", "Writes a record from its fields.")
    COMMAND(BOTH, "QUIT", "", "Leaves nmhbasic.")
    FUNCTION(MM, "RAD", "degrees", "The angle in radians.")
    COMMAND(BOTH, "RANDOMIZE", " [seed]", "Starts another sequence for RND.")
    COMMAND(BOTH, "READ", " variable, ...", "Takes the next items of DATA.")
    COMMAND(BOTH, "REM", " text", "Is a remark, as is whatever follows an apostrophe.")
    COMMAND(BOTH, "RESTORE", " [line or label]", "Has READ start again, there or at the beginning.")
    COMMAND(BOTH, "RETURN", "", "Goes back to after the last GOSUB.")
    FUNCTION(BOTH, "RIGHT$", "string, count", "The last characters.")
    COMMAND(BOTH, "RMDIR", " folder", "Removes an empty folder.")
    COMMAND(BOTH, "RND", "", "A random number, from 0 to just under 1.")
    COMMAND(BW, "RSET", " variable = string", "Fills a field from the right.")
    COMMAND(MM, "RUN", " [path]", "Clears the variables, and starts the program or a file.")
    COMMAND(BW, "RUN", " [line or path]", "Clears the variables, and starts the program or a file.")
    COMMAND(BOTH, "SAVE", " path", "Writes the program to a file.")
    COMMAND(MM, "SEEK", " [#]file, position", "Moves to a byte of a RANDOM file, counted from 1.")
    COMMAND(BOTH, "SELECT", " CASE value", "Starts a choice among CASEs, which END SELECT ends.")
    FUNCTION(BOTH, "SGN", "number", "-1, 0 or 1, by the number's sign.")
    FUNCTION(BOTH, "SIN", "radians", "The sine.")
    FUNCTION(BOTH, "SPACE$", "count", "So many blanks.")
    FUNCTION(BOTH, "SPC", "count", "So many blanks.")
    FUNCTION(BOTH, "SQR", "number", "The square root.")
    COMMAND(BOTH, "STEP", "", "Gives the step of a FOR loop.")
    COMMAND(BW, "STOP", "", "Stops the program; .cont goes on.")
    FUNCTION(MM, "STR$", "number [, width [, places [, padding]]]", "The number in digits.")
    FUNCTION(BW, "STR$", "number", "The number in digits.")
    COMMAND(MM, "STRING", "", "The type of texts, whose suffix is $.")
    FUNCTION(BOTH, "STRING$", "count, code or string", "One character, so many times.")
    COMMAND(BOTH, "SUB", " name [(parameters)]", "Starts a subroutine, which END SUB ends.")
    COMMAND(BW, "SWAP", " variable, variable", "Exchanges two values.")
    COMMAND(MM, "SYSTEM", " command", "Runs a command in the shell.")
    COMMAND(BW, "SYSTEM", "", "Leaves nmhbasic.")
    FUNCTION(BOTH, "TAB", "column", "Moves the output on to a column.")
    FUNCTION(BOTH, "TAN", "radians", "The tangent.")
    COMMAND(BOTH, "THEN", "", "Follows the condition of an IF.")
    COMMAND(BOTH, "TIME$", "", "The time of day.")
    COMMAND(MM, "TIMER", " [= milliseconds]",
        "Counts milliseconds, from the start or from what it was set to.")
    COMMAND(BW, "TIMER", "", "The seconds since midnight.")
    COMMAND(BOTH, "TO", "", "Gives the limit of a FOR loop, or of a CASE.")
    COMMAND(MM, "TRACE", " ON, OFF or LIST count",
        "Shows each line's place as it runs, or those of the last to run.")
    COMMAND(BOTH, "TROFF", "", "Ends TRON.")
    COMMAND(BOTH, "TRON", "", "Shows which lines run.")
    FUNCTION(MM, "UCASE$", "string", "The string in capitals.")
    COMMAND(BOTH, "UNTIL", "", "Gives the condition that ends a DO loop.")
    COMMAND(BW, "USING", "", "Gives PRINT a format.")
    FUNCTION(BOTH, "VAL", "string", "The number with which the string begins, or 0.")
    COMMAND(BW, "VARS", "", "Lists the global variables.")
    COMMAND(BOTH, "WEND", "", "Ends a WHILE loop.")
    COMMAND(BOTH, "WHILE", " condition", "Starts a loop that WEND ends.")
    COMMAND(BW, "WIDTH", " [#file,] columns", "Sets where lines of output are broken.")
    COMMAND(BW, "WRITE", " [#file,] value, ...", "Writes values as INPUT reads them.")
    COMMAND(BOTH, "XOR", "", "Keeps the bits that are set on one side only.")
};
/* clang-format on */

bool ms_describe_keyword(const Session *session, int32_t index, SessionKeyword *keyword) {
    for (const Entry *entry = entries; entry < entries + COUNT_OF(entries); entry++) {
        if (ms_dialect_in(session->settings.dialect, entry->dialects) && index-- == 0) {
            *keyword = entry->keyword;
            return true;
        }
    }
    return false;
}
