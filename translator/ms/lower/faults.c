/* Reporting what is wrong with a program, and raising it where the program gets there. */
#include "translator/ms/lower/names/names.h"

#include "translator/ms/syntax/parse.h"
#include "translator/ms/syntax/words.h"
#include "translator/support/buffer.h"

void ms_emit_error(Lowerer *lowerer, MsError error, const char *cause) {
    EMIT(lowerer, IR_MS_RAISE, ms_long(lowerer, error), ms_text(lowerer, cause));
}

static Severity usual_severity(const Lowerer *lowerer) {
    return lowerer->settings.defer_errors ? SEVERITY_WARNING : SEVERITY_ERROR;
}

static bool is_reported(const Lowerer *lowerer) {
    return lowerer->diagnostics != NULL && !lowerer->context.quiet && !lowerer->context.faulted;
}

static void report(Lowerer *lowerer, Severity severity, const MsFault *fault) {
    if (is_reported(lowerer))
        ms_diagnose_fault(lowerer->diagnostics, severity, lowerer->context.node->line, fault);
}

static void raise_fault(Lowerer *lowerer, Severity severity, MsError error, const MsFault *fault) {
    report(lowerer, severity, fault);
    lowerer->context.faulted = true;
    ms_emit_error(lowerer, error, fault->message);
}

RT_PRINTF(3, 0)
static MsFault describe(Lowerer *lowerer, Span span, const char *format, va_list arguments) {
    Buffer message = {0};
    buffer_vformat(&message, format, arguments);
    const MsFault fault = {span, arena_text(&lowerer->arena, buffer_text(&message)).bytes, NULL};
    buffer_free(&message);
    return fault;
}

/* A program that traps errors may provoke a mismatch on purpose. */
void ms_fault(Lowerer *lowerer, Span span, MsError error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const MsFault fault = describe(lowerer, span, format, arguments);
    va_end(arguments);
    const bool may_be_meant =
        error == MS_TYPE_MISMATCH && (lowerer->has_handlers || lowerer->ignores);
    raise_fault(lowerer, may_be_meant ? SEVERITY_WARNING : usual_severity(lowerer), error, &fault);
}

void ms_late_fault(Lowerer *lowerer, Span span, MsError error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const MsFault fault = describe(lowerer, span, format, arguments);
    va_end(arguments);
    raise_fault(lowerer, SEVERITY_WARNING, error, &fault);
}

void ms_warn(Lowerer *lowerer, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const MsFault fault = describe(lowerer, span, format, arguments);
    va_end(arguments);
    report(lowerer, SEVERITY_WARNING, &fault);
}

/* ---- Names ---- */

bool ms_is_fn_name(const Lowerer *lowerer, const MsName *name) {
    return lowerer->rules->implies_arrays && strncmp(name->folded, "FN", 2) == 0 &&
           name->folded[2] != '\0';
}

bool ms_is_reserved(Lowerer *lowerer, const MsName *name, bool is_applied) {
    if (!is_applied && strncmp(name->folded, "MM.", 3) != 0)
        return false;
    return ms_is_fn_name(lowerer, name) ||
           ms_refusal(lowerer->rules->dialect, name, MS_USE_FUNCTION, &lowerer->arena) != NULL;
}

static bool has_faulty_heading(const Lowerer *lowerer) {
    VECTOR_EACH (const int32_t, heading, lowerer->outline.headings)
        if (lowerer->outline.nodes.items[*heading].statement->kind == MS_STATEMENT_FAULTY)
            return true;
    return false;
}

void ms_unknown_name(Lowerer *lowerer, const MsName *name, bool is_command, const char *what) {
    const Dialect dialect = lowerer->rules->dialect;
    const MsUse use = is_command ? MS_USE_COMMAND : MS_USE_FUNCTION;
    Arena *arena = &lowerer->arena;
    MsFault fault = {name->span, ms_refusal(dialect, name, use, arena), NULL};
    const bool is_refused = fault.message != NULL;
    if (!is_refused) {
        const char *similar = ms_similar_word(dialect, name, use);
        fault.message = arena_format(arena, "%s is not %s", ms_spell(lowerer, name), what);
        fault.hint = similar != NULL ? arena_format(arena, "did you mean %s?", similar) : NULL;
        if (!is_command && ms_find_routine(lowerer, name, true) != NULL)
            fault.message = arena_format(arena, "%s is a SUB, not a function", name->written);
        /* The name may be the one that a faulty heading was to define. */
        lowerer->context.faulted |= has_faulty_heading(lowerer);
    }
    const bool is_late = !is_refused && (lowerer->merges || ms_is_fn_name(lowerer, name));
    Context *context = &lowerer->context;
    if (!is_refused && !is_late && context->scope != MAIN_ROUTINE && is_reported(lowerer)) {
        VECTOR_PUSH(lowerer->unknowns, (Unknown){fault, context->node->line, context->scope});
        context->faulted = true;
    }
    raise_fault(lowerer, is_late ? SEVERITY_WARNING : usual_severity(lowerer),
                MS_UNDEFINED_FUNCTION, &fault);
}

/* Programs are often pasted together from a library, of which they use and define only a part. */
void ms_report_unknown_names(Lowerer *lowerer) {
    const Bits *called = ms_find_reach(lowerer, &lowerer->routines[MAIN_ROUTINE]);
    VECTOR_EACH (const Unknown, unknown, lowerer->unknowns) {
        const bool is_called = bits_has(called, unknown->routine);
        ms_diagnose_fault(lowerer->diagnostics,
                          is_called ? usual_severity(lowerer) : SEVERITY_WARNING, unknown->line,
                          &unknown->fault);
    }
}

const char *ms_type_phrase(const Lowerer *lowerer, IrType type) {
    if (type == IR_TEXT)
        return "a string";
    if (type == IR_LONG)
        return "an integer";
    return lowerer->rules->has_integers ? "a float" : "a number";
}

/* ---- Nodes that do not parse or do not fit ---- */

static MsFault fault_of(const Node *node) {
    if (node->statement->kind == MS_STATEMENT_FAULTY)
        return node->statement->fault;
    return (MsFault){node->statement->span, node->fault, NULL};
}

void ms_report_faulty(Lowerer *lowerer, const Node *node) {
    const MsFault fault = fault_of(node);
    ms_diagnose_fault(lowerer->diagnostics, usual_severity(lowerer), node->line, &fault);
}

void ms_lower_faulty(Lowerer *lowerer) {
    ms_emit_error(lowerer, MS_SYNTAX_ERROR, fault_of(lowerer->context.node).message);
}
