/* How hard the C compiler should try. Its full effort doubles the time of a build, and two kinds of
 * long function gain too little by it: one with no loop, and a dialogue, whose main loop waits for
 * input. */
#include "translator/emit/emitter.h"

enum { SHORTEST_LIGHT = 300 }; /* in instructions; anything shorter compiles quickly anyway */

bool needs_little_effort(const Function *function) {
    const int32_t length = function->end - function->start;
    int32_t in_loops = 0; /* the instructions just before, for as long as they are in any loop */
    bool has_loop = false;
    bool waits = false;
    if (length < SHORTEST_LIGHT)
        return false;
    for (int32_t i = function->start; i < function->end; i++) {
        in_loops = function->body->loop_depths[i] > 0 ? in_loops + 1 : 0;
        waits = in_loops > 0 &&
                (waits || ir_waits_for_input(function->body->procedure->code.items[i].operation));
        has_loop |= in_loops > 0;
        if (waits && in_loops > length / 2)
            return true;
    }
    return !has_loop;
}
