/* What each target does with an input, and what it requires besides not crashing. */
#include "tests/fuzz/fuzz.h"

#include "cli/commands.h"
#include "cli/generate.h"
#include "interpreter/prompt/prompt.h"

#include <string.h>

/* What programs find on standard input and in unit 3. */
static void write_replies(void) {
    const RtText replies = RT_TEXT("7\nWORD\n-32768\n20 PRINT A : GOTO 10\n\n3\n");
    fuzz_write("stdin", replies);
    fuzz_write("unit", replies);
}

/* ---- Source ---- */

static RtStatus translate(const char *dialect, const char *option) {
    fuzz_perform(command_check, "%s %s source", dialect, option);
    fuzz_perform(command_translate, "%s %s source --debug", dialect, option);
    fuzz_perform(command_translate, "%s %s source --ir", dialect, option);
    return fuzz_perform(command_translate, "%s %s source", dialect, option);
}

static void format_twice(const char *version, const char *option) {
    fuzz_perform(command_fmt, "%s %s source --renumber 5,5 --fit", version, option);
    fuzz_perform(command_fmt, "%s %s source --to nmh1", version, option);
    fuzz_perform(command_fmt, "%s %s source --to nmh3", version, option);
    if (fuzz_perform(command_fmt, "%s %s source", version, option) != RT_STATUS_OK)
        return;
    rename("stdout", "once");
    if (fuzz_perform(command_fmt, "%s %s once", version, option) != RT_STATUS_INTERRUPTED)
        fuzz_require_same("formatting twice changes nothing", "once", "stdout");
}

/* NMH BASIC can reach no file but those that it is given, so it is safe to run. */
static RtStatus run(const char *version, const char *option, const char *optimiser) {
    write_replies();
    return fuzz_perform(command_run, "%s %s %s source unit !written", version, option, optimiser);
}

static void run_both_ways(const char *version, const char *option) {
    const RtStatus plain = run(version, option, "--no-optimise");
    if (plain == RT_STATUS_INTERRUPTED)
        return;
    rename("stdout", "plain");
    const RtStatus optimised = run(version, option, "");
    if (optimised == RT_STATUS_INTERRUPTED)
        return;
    fuzz_require_same("the optimiser changes no output", "plain", "stdout");
    if (optimised != plain)
        internal_error("the optimiser changes the status from %d to %d", plain, optimised);
}

void fuzz_nmh(RtText input) {
    fuzz_write("source", input);
    format_twice(fuzz_version(input), fuzz_option(input));
    if (translate(fuzz_version(input), fuzz_option(input)) == RT_STATUS_OK)
        run_both_ways(fuzz_version(input), fuzz_option(input));
}

/* These two can delete files and start commands, so they are never run. */
void fuzz_mmbasic(RtText input) {
    fuzz_write("source", input);
    translate("--dialect=mmbasic", input.length % 2 == 0 ? "" : "--defer-errors");
}

void fuzz_bwbasic(RtText input) {
    fuzz_write("source", input);
    translate("--dialect=bwbasic", input.length % 2 == 0 ? "" : "--defer-errors");
}

/* ---- The prompt ---- */

static RtStatus build_without_compiler(const Source *source, const Settings *settings,
                                       const char *executable) {
    (void)executable;
    IrProgram program = {0};
    const RtStatus status = generate_ir(source, settings, &program);
    ir_free(&program);
    return status;
}

static RtStatus prompt(const Options *options) {
    return prompt_run(&options->settings, build_without_compiler, options->operands.count,
                      options->operands.items);
}

void fuzz_prompt(RtText input) {
    write_replies();
    fuzz_write("stdin", input);
    fuzz_perform(prompt, "%s %s unit !written", fuzz_version(input), fuzz_option(input));
}

/* ---- Data ---- */

/* These are typed at the prompt, where an error ends no more than a line. Only the NMH BASIC takes
 * the data for a program. */
static const struct {
    const char *arguments, *lines;
} readers[] = {
    {"--dialect=mmbasic",
     "OPEN \"unit\" FOR INPUT AS #1\n"
     "DO WHILE NOT EOF(1) : LINE INPUT #1, A$ : PRINT VAL(A$); LEN(A$) : LOOP\n"
     "CLOSE #1 : OPEN \"unit\" FOR INPUT AS #1\n"
     "DO WHILE NOT EOF(1) : INPUT #1, A, B$, C% : PRINT A; B$; C%; INPUT$(2, #1) : LOOP\n"},
    {"--dialect=bwbasic",
     "10 OPEN \"I\", #1, \"unit\"\n"
     "20 WHILE NOT EOF(1) : INPUT #1, A$, B, C% : PRINT A$; B; C%; VAL(A$); LOC(1) : WEND\n"
     "RUN\nCLOSE #1\n"
     "OPEN \"R\", #2, \"unit\", 8 : FIELD #2, 8 AS R$\n"
     "FOR I = 1 TO 9 : GET #2, I : PRINT CVI(R$); CVS(R$); CVD(R$) : NEXT\n"},
    {"unit !written",
     "10 INPUT #3\n"
     "20 INPUT A$ : IF ASC(A$) <> 255 PRINT A$; VAL(A$); LEN(A$) : GOTO 20\n"
     "RUN\nRUN\nRUN\n"
     "LET X = IOCTL(3, 100) : INPUT #3 : FOR I = 1 TO 9 : INPUT A : PRINT A : NEXT\n"
     "LET X = IOCTL(3, 201) : GOTO 10\n"
     "LET X = IOCTL(3, 100) : GOTO 10\n"
     "LET X = IOCTL(3, 200) + IOCTL(4, 201) + IOCTL(3, 100)\n"
     "INPUT #3 : PRINT #4 : FOR I = 1 TO 9 : INPUT A$ : PRINT A$ : NEXT\n"
     "LET X = IOCTL(3, 102) + IOCTL(3, 100)\n"
     "NEW\nLOAD #3\nLIST\n"}};

void fuzz_units(RtText input) {
    fuzz_write("unit", input);
    for (int32_t i = 0; i < COUNT_OF(readers); i++) {
        fuzz_write("stdin", rt_text(readers[i].lines, (int32_t)strlen(readers[i].lines)));
        fuzz_perform(prompt, "%s", readers[i].arguments);
    }
}

void fuzz_tape(RtText input) {
    fuzz_write("input", input);
    fuzz_perform(command_tape, "show input %s", input.length % 2 == 0 ? "" : "--svg");
    fuzz_perform(command_check, "input");
    fuzz_perform(command_tape, "decode input");
    if (fuzz_perform(command_tape, "encode input") != RT_STATUS_OK)
        return;
    /* The first trip replaces what tape cannot carry, and the second has nothing to replace. */
    rename("stdout", "tape");
    if (fuzz_perform(command_tape, "decode tape -o once") == RT_STATUS_OK &&
        fuzz_perform(command_tape, "encode once -o tape") == RT_STATUS_OK &&
        fuzz_perform(command_tape, "decode tape") == RT_STATUS_OK)
        fuzz_require_same("text that came from a tape survives another", "once", "stdout");
}
