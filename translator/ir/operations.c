/* The table of operations, as data. */
#include "translator/ir/operations.h"

#include "translator/support/memory.h"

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

static IrOperation partner(const IrOperation pairs[][2], int32_t count, IrOperation operation) {
    for (int32_t i = 0; i < count; i++)
        for (int side = 0; side < 2; side++)
            if (pairs[i][side] == operation)
                return pairs[i][!side];
    return IR_OPERATION_COUNT;
}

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
    return partner(pairs, COUNT_OF(pairs), test);
}

IrOperation ir_mirror(IrOperation operation) {
    static const IrOperation pairs[][2] = {
        {IR_ADD, IR_ADD},
        {IR_MULTIPLY, IR_MULTIPLY},
        {IR_IF_EQUAL, IR_IF_EQUAL},
        {IR_IF_UNEQUAL, IR_IF_UNEQUAL},
        {IR_IF_LESS, IR_IF_GREATER},
        {IR_IF_AT_LEAST, IR_IF_AT_MOST},
        {IR_LONG_ADD, IR_LONG_ADD},
        {IR_LONG_MULTIPLY, IR_LONG_MULTIPLY},
        {IR_LONG_AND, IR_LONG_AND},
        {IR_IF_LONG_EQUAL, IR_IF_LONG_EQUAL},
        {IR_IF_LONG_UNEQUAL, IR_IF_LONG_UNEQUAL},
        {IR_IF_LONG_LESS, IR_IF_LONG_GREATER},
        {IR_IF_LONG_AT_LEAST, IR_IF_LONG_AT_MOST},
        {IR_REAL_ADD, IR_REAL_ADD},
        {IR_REAL_MULTIPLY, IR_REAL_MULTIPLY},
        {IR_IF_REAL_EQUAL, IR_IF_REAL_EQUAL},
        {IR_IF_REAL_UNEQUAL, IR_IF_REAL_UNEQUAL},
        {IR_IF_REAL_LESS, IR_IF_REAL_GREATER},
        {IR_IF_REAL_AT_LEAST, IR_IF_REAL_AT_MOST},
        {IR_IF_REAL_NOT_LESS, IR_IF_REAL_NOT_GREATER},
        {IR_IF_REAL_NOT_AT_LEAST, IR_IF_REAL_NOT_AT_MOST},
        {IR_IF_SAME_TEXT, IR_IF_SAME_TEXT},
        {IR_IF_DIFFERENT_TEXT, IR_IF_DIFFERENT_TEXT},
    };
    return partner(pairs, COUNT_OF(pairs), operation);
}

bool ir_waits_for_input(IrOperation operation) {
    return operation == IR_NMH_INPUT_TEXT || operation == IR_NMH_INPUT_NUMBER ||
           operation == IR_MS_BEGIN_INPUT || operation == IR_MS_LINE_INPUT;
}
