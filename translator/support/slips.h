/* Telling a misspelt word, for hints. */
#ifndef TRANSLATOR_SUPPORT_SLIPS_H
#define TRANSLATOR_SUPPORT_SLIPS_H

#include <nmhbasic.h>

/* Does one letter more, less or wrong, or a swap of two, make `typed` into `word`? Letter case does
 * not count, and words of under three letters are too short to tell. */
bool is_slip_for(RtText typed, RtText word);

#endif
