/* Lowering NMH BASIC to IR: the one place that says what its statements mean. */
#ifndef TRANSLATOR_NMH_LOWER_LOWER_H
#define TRANSLATOR_NMH_LOWER_LOWER_H

#include "translator/ir/ir.h"
#include "translator/nmh/syntax/program.h"
#include "translator/settings.h"

/* Lowers a program that runs by itself from start to end. It opens and closes the units. */
void nmh_lower_whole(const NmhProgram *program, const Settings *settings, IrProgram *ir);

/* ---- Code that runs under a session: at the prompt, or in a program that uses LOAD ----
 *
 * Such code keeps all its state in the runtime (<nmhbasic/nmh.h>), and every FOR and GOSUB has a
 * frame on the stack there. The session opens the units and calls nmh_set_memory(). Each statement
 * has an IR_POINT, and one more point stands for the end. Whatever the code cannot do by itself it
 * asks of the session, by exiting with a request.
 *
 * A position, in `nmh_position` and in a frame's `resume`, is a point of the stored program, or the
 * complement (~) of a point of the direct line. */

typedef enum NmhRequest {
    NMH_REQUEST_END,    /* END, or the end of the code; the stack was empty */
    NMH_REQUEST_SYSTEM, /* SYSTEM */
    NMH_REQUEST_NEW,    /* NEW; the variables are cleared already */
    NMH_REQUEST_RUN,    /* RUN in a direct line, likewise: start the stored program */
    NMH_REQUEST_GOTO,   /* from a direct line: go to line `nmh_argument`, which may be missing */
    NMH_REQUEST_RESUME, /* go on at `nmh_position`, which is in the other piece of code */
    NMH_REQUEST_LOAD    /* load unit `nmh_argument`, and then go on at `nmh_position` */
} NmhRequest;

/* STOP and INPUT also set `nmh_position`, to where the program can go on after STP or BRK. So does
 * NEW, after which a direct line goes on. */

typedef struct NmhPoint {
    RtSite site;       /* the line that it is in */
    int32_t statement; /* its place in that line, from 0 */
} NmhPoint;

typedef VECTOR(NmhPoint) NmhPoints;

/* Lowers the stored program, and lists its points in order. The point for the end belongs to the
 * last line. With `tracing`, lines obey a TRON from outside the program too. */
void nmh_lower_stored(const NmhProgram *program, const Settings *settings, bool tracing,
                      IrProgram *ir, NmhPoints *points);

/* Lowers an unnumbered line. Its site is RT_DIRECT, and it has no lines or data of its own: LIST,
 * SAVE and READ use `rt_program`. */
void nmh_lower_direct(const NmhLine *line, const Settings *settings, IrProgram *ir);

/* The argument for nmh_open_units() under these settings, away from the prompt. */
int32_t nmh_unit_options(const Settings *settings);

#endif
