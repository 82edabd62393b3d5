/* nmhbasic translate: writing a program as C, or as IR. */
#include "cli/commands.h"
#include "cli/generate.h"
#include "cli/standalone.h"
#include "translator/ir/dump.h"
#include "translator/support/output.h"

static RtStatus generate_standalone(const Source *source, const Settings *settings,
                                    const IrProgram *program, Buffer *out) {
    Buffer generated = {0};
    generate_c(source, settings, program, &generated);
    const bool is_made = make_standalone(buffer_text(&generated), out);
    buffer_free(&generated);
    return is_made ? RT_STATUS_OK : RT_STATUS_USAGE;
}

static RtStatus make_text(const Source *source, const Options *options, const IrProgram *program,
                          Buffer *out) {
    const bool ir = option_given(options, OPTION_IR);
    const bool standalone = option_given(options, OPTION_STANDALONE);
    if ((ir || standalone) && program->needs_interpreter != NULL)
        return complain("%s uses %s, so it needs the interpreter, and --%s cannot be used",
                        source->name, program->needs_interpreter,
                        option_name(ir ? OPTION_IR : OPTION_STANDALONE));
    if (standalone)
        return generate_standalone(source, &options->settings, program, out);
    if (ir)
        ir_dump(program, out);
    else
        generate_c(source, &options->settings, program, out);
    return RT_STATUS_OK;
}

RtStatus command_translate(const Options *options) {
    if (option_given(options, OPTION_IR) && option_given(options, OPTION_STANDALONE))
        return complain("--ir and --standalone cannot be used together");
    const char *output = options->output != NULL ? options->output : "-";
    Source source = {0};
    IrProgram program = {0};
    Buffer text = {0};
    RtStatus status = source_read(&source, options->operands.items[0]);
    if (status == RT_STATUS_OK)
        status = check_output(output, options);
    if (status == RT_STATUS_OK)
        status = spare_basic_file(output, "the translation");
    if (status == RT_STATUS_OK)
        status = generate_ir(&source, &options->settings, &program);
    if (status == RT_STATUS_OK)
        status = make_text(&source, options, &program, &text);
    if (status == RT_STATUS_OK && !output_write(output, buffer_text(&text), OUTPUT_TEXT))
        status = RT_STATUS_USAGE;
    buffer_free(&text);
    ir_free(&program);
    source_free(&source);
    return status;
}
