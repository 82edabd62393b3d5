/* Lowering a program or a direct line: plan its control flow, then write its nodes in order. */
#include "translator/nmh/lower/lowering.h"
#include "translator/nmh/syntax/features.h"

int32_t nmh_unit_options(const Settings *settings) {
    const Dialect dialect = settings->dialect;
    return (settings->crlf ? NMH_UNITS_CRLF : 0) |
           (nmh_has(dialect, NMH_FEATURE_READ_WRITE_FILES) ? NMH_UNITS_READ_WRITE : 0) |
           (nmh_has(dialect, NMH_FEATURE_OLD_SERVICES) ? NMH_UNITS_SERVICES_OLD : 0) |
           (nmh_has(dialect, NMH_FEATURE_NEW_SERVICES) ? NMH_UNITS_SERVICES_NEW : 0);
}

static bool uses(const Flow *flow, NmhStatementKind kind) {
    VECTOR_EACH (const Step, step, flow->steps)
        if (step->tree != NULL && step->tree->kind == kind)
            return true;
    return false;
}

static void add_data(IrProgram *ir, const Step *step) {
    NMH_EACH_OPERAND (item, step->tree) {
        if (item->kind == NMH_EXPRESSION_LITERAL)
            ir_add_datum(ir, (RtDatum){.kind = RT_DATUM_TEXT,
                                       .site = step->site,
                                       .text = nmh_literal(step->line, item)});
        else
            ir_add_datum(
                ir,
                (RtDatum){.kind = RT_DATUM_INTEGER, .site = step->site, .integer = item->value});
    }
}

static void begin_program(Lowering *lowering, const NmhProgram *program, IrProgram *ir) {
    flow_of_program(program, &lowering->flow);
    VECTOR_EACH (const FlowLine, line, lowering->flow.lines)
        ir_add_line(ir, (RtLine){line->tree->number, line->tree->file_line, line->tree->listed});
    VECTOR_EACH (const Step, step, lowering->flow.steps)
        if (step->tree != NULL && step->tree->kind == NMH_STATEMENT_DATA)
            add_data(ir, step);
    lowering->traces |= uses(&lowering->flow, NMH_STATEMENT_TRON);
}

static void begin_code(Lowering *lowering, IrProgram *ir) {
    ir->header = "nmhbasic/nmh.h";
    lowering->builder = (IrBuilder){ir, ir_add_procedure(ir, "main", IR_VOID), RT_DIRECT};
    declare_machine(lowering);
}

static void lower_nodes(Lowering *lowering) {
    const IndexVector *order = &lowering->plan.order;
    lowering->following_node = order->items[0];
    go_to(lowering, 0, EMPTY_SHAPE);
    for (int32_t i = 0; i < order->count; i++) {
        const int32_t number = order->items[i];
        lowering->node = &lowering->plan.nodes.items[number];
        lowering->step = &lowering->flow.steps.items[lowering->node->step];
        lowering->builder.site = lowering->step->site;
        if (!lowering->falls_through || lowering->node->ways_in > 1)
            ir_place(&lowering->builder, node_label(lowering, number));
        if (lowering->mode != MODE_WHOLE)
            ir_point(&lowering->builder, lowering->node->step);
        lowering->following_node = i + 1 < order->count ? order->items[i + 1] : NO_NUMBER;
        lowering->falls_through = false;
        lower_step(lowering);
        place_detours(lowering);
    }
    place_other_landings(lowering);
    place_shared_jump(lowering);
}

static void lower_code(Lowering *lowering, const Settings *settings) {
    const bool whole = lowering->mode == MODE_WHOLE;
    Plan *plan = &lowering->plan;
    plan_make(plan, &lowering->flow, whole && !settings->no_optimise && !settings->debug, !whole);
    lowering->node_labels = ALLOCATE(IrLabel, plan->nodes.count);
    lowering->landing_labels = ALLOCATE(IrLabel, plan->landings.count);
    lowering->landing_placed = ALLOCATE(bool, plan->landings.count);
    lowering->group_labels = ALLOCATE(IrLabel, lowering->flow.steps.count);
    lower_nodes(lowering);
    describe_variables(lowering, settings->debug);
    free(lowering->node_labels);
    free(lowering->landing_labels);
    free(lowering->landing_placed);
    free(lowering->group_labels);
    VECTOR_FREE(lowering->detours);
    plan_free(plan);
}

static void start_machine(Lowering *lowering, const NmhProgram *program, const Settings *settings) {
    EMIT(IR_NMH_OPEN_UNITS, ir_short(nmh_unit_options(settings)));
    EMIT(IR_NMH_SET_MEMORY, long_constant(lowering, settings->memory),
         long_constant(lowering, program->memory));
    ir_assign(&lowering->builder, lowering->extra, ir_short(0));
    ir_assign(&lowering->builder, lowering->depth, ir_short(0));
}

void nmh_lower_whole(const NmhProgram *program, const Settings *settings, IrProgram *ir) {
    Lowering lowering = {.mode = MODE_WHOLE};
    begin_program(&lowering, program, ir);
    if (uses(&lowering.flow, NMH_STATEMENT_LOAD)) {
        ir->needs_interpreter = "LOAD";
    } else {
        begin_code(&lowering, ir);
        start_machine(&lowering, program, settings);
        lower_code(&lowering, settings);
    }
    flow_free(&lowering.flow);
}

void nmh_lower_stored(const NmhProgram *program, const Settings *settings, bool tracing,
                      IrProgram *ir, NmhPoints *points) {
    Lowering lowering = {.mode = MODE_STORED, .traces = tracing};
    begin_program(&lowering, program, ir);
    begin_code(&lowering, ir);
    lower_code(&lowering, settings);
    VECTOR_EACH (const Step, step, lowering.flow.steps)
        VECTOR_PUSH(*points, (NmhPoint){step->site, step->place});
    flow_free(&lowering.flow);
}

void nmh_lower_direct(const NmhLine *line, const Settings *settings, IrProgram *ir) {
    Lowering lowering = {.mode = MODE_DIRECT};
    flow_of_direct_line(line, &lowering.flow);
    begin_code(&lowering, ir);
    lower_code(&lowering, settings);
    flow_free(&lowering.flow);
}
