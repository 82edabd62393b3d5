/* The IR's types and operations, as the .def files beside this one list them.
 *
 * A row of those files is one of
 *
 *     OPn(NAME, effect, function, RESULT, A, ...)   result = function(a, ...)
 *     DOn(NAME, effect, function, A, ...)           function(a, ...)
 *     IFn(NAME, effect, function, A, ...)           if (function(a, ...)) goto target
 *
 * where n is the number of operands, from 0 to 5. Both back ends are driven by these rows: the
 * emitter writes the call, and the VM compiles it into a handler. So a new operation needs its row
 * and its runtime function, and nothing else. */
#ifndef TRANSLATOR_IR_OPERATIONS_H
#define TRANSLATOR_IR_OPERATIONS_H

#include <stdbool.h>
#include <stdint.h>

enum { IR_MAX_OPERANDS = 5 };

typedef enum IrType {
    IR_VOID,
    IR_SHORT,    /* RtShort: 16 bits */
    IR_LONG,     /* int64_t */
    IR_REAL,     /* double */
    IR_TEXT,     /* RtText: a view of bytes */
    IR_LONG_REF, /* int64_t * */
    IR_REAL_REF, /* double * */
    IR_STRING,   /* RtString *: a string that can be assigned to */
    IR_ARRAY,    /* RtArray * */
    IR_ANY       /* in the table only: the instruction's own values decide */
} IrType;

/* What an operation does besides giving its result. From IR_CHECKS on, it can fail, and its
 * function takes the instruction's site as one more argument. */
typedef enum IrEffect {
    IR_PURE,     /* nothing: the result follows from the operands */
    IR_READS,    /* reads memory or the runtime's state */
    IR_WRITES,   /* changes memory or the runtime's state */
    IR_CHECKS,   /* reads at most, but can fail */
    IR_FAILS,    /* writes, and can fail */
    IR_CLOBBERS, /* can also read and change any variable that is not local */
    IR_STOPS     /* never returns */
} IrEffect;

typedef enum IrOperation {
#define OPERATION(name, ...) IR_##name,
#include "translator/ir/operations.def"
    IR_OPERATION_COUNT
} IrOperation;

typedef struct IrSignature {
    const char *name;
    const char *function; /* in the runtime; NULL where each back end has a form of its own */
    IrEffect effect;
    bool branches;
    IrType result;
    int32_t operand_count;
    IrType operands[IR_MAX_OPERANDS];
} IrSignature;

extern const IrSignature ir_signatures[IR_OPERATION_COUNT];

/* The IF row that jumps exactly where `test` does not; or else IR_OPERATION_COUNT. */
IrOperation ir_opposite(IrOperation test);

/* The row that does the same with its two operands swapped; or else IR_OPERATION_COUNT. */
IrOperation ir_mirror(IrOperation operation);

bool ir_waits_for_input(IrOperation operation);

#endif
