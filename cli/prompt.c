/* nmhbasic with no command: the prompt. */
#include "interpreter/prompt/prompt.h"
#include "cli/commands.h"

RtStatus command_prompt(const Options *options) {
    return prompt_run(&options->settings, build_source, options->operands.count,
                      options->operands.items);
}
