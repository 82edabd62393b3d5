/* NMH BASIC's session. */
#ifndef INTERPRETER_NMH_SESSION_H
#define INTERPRETER_NMH_SESSION_H

#include "interpreter/session.h"

extern const SessionLanguage nmh_session_language;

#endif
