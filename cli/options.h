/* The command line, taken apart. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "translator/settings.h"
#include "translator/support/vector.h"

#include <stdio.h>

#define ALL_DIALECTS "nmh, nmh1, nmh2, nmh3, mmbasic or bwbasic"

/* In the order in which --help lists them. */
typedef enum Option {
    OPTION_OUTPUT,
    OPTION_DEBUG,
    OPTION_VERBOSE,
    OPTION_STANDALONE,
    OPTION_IR,
    OPTION_WRITE,
    OPTION_RENUMBER,
    OPTION_FIT,
    OPTION_TO,
    OPTION_SVG,
    OPTION_DIALECT,
    OPTION_MEMORY,
    OPTION_CRLF,
    OPTION_DEFER_ERRORS,
    OPTION_ALLOW_SHELL,
    OPTION_NO_OPTIMISE,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} Option;

typedef uint32_t OptionSet;
#define OPTION_BIT(name) ((OptionSet)1 << OPTION_##name)

/* A zeroed Options holds the defaults. */
typedef struct Options {
    OptionSet given;
    Settings settings;
    const char *output; /* -o, or NULL */
    int32_t renumber_first, renumber_step;
    Dialect to;
    VECTOR(char *) operands; /* the words that are neither options nor the command's name */
} Options;

static inline bool option_given(const Options *options, Option option) {
    return (options->given >> option & 1) != 0;
}

/* Reads every word after argv[0]. On a mistake, writes one message and returns false. Either way
 * the caller frees the operands. */
bool options_parse(Options *options, int argc, char **argv);

/* The name without its two dashes. */
const char *option_name(Option option);

/* Lists the options in `set`, as --help shows them. */
void options_describe(OptionSet set, FILE *stream);

/* Writes "nmhbasic: " and the message as a line of standard error. Returns RT_STATUS_USAGE. */
RT_PRINTF(1, 2) RtStatus complain(const char *format, ...);

#endif
