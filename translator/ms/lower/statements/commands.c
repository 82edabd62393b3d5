/* The commands of commands.def. Many are one operation, whose row gives their arguments' types. */
#include "translator/ms/lower/statements/statements.h"

/* ---- Those with a function of their own here ---- */

static void lower_nothing(Lowerer *lowerer) {
    (void)lowerer;
}

static void lower_default(Lowerer *lowerer) {
    if (lowerer->context.scope != MAIN_ROUTINE)
        ms_warn(lowerer, ms_statement(lowerer)->span,
                "OPTION DEFAULT acts on the lines below it, and not on those that run after it");
}

static void lower_clear(Lowerer *lowerer) {
    ms_lower_clear(lowerer, false);
}

static void lower_ending(Lowerer *lowerer) {
    const MsCommand command = ms_statement(lowerer)->command;
    Routine *main_sub = lowerer->context.node->implied ? ms_main_sub(lowerer) : NULL;
    if (main_sub != NULL && main_sub != lowerer->body.routine)
        ms_lower_call(lowerer, main_sub, &(MsExpressions){0});
    if (command == MS_COMMAND_END)
        ms_lower_end(lowerer, MS_REQUEST_END);
    else
        ms_lower_end(lowerer, command == MS_COMMAND_STOP ? MS_REQUEST_STOP : MS_REQUEST_QUIT);
}

/* The only argument, or else `otherwise`, which also gives the type. */
static IrValue lower_optional(Lowerer *lowerer, IrValue otherwise) {
    const MsExpressions *arguments = &ms_statement(lowerer)->arguments;
    return arguments->count > 0 ? ms_lower_as(lowerer, arguments->items[0], otherwise.type)
                                : otherwise;
}

static void lower_error(Lowerer *lowerer) {
    EMIT(lowerer, IR_MS_RAISE, ms_long(lowerer, MS_PROGRAM_ERROR),
         lower_optional(lowerer, ms_text(lowerer, "")));
}

static void lower_error_number(Lowerer *lowerer) {
    const IrValue number = lower_optional(lowerer, ms_long(lowerer, 0));
    EMIT(lowerer, IR_MS_RAISE, number, ms_text(lowerer, ""));
}

static void lower_skip(Lowerer *lowerer) {
    EMIT(lowerer, IR_MS_SKIP_ERRORS, lower_optional(lowerer, ms_long(lowerer, 1)));
}

static void lower_files(Lowerer *lowerer) {
    EMIT(lowerer, IR_MS_FILES, lower_optional(lowerer, ms_text(lowerer, "")));
}

static void lower_randomize(Lowerer *lowerer) {
    if (ms_statement(lowerer)->arguments.count == 0)
        EMIT(lowerer, IR_MS_RANDOMIZE_BY_CLOCK);
    else
        EMIT(lowerer, IR_MS_RANDOMIZE, lower_optional(lowerer, ms_real(lowerer, 0)));
}

static void lower_open(Lowerer *lowerer) {
    enum { USUAL_RECORD_LENGTH = 128 };
    static const IrType types[] = {IR_TEXT, IR_LONG, IR_TEXT, IR_LONG};
    IrValue values[] = {[3] = ms_long(lowerer, USUAL_RECORD_LENGTH)};
    ms_lower_list(lowerer, &ms_statement(lowerer)->arguments, types, values);
    EMIT(lowerer, IR_MS_OPEN, values[1], values[2], values[0], values[3]);
}

static void lower_close(Lowerer *lowerer) {
    const MsExpressions *files = &ms_statement(lowerer)->arguments;
    if (files->count == 0)
        EMIT(lowerer, IR_MS_CLOSE_ALL);
    VECTOR_EACH (MsExpression *const, file, *files)
        EMIT(lowerer, IR_MS_CLOSE, ms_lower_as(lowerer, *file, IR_LONG));
}

/* GET and PUT. */
static void lower_record(Lowerer *lowerer) {
    static const IrType types[] = {IR_LONG, IR_LONG};
    const MsStatement *command = ms_statement(lowerer);
    IrValue values[2];
    ms_lower_list(lowerer, &command->arguments, types, values);
    if (command->arguments.count == 1)
        values[1] = EMIT(lowerer, IR_MS_LOC, values[0]);
    EMIT(lowerer, command->command == MS_COMMAND_GET ? IR_MS_GET_RECORD : IR_MS_PUT_RECORD,
         values[0], values[1]);
}

static void lower_environ(Lowerer *lowerer) {
    static const IrType types[] = {IR_TEXT, IR_TEXT};
    const IrBuilder *builder = &lowerer->builder;
    const MsExpressions *arguments = &ms_statement(lowerer)->arguments;
    IrValue values[2];
    ms_lower_list(lowerer, arguments, types, values);
    if (arguments->count == 2) {
        EMIT(lowerer, IR_MS_SET_ENVIRON, values[0], values[1]);
        return;
    }
    const IrLabel unsplit = ir_new_label(builder);
    const IrValue one = ms_long(lowerer, 1);
    const IrValue sign = EMIT(lowerer, IR_MS_INSTR, one, values[0], ms_text(lowerer, "="));
    BRANCH(lowerer, unsplit, IR_IF_LONG_LESS, sign, one);
    const IrValue name =
        EMIT(lowerer, IR_MS_LEFT, values[0], EMIT(lowerer, IR_LONG_SUBTRACT, sign, one));
    EMIT(lowerer, IR_MS_SET_ENVIRON, name,
         EMIT(lowerer, IR_MS_REST, values[0], EMIT(lowerer, IR_LONG_ADD, sign, one)));
    ms_jump_to(lowerer, ms_here(lowerer) + 1);
    ir_place(builder, unsplit);
    ms_emit_error(lowerer, MS_ILLEGAL_ARGUMENT, "ENVIRON needs a name, an equals sign and a value");
}

/* ---- The table ---- */

/* A function; or else an operation, which takes the arguments or else the short `setting`. A
 * command with neither is about the program itself. */
typedef struct Meaning {
    void (*lower)(Lowerer *lowerer);
    IrOperation operation;
    int32_t setting;
} Meaning;

static const Meaning meanings[MS_COMMAND_VARS + 1] = {
    [MS_COMMAND_CONTINUE_DO] = {.lower = ms_lower_leaving},
    [MS_COMMAND_CONTINUE_FOR] = {.lower = ms_lower_leaving},
    [MS_COMMAND_END] = {.lower = lower_ending},
    [MS_COMMAND_EXIT_DO] = {.lower = ms_lower_leaving},
    [MS_COMMAND_EXIT_FOR] = {.lower = ms_lower_leaving},
    [MS_COMMAND_EXIT_FUNCTION] = {.lower = ms_lower_leaving},
    [MS_COMMAND_EXIT_SUB] = {.lower = ms_lower_leaving},
    [MS_COMMAND_PAUSE] = {.operation = IR_MS_PAUSE},
    [MS_COMMAND_QUIT] = {.lower = lower_ending},
    [MS_COMMAND_RETURN] = {.lower = ms_lower_return},
    [MS_COMMAND_STOP] = {.lower = lower_ending},

    [MS_COMMAND_ERROR] = {.lower = lower_error},
    [MS_COMMAND_ERROR_NUMBER] = {.lower = lower_error_number},
    [MS_COMMAND_ON_ERROR_ABORT] = {.operation = IR_MS_ABORT_ON_ERROR},
    [MS_COMMAND_ON_ERROR_CLEAR] = {.operation = IR_MS_CLEAR_ERROR},
    [MS_COMMAND_ON_ERROR_GOSUB] = {.lower = ms_lower_on_error_gosub},
    [MS_COMMAND_ON_ERROR_IGNORE] = {.operation = IR_MS_IGNORE_ERRORS},
    [MS_COMMAND_ON_ERROR_SKIP] = {.lower = lower_skip},
    [MS_COMMAND_TRACE_LIST] = {.operation = IR_MS_LIST_TRACE},
    [MS_COMMAND_TROFF] = {.operation = IR_MS_SET_TRACING, .setting = false},
    [MS_COMMAND_TRON] = {.operation = IR_MS_SET_TRACING, .setting = true},

    [MS_COMMAND_CLEAR] = {.lower = lower_clear},
    [MS_COMMAND_COMMON] = {.lower = ms_lower_common},
    [MS_COMMAND_DEFDBL] = {.lower = lower_nothing},
    [MS_COMMAND_DEFINT] = {.lower = lower_nothing},
    [MS_COMMAND_DEFSNG] = {.lower = lower_nothing},
    [MS_COMMAND_DEFSTR] = {.lower = lower_nothing},
    [MS_COMMAND_ERASE] = {.lower = ms_lower_erase},
    [MS_COMMAND_LSET] = {.lower = ms_lower_justify},
    [MS_COMMAND_RANDOMIZE] = {.lower = lower_randomize},
    [MS_COMMAND_READ] = {.lower = ms_lower_read},
    [MS_COMMAND_RESTORE] = {.lower = ms_lower_restore},
    [MS_COMMAND_RSET] = {.lower = ms_lower_justify},
    [MS_COMMAND_SET_TIMER] = {.operation = IR_MS_SET_TIMER},
    [MS_COMMAND_SWAP] = {.lower = ms_lower_swap},

    [MS_COMMAND_OPTION_BASE] = {.lower = ms_lower_option_base},
    [MS_COMMAND_OPTION_CASE_LOWER] = {.operation = IR_MS_SET_LIST_CASE, .setting = MS_LOWER_CASE},
    [MS_COMMAND_OPTION_CASE_TITLE] = {.operation = IR_MS_SET_LIST_CASE, .setting = MS_TITLE_CASE},
    [MS_COMMAND_OPTION_CASE_UPPER] = {.operation = IR_MS_SET_LIST_CASE, .setting = MS_UPPER_CASE},
    [MS_COMMAND_OPTION_DEFAULT_FLOAT] = {.lower = lower_default},
    [MS_COMMAND_OPTION_DEFAULT_INTEGER] = {.lower = lower_default},
    [MS_COMMAND_OPTION_DEFAULT_NONE] = {.lower = lower_default},
    [MS_COMMAND_OPTION_DEFAULT_STRING] = {.lower = lower_default},
    [MS_COMMAND_OPTION_ERROR_ABORT] = {.operation = IR_MS_SURVIVE_FILE_ERRORS, .setting = false},
    [MS_COMMAND_OPTION_ERROR_CONTINUE] = {.operation = IR_MS_SURVIVE_FILE_ERRORS, .setting = true},
    [MS_COMMAND_OPTION_EXPLICIT] = {.lower = lower_nothing},
    [MS_COMMAND_OPTION_TAB] = {.operation = IR_MS_SET_TAB_KEY},

    [MS_COMMAND_CLOSE] = {.lower = lower_close},
    [MS_COMMAND_CLS] = {.operation = IR_MS_CLS},
    [MS_COMMAND_FIELD] = {.lower = ms_lower_field},
    [MS_COMMAND_GET] = {.lower = lower_record},
    [MS_COMMAND_LOCATE] = {.operation = IR_MS_LOCATE},
    [MS_COMMAND_OPEN] = {.lower = lower_open},
    [MS_COMMAND_PUT] = {.lower = lower_record},
    [MS_COMMAND_SEEK] = {.operation = IR_MS_SEEK},
    [MS_COMMAND_WIDTH] = {.lower = ms_lower_width},
    [MS_COMMAND_WRITE] = {.lower = ms_lower_write},

    [MS_COMMAND_CHDIR] = {.operation = IR_MS_CHDIR},
    [MS_COMMAND_ENVIRON] = {.lower = lower_environ},
    [MS_COMMAND_FILES] = {.lower = lower_files},
    [MS_COMMAND_KILL] = {.operation = IR_MS_KILL},
    [MS_COMMAND_MKDIR] = {.operation = IR_MS_MKDIR},
    [MS_COMMAND_NAME] = {.operation = IR_MS_RENAME},
    [MS_COMMAND_RMDIR] = {.operation = IR_MS_RMDIR},
    [MS_COMMAND_SHELL] = {.operation = IR_MS_SHELL},
};

void ms_lower_command(Lowerer *lowerer) {
    const MsStatement *command = ms_statement(lowerer);
    const Meaning *meaning = &meanings[command->command];
    const IrSignature *signature = &ir_signatures[meaning->operation];
    if (meaning->lower != NULL) {
        meaning->lower(lowerer);
    } else if (signature->function == NULL) {
        ms_lower_program_command(lowerer);
    } else {
        IrOperands operands = {0};
        if (signature->operands[0] == IR_SHORT)
            operands.values[0] = ir_short(meaning->setting);
        ms_lower_list(lowerer, &command->arguments, signature->operands, operands.values);
        ir_emit(&lowerer->builder, meaning->operation, operands);
    }
}
