/* Ending, and the commands about the program itself. A whole program does by itself what leaves its
 * text alone. For the rest it needs a session, which lowers it again. */
#include "translator/ms/lower/statements/statements.h"

#include "translator/ms/syntax/listing.h"

static void set_shared(Lowerer *lowerer, int64_t *address, IrValue value) {
    ir_assign(&lowerer->builder, ms_shared_long(lowerer, address), value);
}

static IrValue next_position(const Lowerer *lowerer) {
    return ms_long(lowerer, ms_position_of(lowerer, lowerer->context.node->resume));
}

void ms_request(Lowerer *lowerer, MsRequest request, IrValue position) {
    set_shared(lowerer, &lowerer->shared->position, position);
    ir_exit(&lowerer->builder, ir_short(request));
}

void ms_lower_end(Lowerer *lowerer, MsRequest request) {
    if (lowerer->mode != MODE_WHOLE) {
        ms_request(lowerer, request, next_position(lowerer));
        return;
    }
    EMIT(lowerer, IR_MS_FINISH);
    ir_exit(&lowerer->builder, ir_short(RT_STATUS_OK));
}

/* ---- Under a session ---- */

typedef struct Arguments {
    IrValue text, numbers[2];
} Arguments;

/* Is it a word that stands for itself, as in LOAD game.bas? */
static bool is_unquoted_path(Lowerer *lowerer, const MsExpression *argument) {
    if (argument->kind != MS_EXPRESSION_NAME || argument->name.suffix != 0)
        return false;
    return ms_find_symbol(lowerer, &argument->name, false) == NULL &&
           ms_called_function(lowerer, argument) == NULL;
}

static Arguments lower_arguments(Lowerer *lowerer) {
    const MsStatement *command = ms_statement(lowerer);
    const bool takes_range =
        command->command == MS_COMMAND_LIST || command->command == MS_COMMAND_DELETE;
    const bool takes_either = command->command == MS_COMMAND_RUN && lowerer->rules->sorts_lines;
    const IrValue none = ms_long(lowerer, MS_NO_ARGUMENT);
    Arguments arguments = {ms_text(lowerer, ""), {none, none}};
    int32_t count = 0;
    for (int32_t i = 0; i < command->arguments.count; i++) {
        const MsExpression *argument = command->arguments.items[i];
        if (argument->kind == MS_EXPRESSION_OMITTED) {
            count++;
            continue;
        }
        if (i == 0 && is_unquoted_path(lowerer, argument)) {
            arguments.text = ms_text(lowerer, argument->name.written);
            continue;
        }
        const Value value = ms_hold_value(lowerer, ms_lower_value(lowerer, argument, IR_ANY));
        if (i == 0 && !takes_range && (!takes_either || value.ir.type == IR_TEXT))
            arguments.text = ms_convert(lowerer, value, IR_TEXT, argument->span);
        else
            arguments.numbers[count++] = ms_convert(lowerer, value, IR_LONG, argument->span);
    }
    return arguments;
}

static bool only_looks(MsCommand command) {
    return command == MS_COMMAND_LIST || command == MS_COMMAND_LIST_ALL ||
           command == MS_COMMAND_MEMORY || command == MS_COMMAND_SAVE || command == MS_COMMAND_VARS;
}

static void ask_session(Lowerer *lowerer) {
    const MsCommand command = ms_statement(lowerer)->command;
    const Arguments arguments = lower_arguments(lowerer);
    MsShared *shared = lowerer->shared;
    if (shared == NULL) {
        lowerer->needs_interpreter = ms_command_spelling(command);
        return;
    }
    set_shared(lowerer, &shared->command, ms_long(lowerer, command));
    set_shared(lowerer, &shared->position, next_position(lowerer));
    for (int32_t i = 0; i < COUNT_OF(arguments.numbers); i++)
        set_shared(lowerer, &shared->numbers[i], arguments.numbers[i]);
    ms_call_hook(lowerer, MS_HOOK_COMMAND, arguments.text);
    if (!only_looks(command))
        ir_exit(&lowerer->builder, ir_short(MS_REQUEST_COMMAND));
}

/* ---- Without one ---- */

static void lower_words(Lowerer *lowerer, MsUse use) {
    const IrValue console = ms_long(lowerer, MS_CONSOLE);
    Buffer words = {0};
    ms_list_words(lowerer->rules->dialect, use, &words);
    for (const char *word = buffer_string(&words); *word != '\0';) {
        const int32_t length = (int32_t)strcspn(word, "\n");
        EMIT(lowerer, IR_MS_PRINT_TEXT, console,
             ir_text(lowerer->builder.program, rt_text(word, length)));
        EMIT(lowerer, IR_MS_PRINT_NEWLINE, console);
        word += length + 1;
    }
    buffer_free(&words);
}

static void lower_list(Lowerer *lowerer) {
    const MsStatement *list = ms_statement(lowerer);
    int64_t range[] = {0, INT32_MAX};
    for (int32_t i = 0; i < list->arguments.count; i++)
        if (list->arguments.items[i]->kind == MS_EXPRESSION_INTEGER)
            range[i] = list->arguments.items[i]->integer;
    Buffer keywords = {0};
    ms_list_keywords(lowerer->rules->dialect, &keywords);
    const bool paged = list->command == MS_COMMAND_LIST && lowerer->rules->pages_listings;
    EMIT(lowerer, IR_MS_LIST, ms_long(lowerer, range[0]), ms_long(lowerer, range[1]),
         ir_text(lowerer->builder.program, buffer_text(&keywords)), ir_short(paged));
    buffer_free(&keywords);
}

/* Returns false, and writes nothing, if it takes a session to start again. */
static bool lower_run(Lowerer *lowerer) {
    const MsExpressions *arguments = &ms_statement(lowerer)->arguments;
    if (lowerer->body.routine->heading != NULL ||
        (arguments->count > 0 &&
         (arguments->items[0]->kind != MS_EXPRESSION_INTEGER || !lowerer->rules->sorts_lines)))
        return false;
    const int32_t start =
        arguments->count > 0 ? ms_resolve_target(lowerer, arguments->items[0]) : 0;
    if (start == NO_NODE || ms_node(lowerer, start)->owner != MAIN_ROUTINE)
        return start == NO_NODE;
    EMIT(lowerer, IR_MS_RESET);
    ms_lower_clear(lowerer, true);
    ms_prepare_variables(lowerer);
    ms_jump_to(lowerer, start);
    return true;
}

static bool lower_alone(Lowerer *lowerer, MsCommand command) {
    switch (command) {
    case MS_COMMAND_CONTINUE:
        ms_emit_error(lowerer, MS_SYNTAX_ERROR, "CONTINUE alone is for a program that has stopped");
        return true;
    case MS_COMMAND_LIST:
    case MS_COMMAND_LIST_ALL:
        lower_list(lowerer);
        return true;
    case MS_COMMAND_MEMORY:
        EMIT(lowerer, IR_MS_PRINT_MEMORY);
        return true;
    case MS_COMMAND_NEW:
        ms_lower_end(lowerer, MS_REQUEST_END);
        return true;
    case MS_COMMAND_RUN:
        return lower_run(lowerer);
    default:
        return false;
    }
}

void ms_lower_program_command(Lowerer *lowerer) {
    const MsCommand command = ms_statement(lowerer)->command;
    if (command == MS_COMMAND_CMDS || command == MS_COMMAND_FNCS)
        lower_words(lowerer, command == MS_COMMAND_CMDS ? MS_USE_COMMAND : MS_USE_FUNCTION);
    else if (lowerer->mode != MODE_WHOLE || !lower_alone(lowerer, command))
        ask_session(lowerer);
}
