/* Checks on the rows of variables. One walk notes which names are used and how far DIM can extend
 * the row, and a second one judges each subscript and each array by that. */
#include "translator/nmh/check/check.h"

#include "translator/nmh/syntax/listing.h"

enum { CELLS_PER_LETTER = 10 };

/* A loop whose body is sure to run with the counter at `low` and at `high`. */
typedef struct Sweep {
    int32_t cell; /* the counter's, or -1 outside such a loop */
    int32_t low, high;
} Sweep;

static const Sweep no_sweep = {-1, 0, 0};

typedef struct Slots {
    Sweep sweep;
    const NmhLine *uses[NMH_NUMBER_NAMES]; /* the first line that has each name, or NULL */
    int32_t length;                        /* the most cells that the row of numbers can have */
    const NmhLine *line;
    Diagnostics *diagnostics;
} Slots;

/* ---- Loops ---- */

/* Finds the least and the greatest value of a subscript that is constant, or is the counter. */
static bool find_range(const Sweep *sweep, const NmhExpression *index, int32_t *low,
                       int32_t *high) {
    int32_t cell = 0;
    if (index->kind == NMH_EXPRESSION_VARIABLE && plain_cell(index, &cell) && cell == sweep->cell) {
        *low = sweep->low;
        *high = sweep->high;
        return true;
    }
    return nmh_constant(index, low) && nmh_constant(index, high);
}

static bool may_be_counter(const Sweep *sweep, const NmhExpression *variable) {
    int32_t low = 0;
    int32_t high = 0;
    if (variable->type != NMH_TYPE_NUMBER)
        return false;
    if (variable->operands != NULL && !find_range(sweep, variable->operands, &low, &high))
        return true;
    return variable->value + low <= sweep->cell && sweep->cell <= variable->value + high;
}

static bool may_change_counter(const Sweep *sweep, const NmhStatement *statement) {
    if (statement->kind == NMH_STATEMENT_LET)
        return may_be_counter(sweep, statement->operands);
    if (statement->kind == NMH_STATEMENT_INPUT || statement->kind == NMH_STATEMENT_READ)
        NMH_EACH_OPERAND (variable, statement)
            if (may_be_counter(sweep, variable))
                return true;
    return statement->kind == NMH_STATEMENT_LOAD;
}

/* The loop must have constant bounds, and a body without branches that leaves the counter alone. */
static Sweep sweep_of(const Step *loop) {
    const NmhExpression *start = loop->tree->operands->next;
    const NmhExpression *stride = start->next->next;
    int32_t cell = 0;
    int32_t first = 0;
    int32_t limit = 0;
    int32_t step = 1;
    if (!plain_cell(loop->tree->operands, &cell) || !nmh_constant(start, &first) ||
        !nmh_constant(start->next, &limit) || (stride != NULL && !nmh_constant(stride, &step)) ||
        step == 0)
        return no_sweep;
    const int32_t turns = (limit - first) / step;
    const int32_t last = first + (turns > 0 ? turns * step : 0);
    const Sweep sweep = {cell, step > 0 ? first : last, step > 0 ? last : first};
    const Step *body = loop + 1;
    while (body->kind == FLOW_ON && (body->tree == NULL || !may_change_counter(&sweep, body->tree)))
        body++;
    return body->kind == FLOW_NEXT ? sweep : no_sweep;
}

/* ---- The row ---- */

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
    int32_t low = 0;
    int32_t high = 0;
    if (!find_range(&slots->sweep, variable->operands, &low, &high) ||
        (base + low >= 0 && base + high < length))
        return;
    const int32_t index = base + low < 0 ? low : high;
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

void nmh_check_slots(const Flow *flow, Diagnostics *diagnostics) {
    Slots slots = {.length = NMH_NUMBER_NAMES, .sweep = no_sweep, .diagnostics = diagnostics};
    VECTOR_EACH (const Step, step, flow->steps) {
        slots.line = step->line;
        if (step->tree != NULL)
            note_statement(&slots, step->tree);
    }
    VECTOR_EACH (const Step, step, flow->steps) {
        slots.line = step->line;
        if (step->tree == NULL)
            continue;
        check_statement(&slots, step->tree);
        if (step->kind != FLOW_ON)
            slots.sweep = step->kind == FLOW_FOR ? sweep_of(step) : no_sweep;
    }
}
