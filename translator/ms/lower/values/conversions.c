/* Giving a value the type that its use needs. */
#include "translator/ms/lower/values/values.h"

IrInstruction *ms_just_made(const Lowerer *lowerer, IrValue value, IrOperation operation) {
    const IrCode *code = ms_code(lowerer);
    if (value.kind != IR_TEMPORARY || code->count == 0)
        return NULL;
    IrInstruction *last = &VECTOR_LAST(*code);
    return last->operation == operation && ir_same(last->result, value) ? last : NULL;
}

/* INT and FIX can give either type, so the one that made `value` is changed instead. */
static IrValue remake(const Lowerer *lowerer, IrValue value, IrType type) {
    static const IrOperation twins[][2] = {{IR_MS_FLOOR, IR_MS_REAL_FLOOR},
                                           {IR_MS_TRUNCATE, IR_MS_REAL_TRUNCATE}};
    const bool to_real = type == IR_REAL;
    for (int32_t i = 0; i < COUNT_OF(twins); i++) {
        IrInstruction *maker = ms_just_made(lowerer, value, twins[i][!to_real]);
        if (maker != NULL) {
            maker->operation = twins[i][to_real];
            maker->result.type = type;
            return maker->result;
        }
    }
    return IR_NO_VALUE;
}

IrValue ms_convert(Lowerer *lowerer, Value value, IrType type, Span span) {
    if (value.ir.type == type || type == IR_ANY)
        return value.ir;
    if (type == IR_TEXT || value.ir.type == IR_TEXT) {
        ms_fault(lowerer, span, MS_TYPE_MISMATCH, "type mismatch: %s",
                 type == IR_TEXT ? "a number where a string is needed"
                                 : "a string where a number is needed");
        return ms_zero(lowerer, type);
    }
    if (ms_exists(value.is_whole))
        return EMIT(lowerer, IR_MS_EITHER_LONG, value.is_whole, value.whole, value.ir);
    const IrValue remade = remake(lowerer, value.ir, type);
    if (ms_exists(remade))
        return remade;
    return ms_compute(lowerer, type == IR_REAL ? IR_REAL_OF_LONG : IR_MS_ROUND, value.ir,
                      IR_NO_VALUE);
}

IrValue ms_lower_as(Lowerer *lowerer, const MsExpression *expression, IrType type) {
    return ms_convert(lowerer, ms_lower_value(lowerer, expression, type), type, expression->span);
}

Value ms_require_number(Lowerer *lowerer, Value value, Span span) {
    return value.ir.type == IR_TEXT ? ms_plain(ms_convert(lowerer, value, IR_LONG, span)) : value;
}

Value ms_lower_number(Lowerer *lowerer, const MsExpression *expression) {
    return ms_require_number(lowerer, ms_lower_value(lowerer, expression, IR_ANY),
                             expression->span);
}

IrValue ms_shown_number(Lowerer *lowerer, IrValue number) {
    if (lowerer->rules->has_integers || number.type == IR_REAL)
        return number;
    return ms_compute(lowerer, IR_REAL_OF_LONG, number, IR_NO_VALUE);
}
