/* Lowering MMBasic and bwBASIC to IR: the one place that says what their statements mean. */
#ifndef TRANSLATOR_MS_LOWER_LOWER_H
#define TRANSLATOR_MS_LOWER_LOWER_H

#include "translator/ir/ir.h"
#include "translator/ms/lower/shared.h"
#include "translator/settings.h"

/* Lowers a program that runs by itself from start to end, and reports its faults. With `pedantic`
 * it also warns of what is legal but probably a mistake. The caller sets `ir->file`. */
void ms_lower_whole(const MsTree *tree, const Settings *settings, bool pedantic,
                    Diagnostics *diagnostics, IrProgram *ir);

/* ---- Code that runs under a session: at the prompt, or in a program that uses EVAL or LOAD ----
 *
 * Such code keeps its global variables in an MsShared, reports nothing while it is lowered, and
 * raises each fault when it is reached. It neither starts the runtime nor closes files at its end.
 * Each statement has an IR_POINT, and one more point stands for the end. Whatever the code cannot
 * do by itself it asks of the session, by exiting with an MsRequest or through `ms_session_hook`.
 * The caller runs the passes, and begins a fresh run before the first point.
 *
 * A position is a point of the stored program, or the complement (~) of one of the direct line. */

typedef enum MsRequest {
    MS_REQUEST_END,     /* END, or the end of the code */
    MS_REQUEST_QUIT,    /* QUIT */
    MS_REQUEST_STOP,    /* STOP; or from an EVAL, an error that the program survives */
    MS_REQUEST_RESUME,  /* go on at `position`, which is in the other piece of code */
    MS_REQUEST_COMMAND, /* see MsShared: CHAIN, CONTINUE, DELETE, DO NUM, EDIT, LOAD, MERGE, NEW,
                           RUN and their kin. LIST, MEMORY, SAVE and VARS come through the hook. */
} MsRequest;

/* The hook gets this for every command, even one that then exits, and otherwise the number of an
 * EVAL in the running unit. */
enum { MS_HOOK_COMMAND = -1 };

typedef struct MsPoint {
    RtSite site;                /* the line that it is in */
    int32_t statement;          /* its place in that line, from 0 */
    bool in_main;               /* only there can a run start */
    const MsStatement *source;  /* NULL if it stands for no statement of its own */
    const MsStatement *heading; /* of the procedure that runs it, or NULL */
    int32_t resume;             /* the point at which to go on after an error */
    int32_t counter;            /* of a FOR, as its frame holds it */
} MsPoint;

/* What is remembered of lowered code. It refers to its tree, its IR and its parent. */
typedef struct MsUnit MsUnit;

/* Lowers the stored program. Sites number the lines in the order in which they run. */
MsUnit *ms_lower_stored(const MsTree *tree, const Settings *settings, MsShared *shared,
                        IrProgram *ir);

/* Lowers a typed line. Its site is RT_DIRECT, and it has no lines or data of its own. It imports
 * the procedures of `stored`, which may be NULL, and so must its machine. */
MsUnit *ms_lower_direct(const MsLine *line, const Settings *settings, const MsUnit *stored,
                        MsShared *shared, IrProgram *ir);

/* Finds a local variable of the innermost activation in the unit that holds an EVAL. */
typedef struct MsLocator {
    IrAddress (*find)(const struct MsLocator *locator, IrValue variable);
} MsLocator;

/* Lowers `expression` for EVAL number `number` of `caller`. The code leaves the value where that
 * EVAL expects it, and exits. It has no points, and imports from the stored program. */
MsUnit *ms_lower_eval(const MsExpression *expression, const MsUnit *caller, int32_t number,
                      const MsLocator *locator, IrProgram *ir);

void ms_unit_free(MsUnit *unit);

int32_t ms_point_count(const MsUnit *unit);
int32_t ms_end_point(const MsUnit *unit);
MsPoint ms_point(const MsUnit *unit, int32_t number);

typedef struct MsLocal {
    const char *name;
    IrType type;
    bool is_array;
    IrValue storage;
} MsLocal;

typedef VECTOR(MsLocal) MsLocals;

/* Appends the local variables that are visible at a point. */
void ms_find_locals(const MsUnit *unit, int32_t point, MsLocals *locals);

/* The first point of the line with this number, or -1. */
int32_t ms_point_of_line(const MsUnit *unit, int32_t number);

#endif
