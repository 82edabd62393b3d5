/* Checks on the rows of variables. One walk notes which names are used and how far DIM can extend
 * the row, and a second one judges each subscript and each array by that. */
#include "translator/nmh/check/check.h"

#include "translator/nmh/syntax/listing.h"

enum { CELLS_PER_LETTER = 10 };

typedef struct Slots {
    const NmhLine *uses[NMH_NUMBER_NAMES]; /* the first line that has each name, or NULL */
    int32_t length;                        /* the most cells that the row of numbers can have */
    const NmhLine *line;
    Diagnostics *diagnostics;
} Slots;

static void note_names(Slots *slots, const NmhExpression *list) {
    for (; list != NULL; list = list->next) {
        if (list->kind == NMH_EXPRESSION_VARIABLE && list->type == NMH_TYPE_NUMBER &&
            slots->uses[list->value] == NULL)
            slots->uses[list->value] = slots->line;
        note_names(slots, list->operands);
    }
}

static void note_statement(Slots *slots, const NmhStatement *statement) {
    note_names(slots, statement->operands);
    if (statement->kind == NMH_STATEMENT_LOAD)
        slots->length = INT32_MAX;
    if (statement->kind != NMH_STATEMENT_DIM)
        return;
    NMH_EACH_OPERAND (array, statement) {
        int32_t size = 0;
        if (!nmh_constant(array->operands, &size))
            slots->length = INT32_MAX;
        else if (array->value + size > slots->length)
            slots->length = array->value + size;
    }
}

static void check_subscript(const Slots *slots, const NmhExpression *variable) {
    const bool is_number = variable->type == NMH_TYPE_NUMBER;
    const int32_t length = is_number ? slots->length : NMH_STRING_NAMES;
    const int32_t base = variable->value;
    int32_t index = 0;
    if (!nmh_constant(variable->operands, &index) || (base + index >= 0 && base + index < length))
        return;
    Buffer buffer = {0};
    nmh_write_variable(variable->type, base, &buffer);
    const char *name = buffer_string(&buffer);
    diagnose(slots->diagnostics, SEVERITY_WARNING, nmh_place(slots->line, variable->span),
             nmh_error_code(NMH_SUB), "this subscript must fail: %s(%ld) is %s slot, %s(%ld)", name,
             (long)index, index < 0 ? "before the first" : "past the last", name,
             (long)(index < 0 ? -base : length - 1 - base));
    if (is_number && index > 0 && index < INT16_MAX)
        diagnose_hint(slots->diagnostics, "DIM %s(%ld) would make room", name, (long)index + 1);
    buffer_free(&buffer);
}

static void check_subscripts(const Slots *slots, const NmhExpression *list) {
    for (; list != NULL; list = list->next) {
        if (list->kind == NMH_EXPRESSION_VARIABLE && list->operands != NULL)
            check_subscript(slots, list);
        check_subscripts(slots, list->operands);
    }
}

static void report_overlap(const Slots *slots, const NmhExpression *array, int32_t cell) {
    Buffer name = {0};
    Buffer other = {0};
    nmh_write_variable(NMH_TYPE_NUMBER, array->value, &name);
    nmh_write_variable(NMH_TYPE_NUMBER, cell, &other);
    diagnose(slots->diagnostics, SEVERITY_WARNING, nmh_place(slots->line, array->span), NULL,
             "this array overlaps %s, which line %ld uses: %s(%ld) is %s", buffer_string(&other),
             (long)slots->uses[cell]->number, buffer_string(&name), (long)(cell - array->value),
             buffer_string(&other));
    diagnose_hint(slots->diagnostics,
                  "each letter has ten slots, and only Z can grow without running into the next");
    buffer_free(&name);
    buffer_free(&other);
}

/* A name with the array's own letter, such as A5 for A(5), is taken to be meant as its element. */
static void check_array(const Slots *slots, const NmhExpression *array) {
    check_subscripts(slots, array->operands);
    int32_t size = 0;
    if (!nmh_constant(array->operands, &size))
        return;
    if (size < 0)
        diagnose(slots->diagnostics, SEVERITY_WARNING, nmh_place(slots->line, array->span),
                 nmh_error_code(NMH_MEM), "this DIM must fail: its size is %ld", (long)size);
    const int32_t next_letter = (array->value / CELLS_PER_LETTER + 1) * CELLS_PER_LETTER;
    for (int32_t cell = next_letter; cell < NMH_NUMBER_NAMES && cell < array->value + size;
         cell++) {
        if (slots->uses[cell] != NULL) {
            report_overlap(slots, array, cell);
            return;
        }
    }
}

static void check_statement(const Slots *slots, const NmhStatement *statement) {
    if (statement->kind != NMH_STATEMENT_DIM) {
        check_subscripts(slots, statement->operands);
        return;
    }
    NMH_EACH_OPERAND (array, statement)
        check_array(slots, array);
}

void nmh_check_slots(const NmhProgram *program, Diagnostics *diagnostics) {
    Slots slots = {.length = NMH_NUMBER_NAMES, .diagnostics = diagnostics};
    NMH_EACH_LINE (line, program) {
        slots.line = line;
        NMH_EACH_STATEMENT (statement, line)
            note_statement(&slots, statement);
    }
    NMH_EACH_LINE (line, program) {
        slots.line = line;
        NMH_EACH_STATEMENT (statement, line)
            check_statement(&slots, statement);
    }
}
