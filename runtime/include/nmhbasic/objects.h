/* Strings and arrays whose size is known only at run time. A zeroed object is an empty one. */
#ifndef NMHBASIC_OBJECTS_H
#define NMHBASIC_OBJECTS_H

#include <nmhbasic.h>

typedef struct RtString {
    char *bytes;
    int32_t length, capacity;
} RtString;

typedef struct RtArray {
    int32_t dimension_count;
} RtArray;

#endif
