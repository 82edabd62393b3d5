/* Translating for a session, as late as can be.
 *
 * A change to the program only throws its translation away. A new one is made when a line might
 * refer to the program, so that any number of edits take time in proportion to their number. */
#include "interpreter/ms/state.h"

#include "runtime/core/stream.h"
#include "translator/ir/build.h"
#include "translator/ms/syntax/walk.h"
#include "translator/passes/passes.h"

void ms_finish_code(MsSession *session, MsCode *code) {
    passes_run(&code->ir, &session->base.settings);
    code->vm = vm_new(&code->ir, session->translation.code.vm);
}

/* Runs what comes before the first point, so that a run can start at any. */
static void run_prologue(Vm *vm) {
    vm_pause_everywhere(vm, true);
    vm_run(vm, VM_FROM_START);
    vm_pause_everywhere(vm, false);
}

void ms_code_free(MsCode *code) {
    VECTOR_EACH (MsEvaluation *, evaluation, code->evaluations) {
        ms_code_free(&(*evaluation)->code);
        arena_free(&(*evaluation)->arena);
        free(*evaluation);
    }
    VECTOR_FREE(code->evaluations);
    vm_free(code->vm);
    ms_unit_free(code->unit);
    ir_free(&code->ir);
    *code = (MsCode){0};
}

/* ---- The stored program ---- */

void ms_forget_program(MsSession *session) {
    MsTranslation *translation = &session->translation;
    if (session->direct != NULL)
        ms_code_free(&session->direct->code);
    ms_drop_suspension(session);
    ms_code_free(&translation->code);
    ms_tree_free(&translation->tree);
    VECTOR_FREE(translation->lines);
    VECTOR_FREE(translation->armed);
    *translation = (MsTranslation){0};
}

void ms_need_lines(MsSession *session) {
    MsTranslation *translation = &session->translation;
    if (translation->description.lines != NULL)
        return;
    VECTOR_EACH (MsStoredLine *, line, session->store.lines)
        VECTOR_PUSH(translation->lines, (RtLine){(*line)->number, 0, buffer_text(&(*line)->text)});
    translation->description.lines = translation->lines.items;
    translation->description.line_count = translation->lines.count;
}

/* An error tells its line, but CONTINUE and .cont need its statement. So at the prompt, and only
 * there, every statement starts by noting its point. */
static void note_points(MsSession *session, IrProgram *ir) {
    const IrValue reached = ir_add_variable(ir, (IrVariable){.name = "reached",
                                                             .type = IR_LONG,
                                                             .storage = IR_EXTERNAL,
                                                             .address.as_long = &session->reached});
    VECTOR_EACH (IrProcedure, procedure, ir->procedures) {
        IrCode code = {0};
        VECTOR_EACH (const IrInstruction, instruction, procedure->code) {
            VECTOR_PUSH(code, *instruction);
            if (instruction->operation == IR_POINT)
                VECTOR_PUSH(code, (IrInstruction){.operation = IR_MOVE,
                                                  .site = instruction->site,
                                                  .result = reached,
                                                  .operands = {ir_long(ir, instruction->number)}});
        }
        VECTOR_FREE(procedure->code);
        procedure->code = code;
    }
}

static void need_code(MsSession *session) {
    MsTranslation *translation = &session->translation;
    MsCode *code = &translation->code;
    const Settings *settings = &session->base.settings;
    if (code->vm != NULL)
        return;
    code->ir.file = ms_store_parse(&session->store, settings, &translation->tree);
    code->unit = ms_lower_stored(&translation->tree, settings, &session->shared, &code->ir);
    if (session->base.use != SESSION_FOR_PROGRAM)
        note_points(session, &code->ir);
    ms_finish_code(session, code);
    translation->description = ir_describe(&code->ir);
    run_prologue(code->vm);
}

const RtLine *ms_line_of_point(const MsSession *session, int64_t point) {
    const MsTranslation *translation = &session->translation;
    if (point == ms_end_point(translation->code.unit))
        return NULL;
    return &translation->description.lines[ms_point(translation->code.unit, (int32_t)point).site];
}

/* A line of the main program that a SUB can jump to has a first point there as well. */
static void arm(MsSession *session, int32_t number) {
    MsTranslation *translation = &session->translation;
    const MsUnit *unit = translation->code.unit;
    const MsPlaces places = ms_store_find(&session->store, number, number, true);
    if (places.first == places.last)
        return;
    const int32_t file_line = session->store.lines.items[places.first]->file_line;
    for (int32_t point = 0; point < ms_point_count(unit); point++) {
        const RtLine *line = ms_line_of_point(session, point);
        if (line != NULL && line->file_line == file_line && ms_point(unit, point).statement == 0) {
            VECTOR_PUSH(translation->armed, point);
            vm_pause_at(translation->code.vm, point, true);
        }
    }
}

const MsCode *ms_stored_code(MsSession *session) {
    MsTranslation *translation = &session->translation;
    need_code(session);
    VECTOR_EACH (const int32_t, point, translation->armed)
        vm_pause_at(translation->code.vm, *point, false);
    translation->armed.count = 0;
    VECTOR_EACH (const int32_t, number, session->base.breakpoints)
        arm(session, *number);
    return &translation->code;
}

bool ms_check_program(MsSession *session) {
    const Settings *settings = &session->base.settings;
    if (!session->is_unchecked || settings->defer_errors)
        return true;
    MsTree tree = {0};
    Diagnostics diagnostics = {0};
    IrProgram ir = {.file = ms_store_parse(&session->store, settings, &tree)};
    ms_lower_whole(&tree, settings, false, &diagnostics, &ir);
    session->is_unchecked = diagnostics.error_count > 0;
    if (session->is_unchecked) {
        (void)rt_flush_all();
        diagnostics_print(&diagnostics, ir.file, stderr);
    }
    diagnostics_free(&diagnostics);
    ir_free(&ir);
    ms_tree_free(&tree);
    return !session->is_unchecked;
}

/* ---- Direct lines ---- */

static bool may_need_program(const MsStatement *statement) {
    if (statement->kind != MS_STATEMENT_COMMAND)
        return statement->kind != MS_STATEMENT_PRINT;
    switch (statement->command) {
    case MS_COMMAND_DELETE:
    case MS_COMMAND_LIST:
    case MS_COMMAND_LOAD:
    case MS_COMMAND_MERGE:
    case MS_COMMAND_NEW:
    case MS_COMMAND_RUN:
    case MS_COMMAND_SAVE:
        return false;
    default:
        return true;
    }
}

/* Any name might be one of the program's functions. */
static bool refers_to_program(const MsLine *line) {
    bool refers = false;
    VECTOR_EACH (MsStatement *, statement, line->statements)
        refers |= may_need_program(*statement);
    MsExpressionList expressions = ms_expressions_of(line);
    VECTOR_EACH (const MsExpression *, expression, expressions)
        refers |=
            (*expression)->name.written != NULL || ((*expression)->kind == MS_EXPRESSION_FUNCTION &&
                                                    (*expression)->function == MS_FUNCTION_EVAL);
    VECTOR_FREE(expressions);
    return refers;
}

const MsCode *ms_direct_code(MsSession *session) {
    MsCode *code = &session->direct->code;
    const MsLine *line = &session->direct->tree.lines.items[0];
    if (refers_to_program(line))
        ms_stored_code(session);
    if (code->vm == NULL) {
        code->unit = ms_lower_direct(line, &session->base.settings, session->translation.code.unit,
                                     &session->shared, &code->ir);
        ms_finish_code(session, code);
        run_prologue(code->vm);
    }
    rt_direct_line = (RtLine){MS_UNNUMBERED, 0, line->text};
    return code;
}

void ms_direct_free(MsDirect *direct) {
    if (direct == NULL)
        return;
    rt_direct_line = (RtLine){.number = MS_UNNUMBERED};
    ms_code_free(&direct->code);
    ms_tree_free(&direct->tree);
    free(direct);
}
