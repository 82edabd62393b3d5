/* What two words share at both ends is set aside, and what is left must be small. */
#include "translator/support/slips.h"

#include <strings.h>

static bool same_letter(RtText a, int32_t in_a, RtText b, int32_t in_b) {
    return strncasecmp(a.bytes + in_a, b.bytes + in_b, 1) == 0;
}

bool is_slip_for(RtText typed, RtText word) {
    int32_t head = 0;
    while (head < typed.length && head < word.length && same_letter(typed, head, word, head))
        head++;
    int32_t a = typed.length;
    int32_t b = word.length;
    while (a > head && b > head && same_letter(typed, a - 1, word, b - 1)) {
        a--;
        b--;
    }
    if (a - head == 2 && b - head == 2)
        return same_letter(typed, head, word, head + 1) && same_letter(typed, head + 1, word, head);
    return word.length > 2 && typed.length > 2 && a - head <= 1 && b - head <= 1;
}
