/* The dot commands that work on the program's text. */
#include "interpreter/prompt/commands.h"

#include "interpreter/prompt/editor.h"
#include "translator/support/output.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum { USUAL_FIRST = 10, USUAL_STEP = 10 };

static Buffer list(const DotCall *call, int32_t first, int32_t last) {
    Buffer text = {0};
    call->session->language->list(call->session, first, last, &text);
    return text;
}

/* ---- Files ---- */

static void remember_source(const DotCall *call) {
    Prompt *prompt = call->prompt;
    VECTOR_PUSH(prompt->sources, arena_format(&prompt->arena, "%s", call->text));
}

SessionOutcome dot_load(const DotCall *call) {
    Source source = {0};
    SessionOutcome outcome = SESSION_FAILED;
    if (source_read(&source, call->text) == RT_STATUS_OK) {
        remember_source(call);
        outcome = call->session->language->load(call->session, &source);
    }
    source_free(&source);
    return outcome;
}

SessionOutcome dot_save(const DotCall *call) {
    Buffer program = list(call, 0, INT32_MAX);
    struct stat status;
    const bool exists = stat(call->text, &status) == 0;
    /* That is far more likely a slip for .load than a wish. */
    if (program.length == 0 && exists && S_ISREG(status.st_mode) && status.st_size > 0) {
        buffer_free(&program);
        return dot_refuse(call, "there is no program, so %s stays as it is", call->text);
    }
    const bool written = output_write(call->text, buffer_text(&program), OUTPUT_TEXT);
    buffer_free(&program);
    if (!written)
        return SESSION_FAILED;
    remember_source(call);
    if (!exists || S_ISREG(status.st_mode))
        call->session->unsaved = false;
    return SESSION_DONE;
}

static bool holds_source(const DotCall *call) {
    for (int32_t i = 0; i < call->prompt->sources.count; i++) {
        if (output_overwrites(call->text, call->prompt->sources.items[i]))
            return true;
    }
    for (int i = 0; i < rt_argument_count; i++) {
        if (output_overwrites(call->text, rt_arguments[i] + (rt_arguments[i][0] == '!')))
            return true;
    }
    return false;
}

SessionOutcome dot_build(const DotCall *call) {
    if (holds_source(call))
        return dot_refuse(call, "the executable would overwrite %s; choose another name",
                          call->text);
    Buffer program = list(call, 0, INT32_MAX);
    Source source = {0};
    SessionOutcome outcome = SESSION_FAILED;
    if (program.length == 0)
        dot_refuse(call, "there is no program");
    else if (source_from_bytes(&source, "<prompt>", buffer_text(&program)) == RT_STATUS_OK)
        outcome =
            session_outcome_of(call->prompt->build(&source, &call->session->settings, call->text));
    source_free(&source);
    buffer_free(&program);
    return outcome;
}

/* ---- Lines ---- */

SessionOutcome dot_edit(const DotCall *call) {
    Buffer line = list(call, call->numbers[0], call->numbers[0]);
    if (line.length == 0)
        return dot_refuse(call, "there is no line %" PRId32, call->numbers[0]);
    buffer_truncate(&line, strcspn(buffer_string(&line), "\r\n"));
    if (call->prompt->screen != NULL && editor_offer(buffer_string(&line))) {
        buffer_free(&line);
        return SESSION_QUIET;
    }
    buffer_add_byte(&line, '\n');
    return dot_answer(call, &line);
}

SessionOutcome dot_delete(const DotCall *call) {
    const int32_t first = call->numbers[0];
    const int32_t last = call->numbers[call->number_count - 1];
    if (call->session->language->delete_lines(call->session, first, last) > 0) {
        call->session->unsaved = true;
        return SESSION_DONE;
    }
    if (first == last)
        return dot_refuse(call, "there is no line %" PRId32, first);
    return dot_refuse(call, "there are no lines from %" PRId32 " to %" PRId32, first, last);
}

SessionOutcome dot_renum(const DotCall *call) {
    Session *session = call->session;
    const int32_t first = call->number_count > 0 ? call->numbers[0] : USUAL_FIRST;
    const int32_t step = call->number_count > 1 ? call->numbers[1] : USUAL_STEP;
    if (session->language->renumber == NULL)
        return dot_refuse(call, "programs in %s cannot be renumbered",
                          dialect_name(session->settings.dialect));
    if (step == 0)
        return dot_refuse(call, "the step must be 1 or more");
    if (!session->language->renumber(session, first, step))
        return dot_refuse(call, "the program is unchanged");
    session->unsaved = true;
    return SESSION_DONE;
}
