/* A program as a flat list of statements, with no more of each than where control goes from it. */
#ifndef TRANSLATOR_NMH_LOWER_FLOW_H
#define TRANSLATOR_NMH_LOWER_FLOW_H

#include "translator/nmh/syntax/program.h"

typedef enum FlowKind {
    FLOW_ON,    /* to the next statement */
    FLOW_STOPS, /* nowhere */
    FLOW_IF,    /* to the next statement, or to `target`, which begins the next line */
    FLOW_GOTO,
    FLOW_GOSUB,
    FLOW_RETURN,
    FLOW_FOR,
    FLOW_NEXT, /* `target` is the FOR that it seems to belong to, or NO_TARGET */
    FLOW_CLEAR,
    FLOW_RUN
} FlowKind;

/* The `target` of a jump whose line is not in this code, or is not known before it runs. */
enum { NO_TARGET = -1, COMPUTED_TARGET = -2 };

typedef struct Step {
    const NmhLine *line;      /* NULL for the end */
    const NmhStatement *tree; /* NULL for the end, and for a line without statements */
    RtSite site;
    int32_t place; /* in its line, from 0 */
    FlowKind kind;
    int32_t target;
} Step;

typedef struct FlowLine {
    const NmhLine *tree;
    int32_t first_step;
} FlowLine;

typedef struct Flow {
    VECTOR(Step) steps;     /* the last one stands for the end */
    VECTOR(FlowLine) lines; /* none for a direct line */
} Flow;

void flow_of_program(const NmhProgram *program, Flow *flow);
void flow_of_direct_line(const NmhLine *line, Flow *flow);
void flow_free(Flow *flow);

/* Finds which of the named variables `variable` is, if it has no subscript or a constant one. */
bool plain_cell(const NmhExpression *variable, int32_t *cell);

bool has_plain_counter(const Step *loop);

#endif
