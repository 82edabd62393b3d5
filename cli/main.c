/* The table of commands, and the way from the command line to one of them. */
#include "cli/commands.h"
#include "cli/installation.h"
#include "config.h"
#include "translator/support/slips.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef struct Command {
    const char *name;
    RtStatus (*perform)(const Options *options);
    const char *synopsis, *summary;
    OptionSet options;    /* those that mean something to it */
    const char *dialects; /* those that it takes, or NULL */
    const char *needed;   /* what its first operand is, or NULL if it can do without */
    int32_t most_operands;
} Command;

#define READING_OPTIONS (OPTION_BIT(DIALECT) | OPTION_BIT(DEFER_ERRORS))
#define CHECKING_OPTIONS (READING_OPTIONS | OPTION_BIT(MEMORY) | OPTION_BIT(ALLOW_SHELL))
#define RUNNING_OPTIONS (CHECKING_OPTIONS | OPTION_BIT(CRLF) | OPTION_BIT(NO_OPTIMISE))
#define ASKING_OPTIONS (OPTION_BIT(HELP) | OPTION_BIT(VERSION))
/* Every command accepts these, so that a script can give one set to all. */
#define COMMON_OPTIONS (RUNNING_OPTIONS | ASKING_OPTIONS)

enum { ANY = INT32_MAX, SHORTEST_NAME = 3 };

/* The first is the one that needs no name. */
static const Command commands[] = {
    {"the prompt", command_prompt, "[OPTION]... [FILE | !FILE]...",
     "Start the prompt. In NMH BASIC each FILE is a unit, from 3 up, and a\n"
     "      !FILE is for writing. The other dialects load FILE and run it.",
     RUNNING_OPTIONS, ALL_DIALECTS, NULL, ANY},
    {"run", command_run, "run [OPTION]... PROGRAM [FILE | !FILE]...",
     "Interpret PROGRAM. This needs no C compiler.", RUNNING_OPTIONS, ALL_DIALECTS, "a PROGRAM",
     ANY},
    {"build", command_build, "build [OPTION]... PROGRAM [EXTRA.c]... [-o EXECUTABLE]",
     "Compile PROGRAM to a native executable, using CC, CFLAGS and LDFLAGS.",
     RUNNING_OPTIONS | OPTION_BIT(OUTPUT) | OPTION_BIT(DEBUG) | OPTION_BIT(VERBOSE), ALL_DIALECTS,
     "a PROGRAM", ANY},
    {"translate", command_translate, "translate [OPTION]... PROGRAM [-o FILE.c] [--standalone]",
     "Translate PROGRAM to C.",
     RUNNING_OPTIONS | OPTION_BIT(OUTPUT) | OPTION_BIT(DEBUG) | OPTION_BIT(STANDALONE) |
         OPTION_BIT(IR),
     ALL_DIALECTS, "a PROGRAM", 1},
    {"check", command_check, "check [OPTION]... PROGRAM...",
     "Report errors and likely mistakes, and run nothing.", CHECKING_OPTIONS, ALL_DIALECTS,
     "a PROGRAM", ANY},
    {"fmt", command_fmt, "fmt [OPTION]... PROGRAM [--write]",
     "List an NMH BASIC program in its canonical form, renumbered or converted.",
     READING_OPTIONS | OPTION_BIT(CRLF) | OPTION_BIT(OUTPUT) | OPTION_BIT(WRITE) |
         OPTION_BIT(RENUMBER) | OPTION_BIT(FIT) | OPTION_BIT(TO),
     "nmh, nmh1, nmh2 or nmh3", "a PROGRAM", 1},
    {"tape", command_tape, "tape encode | decode | show [FILE] [--svg]",
     "Turn text into five-hole Baudot tape and back, or draw a tape.",
     OPTION_BIT(CRLF) | OPTION_BIT(OUTPUT) | OPTION_BIT(SVG), NULL, "encode, decode or show", 2},
};

/* The prompt takes any word for a file's name, which would hide a mistyped command. */
static void warn_of_mistyped_command(const char *word) {
    const RtText typed = rt_text(word, (int32_t)strspn(word, "abcdefghijklmnopqrstuvwxyz"));
    if (typed.length < SHORTEST_NAME || word[typed.length] != '\0' || access(word, F_OK) == 0)
        return;
    for (int32_t i = 1; i < COUNT_OF(commands); i++) {
        const char *name = commands[i].name;
        if (is_slip_for(typed, rt_text(name, (int32_t)strlen(name)))) {
            complain("%s is neither a command nor a file; did you mean %s?", word, name);
            return;
        }
    }
    complain("%s is neither a command nor a file; try 'nmhbasic --help'", word);
}

/* Takes the command's name off the operands. */
static const Command *take_command(Options *options) {
    for (int32_t i = 1; i < COUNT_OF(commands) && options->operands.count > 0; i++) {
        char **words = options->operands.items;
        if (strcmp(words[0], commands[i].name) == 0) {
            options->operands.count--;
            memmove(words, words + 1, (size_t)options->operands.count * sizeof(char *));
            return &commands[i];
        }
    }
    if (options->operands.count > 0)
        warn_of_mistyped_command(options->operands.items[0]);
    return &commands[0];
}

static void show_help(const Command *command) {
    printf("Usage: nmhbasic %s\n", command->synopsis);
    if (command == &commands[0]) {
        printf("   or: nmhbasic COMMAND [OPTION]... ARGUMENT...\n"
               "Compile and interpret NMH BASIC, MMBasic and bwBASIC.\n\nCommands:\n");
        for (int32_t i = 0; i < COUNT_OF(commands); i++)
            printf("  nmhbasic %s\n      %s\n", commands[i].synopsis, commands[i].summary);
    } else {
        printf("%s\n", command->summary);
    }
    printf("\nOptions:\n");
    options_describe(command->options | ASKING_OPTIONS, stdout);
    putchar('\n');
    if (command->dialects != NULL)
        printf("DIALECT is %s.\nPROGRAM may be - for standard input.\n", command->dialects);
    printf("Exit status: 0 success, 1 a BASIC error, 2 any other failure, 130 Control-C.\n"
           "See also %s'man nmhbasic'.\n",
           command == &commands[0] ? "'nmhbasic COMMAND --help' and " : "");
}

static RtStatus check_usage(const Command *command, const Options *options) {
    for (Option option = 0; option < OPTION_COUNT; option++)
        if (option_given(options, option) && !((command->options | COMMON_OPTIONS) >> option & 1))
            return complain("%s has no option --%s; try 'nmhbasic --help'", command->name,
                            option_name(option));
    if (command->needed != NULL && options->operands.count == 0)
        return complain("%s needs %s; try 'nmhbasic %s --help'", command->name, command->needed,
                        command->name);
    if (options->operands.count > command->most_operands)
        return complain("'%s' is one argument too many; try 'nmhbasic %s --help'",
                        options->operands.items[command->most_operands], command->name);
    return RT_STATUS_OK;
}

static RtStatus perform(Options *options) {
    const Command *command = take_command(options);
    RtStatus status = RT_STATUS_OK;
    if (option_given(options, OPTION_HELP))
        show_help(command);
    else if (option_given(options, OPTION_VERSION))
        puts(PACKAGE_STRING);
    else
        status = check_usage(command, options) == RT_STATUS_OK ? command->perform(options)
                                                               : RT_STATUS_USAGE;
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == RT_STATUS_OK)
        return complain("cannot write standard output: %s", strerror(errno));
    return status;
}

static void exit_interrupted(int number) {
    (void)number;
    _exit(RT_STATUS_INTERRUPTED);
}

int main(int argc, char **argv) {
    /* Whoever has something to clean up holds this signal back, and a running program takes it. */
    if (signal(SIGINT, exit_interrupted) == SIG_IGN)
        signal(SIGINT, SIG_IGN);
    installation_remember(argv[0]);
    Options options = {0};
    const RtStatus status =
        options_parse(&options, argc, argv) ? perform(&options) : RT_STATUS_USAGE;
    VECTOR_FREE(options.operands);
    return (int)status;
}
