/* Arrays.
 *
 * An element of an array of one or two dimensions is reached in one step, with one comparison for
 * each subscript; an array that does not exist, or has another number of dimensions, fails that
 * same comparison. Any element can be reached by its offset. The caller knows the elements' type.
 */
#ifndef NMHBASIC_MS_ARRAYS_H
#define NMHBASIC_MS_ARRAYS_H

#include <nmhbasic/ms/strings.h>

/* ---- Making and erasing ---- */

enum { MS_IMPLICIT_BOUND = 10 };

void ms_set_base(int64_t base, RtSite site);

/* Gives the next ms_dim() the upper bound of `dimension`, which counts from 0. */
void ms_set_bound(RtShort dimension, int64_t bound);

/* `element` is an RtElement, and `limit` is the LENGTH of strings, or 0. An array that exists
 * already is an error, unless it is implicit, or in bwBASIC has the same bounds and is kept. */
void ms_dim(RtArray *array, RtShort element, RtShort dimensions, int64_t limit, RtText name,
            RtSite site);

/* Makes `array` implicitly, with bounds of 10, unless it exists. An implicit array is also made
 * afresh if OPTION BASE has changed. */
void ms_imply(RtArray *array, RtShort element, RtShort dimensions, RtText name, RtSite site);

/* Within a procedure, a reference to an element may be in use. `keep` then keeps the memory, which
 * the array's next DIM uses again. */
void ms_erase(RtArray *array, RtShort keep);

/* Sets every element to 0 or to the empty string, and lets a DIM replace the array. */
void ms_zero_array(RtArray *array);

/* Fails unless the array has `count` elements, as a list of initial values must. */
void ms_check_count(const RtArray *array, int64_t count, RtSite site);

/* The offset for the initial value numbered `place`, from 0: the first subscript varies fastest. */
int64_t ms_initial_offset(const RtArray *array, int64_t place);

/* ---- Subscripts ---- */

/* For the subscript of `dimension`, one of `count` that were given. */
RT_NORETURN RT_COLD void ms_fail_subscript(const RtArray *array, int32_t dimension, int32_t count,
                                           double subscript, RtSite site);

RT_INLINE uint64_t ms_long_place(const RtArray *array, int64_t subscript, uint32_t extent,
                                 int32_t dimension, int32_t count, RtSite site) {
    const uint64_t place = (uint64_t)subscript - array->base;
    if (RT_UNLIKELY(place >= extent))
        ms_fail_subscript(array, dimension, count, (double)subscript, site);
    return place;
}

/* A real subscript is rounded. Read as an unsigned number, a real that is negative, huge or not a
 * number lies above 2 to the 32nd, so one test makes the conversion safe. */
RT_INLINE uint64_t ms_real_place(const RtArray *array, double subscript, uint32_t extent,
                                 int32_t dimension, int32_t count, RtSite site) {
    union {
        double real;
        uint64_t bits;
    } raised;
    raised.real = subscript + 0.5;
    if (RT_UNLIKELY(raised.bits >= UINT64_C(0x41F0000000000000)))
        ms_fail_subscript(array, dimension, count, subscript, site);
    return ms_long_place(array, (int64_t)raised.real, extent, dimension, count, site);
}

/* ---- By offset. Begin with 0, and take in each of the `count` subscripts in turn. ---- */

RT_INLINE int64_t ms_offset(const RtArray *array, int64_t offset, int64_t subscript,
                            RtShort dimension, RtShort count, RtSite site) {
    const uint32_t extent = array->dimension_count == count ? array->extents[dimension] : 0;
    return offset * extent +
           (int64_t)ms_long_place(array, subscript, extent, dimension, count, site);
}

RT_INLINE double *ms_real_at(const RtArray *array, int64_t offset) {
    return &array->reals[offset];
}

RT_INLINE int64_t *ms_long_at(const RtArray *array, int64_t offset) {
    return &array->longs[offset];
}

RT_INLINE RtString *ms_string_at(const RtArray *array, int64_t offset) {
    return &array->strings[offset];
}

/* ---- In one step ----
 *
 * The name ends in a letter for each subscript, l for a long and r for a real:
 *
 *     ms_get_real_l(array, i, site)      ms_set_real_rr(array, i, j, value, site)
 *     ms_get_long_ll(array, i, j, site)  ms_get_string_r(array, i, site) */

/* NOLINTBEGIN(bugprone-macro-parentheses): types as arguments */

#define MS_OFFSETS(one, two, Subscript, place)                                                     \
    RT_INLINE uint64_t ms_offset_##one(const RtArray *array, Subscript i, RtSite site) {           \
        return place(array, i, array->length, 0, 1, site);                                         \
    }                                                                                              \
    RT_INLINE uint64_t ms_offset_##two(const RtArray *array, Subscript i, Subscript j,             \
                                       RtSite site) {                                              \
        const uint64_t row = place(array, i, array->rows, 0, 2, site);                             \
        return row * array->columns + place(array, j, array->columns, 1, 2, site);                 \
    }

#define MS_GETTERS(one, two, Subscript, kind, Result, elements)                                    \
    RT_INLINE Result ms_get_##kind##_##one(const RtArray *array, Subscript i, RtSite site) {       \
        const uint64_t offset = ms_offset_##one(array, i, site);                                   \
        return elements[offset];                                                                   \
    }                                                                                              \
    RT_INLINE Result ms_get_##kind##_##two(const RtArray *array, Subscript i, Subscript j,         \
                                           RtSite site) {                                          \
        const uint64_t offset = ms_offset_##two(array, i, j, site);                                \
        return elements[offset];                                                                   \
    }

#define MS_SETTERS(one, two, Subscript, kind, Value)                                               \
    RT_INLINE void ms_set_##kind##_##one(const RtArray *array, Subscript i, Value value,           \
                                         RtSite site) {                                            \
        const uint64_t offset = ms_offset_##one(array, i, site);                                   \
        array->kind##s[offset] = value;                                                            \
    }                                                                                              \
    RT_INLINE void ms_set_##kind##_##two(const RtArray *array, Subscript i, Subscript j,           \
                                         Value value, RtSite site) {                               \
        const uint64_t offset = ms_offset_##two(array, i, j, site);                                \
        array->kind##s[offset] = value;                                                            \
    }

#define MS_ACCESSORS(one, two, Subscript, place)                                                   \
    MS_OFFSETS(one, two, Subscript, place)                                                         \
    MS_GETTERS(one, two, Subscript, real, double, array->reals)                                    \
    MS_GETTERS(one, two, Subscript, long, int64_t, array->longs)                                   \
    MS_GETTERS(one, two, Subscript, string, RtString *, &array->strings)                           \
    MS_SETTERS(one, two, Subscript, real, double)                                                  \
    MS_SETTERS(one, two, Subscript, long, int64_t)

/* NOLINTEND(bugprone-macro-parentheses) */

MS_ACCESSORS(l, ll, int64_t, ms_long_place)
MS_ACCESSORS(r, rr, double, ms_real_place)

#endif
