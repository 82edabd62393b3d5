/* What a program declares. A SUB can declare a global that the lines above it use, and be called
 * from them, so all declarations are collected before any code is written. Nothing is reported
 * then: each is checked when its own statement is lowered. */
#include "translator/ms/lower/names/names.h"

#include <string.h>

/* ---- Variables and constants ---- */

static Symbol declared(Lowerer *lowerer, const MsDeclaration *declaration, int32_t owner) {
    const IrType type = ms_type_of_name(lowerer, &declaration->name, declaration->type);
    Symbol symbol = ms_new_symbol(lowerer, &declaration->name, type, declaration->is_array);
    symbol.is_local = owner != MAIN_ROUTINE;
    symbol.owner = owner;
    symbol.is_declared = true;
    symbol.any_suffix = declaration->type != MS_AS_NOTHING;
    symbol.declaration = declaration;
    symbol.declarations = 1;
    symbol.dimensions = declaration->bounds.count;
    return symbol;
}

static void declare(Lowerer *lowerer, const MsDeclaration *declaration, MsStatementKind kind) {
    const int32_t owner = kind == MS_STATEMENT_DIM ? MAIN_ROUTINE : lowerer->context.scope;
    Symbol symbol = declared(lowerer, declaration, owner);
    symbol.is_constant = kind == MS_STATEMENT_CONST;
    symbol.any_suffix |= symbol.is_constant;
    Symbol *older = (symbol.is_local ? ms_find_local : ms_find_global)(
        lowerer, &declaration->name, symbol.is_array,
        lowerer->rules->suffix_is_identity ? symbol.type : IR_ANY);
    /* After ERASE, a name can return as something else. */
    const bool is_reborn = older != NULL && lowerer->erases && !older->is_constant &&
                           (older->type != symbol.type || symbol.is_constant);
    if (is_reborn)
        symbol.has_rival = older->has_rival = true;
    if (older == NULL || is_reborn)
        ms_add_symbol(lowerer, symbol);
    else
        older->declarations++;
}

IrType ms_check_declared_type(Lowerer *lowerer, const MsDeclaration *declaration) {
    const MsName *name = &declaration->name;
    MsName bare = *name;
    bare.suffix = 0;
    const IrType type = ms_type_of_name(lowerer, name, declaration->type);
    if (type == IR_VOID) {
        ms_fault(lowerer, name->span, MS_TYPE_MISMATCH,
                 "%s has no type, and OPTION DEFAULT NONE gives it none", name->written);
        return IR_REAL;
    }
    if (declaration->type != MS_AS_NOTHING) {
        const IrType worded = ms_type_of_name(lowerer, &bare, declaration->type);
        if (worded != type)
            ms_fault(lowerer, name->span, MS_TYPE_MISMATCH,
                     "%s is %s by its suffix, but is declared as %s", ms_spell(lowerer, name),
                     ms_type_phrase(lowerer, type), ms_type_phrase(lowerer, worded));
    }
    return type;
}

/* ---- Routines ---- */

static bool is_sub(const Routine *routine) {
    return routine->type == IR_VOID;
}

/* The first of its name. */
Routine *ms_find_routine(Lowerer *lowerer, const MsName *name, bool wants_sub) {
    Routine *found = NULL;
    for (const NameEntry *entry = name_index_find(&lowerer->routine_index, name->folded);
         entry != NULL; entry = name_index_older(entry)) {
        Routine *routine = &lowerer->routines[entry->number];
        if (is_sub(routine) == wants_sub &&
            (!lowerer->rules->suffix_is_identity ||
             (routine->heading->statement->procedure.name.suffix == '$') == (name->suffix == '$')))
            found = routine;
    }
    return found;
}

Routine *ms_called_function(Lowerer *lowerer, const MsExpression *expression) {
    const bool is_applied = expression->kind == MS_EXPRESSION_APPLY;
    if (!is_applied && expression->kind != MS_EXPRESSION_NAME)
        return NULL;
    Routine *routine = ms_find_routine(lowerer, &expression->name, false);
    if (routine == NULL || ms_find_local(lowerer, &expression->name, is_applied, IR_ANY) != NULL)
        return NULL;
    if (is_applied)
        return routine;
    const bool is_own_result = routine->result != NULL && routine->result->is_local &&
                               routine->result->owner == lowerer->context.scope;
    const bool may_be_variable =
        lowerer->rules->suffix_is_identity && routine->parameters.count > 0;
    return is_own_result || may_be_variable ? NULL : routine;
}

static void declare_routine(Lowerer *lowerer, int32_t number) {
    Routine *routine = &lowerer->routines[number];
    const Node *heading = routine->heading;
    const MsStatement *statement = heading->statement;
    routine->name = "faulty";
    if (statement->kind == MS_STATEMENT_FAULTY)
        return;
    ms_stand_at(lowerer, heading);
    const MsName *name = &statement->procedure.name;
    routine->name = ms_spell(lowerer, name);
    routine->counts_depth = true;
    if (heading->kind != MS_STATEMENT_SUB) {
        Symbol result = declared(lowerer, &statement->procedure, number);
        result.any_suffix = true;
        routine->type = result.type;
        if (heading->kind == MS_STATEMENT_FUNCTION)
            routine->result = ms_add_symbol(lowerer, result);
    }
    VECTOR_EACH (const MsDeclaration, declaration, statement->declarations) {
        Symbol parameter = declared(lowerer, declaration, number);
        parameter.is_parameter = true;
        parameter.by_reference = heading->kind != MS_STATEMENT_DEF;
        VECTOR_PUSH(routine->parameters, ms_add_symbol(lowerer, parameter));
    }
    routine->original = ms_find_routine(lowerer, name, is_sub(routine));
    if (routine->original != NULL)
        routine->original->is_redefined = true;
    name_index_add(&lowerer->routine_index, &lowerer->arena, name->folded, number);
}

bool ms_is_new_version(const Routine *routine) {
    const Routine *original = routine->original;
    if (original == NULL || original->heading->kind != MS_STATEMENT_DEF ||
        routine->heading->kind != MS_STATEMENT_DEF || original->type != routine->type ||
        original->parameters.count != routine->parameters.count)
        return false;
    for (int32_t i = 0; i < routine->parameters.count; i++)
        if (ms_storage_type(routine->parameters.items[i]) !=
            ms_storage_type(original->parameters.items[i]))
            return false;
    return true;
}

void ms_check_heading(Lowerer *lowerer, const Routine *routine) {
    const MsStatement *statement = routine->heading->statement;
    const MsName *name = &statement->procedure.name;
    if (routine->original != NULL && !ms_is_new_version(routine))
        ms_fault(lowerer, name->span, MS_DUPLICATE_DEFINITION,
                 "%s is defined already, on line %d of the file", routine->name,
                 (int)routine->original->heading->line->file_line);
    if (!is_sub(routine))
        ms_check_declared_type(lowerer, &statement->procedure);
    for (int32_t i = 0; i < routine->parameters.count; i++) {
        const Symbol *parameter = routine->parameters.items[i];
        ms_check_declared_type(lowerer, parameter->declaration);
        for (int32_t earlier = 0; earlier < i; earlier++) {
            const Symbol *other = routine->parameters.items[earlier];
            if (strcmp(other->key, parameter->key) == 0 && other->type == parameter->type &&
                other->is_array == parameter->is_array)
                ms_fault(lowerer, parameter->declaration->name.span, MS_DUPLICATE_DEFINITION,
                         "%s has two parameters named %s", routine->name, parameter->name);
        }
    }
}

/* The stored program's routines are numbered after this unit's own. */
static void import_routine(Lowerer *lowerer, const Routine *stored, int32_t number) {
    Routine *routine = &lowerer->routines[number];
    *routine = (Routine){.heading = stored->heading,
                         .name = stored->name,
                         .type = stored->type,
                         .counts_depth = stored->counts_depth,
                         .imported = stored->procedure};
    for (int32_t i = 0; i < stored->parameters.count; i++)
        VECTOR_PUSH(routine->parameters, stored->parameters.items[i]);
    if (stored->heading->statement->kind != MS_STATEMENT_FAULTY)
        name_index_add(&lowerer->routine_index, &lowerer->arena,
                       stored->heading->statement->procedure.name.folded, number);
}

void ms_collect_declarations(Lowerer *lowerer) {
    const Outline *outline = &lowerer->outline;
    const int32_t own_count = outline->headings.count + 1;
    const MsUnit *stored = lowerer->stored;
    lowerer->routine_count = own_count + (stored != NULL ? stored->routine_count - 1 : 0);
    lowerer->routines = ARENA_ARRAY(&lowerer->arena, Routine, lowerer->routine_count);
    lowerer->routines[MAIN_ROUTINE].name = "main";
    for (int32_t i = 1; i < own_count; i++) {
        lowerer->routines[i].heading = &outline->nodes.items[outline->headings.items[i - 1]];
        declare_routine(lowerer, i);
    }
    for (int32_t i = 1; stored != NULL && i < stored->routine_count; i++)
        import_routine(lowerer, &stored->routines[i], own_count + i - 1);

    VECTOR_EACH (const Node, node, outline->nodes) {
        const MsStatementKind kind = node->statement->kind;
        if (kind != MS_STATEMENT_DIM && kind != MS_STATEMENT_CONST &&
            (kind != MS_STATEMENT_LOCAL || node->owner == MAIN_ROUTINE))
            continue;
        ms_stand_at(lowerer, node);
        VECTOR_EACH (const MsDeclaration, declaration, node->statement->declarations)
            declare(lowerer, declaration, kind);
    }
    if (lowerer->mode > MODE_STORED)
        ms_import_globals(lowerer);
}
