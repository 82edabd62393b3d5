/* The verifier turns a fault of a front end or a pass into a message, before a back end can turn it
 * into wrong code. */
#include "translator/ir/verify.h"

typedef struct Verifier {
    const IrProgram *program;
    const IrProcedure *procedure;
    const IrInstruction *instruction;
    const char *author;
    int32_t *places;   /* of the labels */
    int32_t *assigned; /* for each temporary, the stretch that assigned it, or 0 */
    int32_t stretch;   /* of code between labels, counted from 1 */
} Verifier;

static void require(const Verifier *verifier, bool holds, const char *rule) {
    if (holds)
        return;
    const IrProgram *program = verifier->program;
    const RtSite site = verifier->instruction->site;
    const RtText line =
        site >= 0 && site < program->lines.count ? program->lines.items[site].text : RT_TEXT("");
    internal_error("after %s, %s in %s: %s\n  %.*s", verifier->author,
                   ir_signature(verifier->instruction)->name, verifier->procedure->name, rule,
                   (int)line.length, line.bytes);
}

static void verify_value(const Verifier *verifier, IrValue value, IrType type) {
    require(verifier, type == IR_ANY || value.type == type, "a value has the wrong type");
    if (value.kind == IR_CONSTANT && value.type == IR_SHORT)
        require(verifier, value.index >= INT16_MIN && value.index <= INT16_MAX,
                "a short constant is too large");
    if (value.kind != IR_VARIABLE)
        return;
    const IrVariable *variable = &verifier->program->variables.items[value.index];
    require(verifier,
            variable->storage != IR_LOCAL ||
                &verifier->program->procedures.items[variable->procedure] == verifier->procedure,
            "a local belongs to another procedure");
}

static void verify_call(const Verifier *verifier) {
    const IrProgram *program = verifier->program;
    const IrProcedure *callee = &program->procedures.items[verifier->instruction->number];
    const IrInstruction *arguments = verifier->instruction - callee->parameters.count;
    require(verifier, callee->result != IR_SHORT, "a procedure gives a short");
    for (int32_t i = 0; i < callee->parameters.count; i++) {
        const IrType type = program->variables.items[callee->parameters.items[i]].type;
        require(verifier, type != IR_SHORT, "a procedure takes a short");
        require(verifier, arguments[i].operation == IR_ARGUMENT, "an argument is missing");
        verify_value(verifier, arguments[i].operands[0], type);
    }
}

/* The rules for operands whose types the table leaves open. */
static void verify_form(const Verifier *verifier) {
    const IrInstruction *instruction = verifier->instruction;
    const IrOperation operation = instruction->operation;
    const IrValue first = instruction->operands[0];
    if (operation == IR_MOVE || operation == IR_NEXT)
        for (int32_t i = 0; i < ir_signature(instruction)->operand_count; i++)
            if (i < 2 || !ir_has_real_limit(instruction))
                verify_value(verifier, instruction->operands[i], instruction->result.type);
    if (operation == IR_NEXT)
        require(verifier, first.kind == IR_VARIABLE, "the counter is not a variable");
    if (operation == IR_ADDRESS)
        require(verifier,
                first.kind == IR_VARIABLE &&
                    verifier->program->variables.items[first.index].storage != IR_LOCAL,
                "only a global or an external has an address");
    if (operation == IR_RETURN)
        verify_value(verifier, first, verifier->procedure->result);
    if (operation == IR_CALL)
        verify_call(verifier);
    if (operation == IR_SWITCH) {
        const IrTable *table = &verifier->procedure->tables.items[instruction->number];
        require(verifier, first.type == IR_SHORT || first.type == IR_LONG, "not an integer");
        for (int32_t i = 1; i < table->count; i++)
            require(verifier, table->items[i - 1].value < table->items[i].value,
                    "the cases do not rise");
    }
}

static void verify_instruction(Verifier *verifier) {
    const IrInstruction *instruction = verifier->instruction;
    const IrSignature *signature = ir_signature(instruction);
    const IrOperation operation = instruction->operation;
    if (operation == IR_LABEL)
        require(verifier,
                verifier->procedure->code.items + verifier->places[instruction->target] ==
                    instruction,
                "a label is placed twice");
    if (operation == IR_LABEL || operation == IR_POINT || operation == IR_PART)
        verifier->stretch++;
    for (int32_t i = 0; i < IR_MAX_OPERANDS; i++) {
        const IrValue operand = instruction->operands[i];
        verify_value(verifier, operand, signature->operands[i]);
        if (operand.kind == IR_TEMPORARY)
            require(verifier, verifier->assigned[operand.index] == verifier->stretch,
                    "a temporary is read where it is dead");
    }
    verify_value(verifier, instruction->result, signature->result);
    require(verifier, instruction->result.kind != IR_CONSTANT, "a constant is assigned");
    if (instruction->result.kind == IR_TEMPORARY) {
        require(verifier, verifier->assigned[instruction->result.index] == 0,
                "a temporary is assigned twice");
        verifier->assigned[instruction->result.index] = verifier->stretch;
    }
    for (int32_t n = ir_target_count(verifier->procedure, instruction); n-- > 0;)
        require(verifier, verifier->places[ir_target(verifier->procedure, instruction, n)] >= 0,
                "a label is not placed");
    verify_form(verifier);
}

void ir_verify(const IrProgram *program, const char *author) {
    VECTOR_EACH (const IrProcedure, procedure, program->procedures) {
        Verifier verifier = {.program = program,
                             .procedure = procedure,
                             .author = author,
                             .places = ir_find_labels(procedure),
                             .assigned = ALLOCATE(int32_t, procedure->temporary_count),
                             .stretch = 1};
        VECTOR_EACH (const IrInstruction, instruction, procedure->code) {
            verifier.instruction = instruction;
            verify_instruction(&verifier);
        }
        if (verifier.instruction != NULL)
            require(&verifier, !ir_falls_through(verifier.instruction), "control runs off the end");
        free(verifier.places);
        free(verifier.assigned);
    }
}
