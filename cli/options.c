/* One table describes each option to getopt_long() and to --help. Options may stand anywhere,
 * before or after the command's name, and "--" ends them. */
#include "cli/options.h"

#include <ctype.h>
#include <getopt.h>
#include <stdarg.h>
#include <string.h>

typedef struct OptionRow {
    const char *name;
    char letter;          /* or 0 */
    const char *argument; /* or NULL */
    const char *help;
} OptionRow;

static const OptionRow rows[OPTION_COUNT] = {
    [OPTION_OUTPUT] = {"output", 'o', "FILE", "write FILE"},
    [OPTION_DEBUG] = {"debug", 'g', NULL, "let a debugger step through the BASIC source"},
    [OPTION_VERBOSE] = {"verbose", 'v', NULL, "show the C compiler's command"},
    [OPTION_STANDALONE] = {"standalone", 0, NULL, "include the parts of the runtime that it needs"},
    [OPTION_IR] = {"ir", 0, NULL, "write the intermediate representation instead"},
    [OPTION_WRITE] = {"write", 0, NULL, "replace PROGRAM with the result"},
    [OPTION_RENUMBER] = {"renumber", 0, "FIRST[,STEP]", "renumber the lines and the jumps to them"},
    [OPTION_FIT] = {"fit", 0, NULL, "abbreviate lines of over 64 characters"},
    [OPTION_TO] = {"to", 0, "DIALECT", "convert to another version of NMH BASIC"},
    [OPTION_SVG] = {"svg", 0, NULL, "draw the tape as SVG"},
    [OPTION_DIALECT] = {"dialect", 0, "DIALECT", "the language, by default nmh"},
    [OPTION_MEMORY] = {"memory", 0, "BYTES", "hold an NMH BASIC program to this much memory"},
    [OPTION_CRLF] = {"crlf", 0, NULL, "end output lines with CR LF"},
    [OPTION_DEFER_ERRORS] = {"defer-errors", 0, NULL, "report a faulty statement only if reached"},
    [OPTION_ALLOW_SHELL] = {"allow-shell", 0, NULL, "let bwBASIC hand unknown lines to the shell"},
    [OPTION_NO_OPTIMISE] = {"no-optimise", 0, NULL, "leave out the optimising passes"},
    [OPTION_HELP] = {"help", 'h', NULL, "show this help"},
    [OPTION_VERSION] = {"version", 0, NULL, "show the version"},
};

/* What getopt_long() returns for an operand, and for the first of the long options. */
enum { CODE_OPERAND = 1, CODE_LONG = 256 };
enum { HELP_COLUMN = 31 };

RtStatus complain(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("nmhbasic: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    return RT_STATUS_USAGE;
}

const char *option_name(Option option) {
    return rows[option].name;
}

void options_describe(OptionSet set, FILE *stream) {
    for (int32_t option = 0; option < OPTION_COUNT; option++) {
        const OptionRow *row = &rows[option];
        if ((set >> option & 1) == 0)
            continue;
        int width = row->letter != 0 ? fprintf(stream, "  -%c, --%s", row->letter, row->name)
                                     : fprintf(stream, "      --%s", row->name);
        if (row->argument != NULL)
            width += fprintf(stream, " %s", row->argument);
        fprintf(stream, "%*s%s\n", HELP_COLUMN - width, "", row->help);
    }
}

/* ---- Arguments ---- */

/* Reads a decimal number from `low` to `high` that `end` follows. Returns what comes after `end`,
 * or NULL. */
static const char *read_number(const char *text, char end, int32_t low, int32_t high,
                               int32_t *number) {
    char *rest = NULL;
    const long long value = strtoll(text, &rest, 10);
    if (!isdigit((unsigned char)text[0]) || *rest != end || value < low || value > high)
        return NULL;
    *number = (int32_t)value;
    return rest + 1;
}

static bool read_renumbering(Options *options, const char *text) {
    enum { USUAL_STEP = 10 };
    options->renumber_step = USUAL_STEP;
    if (read_number(text, '\0', 0, INT16_MAX, &options->renumber_first) != NULL)
        return true;
    text = read_number(text, ',', 0, INT16_MAX, &options->renumber_first);
    return text != NULL && read_number(text, '\0', 1, INT16_MAX, &options->renumber_step) != NULL;
}

/* Stores an option's argument. Returns NULL, or else what the argument should have been. */
static const char *take_argument(Options *options, Option option, const char *text) {
    if (option == OPTION_OUTPUT) {
        options->output = text;
        return text[0] != '\0' ? NULL : "a file's name";
    }
    if (option == OPTION_MEMORY)
        return read_number(text, '\0', 1, INT32_MAX, &options->settings.memory) != NULL
                   ? NULL
                   : "a number of bytes from 1 to 2147483647";
    if (option == OPTION_RENUMBER)
        return read_renumbering(options, text) ? NULL : "FIRST[,STEP], such as 100,10";
    Dialect *dialect = option == OPTION_TO ? &options->to : &options->settings.dialect;
    return dialect_from_name(text, dialect) ? NULL : ALL_DIALECTS;
}

/* ---- The words ---- */

static Option option_of(int code) {
    if (code >= CODE_LONG)
        return (Option)(code - CODE_LONG);
    Option option = 0;
    while (option < OPTION_COUNT && (code == 0 || rows[option].letter != code))
        option++;
    return option;
}

static void explain_mistake(int code, const char *word) {
    const Option option = option_of(optopt);
    if (code == ':')
        complain("%s needs an argument, %s", word, rows[option].argument);
    else if (option < OPTION_COUNT)
        complain("--%s takes no argument", rows[option].name);
    else if (optopt != 0)
        complain("unknown option -%c; try 'nmhbasic --help'", optopt);
    else
        complain("unknown or ambiguous option %s; try 'nmhbasic --help'", word);
}

static bool take_option(Options *options, Option option) {
    options->given |= (OptionSet)1 << option;
    const char *wanted =
        rows[option].argument != NULL ? take_argument(options, option, optarg) : NULL;
    if (wanted != NULL)
        complain("--%s takes %s, not '%s'", rows[option].name, wanted, optarg);
    return wanted == NULL;
}

bool options_parse(Options *options, int argc, char **argv) {
    /* The dash asks for operands in their order, and the colon leaves the messages to us. */
    char letters[2 * OPTION_COUNT + 3] = "-:";
    struct option longs[OPTION_COUNT + 1] = {{0}};
    for (int32_t i = 0; i < OPTION_COUNT; i++) {
        const bool argued = rows[i].argument != NULL;
        longs[i] = (struct option){rows[i].name, argued ? required_argument : no_argument, NULL,
                                   CODE_LONG + i};
        letters[strlen(letters)] = rows[i].letter;
        if (rows[i].letter != 0 && argued)
            letters[strlen(letters)] = ':';
    }

    for (int code = 0; (code = getopt_long(argc, argv, letters, longs, NULL)) != -1;) {
        if (code == CODE_OPERAND) {
            VECTOR_PUSH(options->operands, optarg);
        } else if (code == '?' || code == ':') {
            explain_mistake(code, argv[optind - 1]);
            return false;
        } else if (!take_option(options, option_of(code))) {
            return false;
        }
    }
    for (int i = optind; i < argc; i++)
        VECTOR_PUSH(options->operands, argv[i]);

    options->settings.crlf = option_given(options, OPTION_CRLF);
    options->settings.defer_errors = option_given(options, OPTION_DEFER_ERRORS);
    options->settings.allow_shell = option_given(options, OPTION_ALLOW_SHELL);
    options->settings.no_optimise = option_given(options, OPTION_NO_OPTIMISE);
    options->settings.debug = option_given(options, OPTION_DEBUG);
    return true;
}
