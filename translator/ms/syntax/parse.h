/* From the text of MMBasic or bwBASIC to its tree. Parsing always gives a tree, and reports
 * nothing: what does not parse is a FAULTY statement, for the caller to report now or to raise when
 * it is reached. */
#ifndef TRANSLATOR_MS_SYNTAX_PARSE_H
#define TRANSLATOR_MS_SYNTAX_PARSE_H

#include "translator/ms/syntax/tree.h"
#include "translator/settings.h"
#include "translator/source/source.h"
#include "translator/support/buffer.h"

/* Text beyond these limits is faulty, so whatever walks a tree may recurse. */
enum {
    MS_LONGEST_LINE = 10000,
    MS_DEEPEST_NESTING = 250, /* of an expression, and of one-line IFs */
    MS_LAST_LINE_NUMBER = 999999999
};

/* Parses `source` into the zeroed `tree`, which does not refer to it afterwards. */
void ms_parse(const Source *source, const Settings *settings, MsTree *tree);
void ms_parse_line(RtText line, const Settings *settings, MsTree *tree);
void ms_tree_free(MsTree *tree);

/* Appends `line`, with a plain blank for each no-break space or its kin outside a string. */
void ms_tidy_blanks(RtText line, Buffer *tidied);

int32_t ms_last_line_number(Dialect dialect);

/* The number with which `line` starts, or MS_UNNUMBERED. */
int32_t ms_line_number(RtText line, Span *span);

/* Parses `text` as one expression. Returns NULL, and fills `fault`, if it is not one. */
MsExpression *ms_parse_expression(RtText text, const Settings *settings, Arena *arena,
                                  MsFault *fault);

void ms_diagnose_fault(Diagnostics *diagnostics, Severity severity, const MsLine *line,
                       const MsFault *fault);

#endif
