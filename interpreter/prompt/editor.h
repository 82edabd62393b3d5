/* Reading an edited line at the terminal. There is one terminal, and so one editor.
 *
 * libedit.c implements this where libedit is to be had, and plain.c elsewhere. Between calls the
 * terminal is in the mode in which it was found. */
#ifndef INTERPRETER_PROMPT_EDITOR_H
#define INTERPRETER_PROMPT_EDITOR_H

#include "interpreter/session.h"
#include "runtime/core/stream.h"

#include <stdio.h>

typedef enum EditorLine {
    EDITOR_COMMAND, /* has history and completion */
    EDITOR_REPLY    /* to INPUT, which has neither; its prompt has been written already */
} EditorLine;

/* `session` supplies the keywords to complete. */
void editor_open(const Session *session, FILE *screen);
void editor_close(void);

/* Gives RT_IO_OK, RT_IO_END or RT_IO_INTERRUPTED. The line lasts until the next call. The cursor is
 * left on a fresh line, but for an interrupted reply, whose line the program's report ends. */
RtIo editor_read(EditorLine kind, const char *prompt, RtText *line);

/* Has the next line begin as `text`. Returns false if the editor cannot do that. */
bool editor_offer(const char *text);

#endif
