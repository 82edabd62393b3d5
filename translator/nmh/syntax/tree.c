/* Questions about a tree. */
#include "translator/nmh/syntax/tree.h"

#include <string.h>

/* A literal's `value` is its place in the line's `literals`, where a byte gives its length. */
RtText nmh_literal(const NmhLine *line, const NmhExpression *literal) {
    const char *stored = line->literals + literal->value;
    return rt_text(stored + 1, (uint8_t)stored[0]);
}

static bool calculate(NmhExpressionKind kind, int64_t a, int64_t b, int32_t *value) {
    int64_t exact = 0;
    if (kind == NMH_EXPRESSION_ADD)
        exact = a + b;
    else if (kind == NMH_EXPRESSION_SUBTRACT)
        exact = a - b;
    else if (kind == NMH_EXPRESSION_MULTIPLY)
        exact = a * b;
    else if (b == 0)
        return false;
    else
        exact = kind == NMH_EXPRESSION_DIVIDE ? a / b : a % b;
    *value = (int32_t)(uint16_t)(exact - INT16_MIN) + INT16_MIN;
    return true;
}

bool nmh_constant(const NmhExpression *expression, int32_t *value) {
    const NmhExpressionKind kind = expression->kind;
    int32_t a = 0;
    int32_t b = 0;
    if (kind == NMH_EXPRESSION_NUMBER) {
        *value = expression->value;
        return true;
    }
    if (kind == NMH_EXPRESSION_NEGATE)
        return nmh_constant(expression->operands, &b) &&
               calculate(NMH_EXPRESSION_SUBTRACT, 0, b, value);
    return kind >= NMH_EXPRESSION_ADD && kind <= NMH_EXPRESSION_REMAINDER &&
           nmh_constant(expression->operands, &a) && nmh_constant(expression->operands->next, &b) &&
           calculate(kind, a, b, value);
}

Place nmh_place(const NmhLine *line, NmhSpan span) {
    return (Place){line->file_line, line->text, {span.first, span.last}};
}

Place nmh_number_place(const NmhLine *line) {
    static const char digits[] = "0123456789";
    const size_t first = strcspn(line->text.bytes, digits);
    const size_t last = first + strspn(line->text.bytes + first, digits);
    return nmh_place(line, (NmhSpan){(uint16_t)first, (uint16_t)last});
}

/* Everything but the cause of a fault lies in one block, which the line begins. */
void nmh_line_free(NmhLine *line) {
    if (line != NULL)
        free(line->fault.cause);
    free(line);
}
