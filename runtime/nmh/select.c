/* Choosing the units that INPUT and PRINT use. */
#include "runtime/nmh/unit.h"

void nmh_need_unit(RtShort unit, RtSite site) {
    if (RT_LIKELY(nmh_find_unit(unit) != NULL))
        return;
    if (unit >= NMH_UNIT_FIRST_FILE && unit < nmh_units.count)
        nmh_fail(site, NMH_ARG, "unit %d is not open, because %s could not be opened", (int)unit,
                 nmh_units.all[unit].own.name);
    nmh_fail(site, NMH_ARG,
             "unit %d is not open; the last is %d, and each file on the command line adds one",
             (int)unit, (int)nmh_units.count - 1);
}

const char *nmh_unit_name(RtShort unit) {
    return nmh_units.all[unit].stream->name;
}

void nmh_select_input(RtShort unit, RtSite site) {
    nmh_need_unit(unit, site);
    nmh_units.input = &nmh_units.all[unit];
    nmh_units.input->join_text = nmh_join_text;
}

void nmh_select_output(RtShort unit, RtSite site) {
    nmh_need_unit(unit, site);
    nmh_set_output(&nmh_units.all[unit]);
}

RtShort nmh_input_unit(void) {
    return (RtShort)(nmh_units.input - nmh_units.all);
}

RtShort nmh_output_unit(void) {
    return (RtShort)(nmh_units.output - nmh_units.all);
}

bool nmh_return_to_terminal(RtSite site) {
    nmh_units.input = nmh_find_unit(NMH_UNIT_INPUT);
    nmh_set_output(nmh_find_unit(NMH_UNIT_OUTPUT));
    if (rt_flush_all() != RT_IO_FAILED)
        return true;
    nmh_report_fault(site);
    return false;
}
