/* The statements that make, erase and exchange variables. */
#include "translator/ms/lower/statements/statements.h"

/* ---- DIM, LOCAL and CONST ---- */

/* The symbol that ms_collect_declarations() gave it; or NULL, after a fault. */
static Symbol *declared_symbol(Lowerer *lowerer, const MsDeclaration *declaration) {
    const MsStatementKind kind = ms_statement(lowerer)->kind;
    const MsName *name = &declaration->name;
    const bool is_local = kind != MS_STATEMENT_DIM && lowerer->context.scope != MAIN_ROUTINE;
    Symbol *(*const find)(Lowerer *, const MsName *, bool, IrType) =
        is_local ? ms_find_local : ms_find_global;
    const bool is_constant = kind == MS_STATEMENT_CONST;
    const IrType type = is_constant ? IR_ANY : ms_check_declared_type(lowerer, declaration);
    Symbol *symbol = find(lowerer, name, declaration->is_array, type);
    if (symbol != NULL && symbol->is_constant == is_constant && !symbol->is_parameter &&
        symbol != lowerer->body.routine->result)
        return symbol;
    symbol = find(lowerer, name, declaration->is_array, IR_ANY);
    ms_fault(lowerer, name->span, MS_DUPLICATE_DEFINITION,
             "%s is declared already, on line %d of the file", symbol->name,
             (int)ms_node(lowerer, symbol->from)->line->file_line);
    return NULL;
}

static void lower_constant(Lowerer *lowerer, Symbol *symbol, const MsDeclaration *declaration) {
    ms_fold_constant(lowerer, symbol);
    const MsExpression *definition = declaration->values.items[0];
    const Value given = ms_lower_value(lowerer, definition, symbol->type);
    if (declaration->name.suffix == 0 && symbol->type == IR_LONG && given.ir.type == IR_REAL)
        ms_fault(lowerer, definition->span, MS_TYPE_MISMATCH,
                 "%s is an integer by its first CONST; write %s! in both", symbol->name,
                 symbol->name);
    const IrValue value = ms_convert(lowerer, given, symbol->type, definition->span);
    ms_note_write(lowerer, symbol);
    if (!ms_exists(symbol->folded) || lowerer->shared != NULL)
        ms_store(lowerer, &(Location){.symbol = symbol}, value);
}

static void dimension(Lowerer *lowerer, Symbol *array, const MsDeclaration *declaration) {
    static const IrType types[RT_MAX_DIMENSIONS] = {IR_LONG, IR_LONG, IR_LONG, IR_LONG,
                                                    IR_LONG, IR_LONG, IR_LONG, IR_LONG};
    const int32_t count = declaration->bounds.count;
    if (count > RT_MAX_DIMENSIONS) {
        ms_fault(lowerer, declaration->bounds.items[RT_MAX_DIMENSIONS]->span, MS_BAD_SUBSCRIPT,
                 "an array can have at most %d dimensions", RT_MAX_DIMENSIONS);
        return;
    }
    IrValue length = ms_long(lowerer, 0);
    if (declaration->length != NULL)
        length = ms_hold(lowerer, ms_lower_as(lowerer, declaration->length, IR_LONG));
    IrValue bounds[RT_MAX_DIMENSIONS];
    ms_lower_list(lowerer, &declaration->bounds, types, bounds);
    for (int32_t i = 0; i < count; i++)
        EMIT(lowerer, IR_MS_SET_BOUND, ir_short(i), bounds[i]);
    ir_emit(&lowerer->builder, IR_MS_DIM,
            (IrOperands){{ms_storage(lowerer, array), ms_element_kind(array), ir_short(count),
                          length, ms_text(lowerer, array->name)}});
}

static void fill_array(Lowerer *lowerer, Symbol *array, const MsExpressions *values) {
    const IrValue storage = ms_storage(lowerer, array);
    for (int32_t i = 0; i < values->count; i++) {
        const IrValue value = ms_lower_as(lowerer, values->items[i], array->type);
        /* A call may have erased the array. */
        if (i == 0 || ms_has_call(lowerer, values->items[i]))
            EMIT(lowerer, IR_MS_CHECK_COUNT, storage, ms_long(lowerer, values->count));
        const IrValue offset = EMIT(lowerer, IR_MS_INITIAL_OFFSET, storage, ms_long(lowerer, i));
        ms_store_through(lowerer, ms_element_at(lowerer, array, offset), value);
    }
}

/* Does this statement run once, before any that could have written its variables? */
static bool opens_routine(const Lowerer *lowerer) {
    const Node *node = lowerer->context.node;
    while (node->kind == MS_STATEMENT_LOCAL || node->kind == MS_STATEMENT_DATA) {
        if (node->line->number != MS_UNNUMBERED || node->line->label.written != NULL)
            return false;
        node--;
    }
    return node == lowerer->body.routine->heading;
}

static void lower_scalar(Lowerer *lowerer, Symbol *symbol, const MsDeclaration *declaration) {
    const Location variable = {.symbol = symbol};
    if (declaration->length != NULL && symbol->type == IR_TEXT)
        EMIT(lowerer, IR_MS_LIMIT_STRING, ms_storage(lowerer, symbol),
             ms_lower_as(lowerer, declaration->length, IR_LONG));
    if (declaration->values.count > 0)
        ms_store(lowerer, &variable,
                 ms_lower_as(lowerer, declaration->values.items[0], symbol->type));
    else if (!lowerer->rules->follows_ecma && !(symbol->is_local && opens_routine(lowerer)))
        ms_store(lowerer, &variable, ms_zero(lowerer, symbol->type));
}

static void lower_variable(Lowerer *lowerer, Symbol *symbol, const MsDeclaration *declaration) {
    const bool was_written = symbol->is_written;
    ms_note_write(lowerer, symbol);
    symbol->is_written = was_written || declaration->values.count > 0;
    if (declaration->length != NULL && symbol->type != IR_TEXT)
        ms_fault(lowerer, declaration->length->span, MS_TYPE_MISMATCH,
                 "only a string can have a LENGTH");
    if (!symbol->is_array) {
        lower_scalar(lowerer, symbol, declaration);
        return;
    }
    dimension(lowerer, symbol, declaration);
    fill_array(lowerer, symbol, &declaration->values);
}

void ms_lower_declarations(Lowerer *lowerer) {
    const MsStatement *statement = ms_statement(lowerer);
    if (statement->kind == MS_STATEMENT_LOCAL && lowerer->context.scope == MAIN_ROUTINE) {
        ms_fault(lowerer, statement->span, MS_SYNTAX_ERROR,
                 "LOCAL belongs within a SUB or a FUNCTION; use DIM here");
        return;
    }
    VECTOR_EACH (const MsDeclaration, declaration, statement->declarations) {
        Symbol *symbol = declared_symbol(lowerer, declaration);
        if (symbol != NULL)
            (symbol->is_constant ? lower_constant : lower_variable)(lowerer, symbol, declaration);
    }
}

/* ---- What holds from the start ---- */

/* Under a session, an array is implied where it is used. */
static void imply_arrays(Lowerer *lowerer) {
    for (int32_t i = 0; i < lowerer->symbols.count && lowerer->mode == MODE_WHOLE; i++)
        ms_imply_array(lowerer, lowerer->symbols.items[i]);
}

void ms_lower_option_base(Lowerer *lowerer) {
    EMIT(lowerer, IR_MS_SET_BASE,
         ms_lower_as(lowerer, ms_statement(lowerer)->arguments.items[0], IR_LONG));
    imply_arrays(lowerer);
}

/* Sets the program's OPTION BASE. Returns false if it has more than one that is certain. */
static bool settle_base(Lowerer *lowerer) {
    const MsExpression *base = NULL;
    VECTOR_EACH (const Node, node, lowerer->outline.nodes) {
        if (!ms_is_command(node, MS_COMMAND_OPTION_BASE))
            continue;
        if (base != NULL)
            return false;
        base = node->statement->arguments.items[0];
    }
    if (base != NULL && (base->kind != MS_EXPRESSION_INTEGER || (uint64_t)base->integer > 1))
        return false;
    if (base != NULL)
        EMIT(lowerer, IR_MS_SET_BASE, ms_long(lowerer, base->integer));
    return true;
}

/* Is there one DIM for it, and one that cannot fail? */
static bool has_fixed_bounds(const Lowerer *lowerer, const Symbol *array) {
    enum { MOST_ELEMENTS = 1 << 22 };
    if (!array->is_array || array->is_local || array->declarations != 1 || lowerer->erases ||
        array->dimensions > RT_MAX_DIMENSIONS)
        return false;
    double elements = 1;
    VECTOR_EACH (MsExpression *const, bound, array->declaration->bounds) {
        if ((*bound)->kind != MS_EXPRESSION_INTEGER || (*bound)->integer < 1)
            return false;
        elements *= (double)(*bound)->integer + 1;
    }
    return elements <= MOST_ELEMENTS && array->declaration->length == NULL;
}

static void preset(Lowerer *lowerer, Symbol *setting) {
    static const char *const values[][2] = {{"BWB.IMPLEMENTATION", "TTY"},
                                            {"BWB.PROMPT", "bwBASIC: "}};
    for (int32_t i = 0; i < COUNT_OF(values); i++) {
        if (strcmp(setting->key, values[i][0]) == 0 && ms_storage_type(setting) == IR_STRING) {
            setting->is_written = true;
            ms_store(lowerer, &(Location){.symbol = setting}, ms_text(lowerer, values[i][1]));
        }
    }
}

void ms_prepare_variables(Lowerer *lowerer) {
    if (!lowerer->rules->follows_ecma)
        return;
    const bool has_base = settle_base(lowerer);
    for (int32_t i = 0; i < lowerer->symbols.count; i++) {
        Symbol *symbol = lowerer->symbols.items[i];
        if (has_base && has_fixed_bounds(lowerer, symbol))
            dimension(lowerer, symbol, symbol->declaration);
        else if (lowerer->mode == MODE_WHOLE)
            ms_imply_array(lowerer, symbol);
        if (lowerer->mode == MODE_WHOLE && !symbol->is_local)
            preset(lowerer, symbol);
    }
}

/* ---- ERASE and CLEAR ---- */

static void erase(Lowerer *lowerer, Symbol *symbol) {
    const bool may_be_lent = lowerer->body.routine->heading != NULL || lowerer->shared != NULL;
    if (symbol->is_array)
        EMIT(lowerer, IR_MS_ERASE, ms_storage(lowerer, symbol), ir_short(may_be_lent));
    else if (symbol->type == IR_TEXT)
        EMIT(lowerer, IR_MS_CLEAR_STRING, ms_storage(lowerer, symbol));
    else
        ms_store(lowerer, &(Location){.symbol = symbol}, ms_zero(lowerer, symbol->type));
    if (lowerer->mode == MODE_DIRECT && symbol->number != STAND_IN)
        ms_global_of(lowerer, symbol)->is_erased = true;
}

void ms_lower_erase(Lowerer *lowerer) {
    VECTOR_EACH (MsExpression *const, variable, ms_statement(lowerer)->arguments) {
        const MsName *name = &(*variable)->name;
        const bool is_array = (*variable)->kind == MS_EXPRESSION_APPLY ||
                              lowerer->rules->implies_arrays ||
                              ms_find_symbol(lowerer, name, true) != NULL;
        Symbol *symbol = ms_use_symbol(lowerer, name, is_array);
        ms_note_write(lowerer, symbol);
        erase(lowerer, symbol);
        if (lowerer->mode == MODE_WHOLE)
            ms_imply_array(lowerer, symbol);
    }
}

static void clear(Lowerer *lowerer, Symbol *symbol, bool for_run) {
    if (symbol->is_local || symbol->is_constant ||
        (lowerer->rules->follows_ecma && ms_is_setting(symbol->key)))
        return;
    if (symbol->is_array && lowerer->rules->implies_arrays && !for_run)
        EMIT(lowerer, IR_MS_ZERO_ARRAY, ms_storage(lowerer, symbol));
    else
        erase(lowerer, symbol);
}

void ms_lower_clear(Lowerer *lowerer, bool for_run) {
    lowerer->body.routine->writes_everything = true;
    if (lowerer->shared == NULL) {
        for (int32_t i = 0; i < lowerer->symbols.count; i++)
            clear(lowerer, lowerer->symbols.items[i], for_run);
        return;
    }
    for (int32_t i = 0; i < lowerer->shared->globals.count; i++) {
        Symbol symbol = ms_symbol_of(lowerer->shared->globals.items[i]);
        clear(lowerer, &symbol, for_run);
    }
}

/* ---- COMMON and SWAP ---- */

void ms_lower_common(Lowerer *lowerer) {
    VECTOR_EACH (MsExpression *const, variable, ms_statement(lowerer)->arguments) {
        Symbol *symbol =
            ms_use_symbol(lowerer, &(*variable)->name, (*variable)->kind == MS_EXPRESSION_APPLY);
        symbol->is_written = true;
        if (lowerer->shared != NULL && !symbol->is_local && symbol->number != STAND_IN)
            ir_assign(&lowerer->builder,
                      ms_shared_long(lowerer, &ms_global_of(lowerer, symbol)->common),
                      ms_long(lowerer, 1));
    }
}

void ms_lower_swap(Lowerer *lowerer) {
    MsExpression *const *variables = ms_statement(lowerer)->arguments.items;
    const Location first = ms_lower_destination(lowerer, variables[0], true);
    const Location second = ms_lower_destination(lowerer, variables[1], true);
    if (first.symbol->type == IR_TEXT && second.symbol->type == IR_TEXT) {
        const IrValue string = ms_reference(lowerer, &first);
        EMIT(lowerer, IR_MS_SWAP_STRINGS, string, ms_reference(lowerer, &second));
        return;
    }
    const Span span = variables[1]->span;
    const Value old_first = ms_plain(ir_snapshot(&lowerer->builder, ms_load(lowerer, &first)));
    const IrValue for_second = ms_convert(lowerer, old_first, second.symbol->type, span);
    ms_store(lowerer, &first,
             ms_convert(lowerer, ms_plain(ms_load(lowerer, &second)), first.symbol->type, span));
    ms_store(lowerer, &second, for_second);
}
