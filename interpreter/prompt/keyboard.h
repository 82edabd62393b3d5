/* Waiting for a key at the terminal, or for a signal that matters more. */
#ifndef INTERPRETER_PROMPT_KEYBOARD_H
#define INTERPRETER_PROMPT_KEYBOARD_H

#include <nmhbasic.h>

/* From now on a signal that would end the process, such as a hang-up, acts as Control-C does, so
 * that the prompt can wind up in ordinary code. */
void keyboard_open(void);

/* The first such signal that came, or 0. */
int keyboard_ending_signal(void);

/* Puts the signals back. If one came, the process now ends by it. */
void keyboard_close(void);

typedef enum KeyboardEvent {
    KEYBOARD_BYTE,
    KEYBOARD_END,         /* the end of the input, or a terminal that is gone */
    KEYBOARD_INTERRUPTED, /* Control-C, which leaves `rt_interrupted` set, or an ending signal */
    KEYBOARD_RESIZED,     /* these three only while keyboard_follow() is on */
    KEYBOARD_SUSPENDED,   /* Control-Z: restore the terminal, then call keyboard_suspend() */
    KEYBOARD_CONTINUED
} KeyboardEvent;

/* Takes no more than one byte from the terminal, so that typing ahead stays there for INPUT. */
KeyboardEvent keyboard_read(char *byte);

/* Is more input waiting, as it is in a paste? */
bool keyboard_is_ahead(void);

/* For an editor that has the terminal in a mode of its own. */
void keyboard_follow(bool wanted);

/* Stops the process, as Control-Z would have, and returns when it is continued. */
void keyboard_suspend(void);

#endif
