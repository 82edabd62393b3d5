/* The declarations of all the runtime functions that the table of operations names. */
#ifndef TRANSLATOR_IR_OPERATIONS_FUNCTIONS_H
#define TRANSLATOR_IR_OPERATIONS_FUNCTIONS_H

#include <nmhbasic/ms.h>
#include <nmhbasic/nmh.h>

#endif
