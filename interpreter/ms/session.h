/* The session of MMBasic and bwBASIC. */
#ifndef INTERPRETER_MS_SESSION_H
#define INTERPRETER_MS_SESSION_H

#include "interpreter/session.h"

extern const SessionLanguage ms_session_language;

#endif
