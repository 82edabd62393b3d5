/* The table of units, shared by the files that open, read, write and control them. */
#ifndef RUNTIME_NMH_UNIT_H
#define RUNTIME_NMH_UNIT_H

#include "runtime/nmh/baudot.h"
#include "runtime/nmh/session.h"

enum { NMH_UNIT_INPUT, NMH_UNIT_OUTPUT, NMH_UNIT_ERRORS, NMH_UNIT_FIRST_FILE };

typedef struct NmhUnit NmhUnit;
struct NmhUnit {
    RtStream *stream; /* `own`, another that writes to the same file, or NULL if not open */
    RtStream own;
    bool can_read, can_write;
    bool is_new;     /* opening it created the file */
    bool is_stale;   /* the first write is to empty the file */
    bool was_turned; /* it could write, until service 100 */

    /* Set once the unit may have left its start, and called before the next write. Only a program
     * that can move about in a file then links the code. */
    void (*join_text)(NmhUnit *unit, RtSite site);

    /* Set in Baudot mode. Only a program that can switch modes then links the code. */
    void (*punch_text)(NmhUnit *unit, RtText text, RtSite site);
    NmhPunch punch;
};

typedef struct NmhUnits {
    NmhUnit *all;
    int32_t count;
    RtShort options;
    NmhUnit *input, *output; /* the selected ones */

    /* The output's stream while PRINT may copy straight into it; otherwise one with no room. */
    RtStream *direct;
} NmhUnits;
extern NmhUnits nmh_units;

/* NULL unless the unit is open. */
NmhUnit *nmh_find_unit(RtShort number);

/* Selects `unit` for output. Call it again after a change to the selected unit's mode. */
void nmh_set_output(NmhUnit *unit);

/* Raises ARG unless `unit` is open for writing. */
void nmh_need_writable(const NmhUnit *unit, RtSite site);

/* Makes what is written next follow the file's text as a new line, or raises ARG. (join.c) */
void nmh_join_text(NmhUnit *unit, RtSite site);

/* Writes in the unit's mode. */
void nmh_write(NmhUnit *unit, RtText text, RtSite site);
void nmh_write_newline(NmhUnit *unit, RtSite site);

/* Writes bytes as they are. */
void nmh_write_bytes(NmhUnit *unit, RtText bytes, RtSite site);

#endif
