/* Where values live: the address of every variable, temporary and constant. */
#include "interpreter/vm/bytecode.h"

#include <nmhbasic/row.h>

static IrAddress address_of(Unit *units) {
    const Word word = {.units = units};
    return word.address;
}

static IrAddress new_storage(Vm *vm, IrType type) {
    return address_of(ARENA_ARRAY(&vm->arena, Unit, units_of(type)));
}

static RtArray *new_array(Vm *vm, const IrShape *shape) {
    RtArray *array = ARENA_NEW(&vm->arena, RtArray);
    if (shape == NULL)
        return array;
    *array = shape->array;
    if (shape->element == RT_REALS)
        array->reals = ARENA_ARRAY(&vm->arena, double, array->count);
    else if (shape->element == RT_LONGS)
        array->longs = ARENA_ARRAY(&vm->arena, int64_t, array->count);
    else
        array->strings = ARENA_ARRAY(&vm->arena, RtString, array->count);
    return array;
}

static IrAddress new_global(Vm *vm, const IrVariable *variable) {
    const IrAddress address = new_storage(vm, variable->type);
    if (variable->type == IR_STRING)
        *address.as_string = ARENA_NEW(&vm->arena, RtString);
    if (variable->type == IR_ARRAY)
        *address.as_array = new_array(vm, variable->shape);
    return address;
}

void vm_place_globals(Vm *vm) {
    vm->addresses = ARENA_ARRAY(&vm->arena, IrAddress, vm->program->variables.count);
    for (int32_t i = 0; i < vm->program->variables.count; i++) {
        const IrVariable *variable = &vm->program->variables.items[i];
        switch (variable->storage) {
        case IR_LOCAL:
            break;
        case IR_GLOBAL:
            vm->addresses[i] = new_global(vm, variable);
            break;
        case IR_EXTERNAL:
            vm->addresses[i] = variable->address;
            break;
        case IR_CELL:
            vm->addresses[i].as_short = &rt_row[variable->cell];
            break;
        }
    }
}

/* Gives each temporary an offset in the frame, and returns the frame's new size. A place is used
 * again once its temporary is dead, since recursion copies the frame. It keeps to one type, as C's
 * rules on aliasing ask. */
static int32_t place_temporaries(const IrProcedure *procedure, int32_t size, int32_t *offsets) {
    int32_t *uses = ir_count_uses(procedure);
    IndexVector unused[IR_ANY] = {{0}};
    VECTOR_EACH (const IrInstruction, instruction, procedure->code) {
        for (int32_t i = 0; i < ir_signature(instruction)->operand_count; i++) {
            const IrValue operand = instruction->operands[i];
            if (operand.kind == IR_TEMPORARY && --uses[operand.index] == 0)
                VECTOR_PUSH(unused[operand.type], offsets[operand.index]);
        }
        const IrValue result = instruction->result;
        if (result.kind != IR_TEMPORARY)
            continue;
        IndexVector *places = &unused[result.type];
        if (places->count == 0) {
            VECTOR_PUSH(*places, size);
            size += units_of(result.type);
        }
        offsets[result.index] = VECTOR_LAST(*places);
        if (uses[result.index] > 0)
            places->count--;
    }
    for (int32_t type = 0; type < IR_ANY; type++)
        VECTOR_FREE(unused[type]);
    free(uses);
    return size;
}

static int32_t units_of_all(const Vm *vm, const IndexVector *variables) {
    int32_t units = 0;
    VECTOR_EACH (const int32_t, variable, *variables)
        units += units_of(vm->program->variables.items[*variable].type);
    return units;
}

/* Places those of `variables` that have no address yet, and returns the unit after them. */
static Unit *place_variables(Vm *vm, const IndexVector *variables, Unit *next) {
    VECTOR_EACH (const int32_t, variable, *variables) {
        if (vm->addresses[*variable].as_long != NULL)
            continue;
        vm->addresses[*variable] = address_of(next);
        next += units_of(vm->program->variables.items[*variable].type);
    }
    return next;
}

IrAddress *vm_place_frame(Vm *vm, int32_t procedure, const IndexVector *locals) {
    const IrProcedure *source = &vm->program->procedures.items[procedure];
    Procedure *placed = &vm->procedures[procedure];
    int32_t *offsets = ALLOCATE(int32_t, source->temporary_count);
    placed->parameter_units = units_of_all(vm, &source->parameters);
    placed->result_units = units_of(source->result);
    placed->frame_units = place_temporaries(source, units_of_all(vm, locals), offsets);
    placed->frame = ARENA_ARRAY(&vm->arena, Unit, placed->frame_units);
    place_variables(vm, locals, place_variables(vm, &source->parameters, placed->frame));

    IrAddress *temporaries = ALLOCATE(IrAddress, source->temporary_count);
    for (int32_t i = 0; i < source->temporary_count; i++)
        temporaries[i] = address_of(placed->frame + offsets[i]);
    free(offsets);
    return temporaries;
}

IrAddress vm_place_constant(Vm *vm, IrValue constant) {
    const IrAddress address = new_storage(vm, constant.type);
    if (constant.type == IR_SHORT)
        *address.as_short = (int16_t)constant.index;
    else if (constant.type == IR_LONG)
        *address.as_long = vm->program->constants.items[constant.index].integer;
    else if (constant.type == IR_REAL)
        *address.as_real = vm->program->constants.items[constant.index].real;
    else
        *address.as_text = vm->program->constants.items[constant.index].text;
    return address;
}

IrAddress vm_place_reference(Vm *vm, IrValue variable) {
    const IrAddress address = new_storage(vm, IR_LONG_REF);
    if (variable.type == IR_LONG)
        *address.as_long_ref = vm->addresses[variable.index].as_long;
    else
        *address.as_real_ref = vm->addresses[variable.index].as_real;
    return address;
}
