# One non-recursive build. Each top folder lists its own files in its local.mk.

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(top_srcdir)/runtime/include
AM_CFLAGS = $(PROJECT_CFLAGS)
ARFLAGS = cr

# Automake expects the output files of yacc and lex, whatever prefix a front end has chosen.
AM_YFLAGS = -d -Wall -o y.tab.c
AM_LFLAGS = -o lex.yy.c

bin_PROGRAMS = nmhbasic
nmhbasic_SOURCES =
nmhbasic_LDADD = libnmhbasic-interpreter.a libnmhbasic.a $(EDIT_LIBS) -lm

# Every executable links the runtime. The translator and the interpreter go only into those that
# change their own text, and must not need libedit.
lib_LIBRARIES = libnmhbasic.a libnmhbasic-interpreter.a
libnmhbasic_interpreter_a_SOURCES =
$(libnmhbasic_interpreter_a_OBJECTS): override CFLAGS += $(LIBRARY_CFLAGS)

BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST = docs quickstart
dist_doc_DATA = LICENSE docs/prompt.md docs/tutorial.md

include bench/local.mk
include cli/local.mk
include interpreter/local.mk
include translator/local.mk
include runtime/local.mk
include examples/local.mk
include man/local.mk
include packaging/local.mk
include tests/local.mk
include tests/fuzz/local.mk
include tests/random/local.mk
