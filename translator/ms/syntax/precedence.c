/* How tightly each operator binds in each dialect, and the tree that this makes of a chain. */
#include "translator/ms/syntax/build.h"
#include "translator/ms/syntax/words.h"

typedef struct Binding {
    const char *spelling;
    int8_t mmbasic, bwbasic; /* the higher, the tighter; equals group from the left */
} Binding;

/* In MMBasic a sign is part of the value that follows it, so that -2^2 is 4. */
static const Binding bindings[] = {
    [MS_OPERATOR_NEGATE] = {"-", 8, 17},     [MS_OPERATOR_IDENTITY] = {"+", 8, 17},
    [MS_OPERATOR_NOT] = {"NOT", 8, 6},       [MS_OPERATOR_POWER] = {"^", 7, 18},
    [MS_OPERATOR_MULTIPLY] = {"*", 6, 16},   [MS_OPERATOR_DIVIDE] = {"/", 6, 16},
    [MS_OPERATOR_QUOTIENT] = {"\\", 6, 15},  [MS_OPERATOR_MOD] = {"MOD", 6, 14},
    [MS_OPERATOR_ADD] = {"+", 5, 13},        [MS_OPERATOR_SUBTRACT] = {"-", 5, 13},
    [MS_OPERATOR_SHIFT_LEFT] = {"<<", 4, 0}, [MS_OPERATOR_SHIFT_RIGHT] = {">>", 4, 0},
    [MS_OPERATOR_EQUAL] = {"=", 2, 12},      [MS_OPERATOR_UNEQUAL] = {"<>", 3, 11},
    [MS_OPERATOR_LESS] = {"<", 3, 10},       [MS_OPERATOR_GREATER] = {">", 3, 9},
    [MS_OPERATOR_LESS_EQUAL] = {"<=", 3, 8}, [MS_OPERATOR_GREATER_EQUAL] = {">=", 3, 7},
    [MS_OPERATOR_AND] = {"AND", 1, 5},       [MS_OPERATOR_OR] = {"OR", 1, 4},
    [MS_OPERATOR_XOR] = {"XOR", 1, 3},       [MS_OPERATOR_IMP] = {"IMP", 0, 2},
    [MS_OPERATOR_EQV] = {"EQV", 0, 1},
};

const char *ms_operator_spelling(MsOperator operation) {
    return bindings[operation].spelling;
}

static int strength(const MsParser *parser, MsOperator operation) {
    const Binding *binding = &bindings[operation];
    return parser->dialect == DIALECT_MMBASIC ? binding->mmbasic : binding->bwbasic;
}

static bool is_prefix(MsOperator operation) {
    return operation == MS_OPERATOR_NEGATE || operation == MS_OPERATOR_IDENTITY ||
           operation == MS_OPERATOR_NOT;
}

/* The front of the chain serves as a stack. This applies the operators on it that bind at least as
 * tightly as `weakest`. */
static bool reduce(MsParser *parser, MsChain *stack, int weakest) {
    while (stack->count > 1) {
        const MsLink sign = stack->items[stack->count - 2];
        if (strength(parser, sign.operation) < weakest)
            break;
        const bool unary = is_prefix(sign.operation);
        MsExpression *right = VECTOR_LAST(*stack).operand;
        stack->count -= unary ? 1 : 2;
        MsExpression *left = VECTOR_LAST(*stack).operand;
        const Span span = {unary ? sign.span.first : left->span.first, right->span.last};
        MsExpression *result =
            ms_build_parent(parser, unary ? MS_EXPRESSION_UNARY : MS_EXPRESSION_BINARY, span,
                            ms_build_list(parser, left, right, NULL));
        if (result == NULL)
            return false;
        result->operation = sign.operation;
        VECTOR_LAST(*stack).operand = result;
    }
    return true;
}

MsExpression *ms_build_operations(MsParser *parser, MsChain chain) {
    MsChain stack = {chain.items, 0, chain.capacity};
    for (int32_t index = 0; index < chain.count; index++) {
        const MsLink link = chain.items[index];
        if (link.operand == NULL && !is_prefix(link.operation) &&
            !reduce(parser, &stack, strength(parser, link.operation)))
            return NULL;
        stack.items[stack.count++] = link;
    }
    return reduce(parser, &stack, 0) ? stack.items[0].operand : NULL;
}
