/* The passes over a program, and the four kinds of unit. */
#include "translator/ms/lower/statements/statements.h"

/* ---- Lowerers ---- */

static bool has_minimal_form(const Outline *outline) {
    VECTOR_EACH (const MsLine *const, line, outline->lines)
        if ((*line)->statements.count > 1)
            return false;
    return outline->nodes.count > 1 && !ms_uses_command(outline, MS_COMMAND_ON_ERROR_GOSUB) &&
           ms_is_command(&outline->nodes.items[outline->nodes.count - 2], MS_COMMAND_END);
}

/* Code under a session must be ready for whatever a direct line asks, or a program that hands over
 * to it in mid-run. */
static void choose_features(Lowerer *lowerer) {
    const Outline *outline = &lowerer->outline;
    lowerer->is_left_alone = lowerer->mode == MODE_WHOLE ||
                             (lowerer->mode == MODE_STORED && lowerer->shared->has_no_prompt &&
                              !lowerer->rules->chains && !ms_is_tracing());
    const bool is_alone = lowerer->is_left_alone;
    const bool uses_handlers = lowerer->rules->traps_by_gosub;
    lowerer->traces = is_alone ? ms_uses_command(outline, MS_COMMAND_TRON) ||
                                     ms_uses_command(outline, MS_COMMAND_TRACE_LIST)
                               : lowerer->mode == MODE_STORED;
    lowerer->skips = is_alone ? ms_uses_command(outline, MS_COMMAND_ON_ERROR_SKIP) : !uses_handlers;
    lowerer->has_handlers =
        is_alone ? ms_uses_command(outline, MS_COMMAND_ON_ERROR_GOSUB) : uses_handlers;
    lowerer->ignores = lowerer->skips || ms_uses_command(outline, MS_COMMAND_ON_ERROR_IGNORE);
    lowerer->survives_errors = lowerer->ignores || lowerer->has_handlers ||
                               ms_uses_command(outline, MS_COMMAND_OPTION_ERROR_CONTINUE);
    lowerer->erases =
        ms_uses_command(outline, MS_COMMAND_ERASE) ||
        (ms_uses_command(outline, MS_COMMAND_CLEAR) && !lowerer->rules->implies_arrays);
    lowerer->is_minimal = lowerer->rules->follows_ecma && has_minimal_form(outline);
    lowerer->merges = ms_uses_command(outline, MS_COMMAND_MERGE) ||
                      ms_uses_command(outline, MS_COMMAND_CHAIN_MERGE);
}

/* `unit` has its mode, settings, shared and stored. */
static Lowerer *new_lowerer(const MsUnit *unit, const MsLine *lines, int32_t count,
                            const MsDefaults *defaults) {
    Lowerer *lowerer = ALLOCATE(Lowerer, 1);
    *lowerer = *unit;
    lowerer->rules = ms_rules(unit->settings.dialect);
    ms_outline(&lowerer->outline, lines, count, lowerer->rules, defaults);
    choose_features(lowerer);
    lowerer->has_call = ARENA_ARRAY(&lowerer->arena, bool, lowerer->outline.nodes.count);
    ms_collect_declarations(lowerer);
    return lowerer;
}

void ms_unit_free(MsUnit *unit) {
    if (unit == NULL)
        return;
    for (int32_t i = 0; i < unit->routine_count; i++) {
        free((void *)unit->routines[i].parameters.items);
        VECTOR_FREE(unit->routines[i].callees);
        VECTOR_FREE(unit->routines[i].writes);
    }
    free((void *)unit->symbols.items);
    VECTOR_FREE(unit->bindings);
    VECTOR_FREE(unit->unknowns);
    VECTOR_FREE(unit->formulas);
    VECTOR_FREE(unit->points);
    VECTOR_FREE(unit->evaluations);
    ms_outline_free(&unit->outline);
    arena_free(&unit->arena);
    free(unit);
}

/* ---- One pass ---- */

static void add_procedure(Lowerer *lowerer, Routine *routine) {
    IrProgram *ir = lowerer->builder.program;
    routine->procedure = ir_add_procedure(ir, routine->name, routine->type);
    ir->procedures.items[routine->procedure].imported = routine->imported;
    routine->depth = routine->counts_depth
                         ? ir_add_parameter(ir, routine->procedure, "depth", IR_LONG)
                         : IR_NO_VALUE;
    for (int32_t i = 0; i < routine->parameters.count; i++) {
        Symbol *parameter = routine->parameters.items[i];
        const IrValue storage =
            ir_add_parameter(ir, routine->procedure, parameter->name, ms_storage_type(parameter));
        if (routine->imported == 0)
            parameter->storage = storage;
    }
    if (routine->is_redefined)
        routine->version = ir_add_variable(
            ir, (IrVariable){.name = "version", .type = IR_LONG, .storage = IR_GLOBAL});
}

/* Makes `ir` the program that is written, and forgets whatever referred to another. */
static void begin_program(Lowerer *lowerer, IrProgram *ir) {
    lowerer->builder = (IrBuilder){.program = ir, .procedure = IR_MAIN};
    ir->header = "nmhbasic/ms.h";
    for (int32_t i = 0; i < lowerer->symbols.count; i++) {
        Symbol *symbol = lowerer->symbols.items[i];
        symbol->storage = symbol->folded = IR_NO_VALUE;
        if (symbol->declaration != NULL)
            symbol->folding = FOLDING_UNTRIED;
    }
    for (int32_t i = 0; i < lowerer->routine_count; i++)
        add_procedure(lowerer, &lowerer->routines[i]);
    lowerer->points.count = lowerer->evaluations.count = 0;
    lowerer->body = (Body){.routine = &lowerer->routines[MAIN_ROUTINE]};
}

static void add_lines(Lowerer *lowerer) {
    for (int32_t i = 0; i < lowerer->outline.lines.count; i++) {
        const MsLine *line = lowerer->outline.lines.items[i];
        ir_add_line(lowerer->builder.program, (RtLine){line->number, line->file_line, line->text});
    }
}

static void lower_program(Lowerer *lowerer, IrProgram *ir) {
    const bool is_direct = lowerer->mode == MODE_DIRECT;
    begin_program(lowerer, ir);
    VECTOR_EACH (const Node, node, lowerer->outline.nodes)
        VECTOR_PUSH(lowerer->points, ms_point_for(lowerer, node, node->owner));
    if (!is_direct) {
        add_lines(lowerer);
        ms_collect_data(lowerer);
    }
    for (int32_t i = 0; i <= lowerer->outline.headings.count; i++)
        ms_lower_routine(lowerer, &lowerer->routines[i]);
}

static void survey(Lowerer *lowerer) {
    IrProgram draft = {0};
    lowerer->surveying = true;
    lower_program(lowerer, &draft);
    lowerer->surveying = false;
    ir_free(&draft);
}

/* ---- Whole programs ---- */

static void warn_of_unassigned(Lowerer *lowerer) {
    enum { SHORTEST_FUNCTION_NAME = 3 };
    for (int32_t i = 0; i < lowerer->symbols.count; i++) {
        const Symbol *symbol = lowerer->symbols.items[i];
        if (!symbol->is_read || symbol->is_written || symbol->is_parameter || symbol->is_declared)
            continue;
        lowerer->context = (Context){.node = ms_node(lowerer, symbol->from)};
        if (symbol->is_array && strlen(symbol->key) >= SHORTEST_FUNCTION_NAME)
            ms_warn(lowerer, symbol->span,
                    "%s is no function of this dialect, and nothing sets an array of that name",
                    symbol->name);
        else if (lowerer->pedantic)
            ms_warn(lowerer, symbol->span, "%s%s is read, but never given a value", symbol->name,
                    symbol->is_array ? "()" : "");
    }
}

void ms_lower_whole(const MsTree *tree, const Settings *settings, bool pedantic,
                    Diagnostics *diagnostics, IrProgram *ir) {
    const int32_t errors = diagnostics->error_count;
    const MsUnit unit = {.mode = MODE_WHOLE,
                         .settings = *settings,
                         .diagnostics = diagnostics,
                         .pedantic = pedantic};
    Lowerer *lowerer = new_lowerer(&unit, tree->lines.items, tree->lines.count, &(MsDefaults){0});
    VECTOR_EACH (const Node, node, lowerer->outline.nodes)
        if (ms_is_faulty(node))
            ms_report_faulty(lowerer, node);
    survey(lowerer);
    ms_report_unknown_names(lowerer);
    const bool is_sound = diagnostics->error_count == errors;
    ir->needs_interpreter = lowerer->needs_interpreter;
    if (is_sound && ir->needs_interpreter == NULL) {
        warn_of_unassigned(lowerer);
        lowerer->diagnostics = NULL;
        ms_choose_passing(lowerer);
        ms_confine_skips(lowerer);
        lower_program(lowerer, ir);
    }
    ms_unit_free(lowerer);
}

/* ---- Under a session ---- */

static MsUnit *lower_for_session(Lowerer *lowerer, IrProgram *ir) {
    survey(lowerer);
    lower_program(lowerer, ir);
    lowerer->shared->defaults = *VECTOR_LAST(lowerer->outline.nodes).defaults;
    return lowerer;
}

MsUnit *ms_lower_stored(const MsTree *tree, const Settings *settings, MsShared *shared,
                        IrProgram *ir) {
    const MsUnit unit = {.mode = MODE_STORED, .settings = *settings, .shared = shared};
    return lower_for_session(
        new_lowerer(&unit, tree->lines.items, tree->lines.count, &(MsDefaults){0}), ir);
}

MsUnit *ms_lower_direct(const MsLine *line, const Settings *settings, const MsUnit *stored,
                        MsShared *shared, IrProgram *ir) {
    const MsUnit unit = {
        .mode = MODE_DIRECT, .settings = *settings, .shared = shared, .stored = stored};
    return lower_for_session(new_lowerer(&unit, line, 1, &shared->defaults), ir);
}

static bool is_visible(const Symbol *symbol, int32_t scope, int32_t node) {
    return symbol->is_local && symbol->owner == scope && ms_exists(symbol->storage) &&
           symbol->from <= node;
}

/* The locals that the EVAL can see become locals of the main routine, which live elsewhere. */
static void import_locals(Lowerer *lowerer, const MsUnit *caller, const Evaluation *evaluation,
                          const MsLocator *locator) {
    for (int32_t i = 0; i < caller->symbols.count; i++) {
        Symbol local = *caller->symbols.items[i];
        if (!is_visible(&local, evaluation->scope, ms_node_number(caller, evaluation->node)))
            continue;
        const IrVariable *variable = &caller->builder.program->variables.items[local.storage.index];
        const IrAddress address = variable->storage == IR_EXTERNAL
                                      ? variable->address
                                      : locator->find(locator, local.storage);
        local.storage = ms_external(lowerer, local.name, variable->type, address);
        local.owner = MAIN_ROUTINE;
        local.from = 0;
        local.folded = IR_NO_VALUE;
        local.folding = FOLDING_DONE;
        ms_add_symbol(lowerer, local);
    }
}

MsUnit *ms_lower_eval(const MsExpression *expression, const MsUnit *caller, int32_t number,
                      const MsLocator *locator, IrProgram *ir) {
    const Evaluation *evaluation = &caller->evaluations.items[number];
    const MsUnit unit = {.mode = MODE_EVAL,
                         .settings = caller->settings,
                         .shared = caller->shared,
                         .stored = caller->mode == MODE_STORED ? caller : caller->stored};
    Lowerer *lowerer = new_lowerer(&unit, NULL, 0, evaluation->node->defaults);
    Routine *routine = &lowerer->routines[MAIN_ROUTINE];
    lowerer->outline.nodes.items[0].is_explicit = evaluation->node->is_explicit;
    begin_program(lowerer, ir);
    import_locals(lowerer, caller, evaluation, locator);
    ms_begin_body(lowerer, routine);
    routine->depth = ir_add_local(&lowerer->builder, "depth", IR_LONG);
    ir_assign(&lowerer->builder, routine->depth, ms_shared_long(lowerer, &lowerer->shared->depth));
    ms_lower_answer(lowerer, expression, evaluation->wanted);
    ms_end_body(lowerer, IR_NO_VALUE);
    return lowerer;
}

/* ---- Points. Each node is the point of its own number, and its copies follow the end. ---- */

int32_t ms_point_count(const MsUnit *unit) {
    return unit->points.count;
}

int32_t ms_end_point(const MsUnit *unit) {
    return unit->outline.nodes.count - 1;
}

MsPoint ms_point(const MsUnit *unit, int32_t number) {
    return unit->points.items[number];
}

void ms_find_locals(const MsUnit *unit, int32_t point, MsLocals *locals) {
    for (int32_t i = 0; i < unit->symbols.count && point < ms_end_point(unit); i++) {
        const Symbol *symbol = unit->symbols.items[i];
        if (is_visible(symbol, ms_node(unit, point)->owner, point))
            VECTOR_PUSH(*locals,
                        (MsLocal){symbol->name, symbol->type, symbol->is_array, symbol->storage});
    }
}

int32_t ms_point_of_line(const MsUnit *unit, int32_t number) {
    const MsExpression target = {.kind = MS_EXPRESSION_INTEGER, .integer = number};
    return ms_find_target(&unit->outline, &target, MAIN_ROUTINE);
}
