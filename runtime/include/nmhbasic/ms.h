/* Everything that an MMBasic or bwBASIC program links against. "ms" stands for the Microsoft-style
 * family to which both belong. */
#ifndef NMHBASIC_MS_H
#define NMHBASIC_MS_H

#include <nmhbasic/arithmetic.h>
#include <nmhbasic/ms/arrays.h>
#include <nmhbasic/ms/control.h>
#include <nmhbasic/ms/either.h>
#include <nmhbasic/ms/errors.h>
#include <nmhbasic/ms/files.h>
#include <nmhbasic/ms/numbers.h>
#include <nmhbasic/ms/program.h>
#include <nmhbasic/ms/strings.h>
#include <nmhbasic/ms/system.h>

#endif
