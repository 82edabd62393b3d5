/* Everything that an NMH BASIC program links against. */
#ifndef NMHBASIC_NMH_H
#define NMHBASIC_NMH_H

#include <nmhbasic/arithmetic.h>
#include <nmhbasic/nmh/errors.h>
#include <nmhbasic/nmh/machine.h>
#include <nmhbasic/nmh/stack.h>
#include <nmhbasic/nmh/strings.h>
#include <nmhbasic/nmh/units.h>
#include <nmhbasic/row.h>

#endif
