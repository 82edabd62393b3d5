/* From NMH BASIC's text to its trees: one line, or a whole file. */
#ifndef TRANSLATOR_NMH_SYNTAX_PARSE_H
#define TRANSLATOR_NMH_SYNTAX_PARSE_H

#include "translator/nmh/syntax/program.h"
#include "translator/settings.h"
#include "translator/source/source.h"

/* Parses one line, numbered or direct, and adds at most one diagnostic.
 *
 * A line that does not scan (SYN, OVF or LLO) gives an error and NULL. Any other gives a new line
 * for the caller to store or free. If it does not parse it has a `fault`, which is reported as an
 * error, or as a warning where `settings` defer errors. */
NmhLine *nmh_parse_line(RtText text, int32_t file_line, const Settings *settings,
                        Diagnostics *diagnostics);

/* Merges a file into `program`, reporting every faulty line. Returns false if it found errors. */
bool nmh_parse_source(const Source *source, const Settings *settings, Diagnostics *diagnostics,
                      NmhProgram *program);

/* Is this line of a file only for its readers: a "#!" first line, or an unnumbered remark? */
bool nmh_is_commentary(RtText text, int32_t file_line);

#endif
