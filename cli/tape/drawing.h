/* Pictures of a punched tape, with each row's character beside it. */
#ifndef CLI_TAPE_DRAWING_H
#define CLI_TAPE_DRAWING_H

#include "translator/support/buffer.h"

void draw_tape_as_text(RtText tape, Buffer *out);
void draw_tape_as_svg(RtText tape, Buffer *out);

#endif
