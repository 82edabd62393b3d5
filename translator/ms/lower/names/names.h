/* Variables, constants and routines: how they are declared, found and kept. */
#ifndef TRANSLATOR_MS_LOWER_NAMES_NAMES_H
#define TRANSLATOR_MS_LOWER_NAMES_NAMES_H

#include "translator/ms/lower/lowerer.h"

/* ---- symbols.c ---- */

/* A name with its suffix. */
const char *ms_spell(Lowerer *lowerer, const MsName *name);

/* The type that a suffix or `word` gives, or else the default. IR_VOID if there is none. */
IrType ms_type_of_name(const Lowerer *lowerer, const MsName *name, MsTypeWord word);

Symbol *ms_add_symbol(Lowerer *lowerer, Symbol symbol);
Symbol ms_new_symbol(Lowerer *lowerer, const MsName *name, IrType type, bool is_array);

/* The visible local, or the global, that `name` means; or NULL. With `type` other than IR_ANY, only
 * one of that type. */
Symbol *ms_find_local(Lowerer *lowerer, const MsName *name, bool is_array, IrType type);
Symbol *ms_find_global(Lowerer *lowerer, const MsName *name, bool is_array, IrType type);

/* What `name` means here, or NULL if it is new. */
Symbol *ms_find_symbol(Lowerer *lowerer, const MsName *name, bool is_array);

/* The same, but a new name becomes a variable, or a fault. */
Symbol *ms_use_symbol(Lowerer *lowerer, const MsName *name, bool is_array);

/* From a global of the session to a symbol that no name finds, and from a symbol to its global. */
Symbol ms_symbol_of(const MsGlobal *global);
MsGlobal *ms_global_of(Lowerer *lowerer, const Symbol *symbol);

/* Gives each global of the session a symbol. */
void ms_import_globals(Lowerer *lowerer);

/* The IR's variable for `symbol`: a number, a reference to one, a string or an array. */
IrValue ms_storage(Lowerer *lowerer, Symbol *symbol);
IrType ms_storage_type(const Symbol *symbol);

/* A variable of the session's, at `address`. */
IrValue ms_external(Lowerer *lowerer, const char *name, IrType type, IrAddress address);

/* Settles the type of a constant, and its value if that can be known now. */
void ms_fold_constant(Lowerer *lowerer, Symbol *symbol);

/* ---- declare.c ---- */

/* Gives a symbol to all that the program declares, so that a name can be used further up. */
void ms_collect_declarations(Lowerer *lowerer);

/* The SUB, or else the function, of this name; or NULL. */
Routine *ms_find_routine(Lowerer *lowerer, const MsName *name, bool wants_sub);

/* The function that a NAME or an APPLY calls, or NULL if it is a variable. */
Routine *ms_called_function(Lowerer *lowerer, const MsExpression *expression);

/* Reports what is wrong with a declaration's type, and returns that type. */
IrType ms_check_declared_type(Lowerer *lowerer, const MsDeclaration *declaration);

/* Is it a DEF that takes the place of an earlier one when it is run? */
bool ms_is_new_version(const Routine *routine);

/* Reports what is wrong with a routine's heading. */
void ms_check_heading(Lowerer *lowerer, const Routine *routine);

/* ---- passing.c ---- */

void ms_note_write(Lowerer *lowerer, Symbol *symbol);
void ms_note_binding(Lowerer *lowerer, const Symbol *parameter, Symbol *argument);

/* After the survey: the routines that a call of `routine` can lead to. */
Bits *ms_find_reach(Lowerer *lowerer, const Routine *routine);

/* After the survey: which parameters need references, and which routines can recur. */
void ms_choose_passing(Lowerer *lowerer);

/* Can a call of `callee` from the routine being written be part of a recursion? */
bool ms_may_recur(const Lowerer *lowerer, const Routine *callee);

#endif
