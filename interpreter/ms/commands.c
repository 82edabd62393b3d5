/* The commands that look at the program or change it.
 *
 * Each is first taken as an order, while its code is still running. Whatever can go wrong with a
 * file is found then, so that it is an ordinary error, and leaves the program as it was. A command
 * that changes the program is carried out after the code has exited. */
#include "interpreter/ms/state.h"

#include "runtime/ms/dialect.h"
#include "runtime/ms/report.h"
#include "translator/ms/syntax/listing.h"

#include <inttypes.h>

/* ---- Taking an order ---- */

void ms_order_free(MsOrder *order) {
    source_free(&order->source);
    arena_free(&order->arena);
    *order = (MsOrder){0};
}

/* The order keeps a text, since an error may cut short whatever uses it. */
static RtText keep(MsOrder *order, Buffer *text) {
    const RtText kept = arena_text(&order->arena, buffer_text(text));
    buffer_free(text);
    return kept;
}

static int64_t last_line(const MsOrder *order) {
    return order->numbers[1] == MS_NO_ARGUMENT ? INT32_MAX : order->numbers[1];
}

static void list(MsSession *session, RtSite site) {
    MsOrder *order = &session->order;
    Buffer keywords = {0};
    ms_list_keywords(session->base.settings.dialect, &keywords);
    ms_need_lines(session);
    ms_list(order->numbers[0], last_line(order), keep(order, &keywords),
            order->command == MS_COMMAND_LIST && !ms_is_bwbasic(session), site);
}

static void list_variables(MsSession *session, RtSite site) {
    Buffer text = {0};
    ms_list_variables(session, true, &text);
    for (const char *line = keep(&session->order, &text).bytes; *line != '\0';) {
        const size_t length = strcspn(line, "\n");
        ms_print_text(MS_CONSOLE, rt_text(line, (int32_t)length), site);
        ms_print_newline(MS_CONSOLE, site);
        line += length + 1;
    }
}

static MsPlaces lines_to_delete(const MsSession *session) {
    return ms_store_find(&session->store, session->order.numbers[0], last_line(&session->order),
                         false);
}

void ms_take_order(MsSession *session) {
    const MsShared *shared = &session->shared;
    const RtSite site = (RtSite)shared->site;
    MsOrder *order = &session->order;
    ms_order_free(order);
    *order = (MsOrder){.command = (MsCommand)shared->command,
                       .numbers = {shared->numbers[0], shared->numbers[1]},
                       .line = *ms_line_at(site)};
    order->line.text = arena_text(&order->arena, order->line.text);
    if (order->line.file_line > 0)
        order->file = arena_format(&order->arena, "%s", rt_program->file);
    switch (order->command) {
    case MS_COMMAND_LIST:
    case MS_COMMAND_LIST_ALL:
        list(session, site);
        break;
    case MS_COMMAND_MEMORY:
        ms_need_lines(session);
        ms_print_memory(site);
        break;
    case MS_COMMAND_VARS:
        list_variables(session, site);
        break;
    case MS_COMMAND_SAVE:
        ms_save_program(session, shared->text, site);
        break;
    case MS_COMMAND_EDIT:
        ms_edit_program(session, &order->source, site);
        break;
    case MS_COMMAND_DELETE:
        if (lines_to_delete(session).last == 0)
            ms_fail(MS_UNDEFINED_LINE, site, "there is no such line to delete");
        break;
    case MS_COMMAND_RUN:
        if (shared->text.length > 0)
            ms_read_program(session, shared->text, &order->source, site);
        break;
    case MS_COMMAND_CHAIN:
    case MS_COMMAND_CHAIN_MERGE:
    case MS_COMMAND_LOAD:
    case MS_COMMAND_MERGE:
        ms_read_program(session, shared->text, &order->source, site);
        break;
    default:
        break;
    }
}

MsSequel ms_refuse_order(MsSession *session, const char *format, ...) {
    const MsOrder *order = &session->order;
    Buffer cause = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&cause, format, arguments);
    va_end(arguments);
    const RtProgram former = {.file = order->file, .lines = &order->line, .line_count = 1};
    rt_program = &former;
    ms_report("error", buffer_string(&cause), 0);
    rt_program = &session->translation.description;
    buffer_free(&cause);
    return (MsSequel){SESSION_FAILED, 0};
}

/* ---- Starting a program ---- */

static void reset_runtime(Session *session) {
    (void)session;
    ms_reset(RT_DIRECT);
}

SessionOutcome ms_start_afresh(MsSession *session) {
    const SessionOutcome outcome = session_attempt(&session->base, reset_runtime);
    ms_forget_program(session);
    ms_renew_variables(session);
    return outcome;
}

static void replace_program(MsSession *session, const Source *source) {
    ms_forget_program(session);
    ms_store_load(&session->store, source, &session->base.settings);
    session->is_unchecked = true;
    session->base.unsaved = false;
    session->base.breakpoints.count = 0;
}

SessionOutcome ms_load_program(MsSession *session, const Source *source) {
    replace_program(session, source);
    return ms_start_afresh(session);
}

static MsSequel start_at(MsSession *session, int64_t number) {
    if (number == MS_NO_ARGUMENT)
        return (MsSequel){SESSION_QUIET, 0};
    const MsUnit *unit = ms_stored_code(session)->unit;
    const int32_t point =
        number >= 0 && number <= INT32_MAX ? ms_point_of_line(unit, (int32_t)number) : -1;
    if (point < 0)
        return ms_refuse_order(session, "%s has no line %" PRId64, rt_program->file, number);
    if (!ms_point(unit, point).in_main)
        return ms_refuse_order(session, "line %" PRId64 " is inside a SUB or FUNCTION", number);
    return (MsSequel){SESSION_QUIET, point};
}

static MsSequel run(MsSession *session, int64_t number) {
    if (session->order.source.name != NULL)
        replace_program(session, &session->order.source);
    const SessionOutcome outcome = ms_start_afresh(session);
    if (outcome != SESSION_DONE)
        return (MsSequel){outcome, 0};
    return ms_check_program(session) ? start_at(session, number) : (MsSequel){SESSION_FAILED, 0};
}

/* Files stay open, and OPTION BASE and RND go on as they were. */
static MsSequel chain(MsSession *session) {
    const MsOrder *order = &session->order;
    if (order->command == MS_COMMAND_CHAIN_MERGE)
        ms_merge_lines(session);
    else
        replace_program(session, &order->source);
    if (order->numbers[1] != 1)
        ms_shared_clear(&session->shared, true);
    ms_reset_stacks();
    ms_set_handler(0);
    ms_restore(0);
    return ms_check_program(session) ? start_at(session, order->numbers[0])
                                     : (MsSequel){SESSION_FAILED, 0};
}

/* ---- Changing the program ---- */

static void take_edited(MsSession *session) {
    const Source *edited = &session->order.source;
    if (ms_store_holds(&session->store, edited))
        return;
    ms_forget_program(session);
    ms_store_load(&session->store, edited, &session->base.settings);
    ms_store_disown(&session->store);
    session->base.unsaved = session->is_unchecked = true;
}

static SessionOutcome change_program(MsSession *session) {
    const MsOrder *order = &session->order;
    switch (order->command) {
    case MS_COMMAND_LOAD:
        return ms_load_program(session, &order->source);
    case MS_COMMAND_NEW:
        return ms_load_program(session, &(Source){.name = ""});
    case MS_COMMAND_EDIT:
        take_edited(session);
        return SESSION_DONE;
    case MS_COMMAND_DELETE:
        ms_note_edit(session);
        ms_store_delete(&session->store, lines_to_delete(session));
        return SESSION_DONE;
    case MS_COMMAND_DO_NUM:
    case MS_COMMAND_DO_UNNUM:
        ms_note_edit(session);
        ms_store_number(&session->store, order->command == MS_COMMAND_DO_NUM);
        return SESSION_DONE;
    default:
        internal_error("command %d is not the session's", (int)order->command);
    }
}

void ms_note_edit(MsSession *session) {
    ms_forget_program(session);
    session->base.unsaved = true;
    session->is_unchecked = false;
}

MsSequel ms_carry_out_order(MsSession *session, int64_t position) {
    const MsOrder *order = &session->order;
    if (order->command == MS_COMMAND_RUN)
        return run(session, order->numbers[0]);
    if (order->command == MS_COMMAND_LOAD && order->numbers[0] == 1)
        return run(session, MS_NO_ARGUMENT);
    if (order->command == MS_COMMAND_CHAIN || order->command == MS_COMMAND_CHAIN_MERGE)
        return chain(session);
    if (order->command == MS_COMMAND_MERGE)
        return ms_merge(session, position);
    /* A program ends when it is changed. The rest of a direct line runs, unless it is in a loop. */
    const bool goes_on = ms_is_direct(position) && ms_top_frame == ms_frames;
    const SessionOutcome outcome = change_program(session);
    return (MsSequel){outcome == SESSION_DONE && goes_on ? SESSION_QUIET : outcome, position};
}
