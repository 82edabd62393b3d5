/* From IR to the VM's code: one instruction for each, with neighbours joined into pairs.
 *
 * The code moves while it grows, so whatever points into it is noted as an offset, and resolved at
 * the end. */
#include "interpreter/vm/bytecode.h"

/* How many entries the program's jump tables may have in all. Past that, switches search. */
enum { TABLE_BUDGET = 1 << 20 };

typedef struct SwitchUse {
    int32_t at; /* the offset of its last word */
    const IrTable *cases;
    int32_t first_label;
    bool indexed;
} SwitchUse;

typedef struct Assembler {
    Vm *vm;
    const IrProcedure *procedure;
    IrAddress *temporaries;
    int32_t first_label; /* the procedure's labels follow this one in `labels` */
    int32_t *labels;     /* the offset of each label of each procedure */
    IndexVector jumps;   /* the offsets of words that hold a label */
    IndexVector marks;   /* the offset of each mark */
    VECTOR(SwitchUse) switches;
    int64_t table_entries;

    /* The instruction before, while the next may still pair with it. */
    int32_t previous_at;
    Opcode previous;
    IrValue previous_result;
} Assembler;

enum { NO_OFFSET = -1 };

/* ---- Words ---- */

static void add_word(Assembler *assembler, Word word) {
    VECTOR_PUSH(assembler->vm->code, word);
}

static void add_number(Assembler *assembler, int32_t number) {
    add_word(assembler, (Word){.number = number});
}

static IrAddress address_of(Assembler *assembler, IrValue value) {
    switch ((IrValueKind)value.kind) {
    case IR_NOTHING:
        break;
    case IR_CONSTANT:
        return vm_place_constant(assembler->vm, value);
    case IR_VARIABLE:
        return assembler->vm->addresses[value.index];
    case IR_TEMPORARY:
        return assembler->temporaries[value.index];
    }
    return (IrAddress){NULL};
}

static void add_value(Assembler *assembler, IrValue value) {
    const IrAddress address = address_of(assembler, value);
    add_word(assembler, (Word){.address = address});
}

static void add_target(Assembler *assembler, IrLabel label) {
    VECTOR_PUSH(assembler->jumps, assembler->vm->code.count);
    add_number(assembler, assembler->first_label + label);
}

/* ---- Pairs ---- */

#define PAIR_KEY(first, second, operand) (((first)*1024L + (second)) * 8 + (operand))

/* Returns `first` if the two make no pair. */
static Opcode pair_of(Opcode first, Opcode second, int32_t operand) {
    switch (PAIR_KEY(first, second, operand)) {
#define PAIR_CASE(a, b, n)                                                                         \
    case PAIR_KEY(VM_##a, VM_##b, n):                                                              \
        return VM_##a##_THEN_##b##_##n;
        VM_PAIRS(PAIR_CASE)
    default:
        return first;
    }
}

static bool is_previous_result(const Assembler *assembler, IrValue value) {
    return assembler->previous_at != NO_OFFSET && value.kind != IR_NOTHING &&
           ir_same(value, assembler->previous_result);
}

/* Begins an instruction, and joins it to the one before if it can. */
static void begin(Assembler *assembler, Opcode opcode, const IrInstruction *instruction) {
    Vm *vm = assembler->vm;
    if (assembler->previous_at != NO_OFFSET) {
        const Opcode first = assembler->previous;
        Opcode pair = first;
        for (int32_t i = 0; i < IR_MAX_OPERANDS && pair == first; i++)
            if (is_previous_result(assembler, instruction->operands[i]))
                pair = pair_of(first, opcode, i);
        if (pair == first)
            pair = pair_of(first, opcode, VM_APART);
        vm->code.items[assembler->previous_at].handler = vm_handler(pair);
    }
    assembler->previous_at = vm->code.count;
    assembler->previous = opcode;
    assembler->previous_result = instruction->result;
    add_word(assembler, (Word){.handler = vm_handler(opcode)});
}

/* ---- Rows of the table ---- */

/* The forms that only tell a C compiler more are no quicker here, and have no pairs. */
static IrOperation general_form(IrOperation operation) {
    static const IrOperation forms[][2] = {
        {IR_ADD_EXACT, IR_ADD},
        {IR_SUBTRACT_EXACT, IR_SUBTRACT},
        {IR_MULTIPLY_EXACT, IR_MULTIPLY},
        {IR_NATURAL_QUOTIENT, IR_QUOTIENT},
        {IR_NATURAL_REMAINDER, IR_REMAINDER},
    };
    for (int32_t i = 0; i < COUNT_OF(forms); i++)
        if (forms[i][0] == operation)
            return forms[i][1];
    return operation;
}

static void assemble_row(Assembler *assembler, IrInstruction instruction) {
    instruction.operation = general_form(instruction.operation);
    if (is_previous_result(assembler, instruction.operands[1]))
        ir_turn_round(&instruction);
    const IrSignature *signature = ir_signature(&instruction);
    begin(assembler, (Opcode)instruction.operation, &instruction);
    if (signature->result != IR_VOID)
        add_value(assembler, instruction.result);
    for (int32_t i = 0; i < signature->operand_count; i++)
        add_value(assembler, instruction.operands[i]);
    if (signature->effect >= IR_CHECKS)
        add_number(assembler, instruction.site);
    if (signature->branches)
        add_target(assembler, instruction.target);
}

/* ---- Forms ---- */

static void assemble_move(Assembler *assembler, const IrInstruction *move, IrAddress from) {
    const IrType type = move->result.type;
    begin(assembler,
          type == IR_SHORT  ? VM_MOVE_SHORT
          : type == IR_TEXT ? VM_MOVE_TEXT
                            : VM_MOVE_UNIT,
          move);
    add_value(assembler, move->result);
    add_word(assembler, (Word){.address = from});
}

static Opcode next_opcode(const IrProgram *program, const IrInstruction *next) {
    const IrValue step = next->operands[1];
    if (next->operands[2].type == IR_REAL)
        return ir_has_real_limit(next) ? VM_NEXT_WHOLE : VM_NEXT_REAL;
    if (next->result.type == IR_LONG)
        return step.kind == IR_CONSTANT && ir_integer_of(program, step) == 1 ? VM_NEXT_LONG_ONE
                                                                             : VM_NEXT_LONG;
    if (next->range.low == 1 && next->range.high == 1)
        return VM_NEXT_SHORT_ONE;
    return next->range.low >= 0 ? VM_NEXT_SHORT_UP : VM_NEXT_SHORT;
}

static void assemble_next(Assembler *assembler, const IrInstruction *next) {
    begin(assembler, next_opcode(assembler->vm->program, next), next);
    for (int32_t i = 0; i < 3; i++)
        add_value(assembler, next->operands[i]);
    add_target(assembler, next->target);
}

static int64_t span_of(const IrTable *cases) {
    return (int64_t)VECTOR_LAST(*cases).value - cases->items[0].value + 1;
}

static void assemble_switch(Assembler *assembler, const IrInstruction *instruction) {
    const IrTable *cases = &assembler->procedure->tables.items[instruction->number];
    if (cases->count == 0)
        return;
    const bool is_short = instruction->operands[0].type == IR_SHORT;
    const bool indexed = assembler->table_entries + span_of(cases) <= TABLE_BUDGET;
    if (indexed) {
        assembler->table_entries += span_of(cases);
        begin(assembler, is_short ? VM_INDEX_SHORT : VM_INDEX_LONG, instruction);
        add_value(assembler, instruction->operands[0]);
        add_number(assembler, cases->items[0].value);
        add_number(assembler, (int32_t)span_of(cases));
    } else {
        begin(assembler, is_short ? VM_SEARCH_SHORT : VM_SEARCH_LONG, instruction);
        add_value(assembler, instruction->operands[0]);
        add_number(assembler, cases->count);
    }
    VECTOR_PUSH(assembler->switches,
                (SwitchUse){assembler->vm->code.count, cases, assembler->first_label, indexed});
    add_number(assembler, 0);
}

static void assemble_call(Assembler *assembler, const IrInstruction *call) {
    Vm *vm = assembler->vm;
    const IrProcedure *callee = &vm->program->procedures.items[call->number];
    begin(assembler, VM_INVOKE, call);
    add_word(assembler,
             (Word){.procedure = callee->imported != 0 ? &vm->parent->procedures[callee->imported]
                                                       : &vm->procedures[call->number]});
    add_value(assembler, call->result);
    for (const IrInstruction *argument = call - callee->parameters.count; argument < call;
         argument++) {
        const Word word = {.address = address_of(assembler, argument->operands[0])};
        for (int32_t i = 0; i < units_of(argument->operands[0].type); i++)
            add_word(assembler, (Word){.units = word.units + i});
    }
}

/* Gives the last mark an instruction of its own, if it has none yet. */
static void close_mark(Assembler *assembler) {
    if (assembler->marks.count > 0 && VECTOR_LAST(assembler->marks) == assembler->vm->code.count)
        add_word(assembler, (Word){.handler = vm_handler(VM_NOTHING)});
}

static void assemble_mark(Assembler *assembler, RtSite site, int32_t point) {
    Vm *vm = assembler->vm;
    close_mark(assembler);
    assembler->previous_at = NO_OFFSET; /* a pair would step over the mark */
    while (vm->point_marks.count <= point)
        VECTOR_PUSH(vm->point_marks, -1);
    if (point != NO_POINT)
        vm->point_marks.items[point] = vm->marks.count;
    VECTOR_PUSH(assembler->marks, vm->code.count);
    VECTOR_PUSH(vm->marks, (Mark){.site = site, .point = point});
}

static void assemble_instruction(Assembler *assembler, const IrInstruction *instruction) {
    const IrValue first = instruction->operands[0];
    switch (instruction->operation) {
    case IR_ARGUMENT:
    case IR_PART:
        break;
    case IR_LABEL:
        close_mark(assembler);
        assembler->labels[assembler->first_label + instruction->target] = assembler->vm->code.count;
        break;
    case IR_JUMP:
        begin(assembler, VM_GOTO, instruction);
        add_target(assembler, instruction->target);
        break;
    case IR_SWITCH:
        assemble_switch(assembler, instruction);
        break;
    case IR_NEXT:
        assemble_next(assembler, instruction);
        break;
    case IR_MOVE:
        assemble_move(assembler, instruction, address_of(assembler, first));
        break;
    case IR_ADDRESS:
        assemble_move(assembler, instruction, vm_place_reference(assembler->vm, first));
        break;
    case IR_CALL:
        assemble_call(assembler, instruction);
        break;
    case IR_RETURN:
    case IR_EXIT:
        begin(assembler, instruction->operation == IR_EXIT ? VM_HALT : VM_LEAVE, instruction);
        add_value(assembler, first);
        break;
    case IR_POINT:
        assemble_mark(assembler, instruction->site, instruction->number);
        break;
    case IR_POLL:
        assemble_mark(assembler, instruction->site, NO_POINT);
        break;
    default:
        assemble_row(assembler, *instruction);
    }
}

/* ---- The program ---- */

/* The first label of each procedure, which no instruction uses, is its entry. */
static void assemble_procedure(Assembler *assembler, int32_t number, const IndexVector *locals) {
    Vm *vm = assembler->vm;
    assembler->procedure = &vm->program->procedures.items[number];
    assembler->temporaries = vm_place_frame(vm, number, locals);
    assembler->previous_at = NO_OFFSET;
    assembler->labels[assembler->first_label] = vm->code.count;
    VECTOR_EACH (const IrInstruction, instruction, assembler->procedure->code)
        assemble_instruction(assembler, instruction);
    assembler->first_label += assembler->procedure->label_count + 1;
    free(assembler->temporaries);
}

static const Word *label_address(const Assembler *assembler, int32_t label) {
    return assembler->vm->code.items + assembler->labels[label];
}

static void resolve_switch(const Assembler *assembler, const SwitchUse *use) {
    Arena *arena = &assembler->vm->arena;
    Word *word = assembler->vm->code.items + use->at;
    if (use->indexed) {
        const Word **targets = ARENA_ARRAY(arena, const Word *, span_of(use->cases));
        for (int64_t i = span_of(use->cases); i-- > 0;)
            targets[i] = word + 1;
        VECTOR_EACH (const IrCase, entry, *use->cases)
            targets[entry->value - use->cases->items[0].value] =
                label_address(assembler, use->first_label + entry->target);
        word->targets = targets;
    } else {
        Case *next = ARENA_ARRAY(arena, Case, use->cases->count);
        word->cases = next;
        VECTOR_EACH (const IrCase, entry, *use->cases)
            *next++ =
                (Case){entry->value, label_address(assembler, use->first_label + entry->target)};
    }
}

static void resolve(const Assembler *assembler) {
    Vm *vm = assembler->vm;
    VECTOR_EACH (const int32_t, at, assembler->jumps)
        vm->code.items[*at].target = label_address(assembler, vm->code.items[*at].number);
    VECTOR_EACH (const SwitchUse, use, assembler->switches)
        resolve_switch(assembler, use);
    Mark *mark = vm->marks.items;
    VECTOR_EACH (const int32_t, at, assembler->marks) {
        mark->at = vm->code.items + *at;
        mark->handler = mark->at->handler;
        mark++;
    }
    int32_t first_label = 0;
    for (int32_t i = 0; i < vm->program->procedures.count; i++) {
        const IrProcedure *procedure = &vm->program->procedures.items[i];
        vm->procedures[i].entry = label_address(assembler, first_label);
        if (procedure->trap != IR_NO_LABEL)
            vm->procedures[i].trap = label_address(assembler, first_label + procedure->trap);
        first_label += procedure->label_count + 1;
    }
}

void vm_assemble(Vm *vm) {
    const IrProgram *program = vm->program;
    IndexVector *locals = ALLOCATE(IndexVector, program->procedures.count);
    for (int32_t i = 0; i < program->variables.count; i++)
        if (program->variables.items[i].storage == IR_LOCAL)
            VECTOR_PUSH(locals[program->variables.items[i].procedure], i);

    int32_t label_count = 0;
    VECTOR_EACH (const IrProcedure, procedure, program->procedures)
        label_count += procedure->label_count + 1;

    Assembler assembler = {.vm = vm, .labels = ALLOCATE(int32_t, label_count)};
    vm_place_globals(vm);
    vm->procedures = ARENA_ARRAY(&vm->arena, Procedure, program->procedures.count);
    for (int32_t i = 0; i < program->procedures.count; i++) {
        assemble_procedure(&assembler, i, &locals[i]);
        VECTOR_FREE(locals[i]);
    }
    resolve(&assembler);

    free(locals);
    free(assembler.labels);
    VECTOR_FREE(assembler.jumps);
    VECTOR_FREE(assembler.marks);
    VECTOR_FREE(assembler.switches);
}
