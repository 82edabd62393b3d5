/* IOCTL: moving about in a unit, turning it round, and switching its code. */
#include "runtime/nmh/unit.h"

#include <nmhbasic/nmh/strings.h>

#include <fcntl.h>
#include <unistd.h>

/* ---- Places ---- */

/* Versions I and II keep a file open for both; the others turn it one way or the other. */
static void turn_unit(NmhUnit *unit, bool to_writing) {
    const bool keeps_both = (nmh_units.options & NMH_UNITS_READ_WRITE) != 0;
    unit->was_turned = !to_writing && (unit->was_turned || unit->can_write);
    unit->can_read = !to_writing || (keeps_both && unit->can_read);
    unit->can_write = to_writing || (keeps_both && unit->can_write);
    if (to_writing)
        unit->is_stale = false;
}

/* Whether the unit has places, and its descriptor allows `access` or could be made to. The standard
 * streams belong to whoever started the program: they go one way, and output is never cut. */
static bool gain_unit_access(const NmhUnit *unit, int access) {
    RtStream *stream = unit->stream;
    if (stream == &rt_stdout || stream == &rt_stderr || stream->is_terminal ||
        lseek(stream->descriptor, 0, SEEK_CUR) < 0)
        return false;
    if (stream == &rt_stdin)
        return access == O_RDONLY;
    const int granted = fcntl(stream->descriptor, F_GETFL) & O_ACCMODE;
    return granted == access || granted == O_RDWR || rt_stream_reopen(stream, O_RDWR) == RT_IO_OK;
}

static bool rewind_unit(NmhUnit *unit) {
    if (!gain_unit_access(unit, O_RDONLY) || rt_stream_seek(unit->stream, 0, SEEK_SET) != RT_IO_OK)
        return false;
    turn_unit(unit, false);
    return true;
}

static bool append_to_unit(NmhUnit *unit) {
    if (!gain_unit_access(unit, O_WRONLY) || rt_stream_seek(unit->stream, 0, SEEK_END) != RT_IO_OK)
        return false;
    unit->join_text = nmh_join_text;
    turn_unit(unit, true);
    return true;
}

static bool truncate_unit(NmhUnit *unit) {
    if (!gain_unit_access(unit, O_WRONLY) || rt_stream_truncate(unit->stream) != RT_IO_OK)
        return false;
    turn_unit(unit, true);
    return true;
}

static bool rewrite_unit(NmhUnit *unit) {
    return gain_unit_access(unit, O_WRONLY) &&
           rt_stream_seek(unit->stream, 0, SEEK_SET) == RT_IO_OK && truncate_unit(unit);
}

/* ---- Codes ---- */

/* The length of the next piece of `text` that is punched at once. It does not end inside <= or its
 * like, and is otherwise as long as a string. */
static int32_t punched_piece_length(RtText text) {
    if (text.length <= NMH_STRING_LENGTH)
        return text.length;
    const char last = text.bytes[NMH_STRING_LENGTH - 1];
    const bool ends_pair = last == '>' && text.bytes[NMH_STRING_LENGTH - 2] == '<';
    return NMH_STRING_LENGTH - (last == '<' || (last == '>' && !ends_pair));
}

static void punch_unit_text(NmhUnit *unit, RtText text, RtSite site) {
    const int32_t fault = nmh_baudot_fault(text, false);
    char name[NMH_CHARACTER_NAME_SIZE];
    if (fault >= 0)
        nmh_fail(site, NMH_PTX, "paper tape has no code for %s, in '%.*s'",
                 nmh_character_name(text, fault, name), (int)text.length, text.bytes);
    while (text.length > 0) {
        char codes[NMH_STRING_LENGTH * NMH_CODES_PER_BYTE];
        const RtText piece = rt_text(text.bytes, punched_piece_length(text));
        nmh_write_bytes(unit, rt_text(codes, nmh_baudot_encode(&unit->punch, piece, codes)), site);
        text = rt_text(text.bytes + piece.length, text.length - piece.length);
    }
}

static bool switch_to_ascii(NmhUnit *unit) {
    unit->punch_text = NULL;
    unit->stream->decode = NULL;
    return true;
}

static bool switch_to_baudot(NmhUnit *unit) {
    if (unit->punch_text == NULL)
        unit->stream->decoder.is_shifted = false;
    unit->punch_text = punch_unit_text;
    unit->stream->decode = nmh_decode_baudot;
    return true;
}

/* ---- Services ---- */

typedef struct IoctlService {
    RtShort number;
    RtShort options; /* any one of these offers it */
    bool moves;
    bool (*perform)(NmhUnit *unit);
} IoctlService;

static const IoctlService ioctl_services[] = {
    {100, NMH_UNITS_SERVICES_OLD | NMH_UNITS_SERVICES_NEW, true, rewind_unit},
    {101, NMH_UNITS_SERVICES_OLD, true, append_to_unit},
    {102, NMH_UNITS_SERVICES_OLD, true, truncate_unit},
    {103, NMH_UNITS_SERVICES_NEW, true, rewrite_unit},
    {200, NMH_UNITS_SERVICES_NEW, false, switch_to_ascii},
    {201, NMH_UNITS_SERVICES_NEW, false, switch_to_baudot},
};

static const IoctlService *find_ioctl_service(RtShort number, RtSite site) {
    const bool has_old = (nmh_units.options & NMH_UNITS_SERVICES_OLD) != 0;
    const bool has_new = (nmh_units.options & NMH_UNITS_SERVICES_NEW) != 0;
    for (size_t i = 0; i < sizeof ioctl_services / sizeof *ioctl_services; i++) {
        if (ioctl_services[i].number != number)
            continue;
        if ((ioctl_services[i].options & nmh_units.options) == 0)
            nmh_fail(site, NMH_ARG, "IOCTL service %d is not in this version; it is in %s",
                     (int)number, has_old ? "nmh3" : "nmh1 and nmh2");
        return &ioctl_services[i];
    }
    nmh_fail(site, NMH_ARG, "IOCTL has no service %d; the services are 100%s%s", (int)number,
             has_old ? ", 101, 102" : "", has_new ? ", 103, 200, 201" : "");
}

RtShort nmh_ioctl(RtShort unit, RtShort service, RtSite site) {
    const IoctlService *wanted = find_ioctl_service(service, site);
    NmhUnit *found = nmh_find_unit(unit);
    if (found == NULL)
        return -1;
    /* Lost output is an error, not a service that the unit cannot do. */
    if (wanted->moves)
        nmh_check_io(rt_flush_file(found->stream), site);
    found->punch.shift = 0;
    const bool is_done = wanted->perform(found);
    nmh_set_output(nmh_units.output);
    return is_done ? 0 : -1;
}
