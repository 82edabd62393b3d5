/* The table of operations, as data. */
#include "translator/ir/operations.h"

#include <stddef.h>

const IrSignature ir_signatures[IR_OPERATION_COUNT] = {
#define OPERATION(name, effect, function, branches, result, count, a, b, c, d, e)                  \
    {#name,                                                                                        \
     function,                                                                                     \
     IR_##effect,                                                                                  \
     branches,                                                                                     \
     IR_##result,                                                                                  \
     count,                                                                                        \
     {IR_##a, IR_##b, IR_##c, IR_##d, IR_##e}},
#include "translator/ir/operations.def"
};

IrOperation ir_opposite(IrOperation test) {
    static const IrOperation pairs[][2] = {
        {IR_IF_EQUAL, IR_IF_UNEQUAL},
        {IR_IF_LESS, IR_IF_AT_LEAST},
        {IR_IF_GREATER, IR_IF_AT_MOST},
        {IR_IF_LONG_EQUAL, IR_IF_LONG_UNEQUAL},
        {IR_IF_LONG_LESS, IR_IF_LONG_AT_LEAST},
        {IR_IF_LONG_GREATER, IR_IF_LONG_AT_MOST},
        {IR_IF_REAL_EQUAL, IR_IF_REAL_UNEQUAL},
        {IR_IF_REAL_LESS, IR_IF_REAL_NOT_LESS},
        {IR_IF_REAL_AT_LEAST, IR_IF_REAL_NOT_AT_LEAST},
        {IR_IF_REAL_GREATER, IR_IF_REAL_NOT_GREATER},
        {IR_IF_REAL_AT_MOST, IR_IF_REAL_NOT_AT_MOST},
        {IR_IF_SAME_TEXT, IR_IF_DIFFERENT_TEXT},
    };
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++)
        for (int side = 0; side < 2; side++)
            if (pairs[i][side] == test)
                return pairs[i][!side];
    return test;
}
