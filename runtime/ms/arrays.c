/* Making and erasing arrays, and explaining a bad subscript. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/memory.h"
#include "runtime/ms/spelling.h"

#include <nmhbasic/ms.h>

#include <inttypes.h>
#include <stdio.h>

#define MS_LARGEST_ARRAY INT32_MAX /* in bytes */

static uint32_t ms_base;
static int64_t ms_bounds[RT_MAX_DIMENSIONS];

void ms_set_base(int64_t base, RtSite site) {
    ms_check_range("OPTION BASE", base, 0, 1, site);
    ms_base = (uint32_t)base;
}

void ms_reset_base(void) {
    ms_base = 0;
}

void ms_set_bound(RtShort dimension, int64_t bound) {
    ms_bounds[dimension] = bound;
}

/* ---- Elements ---- */

static void *ms_elements_of(const RtArray *array, RtElement element) {
    switch (element) {
    case RT_REALS:
        return array->reals;
    case RT_LONGS:
        return array->longs;
    case RT_STRINGS:
        break;
    }
    return array->strings;
}

/* A string may have been written through a reference since its array was erased, so this goes by
 * `count`, which outlasts that. */
void ms_zero_array(RtArray *array) {
    if (array->reals != NULL)
        memset(array->reals, 0, array->count * sizeof *array->reals);
    if (array->longs != NULL)
        memset(array->longs, 0, array->count * sizeof *array->longs);
    for (uint32_t i = 0; array->strings != NULL && i < array->count; i++)
        ms_clear_string(&array->strings[i]);
    array->implicit = true;
}

void ms_erase(RtArray *array, RtShort keep) {
    if (array->strings != NULL)
        ms_zero_array(array);
    array->length = array->rows = array->columns = 0;
    array->dimension_count = 0;
    if (keep)
        return;
    ms_free(array->reals);
    ms_free(array->longs);
    ms_free(array->strings);
    memset(array, 0, sizeof *array);
}

/* Memory that was kept and is too small may still be referred to, so it stays until exit. Doubling
 * keeps the sum of such blocks under the size of the last. */
static void ms_provide_elements(RtArray *array, RtElement element, uint32_t count, RtSite site) {
    const size_t size = rt_element_size(element);
    ms_zero_array(array);
    if (count > array->capacity || ms_elements_of(array, element) == NULL) {
        const bool doubles =
            count < 2 * array->capacity && array->capacity < MS_LARGEST_ARRAY / size / 2;
        const uint32_t capacity = doubles ? 2 * array->capacity : count;
        void *elements = ms_allocate(capacity * size, MS_FOR_ARRAYS, site);
        array->reals = element == RT_REALS ? elements : NULL;
        array->longs = element == RT_LONGS ? elements : NULL;
        array->strings = element == RT_STRINGS ? elements : NULL;
        array->capacity = capacity;
    }
    array->count = count;
}

/* ---- DIM ---- */

static uint32_t ms_count_elements(RtElement element, int32_t dimensions, RtText name, RtSite site) {
    const uint64_t most = MS_LARGEST_ARRAY / rt_element_size(element);
    uint64_t count = 1;
    for (int32_t i = 0; i < dimensions; i++) {
        ms_check_range("an array's bound", ms_bounds[i], ms_base, INT64_MAX, site);
        const uint64_t extent = (uint64_t)ms_bounds[i] - ms_base + 1;
        if (extent > most / count)
            ms_fail(MS_OUT_OF_MEMORY, site,
                    "out of memory: %.*s() would have over %" PRIu64 " elements", (int)name.length,
                    name.bytes, most);
        count *= extent;
    }
    return (uint32_t)count;
}

static bool ms_has_the_bounds(const RtArray *array, int32_t dimensions) {
    bool is_same = array->dimension_count == dimensions;
    for (int32_t i = 0; is_same && i < dimensions; i++)
        is_same = array->base + array->extents[i] - 1 == ms_bounds[i];
    return is_same;
}

void ms_dim(RtArray *array, RtShort element, RtShort dimensions, int64_t limit, RtText name,
            RtSite site) {
    if (array->dimension_count > 0 && !array->implicit) {
        if (ms_dialect->dim_can_repeat && ms_has_the_bounds(array, dimensions))
            return;
        ms_fail(MS_DUPLICATE_DEFINITION, site, "%s() is already dimensioned; ERASE it first",
                array->name);
    }
    if (limit != 0)
        ms_check_range("LENGTH", limit, 1, ms_dialect->longest_string, site);
    const uint32_t count = ms_count_elements((RtElement)element, dimensions, name, site);
    ms_provide_elements(array, (RtElement)element, count, site);
    for (uint32_t i = 0; limit != 0 && element == RT_STRINGS && i < count; i++)
        array->strings[i].limit = (int32_t)limit;

    for (int32_t i = 0; i < dimensions; i++)
        array->extents[i] = (uint32_t)ms_bounds[i] - ms_base + 1;
    array->base = ms_base;
    array->dimension_count = dimensions;
    array->implicit = false;
    rt_finish_shape(array, name);
}

void ms_imply(RtArray *array, RtShort element, RtShort dimensions, RtText name, RtSite site) {
    if (array->dimension_count > 0 && !(array->implicit && array->base != ms_base))
        return;
    for (int32_t i = 0; i < dimensions; i++)
        ms_bounds[i] = MS_IMPLICIT_BOUND;
    ms_dim(array, element, dimensions, 0, name, site);
    array->implicit = true;
}

void ms_check_count(const RtArray *array, int64_t count, RtSite site) {
    if (count != array->count)
        ms_fail(MS_SYNTAX_ERROR, site, "%s() has %" PRIu32 " elements, but the list has %" PRId64,
                array->name, array->count, count);
}

int64_t ms_initial_offset(const RtArray *array, int64_t place) {
    int64_t offset = 0;
    for (int32_t i = 0; i < array->dimension_count; i++) {
        offset = offset * array->extents[i] + place % array->extents[i];
        place /= array->extents[i];
    }
    return offset;
}

void ms_fail_subscript(const RtArray *array, int32_t dimension, int32_t count, double subscript,
                       RtSite site) {
    if (array->dimension_count == 0)
        ms_fail(MS_BAD_SUBSCRIPT, site, "the array has not been dimensioned");
    if (array->dimension_count != count)
        ms_fail(MS_BAD_SUBSCRIPT, site, "%s() takes %" PRId32 " subscript%s, not %" PRId32,
                array->name, array->dimension_count, array->dimension_count > 1 ? "s" : "", count);
    char which[MS_NUMBER_ROOM] = "";
    if (count > 1)
        (void)snprintf(which, sizeof which, " in dimension %" PRId32, dimension + 1);
    /* A real is shown rounded, so that the message does not depend on which operation was used. */
    MsShown shown;
    ms_fail(MS_BAD_SUBSCRIPT, site,
            "subscript %s is out of range: %s() goes from %" PRIu32 " to %" PRIu32 "%s",
            ms_show(&shown, round(subscript)), array->name, array->base,
            array->base + array->extents[dimension] - 1, which);
}
