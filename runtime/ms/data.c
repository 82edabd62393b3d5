/* READ and RESTORE. */
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

static int64_t ms_data_place;

void ms_restore(int64_t item) {
    ms_data_place = item;
}

int64_t ms_next_item(void) {
    return ms_data_place;
}

static const RtDatum *ms_take_datum(RtSite site) {
    if (ms_data_place >= rt_program->data_count)
        ms_fail(MS_OUT_OF_DATA, site, "out of DATA: no item is left to READ");
    return &rt_program->data[ms_data_place++];
}

static const RtDatum *ms_take_number(RtSite site) {
    const RtDatum *datum = ms_take_datum(site);
    if (datum->kind == RT_DATUM_TEXT)
        ms_fail(MS_TYPE_MISMATCH, site,
                "type mismatch: READ needs a number, but the DATA at %s:%ld is \"%.*s\"",
                rt_program->file, (long)ms_line_at(datum->site)->file_line, MS_QUOTED(datum->text));
    return datum;
}

double ms_read_real(RtSite site) {
    const RtDatum *datum = ms_take_number(site);
    return datum->kind == RT_DATUM_REAL ? datum->real : (double)datum->integer;
}

int64_t ms_read_long(RtSite site) {
    const RtDatum *datum = ms_take_number(site);
    return datum->kind == RT_DATUM_REAL ? ms_round(datum->real, site) : datum->integer;
}

/* An item without quotes is a string too, even if it looks like a number. */
RtText ms_read_text(RtSite site) {
    return ms_take_datum(site)->text;
}
