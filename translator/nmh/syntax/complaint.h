/* What is wrong with a line. The first complaint stands, since later ones tend to follow from it.
 */
#ifndef TRANSLATOR_NMH_SYNTAX_COMPLAINT_H
#define TRANSLATOR_NMH_SYNTAX_COMPLAINT_H

#include "translator/nmh/syntax/features.h"
#include "translator/nmh/syntax/tree.h"
#include "translator/support/buffer.h"

/* A zeroed NmhComplaint has not been made. */
typedef struct NmhComplaint {
    int32_t count; /* of all that were made */
    NmhError error;
    NmhSpan span;
    Buffer cause, hint;
} NmhComplaint;

RT_PRINTF(4, 5)
void nmh_complain(NmhComplaint *complaint, NmhError error, NmhSpan span, const char *format, ...);

/* Gives a hint for the complaint that was just made. */
RT_PRINTF(2, 3) void nmh_suggest(NmhComplaint *complaint, const char *format, ...);

/* Is `feature` in `dialect`? If not, complains that `what` belongs to other versions. */
bool nmh_require(NmhComplaint *complaint, Dialect dialect, NmhFeature feature, NmhSpan span,
                 const char *what);

void nmh_complaint_free(NmhComplaint *complaint);

#endif
