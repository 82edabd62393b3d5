/* Numbers whose type shows only at run time, as MMBasic's VAL, EVAL and powers give them. Such a
 * number is worked out both ways, and `is_whole` tells which result counts. */
#ifndef NMHBASIC_MS_EITHER_H
#define NMHBASIC_MS_EITHER_H

#include <nmhbasic/ms/files.h>
#include <nmhbasic/ms/numbers.h>
#include <nmhbasic/ms/strings.h>

RT_INLINE int64_t ms_either_long(int64_t is_whole, int64_t whole, double real, RtSite site) {
    return is_whole ? whole : ms_round(real, site);
}

RT_INLINE RtText ms_either_str(RtString *into, int64_t is_whole, int64_t whole, double real,
                               RtSite site) {
    return is_whole ? ms_long_str(into, whole, site) : ms_real_str(into, real, site);
}

RT_INLINE void ms_print_either(int64_t file, int64_t is_whole, int64_t whole, double real,
                               RtSite site) {
    if (is_whole)
        ms_print_long(file, whole, site);
    else
        ms_print_real(file, real, site);
}

#endif
