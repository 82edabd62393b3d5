AC_PREREQ([2.69])
AC_INIT([nmhbasic], [1.0])
AC_CONFIG_SRCDIR([runtime/include/nmhbasic.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_SYS_LARGEFILE

# A tarball holds what Flex and Bison make, so `missing` complains only if one is really needed.
# AC_PROG_YACC would choose `bison -y`, which rejects Bison's own directives.
AM_MISSING_PROG([YACC], [bison])
AM_MISSING_PROG([LEX], [flex])
AC_SUBST([LEX_OUTPUT_ROOT], [lex.yy])

# NMHBASIC_TRY_FLAG(VARIABLE, FLAG) appends FLAG to VARIABLE if the compiler takes it.
AC_DEFUN([NMHBASIC_TRY_FLAG], [
    AC_MSG_CHECKING([whether $CC takes $2])
    saved_CFLAGS=$CFLAGS
    CFLAGS="$CFLAGS -Werror $2"
    AC_LINK_IFELSE([AC_LANG_SOURCE([int main(void) { return 0; }])],
                   [AC_MSG_RESULT([yes]); $1="[$]$1 $2"], [AC_MSG_RESULT([no])])
    CFLAGS=$saved_CFLAGS
    AC_SUBST([$1])
])
NMHBASIC_TRY_FLAG([PROJECT_CFLAGS], [-std=c99 -Wall -Wextra -pedantic])
# A fused multiply-add rounds differently, and the two modes must agree to the last bit.
NMHBASIC_TRY_FLAG([PROJECT_CFLAGS], [-ffp-contract=off])
# With these, an executable keeps only the library functions that it calls.
NMHBASIC_TRY_FLAG([PROJECT_CFLAGS], [-ffunction-sections -fdata-sections])
NMHBASIC_TRY_FLAG([PRUNING_FLAGS], [-Wl,--gc-sections])
AC_DEFINE_UNQUOTED([PRUNING_FLAGS], ["$PRUNING_FLAGS"], [How to make the linker drop unused code.])
# Any C compiler must be able to link the libraries, so they hold machine code.
NMHBASIC_TRY_FLAG([LIBRARY_CFLAGS], [-fno-lto])

# Libraries that are instrumented need the same support in every program that links them.
for flag in $CFLAGS; do
    AS_CASE([$flag],
            [-fsanitize=* | -fno-sanitize*], [INSTRUMENT_FLAGS="$INSTRUMENT_FLAGS $flag"],
            [--coverage], [INSTRUMENT_LIBS=-lgcov])
done
AC_SUBST([INSTRUMENT_FLAGS])
AC_SUBST([INSTRUMENT_LIBS])
AC_DEFINE_UNQUOTED([INSTRUMENT_FLAGS], ["$INSTRUMENT_FLAGS"], [How the libraries are instrumented.])
AC_DEFINE_UNQUOTED([INSTRUMENT_LIBS], ["$INSTRUMENT_LIBS"], [What instrumented libraries call.])

AC_ARG_WITH([libedit],
            [AS_HELP_STRING([--without-libedit], [no history or completion at the prompt])],
            [], [with_libedit=check])
have_libedit=no
AS_IF([test "$with_libedit" != no],
      [AC_CHECK_HEADER([histedit.h], [AC_CHECK_LIB([edit], [el_init], [have_libedit=yes])])])
AS_IF([test "$have_libedit" = yes],
      [AC_DEFINE([HAVE_LIBEDIT], [1], [Define to 1 if the prompt can use libedit.])
       AC_SUBST([EDIT_LIBS], [-ledit])],
      [test "$with_libedit" = yes],
      [AC_MSG_ERROR([--with-libedit was given, but libedit was not found])])
AM_CONDITIONAL([HAVE_LIBEDIT], [test "$have_libedit" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

AS_IF([test "$have_libedit" = no],
      [AC_MSG_NOTICE([building without libedit: the prompt will have no arrow keys, history or
completion. To get them, install libedit (on Debian, libedit-dev) and configure again.])])
