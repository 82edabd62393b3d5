/* The prompt's loop.
 *
 * On a terminal it edits lines, acknowledges them, and keeps unsaved work when it ends. On a pipe
 * it adds nothing to the output, and its status tells whether anything failed. */
#include "interpreter/prompt/prompt.h"

#include "config.h"
#include "interpreter/prompt/advice.h"
#include "interpreter/prompt/commands.h"
#include "interpreter/prompt/editor.h"
#include "interpreter/prompt/keyboard.h"
#include "interpreter/prompt/recovery.h"

#include <string.h>
#include <unistd.h>

/* ---- One line ---- */

/* Writes the position with an arrow before it, and keeps the lines below it in their columns. */
static void show_pause(Session *session) {
    Buffer position = {0};
    session->language->show_position(session, &position);
    const char *margin = "-> ";
    for (const char *line = buffer_string(&position); *line != '\0'; margin = "   ") {
        const size_t length = strcspn(line, "\n");
        fprintf(stderr, "%s%.*s\n", margin, (int)length, line);
        line += length + (line[length] == '\n');
    }
    buffer_free(&position);
}

static void finish_program_line(const Prompt *prompt) {
    if (prompt->screen == NULL || rt_terminal_line().length == 0)
        return;
    fputc('\n', prompt->screen);
    fflush(prompt->screen);
    rt_terminal_line_ended();
}

static SessionOutcome conclude(const Prompt *prompt, SessionOutcome outcome) {
    finish_program_line(prompt);
    if (outcome == SESSION_PAUSED)
        show_pause(prompt->session);
    return outcome;
}

static SessionOutcome begin(const Prompt *prompt) {
    Session *session = prompt->session;
    return session->language->begin != NULL ? conclude(prompt, session->language->begin(session))
                                            : SESSION_QUIET;
}

static SessionOutcome enter(const Prompt *prompt, RtText line) {
    Session *session = prompt->session;
    const SessionOutcome outcome = session->language->enter(session, line);
    if (prompt->screen != NULL)
        advise_on_line(session, line, outcome);
    return outcome;
}

static SessionOutcome obey(Prompt *prompt, RtText text) {
    /* INPUT reads from the buffer that holds this line. */
    Buffer copy = {0};
    buffer_add(&copy, text);
    const SessionOutcome outcome = is_dot_command(buffer_text(&copy))
                                       ? run_dot_command(prompt, buffer_text(&copy))
                                       : enter(prompt, buffer_text(&copy));
    buffer_free(&copy);
    return conclude(prompt, outcome);
}

static void report_unread(RtIo read) {
    if (read == RT_IO_TOO_LONG)
        fprintf(stderr,
                "LLO: a line of standard input is longer than %ld bytes\n"
                "  no more input is read\n",
                (long)SESSION_LONGEST_LINE);
    else
        fprintf(stderr, "nmhbasic: cannot %s %s: %s\n", rt_fault.action, rt_fault.name,
                strerror(rt_fault.error));
}

/* ---- A pipe ---- */

static RtStatus serve_pipe(Prompt *prompt) {
    RtStatus status = RT_STATUS_OK;
    for (SessionOutcome outcome = begin(prompt); outcome != SESSION_QUIT;) {
        if (outcome == SESSION_FAILED || outcome == SESSION_INTERRUPTED)
            status = RT_STATUS_ERROR;
        RtText line;
        const RtIo read = rt_interrupted
                              ? RT_IO_INTERRUPTED
                              : rt_stream_read_line(&rt_stdin, SESSION_LONGEST_LINE, &line);
        if (read == RT_IO_END)
            return status;
        if (read == RT_IO_INTERRUPTED)
            return RT_STATUS_INTERRUPTED;
        if (read != RT_IO_OK) {
            report_unread(read);
            return RT_STATUS_ERROR;
        }
        outcome = obey(prompt, line);
    }
    return status;
}

/* ---- A terminal ---- */

static void greet(const Prompt *prompt) {
    Session *session = prompt->session;
    Buffer text = {0};
    buffer_format(&text, "nmhbasic %s, dialect %s. Type .help for help, Control-D to leave.\n",
                  PACKAGE_VERSION, dialect_name(session->settings.dialect));
    if (session->language->show_hint != NULL)
        session->language->show_hint(session, &text);
    fputs(buffer_string(&text), prompt->screen);
    fflush(prompt->screen);
    buffer_free(&text);
    recovery_remind();
}

static RtIo read_command(const Prompt *prompt, RtText *line) {
    Buffer text = {0};
    prompt->session->language->show_prompt(prompt->session, &text);
    /* The editor redraws only the last line of a prompt. */
    const char *whole = buffer_string(&text);
    const char *newline = strrchr(whole, '\n');
    const char *last = newline != NULL ? newline + 1 : whole;
    fwrite(whole, 1, (size_t)(last - whole), prompt->screen);
    const RtIo read = editor_read(EDITOR_COMMAND, last, line);
    buffer_free(&text);
    return read;
}

/* Serves INPUT, whose question is on the screen already. */
static RtIo read_reply(RtText *line) {
    Buffer question = {0};
    buffer_add(&question, rt_terminal_line());
    const RtIo read = editor_read(EDITOR_REPLY, buffer_string(&question), line);
    buffer_free(&question);
    rt_terminal_line_ended();
    return read;
}

static void converse(Prompt *prompt) {
    const char *acknowledgement = prompt->session->language->acknowledgement;
    SessionOutcome outcome = begin(prompt);
    while (outcome != SESSION_QUIT && keyboard_ending_signal() == 0) {
        rt_interrupted = 0;
        if (outcome == SESSION_DONE && acknowledgement != NULL)
            fprintf(prompt->screen, "%s\n", acknowledgement);
        RtText line;
        const RtIo read = read_command(prompt, &line);
        if (read == RT_IO_OK)
            outcome = obey(prompt, line);
        else
            outcome = read == RT_IO_INTERRUPTED ? SESSION_QUIET : SESSION_QUIT;
    }
    rt_interrupted = 0;
}

static RtStatus serve_terminal(Prompt *prompt) {
    keyboard_open();
    editor_open(prompt->session, prompt->screen);
    rt_stdin.editor = read_reply;
    greet(prompt);
    converse(prompt);
    rt_stdin.editor = NULL;
    editor_close();
    return recovery_keep(prompt->session) ? RT_STATUS_OK : RT_STATUS_ERROR;
}

RtStatus prompt_run(const Settings *settings, PromptBuilder *build, int argument_count,
                    char *const *arguments) {
    const bool is_terminal = isatty(STDIN_FILENO) != 0;
    Prompt prompt = {.build = build};
    if (is_terminal)
        prompt.screen = isatty(STDOUT_FILENO) ? stdout : stderr;
    prompt.session = session_open(settings, is_terminal ? SESSION_FOR_TERMINAL : SESSION_FOR_PIPE,
                                  argument_count, arguments);
    RtStatus status = is_terminal ? serve_terminal(&prompt) : serve_pipe(&prompt);
    if (!session_close(prompt.session) && status == RT_STATUS_OK)
        status = RT_STATUS_ERROR;
    VECTOR_FREE(prompt.sources);
    arena_free(&prompt.arena);
    if (is_terminal)
        keyboard_close();
    return status;
}
