/* The session's variables: bwBASIC's own, and all of them written as BASIC. */
#include "interpreter/ms/state.h"

#include "runtime/ms/dialect.h"
#include "runtime/ms/spelling.h"

#include <inttypes.h>

/* ---- bwBASIC's own ---- */

static const struct {
    const char *key, *first_value;
} presets[] = {{"BWB.EDITOR", ""},
               {"BWB.FILES", ""},
               {"BWB.IMPLEMENTATION", "TTY"},
               {"BWB.PROMPT", "bwBASIC: "}};

RtText ms_preset(const MsSession *session, const char *key) {
    const MsGlobal *global = ms_shared_find(&session->shared, key, IR_TEXT, false);
    return global != NULL && ms_is_bwbasic(session) ? ms_view(global->string) : RT_TEXT("");
}

void ms_renew_variables(MsSession *session) {
    const bool is_first = session->shared.globals.count == 0;
    Buffer values[COUNT_OF(presets)] = {{0}};
    for (int32_t i = 0; i < COUNT_OF(presets); i++) {
        if (is_first)
            buffer_add_string(&values[i], presets[i].first_value);
        else
            buffer_add(&values[i], ms_preset(session, presets[i].key));
    }
    ms_shared_free(&session->shared);
    for (int32_t i = 0; i < COUNT_OF(presets); i++) {
        const MsName name = {presets[i].key, presets[i].key, presets[i].key, '$', {0, 0}};
        if (ms_is_bwbasic(session))
            ms_assign(ms_shared_add(&session->shared, &name, IR_TEXT, false)->string,
                      buffer_text(&values[i]), RT_DIRECT);
        buffer_free(&values[i]);
    }
}

/* ---- Showing ---- */

enum { MOST_ELEMENTS = 100 }; /* that are shown of one array */

/* One value of any type; the other two are zero. */
typedef struct Value {
    int64_t integer;
    double real;
    RtText text;
} Value;

static bool is_in_use(Value value) {
    return value.integer != 0 || value.real != 0 || value.text.length > 0;
}

/* As an expression, so that nothing unprintable reaches the terminal. */
static void add_string(Buffer *text, RtText string) {
    if (string.length == 0)
        buffer_add_string(text, "\"\"");
    for (int32_t at = 0, end = 0; at < string.length; at = end) {
        while (end < string.length && (uint8_t)string.bytes[end] >= ' ' &&
               strchr("\"\x7F", string.bytes[end]) == NULL)
            end++;
        buffer_add_string(text, at > 0 ? "+" : "");
        if (end > at)
            buffer_format(text, "\"%.*s\"", (int)(end - at), string.bytes + at);
        else
            buffer_format(text, "CHR$(%d)", string.bytes[end++]);
    }
}

static void add_value(Buffer *text, IrType type, Value value) {
    char digits[MS_NUMBER_ROOM];
    buffer_add_string(text, " = ");
    if (type == IR_TEXT)
        add_string(text, value.text);
    else if (type == IR_LONG)
        buffer_format(text, "%" PRId64, value.integer);
    else
        buffer_add(text, rt_text(digits, ms_dialect->spell_real(digits, value.real)));
    buffer_add_byte(text, '\n');
}

static Value element_of(const RtArray *array, IrType type, uint32_t offset) {
    if (type == IR_TEXT)
        return (Value){.text = ms_view(&array->strings[offset])};
    return type == IR_LONG ? (Value){.integer = array->longs[offset]}
                           : (Value){.real = array->reals[offset]};
}

static void add_subscripts(Buffer *text, const RtArray *array, uint32_t offset) {
    uint32_t stride = array->count;
    for (int32_t i = 0; i < array->dimension_count; i++) {
        stride /= array->extents[i];
        buffer_format(text, "%c%" PRIu32, i == 0 ? '(' : ',', array->base + offset / stride);
        offset %= stride;
    }
    buffer_add_byte(text, ')');
}

static void add_array(Buffer *text, const char *keyword, const MsGlobal *global) {
    const RtArray *array = global->array;
    if (array == NULL || array->dimension_count == 0 || array->count == 0)
        return;
    buffer_format(text, "%s %s", keyword, global->name);
    add_subscripts(text, array, array->count - 1);
    buffer_add_byte(text, '\n');
    uint32_t in_use = 0;
    for (uint32_t offset = 0; offset < array->count; offset++) {
        const Value value = element_of(array, global->type, offset);
        if (!is_in_use(value) || ++in_use > MOST_ELEMENTS)
            continue;
        buffer_add_string(text, global->name);
        add_subscripts(text, array, offset);
        add_value(text, global->type, value);
    }
    if (in_use > MOST_ELEMENTS)
        buffer_format(text, "REM and %" PRIu32 " more\n", in_use - MOST_ELEMENTS);
}

static void add_scalar(Buffer *text, const MsGlobal *global, bool all) {
    const Value value = {global->integer, global->real,
                         global->string != NULL ? ms_view(global->string) : RT_TEXT("")};
    if (!all && (!is_in_use(value) || ms_is_setting(global->key)))
        return;
    buffer_format(text, "%s%s", global->is_constant ? "CONST " : "", global->name);
    add_value(text, global->type, value);
}

static int compare_names(const void *left, const void *right) {
    const MsGlobal *a = *(const MsGlobal *const *)left;
    const MsGlobal *b = *(const MsGlobal *const *)right;
    const int order = strcmp(a->key, b->key);
    return order != 0                   ? order
           : a->is_array != b->is_array ? a->is_array - b->is_array
                                        : strcmp(a->name, b->name);
}

void ms_list_variables(const MsSession *session, bool all, Buffer *text) {
    VECTOR(const MsGlobal *) sorted = {0};
    VECTOR_EACH (MsGlobal *, global, session->shared.globals)
        VECTOR_PUSH(sorted, *global);
    if (sorted.count > 1)
        qsort((void *)sorted.items, (size_t)sorted.count, sizeof(const MsGlobal *), compare_names);
    VECTOR_EACH (const MsGlobal *, global, sorted) {
        if ((*global)->is_array)
            add_array(text, "DIM", *global);
        else
            add_scalar(text, *global, all);
    }
    VECTOR_FREE(sorted);
}

/* A copy of a local variable, in the form of a global. */
static MsGlobal copy_of(const MsLocal *local, IrAddress address) {
    MsGlobal copy = {.key = local->name, .name = local->name, .type = local->type};
    const IrType storage = local->storage.type;
    if (storage == IR_ARRAY)
        copy.array = *address.as_array;
    else if (storage == IR_STRING)
        copy.string = *address.as_string;
    else if (local->type == IR_LONG)
        copy.integer = storage == IR_LONG_REF ? **address.as_long_ref : *address.as_long;
    else
        copy.real = storage == IR_REAL_REF ? **address.as_real_ref : *address.as_real;
    return copy;
}

void ms_list_locals(const MsSession *session, Buffer *text) {
    const MsCode *code = &session->translation.code;
    MsLocals locals = {0};
    if (session->suspension.calls.count > 0)
        ms_find_locals(code->unit, session->suspension.calls.items[0], &locals);
    VECTOR_EACH (const MsLocal, local, locals) {
        const MsGlobal copy = copy_of(local, vm_address(code->vm, local->storage));
        if (local->is_array) {
            add_array(text, "LOCAL", &copy);
        } else {
            buffer_add_string(text, "LOCAL ");
            add_scalar(text, &copy, true);
        }
    }
    VECTOR_FREE(locals);
}
