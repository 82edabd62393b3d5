/* The terminal's two states: by lines, as it was found, and by keys, for INKEY$. */
#ifndef RUNTIME_MS_TERMINAL_H
#define RUNTIME_MS_TERMINAL_H

/* If standard input is a terminal, has it pass on each key at once, with no echo. That lasts until
 * ms_restore_terminal(), or until a signal ends or suspends the process. */
void ms_take_keys(void);
void ms_restore_terminal(void);

#endif
