/* The editor, on libedit.
 *
 * libedit gets its keys from keyboard.c, and its own signal handling stays off: that would miss a
 * signal that comes just before it reads. It also needs the user's locale, which is put in force
 * for its calls alone, since a program's meaning must not depend on one. */
#include "interpreter/prompt/editor.h"

#include "interpreter/prompt/complete.h"
#include "interpreter/prompt/history.h"
#include "interpreter/prompt/keyboard.h"

#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>

enum { CONTROL_D = 4, CONTROL_V = 22, ESCAPE = 27, DEL = 127, TAB_STOP = 8, USUAL_WIDTH = 80 };

typedef struct Editor {
    EditLine *line_editor;
    History *commands, *replies; /* `replies` stays empty */
    const Session *session;
    FILE *screen;
    FILE *nowhere; /* takes a prompt that is on the screen already */
    locale_t locale;
    struct termios found_mode;

    /* The line being read. */
    EditorLine kind;
    Buffer prompt, offer, line;
    KeyboardEvent last_event;
    bool is_muted;
} Editor;

static Editor editor;

/* ---- Keys ---- */

static void mute(bool wanted) {
    editor.is_muted = wanted;
    el_set(editor.line_editor, EL_SETFP, 1, wanted ? editor.nowhere : editor.screen);
}

static void redraw(void) {
    fputc('\r', editor.screen);
    el_set(editor.line_editor, EL_REFRESH);
}

/* While the process was stopped, a shell may have changed the terminal's mode. */
static void take_terminal_back(void) {
    el_set(editor.line_editor, EL_PREP_TERM, 0);
    el_set(editor.line_editor, EL_PREP_TERM, 1);
    el_resize(editor.line_editor);
    redraw();
}

static bool read_byte(char *byte) {
    for (;;) {
        editor.last_event = keyboard_read(byte);
        switch (editor.last_event) {
        case KEYBOARD_BYTE:
            return true;
        case KEYBOARD_END:
        case KEYBOARD_INTERRUPTED:
            return false;
        case KEYBOARD_RESIZED:
            el_resize(editor.line_editor);
            redraw();
            break;
        case KEYBOARD_SUSPENDED:
            el_set(editor.line_editor, EL_PREP_TERM, 0);
            keyboard_suspend();
            take_terminal_back();
            break;
        case KEYBOARD_CONTINUED:
            take_terminal_back();
            break;
        }
    }
}

static int read_key(EditLine *line_editor, wchar_t *key) {
    if (editor.is_muted)
        mute(false);
    mbstate_t state = {0};
    char byte = 0;
    size_t length = 0;
    do {
        if (!read_byte(&byte)) {
            errno = EINTR;
            return editor.last_event == KEYBOARD_END ? 0 : -1;
        }
        length = mbrtowc(key, &byte, 1, &state);
    } while (length == (size_t)-2);
    if (length == (size_t)-1) /* not of this locale, so most likely Latin-1 */
        *key = (uint8_t)byte;
    /* A Control-D that was typed ahead, in the terminal's own mode, comes out as a NUL. */
    const LineInfoW *line = el_wline(line_editor);
    if (*key == L'\0' && line->lastchar == line->buffer)
        *key = CONTROL_D;
    return 1;
}

/* ---- Completion ---- */

static int32_t screen_width(void) {
    struct winsize size;
    return ioctl(fileno(editor.screen), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                                   : USUAL_WIDTH;
}

static unsigned char apply_completion(EditLine *line_editor, const Completion *completion) {
    if (completion->is_literal_tab) {
        el_insertstr(line_editor, "\t");
        return CC_REFRESH;
    }
    if (completion->text.length > 0) {
        el_deletestr(line_editor, completion->replaced);
        el_insertstr(line_editor, buffer_string(&completion->text));
        return CC_REFRESH;
    }
    if (completion->choices.list.count == 0)
        return CC_REFRESH_BEEP; /* CC_ERROR would also throw away what was typed ahead */
    Buffer table = {0};
    wordlist_tabulate(&completion->choices, screen_width(), &table);
    fprintf(editor.screen, "\n%s", buffer_string(&table));
    buffer_free(&table);
    return CC_REDISPLAY;
}

static unsigned char complete_key(EditLine *line_editor, wint_t key) {
    (void)key;
    Completion completion = {.is_literal_tab = true};
    if (editor.kind == EDITOR_COMMAND) {
        const LineInfo *line = el_line(line_editor);
        completion =
            complete(editor.session, rt_text(line->buffer, (int32_t)(line->cursor - line->buffer)),
                     keyboard_is_ahead());
    }
    const unsigned char result = apply_completion(line_editor, &completion);
    completion_free(&completion);
    return result;
}

/* ---- Setting up ---- */

static char *current_prompt(EditLine *line_editor) {
    (void)line_editor;
    return editor.prompt.bytes;
}

/* In the C locale libedit drops every key beyond ASCII, and UTF-8 is the better guess. */
static locale_t choose_locale(void) {
    static const char *const names[] = {"", "C.UTF-8"};
    for (int32_t i = 0; i < COUNT_OF(names); i++) {
        const locale_t locale = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
        if (locale == (locale_t)0)
            continue;
        if (iswprint_l(0xE9, locale))
            return locale;
        freelocale(locale);
    }
    return duplocale(LC_GLOBAL_LOCALE);
}

static void bind_keys(EditLine *line_editor) {
    static const char *const bindings[][2] = {{"^I", "complete"},
                                              {"^U", "em-kill-line"},
                                              {"^W", "ed-delete-prev-word"},
                                              {"^R", "em-inc-search-prev"},
                                              {"\\e[3~", "ed-delete-next-char"},
                                              {"\\e[1~", "ed-move-to-beg"},
                                              {"\\e[4~", "ed-move-to-end"},
                                              {"\\e[1;5D", "ed-prev-word"},
                                              {"\\e[1;5C", "em-next-word"}};
    el_set(line_editor, EL_EDITOR, "emacs");
    /* The narrow el_set() copies these two strings, and never frees the copies. */
    el_wset(line_editor, EL_ADDFN, L"complete", L"Complete a keyword or a file name", complete_key);
    for (int32_t i = 0; i < COUNT_OF(bindings); i++)
        el_set(line_editor, EL_BIND, bindings[i][0], bindings[i][1], NULL);
    el_source(line_editor, NULL);
    /* A change to vi's keys in the user's file forgets all bindings. */
    const char *style = "";
    if (el_get(line_editor, EL_EDITOR, &style) == 0 && strcmp(style, "vi") == 0)
        el_set(line_editor, EL_BIND, bindings[0][0], bindings[0][1], NULL);
}

static History *new_history(void) {
    HistEvent event;
    History *lines = history_init();
    if (lines == NULL)
        internal_error("libedit could not make a history");
    history(lines, &event, H_SETSIZE, HISTORY_LENGTH);
    history(lines, &event, H_SETUNIQUE, 1);
    return lines;
}

static bool enter_history(const char *line) {
    HistEvent event;
    return history(editor.commands, &event, H_ENTER, line) > 0;
}

void editor_open(const Session *session, FILE *screen) {
    editor = (Editor){.session = session,
                      .screen = screen,
                      .nowhere = fopen("/dev/null", "w"),
                      .locale = choose_locale()};
    const locale_t outer = uselocale(editor.locale);
    tcgetattr(fileno(stdin), &editor.found_mode);
    editor.line_editor = el_init("nmhbasic", stdin, screen, stderr);
    if (editor.line_editor == NULL)
        internal_error("libedit could not start");
    editor.commands = new_history();
    editor.replies = new_history();
    el_set(editor.line_editor, EL_PROMPT, current_prompt);
    el_set(editor.line_editor, EL_GETCFN, read_key);
    bind_keys(editor.line_editor);
    WordList earlier = {0};
    history_read(&earlier);
    for (int32_t i = 0; i < earlier.list.count; i++)
        enter_history(earlier.list.items[i]);
    wordlist_free(&earlier);
    uselocale(outer);
}

void editor_close(void) {
    el_end(editor.line_editor);
    /* libedit goes back to a mode that it has tidied, not quite to the one that it found. */
    tcsetattr(fileno(stdin), TCSADRAIN, &editor.found_mode);
    history_end(editor.commands);
    history_end(editor.replies);
    if (editor.nowhere != NULL)
        fclose(editor.nowhere);
    freelocale(editor.locale);
    buffer_free(&editor.prompt);
    buffer_free(&editor.offer);
    buffer_free(&editor.line);
}

/* ---- Reading ---- */

/* libedit takes each character of a prompt for a printed one, so the others are worked out here. */
static void set_prompt(const char *text) {
    Buffer *prompt = &editor.prompt;
    buffer_truncate(prompt, 0);
    for (const char *next = text; *next != '\0'; next++) {
        if (*next == '\t')
            buffer_format(prompt, "%*s", TAB_STOP - (int)(prompt->length % TAB_STOP), "");
        else if (*next == '\r')
            buffer_truncate(prompt, 0);
        else if (*next == ESCAPE && next[1] == '[' && next[2 + strspn(next + 2, "0123456789;?")])
            next += 2 + strspn(next + 2, "0123456789;?");
        else if ((uint8_t)*next >= ' ')
            buffer_add_byte(prompt, *next);
    }
    buffer_add_byte(prompt, '\0');
}

bool editor_offer(const char *text) {
    const locale_t outer = uselocale(editor.locale);
    const bool is_text = mbstowcs(NULL, text, 0) != (size_t)-1;
    uselocale(outer);
    /* The offer is pushed as keys, and Control-V keeps a control character from being obeyed. */
    for (const char *next = text; is_text && *next != '\0'; next++) {
        if ((uint8_t)*next < ' ' || *next == DEL)
            buffer_add_byte(&editor.offer, CONTROL_V);
        buffer_add_byte(&editor.offer, *next);
    }
    return is_text;
}

static const char *edit(void) {
    EditLine *line_editor = editor.line_editor;
    const bool is_command = editor.kind == EDITOR_COMMAND;
    const locale_t outer = uselocale(editor.locale);
    keyboard_follow(true);
    el_set(line_editor, EL_HIST, history, is_command ? editor.commands : editor.replies);
    el_set(line_editor, EL_PREP_TERM, 1);
    if (editor.offer.length > 0)
        el_push(line_editor, buffer_string(&editor.offer));
    buffer_truncate(&editor.offer, 0);
    mute(!is_command && editor.nowhere != NULL);
    int count = 0;
    const char *text = el_gets(line_editor, &count);
    mute(false);
    el_set(line_editor, EL_PREP_TERM, 0);
    keyboard_follow(false);
    uselocale(outer);
    return count > 0 ? text : NULL;
}

RtIo editor_read(EditorLine kind, const char *prompt, RtText *line) {
    editor.kind = kind;
    editor.last_event = KEYBOARD_BYTE;
    set_prompt(prompt);
    fflush(editor.screen);
    const char *text = edit();
    const bool is_interrupted = editor.last_event == KEYBOARD_INTERRUPTED;
    if (is_interrupted && keyboard_ending_signal() == 0)
        fputs("^C", editor.screen);
    if (is_interrupted ? kind == EDITOR_COMMAND : text == NULL)
        fputc('\n', editor.screen);
    fflush(editor.screen);
    if (text == NULL || is_interrupted)
        return is_interrupted ? RT_IO_INTERRUPTED : RT_IO_END;
    buffer_truncate(&editor.line, 0);
    buffer_add(&editor.line, rt_text(text, (int32_t)strcspn(text, "\r\n")));
    *line = buffer_text(&editor.line);
    if (kind == EDITOR_COMMAND && line->bytes[strspn(line->bytes, " \t")] != '\0' &&
        enter_history(line->bytes))
        history_append(line->bytes);
    return RT_IO_OK;
}
