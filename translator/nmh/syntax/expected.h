/* Explaining tokens that do not parse. */
#ifndef TRANSLATOR_NMH_SYNTAX_EXPECTED_H
#define TRANSLATOR_NMH_SYNTAX_EXPECTED_H

#include "translator/nmh/syntax/builder.h"

/* The token at that place. For the parser, the line ends after a REM. */
NmhToken nmh_token_at(const NmhBuilder *builder, int32_t place);

/* Complains of the token that the parser took last, given the kinds that could have stood there. */
void nmh_explain_unexpected(NmhBuilder *builder, const bool expected[NMH_TOKEN_COUNT]);

/* Complains that the token that the parser took last is a value, where a statement must begin. */
void nmh_explain_missing_command(NmhBuilder *builder);

#endif
