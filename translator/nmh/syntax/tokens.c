/* The table of tokens, and what a row of them weighs. */
#include "translator/nmh/syntax/tokens.h"

enum { LINE_BYTES = 5, VALUE_BYTES = 3, LITERAL_BYTES = 2 };

const NmhTokenFacts nmh_token_facts[NMH_TOKEN_COUNT] = {
#define TOKEN(name, spelling, role, feature) {spelling, NMH_ROLE_##role, NMH_FEATURE_##feature},
#include "translator/nmh/syntax/tokens.def"
#undef TOKEN
};

NmhTokens nmh_rescan(RtText text, Dialect dialect) {
    NmhTokens tokens;
    NmhComplaint complaint = {0};
    (void)nmh_scan(text, dialect, &tokens, &complaint);
    nmh_complaint_free(&complaint);
    return tokens;
}

void nmh_replace_tokens(NmhTokens *tokens, NmhTokenKind old, NmhTokenKind replacement) {
    VECTOR_EACH (NmhToken, token, tokens->list)
        if (token->kind == old)
            token->kind = replacement;
}

void nmh_tokens_free(NmhTokens *tokens) {
    VECTOR_FREE(tokens->list);
}

RtText nmh_token_text(const NmhTokens *tokens, const NmhToken *token) {
    return rt_text(tokens->text.bytes + token->span.first, token->span.last - token->span.first);
}

int32_t nmh_unquote(RtText written, char *bytes) {
    int32_t length = 0;
    for (int32_t at = 1; at < written.length - 1; at += written.bytes[at] == '\'' ? 2 : 1) {
        if (bytes != NULL)
            bytes[length] = written.bytes[at];
        length++;
    }
    return length;
}

static int32_t token_memory(const NmhTokens *tokens, const NmhToken *token) {
    const RtText written = nmh_token_text(tokens, token);
    if (token->kind == NMH_TOKEN_LITERAL)
        return LITERAL_BYTES + nmh_unquote(written, NULL);
    if (token->kind == NMH_TOKEN_REMARK)
        return LITERAL_BYTES + written.length;
    return nmh_role(token->kind) == NMH_ROLE_VALUE ? VALUE_BYTES : 1;
}

int32_t nmh_tokens_memory(const NmhTokens *tokens) {
    int32_t memory = tokens->list.count > 0 ? LINE_BYTES : 0;
    VECTOR_EACH (const NmhToken, token, tokens->list)
        memory += token_memory(tokens, token);
    return memory;
}
