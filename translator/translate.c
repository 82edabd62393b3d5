/* Choosing a front end. Dialects come in families, and each family is one function that parses and
 * lowers. */
#include "translator/translate.h"

#include "translator/ms/lower/lower.h"
#include "translator/ms/syntax/parse.h"
#include "translator/nmh/check/check.h"
#include "translator/nmh/lower/lower.h"
#include "translator/nmh/syntax/parse.h"
#include "translator/passes/passes.h"

/* With `pedantic`, a front end also warns of likely mistakes, and need not leave any code. */
typedef void FrontEnd(const Source *source, const Settings *settings, bool pedantic,
                      Diagnostics *diagnostics, IrProgram *ir);

static void nmh_front_end(const Source *source, const Settings *settings, bool pedantic,
                          Diagnostics *diagnostics, IrProgram *ir) {
    NmhProgram program = {0};
    if (nmh_parse_source(source, settings, diagnostics, &program)) {
        if (pedantic)
            nmh_check(&program, diagnostics);
        else
            nmh_lower_whole(&program, settings, ir);
    }
    nmh_program_free(&program);
}

static void ms_front_end(const Source *source, const Settings *settings, bool pedantic,
                         Diagnostics *diagnostics, IrProgram *ir) {
    MsTree tree = {0};
    ms_parse(source, settings, &tree);
    ms_lower_whole(&tree, settings, pedantic, diagnostics, ir);
    ms_tree_free(&tree);
}

static FrontEnd *const front_ends[DIALECT_BWBASIC + 1] = {
    [DIALECT_NMH] = nmh_front_end,    [DIALECT_NMH1] = nmh_front_end,
    [DIALECT_NMH2] = nmh_front_end,   [DIALECT_NMH3] = nmh_front_end,
    [DIALECT_MMBASIC] = ms_front_end, [DIALECT_BWBASIC] = ms_front_end,
};

bool translate_source(const Source *source, const Settings *settings, Diagnostics *diagnostics,
                      IrProgram *program) {
    const int32_t errors = diagnostics->error_count;
    program->file = arena_format(&program->arena, "%s", source->name);
    front_ends[settings->dialect](source, settings, false, diagnostics, program);
    if (diagnostics->error_count > errors)
        return false;
    if (program->needs_interpreter == NULL)
        passes_run(program, settings);
    return true;
}

void check_source(const Source *source, const Settings *settings, Diagnostics *diagnostics) {
    IrProgram program = {.file = source->name};
    front_ends[settings->dialect](source, settings, true, diagnostics, &program);
    ir_free(&program);
}
