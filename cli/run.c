/* nmhbasic run: interpreting a program. */
#include "cli/commands.h"
#include "interpreter/interpret.h"
#include "translator/support/output.h"

#include <string.h>

RtStatus command_run(const Options *options) {
    char *const *words = options->operands.items;
    /* Such a unit is emptied before the first line runs. */
    for (int32_t i = 1; i < options->operands.count; i++)
        if (words[i][0] == '!' && strcmp(words[i], "!-") != 0 &&
            output_overwrites(words[i] + 1, words[0]))
            return complain("the unit %s would overwrite the program itself", words[i]);

    Source source = {0};
    RtStatus status = source_read(&source, words[0]);
    if (status == RT_STATUS_OK)
        status =
            interpret_source(&source, &options->settings, options->operands.count - 1, words + 1);
    source_free(&source);
    return status;
}
