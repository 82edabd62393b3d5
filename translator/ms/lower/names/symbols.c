/* From names to variables. Finding a name depends only on the node where it stands, so nodes can
 * be lowered in any order, and more than once. */
#include "translator/ms/lower/names/names.h"
#include "translator/ms/lower/values/values.h"

#include <ctype.h>

const char *ms_spell(Lowerer *lowerer, const MsName *name) {
    return name->suffix == 0 ? name->written
                             : arena_format(&lowerer->arena, "%s%c", name->written, name->suffix);
}

/* ---- Types ---- */

static IrType type_of_word(MsTypeWord word) {
    return word == MS_AS_STRING ? IR_TEXT : word == MS_AS_INTEGER ? IR_LONG : IR_REAL;
}

IrType ms_type_of_name(const Lowerer *lowerer, const MsName *name, MsTypeWord word) {
    const MsDefaults *defaults = lowerer->context.node->defaults;
    if (name->suffix != 0)
        return name->suffix == '$' ? IR_TEXT : name->suffix == '%' ? IR_LONG : IR_REAL;
    if (word != MS_AS_NOTHING)
        return type_of_word(word);
    if (defaults->none)
        return IR_VOID;
    const char first = name->folded[0];
    const bool by_letter = isupper((unsigned char)first) &&
                           (!lowerer->rules->defaults_are_narrow || name->folded[1] == '\0');
    return type_of_word(defaults->by_letter[by_letter ? first - 'A' : MS_LETTERS]);
}

/* ---- Making symbols ---- */

static const char *key_of(Lowerer *lowerer, const MsName *name) {
    return ms_variable_key(lowerer->rules, name, &lowerer->arena);
}

Symbol ms_new_symbol(Lowerer *lowerer, const MsName *name, IrType type, bool is_array) {
    return (Symbol){.key = key_of(lowerer, name),
                    .name = ms_spell(lowerer, name),
                    .type = type == IR_VOID ? IR_REAL : type,
                    .is_array = is_array,
                    .from = ms_here(lowerer),
                    .span = name->span};
}

Symbol *ms_add_symbol(Lowerer *lowerer, Symbol symbol) {
    Symbol *added = ARENA_NEW(&lowerer->arena, Symbol);
    *added = symbol;
    added->number = lowerer->symbols.count;
    VECTOR_PUSH(lowerer->symbols, added);
    name_index_add(&lowerer->symbol_index, &lowerer->arena, added->key, added->number);
    return added;
}

Symbol ms_symbol_of(const MsGlobal *global) {
    return (Symbol){.key = global->key,
                    .name = global->name,
                    .type = global->type,
                    .is_array = global->is_array,
                    .is_declared = true,
                    .any_suffix = true,
                    .is_constant = global->is_constant,
                    .folding = FOLDING_DONE};
}

static void import_global(Lowerer *lowerer, const MsGlobal *global) {
    for (const NameEntry *entry = name_index_find(&lowerer->symbol_index, global->key);
         entry != NULL; entry = name_index_older(entry)) {
        const Symbol *symbol = lowerer->symbols.items[entry->number];
        if (!symbol->is_local && symbol->type == global->type &&
            symbol->is_array == global->is_array)
            return;
    }
    ms_add_symbol(lowerer, ms_symbol_of(global));
}

void ms_import_globals(Lowerer *lowerer) {
    for (int32_t i = 0; i < lowerer->shared->globals.count; i++)
        if (!lowerer->shared->globals.items[i]->is_erased)
            import_global(lowerer, lowerer->shared->globals.items[i]);
}

/* ---- Finding symbols ---- */

/* Of several that fit, the latest to be declared before this node, or else the first. */
static Symbol *search(Lowerer *lowerer, const MsName *name, bool is_array, IrType type,
                      bool is_local) {
    const int32_t here = ms_here(lowerer);
    Symbol *found = NULL;
    for (const NameEntry *entry = name_index_find(&lowerer->symbol_index, key_of(lowerer, name));
         entry != NULL; entry = name_index_older(entry)) {
        Symbol *symbol = lowerer->symbols.items[entry->number];
        if (symbol->is_array != is_array || symbol->is_local != is_local ||
            (is_local && (symbol->owner != lowerer->context.scope || symbol->from > here)))
            continue;
        if (symbol->is_constant && type != IR_ANY)
            ms_fold_constant(lowerer, symbol);
        if (type != IR_ANY && symbol->type != type)
            continue;
        found = symbol;
        if (symbol->from <= here)
            break;
    }
    return found;
}

Symbol *ms_find_local(Lowerer *lowerer, const MsName *name, bool is_array, IrType type) {
    return search(lowerer, name, is_array, type, true);
}

Symbol *ms_find_global(Lowerer *lowerer, const MsName *name, bool is_array, IrType type) {
    return search(lowerer, name, is_array, type, false);
}

static Symbol *find_fitting(Lowerer *lowerer, const MsName *name, bool is_array, bool is_local) {
    if (name->suffix == 0 && !lowerer->rules->suffix_is_identity) {
        Symbol *symbol = search(lowerer, name, is_array, IR_ANY, is_local);
        if (symbol == NULL || symbol->any_suffix)
            return symbol;
    }
    const IrType type = ms_type_of_name(lowerer, name, MS_AS_NOTHING);
    return search(lowerer, name, is_array, type, is_local);
}

static Symbol *find_namesake(Lowerer *lowerer, const MsName *name, bool is_array) {
    if (lowerer->rules->suffix_is_identity)
        return NULL;
    Symbol *symbol = ms_find_local(lowerer, name, is_array, IR_ANY);
    return symbol != NULL ? symbol : ms_find_global(lowerer, name, is_array, IR_ANY);
}

Symbol *ms_find_symbol(Lowerer *lowerer, const MsName *name, bool is_array) {
    Symbol *symbol = find_fitting(lowerer, name, is_array, true);
    if (symbol == NULL)
        symbol = find_fitting(lowerer, name, is_array, false);
    if (symbol == NULL && name->suffix == 0) {
        symbol = find_namesake(lowerer, name, is_array);
        if (symbol != NULL && !symbol->is_declared)
            symbol = NULL;
    }
    if (symbol != NULL && symbol->is_constant)
        ms_fold_constant(lowerer, symbol);
    return symbol;
}

static const char *origin_of(Lowerer *lowerer, const Symbol *symbol) {
    const MsLine *line = lowerer->outline.nodes.items[symbol->from].line;
    if (line == lowerer->context.node->line)
        return "";
    return arena_format(&lowerer->arena, " on line %d of the file", (int)line->file_line);
}

/* Reports why a name that is new cannot become a variable, if it cannot. */
static bool refuse_new(Lowerer *lowerer, const MsName *name, bool is_array, IrType type) {
    const char *spelling = ms_spell(lowerer, name);
    const Symbol *namesake = lowerer->erases ? NULL : find_namesake(lowerer, name, is_array);
    const Symbol *other_shape = lowerer->erases ? NULL : find_namesake(lowerer, name, !is_array);
    if (namesake != NULL)
        ms_fault(lowerer, name->span, MS_TYPE_MISMATCH, "%s is %s%s, so it cannot also be %s",
                 namesake->name, ms_type_phrase(lowerer, namesake->type),
                 origin_of(lowerer, namesake), spelling);
    else if (ms_is_fn_name(lowerer, name) && ms_find_routine(lowerer, name, false) != NULL)
        ms_fault(lowerer, name->span, MS_SYNTAX_ERROR, "the function %s needs its argument",
                 spelling);
    else if (other_shape != NULL && !is_array)
        ms_fault(lowerer, name->span, MS_TYPE_MISMATCH, "%s is an array, and needs a subscript",
                 spelling);
    else if (other_shape != NULL && other_shape->is_declared)
        ms_fault(lowerer, name->span, MS_TYPE_MISMATCH, "%s is not an array", spelling);
    else if (is_array && !lowerer->rules->implies_arrays)
        ms_unknown_name(lowerer, name, false, "an array or a function");
    else if (ms_is_reserved(lowerer, name, is_array))
        ms_unknown_name(lowerer, name, false, "a function");
    else if (lowerer->context.node->is_explicit || lowerer->context.meets_no_names)
        ms_unknown_name(lowerer, name, false, "declared, as OPTION EXPLICIT requires");
    else if (type == IR_VOID)
        ms_fault(lowerer, name->span, MS_TYPE_MISMATCH,
                 "%s has no type, and OPTION DEFAULT NONE gives it none", spelling);
    else
        return false;
    return true;
}

Symbol *ms_use_symbol(Lowerer *lowerer, const MsName *name, bool is_array) {
    Symbol *symbol = ms_find_symbol(lowerer, name, is_array);
    if (symbol != NULL && symbol->has_rival && name->suffix == 0 &&
        lowerer->outline.nodes.items[symbol->from].owner != lowerer->context.scope &&
        lowerer->context.scope != MAIN_ROUTINE)
        ms_warn(lowerer, name->span, "%s is declared with two types, and here it is always %s",
                symbol->name, ms_type_phrase(lowerer, symbol->type));
    if (symbol != NULL)
        return symbol;
    const IrType type = ms_type_of_name(lowerer, name, MS_AS_NOTHING);
    Symbol fresh = ms_new_symbol(lowerer, name, type, is_array);
    if (!refuse_new(lowerer, name, is_array, type))
        return ms_add_symbol(lowerer, fresh);
    symbol = ARENA_NEW(&lowerer->arena, Symbol); /* a stand-in, which no name finds */
    fresh.number = STAND_IN;
    *symbol = fresh;
    return symbol;
}

/* ---- Storage ---- */

IrType ms_storage_type(const Symbol *symbol) {
    if (symbol->is_array)
        return IR_ARRAY;
    if (symbol->type == IR_TEXT)
        return IR_STRING;
    if (symbol->by_reference)
        return symbol->type == IR_LONG ? IR_LONG_REF : IR_REAL_REF;
    return symbol->type;
}

IrValue ms_external(Lowerer *lowerer, const char *name, IrType type, IrAddress address) {
    return ir_add_variable(
        lowerer->builder.program,
        (IrVariable){.name = name, .type = type, .storage = IR_EXTERNAL, .address = address});
}

MsGlobal *ms_global_of(Lowerer *lowerer, const Symbol *symbol) {
    MsGlobal *global =
        ms_shared_claim(lowerer->shared, symbol->key, symbol->name, symbol->type, symbol->is_array);
    global->is_constant = symbol->is_constant;
    global->is_erased = false;
    return global;
}

static IrValue share(Lowerer *lowerer, const Symbol *symbol) {
    MsGlobal *global = ms_global_of(lowerer, symbol);
    IrAddress address = {.as_real = &global->real};
    if (symbol->is_array)
        address.as_array = &global->array;
    else if (symbol->type == IR_TEXT)
        address.as_string = &global->string;
    else if (symbol->type == IR_LONG)
        address.as_long = &global->integer;
    return ms_external(lowerer, symbol->name, ms_storage_type(symbol), address);
}

IrValue ms_storage(Lowerer *lowerer, Symbol *symbol) {
    if (symbol->storage.kind != IR_NOTHING)
        return symbol->storage;
    const IrType type = ms_storage_type(symbol);
    if (lowerer->context.is_trial)
        return (IrValue){IR_VARIABLE, type, 0};
    if (symbol->is_local)
        symbol->storage = ir_add_local(&lowerer->builder, symbol->name, type);
    else if (lowerer->shared != NULL && symbol->number != STAND_IN)
        symbol->storage = share(lowerer, symbol);
    else
        symbol->storage =
            ir_add_variable(lowerer->builder.program,
                            (IrVariable){.name = symbol->name, .type = type, .storage = IR_GLOBAL});
    return symbol->storage;
}

/* ---- Constants ---- */

void ms_fold_constant(Lowerer *lowerer, Symbol *symbol) {
    if (symbol->folding != FOLDING_UNTRIED)
        return;
    symbol->folding = FOLDING_UNDER_WAY;
    const MsDeclaration *declaration = symbol->declaration;
    const Trial trial = ms_begin_trial(lowerer, &lowerer->outline.nodes.items[symbol->from]);
    const MsExpression *definition = declaration->values.items[0];
    const IrValue value = declaration->name.suffix != 0
                              ? ms_lower_as(lowerer, definition, symbol->type)
                              : ms_lower_value(lowerer, definition, IR_ANY).ir;
    if (symbol->storage.kind == IR_NOTHING) /* or else its own definition has used it */
        symbol->type = value.type;
    if (ms_end_trial(lowerer, &trial) && value.kind == IR_CONSTANT && symbol->declarations == 1)
        symbol->folded = value;
    symbol->folding = FOLDING_DONE;
}
