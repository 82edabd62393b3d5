/* LIST and SAVE, from the listed lines that every program carries for its error messages. */
#include "runtime/nmh/unit.h"

#include <string.h>

bool nmh_program_was_saved;

static bool is_line_listed(const RtLine *line, RtShort first, RtShort last) {
    return line->number >= first && line->number <= last;
}

static void need_punchable_lines(RtShort first, RtShort last, RtSite site) {
    for (int32_t i = 0; i < rt_program->line_count; i++) {
        const RtLine *line = &rt_program->lines[i];
        const int32_t fault =
            is_line_listed(line, first, last) ? nmh_baudot_fault(line->text, true) : -1;
        char name[NMH_CHARACTER_NAME_SIZE];
        if (fault >= 0)
            nmh_fail(site, NMH_PTX,
                     "paper tape has no code for %s, in line %d; nothing was written",
                     nmh_character_name(line->text, fault, name), (int)line->number);
    }
}

/* On tape a \ can only be the remainder, as need_punchable_lines() has seen to. */
static void write_listed_line(NmhUnit *unit, RtText text, RtSite site) {
    const char *slash;
    while (unit->punch_text != NULL &&
           (slash = memchr(text.bytes, '\\', (size_t)text.length)) != NULL) {
        const int32_t before = (int32_t)(slash - text.bytes);
        nmh_write(unit, rt_text(text.bytes, before), site);
        nmh_write(unit, RT_TEXT("//"), site);
        text = rt_text(slash + 1, text.length - before - 1);
    }
    nmh_write(unit, text, site);
    nmh_write_newline(unit, site);
}

static void list_to_unit(NmhUnit *unit, RtShort first, RtShort last, RtSite site) {
    nmh_need_writable(unit, site);
    if (unit->punch_text != NULL)
        need_punchable_lines(first, last, site);
    for (int32_t i = 0; i < rt_program->line_count; i++) {
        if (is_line_listed(&rt_program->lines[i], first, last)) {
            write_listed_line(unit, rt_program->lines[i].text, site);
            if (!unit->stream->is_file)
                rt_poll(site);
        }
    }
}

void nmh_list(RtShort first, RtShort last, RtSite site) {
    list_to_unit(nmh_units.output, first, last, site);
}

/* Whoever edits a file at the prompt is one step from emptying it, by a ! and then a SAVE. */
static void guard_edited_file(const NmhUnit *unit, RtSite site) {
    RtStream *stream = unit->stream;
    const int number = (int)(unit - nmh_units.all);
    int64_t size = 0;
    if ((nmh_units.options & NMH_UNITS_AT_PROMPT) == 0 || number < NMH_UNIT_FIRST_FILE)
        return;
    if (!unit->can_write && stream->is_file)
        nmh_fail(site, NMH_ARG, "unit %d (%s) is open for reading; .save %s replaces the file",
                 number, stream->name, stream->name);
    if (rt_program->line_count == 0 && unit->is_stale &&
        rt_stream_size(stream, &size) == RT_IO_OK && size > 0)
        nmh_fail(site, NMH_ARG, "there is no program to save, so %s is left as it is",
                 stream->name);
}

void nmh_save(RtShort unit, RtSite site) {
    nmh_need_unit(unit, site);
    NmhUnit *target = nmh_find_unit(unit);
    guard_edited_file(target, site);
    list_to_unit(target, 0, INT16_MAX, site);
    nmh_check_io(rt_stream_flush(target->stream), site);
    nmh_program_was_saved |= !target->stream->is_terminal;
    nmh_set_output(nmh_find_unit(NMH_UNIT_OUTPUT));
}
