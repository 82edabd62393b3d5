/* The two sides of EVAL: the code that asks the session, and the code that the session then runs.
 * The type of the result is settled by where the EVAL stands. */
#include "translator/ms/lower/values/values.h"

IrValue ms_shared_long(Lowerer *lowerer, int64_t *address) {
    return ms_external(lowerer, "shared", IR_LONG, (IrAddress){.as_long = address});
}

static IrValue real_result(Lowerer *lowerer) {
    return ms_external(lowerer, "result", IR_REAL,
                       (IrAddress){.as_real = &lowerer->shared->real_result});
}

static IrValue text_result(Lowerer *lowerer) {
    MsShared *shared = lowerer->shared;
    if (shared->text_result == NULL)
        shared->text_result = ARENA_NEW(&shared->arena, RtString);
    return ms_external(lowerer, "result", IR_STRING,
                       (IrAddress){.as_string = &shared->text_result});
}

void ms_call_hook(Lowerer *lowerer, int32_t number, IrValue text) {
    MsShared *shared = lowerer->shared;
    const IrBuilder *builder = &lowerer->builder;
    ir_assign(builder, ms_external(lowerer, "text", IR_TEXT, (IrAddress){.as_text = &shared->text}),
              text);
    ir_assign(builder, ms_shared_long(lowerer, &shared->site), ms_long(lowerer, builder->site));
    EMIT(lowerer, IR_MS_ASK_SESSION, ms_long(lowerer, number));
}

Value ms_lower_evaluation(Lowerer *lowerer, const MsExpression *call, IrType wanted) {
    MsShared *shared = lowerer->shared;
    const IrBuilder *builder = &lowerer->builder;
    const IrValue text = ms_lower_as(lowerer, call->operands.items[0], IR_TEXT);
    if (lowerer->mode == MODE_WHOLE) {
        lowerer->needs_interpreter = "EVAL";
        return ms_plain(ir_snapshot(
            builder, ir_add_local(builder, "eval", wanted == IR_REAL ? IR_REAL : IR_TEXT)));
    }
    VECTOR_PUSH(lowerer->evaluations,
                (Evaluation){lowerer->context.node, lowerer->context.scope, wanted});
    ir_assign(builder, ms_shared_long(lowerer, &shared->depth), ms_next_depth(lowerer));
    ms_call_hook(lowerer, lowerer->evaluations.count - 1, text);
    if (wanted != IR_REAL)
        return ms_plain(EMIT(lowerer, IR_MS_VIEW, text_result(lowerer)));
    Value number = {.ir = ir_snapshot(builder, real_result(lowerer))};
    number.is_whole = ir_snapshot(builder, ms_shared_long(lowerer, &shared->is_integer));
    number.whole = ir_snapshot(builder, ms_shared_long(lowerer, &shared->integer_result));
    return number;
}

static void leave_number(Lowerer *lowerer, Value number) {
    MsShared *shared = lowerer->shared;
    if (!ms_exists(number.is_whole)) {
        number.is_whole = ms_long(lowerer, number.ir.type == IR_LONG);
        number.whole = ms_long(lowerer, 0);
    }
    if (number.ir.type == IR_LONG) {
        number.whole = number.ir;
        number.ir = ms_compute(lowerer, IR_REAL_OF_LONG, number.ir, IR_NO_VALUE);
    }
    ir_assign(&lowerer->builder, ms_shared_long(lowerer, &shared->is_integer), number.is_whole);
    ir_assign(&lowerer->builder, ms_shared_long(lowerer, &shared->integer_result), number.whole);
    ir_assign(&lowerer->builder, real_result(lowerer), number.ir);
}

/* As PRINT shows it: with a blank where it has no minus sign. */
static IrValue printed(Lowerer *lowerer, Value number) {
    const IrValue digits = ms_spell_number(lowerer, number).ir;
    const IrValue first = EMIT(lowerer, IR_MS_ASC, digits);
    const IrValue blanks = EMIT(lowerer, IR_MS_LONG_UNEQUAL, first, ms_long(lowerer, '-'));
    const IrValue front = EMIT(lowerer, IR_MS_LEFT, ms_text(lowerer, " "), blanks);
    return ms_join_texts(lowerer, ms_plain(front), digits).ir;
}

void ms_lower_answer(Lowerer *lowerer, const MsExpression *expression, IrType wanted) {
    const bool asks_again = ms_is_function(ms_ungroup(expression), MS_FUNCTION_EVAL);
    const Value value = asks_again ? ms_lower_evaluation(lowerer, ms_ungroup(expression), wanted)
                                   : ms_lower_value(lowerer, expression, wanted);
    if (wanted == IR_REAL) {
        leave_number(lowerer, ms_require_number(lowerer, value, expression->span));
        return;
    }
    const IrValue text = wanted == IR_ANY && value.ir.type != IR_TEXT
                             ? printed(lowerer, value)
                             : ms_convert(lowerer, value, IR_TEXT, expression->span);
    EMIT(lowerer, IR_MS_ASSIGN, text_result(lowerer), text);
}
