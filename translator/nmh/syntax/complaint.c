/* Keeping the first complaint about a line. */
#include "translator/nmh/syntax/complaint.h"

void nmh_complain(NmhComplaint *complaint, NmhError error, NmhSpan span, const char *format, ...) {
    if (++complaint->count > 1)
        return;
    complaint->error = error;
    complaint->span = span;
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&complaint->cause, format, arguments);
    va_end(arguments);
}

void nmh_suggest(NmhComplaint *complaint, const char *format, ...) {
    if (complaint->count > 1)
        return;
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&complaint->hint, format, arguments);
    va_end(arguments);
}

bool nmh_require(NmhComplaint *complaint, Dialect dialect, NmhFeature feature, NmhSpan span,
                 const char *what) {
    if (nmh_has(dialect, feature))
        return true;
    nmh_complain(complaint, NMH_SYN, span, "%s belongs to %s, not to %s", what,
                 nmh_versions_with(feature), dialect_name(dialect));
    return false;
}

void nmh_complaint_free(NmhComplaint *complaint) {
    buffer_free(&complaint->cause);
    buffer_free(&complaint->hint);
    *complaint = (NmhComplaint){0};
}
