/* Strings and arrays whose size is known only at run time. A zeroed object is an empty one. */
#ifndef NMHBASIC_OBJECTS_H
#define NMHBASIC_OBJECTS_H

#include <nmhbasic.h>

/* `capacity` never exceeds the limit, so a text that fits needs no other test. */
typedef struct RtString {
    char *bytes;
    int32_t length, capacity;
    int32_t limit; /* the greatest length allowed, or 0 for the language's own */
} RtString;

typedef enum RtElement { RT_REALS, RT_LONGS, RT_STRINGS } RtElement;

enum { RT_MAX_DIMENSIONS = 8, RT_MAX_ARRAY_NAME = 35 };

/* The last subscript varies fastest. No field has the type of an element, so the C compiler knows
 * that a store to an element leaves them all alone. */
typedef struct RtArray {
    double *reals; /* one of these three is set */
    int64_t *longs;
    RtString *strings;
    uint32_t base;           /* the lowest subscript */
    uint32_t length;         /* the extent, if there is one dimension; or else 0 */
    uint32_t rows, columns;  /* the extents, if there are two; or else 0 */
    int32_t dimension_count; /* 0 while the array does not exist */
    uint32_t extents[RT_MAX_DIMENSIONS];
    uint32_t count, capacity; /* of elements */
    bool implicit;            /* it was made without DIM, and DIM may replace it */
    char name[RT_MAX_ARRAY_NAME + 1];
} RtArray;

RT_INLINE size_t rt_element_size(RtElement element) {
    return element == RT_STRINGS ? sizeof(RtString) : sizeof(double);
}

/* Names `array`, and works out what else follows from its extents. */
RT_INLINE void rt_finish_shape(RtArray *array, RtText name) {
    array->length = array->dimension_count == 1 ? array->extents[0] : 0;
    array->rows = array->dimension_count == 2 ? array->extents[0] : 0;
    array->columns = array->dimension_count == 2 ? array->extents[1] : 0;
    for (int32_t i = 0; i <= RT_MAX_ARRAY_NAME; i++)
        array->name[i] = (char)(i < name.length && i < RT_MAX_ARRAY_NAME ? name.bytes[i] : 0);
}

#endif
