/* One line goes through three gates: it must scan, it must be short enough for the original to hold
 * it, and it must parse. Failing the last still gives a line. */
#include "translator/nmh/syntax/parse.h"

#include "translator/nmh/syntax/builder.h"
#include "translator/nmh/syntax/listing.h"

#include <string.h>

/* The listed line is a legal spelling, so only a long one needs its shortest worked out. */
static bool check_length(const NmhTokens *tokens, const Buffer *listed, NmhComplaint *complaint) {
    if (listed->length <= NMH_LINE_WIDTH || tokens->text.length <= NMH_LINE_WIDTH)
        return true;
    Buffer shortest = {0};
    nmh_write_tokens(tokens, NMH_STYLE_SHORTEST, &shortest);
    size_t length = shortest.length;
    buffer_free(&shortest);
    if (nmh_has(tokens->dialect, NMH_FEATURE_BACKSLASH))
        VECTOR_EACH (const NmhToken, token, tokens->list)
            length -= token->kind == NMH_TOKEN_DOUBLE_SLASH;
    if (length <= NMH_LINE_WIDTH)
        return true;
    nmh_complain(complaint, NMH_LLO, (NmhSpan){NMH_LINE_WIDTH, (uint16_t)tokens->text.length},
                 "even at its shortest this line has %zu %s, and 64 is the most", length,
                 nmh_length_unit(tokens->text));
    nmh_suggest(complaint, "split it into two lines");
    return false;
}

static void report(const NmhComplaint *complaint, Severity severity, RtText text, int32_t file_line,
                   Diagnostics *diagnostics) {
    const Place place = {file_line, text, {complaint->span.first, complaint->span.last}};
    diagnose(diagnostics, severity, place, nmh_error_code(complaint->error), "%s",
             buffer_string(&complaint->cause));
    if (complaint->hint.length > 0)
        diagnose_hint(diagnostics, "%s", buffer_string(&complaint->hint));
}

/* An error at run time has one line of explanation, which the cause and the hint share. */
static NmhFault fault_of(const NmhComplaint *complaint) {
    Buffer text = {0};
    buffer_add(&text, buffer_text(&complaint->cause));
    if (complaint->hint.length > 0)
        buffer_format(&text, "; %s", buffer_string(&complaint->hint));
    char *cause = memcpy(ALLOCATE(char, text.length + 1), buffer_string(&text), text.length);
    buffer_free(&text);
    return (NmhFault){complaint->error, cause};
}

static NmhLine *build_line(const NmhTokens *tokens, NmhComplaint *complaint) {
    NmhLine *line = NULL;
    Buffer listed = {0};
    nmh_write_tokens(tokens, nmh_listing_style(tokens->dialect), &listed);
    if (check_length(tokens, &listed, complaint)) {
        NmhBuilder builder = nmh_start_line(tokens, buffer_text(&listed), complaint);
        nmh_parse_tokens(&builder);
        line = builder.line;
    }
    buffer_free(&listed);
    return line;
}

NmhLine *nmh_parse_line(RtText text, int32_t file_line, const Settings *settings,
                        Diagnostics *diagnostics) {
    NmhTokens tokens;
    NmhComplaint complaint = {0};
    NmhLine *line = NULL;
    if (nmh_scan(text, settings->dialect, &tokens, &complaint))
        line = build_line(&tokens, &complaint);
    if (line != NULL)
        line->file_line = file_line;
    if (complaint.count > 0) {
        const bool deferred = line != NULL && settings->defer_errors;
        report(&complaint, deferred ? SEVERITY_WARNING : SEVERITY_ERROR, text, file_line,
               diagnostics);
    }
    if (complaint.count > 0 && line != NULL)
        line->fault = fault_of(&complaint);
    nmh_tokens_free(&tokens);
    nmh_complaint_free(&complaint);
    return line;
}
