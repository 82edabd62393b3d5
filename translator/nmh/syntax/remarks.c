/* Telling prose from BASIC, by trying the parser on it. */
#include "translator/nmh/syntax/remarks.h"

#include "translator/nmh/syntax/builder.h"

#include <ctype.h>
#include <string.h>

/* No line that is short enough is listed longer, and the parser is spared the others. */
enum { LONGEST_TRIED = 8 * NMH_LINE_WIDTH };

NmhToken nmh_remark_after(const NmhTokens *tokens, int32_t place) {
    const RtText text = tokens->text;
    const uint16_t first = tokens->list.items[place].span.last;
    NmhSpan span = {first, (uint16_t)text.length};
    if (text.length - first > 2 && memcmp(text.bytes + first, "\xC2\xA0", 2) == 0)
        span.first += 2;
    else if (isblank((unsigned char)text.bytes[first]) || text.bytes[first] == '\xA0')
        span.first++;
    while (span.last > span.first && isblank((unsigned char)text.bytes[span.last - 1]))
        span.last--;
    return (NmhToken){NMH_TOKEN_REMARK, 0, span};
}

/* The place after the next REM from `place` on, or the number of tokens. */
static int32_t pass_rem(const NmhTokens *tokens, int32_t place) {
    while (place < tokens->list.count)
        if (tokens->list.items[place++].kind == NMH_TOKEN_REM)
            break;
    return place;
}

/* Many a short word of prose is an abbreviation too: "in a" would become INPUT A. */
static bool has_abbreviation(const NmhTokens *tokens) {
    VECTOR_EACH (const NmhToken, token, tokens->list)
        if (nmh_role(token->kind) == NMH_ROLE_COMMAND &&
            (size_t)nmh_token_text(tokens, token).length <
                strlen(nmh_token_facts[token->kind].spelling))
            return true;
    return false;
}

static bool is_basic(const NmhTokens *tokens) {
    const NmhTokenKind first = tokens->list.items[0].kind;
    if (tokens->list.count == 1 && first == NMH_TOKEN_LITERAL)
        return true;
    if (nmh_role(first) != NMH_ROLE_COMMAND || tokens->text.length > LONGEST_TRIED ||
        has_abbreviation(tokens))
        return false;
    NmhComplaint complaint = {0};
    NmhBuilder builder = nmh_start_line(tokens, RT_TEXT(""), &complaint);
    nmh_parse_tokens(&builder);
    const bool parses = complaint.count == 0;
    nmh_line_free(builder.line);
    nmh_complaint_free(&complaint);
    return parses;
}

/* A statement that is switched off may have a remark of its own. */
int32_t nmh_find_prose(const NmhTokens *tokens) {
    int32_t place = pass_rem(tokens, 0);
    while (place < tokens->list.count) {
        NmhTokens part = *tokens;
        part.list.items += place;
        part.list.count = pass_rem(tokens, place) - place;
        if (!is_basic(&part))
            break;
        place += part.list.count;
    }
    return place;
}
