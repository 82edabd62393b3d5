/* Typed arrays that grow. A zeroed vector is empty. Growing moves the items. */
#ifndef TRANSLATOR_SUPPORT_VECTOR_H
#define TRANSLATOR_SUPPORT_VECTOR_H

#include "translator/support/memory.h"

#include <stdlib.h>

/* NOLINTBEGIN(bugprone-macro-parentheses, bugprone-sizeof-expression): types as arguments */

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items;                                                                               \
        int32_t count, capacity;                                                                   \
    }

/* Appends an item, which must not itself push onto this vector. */
#define VECTOR_PUSH(vector, ...)                                                                   \
    do {                                                                                           \
        if ((vector).count == (vector).capacity) {                                                 \
            (vector).capacity = (vector).capacity * 2 + 4;                                         \
            (vector).items =                                                                       \
                memory_resize((vector).items, (size_t)(vector).capacity, sizeof *(vector).items);  \
        }                                                                                          \
        (vector).items[(vector).count] = __VA_ARGS__;                                              \
        (vector).count++;                                                                          \
    } while (0)

#define VECTOR_LAST(vector) ((vector).items[(vector).count - 1])

/* Loops with `item` pointing at each item in turn. The vector must not grow meanwhile. */
#define VECTOR_EACH(Type, item, vector)                                                            \
    for (Type *item = (vector).items;                                                              \
         (vector).count > 0 && item < (vector).items + (vector).count; item++)

#define VECTOR_FREE(vector)                                                                        \
    (free((vector).items), (vector).items = NULL, (vector).count = (vector).capacity = 0)

/* NOLINTEND(bugprone-macro-parentheses, bugprone-sizeof-expression) */

typedef VECTOR(int32_t) IndexVector;

#endif
