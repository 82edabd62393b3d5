/* Memory, DATA, tracing, and the errors of numbers and jumps. */
#include <nmhbasic/nmh.h>

#include <string.h>

uint8_t nmh_bytes[0x10000L];
int64_t nmh_position;
int16_t nmh_argument;

void nmh_divided_by_zero(RtShort dividend, RtSite site) {
    nmh_fail(site, NMH_DIV, "%d is divided by zero", (int)dividend);
}

void nmh_call(RtShort address, RtSite site) {
    nmh_fail(site, NMH_NIM, "there is no machine code to CALL at address %d", (int)address);
}

/* ---- DATA ---- */

static int32_t next_datum;

static const RtDatum *read_datum(RtDatumKind kind, RtSite site) {
    if (next_datum >= rt_program->data_count && next_datum == 0)
        nmh_fail(site, NMH_EOD, "the program has no DATA to read");
    if (next_datum >= rt_program->data_count)
        nmh_fail(site, NMH_EOD, "no DATA is left after %ld item%s; RESTOR goes back to the first",
                 (long)next_datum, next_datum == 1 ? "" : "s");
    const RtDatum *datum = &rt_program->data[next_datum];
    if (RT_LIKELY(datum->kind == kind)) {
        next_datum++;
        return datum;
    }
    const int line = (int)rt_program->lines[datum->site].number;
    if (kind == RT_DATUM_TEXT)
        nmh_fail(site, NMH_TYP, "READ wants a string, but the next item, in line %d, is %d", line,
                 (int)datum->integer);
    nmh_fail(site, NMH_TYP, "READ wants a number, but the next item, in line %d, is '%.*s'", line,
             (int)datum->text.length, datum->text.bytes);
}

RtShort nmh_read_number(RtSite site) {
    return (RtShort)read_datum(RT_DATUM_INTEGER, site)->integer;
}

RtText nmh_read_text(RtSite site) {
    return read_datum(RT_DATUM_TEXT, site)->text;
}

void nmh_restore(void) {
    next_datum = 0;
}

/* ---- Memory ---- */

enum { BYTES_PER_CELL = 2 };

static int64_t memory_budget, memory_for_text;

void nmh_set_memory(int64_t budget, int64_t used) {
    memory_budget = budget;
    memory_for_text = used;
}

static int64_t memory_left(RtShort extra) {
    return (memory_budget > 0 ? memory_budget : INT16_MAX) - memory_for_text -
           (int64_t)BYTES_PER_CELL * extra;
}

void nmh_check_dim(RtShort base, RtShort count, RtShort extra, RtSite site) {
    char name[NMH_NAME_SIZE];
    if (count < 0)
        nmh_fail(site, NMH_MEM, "DIM %s(%d) asks for a negative number of slots",
                 nmh_cell_name(base, name), (int)count);
    const RtShort extended = rt_row_extend(base, count, extra);
    if (memory_budget > 0 && extended > extra && memory_left(extended) < 0)
        nmh_fail(site, NMH_MEM, "DIM %s(%d) needs %ld more bytes, and %ld of %ld are free",
                 nmh_cell_name(base, name), (int)count, (long)BYTES_PER_CELL * (extended - extra),
                 (long)memory_left(extra), (long)memory_budget);
}

RtShort nmh_free_memory(RtShort extra) {
    const int64_t left = memory_left(extra);
    return left < 0 ? 0 : left > INT16_MAX ? INT16_MAX : (RtShort)left;
}

void nmh_clear(RtSite site) {
    (void)site;
    memset(rt_row, 0, ((size_t)RT_ROW_NAMED + (size_t)rt_row_extra) * sizeof *rt_row);
    rt_row_extra = 0;
    for (int32_t i = 0; i < NMH_STRING_COUNT; i++)
        nmh_strings[i].length = 0;
    nmh_depth = 0;
    nmh_restore();
}

/* ---- Lines ---- */

void nmh_missing_line(RtShort number, RtSite site) {
    const RtLine *nearest = NULL;
    int32_t least = INT32_MAX;
    for (int32_t i = 0; i < rt_program->line_count; i++) {
        const int32_t gap = rt_program->lines[i].number - number;
        if ((gap < 0 ? -gap : gap) <= least) {
            least = gap < 0 ? -gap : gap;
            nearest = &rt_program->lines[i];
        }
    }
    if (nearest == NULL)
        nmh_fail(site, NMH_ILN, "there is no line %d; the program is empty", (int)number);
    nmh_fail(site, NMH_ILN, "there is no line %d; the nearest is %d", (int)number,
             (int)nearest->number);
}

static bool is_tracing;

void nmh_set_tracing(RtShort on) {
    is_tracing = on != 0;
}

void nmh_trace(RtSite site) {
    if (!is_tracing)
        return;
    nmh_print_text(RT_TEXT(" ["), site);
    nmh_print_number(rt_program->lines[site].number, site);
    nmh_print_text(RT_TEXT("] "), site);
}

/* ---- USR ---- */

RtSite nmh_usr_site;

RtShort nmh_call_usr(RtShort argument, RtSite site) {
    nmh_usr_site = site;
    return nmh_usr((int16_t)argument);
}
