/* Keeping typed work that was never saved. */
#ifndef INTERPRETER_PROMPT_RECOVERY_H
#define INTERPRETER_PROMPT_RECOVERY_H

#include "interpreter/session.h"

/* Writes an unsaved program to a new file, and says where. Returns false if no folder would take
 * it; the program has then been listed on standard error. */
bool recovery_keep(Session *session);

/* Names, once, the files whose announcement nobody can have seen, as after a hang-up. */
void recovery_remind(void);

#endif
