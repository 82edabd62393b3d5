/* Putting into words why a statement does not parse. */
#ifndef TRANSLATOR_MS_SYNTAX_FAULTS_H
#define TRANSLATOR_MS_SYNTAX_FAULTS_H

#include "translator/ms/syntax/parser.h"

/* What the grammar could have taken. */
typedef struct MsExpectation {
    bool statement, name;
    const char *const *choices;
    int32_t count;
} MsExpectation;

void ms_parser_fault(MsParser *parser, MsFault fault);

/* Notes that the last token, at `span`, was none of what was expected. */
void ms_parser_unexpected(MsParser *parser, Span span, const MsExpectation *expectation);

/* The statement that has just been skipped, with the fault that was noted in it. */
MsStatement *ms_parser_recover(MsParser *parser);

#endif
