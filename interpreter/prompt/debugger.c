/* The debugger's dot commands. The prompt keeps the breakpoints, and the language does the rest. */
#include "interpreter/prompt/commands.h"

#include <inttypes.h>
#include <string.h>

/* A terminal is told when there is nothing to show. */
static SessionOutcome answer_or(const DotCall *call, Buffer *text, const char *nothing) {
    if (text->length == 0 && call->prompt->screen != NULL)
        fprintf(call->prompt->screen, "%s\n", nothing);
    return dot_answer(call, text);
}

/* ---- Breakpoints ---- */

/* The place of `number` among the breakpoints, which are in rising order, or of the next above. */
static int32_t place_of(const IndexVector *breakpoints, int32_t number) {
    int32_t place = 0;
    while (place < breakpoints->count && breakpoints->items[place] < number)
        place++;
    return place;
}

static bool is_breakpoint(const IndexVector *breakpoints, int32_t number) {
    const int32_t place = place_of(breakpoints, number);
    return place < breakpoints->count && breakpoints->items[place] == number;
}

static bool has_lines(Session *session, int32_t first, int32_t last) {
    Buffer text = {0};
    session->language->list(session, first, last, &text);
    const bool found = text.length > 0;
    buffer_free(&text);
    return found;
}

static SessionOutcome list_breakpoints(const DotCall *call) {
    Buffer text = {0};
    VECTOR_EACH (const int32_t, number, call->session->breakpoints)
        call->session->language->list(call->session, *number, *number, &text);
    return answer_or(call, &text, "There are no breakpoints.");
}

SessionOutcome dot_break(const DotCall *call) {
    if (call->number_count == 0)
        return list_breakpoints(call);
    IndexVector *breakpoints = &call->session->breakpoints;
    const int32_t number = call->numbers[0];
    if (!has_lines(call->session, number, number))
        return dot_refuse(call, "there is no line %" PRId32, number);
    if (is_breakpoint(breakpoints, number))
        return SESSION_DONE;
    const int32_t place = place_of(breakpoints, number);
    VECTOR_PUSH(*breakpoints, number);
    memmove(&breakpoints->items[place + 1], &breakpoints->items[place],
            (size_t)(breakpoints->count - 1 - place) * sizeof number);
    breakpoints->items[place] = number;
    return SESSION_DONE;
}

SessionOutcome dot_unbreak(const DotCall *call) {
    IndexVector *breakpoints = &call->session->breakpoints;
    if (call->number_count == 0) {
        breakpoints->count = 0;
        return SESSION_DONE;
    }
    const int32_t number = call->numbers[0];
    if (!is_breakpoint(breakpoints, number))
        return dot_refuse(call, "line %" PRId32 " has no breakpoint", number);
    const int32_t place = place_of(breakpoints, number);
    breakpoints->count--;
    memmove(&breakpoints->items[place], &breakpoints->items[place + 1],
            (size_t)(breakpoints->count - place) * sizeof number);
    return SESSION_DONE;
}

/* ---- Going on ---- */

static bool can_go_on(Session *session) {
    Buffer position = {0};
    const bool found = session->language->show_position(session, &position);
    buffer_free(&position);
    return found;
}

SessionOutcome dot_step(const DotCall *call) {
    if (!can_go_on(call->session) && !has_lines(call->session, 0, INT32_MAX))
        return dot_refuse(call, "there is no program");
    return call->session->language->resume(call->session, true);
}

SessionOutcome dot_cont(const DotCall *call) {
    if (!can_go_on(call->session))
        return dot_refuse(call, "nothing is waiting to go on; a program cannot, once it has ended, "
                                "failed or been changed");
    return call->session->language->resume(call->session, false);
}

/* ---- Looking ---- */

SessionOutcome dot_vars(const DotCall *call) {
    Buffer text = {0};
    call->session->language->show_variables(call->session, &text);
    return answer_or(call, &text, "No variable is in use.");
}

SessionOutcome dot_stack(const DotCall *call) {
    Buffer text = {0};
    call->session->language->show_stack(call->session, &text);
    return answer_or(call, &text, "No loop or call is open.");
}
