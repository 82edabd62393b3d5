/* What differs between MMBasic and bwBASIC while a program runs. */
#ifndef RUNTIME_MS_DIALECT_H
#define RUNTIME_MS_DIALECT_H

#include <nmhbasic.h>

typedef struct MsDialect {
    int32_t truth;
    int32_t longest_string;
    int32_t highest_file;
    int32_t zone_width; /* or 0, where a comma in PRINT writes a tab */

    /* Writes a real with no blank around it, to MS_NUMBER_ROOM bytes, and returns the length. */
    int32_t (*spell_real)(char *to, double number);
    bool blank_before_str;   /* STR$ leaves room for a sign, as PRINT does */
    bool blank_after_number; /* in PRINT */

    bool expands_tab_key;
    bool crlf_in_files;
    bool has_records;  /* a random file is made of records, and not of bytes */
    bool checks_input; /* a reply must fit its variables; a file's items need not share a line */
    bool dim_can_repeat, close_can_repeat;
    bool has_asc_of_nothing;
    bool finds_nothing;       /* INSTR finds an empty pattern */
    bool traces_line_numbers; /* and not places in the file */
    bool timer_tells_time;
    const char *date_format, *time_format; /* for strftime() */
} MsDialect;

extern const MsDialect *ms_dialect;

/* Whether --crlf was given. */
extern bool ms_crlf;

/* What ms_reset() resets, each in the file of its subject. */
void ms_reset_errors(void);
void ms_reset_stacks(void);
void ms_reset_trace(void);
void ms_reset_base(void);

#endif
