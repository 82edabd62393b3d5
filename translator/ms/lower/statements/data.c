/* DATA, READ and RESTORE. An item that is no constant is worked out by the READ that comes to it.
 */
#include "translator/ms/lower/statements/statements.h"

/* A word that means nothing as an expression is only text. */
static void add_item(Lowerer *lowerer, const Node *node, const MsDatum *item) {
    IrProgram *program = lowerer->builder.program;
    RtDatum datum = {.kind = RT_DATUM_TEXT, .site = node->site, .text = item->text};
    if (item->value != NULL && isinf(item->value->real)) {
        lowerer->context = (Context){.node = node};
        ms_warn(lowerer, item->span, "this is too large for READ to take as it is");
    }
    if (item->value != NULL) {
        const Trial trial = ms_begin_trial(lowerer, node);
        const IrValue value = ms_lower_as(lowerer, item->value, IR_ANY);
        /* The survey must see every call, though it has yet to meet some variables. */
        const bool may_call = lowerer->surveying && ms_has_call(lowerer, item->value);
        const bool is_number = (ms_end_trial(lowerer, &trial) || may_call) && value.type != IR_TEXT;
        if (is_number && value.kind != IR_CONSTANT) {
            VECTOR_PUSH(lowerer->formulas, (Formula){program->data.count, item->value});
        } else if (is_number && value.type == IR_LONG) {
            datum.kind = RT_DATUM_INTEGER;
            datum.integer = ms_constant(lowerer, value).integer;
        } else if (is_number) {
            datum.kind = RT_DATUM_REAL;
            datum.real = ms_constant(lowerer, value).real;
        }
    }
    ir_add_datum(program, datum);
}

void ms_collect_data(Lowerer *lowerer) {
    const Outline *outline = &lowerer->outline;
    lowerer->data_places = ARENA_ARRAY(&lowerer->arena, int32_t, outline->nodes.count);
    lowerer->formulas.count = 0;
    VECTOR_EACH (const Node, node, outline->nodes) {
        lowerer->data_places[ms_node_number(lowerer, node)] = lowerer->builder.program->data.count;
        VECTOR_EACH (const MsDatum, item, node->statement->data)
            add_item(lowerer, node, item);
    }
}

static IrValue read_constant(Lowerer *lowerer, IrType type) {
    static const IrOperation readers[] = {
        [IR_LONG] = IR_MS_READ_LONG, [IR_REAL] = IR_MS_READ_REAL, [IR_TEXT] = IR_MS_READ_TEXT};
    return EMIT(lowerer, readers[type]);
}

static IrValue read_number_or_formula(Lowerer *lowerer, IrType type) {
    const IrBuilder *builder = &lowerer->builder;
    const IrValue number = ir_add_local(builder, "item", type);
    const IrLabel done = ir_new_label(builder);
    const Context context = lowerer->context;
    IrTable cases = {0};
    VECTOR_EACH (const Formula, formula, lowerer->formulas)
        VECTOR_PUSH(cases, (IrCase){formula->item, ir_new_label(builder)});
    ir_switch(builder, EMIT(lowerer, IR_MS_NEXT_ITEM), cases);
    ir_assign(builder, number, read_constant(lowerer, type));
    for (int32_t i = 0; i < cases.count; i++) {
        const Formula *formula = &lowerer->formulas.items[i];
        ir_jump(builder, done);
        ir_place(builder, cases.items[i].target);
        EMIT(lowerer, IR_MS_RESTORE, ms_long(lowerer, formula->item + 1));
        lowerer->context.quiet = lowerer->context.meets_no_names = true;
        ir_assign(builder, number, ms_lower_as(lowerer, formula->value, type));
        lowerer->context = context;
    }
    ir_place(builder, done);
    return number;
}

void ms_lower_read(Lowerer *lowerer) {
    VECTOR_EACH (MsExpression *const, variable, ms_statement(lowerer)->arguments) {
        IrValue number = IR_NO_VALUE;
        if (lowerer->formulas.count > 0) {
            const bool is_element = (*variable)->kind == MS_EXPRESSION_APPLY;
            const IrType type = ms_use_symbol(lowerer, &(*variable)->name, is_element)->type;
            if (type != IR_TEXT)
                number = read_number_or_formula(lowerer, type);
        }
        const Location location = ms_lower_destination(lowerer, *variable, false);
        ms_store(lowerer, &location,
                 ms_exists(number) ? number : read_constant(lowerer, location.symbol->type));
    }
}

void ms_lower_restore(Lowerer *lowerer) {
    const MsExpressions *arguments = &ms_statement(lowerer)->arguments;
    const MsUnit *unit = lowerer->stored != NULL ? lowerer->stored : lowerer;
    const int32_t node =
        arguments->count > 0 ? ms_resolve_target(lowerer, arguments->items[0]) : NO_NODE;
    EMIT(lowerer, IR_MS_RESTORE, ms_long(lowerer, node != NO_NODE ? unit->data_places[node] : 0));
}
