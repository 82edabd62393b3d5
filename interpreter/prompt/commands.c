/* The table of dot commands, and the reading of their operands. */
#include "interpreter/prompt/commands.h"

#include "interpreter/prompt/advice.h"
#include "interpreter/prompt/places.h"
#include "runtime/core/stream.h"

#include <stdarg.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"

enum { MOST_DIGITS = 9, MOST_SHOWN = 40 };

/* clang-format off */
const DotCommand dot_commands[] = {
    {".help", "[KEYWORD]", DOT_TOPIC, 0, 0, dot_help, "Explain a keyword, or list them all."},
    {".load", "FILE", DOT_FILE, 0, 0, dot_load, "Load a program from a file."},
    {".save", "FILE", DOT_FILE, 0, 0, dot_save, "Save the program to a file."},
    {".edit", "LINE", DOT_NUMBERS, 1, 1, dot_edit, "Bring a line back to change it."},
    {".delete", "FIRST[,LAST]", DOT_NUMBERS, 1, 2, dot_delete, "Delete a range of lines."},
    {".renum", "[FIRST[,STEP]]", DOT_NUMBERS, 0, 2, dot_renum,
     "Renumber the lines and the jumps, by default 10,10."},
    {".build", "EXECUTABLE", DOT_FILE, 0, 0, dot_build, "Compile the program."},
    {".break", "[LINE]", DOT_NUMBERS, 0, 1, dot_break, "Pause at a line, or list the breakpoints."},
    {".unbreak", "[LINE]", DOT_NUMBERS, 0, 1, dot_unbreak, "Remove a breakpoint, or all of them."},
    {".step", "", DOT_NUMBERS, 0, 0, dot_step, "Run one statement."},
    {".cont", "", DOT_NUMBERS, 0, 0, dot_cont, "Go on after STOP, Control-C or a pause."},
    {".vars", "", DOT_NUMBERS, 0, 0, dot_vars, "Show the variables that are in use."},
    {".stack", "", DOT_NUMBERS, 0, 0, dot_stack, "Show the open loops and calls."},
    {NULL, NULL, DOT_NUMBERS, 0, 0, NULL, NULL}};
/* clang-format on */

static bool is_named_by(const DotCommand *command, RtText word) {
    return strncasecmp(command->name, word.bytes, (size_t)word.length) == 0;
}

const DotCommand *find_dot_command(RtText word) {
    const DotCommand *found = NULL;
    for (const DotCommand *command = dot_commands; command->name != NULL; command++) {
        if (is_named_by(command, word) && found != NULL)
            return NULL;
        if (is_named_by(command, word))
            found = command;
    }
    return found;
}

/* ---- Answering ---- */

SessionOutcome dot_refuse(const DotCall *call, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Buffer message = {0};
    buffer_vformat(&message, format, arguments);
    va_end(arguments);
    fprintf(stderr, "%s: %s\n", call->name, buffer_string(&message));
    buffer_free(&message);
    return SESSION_FAILED;
}

SessionOutcome dot_answer(const DotCall *call, Buffer *text) {
    RtIo io = rt_stream_write(&rt_stdout, buffer_text(text));
    buffer_free(text);
    if (io == RT_IO_OK)
        io = rt_stream_flush(&rt_stdout);
    if (io == RT_IO_FAILED)
        return dot_refuse(call, "cannot %s %s: %s", rt_fault.action, rt_fault.name,
                          strerror(rt_fault.error));
    return io == RT_IO_OK ? SESSION_QUIET : SESSION_INTERRUPTED;
}

/* ---- Reading ---- */

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

static RtText trim(RtText text) {
    while (text.length > 0 && is_blank(text.bytes[0]))
        text = rt_text(text.bytes + 1, text.length - 1);
    while (text.length > 0 && is_blank(text.bytes[text.length - 1]))
        text.length--;
    return text;
}

bool is_dot_command(RtText line) {
    line = trim(line);
    return line.length > 0 && line.bytes[0] == '.';
}

static bool read_numbers(const DotCommand *command, DotCall *call) {
    for (const char *next = call->text; *next != '\0';) {
        if (call->number_count > 0 && *next++ != ',')
            return false;
        next += strspn(next, BLANKS);
        const size_t digits = strspn(next, "0123456789");
        if (digits == 0 || digits > MOST_DIGITS || call->number_count == command->most)
            return false;
        call->numbers[call->number_count++] = (int32_t)strtol(next, NULL, 10);
        next += digits + strspn(next + digits, BLANKS);
    }
    return call->number_count >= command->fewest;
}

/* A name needs no quotes, but habit may put it in some. */
static RtText unquote(RtText name) {
    const bool is_quoted = name.length >= 2 && (name.bytes[0] == '"' || name.bytes[0] == '\'') &&
                           name.bytes[name.length - 1] == name.bytes[0];
    return is_quoted ? rt_text(name.bytes + 1, name.length - 2) : name;
}

static bool read_operand(const DotCommand *command, RtText operand, Buffer *text, DotCall *call) {
    if (command->operand == DOT_FILE)
        place_of_typed(unquote(operand), text);
    else
        buffer_add(text, operand);
    call->text = buffer_string(text);
    switch (command->operand) {
    case DOT_NUMBERS:
        return read_numbers(command, call);
    case DOT_FILE:
        return text->length > 0;
    case DOT_TOPIC:
        break;
    }
    return true;
}

static SessionOutcome refuse_word(const Session *session, RtText word) {
    Buffer reason = {0};
    for (const DotCommand *command = dot_commands; command->name != NULL; command++) {
        if (word.length > 1 && is_named_by(command, word))
            buffer_format(&reason, "%s%s", reason.length > 0 ? " or " : "could be ", command->name);
    }
    if (reason.length == 0) {
        buffer_add_string(&reason, "there is no such command; ");
        advise_on_dot_word(session, rt_text(word.bytes + 1, word.length - 1), &reason);
    }
    fprintf(stderr, "%.*s: %s\n", word.length < MOST_SHOWN ? (int)word.length : MOST_SHOWN,
            word.bytes, buffer_string(&reason));
    buffer_free(&reason);
    return SESSION_FAILED;
}

SessionOutcome run_dot_command(Prompt *prompt, RtText line) {
    line = trim(line);
    RtText word = rt_text(line.bytes, 0);
    while (word.length < line.length && !is_blank(line.bytes[word.length]))
        word.length++;
    const DotCommand *command = find_dot_command(word);
    if (command == NULL)
        return refuse_word(prompt->session, word);
    const RtText operand = trim(rt_text(line.bytes + word.length, line.length - word.length));
    DotCall call = {.prompt = prompt, .session = prompt->session, .name = command->name};
    Buffer text = {0};
    const SessionOutcome outcome =
        read_operand(command, operand, &text, &call)
            ? command->run(&call)
            : dot_refuse(&call, "usage: %s%s%s", command->name, *command->usage != '\0' ? " " : "",
                         command->usage);
    buffer_free(&text);
    return outcome;
}
