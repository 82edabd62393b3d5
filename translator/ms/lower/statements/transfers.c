/* PRINT, INPUT and their kin, on the console and on files. */
#include "translator/ms/lower/statements/statements.h"

/* The items may change whatever the number came from. */
static IrValue lower_file(Lowerer *lowerer) {
    const MsExpression *file = ms_statement(lowerer)->file;
    if (file == NULL)
        return ms_long(lowerer, MS_CONSOLE);
    return ms_hold(lowerer, ms_lower_as(lowerer, file, IR_LONG));
}

/* ---- PRINT, WRITE and WIDTH ---- */

static void print_value(Lowerer *lowerer, IrValue file, const MsExpression *item) {
    const MsExpression *bare = ms_ungroup(item);
    if (ms_is_function(bare, MS_FUNCTION_TAB)) {
        EMIT(lowerer, IR_MS_PRINT_TAB, file,
             ms_lower_as(lowerer, bare->operands.items[0], IR_LONG));
        return;
    }
    const Value value = ms_is_function(bare, MS_FUNCTION_EVAL)
                            ? ms_lower_evaluation(lowerer, bare, IR_ANY)
                            : ms_lower_value(lowerer, item, IR_ANY);
    if (value.ir.type == IR_TEXT) {
        EMIT(lowerer, IR_MS_PRINT_TEXT, file, value.ir);
    } else if (ms_exists(value.is_whole)) {
        EMIT(lowerer, IR_MS_PRINT_EITHER, file, value.is_whole, value.whole, value.ir);
    } else {
        const IrValue number = ms_shown_number(lowerer, value.ir);
        EMIT(lowerer, number.type == IR_LONG ? IR_MS_PRINT_LONG : IR_MS_PRINT_REAL, file, number);
    }
}

/* A text, or else a real. */
static IrValue lower_field_value(Lowerer *lowerer, const MsExpression *item) {
    const Value value = ms_lower_value(lowerer, item, IR_ANY);
    return value.ir.type == IR_TEXT ? value.ir : ms_convert(lowerer, value, IR_REAL, item->span);
}

static void print_using(Lowerer *lowerer, IrValue file, const MsStatement *print) {
    IrValue format = ms_lower_as(lowerer, print->value, IR_TEXT);
    bool has_call = false;
    VECTOR_EACH (const MsPrintItem, item, print->fields)
        has_call |= item->value != NULL && ms_has_call(lowerer, item->value);
    if (has_call)
        format = ms_hold(lowerer, format);
    IrValue place = ms_long(lowerer, 0);
    VECTOR_EACH (const MsPrintItem, item, print->fields) {
        if (item->value == NULL)
            continue;
        const IrValue value = lower_field_value(lowerer, item->value);
        place = EMIT(lowerer, value.type == IR_TEXT ? IR_MS_USING_TEXT : IR_MS_USING_REAL, file,
                     format, place, value);
    }
    EMIT(lowerer, IR_MS_END_USING, file, format, place);
}

static void print_items(Lowerer *lowerer, IrValue file, const MsPrintItems *items) {
    const int32_t scratch_count = lowerer->context.scratch_count;
    VECTOR_EACH (const MsPrintItem, item, *items) {
        lowerer->context.scratch_count = scratch_count;
        if (item->value != NULL)
            print_value(lowerer, file, item->value);
        if (item->separator == MS_SEPARATOR_COMMA)
            EMIT(lowerer, IR_MS_PRINT_COMMA, file);
    }
}

void ms_lower_print(Lowerer *lowerer) {
    const MsStatement *print = ms_statement(lowerer);
    const IrValue file = lower_file(lowerer);
    const MsPrintItems *last = print->value != NULL ? &print->fields : &print->items;
    print_items(lowerer, file, &print->items);
    if (print->value != NULL)
        print_using(lowerer, file, print);
    if (last->count == 0 || VECTOR_LAST(*last).separator == MS_SEPARATOR_NONE)
        EMIT(lowerer, IR_MS_PRINT_NEWLINE, file);
}

void ms_lower_write(Lowerer *lowerer) {
    const MsExpressions *items = &ms_statement(lowerer)->arguments;
    const IrValue file = lower_file(lowerer);
    for (int32_t i = 0; i < items->count; i++) {
        if (i > 0)
            EMIT(lowerer, IR_MS_PRINT_TEXT, file, ms_text(lowerer, ","));
        const IrValue value = lower_field_value(lowerer, items->items[i]);
        EMIT(lowerer, value.type == IR_TEXT ? IR_MS_WRITE_TEXT : IR_MS_WRITE_REAL, file, value);
    }
    EMIT(lowerer, IR_MS_PRINT_NEWLINE, file);
}

void ms_lower_width(Lowerer *lowerer) {
    const IrValue file = lower_file(lowerer);
    EMIT(lowerer, IR_MS_SET_WIDTH, file,
         ms_lower_as(lowerer, ms_statement(lowerer)->arguments.items[0], IR_LONG));
}

/* ---- INPUT ---- */

static IrValue lower_prompt(Lowerer *lowerer) {
    const MsExpression *prompt = ms_statement(lowerer)->value;
    return prompt != NULL ? ms_lower_as(lowerer, prompt, IR_TEXT) : ms_text(lowerer, "");
}

void ms_lower_input(Lowerer *lowerer) {
    static const IrOperation readers[] = {
        [IR_LONG] = IR_MS_INPUT_LONG, [IR_REAL] = IR_MS_INPUT_REAL, [IR_TEXT] = IR_MS_INPUT_TEXT};
    const MsStatement *input = ms_statement(lowerer);
    char *kinds = ARENA_ARRAY(&lowerer->arena, char, input->arguments.count + 1);
    for (int32_t i = 0; i < input->arguments.count; i++) {
        const MsExpression *variable = input->arguments.items[i];
        const Symbol *symbol =
            ms_use_symbol(lowerer, &variable->name, variable->kind == MS_EXPRESSION_APPLY);
        kinds[i] = symbol->type == IR_TEXT ? 's' : 'n';
    }
    const IrValue file = lower_file(lowerer);
    const IrValue prompt = lower_prompt(lowerer);
    EMIT(lowerer, IR_MS_BEGIN_INPUT, file, prompt, ir_short(input->asks), ms_text(lowerer, kinds));
    VECTOR_EACH (MsExpression *const, variable, input->arguments) {
        const Location location = ms_lower_destination(lowerer, *variable, false);
        ms_store(lowerer, &location, EMIT(lowerer, readers[location.symbol->type]));
    }
}

static Location lower_string_variable(Lowerer *lowerer, const MsExpression *variable) {
    Location location = ms_lower_destination(lowerer, variable, true);
    if (location.symbol->type == IR_TEXT)
        return location;
    ms_fault(lowerer, variable->span, MS_TYPE_MISMATCH,
             "type mismatch: a string variable is needed here");
    Symbol *stand_in = ARENA_NEW(&lowerer->arena, Symbol);
    *stand_in = (Symbol){.number = STAND_IN, .name = location.symbol->name, .type = IR_TEXT};
    return (Location){.symbol = stand_in};
}

void ms_lower_line_input(Lowerer *lowerer) {
    const IrValue file = lower_file(lowerer);
    const Location variable =
        lower_string_variable(lowerer, ms_statement(lowerer)->arguments.items[0]);
    ms_store(lowerer, &variable, EMIT(lowerer, IR_MS_LINE_INPUT, file, lower_prompt(lowerer)));
}

/* ---- Records ---- */

void ms_lower_field(Lowerer *lowerer) {
    const MsExpressions *arguments = &ms_statement(lowerer)->arguments;
    const IrValue file = ms_hold(lowerer, ms_lower_as(lowerer, arguments->items[0], IR_LONG));
    IrValue offset = ms_long(lowerer, 0);
    for (int32_t i = 1; i + 1 < arguments->count; i += 2) {
        const IrValue width = ms_hold(lowerer, ms_lower_as(lowerer, arguments->items[i], IR_LONG));
        const Location variable = lower_string_variable(lowerer, arguments->items[i + 1]);
        offset = EMIT(lowerer, IR_MS_FIELD, file, offset, width, ms_reference(lowerer, &variable));
    }
}

void ms_lower_justify(Lowerer *lowerer) {
    const MsStatement *command = ms_statement(lowerer);
    const Location variable = lower_string_variable(lowerer, command->arguments.items[0]);
    const IrValue text = ms_lower_as(lowerer, command->arguments.items[1], IR_TEXT);
    EMIT(lowerer, IR_MS_JUSTIFY, ms_reference(lowerer, &variable), text,
         ir_short(command->command == MS_COMMAND_RSET));
}
