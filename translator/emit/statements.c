/* The body of a function: C statements under the BASIC lines that they came from. */
#include "translator/emit/emitter.h"

#include "translator/ir/build.h"

#include <inttypes.h>
#include <string.h>

/* ---- Lines ---- */

static bool is_line(const Emitter *emitter, RtSite site) {
    return site >= 0 && site < emitter->program->lines.count;
}

RtSite opening_site(const Emitter *emitter, const IrProcedure *procedure, int32_t start) {
    for (int32_t i = start; i < procedure->code.count; i++)
        if (is_line(emitter, procedure->code.items[i].site))
            return procedure->code.items[i].site;
    return RT_DIRECT;
}

void mark_line(const Emitter *emitter, RtSite site, Buffer *out) {
    if (!emitter->debug || !is_line(emitter, site))
        return;
    const char *file = emitter->program->file;
    const int32_t line = emitter->program->lines.items[site].file_line;
    buffer_format(out, "#line %" PRId32 " ", line > 0 ? line : 1);
    emit_string_literal(rt_text(file, (int32_t)strlen(file)), out);
    buffer_add_byte(out, '\n');
}

/* Shows the current line, after any lines without code that stand before it. */
static void show_line(Function *function) {
    Emitter *emitter = function->emitter;
    if (function->site == function->shown_site || !is_line(emitter, function->site))
        return;
    function->shown_site = function->site;
    RtSite first = function->site;
    while (first > 0 && !emitter->line_has_code[first - 1])
        first--;
    buffer_add_byte(&function->statements, '\n');
    for (RtSite site = first; site <= function->site; site++) {
        emitter->line_has_code[site] = true; /* so that it is shown only this once */
        if (emitter->program->lines.items[site].text.length == 0)
            continue;
        buffer_add_string(&function->statements, "    ");
        emit_comment(emitter->program->lines.items[site].text, &function->statements);
        buffer_add_byte(&function->statements, '\n');
    }
}

void statement(Function *function, const char *format, ...) {
    settle(function);
    show_line(function);
    mark_line(function->emitter,
              function->shown_site == RT_DIRECT ? function->first_site : function->site,
              &function->statements);
    va_list arguments;
    va_start(arguments, format);
    buffer_add_string(&function->statements, "    ");
    buffer_vformat(&function->statements, format, arguments);
    buffer_add_byte(&function->statements, '\n');
    va_end(arguments);
}

/* ---- Jumps ---- */

static bool is_near(const Function *function, IrLabel label) {
    const int32_t place = function->body->label_places[label];
    return function->start <= place && place < function->end;
}

static const char *leave_for(Function *function, int32_t entry) {
    function->leaves = true;
    return arena_format(&function->arena, "LEAVE(%" PRId32 ");", entry);
}

static const char *jump_to(Function *function, IrLabel label) {
    if (!is_near(function, label))
        return leave_for(function, function->emitter->label_entries[label]);
    return arena_format(&function->arena, "goto %s;", function->body->label_names[label]);
}

static void write_next(Function *function, const IrInstruction *next) {
    static const char *const continues[] = {[IR_SHORT] = "rt_short_continues",
                                            [IR_LONG] = "rt_long_continues",
                                            [IR_REAL] = "rt_real_continues"};
    static const char *const add[] = {
        [IR_SHORT] = "rt_add", [IR_LONG] = "rt_long_add", [IR_REAL] = "rt_real_add"};
    settle(function);
    const IrType type = next->result.type;
    const char *counter = name_of(function, next->operands[0]);
    const char *step = name_of(function, next->operands[1]);
    const char *limit = name_of(function, next->operands[2]);
    const char *jump = jump_to(function, next->target);
    if (type == IR_SHORT && function->usage[next->result.index].held &&
        (next->range.low >= 0 || next->range.high < 0)) {
        /* A sum that is within the limit has not wrapped, so the C compiler sees a plain loop. */
        statement(function, "if ((%s += %s) %s %s) %s", counter, step,
                  next->range.low >= 0 ? "<=" : ">=", limit, jump);
        statement(function, "%s = rt_wrap(%s);", counter, counter);
        return;
    }
    const char *again = new_temporary(function, IR_SHORT);
    statement(function, "%s = %s(%s, %s, %s);", again,
              ir_has_real_limit(next) ? "rt_whole_continues" : continues[type], counter, step,
              limit);
    statement(function, "%s = %s(%s, %s);", counter, add[type], counter, step);
    statement(function, "if (%s) %s", again, jump);
}

/* Line numbers are too far apart for a C compiler to make a jump table of them, and cases in other
 * parts are too many. So a table turns the value into a small number: 0 for no case, then one for
 * each near case, and after those the entries. */
static void write_tabled_switch(Function *function, const char *value, const IrTable *cases) {
    const int32_t lowest = cases->items[0].value;
    int32_t near_count = 0;
    VECTOR_EACH (const IrCase, entry, *cases)
        near_count += is_near(function, entry->target);

    Buffer table = {0};
    int32_t near = 0;
    for (int32_t i = 0; i < cases->count; i++) {
        const IrLabel target = cases->items[i].target;
        buffer_format(&table, "%s[%" PRId32 "] = %" PRId32 ",", i % 8 == 0 ? "\n        " : " ",
                      cases->items[i].value - lowest,
                      is_near(function, target)
                          ? ++near
                          : near_count + 1 + function->emitter->label_entries[target]);
    }
    const char *choice = new_temporary(function, IR_SHORT);
    statement(function, "static const int32_t %s_cases[] = {%s};", choice, buffer_string(&table));
    buffer_free(&table);

    statement(function, "switch (%s = RT_CASE(%s_cases, %" PRId32 ", %s)) {", choice, choice,
              lowest, value);
    near = 0;
    VECTOR_EACH (const IrCase, entry, *cases)
        if (is_near(function, entry->target))
            statement(function, "case %" PRId32 ": %s", ++near, jump_to(function, entry->target));
    statement(function, "}");
    if (near_count < cases->count) {
        function->leaves = true;
        statement(function, "if (%s != 0) LEAVE(%s - %" PRId32 ");", choice, choice,
                  near_count + 1);
    }
}

static void write_switch(Function *function, const IrInstruction *instruction) {
    enum { FEW_CASES = 4, WIDEST_TABLE = 1 << 17 };
    const IrTable *cases = &function->body->procedure->tables.items[instruction->number];
    const char *value = value_of(function, instruction->operands[0]).text;
    if (cases->count > FEW_CASES) {
        const int64_t span = (int64_t)VECTOR_LAST(*cases).value - cases->items[0].value;
        int32_t far_count = 0;
        VECTOR_EACH (const IrCase, entry, *cases)
            far_count += !is_near(function, entry->target);
        if (span < WIDEST_TABLE && (span > 4 * (int64_t)cases->count || far_count > FEW_CASES)) {
            write_tabled_switch(function, value, cases);
            return;
        }
    }
    statement(function, "switch (%s) {", value);
    VECTOR_EACH (const IrCase, entry, *cases)
        statement(function, "case %" PRId32 ": %s", entry->value, jump_to(function, entry->target));
    if (instruction->operands[0].kind == IR_CONSTANT) /* or clang warns if no case has it */
        statement(function, "default: break;");
    statement(function, "}");
}

/* ---- Calls ---- */

static Expression call_of(Function *function, const IrInstruction *call) {
    const IrProcedure *callee = &function->emitter->program->procedures.items[call->number];
    Buffer text = {0};
    buffer_format(&text, "%s(", function->emitter->procedure_names[call->number]);
    for (int32_t i = callee->parameters.count; i > 0; i--)
        buffer_format(&text, "%s%s", value_of(function, call[-i].operands[0]).text,
                      i > 1 ? ", " : "");
    const char *kept = arena_format(&function->arena, "%s)", buffer_string(&text));
    buffer_free(&text);
    return (Expression){.text = kept, .can_fail = true};
}

static void write_return(Function *function, const IrInstruction *instruction) {
    if (function->body->procedure->trap != IR_NO_LABEL) {
        settle(function);
        statement(function, "rt_trap_catcher = trap.outer;");
    }
    if (function->holds) {
        settle(function);
        function->saves = true;
        statement(function, "SAVE();");
    }
    if (instruction->operands[0].kind == IR_NOTHING)
        statement(function, "return;");
    else
        statement(function, "return %s;", value_of(function, instruction->operands[0]).text);
}

/* An instruction with a runtime function, or a call. */
static void write_operation(Function *function, const IrInstruction *instruction) {
    const bool clobbers = function->holds && ir_signature(instruction)->effect == IR_CLOBBERS;
    if (clobbers) {
        function->saves = function->reloads = true;
        statement(function, "SAVE();");
    }
    Expression expression = instruction->operation == IR_CALL ? call_of(function, instruction)
                                                              : apply(function, instruction);
    if (clobbers && instruction->result.kind != IR_NOTHING) {
        const char *result = new_temporary(function, instruction->result.type);
        statement(function, "%s = %s;", result, expression.text);
        statement(function, "RELOAD();");
        deliver(function, instruction, (Expression){.text = result});
    } else if (ir_signature(instruction)->branches) {
        statement(function, "if (%s) %s", expression.text, jump_to(function, instruction->target));
    } else {
        deliver(function, instruction, expression);
        if (clobbers)
            statement(function, "RELOAD();");
    }
}

/* ---- Instructions ---- */

static void write_instruction(Function *function, const IrInstruction *instruction) {
    const IrValue first = instruction->operands[0];
    switch (instruction->operation) {
    case IR_ARGUMENT:
    case IR_PART:
    case IR_POINT:
        break;
    case IR_LABEL:
        show_line(function);
        buffer_format(&function->statements, "%s:;\n",
                      function->body->label_names[instruction->target]);
        break;
    case IR_JUMP:
        statement(function, "%s", jump_to(function, instruction->target));
        break;
    case IR_SWITCH:
        write_switch(function, instruction);
        break;
    case IR_NEXT:
        write_next(function, instruction);
        break;
    case IR_MOVE:
        deliver(function, instruction, value_of(function, first));
        break;
    case IR_ADDRESS:
        deliver(
            function, instruction,
            (Expression){.text = arena_format(&function->arena, "&%s", name_of(function, first))});
        break;
    case IR_RETURN:
        write_return(function, instruction);
        break;
    case IR_EXIT:
        if (ir_same(first, ir_short(RT_STATUS_OK)))
            statement(function, "rt_stop(RT_STATUS_OK);");
        else
            statement(function, "rt_stop((RtStatus)(%s));", value_of(function, first).text);
        break;
    default:
        write_operation(function, instruction);
    }
}

void write_statements(Function *function) {
    const IrInstruction *code = function->body->procedure->code.items;
    for (int32_t i = function->start; i < function->end; i++) {
        if (code[i].site != function->site)
            settle(function);
        function->site = code[i].site;
        keep_order(function, &code[i]);
        write_instruction(function, &code[i]);
    }
    if (ir_falls_through(&code[function->end - 1]))
        statement(function, "%s", leave_for(function, function->part + 1));
}
