/* What a session shares with the code that runs under it: the global variables, found by name, and
 * the arguments of requests. Lowering adds the variables that it meets. */
#ifndef TRANSLATOR_MS_LOWER_SHARED_H
#define TRANSLATOR_MS_LOWER_SHARED_H

#include "translator/ir/ir.h"
#include "translator/ms/syntax/tree.h"
#include "translator/support/index.h"

typedef struct MsGlobal {
    const char *key;  /* its identity, with `type` and `is_array` */
    const char *name; /* as first written, with its suffix */
    IrType type;      /* IR_LONG, IR_REAL or IR_TEXT */
    bool is_array, is_constant;
    bool is_erased; /* by a direct line, so that the next may use its name for something else */
    int64_t common; /* not 0 once a COMMON has named it */
    /* The one of these that fits it holds the value. */
    int64_t integer;
    double real;
    RtString *string;
    RtArray *array;
} MsGlobal;

/* The types of names without a suffix, as OPTION DEFAULT, DEFSTR and its kin leave them. */
enum { MS_LETTERS = 26 };
typedef struct MsDefaults {
    bool none;
    MsTypeWord by_letter[MS_LETTERS + 1]; /* the last is for any other first character */
} MsDefaults;

enum { MS_NO_ARGUMENT = -1 };

/* A zeroed MsShared is empty. */
typedef struct MsShared {
    VECTOR(MsGlobal *) globals;
    NameIndex index;     /* of their keys */
    MsDefaults defaults; /* for direct lines */
    bool has_no_prompt;  /* so no direct line or debugger will ever meet the stored program */

    /* Set before every request but QUIT: the position where the program can go on. */
    int64_t position;
    /* An MsCommand, its site, and its arguments in order: the string in `text`, which is otherwise
     * empty, and the numbers in `numbers`, which are otherwise MS_NO_ARGUMENT. */
    int64_t command, site;
    RtText text;
    int64_t numbers[2];

    /* An EVAL finds its text in `text` and its site in `site`, and its code leaves these. */
    int64_t depth; /* of the calls around it */
    int64_t is_integer, integer_result;
    double real_result;
    RtString *text_result;

    Arena arena;
} MsShared;

/* The variable with this identity, or NULL. IR_ANY matches the newest of any type. */
MsGlobal *ms_shared_find(const MsShared *shared, const char *key, IrType type, bool is_array);
MsGlobal *ms_shared_add(MsShared *shared, const MsName *name, IrType type, bool is_array);

/* The same as finding it, or else adding it. */
MsGlobal *ms_shared_claim(MsShared *shared, const char *key, const char *name, IrType type,
                          bool is_array);

/* Is this the key of one of bwBASIC's own variables, which nothing clears? */
bool ms_is_setting(const char *key);

/* Gives every variable its first value again, except the settings, and with `keep_common` those
 * that COMMON named. Lowered code stays valid. */
void ms_shared_clear(MsShared *shared, bool keep_common);

/* Forgets all the variables, and leaves `shared` empty. Code lowered against it is then void. */
void ms_shared_free(MsShared *shared);

#endif
