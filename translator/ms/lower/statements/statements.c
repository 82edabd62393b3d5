/* From the kind of a statement to its code. */
#include "translator/ms/lower/statements/statements.h"

static void lower_let(Lowerer *lowerer) {
    const MsStatement *let = ms_statement(lowerer);
    const Location variable =
        ms_lower_destination(lowerer, let->subject, ms_has_call(lowerer, let->value));
    if (variable.count > 0 || !ms_lower_append(lowerer, variable.symbol, let->value))
        ms_store(lowerer, &variable, ms_lower_as(lowerer, let->value, variable.symbol->type));
}

static void lower_call(Lowerer *lowerer) {
    const MsStatement *call = ms_statement(lowerer);
    const MsName *name = &call->subject->name;
    Routine *callee = ms_find_routine(lowerer, name, true);
    if (callee != NULL)
        ms_lower_call(lowerer, callee, &call->arguments);
    else if (ms_find_routine(lowerer, name, false) != NULL)
        ms_fault(lowerer, name->span, MS_SYNTAX_ERROR,
                 "%s is a function, so its value must be used", ms_spell(lowerer, name));
    else
        ms_unknown_name(lowerer, name, true, "a command or a SUB");
}

Routine *ms_main_sub(Lowerer *lowerer) {
    static const MsName name = {.folded = "MAIN"};
    if (!lowerer->rules->runs_sub_main || lowerer->mode > MODE_STORED)
        return NULL;
    VECTOR_EACH (const Node, node, lowerer->outline.nodes)
        if (node->statement->kind == MS_STATEMENT_CALL &&
            strcmp(node->statement->subject->name.folded, name.folded) == 0)
            return NULL;
    return ms_find_routine(lowerer, &name, true);
}

/* Running a DEF puts it in force, where there are several of one name. */
static void lower_def(Lowerer *lowerer) {
    if (lowerer->mode == MODE_DIRECT && lowerer->context.node[1].implied)
        ms_emit_error(lowerer, MS_SYNTAX_ERROR,
                      "a DEF is forgotten at the end of its line, unless the line has a number");
    for (int32_t i = 1; i <= lowerer->outline.headings.count; i++) {
        const Routine *routine = &lowerer->routines[i];
        const Routine *first = ms_is_new_version(routine) ? routine->original : routine;
        if (routine->heading == lowerer->context.node && ms_exists(first->version))
            ir_assign(&lowerer->builder, first->version, ms_long(lowerer, i));
    }
}

void ms_lower_statement(Lowerer *lowerer) {
    const Node *node = lowerer->context.node;
    switch (ms_is_faulty(node) ? MS_STATEMENT_FAULTY : node->kind) {
    case MS_STATEMENT_FAULTY:
        ms_lower_faulty(lowerer);
        break;
    case MS_STATEMENT_COMMAND:
        ms_lower_command(lowerer);
        break;
    case MS_STATEMENT_LET:
        lower_let(lowerer);
        break;
    case MS_STATEMENT_CALL:
        lower_call(lowerer);
        break;
    case MS_STATEMENT_PRINT:
        ms_lower_print(lowerer);
        break;
    case MS_STATEMENT_INPUT:
        ms_lower_input(lowerer);
        break;
    case MS_STATEMENT_LINE_INPUT:
        ms_lower_line_input(lowerer);
        break;
    case MS_STATEMENT_DIM:
    case MS_STATEMENT_LOCAL:
    case MS_STATEMENT_CONST:
        ms_lower_declarations(lowerer);
        break;
    case MS_STATEMENT_GOTO:
    case MS_STATEMENT_GOSUB:
        ms_lower_jump(lowerer);
        break;
    case MS_STATEMENT_ON_GOTO:
    case MS_STATEMENT_ON_GOSUB:
        ms_lower_on(lowerer);
        break;
    case MS_STATEMENT_IF:
        ms_branch_on(lowerer, node->statement->value, false, ms_label_of(lowerer, node->jump));
        break;
    case MS_STATEMENT_FOR:
        ms_lower_for(lowerer);
        break;
    case MS_STATEMENT_NEXT:
        ms_lower_next(lowerer);
        break;
    case MS_STATEMENT_DO:
    case MS_STATEMENT_WHILE:
        ms_lower_do(lowerer);
        break;
    case MS_STATEMENT_LOOP:
    case MS_STATEMENT_WEND:
        ms_lower_loop(lowerer);
        break;
    case MS_STATEMENT_SELECT:
        ms_lower_select(lowerer);
        break;
    case MS_STATEMENT_ELSE:
    case MS_STATEMENT_CASE:
    case MS_STATEMENT_CASE_ELSE:
    case MS_STATEMENT_SUB:
    case MS_STATEMENT_FUNCTION:
        if (node->jump != NO_NODE)
            ms_jump_to(lowerer, node->jump);
        break;
    case MS_STATEMENT_END_SUB:
    case MS_STATEMENT_END_FUNCTION:
        ir_jump(&lowerer->builder, lowerer->body.leave);
        break;
    case MS_STATEMENT_DEF:
        lower_def(lowerer);
        break;
    case MS_STATEMENT_END_IF:
        if (node->is_spare)
            ms_warn(lowerer, node->statement->span, "this END IF has no IF");
        break;
    case MS_STATEMENT_DATA:
    case MS_STATEMENT_END_SELECT:
    case MS_STATEMENT_IF_LINE: /* the outline has neither of these */
    case MS_STATEMENT_ELSEIF:
        break;
    }
}
