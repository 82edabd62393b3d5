/* Taking lines in, as they are typed or loaded: a numbered one is stored, and any other runs. */
#include "interpreter/nmh/state.h"

#include "runtime/nmh/unit.h"
#include "translator/nmh/syntax/parse.h"

#include <ctype.h>
#include <inttypes.h>

enum {
    MOST_SHOWN = 160, /* of a faulty line's bytes */
    MOST_FAULTS = 20  /* after which a file is taken to be no program */
};

/* Where a line comes from. */
typedef struct Origin {
    const char *file; /* NULL for a typed line */
    int32_t line;
    int32_t fault_count;
    bool is_kept; /* the line is in a file, and does not end with the session */
} Origin;

/* ---- Faults ---- */

static void add_printable(Buffer *report, RtText text) {
    for (int32_t i = 0; i < text.length && i < MOST_SHOWN; i++) {
        const uint8_t byte = (uint8_t)text.bytes[i];
        buffer_add_byte(report, (char)(byte == '\t'                ? ' '
                                       : byte < ' ' || byte == 127 ? '?'
                                                                   : byte));
    }
    buffer_add_string(report, text.length > MOST_SHOWN ? "...\n" : "\n");
}

void nmh_report_diagnostic(const NmhSession *session, const char *file, const Diagnostic *fault) {
    Buffer report = {0};
    buffer_format(&report, "%s%s: ", fault->severity == SEVERITY_WARNING ? "warning: " : "",
                  fault->code != NULL ? fault->code : "error");
    const int32_t margin = (int32_t)report.length;
    add_printable(&report, fault->place.line);
    if (session->base.use == SESSION_FOR_TERMINAL && fault->place.span.last > 0 &&
        fault->place.span.first < MOST_SHOWN)
        nmh_add_caret(&report, margin, fault->place.line, fault->place.span.first);
    buffer_add_string(&report, "  ");
    if (file != NULL)
        buffer_format(&report, "%s:%" PRId32 ": ", file, fault->place.file_line);
    buffer_format(&report, "%s\n", fault->message);
    if (fault->hint != NULL)
        buffer_format(&report, "  %s\n", fault->hint);
    fputs(buffer_string(&report), stderr);
    buffer_free(&report);
}

static void raise_io(RtShort io, RtSite site) {
    nmh_check_io((RtIo)io, site);
}

/* ---- One line ---- */

/* Other BASICs list a range so. Here it is a difference, which names no line. */
static bool is_foreign_range(const NmhStatement *statement) {
    const NmhExpression *first = statement->operands;
    int32_t number = 0;
    return statement->kind == NMH_STATEMENT_LIST && first != NULL && first->next == NULL &&
           nmh_constant(first, &number) && number < 0;
}

static void warn_of_ranges(const NmhSession *session, const Origin *origin, const NmhLine *line) {
    Diagnostics diagnostics = {0};
    NMH_EACH_STATEMENT (statement, line) {
        if (!is_foreign_range(statement))
            continue;
        diagnose(&diagnostics, SEVERITY_WARNING, nmh_place(line, statement->operands->span),
                 nmh_error_code(NMH_ILN), "this - is a minus sign, and no line is below 0");
        diagnose_hint(&diagnostics, "a range is written with a comma: LIST 10, 20");
        nmh_report_diagnostic(session, origin->file, &VECTOR_LAST(diagnostics.list));
    }
    diagnostics_free(&diagnostics);
}

/* The line, or NULL where it is refused. A direct line that does not parse says so when it runs. */
static NmhLine *parse(NmhSession *session, const Origin *origin, RtText text) {
    Diagnostics diagnostics = {0};
    NmhLine *line = nmh_parse_line(text, origin->line, &session->deferring, &diagnostics);
    const int64_t budget = session->base.settings.memory;
    if (line != NULL && line->number != NMH_UNNUMBERED && !line->bare && budget > 0) {
        const int64_t needed = nmh_program_memory_with(&session->program, line) +
                               (int64_t)sizeof *rt_row * rt_row_extra;
        if (needed > budget) {
            diagnose(&diagnostics, SEVERITY_ERROR, (Place){origin->line, line->listed, {0, 0}},
                     "MEM", "with this line the program needs %" PRId64 " bytes, and has %" PRId64,
                     needed, budget);
            nmh_line_free(line);
            line = NULL;
        }
    }
    if (diagnostics.list.count > 0 &&
        (line == NULL ||
         (line->number != NMH_UNNUMBERED && session->base.use == SESSION_FOR_TERMINAL))) {
        nmh_attempt(session, raise_io, (RtShort)rt_flush_all(), RT_DIRECT);
        nmh_report_diagnostic(session, origin->file, &VECTOR_LAST(diagnostics.list));
    }
    diagnostics_free(&diagnostics);
    return line;
}

static void store(NmhSession *session, const Origin *origin, NmhLine *line) {
    if (line->bare && nmh_program_find(&session->program, line->number) == NULL) {
        nmh_line_free(line);
        return;
    }
    nmh_forget_program(session);
    nmh_program_store(&session->program, line);
    if (!origin->is_kept)
        session->base.unsaved = true;
}

/* After a faulty line a file's other lines are still stored, but no more of them run. */
static SessionOutcome take(NmhSession *session, Origin *origin, RtText text) {
    const bool is_watched = origin->file == NULL && session->base.use == SESSION_FOR_TERMINAL;
    if (!is_watched && nmh_is_commentary(text, origin->line))
        return SESSION_QUIET;
    NmhLine *line = parse(session, origin, text);
    if (line == NULL) {
        origin->fault_count++;
        return SESSION_QUIET;
    }
    nmh_notice_line(session, line);
    if (line->number == NMH_UNNUMBERED)
        warn_of_ranges(session, origin, line);
    if (line->number != NMH_UNNUMBERED)
        store(session, origin, line);
    else if (line->bare || origin->fault_count > 0)
        nmh_line_free(line);
    else
        return nmh_run_direct(session, line);
    return SESSION_QUIET;
}

SessionOutcome nmh_take_typed(NmhSession *session, RtText text) {
    Origin origin = {.line = session->typed_count < INT32_MAX ? ++session->typed_count : INT32_MAX};
    const SessionOutcome outcome = take(session, &origin, text);
    return origin.fault_count > 0 ? SESSION_FAILED : outcome;
}

/* ---- Files ---- */

/* Gives SESSION_DONE while the loading should go on. */
static SessionOutcome take_loaded(NmhSession *session, Origin *origin, RtText text) {
    if (rt_interrupted) {
        nmh_blame(session, text);
        return nmh_report_interrupt(session, RT_DIRECT);
    }
    origin->line += origin->line < INT32_MAX;
    session->is_loading = true;
    const SessionOutcome outcome = take(session, origin, text);
    session->is_loading = false;
    if (origin->fault_count == MOST_FAULTS) {
        fprintf(stderr, "nmhbasic: %s has %d faulty lines so far; the rest was not loaded\n",
                origin->file, MOST_FAULTS);
        return SESSION_FAILED;
    }
    return outcome == SESSION_QUIET ? SESSION_DONE : outcome;
}

static SessionOutcome outcome_of_file(const Origin *origin, SessionOutcome last) {
    return last == SESSION_DONE && origin->fault_count > 0 ? SESSION_FAILED : last;
}

SessionOutcome nmh_take_source(NmhSession *session, const Source *source) {
    Origin origin = {.file = source->name, .is_kept = true};
    SessionOutcome outcome = SESSION_DONE;
    nmh_drop_suspension(session);
    for (int32_t i = 0; i < source->lines.count && outcome == SESSION_DONE; i++)
        outcome = take_loaded(session, &origin, source->lines.items[i]);
    return outcome_of_file(&origin, outcome);
}

static SessionOutcome fail_to_read(NmhSession *session, const Origin *origin, RtIo read) {
    if (read != RT_IO_TOO_LONG)
        return nmh_attempt(session, raise_io, (RtShort)read, RT_DIRECT);
    nmh_report(RT_DIRECT, NMH_LLO, "line %" PRId32 " of %s is longer than %ld bytes",
               origin->line + 1, origin->file, (long)SESSION_LONGEST_LINE);
    return SESSION_FAILED;
}

/* The first byte that is no blank, or NUL. */
static char first_sign(RtText line) {
    for (int32_t i = 0; i < line.length; i++)
        if (!isblank((unsigned char)line.bytes[i]))
            return line.bytes[i];
    return '\0';
}

/* Reads to the end of a file that has only blank lines left. Any other stays where it was. */
static bool pass_blank_rest(RtStream *stream) {
    const RtDecoder decoder = stream->decoder;
    int64_t place = 0;
    if (!stream->is_file || rt_stream_tell(stream, &place) != RT_IO_OK)
        return false;
    RtText line;
    RtIo read;
    do
        read = rt_stream_read_line(stream, SESSION_LONGEST_LINE, &line);
    while (read == RT_IO_OK && first_sign(line) == '\0');
    if (read != RT_IO_END && rt_stream_seek(stream, place, SEEK_SET) == RT_IO_OK)
        stream->decoder = decoder;
    return read == RT_IO_END;
}

/* While a file has lines left, INPUT reads them too. So a RUN on its last line gets the terminal.
 */
static RtIo read_next(RtShort unit, Buffer *text) {
    RtText line;
    const RtIo read = nmh_read_line(unit, SESSION_LONGEST_LINE, &line);
    if (read != RT_IO_OK)
        return read;
    buffer_truncate(text, 0);
    buffer_add(text, line);
    const char first = first_sign(line);
    const bool may_run = first != '\0' && !isdigit((unsigned char)first);
    if (may_run && unit != NMH_UNIT_INPUT && pass_blank_rest(nmh_find_unit(unit)->stream))
        nmh_select_input(NMH_UNIT_INPUT, RT_DIRECT);
    return read;
}

/* Someone who takes the silence for success may go on to save over the file. */
static void warn_of_no_lines(NmhSession *session, RtShort number) {
    const NmhUnit *unit = nmh_find_unit(number);
    if (session->base.use == SESSION_FOR_PROGRAM || number == NMH_UNIT_INPUT)
        return;
    nmh_attempt(session, raise_io, (RtShort)rt_flush_all(), RT_DIRECT);
    fprintf(stderr, "warning: nothing was loaded: unit %d (%s) is %s\n", number, unit->stream->name,
            unit->can_read ? "at its end" : "open for writing");
    if (number >= NMH_UNIT_FIRST_FILE && unit->stream->is_file)
        fprintf(stderr, "  .load %s reads the file from its start\n", unit->stream->name);
}

static SessionOutcome read_unit(NmhSession *session, RtShort unit) {
    Origin origin = {.file = nmh_unit_name(unit), .is_kept = unit != NMH_UNIT_INPUT};
    Buffer load_line = {0};
    Buffer text = {0};
    buffer_add(&load_line, rt_direct_line.text);
    SessionOutcome outcome = SESSION_DONE;
    while (outcome == SESSION_DONE) {
        const RtIo read = read_next(unit, &text);
        nmh_blame(session, buffer_text(&load_line));
        if (read == RT_IO_END && origin.line == 0)
            warn_of_no_lines(session, unit);
        if (read == RT_IO_END)
            break;
        outcome = read == RT_IO_OK ? take_loaded(session, &origin, buffer_text(&text))
                                   : fail_to_read(session, &origin, read);
    }
    buffer_free(&load_line);
    buffer_free(&text);
    return outcome_of_file(&origin, outcome);
}

/* Is this a file in text mode that is about to be read from its start, and holds a paper tape? */
static bool is_unannounced_tape(const NmhUnit *unit) {
    RtStream *stream = unit->stream;
    uint8_t first = 0;
    return unit->can_read && stream->is_file && stream->decode == NULL &&
           stream->decoder.encoding == RT_ENCODING_UNKNOWN &&
           rt_stream_peek(stream, &first) == RT_IO_OK &&
           nmh_is_tape(stream->read_next, (size_t)(stream->read_end - stream->read_next));
}

SessionOutcome nmh_take_unit(NmhSession *session, RtShort unit) {
    if (session->is_loading) {
        nmh_report(RT_DIRECT, NMH_NST, "LOAD cannot run while another file is being loaded");
        return SESSION_FAILED;
    }
    SessionOutcome outcome = nmh_attempt(session, nmh_select_input, unit, RT_DIRECT);
    if (outcome != SESSION_DONE)
        return outcome;
    nmh_depth = 0;
    nmh_drop_suspension(session);
    const NmhUnit *loaded = nmh_find_unit(unit);
    const bool is_tape = is_unannounced_tape(loaded);
    if (is_tape)
        loaded->stream->decode = nmh_decode_baudot;
    outcome = read_unit(session, unit);
    if (is_tape && loaded->punch_text == NULL)
        loaded->stream->decode = NULL;
    nmh_select_input(NMH_UNIT_INPUT, RT_DIRECT);
    return outcome;
}
