/* Where control can go within one routine, and which FOR loops are open when it gets there.
 *
 * A routine consists of every node that it can reach. So one that jumps to a line of the main
 * program, by GOTO or GOSUB, gets a copy of the code there. */
#ifndef TRANSLATOR_MS_LOWER_SHAPE_FLOW_H
#define TRANSLATOR_MS_LOWER_SHAPE_FLOW_H

#include "translator/ms/lower/shape/outline.h"

typedef struct FlowState FlowState;

typedef struct Flow {
    /* The caller sets these. */
    const Outline *outline;
    int32_t routine;
    bool survives_errors;
    bool starts_anywhere;

    FlowState **states; /* for each node; NULL where control never comes */
    bool has_frames;    /* some NEXT must look for its loop at run time, so every FOR has a frame */
    bool has_gosub;     /* or RETURN */
    Arena arena;
} Flow;

/* `entries` are the nodes at which control arrives with no loop open. */
void ms_follow_flow(Flow *flow, const IndexVector *entries);
void ms_flow_free(Flow *flow);

/* Like ms_find_target(), but NO_NODE too for one that lies in some other SUB or FUNCTION. */
int32_t ms_reach_target(const Flow *flow, const Node *from, const MsExpression *target);

typedef enum Pairing {
    PAIRING_INNERMOST, /* the one loop is certain, and no other is open within it */
    PAIRING_OUTER,     /* the one loop is certain */
    PAIRING_UNCERTAIN  /* it is any of the loops, or none */
} Pairing;

/* Appends to `loops` the FOR nodes that the NEXT at `node` can step. */
Pairing ms_pair_next(const Flow *flow, int32_t node, IndexVector *loops);

#endif
