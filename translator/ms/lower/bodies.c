/* The code of one routine: its statements, the ways in and out, and the dispatch by which RETURN
 * and survived errors go on. What the entry must do is known only after the statements, so it is
 * written last and moved to the front. */
#include "translator/ms/lower/statements/statements.h"

/* ---- Labels and resumption ---- */

IrLabel ms_label_of(Lowerer *lowerer, int32_t node) {
    IrLabel *label = &lowerer->body.labels[node];
    if (*label == IR_NO_LABEL)
        *label = ir_new_label(&lowerer->builder);
    return *label;
}

int32_t ms_position_of(const Lowerer *lowerer, int32_t node) {
    return lowerer->mode == MODE_DIRECT ? ~node : node;
}

void ms_add_case(IrTable *cases, IrCase added) {
    int32_t place = cases->count;
    while (place > 0 && cases->items[place - 1].value > added.value)
        place--;
    if (place > 0 && cases->items[place - 1].value == added.value)
        return;
    VECTOR_PUSH(*cases, added);
    IrCase *gap = &cases->items[place];
    memmove(gap + 1, gap, (size_t)(cases->count - 1 - place) * sizeof *gap);
    *gap = added;
}

/* A whole program numbers them densely, which makes the dispatch one indexed jump. */
IrValue ms_resume_of(Lowerer *lowerer, int32_t node) {
    Body *body = &lowerer->body;
    if (body->resumes[node] == 0)
        body->resumes[node] = body->returns.count + 1;
    const int32_t number =
        lowerer->mode == MODE_WHOLE ? body->resumes[node] : ms_position_of(lowerer, node);
    ms_add_case(&body->returns, (IrCase){number, ms_label_of(lowerer, node)});
    return ms_long(lowerer, number);
}

void ms_go_on_at(Lowerer *lowerer, IrValue resume) {
    Body *body = &lowerer->body;
    if (body->dispatch == IR_NO_LABEL) {
        body->dispatch = ir_new_label(&lowerer->builder);
        body->destination = ir_add_local(&lowerer->builder, "destination", IR_LONG);
    }
    ir_assign(&lowerer->builder, body->destination, resume);
    ir_jump(&lowerer->builder, body->dispatch);
}

static void lower_dispatch(Lowerer *lowerer) {
    Body *body = &lowerer->body;
    ir_place(&lowerer->builder, body->dispatch);
    if (body->returns.count > 0)
        ir_switch(&lowerer->builder, body->destination, body->returns);
    body->returns = (IrTable){0};
    if (ms_has_points(lowerer) && body->routine->heading == NULL)
        ms_request(lowerer, MS_REQUEST_RESUME, body->destination);
    else if (body->routine->heading == NULL)
        ir_exit(&lowerer->builder, ir_short(RT_STATUS_OK));
    else
        ir_jump(&lowerer->builder, body->leave);
}

/* ---- Statements ---- */

/* Moves the instructions from `start` on to `place`, which lies before them. */
static void move_back(const Lowerer *lowerer, int32_t start, int32_t place) {
    const IrCode *code = ms_code(lowerer);
    const int32_t count = code->count - start;
    if (count == 0)
        return;
    const size_t size = sizeof(IrInstruction);
    IrInstruction *moved = ALLOCATE(IrInstruction, count);
    memcpy(moved, &code->items[start], (size_t)count * size);
    memmove(&code->items[place + count], &code->items[place], (size_t)(start - place) * size);
    memcpy(&code->items[place], moved, (size_t)count * size);
    free(moved);
}

/* If the code of `node`, from `start` on, can fail, has it first note where to go on. */
static void note_resume(Lowerer *lowerer, const Node *node, int32_t start) {
    const int32_t end = ms_code(lowerer)->count;
    bool can_fail = false;
    for (int32_t i = start; i < end; i++)
        can_fail |= ir_signature(&ms_code(lowerer)->items[i])->effect >= IR_CHECKS;
    if (!can_fail)
        return;
    ms_stand_at(lowerer, node);
    ir_assign(&lowerer->builder, lowerer->body.resume, ms_resume_of(lowerer, node->resume));
    move_back(lowerer, end, start);
}

static void lower_point(Lowerer *lowerer, const Node *node, bool is_copy) {
    if (is_copy)
        VECTOR_PUSH(lowerer->points, ms_point_for(lowerer, node, lowerer->body.flow.routine));
    ir_point(&lowerer->builder, is_copy ? lowerer->points.count - 1 : ms_here(lowerer));
}

static void lower_node(Lowerer *lowerer, const Node *node) {
    const bool is_copy = node->owner != lowerer->body.flow.routine;
    lowerer->context = (Context){.quiet = is_copy};
    ms_stand_at(lowerer, node);
    ir_place(&lowerer->builder, ms_label_of(lowerer, ms_here(lowerer)));
    if (ms_has_points(lowerer))
        lower_point(lowerer, node, is_copy);
    if (lowerer->traces && node->place == 0)
        EMIT(lowerer, IR_MS_TRACE);
    if (ms_is_counted(lowerer, node))
        EMIT(lowerer, IR_MS_COUNT_STATEMENT);
    const int32_t start = ms_code(lowerer)->count;
    ms_lower_statement(lowerer);
    if (ms_may_survive(lowerer, node))
        note_resume(lowerer, node, start);
}

static bool is_written(const Lowerer *lowerer, int32_t node) {
    const Flow *flow = &lowerer->body.flow;
    return ms_node(lowerer, node)->owner == flow->routine || flow->states[node] != NULL;
}

static void lower_nodes(Lowerer *lowerer, int32_t first) {
    const int32_t count = lowerer->outline.nodes.count;
    Body *body = &lowerer->body;
    body->labels = ARENA_ARRAY(&body->flow.arena, IrLabel, count + 1);
    body->resumes = ARENA_ARRAY(&body->flow.arena, int32_t, count + 1);
    body->loops = ARENA_ARRAY(&body->flow.arena, Loop, lowerer->outline.loops.count + 1);
    IndexVector entries = {0};
    VECTOR_PUSH(entries, first);
    ms_find_handlers(lowerer, &entries);
    body->flow.has_gosub = entries.count > 1;
    ms_follow_flow(&body->flow, &entries);
    VECTOR_FREE(entries);
    body->flow.has_frames |= !lowerer->is_left_alone; /* the debugger and MERGE read them */

    bool resumes = lowerer->survives_errors && body->routine->heading == NULL;
    for (int32_t i = 0; i < count; i++)
        resumes |= is_written(lowerer, i) && ms_may_survive(lowerer, ms_node(lowerer, i));
    if (resumes)
        body->resume = ir_add_local(&lowerer->builder, "resume", IR_LONG);

    ms_jump_to(lowerer, first);
    for (int32_t i = 0; i < count; i++)
        if (is_written(lowerer, i))
            lower_node(lowerer, ms_node(lowerer, i));
    /* Code that never runs may name a node that this routine has no copy of. */
    for (int32_t i = 0; i < count; i++)
        if (body->labels[i] != IR_NO_LABEL && !is_written(lowerer, i))
            ir_place(&lowerer->builder, body->labels[i]);
}

/* ---- DEF ---- */

/* The first DEF of a name hands a call on to whichever is in force. */
static void lower_versions(Lowerer *lowerer, const Routine *first) {
    const IrBuilder *builder = &lowerer->builder;
    IrValue *values = ARENA_ARRAY(&lowerer->arena, IrValue, first->parameters.count + 1);
    for (int32_t i = 0; i < first->parameters.count; i++)
        values[i + 1] = first->parameters.items[i]->storage;
    for (int32_t i = 1; i <= lowerer->outline.headings.count; i++) {
        Routine *version = &lowerer->routines[i];
        if (version->original != first || !ms_is_new_version(version))
            continue;
        const IrLabel other = ir_new_label(builder);
        BRANCH(lowerer, other, IR_IF_LONG_UNEQUAL, first->version, ms_long(lowerer, i));
        ir_return(builder, ms_emit_call(lowerer, version, values));
        ir_place(builder, other);
    }
}

/* ---- Ways in and out ---- */

static bool is_own_variable(const Lowerer *lowerer, const Symbol *symbol) {
    return symbol->is_local && symbol->owner == lowerer->body.flow.routine &&
           !symbol->is_parameter && (lowerer->shared != NULL || !ms_exists(symbol->folded));
}

static bool lives_in_cell(const Symbol *symbol) {
    return symbol->is_array || symbol->type == IR_TEXT;
}

static void make_locals(Lowerer *lowerer) {
    for (int32_t i = 0; i < lowerer->symbols.count; i++) {
        Symbol *symbol = lowerer->symbols.items[i];
        if (!is_own_variable(lowerer, symbol))
            continue;
        IrValue first = ms_zero(lowerer, symbol->type);
        if (lives_in_cell(symbol))
            first = symbol->is_array ? EMIT(lowerer, IR_MS_ARRAY_CELL)
                                     : EMIT(lowerer, IR_MS_STRING_CELL, first);
        ir_assign(&lowerer->builder, ms_storage(lowerer, symbol), first);
    }
}

/* The variables that hold what a routine must give back when it ends; or IR_NO_VALUE. */
typedef struct Marks {
    IrValue cells, frames;
} Marks;

static Marks choose_marks(Lowerer *lowerer) {
    const Body *body = &lowerer->body;
    Marks marks = {body->cell_floor, IR_NO_VALUE};
    bool has_cells = false;
    for (int32_t i = 0; i < lowerer->symbols.count; i++)
        has_cells |= is_own_variable(lowerer, lowerer->symbols.items[i]) &&
                     lives_in_cell(lowerer->symbols.items[i]);
    if (has_cells)
        marks.cells = ir_add_local(&lowerer->builder, "cell_mark", IR_LONG);
    if (body->routine->heading != NULL && (body->flow.has_frames || body->flow.has_gosub))
        marks.frames = ir_add_local(&lowerer->builder, "frame_mark", IR_LONG);
    return marks;
}

static void lower_entry(Lowerer *lowerer, Marks marks) {
    const IrBuilder *builder = &lowerer->builder;
    const Body *body = &lowerer->body;
    const bool is_main = body->routine->heading == NULL;
    if (is_main && lowerer->mode == MODE_WHOLE)
        EMIT(lowerer, IR_MS_START, ir_short(lowerer->rules->language),
             ir_short(lowerer->settings.crlf));
    if (is_main && lowerer->mode <= MODE_STORED)
        ms_prepare_variables(lowerer);
    if (ms_exists(body->resume))
        ir_assign(builder, body->resume, ms_long(lowerer, 0));
    if (ms_exists(marks.cells))
        ir_assign(builder, marks.cells, EMIT(lowerer, IR_MS_MARK_CELLS));
    if (ms_exists(marks.frames))
        ir_assign(builder, marks.frames, EMIT(lowerer, IR_MS_OPEN_FRAMES));
    if (!is_main)
        make_locals(lowerer);
    if (ms_exists(body->cell_floor) && !ir_same(body->cell_floor, marks.cells))
        ir_assign(builder, body->cell_floor, EMIT(lowerer, IR_MS_MARK_CELLS));
}

/* A text that is returned outlives the release of its cell; see nmhbasic/ms/control.h. */
static void lower_exit(Lowerer *lowerer, Marks marks, IrValue result) {
    if (ms_exists(marks.cells))
        EMIT(lowerer, IR_MS_RELEASE_CELLS, marks.cells);
    if (ms_exists(marks.frames))
        EMIT(lowerer, IR_MS_CLOSE_FRAMES, marks.frames);
    if (lowerer->body.routine->heading != NULL)
        ir_return(&lowerer->builder, result);
    else
        ir_exit(&lowerer->builder,
                ir_short(lowerer->mode == MODE_EVAL ? MS_REQUEST_RESUME : RT_STATUS_OK));
}

static void stand_at_start(Lowerer *lowerer) {
    const Routine *routine = lowerer->body.routine;
    lowerer->context = (Context){0};
    ms_stand_at(lowerer, routine->heading != NULL ? routine->heading : ms_node(lowerer, 0));
    lowerer->context.scope = lowerer->body.flow.routine;
}

void ms_begin_body(Lowerer *lowerer, Routine *routine) {
    lowerer->builder.procedure = routine->procedure;
    lowerer->body = (Body){.routine = routine,
                           .flow = {.outline = &lowerer->outline,
                                    .routine = (int32_t)(routine - lowerer->routines),
                                    .survives_errors = lowerer->survives_errors,
                                    .starts_anywhere = ms_has_points(lowerer)},
                           .leave = ir_new_label(&lowerer->builder)};
    stand_at_start(lowerer);
}

void ms_end_body(Lowerer *lowerer, IrValue value) {
    Body *body = &lowerer->body;
    const Routine *routine = body->routine;
    const Marks marks = choose_marks(lowerer);
    if (ms_exists(value))
        lower_exit(lowerer, marks, value);
    ir_place(&lowerer->builder, body->leave);
    IrValue result = routine->type != IR_VOID ? ms_zero(lowerer, routine->type) : IR_NO_VALUE;
    if (routine->result != NULL)
        result = ms_load(lowerer, &(Location){.symbol = routine->result});
    lower_exit(lowerer, marks, result);
    if (lowerer->skips_left != NULL ? ms_exists(body->resume) : lowerer->survives_errors)
        ms_lower_trap(lowerer);
    if (body->dispatch != IR_NO_LABEL)
        lower_dispatch(lowerer);

    const int32_t entry = ms_code(lowerer)->count;
    stand_at_start(lowerer);
    lower_entry(lowerer, marks);
    move_back(lowerer, entry, 0);
    VECTOR_FREE(body->returns);
    VECTOR_FREE(body->scratch);
    ms_flow_free(&body->flow);
}

void ms_lower_routine(Lowerer *lowerer, Routine *routine) {
    const Node *heading = routine->heading;
    IrValue value = IR_NO_VALUE;
    ms_begin_body(lowerer, routine);
    if (heading == NULL) {
        lower_nodes(lowerer, 0);
    } else if (ms_is_faulty(heading)) {
        ms_lower_faulty(lowerer);
    } else if (heading->kind != MS_STATEMENT_DEF) {
        ms_check_heading(lowerer, routine);
        lower_nodes(lowerer, ms_node_number(lowerer, heading) + 1);
    } else {
        ms_check_heading(lowerer, routine);
        lower_versions(lowerer, routine);
        value = ms_lower_as(lowerer, heading->statement->value, routine->type);
    }
    ms_end_body(lowerer, value);
}
