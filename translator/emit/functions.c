/* What surrounds a function's statements: its head, its variables, and its ways in and out.
 *
 * A C compiler's time grows faster than the size of a function, so a long IR_MAIN comes in parts.
 * Each takes the entry to begin at and returns the entry to go on at, and a loop calls them. */
#include "translator/emit/emitter.h"

#include <inttypes.h>

/* Writes one line before or after the statements. */
RT_PRINTF(2, 3) static void line(const Function *function, const char *format, ...) {
    Buffer *out = function->emitter->out;
    mark_line(function->emitter, function->site, out);
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(out, format, arguments);
    buffer_add_byte(out, '\n');
    va_end(arguments);
}

/* After longjmp(), only a volatile local is sure to have its value. */
static const char *qualifier(const IrProcedure *procedure) {
    return procedure->trap != IR_NO_LABEL ? "volatile " : "";
}

static bool calls_itself(const IrProcedure *procedure, int32_t number) {
    VECTOR_EACH (const IrInstruction, call, procedure->code)
        if (call->operation == IR_CALL && call->number == number)
            return true;
    return false;
}

/* A C compiler unrolls a small recursion by itself, but our checks make it look too large. */
static const char *specifiers(const Emitter *emitter, int32_t number) {
    enum { LONGEST_UNROLLED = 100 };
    const IrProcedure *procedure = &emitter->program->procedures.items[number];
    if (!emitter->has_shares && procedure->trap == IR_NO_LABEL &&
        procedure->code.count <= LONGEST_UNROLLED && calls_itself(procedure, number))
        return "static inline";
    return function_linkage(emitter);
}

static void write_head(const Emitter *emitter, int32_t number, Buffer *out) {
    const IrProcedure *procedure = &emitter->program->procedures.items[number];
    if (is_c_main(emitter, procedure)) {
        buffer_add_string(out, MAIN_HEAD);
        return;
    }
    buffer_format(out, "%s%s %s%s(", number == IR_MAIN ? "RT_HOT " : "",
                  specifiers(emitter, number), c_type(procedure->result),
                  emitter->procedure_names[number]);
    for (int32_t i = 0; i < procedure->parameters.count; i++) {
        const int32_t parameter = procedure->parameters.items[i];
        buffer_format(out, "%s%s%s%s", i > 0 ? ", " : "",
                      c_type(emitter->program->variables.items[parameter].type),
                      qualifier(procedure), emitter->variable_names[parameter]);
    }
    buffer_add_string(out, procedure->parameters.count > 0 ? ")" : "void)");
}

void emit_prototype(const Emitter *emitter, int32_t procedure) {
    write_head(emitter, procedure, emitter->out);
    buffer_add_string(emitter->out, ";\n");
}

/* ---- Variables ---- */

static bool is_parameter(const IrProcedure *procedure, int32_t variable) {
    VECTOR_EACH (const int32_t, parameter, procedure->parameters)
        if (*parameter == variable)
            return true;
    return false;
}

static void write_variables(Function *function) {
    const Emitter *emitter = function->emitter;
    const IrProcedure *procedure = function->body->procedure;
    Buffer unread = {0};
    for (int32_t i = 0; i < emitter->program->variables.count; i++) {
        const Usage *usage = &function->usage[i];
        const IrType type = emitter->program->variables.items[i].type;
        const char *name = emitter->variable_names[i];
        if (usage->held)
            line(function, "    %s%s = %s;", c_type(type), name, runtime_home(function, i));
        else if (emitter->homes[i] != HOME_AUTOMATIC)
            continue;
        else if (!is_parameter(procedure, i) && usage->weight > 0)
            line(function, "    %s%s%s = %s;", c_type(type), qualifier(procedure), name,
                 c_zero(type));
        else if (!is_parameter(procedure, i))
            continue;
        if (!usage->read)
            buffer_format(&unread, " (void)%s;", name);
    }
    if (function->declarations.length > 0)
        line(function, "   %s", buffer_string(&function->declarations));
    if (unread.length > 0)
        line(function, "   %s", buffer_string(&unread));
    buffer_free(&unread);
}

/* Defines the macro that copies the held variables to their homes, or from them. */
static void write_transfer(Function *function, const char *macro, bool outward) {
    const Emitter *emitter = function->emitter;
    buffer_format(emitter->out, "#define %s() (", macro);
    for (int32_t i = 0; i < emitter->program->variables.count; i++) {
        if (!function->usage[i].held || (outward && !function->usage[i].written))
            continue;
        const char *local = emitter->variable_names[i];
        const char *home = runtime_home(function, i);
        buffer_format(emitter->out, "%s = %s, ", outward ? home : local, outward ? local : home);
    }
    buffer_add_string(emitter->out, "(void)0)\n");
}

/* ---- Ways in ---- */

static void write_entries(const Function *function) {
    const IrInstruction *code = function->body->procedure->code.items;
    line(function, "    switch (entry) {");
    for (int32_t i = function->start; i < function->end; i++) {
        if (code[i].operation != IR_LABEL)
            continue;
        const int32_t entry = function->emitter->label_entries[code[i].target];
        if (entry != NO_ENTRY)
            line(function, "    case %" PRId32 ": goto %s;", entry,
                 function->body->label_names[code[i].target]);
    }
    line(function, "    }");
}

static void write_catcher(const Function *function, const char *on_trap) {
    line(function, "    RtCatcher trap;");
    line(function, "    trap.outer = rt_trap_catcher;");
    line(function, "    rt_trap_catcher = &trap;");
    line(function, "    if (setjmp(trap.buffer)) { rt_trap_catcher = &trap; %s }", on_trap);
}

/* ---- Functions ---- */

static void write_function(Emitter *emitter, const Body *body, const char *head, int32_t part) {
    const IrProcedure *procedure = body->procedure;
    const int32_t start = part != NO_PART ? emitter->part_starts.items[part] : 0;
    Function function = {.emitter = emitter,
                         .body = body,
                         .start = start,
                         .end = ir_part_end(procedure, start),
                         .part = part,
                         .shown_site = RT_DIRECT,
                         .first_site = opening_site(emitter, procedure, start)};
    function.is_light = needs_little_effort(&function);
    survey_function(&function);
    write_statements(&function);
    const RtSite last_site = function.site;
    function.saves |= function.leaves;

    begin_share(emitter, function.end - start);
    buffer_add_byte(emitter->out, '\n');
    if (function.saves)
        write_transfer(&function, "SAVE", true);
    if (function.reloads)
        write_transfer(&function, "RELOAD", false);
    function.site = function.first_site;
    line(&function, "%s%s {", function.is_light ? "RT_LIGHT " : "", head);
    if (part == NO_PART && is_c_main(emitter, procedure))
        line(&function, MAIN_OPENING);
    write_variables(&function);
    if (part != NO_PART)
        write_entries(&function);
    else if (procedure->trap != IR_NO_LABEL)
        write_catcher(&function, arena_format(&function.arena, "goto %s;",
                                              body->label_names[procedure->trap]));
    buffer_add(emitter->out, buffer_text(&function.statements));

    function.site = last_site;
    if (function.leaves)
        line(&function, "leave: SAVE(); return entry;");
    else if (part != NO_PART)
        line(&function, "    return entry;");
    else if (procedure->result != IR_VOID && VECTOR_LAST(procedure->code).operation != IR_RETURN)
        line(&function, "    { %sunreached = %s; return unreached; }", c_type(procedure->result),
             c_zero(procedure->result));
    line(&function, "}");
    buffer_format(emitter->out, "%s%s", function.saves ? "#undef SAVE\n" : "",
                  function.reloads ? "#undef RELOAD\n" : "");
    end_share(emitter);

    VECTOR_FREE(function.held_cells);
    VECTOR_FREE(function.deferred);
    buffer_free(&function.statements);
    buffer_free(&function.declarations);
    arena_free(&function.arena);
}

static const char *part_head(Emitter *emitter, int32_t part) {
    return arena_format(&emitter->arena, "RT_HOT %s int32_t part_%" PRId32 "(int32_t entry)",
                        function_linkage(emitter), part);
}

static void write_dispatcher(Emitter *emitter, const IrProcedure *procedure, const char *head) {
    const Function function = {.emitter = emitter, .site = opening_site(emitter, procedure, 0)};
    line(&function, "%s {", head);
    if (is_c_main(emitter, procedure))
        line(&function, MAIN_OPENING);
    line(&function, "    %sint32_t entry = 0;", qualifier(procedure));
    if (procedure->trap != IR_NO_LABEL)
        write_catcher(&function, arena_format(&emitter->arena, "entry = %" PRId32 ";",
                                              emitter->label_entries[procedure->trap]));
    line(&function, "    for (;;)");
    line(&function, "        entry = part_of_entry[entry](entry);");
    line(&function, "}");
}

static void write_parts(Emitter *emitter, const Body *body, const char *head) {
    Buffer *out = emitter->out;
    buffer_add_string(out,
                      "\n/* The program comes in parts. Each returns the entry to go on at. */\n"
                      "#define LEAVE(next) do { entry = (next); goto leave; } while (0)\n");
    for (int32_t part = 0; part < emitter->part_starts.count; part++)
        buffer_format(out, "%s;\n", part_head(emitter, part));
    for (int32_t part = 0; part < emitter->part_starts.count; part++)
        write_function(emitter, body, part_head(emitter, part), part);

    begin_share(emitter, 0);
    buffer_add_string(out, "\nstatic int32_t (*const part_of_entry[])(int32_t) = {");
    for (int32_t i = 0; i < emitter->entry_parts.count; i++)
        buffer_format(out, "%spart_%" PRId32 ",", i % 10 == 0 ? "\n    " : " ",
                      emitter->entry_parts.items[i]);
    buffer_add_string(out, "\n};\n\n");
    write_dispatcher(emitter, body->procedure, head);
    end_share(emitter);
}

void emit_procedure(Emitter *emitter, int32_t procedure) {
    const IrProcedure *source = &emitter->program->procedures.items[procedure];
    const Body body = {.procedure = source,
                       .label_places = ir_find_labels(source),
                       .temporary_uses = ir_count_uses(source),
                       .loop_depths = ir_loop_depths(source),
                       .label_names = name_labels(emitter, source),
                       .temporary_names = ALLOCATE(const char *, source->temporary_count)};
    Buffer head = {0};
    write_head(emitter, procedure, &head);
    if (procedure == IR_MAIN && is_split(emitter))
        write_parts(emitter, &body, buffer_string(&head));
    else
        write_function(emitter, &body, buffer_string(&head), NO_PART);
    buffer_free(&head);
    free(body.label_places);
    free(body.temporary_uses);
    free(body.loop_depths);
    free(body.temporary_names);
}
