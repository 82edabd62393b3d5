/* Choosing a session's language. */
#include "interpreter/session.h"

#include "interpreter/ms/session.h"
#include "interpreter/nmh/session.h"

static const SessionLanguage *language_of(Dialect dialect) {
    switch (dialect) {
    case DIALECT_NMH:
    case DIALECT_NMH1:
    case DIALECT_NMH2:
    case DIALECT_NMH3:
        return &nmh_session_language;
    case DIALECT_MMBASIC:
    case DIALECT_BWBASIC:
        return &ms_session_language;
    }
    internal_error("the dialect %s has no session", dialect_name(dialect));
}

Session *session_open(const Settings *settings, SessionUse use, int argument_count,
                      char *const *arguments) {
    return language_of(settings->dialect)->open(settings, use, argument_count, arguments);
}

bool session_close(Session *session) {
    VECTOR_FREE(session->breakpoints);
    return session->language->close(session);
}

SessionOutcome session_attempt(Session *session, void (*action)(Session *session)) {
    RtCatcher catcher = {.outer = rt_stop_catcher};
    rt_stop_catcher = &catcher;
    if (setjmp(catcher.buffer) != 0) {
        rt_stop_catcher = catcher.outer;
        return session_outcome_of(rt_stop_status);
    }
    action(session);
    rt_stop_catcher = catcher.outer;
    return SESSION_DONE;
}

SessionOutcome session_outcome_of(RtStatus status) {
    switch (status) {
    case RT_STATUS_OK:
        return SESSION_DONE;
    case RT_STATUS_INTERRUPTED:
        return SESSION_INTERRUPTED;
    case RT_STATUS_ERROR:
    case RT_STATUS_USAGE:
        break;
    }
    return SESSION_FAILED;
}
