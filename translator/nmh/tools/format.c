/* Lines are listed in the order of their numbers. Unnumbered lines at the top and at the end of the
 * file stay there, and any others go with the numbered line that follows them. */
#include "translator/nmh/tools/format.h"

#include "translator/nmh/syntax/listing.h"
#include "translator/nmh/syntax/parse.h"

#include <ctype.h>

typedef struct Formatter {
    const Source *source;
    const Settings *settings;
    bool fit;
    Buffer *output;
} Formatter;

static void end_line(const Formatter *job) {
    buffer_add_string(job->output, job->settings->crlf ? "\r\n" : "\n");
}

static bool try_style(const Formatter *job, const NmhTokens *tokens, NmhStyle style) {
    const size_t start = job->output->length;
    nmh_write_tokens(tokens, style, job->output);
    if (!job->fit || job->output->length - start <= NMH_LINE_WIDTH)
        return true;
    buffer_truncate(job->output, start);
    return false;
}

/* Takes the most readable style that fits. The shortest spelling of a line always does. */
static void write_line(const Formatter *job, NmhTokens *tokens) {
    NmhStyle style = nmh_listing_style(tokens->dialect);
    while (style <= NMH_STYLE_SHORTEST && !try_style(job, tokens, style))
        style++;
    if (style > NMH_STYLE_SHORTEST) {
        nmh_replace_tokens(tokens, NMH_TOKEN_DOUBLE_SLASH, NMH_TOKEN_BACKSLASH);
        nmh_write_tokens(tokens, NMH_STYLE_SHORTEST, job->output);
    }
    end_line(job);
}

static RtText trimmed(RtText text) {
    while (text.length > 0 && isblank((unsigned char)text.bytes[0]))
        text = rt_text(text.bytes + 1, text.length - 1);
    while (text.length > 0 && isblank((unsigned char)text.bytes[text.length - 1]))
        text.length--;
    return text;
}

/* Where to cut `text` so that `room` is enough: at a blank, or else between two characters. */
static int32_t cut_place(RtText text, int32_t room) {
    for (int32_t at = room; at > room / 2; at--)
        if (text.bytes[at] == ' ')
            return at;
    int32_t at = room;
    while (at > room / 2 && ((unsigned char)text.bytes[at] & 0xC0U) == 0x80U)
        at--;
    return at;
}

/* An unnumbered remark is kept as typed, and made to fit by going on in another. */
static void write_remark(const Formatter *job, RtText text) {
    static const char again[] = "REM ";
    int32_t room = NMH_LINE_WIDTH;
    for (text = trimmed(text); job->fit && text.length > room;) {
        const int32_t cut = cut_place(text, room);
        buffer_add(job->output, trimmed(rt_text(text.bytes, cut)));
        end_line(job);
        buffer_add_string(job->output, again);
        text = trimmed(rt_text(text.bytes + cut, text.length - cut));
        room = NMH_LINE_WIDTH - (int32_t)(sizeof again - 1);
    }
    buffer_add(job->output, text);
    end_line(job);
}

/* Writes the unnumbered lines among the file's lines `first` to `last`. */
static void write_unnumbered(const Formatter *job, int32_t first, int32_t last) {
    for (int32_t file_line = first; file_line <= last; file_line++) {
        const RtText text = job->source->lines.items[file_line - 1];
        NmhTokens tokens = nmh_rescan(text, DIALECT_NMH);
        if (!nmh_is_commentary(text, file_line)) {
            if (tokens.number == NMH_UNNUMBERED && tokens.list.count > 0)
                write_line(job, &tokens);
        } else if (text.bytes[0] == '#') {
            buffer_add(job->output, text);
            end_line(job);
        } else {
            write_remark(job, text);
        }
        nmh_tokens_free(&tokens);
    }
}

void nmh_format(const NmhProgram *program, const Source *source, const Settings *settings, bool fit,
                Buffer *output) {
    const Formatter job = {source, settings, fit, output};
    const int32_t count = source->lines.count;
    bool *is_stored = ALLOCATE(bool, count + 1);
    int32_t top = count + 1;
    int32_t bottom = 0;
    NMH_EACH_LINE (line, program) {
        is_stored[line->file_line] = true;
        top = line->file_line < top ? line->file_line : top;
        bottom = line->file_line > bottom ? line->file_line : bottom;
    }
    write_unnumbered(&job, 1, top - 1);
    NMH_EACH_LINE (line, program) {
        int32_t first = line->file_line;
        while (first > top && !is_stored[first - 1])
            first--;
        write_unnumbered(&job, first, line->file_line - 1);
        NmhTokens tokens = nmh_rescan(line->text, settings->dialect);
        write_line(&job, &tokens);
        nmh_tokens_free(&tokens);
    }
    if (bottom > 0)
        write_unnumbered(&job, bottom + 1, count);
    free(is_stored);
}
