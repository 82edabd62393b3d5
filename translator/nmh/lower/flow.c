/* From lines of statements to steps. */
#include "translator/nmh/lower/flow.h"

static FlowKind flow_kind(NmhStatementKind kind) {
    static const FlowKind kinds[NMH_STATEMENT_TRON + 1] = {
        [NMH_STATEMENT_CALL] = FLOW_STOPS,    [NMH_STATEMENT_END] = FLOW_STOPS,
        [NMH_STATEMENT_FAULTY] = FLOW_STOPS,  [NMH_STATEMENT_NEW] = FLOW_STOPS,
        [NMH_STATEMENT_STOP] = FLOW_STOPS,    [NMH_STATEMENT_SYSTEM] = FLOW_STOPS,
        [NMH_STATEMENT_CLEAR] = FLOW_CLEAR,   [NMH_STATEMENT_FOR] = FLOW_FOR,
        [NMH_STATEMENT_GOSUB] = FLOW_GOSUB,   [NMH_STATEMENT_GOTO] = FLOW_GOTO,
        [NMH_STATEMENT_IF] = FLOW_IF,         [NMH_STATEMENT_NEXT] = FLOW_NEXT,
        [NMH_STATEMENT_RETURN] = FLOW_RETURN, [NMH_STATEMENT_RUN] = FLOW_RUN};
    return kinds[kind];
}

static void add_steps(Flow *flow, const NmhLine *line, RtSite site) {
    const int32_t next_line = flow->steps.count + line->statement_count;
    for (int32_t i = 0; i < line->statement_count; i++) {
        const FlowKind kind = flow_kind(line->statements[i].kind);
        VECTOR_PUSH(flow->steps, (Step){line, &line->statements[i], site, i, kind,
                                        kind == FLOW_IF ? next_line : NO_TARGET});
    }
    if (line->statement_count == 0)
        VECTOR_PUSH(flow->steps, (Step){line, NULL, site, 0, FLOW_ON, NO_TARGET});
}

static void add_end(Flow *flow) {
    Step end = {.site = RT_DIRECT, .kind = FLOW_STOPS, .target = NO_TARGET};
    if (flow->steps.count > 0) {
        end.site = VECTOR_LAST(flow->steps).site;
        end.place = VECTOR_LAST(flow->steps).place + 1;
    }
    VECTOR_PUSH(flow->steps, end);
}

static int32_t first_step_of(const Flow *flow, int32_t number) {
    for (int32_t low = 0, high = flow->lines.count; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        const FlowLine *line = &flow->lines.items[middle];
        if (line->tree->number == number)
            return line->first_step;
        if (line->tree->number < number)
            low = middle + 1;
        else
            high = middle;
    }
    return NO_TARGET;
}

/* A NEXT with no FOR left to close is taken for a second one of the loop that was closed last. */
static void find_targets(Flow *flow) {
    IndexVector open_loops = {0};
    int32_t closed_last = NO_TARGET;
    for (int32_t i = 0; i < flow->steps.count; i++) {
        Step *step = &flow->steps.items[i];
        int32_t number = 0;
        if (step->kind == FLOW_FOR)
            VECTOR_PUSH(open_loops, i);
        if (step->kind == FLOW_NEXT && open_loops.count > 0)
            closed_last = open_loops.items[--open_loops.count];
        if (step->kind == FLOW_NEXT)
            step->target = closed_last;
        if ((step->kind == FLOW_GOTO || step->kind == FLOW_GOSUB) && flow->lines.count > 0)
            step->target = nmh_constant(step->tree->operands, &number) ? first_step_of(flow, number)
                                                                       : COMPUTED_TARGET;
    }
    VECTOR_FREE(open_loops);
}

void flow_of_program(const NmhProgram *program, Flow *flow) {
    NMH_EACH_LINE (line, program) {
        VECTOR_PUSH(flow->lines, (FlowLine){line, flow->steps.count});
        add_steps(flow, line, flow->lines.count - 1);
    }
    add_end(flow);
    find_targets(flow);
}

void flow_of_direct_line(const NmhLine *line, Flow *flow) {
    add_steps(flow, line, RT_DIRECT);
    add_end(flow);
    find_targets(flow);
}

void flow_free(Flow *flow) {
    VECTOR_FREE(flow->steps);
    VECTOR_FREE(flow->lines);
}

bool plain_cell(const NmhExpression *variable, int32_t *cell) {
    int32_t index = 0;
    if (variable->operands != NULL && !nmh_constant(variable->operands, &index))
        return false;
    *cell = variable->value + index;
    return *cell >= 0 &&
           *cell < (variable->type == NMH_TYPE_NUMBER ? NMH_NUMBER_NAMES : NMH_STRING_NAMES);
}

bool has_plain_counter(const Step *loop) {
    int32_t cell = 0;
    return plain_cell(loop->tree->operands, &cell);
}
