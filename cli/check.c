/* nmhbasic check: reporting on programs without running them. */
#include "cli/commands.h"
#include "translator/translate.h"

static RtStatus check_file(const char *path, const Settings *settings) {
    Source source = {0};
    RtStatus status = source_read(&source, path);
    if (status == RT_STATUS_OK) {
        Diagnostics diagnostics = {0};
        check_source(&source, settings, &diagnostics);
        diagnostics_print(&diagnostics, source.name, stderr);
        status = diagnostics.error_count > 0 ? RT_STATUS_ERROR : RT_STATUS_OK;
        diagnostics_free(&diagnostics);
    }
    source_free(&source);
    return status;
}

RtStatus command_check(const Options *options) {
    RtStatus worst = RT_STATUS_OK;
    for (int32_t i = 0; i < options->operands.count; i++) {
        const RtStatus status = check_file(options->operands.items[i], &options->settings);
        if (status > worst)
            worst = status;
    }
    return worst;
}
