/* IR as text: an instruction to a line, under the BASIC line that it came from. */
#include "translator/ir/dump.h"

#include <inttypes.h>

static void dump_constant(const IrProgram *program, IrValue value, Buffer *out) {
    if (value.type == IR_TEXT) {
        buffer_add_byte(out, '"');
        buffer_add(out, program->constants.items[value.index].text);
        buffer_add_byte(out, '"');
    } else if (value.type == IR_REAL) {
        buffer_format(out, "%.17g", program->constants.items[value.index].real);
    } else {
        buffer_format(out, "%" PRId64, ir_integer_of(program, value));
    }
}

static void dump_value(const IrProgram *program, IrValue value, Buffer *out) {
    switch ((IrValueKind)value.kind) {
    case IR_NOTHING:
        break;
    case IR_CONSTANT:
        dump_constant(program, value, out);
        break;
    case IR_VARIABLE:
        buffer_add_string(out, program->variables.items[value.index].name);
        break;
    case IR_TEMPORARY:
        buffer_format(out, "%%%d", value.index);
        break;
    }
}

static void dump_instruction(const IrProgram *program, const IrProcedure *procedure,
                             const IrInstruction *instruction, Buffer *out) {
    const IrSignature *signature = ir_signature(instruction);
    buffer_add_string(out, "    ");
    if (instruction->result.kind != IR_NOTHING) {
        dump_value(program, instruction->result, out);
        buffer_add_string(out, " = ");
    }
    buffer_add_string(out, signature->name);
    for (int32_t i = 0; i < signature->operand_count; i++) {
        buffer_add_string(out, i == 0 ? " " : ", ");
        dump_value(program, instruction->operands[i], out);
    }
    if (signature->branches)
        buffer_format(out, " -> L%" PRId32, instruction->target);
    if (ir_reads_row(instruction) || ir_writes_row(instruction))
        buffer_format(out, " [%d..%d]", instruction->range.low, instruction->range.high);
    if (instruction->operation == IR_CALL)
        buffer_format(out, " %s", program->procedures.items[instruction->number].name);
    if (instruction->operation == IR_SWITCH)
        VECTOR_EACH (const IrCase, entry, procedure->tables.items[instruction->number])
            buffer_format(out, " %" PRId32 ":L%" PRId32, entry->value, entry->target);
    buffer_add_byte(out, '\n');
}

void ir_dump(const IrProgram *program, Buffer *out) {
    VECTOR_EACH (const IrProcedure, procedure, program->procedures) {
        buffer_format(out, "procedure %s\n", procedure->name);
        RtSite shown = RT_DIRECT;
        VECTOR_EACH (const IrInstruction, instruction, procedure->code) {
            if (instruction->operation == IR_LABEL) {
                buffer_format(out, "L%" PRId32 ":\n", instruction->target);
                continue;
            }
            if (instruction->site != shown && instruction->site >= 0 &&
                instruction->site < program->lines.count) {
                shown = instruction->site;
                buffer_add_string(out, "    ; ");
                buffer_add(out, program->lines.items[shown].text);
                buffer_add_byte(out, '\n');
            }
            dump_instruction(program, procedure, instruction, out);
        }
    }
}
