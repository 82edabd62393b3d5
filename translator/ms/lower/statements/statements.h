/* Statements. Each function lowers the node at which the lowerer stands. */
#ifndef TRANSLATOR_MS_LOWER_STATEMENTS_STATEMENTS_H
#define TRANSLATOR_MS_LOWER_STATEMENTS_STATEMENTS_H

#include "translator/ms/lower/values/values.h"

static inline const MsStatement *ms_statement(const Lowerer *lowerer) {
    return lowerer->context.node->statement;
}

static inline const Node *ms_node(const Lowerer *lowerer, int32_t number) {
    return &lowerer->outline.nodes.items[number];
}

static inline void ms_jump_to(Lowerer *lowerer, int32_t node) {
    ir_jump(&lowerer->builder, ms_label_of(lowerer, node));
}

/* ---- statements.c ---- */

void ms_lower_statement(Lowerer *lowerer);

/* The SUB Main that is the program because nothing calls it, or NULL. */
Routine *ms_main_sub(Lowerer *lowerer);

/* ---- choices.c ---- */

void ms_lower_select(Lowerer *lowerer);
void ms_lower_do(Lowerer *lowerer);
void ms_lower_loop(Lowerer *lowerer);

/* ---- jumps.c ---- */

/* A node of this unit, or in a direct line of the stored program; or else a fault and NO_NODE. */
int32_t ms_resolve_target(Lowerer *lowerer, const MsExpression *target);

void ms_lower_jump(Lowerer *lowerer);
void ms_lower_on(Lowerer *lowerer);
void ms_lower_return(Lowerer *lowerer);

/* ---- loops.c ---- */

void ms_lower_for(Lowerer *lowerer);
void ms_lower_next(Lowerer *lowerer);

/* EXIT and CONTINUE, of any block. */
void ms_lower_leaving(Lowerer *lowerer);

/* ---- traps.c ---- */

void ms_lower_on_error_gosub(Lowerer *lowerer);

/* Appends the nodes at which a handler can begin in the routine being written. */
void ms_find_handlers(Lowerer *lowerer, IndexVector *nodes);

/* After the survey: finds, if it can, the few statements that ON ERROR SKIP reaches. */
void ms_confine_skips(Lowerer *lowerer);

/* What the routine being written does after an error that the program survives. */
void ms_lower_trap(Lowerer *lowerer);

/* ---- variables.c ---- */

void ms_lower_declarations(Lowerer *lowerer);
void ms_lower_erase(Lowerer *lowerer);
void ms_lower_common(Lowerer *lowerer);
void ms_lower_swap(Lowerer *lowerer);
void ms_lower_option_base(Lowerer *lowerer);

/* CLEAR; or with `for_run`, what RUN does to the variables. */
void ms_lower_clear(Lowerer *lowerer, bool for_run);

/* Makes what must be there before the first statement. */
void ms_prepare_variables(Lowerer *lowerer);

/* ---- data.c ---- */

/* Gives the IR its items. */
void ms_collect_data(Lowerer *lowerer);

void ms_lower_read(Lowerer *lowerer);
void ms_lower_restore(Lowerer *lowerer);

/* ---- transfers.c ---- */

void ms_lower_print(Lowerer *lowerer);
void ms_lower_write(Lowerer *lowerer);
void ms_lower_width(Lowerer *lowerer);
void ms_lower_input(Lowerer *lowerer);
void ms_lower_line_input(Lowerer *lowerer);
void ms_lower_field(Lowerer *lowerer);
void ms_lower_justify(Lowerer *lowerer);

/* ---- commands.c ---- */

void ms_lower_command(Lowerer *lowerer);

/* ---- requests.c ---- */

/* Leaves the code, for the session to do as asked. */
void ms_request(Lowerer *lowerer, MsRequest request, IrValue position);

/* Ends the program, or the run. */
void ms_lower_end(Lowerer *lowerer, MsRequest request);

/* A command about the program itself. */
void ms_lower_program_command(Lowerer *lowerer);

#endif
