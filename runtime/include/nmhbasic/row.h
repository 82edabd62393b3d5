/* The row: one array of shorts that holds a program's variables, so that a subscript on any of them
 * can reach all the others. It has RT_ROW_NAMED cells at first, and can be given extra ones.
 *
 * A cell is addressed as `base`, a named cell, plus `index`. The functions take the number of extra
 * cells as an argument, so that compiled code can keep it in a register. */
#ifndef NMHBASIC_ROW_H
#define NMHBASIC_ROW_H

#include <nmhbasic.h>

enum { RT_ROW_NAMED = 260 };
#define RT_ROW_CAPACITY (RT_ROW_NAMED + 32767L)

/* Cells that are not part of the row yet hold zero. */
extern int16_t rt_row[RT_ROW_CAPACITY];
extern int16_t rt_row_extra;

/* Reports a cell outside the row. The language that uses the row defines it. */
RT_NORETURN RT_COLD void rt_row_fail(RtShort base, RtShort index, RtShort extra, RtSite site);

RT_INLINE void rt_row_check(RtShort base, RtShort index, RtShort extra, RtSite site) {
    if (RT_UNLIKELY((uint32_t)(base + index) >= RT_ROW_NAMED + (uint32_t)(uint16_t)extra))
        rt_row_fail(base, index, extra, site);
}

/* These two are for a cell that is known to be in the row. */
RT_INLINE RtShort rt_row_get(RtShort base, RtShort index) {
    return rt_row[(ptrdiff_t)base + index];
}

RT_INLINE void rt_row_set(RtShort base, RtShort index, RtShort value) {
    rt_row[(ptrdiff_t)base + index] = (int16_t)value;
}

RT_INLINE RtShort rt_row_load(RtShort base, RtShort index, RtShort extra, RtSite site) {
    rt_row_check(base, index, extra, site);
    return rt_row_get(base, index);
}

RT_INLINE void rt_row_store(RtShort base, RtShort index, RtShort value, RtShort extra,
                            RtSite site) {
    rt_row_check(base, index, extra, site);
    rt_row_set(base, index, value);
}

/* The number of extra cells with which the row holds `count` cells from `base` on. */
RT_INLINE RtShort rt_row_extend(RtShort base, RtShort count, RtShort extra) {
    const RtShort needed = base + count - RT_ROW_NAMED;
    return needed > extra ? needed : extra;
}

/* ---- Access while some cells are held in C variables ----
 *
 * An index from `low` to `high` reaches none of those, and takes one comparison. For any other,
 * `save` writes the variables to the row first, and `reload` reads them back after a store. */

RT_INLINE bool rt_within(RtShort index, int32_t low, int32_t high) {
    return (uint32_t)(index - low) <= (uint32_t)(high - low);
}

#define RT_ROW_LOAD(base, index, extra, site, low, high, save)                                     \
    (RT_LIKELY(rt_within(index, low, high)) ? rt_row_get(base, index)                              \
                                            : ((save), rt_row_load(base, index, extra, site)))

#define RT_ROW_STORE(base, index, value, extra, site, low, high, save, reload)                     \
    (RT_LIKELY(rt_within(index, low, high))                                                        \
         ? rt_row_set(base, index, value)                                                          \
         : ((save), rt_row_store(base, index, value, extra, site), (void)(reload)))

#endif
