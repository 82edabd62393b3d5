/* The editor without libedit: the terminal's own line editing, in which only one of Backspace and
 * DEL erases. The other arrives as a byte, and takes effect here. */
#include "interpreter/prompt/editor.h"

#include "interpreter/prompt/keyboard.h"

enum { DEL = 127 };

static FILE *plain_screen;
static Buffer typed;

void editor_open(const Session *session, FILE *screen) {
    (void)session;
    plain_screen = screen;
}

void editor_close(void) {
    buffer_free(&typed);
}

static void erase_character(void) {
    size_t length = typed.length;
    while (length > 1 && ((uint8_t)typed.bytes[length - 1] & 0xC0) == 0x80) /* as UTF-8 */
        length--;
    buffer_truncate(&typed, length > 0 ? length - 1 : 0);
}

RtIo editor_read(EditorLine kind, const char *prompt, RtText *line) {
    if (kind == EDITOR_COMMAND)
        fputs(prompt, plain_screen);
    fflush(plain_screen);
    buffer_truncate(&typed, 0);
    char byte = 0;
    KeyboardEvent event = KEYBOARD_BYTE;
    while ((event = keyboard_read(&byte)) == KEYBOARD_BYTE && byte != '\n') {
        if (byte == '\b' || byte == DEL)
            erase_character();
        else
            buffer_add_byte(&typed, byte);
    }
    *line = buffer_text(&typed);
    if (event == KEYBOARD_BYTE)
        return RT_IO_OK;
    if (kind == EDITOR_COMMAND || event != KEYBOARD_INTERRUPTED)
        fputc('\n', plain_screen);
    fflush(plain_screen);
    if (event == KEYBOARD_INTERRUPTED)
        return RT_IO_INTERRUPTED;
    return typed.length > 0 ? RT_IO_OK : RT_IO_END;
}

bool editor_offer(const char *text) {
    (void)text;
    return false;
}
