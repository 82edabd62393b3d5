/* nmhbasic tape: turning text into Baudot tape and back, and drawing a tape. It uses the very code
 * that a unit in Baudot mode does, and writes nothing unless all went well. */
#include "cli/commands.h"
#include "cli/slurp.h"
#include "cli/tape/drawing.h"
#include "runtime/nmh/baudot.h"
#include "translator/nmh/syntax/tokens.h"
#include "translator/support/output.h"

#include <ctype.h>
#include <string.h>
#include <unistd.h>

typedef struct TapeJob {
    const Options *options;
    const char *name; /* of the input */
} TapeJob;

/* Appends the lines of `bytes`, each with an LF. */
static void decode_lines(RtDecode *decode, RtText bytes, Buffer *out) {
    RtDecoder decoder = {0};
    char *text = ALLOCATE(char, RT_DECODE_ROOM((size_t)bytes.length));
    const size_t length = rt_decode_all(decode, &decoder, bytes.bytes, (size_t)bytes.length, text);
    buffer_add(out, rt_text(text, (int32_t)length));
    free(text);
}

/* Takes a line, and its LF, off the front of `*text`. */
static RtText take_line(RtText *text) {
    const char *end = memchr(text->bytes, '\n', (size_t)text->length);
    const RtText line = rt_text(text->bytes, (int32_t)(end - text->bytes));
    *text = rt_text(end + 1, text->length - line.length - 1);
    return line;
}

/* Printable ASCII in lines. A tape could be that only with junk in the top bits of most codes. */
static bool is_plain_text(RtText bytes) {
    bool has_printable = false;
    for (int32_t i = 0; i < bytes.length; i++) {
        const char byte = bytes.bytes[i];
        if (byte >= ' ' && byte <= '~')
            has_printable = true;
        else if (byte != '\t' && byte != '\r' && byte != '\n')
            return false;
    }
    return has_printable;
}

/* ---- encode ---- */

static bool is_numbered(RtText line) {
    const char first = line.bytes[strspn(line.bytes, " \t")];
    return first >= '0' && first <= '9';
}

static bool can_punch(const TapeJob *job, RtText line, long number) {
    const int32_t fault = nmh_baudot_fault(line, is_numbered(line));
    char name[NMH_CHARACTER_NAME_SIZE];
    if (fault >= 0)
        (void)fprintf(stderr, "%s:%ld:%ld: error: PTX: paper tape has no code for %s\n", job->name,
                      number, (long)fault + 1, nmh_character_name(line, fault, name));
    return fault < 0;
}

static bool is_spelt_in_letters(const NmhTokens *tokens, const NmhToken *token) {
    return isalpha((unsigned char)tokens->text.bytes[token->span.first]) ||
           (token->kind >= NMH_TOKEN_EQUAL && token->kind <= NMH_TOKEN_GREATER_EQUAL);
}

/* On tape a comparison is a word, so in a line of BASIC it must not touch another: A=B would be
 * read back as AEQB. */
static void part_words(RtText line, Buffer *parted) {
    NmhTokens tokens;
    NmhComplaint complaint = {0};
    const bool scans = nmh_scan(line, DIALECT_NMH, &tokens, &complaint);
    nmh_complaint_free(&complaint);
    const bool is_basic =
        tokens.number != NMH_UNNUMBERED ||
        (scans && tokens.list.count > 0 && nmh_role(tokens.list.items[0].kind) == NMH_ROLE_COMMAND);
    int32_t done = 0;
    for (int32_t i = 1; is_basic && i < tokens.list.count; i++) {
        const NmhToken *token = &tokens.list.items[i];
        const int32_t place = token->span.first;
        const char last = line.bytes[place - 1];
        if (is_spelt_in_letters(&tokens, token) &&
            (isalpha((unsigned char)last) || last == '<' || last == '=' || last == '>')) {
            buffer_add(parted, rt_text(line.bytes + done, place - done));
            buffer_add_byte(parted, ' ');
            done = place;
        }
    }
    buffer_add(parted, rt_text(line.bytes + done, line.length - done));
    nmh_tokens_free(&tokens);
}

static RtStatus encode_tape(const TapeJob *job, RtText input, Buffer *out) {
    enum { MOST_FAULTS = 20 };
    if (nmh_is_tape(input.bytes, (size_t)input.length)) {
        complain("%s is a tape already; 'nmhbasic tape decode' reads it", job->name);
        return RT_STATUS_ERROR;
    }
    Buffer lines = {0};
    decode_lines(rt_decode_text, input, &lines);
    Buffer text = {0};
    int32_t faults = 0;
    RtText rest = buffer_text(&lines);
    for (long number = 1; rest.length > 0 && faults < MOST_FAULTS; number++) {
        const RtText line = take_line(&rest);
        if (can_punch(job, line, number)) {
            part_words(line, &text);
            buffer_add_string(&text, "\r\n");
        } else {
            faults++;
        }
    }
    NmhPunch punch = {0};
    char *codes = ALLOCATE(char, (text.length * NMH_CODES_PER_BYTE) + 1);
    buffer_add(out, rt_text(codes, nmh_baudot_encode(&punch, buffer_text(&text), codes)));
    free(codes);
    buffer_free(&text);
    buffer_free(&lines);
    return faults == 0 ? RT_STATUS_OK : RT_STATUS_ERROR;
}

/* ---- decode and show ---- */

static RtStatus decode_tape(const TapeJob *job, RtText input, Buffer *out) {
    if (is_plain_text(input) && input.bytes[input.length - 1] == '\n') {
        complain("%s is text, not a tape; 'nmhbasic tape encode' punches it", job->name);
        return RT_STATUS_ERROR;
    }
    Buffer lines = {0};
    decode_lines(nmh_decode_baudot, input, &lines);
    for (RtText rest = buffer_text(&lines); rest.length > 0;) {
        buffer_add(out, take_line(&rest));
        buffer_add_string(out, job->options->settings.crlf ? "\r\n" : "\n");
    }
    buffer_free(&lines);
    return RT_STATUS_OK;
}

/* Text is punched first. */
static RtStatus show_tape(const TapeJob *job, RtText input, Buffer *out) {
    Buffer punched = {0};
    const bool is_text = is_plain_text(input);
    const RtStatus status = is_text ? encode_tape(job, input, &punched) : RT_STATUS_OK;
    const RtText tape = is_text ? buffer_text(&punched) : input;
    if (option_given(job->options, OPTION_SVG))
        draw_tape_as_svg(tape, out);
    else
        draw_tape_as_text(tape, out);
    buffer_free(&punched);
    return status;
}

/* ---- The command ---- */

typedef struct TapeAction {
    const char *name;
    RtStatus (*perform)(const TapeJob *job, RtText input, Buffer *out);
    int32_t most_megabytes; /* 1 MiB is over two kilometres of tape */
} TapeAction;

static const TapeAction actions[] = {
    {"encode", encode_tape, 16}, {"decode", decode_tape, 64}, {"show", show_tape, 1}};

static RtStatus perform_action(const TapeAction *action, const Options *options) {
    const char *path = options->operands.count > 1 ? options->operands.items[1] : "-";
    const char *output = options->output != NULL ? options->output : "-";
    if (option_given(options, OPTION_SVG) && action->perform != show_tape)
        return complain("--svg goes with 'tape show', not with 'tape %s'", action->name);
    if (action->perform == encode_tape && strcmp(output, "-") == 0 && isatty(STDOUT_FILENO))
        return complain("a tape is all control codes; write it to a file with -o, or look at it "
                        "with 'tape show'");
    if (output_overwrites(output, path))
        return complain("the output %s would overwrite the input %s; choose another with -o",
                        output, input_name(path));
    const TapeJob job = {options, input_name(path)};
    Buffer input = {0};
    Buffer result = {0};
    RtStatus status = slurp(path, action->most_megabytes, &input)
                          ? action->perform(&job, buffer_text(&input), &result)
                          : RT_STATUS_USAGE;
    if (status == RT_STATUS_OK && !output_write(output, buffer_text(&result), OUTPUT_TEXT))
        status = RT_STATUS_USAGE;
    buffer_free(&result);
    buffer_free(&input);
    return status;
}

RtStatus command_tape(const Options *options) {
    for (int32_t i = 0; i < COUNT_OF(actions); i++)
        if (strcmp(options->operands.items[0], actions[i].name) == 0)
            return perform_action(&actions[i], options);
    return complain("tape cannot '%s'; it can encode, decode or show", options->operands.items[0]);
}
