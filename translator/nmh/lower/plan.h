/* Pairing FOR with NEXT, and GOSUB with RETURN, before the program runs.
 *
 * The plan follows the top of the control stack through the program. The frames that it is sure of
 * at a statement form that statement's *shape*. They are never built: a NEXT that finds a FOR on
 * top of its shape is a plain loop, and a subroutine that is entered with its GOSUB on top is
 * inline.
 *
 * Paths with different shapes may meet, as after a loop that is left by GOTO. Each statement
 * therefore has a *home* shape, that of the most ordinary path to it. A path that comes with any
 * other first *builds* its frames on the real stack, and goes on in a copy of the code for the
 * empty shape, where NEXT and RETURN look at the real stack. So a poor choice of home can cost
 * speed, but never changes what the program does. A statement in one shape is a *node*. */
#ifndef TRANSLATOR_NMH_LOWER_PLAN_H
#define TRANSLATOR_NMH_LOWER_PLAN_H

#include "translator/nmh/lower/flow.h"
#include "translator/support/pair_map.h"

enum { EMPTY_SHAPE = 0, DEEPEST_SHAPE = 24, NO_NUMBER = -1 };

typedef struct Shape {
    int32_t step;    /* the FOR or GOSUB on top */
    int32_t below;   /* the shape without it */
    int32_t depth;   /* how many frames it has */
    int32_t context; /* the part of it that ends in its topmost GOSUB, or EMPTY_SHAPE */
} Shape;

typedef struct Node {
    int32_t step, shape;
    int32_t ways_in;
    /* FOR and GOSUB: the shape with their frame on top. For a GOSUB that is not inline, and a FOR
     * whose frame must be built at once, it is EMPTY_SHAPE. */
    int32_t inner_shape;
} Node;

/* Where a RETURN goes that finds a real frame: after the GOSUB `step`, in `shape`. */
typedef struct Landing {
    int32_t step, shape;
    int32_t group, number; /* its frames are numbered `number` */
} Landing;

typedef struct Plan {
    const Flow *flow;
    bool pairs; /* if not, every frame is built at once */
    VECTOR(Shape) shapes;
    VECTOR(Node) nodes;
    IndexVector order; /* of the nodes in the code */

    /* A real GOSUB frame can be met only by a RETURN of the same group of statements. */
    int32_t *groups; /* for each step */
    VECTOR(Landing) landings;
    IndexVector *group_landings; /* for each group */

    IndexVector real_loops; /* the FORs whose frames may be built, in the order of their numbers */
    int32_t *loop_numbers;  /* for each step, or NO_NUMBER */

    PairMap node_numbers, landing_numbers, homes;
} Plan;

/* With `from_anywhere`, control may also enter at any statement, with the empty shape. */
void plan_make(Plan *plan, const Flow *flow, bool pairs, bool from_anywhere);
void plan_free(Plan *plan);

/* The node at which control arrives when it goes to `step` with `shape`. If that node has another
 * shape, the frames must be built on the way. */
int32_t plan_arrival(const Plan *plan, int32_t step, int32_t shape);

const Landing *plan_landing(const Plan *plan, int32_t step, int32_t shape);

/* ---- subroutines.c ---- */

/* Sets of statements that jumps, other than GOSUB and computed ones, connect. */
typedef struct Subroutine {
    int32_t size, calls_in, calls_out;
} Subroutine;

/* Gives each step's subroutine as the number of one of its steps, and returns an array that is
 * indexed by those numbers. The caller frees it. */
Subroutine *find_subroutines(const Flow *flow, int32_t *subroutine_of);

/* ---- order.c ---- */

void order_nodes(Plan *plan);

#endif
