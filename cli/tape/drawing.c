/* Drawing a tape. A row has five places for holes, the first-sent bit first, and a small feed hole
 * between the second and the third. */
#include "cli/tape/drawing.h"

#include "runtime/nmh/baudot.h"
#include "translator/support/memory.h"

#include <string.h>

enum { HOLES_BEFORE_FEED = 2 };

typedef struct Label {
    char text[sizeof "LTRS"];
} Label;

/* What a row means. Follows the shifts in `*is_figure`. */
static Label label_row(uint8_t byte, bool *is_figure) {
    static const struct {
        char character;
        Label label;
    } names[] = {{'\0', {"NUL"}}, {'\r', {"CR"}}, {'\n', {"LF"}}, {' ', {"SP"}}, {'\a', {"BEL"}}};
    const uint8_t code = byte & NMH_BAUDOT_MASK;
    if (code == NMH_BAUDOT_FIGURES || code == NMH_BAUDOT_LETTERS) {
        *is_figure = code == NMH_BAUDOT_FIGURES;
        return *is_figure ? (Label){"FIGS"} : (Label){"LTRS"};
    }
    const char character = nmh_baudot_character(code, *is_figure);
    for (int32_t i = 0; i < COUNT_OF(names); i++)
        if (names[i].character == character)
            return names[i].label;
    return (Label){{character}};
}

static bool is_punched(uint8_t byte, int32_t hole) {
    return (byte >> (NMH_BAUDOT_HOLES - 1 - hole) & 1) != 0;
}

/* ---- Text: the tape runs down the page ---- */

void draw_tape_as_text(RtText tape, Buffer *out) {
    bool is_figure = false;
    buffer_add_string(out, " ______\n");
    for (int32_t row = 0; row < tape.length; row++) {
        const uint8_t byte = (uint8_t)tape.bytes[row];
        buffer_add_byte(out, '|');
        for (int32_t hole = 0; hole < NMH_BAUDOT_HOLES; hole++) {
            if (hole == HOLES_BEFORE_FEED)
                buffer_add_byte(out, '.');
            buffer_add_byte(out, is_punched(byte, hole) ? 'o' : ' ');
        }
        const Label label = label_row(byte, &is_figure);
        buffer_format(out, "| %s\n", label.text);
    }
    buffer_add_string(out, "|______|\n");
}

/* ---- SVG: the tape runs across, cut into strips ---- */

/* In the proportions of real tape, where rows and holes are a tenth of an inch apart. */
enum {
    PITCH = 16,
    HOLE_RADIUS = 6,
    FEED_RADIUS = 3,
    STRIP_HEIGHT = 7 * PITCH,
    STRIP_SPACING = 10 * PITCH,
    ROWS_IN_STRIP = 56,
    MARGIN = PITCH,
    POINT = PITCH /* each end is torn to a point, which shows the way the tape runs */
};

static void draw_strip(int rows, int top, Buffer *out) {
    const int length = (rows + 1) * PITCH + POINT;
    buffer_format(out, "<path class=\"tape\" d=\"M%d %dl%d %dh%dl%d %dl%d %dh%dz\"/>\n", MARGIN,
                  top + STRIP_HEIGHT / 2, POINT, -STRIP_HEIGHT / 2, length, -POINT,
                  STRIP_HEIGHT / 2, POINT, STRIP_HEIGHT / 2, -length);
}

static void draw_holes(uint8_t byte, int x, int top, Buffer *out) {
    static const char circle[] = "<circle cx=\"%d\" cy=\"%d\" r=\"%d\"/>";
    buffer_format(out, circle, x, top + (HOLES_BEFORE_FEED + 1) * PITCH, FEED_RADIUS);
    for (int hole = 0; hole < NMH_BAUDOT_HOLES; hole++)
        if (is_punched(byte, hole))
            buffer_format(out, circle, x, top + (hole + 1 + (hole >= HOLES_BEFORE_FEED)) * PITCH,
                          HOLE_RADIUS);
}

/* A name is too wide for its row, and so is turned on its side. */
static void draw_label(const Label *label, int x, int y, Buffer *out) {
    if (label->text[1] != '\0')
        buffer_format(out, "<text class=\"name\" transform=\"translate(%d %d)rotate(90)\">%s",
                      x - 3, y + 5, label->text);
    else
        buffer_format(out, "<text class=\"character\" x=\"%d\" y=\"%d\">%s", x, y + PITCH + 1,
                      strcmp(label->text, "&") == 0 ? "&amp;" : label->text);
    buffer_add_string(out, "</text>\n");
}

static int rows_in_strip(int32_t rows_left) {
    return rows_left < ROWS_IN_STRIP ? (int)rows_left : ROWS_IN_STRIP;
}

void draw_tape_as_svg(RtText tape, Buffer *out) {
    const int strips = tape.length == 0 ? 1 : (int)((tape.length - 1) / ROWS_IN_STRIP + 1);
    const int width = (rows_in_strip(tape.length) + 1) * PITCH + 2 * (POINT + MARGIN);
    const int height = MARGIN + strips * STRIP_SPACING;
    buffer_format(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                  "viewBox=\"0 0 %d %d\">\n<title>Five-hole paper tape</title>\n<style>\n"
                  ".tape { fill: #f0dfaa; stroke: #c4ad68 }\ncircle { fill: #2b2b33 }\n"
                  "text { font-family: monospace }\n"
                  ".character { font-size: 15px; font-weight: bold; text-anchor: middle; "
                  "fill: #2b2b33 }\n.name { font-size: 10px; fill: #6e6e78 }\n"
                  "</style>\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n",
                  width, height, width, height, width, height);
    bool is_figure = false;
    for (int strip = 0; strip < strips; strip++) {
        const int32_t first = strip * ROWS_IN_STRIP;
        const int rows = rows_in_strip(tape.length - first);
        const int top = MARGIN + strip * STRIP_SPACING;
        draw_strip(rows, top, out);
        for (int row = 0; row < rows; row++) {
            const uint8_t byte = (uint8_t)tape.bytes[first + row];
            const int x = MARGIN + POINT + (row + 1) * PITCH;
            const Label label = label_row(byte, &is_figure);
            draw_holes(byte, x, top, out);
            draw_label(&label, x, top + STRIP_HEIGHT, out);
        }
    }
    buffer_add_string(out, "</svg>\n");
}
