/* The layout of a generated file: what the runtime must know of the program, its variables, main(),
 * and then its functions. */
#include "translator/emit/emitter.h"

#include <nmhbasic/row.h>

#include <inttypes.h>
#include <string.h>

static RtText file_name(const IrProgram *program) {
    return rt_text(program->file, (int32_t)strlen(program->file));
}

static void emit_opening(const IrProgram *program, Buffer *out) {
    Buffer title = {0};
    buffer_format(&title, "Translated by nmhbasic from %s", program->file);
    emit_comment(buffer_text(&title), out);
    buffer_free(&title);
    buffer_format(out,
                  "\n#include <%s>\n\n"
                  "#if RT_INTERFACE != %d\n"
                  "#error \"this file was made for another nmhbasic runtime; translate it again\"\n"
                  "#endif\n"
                  "RT_GENERATED_CODE\n",
                  program->header, RT_INTERFACE);
}

static void emit_text(RtText text, Buffer *out) {
    buffer_add_byte(out, '{');
    emit_string_literal(text, out);
    buffer_format(out, ", %" PRId32 "}", text.length);
}

static void emit_lines(const IrProgram *program, Buffer *out) {
    buffer_add_string(out,
                      "\n/* A function that can fail takes its line's place in this table. */\n"
                      "static const RtLine program_lines[] = {\n");
    VECTOR_EACH (const RtLine, line, program->lines) {
        buffer_format(out, "    {%" PRId32 ", %" PRId32 ", ", line->number, line->file_line);
        emit_text(line->text, out);
        buffer_add_string(out, "},\n");
    }
    buffer_add_string(out, "};\n");
}

static void emit_data(const IrProgram *program, Buffer *out) {
    static const char *const kinds[] = {[RT_DATUM_INTEGER] = "RT_DATUM_INTEGER",
                                        [RT_DATUM_REAL] = "RT_DATUM_REAL",
                                        [RT_DATUM_TEXT] = "RT_DATUM_TEXT"};
    buffer_add_string(out, "\nstatic const RtDatum program_data[] = {\n");
    VECTOR_EACH (const RtDatum, datum, program->data) {
        buffer_format(out, "    {%s, %" PRId32 ", ", kinds[datum->kind], datum->site);
        emit_integer(datum->integer, out);
        buffer_add_string(out, ", ");
        emit_real(datum->real, out);
        buffer_add_string(out, ", ");
        emit_text(datum->text, out);
        buffer_add_string(out, "},\n");
    }
    buffer_add_string(out, "};\n");
}

static void emit_description(const IrProgram *program, Buffer *out) {
    if (program->lines.count > 0)
        emit_lines(program, out);
    if (program->data.count > 0)
        emit_data(program, out);
    buffer_add_string(out, "\nstatic const RtProgram this_program = {");
    emit_string_literal(file_name(program), out);
    buffer_format(out, ", %s, %" PRId32 ", %s, %" PRId32 "};\n",
                  program->lines.count > 0 ? "program_lines" : "NULL", program->lines.count,
                  program->data.count > 0 ? "program_data" : "NULL", program->data.count);
}

static void emit_cells(const Emitter *emitter) {
    int32_t count = 0;
    for (int32_t cell = 0; cell < RT_ROW_NAMED; cell++) {
        if (emitter->cell_names[cell] == NULL)
            continue;
        buffer_format(emitter->out, "%s%s%s = %" PRId32 ",",
                      count == 0 ? "\n/* Where the variables are in the row. */\nenum {" : "",
                      count % 8 == 0 ? "\n    " : " ", emitter->cell_names[cell], cell);
        count++;
    }
    if (count > 0)
        buffer_add_string(emitter->out, "\n};\n");
}

/* A constant description lets the C compiler fold the bounds, and tell the arrays apart. */
static void emit_shaped_array(const Emitter *emitter, const IrShape *shape, const char *name) {
    static const char *const kinds[][2] = {[RT_REALS] = {"double", "reals"},
                                           [RT_LONGS] = {"int64_t", "longs"},
                                           [RT_STRINGS] = {"RtString", "strings"}};
    const RtArray *array = &shape->array;
    Buffer *out = emitter->out;
    buffer_format(out,
                  "\n%s %s %s_elements[%" PRIu32 "];\n"
                  "static const RtArray %s_shape = {.%s = %s_elements, .name = ",
                  variable_linkage(emitter), kinds[shape->element][0], name, array->count, name,
                  kinds[shape->element][1], name);
    emit_string_literal(rt_text(array->name, (int32_t)strlen(array->name)), out);
    buffer_format(out,
                  ",\n    .base = %" PRIu32 ", .length = %" PRIu32 ", .rows = %" PRIu32
                  ", .columns = %" PRIu32 ", .count = %" PRIu32 ", .dimension_count = %" PRId32
                  ", .extents = {",
                  array->base, array->length, array->rows, array->columns, array->count,
                  array->dimension_count);
    for (int32_t i = 0; i < array->dimension_count; i++)
        buffer_format(out, "%s%" PRIu32, i > 0 ? ", " : "", array->extents[i]);
    buffer_format(out, "}};\n%sstatic RtArray *const %s = (RtArray *)&%s_shape;\n",
                  emitter->has_shares ? "RT_UNUSED " : "", name, name);
}

static void emit_statics(const Emitter *emitter) {
    const char *gap = "\n";
    for (int32_t i = 0; i < emitter->program->variables.count; i++) {
        const IrVariable *variable = &emitter->program->variables.items[i];
        const char *name = emitter->variable_names[i];
        if (emitter->homes[i] != HOME_STATIC)
            continue;
        /* The name of an array of one object is a constant pointer to it. */
        if (variable->shape != NULL)
            emit_shaped_array(emitter, variable->shape, name);
        else if (variable->storage == IR_GLOBAL && variable->type >= IR_STRING)
            buffer_format(emitter->out, "%s%s %s %s[1];\n", gap, variable_linkage(emitter),
                          variable->type == IR_STRING ? "RtString" : "RtArray", name);
        else
            buffer_format(emitter->out, "%s%s %s%s;\n", gap, variable_linkage(emitter),
                          c_type(variable->type), name);
        gap = variable->shape != NULL ? "\n" : "";
    }
}

/* Other names for what the runtime holds, which only a debugger uses. */
static void emit_aliases(const Emitter *emitter) {
    VECTOR_EACH (const IrAlias, alias, emitter->program->aliases)
        buffer_format(emitter->out, "\n%s *const %s = &%s;", alias->type, alias->name,
                      alias->object);
}

int32_t emit_program(const IrProgram *program, const Settings *settings, Buffer *out) {
    Emitter emitter = {.program = program, .debug = settings->debug, .out = out};
    survey_program(&emitter);
    name_program(&emitter);

    emit_opening(program, out);
    open_shares(&emitter);
    begin_share(&emitter, 0);
    emit_description(program, out);
    end_share(&emitter);
    emit_cells(&emitter);
    emit_statics(&emitter);
    buffer_add_byte(out, '\n');
    for (int32_t i = 0; i < program->procedures.count; i++)
        if (emitter.called[i])
            emit_prototype(&emitter, i);
    begin_share(&emitter, 0);
    emit_aliases(&emitter);
    if (is_c_main(&emitter, &program->procedures.items[IR_MAIN]))
        buffer_add_byte(out, '\n');
    else
        buffer_format(out, "\n" MAIN_HEAD " {\n" MAIN_OPENING "\n    %s();\n    return 0;\n}\n",
                      emitter.procedure_names[IR_MAIN]);
    end_share(&emitter);
    for (int32_t i = 0; i < program->procedures.count; i++)
        if (emitter.called[i])
            emit_procedure(&emitter, i);

    VECTOR_FREE(emitter.part_starts);
    VECTOR_FREE(emitter.entry_parts);
    arena_free(&emitter.arena);
    return emitter.share + 1;
}
