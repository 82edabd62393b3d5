libnmhbasic_a_SOURCES = \
    runtime/nmh/machine.c \
    runtime/nmh/row.c \
    runtime/nmh/stack.c \
    runtime/nmh/strings.c \
    runtime/nmh/usr.c

# Users' executables are to be fast even where this tool is built for debugging.
$(libnmhbasic_a_OBJECTS): override CFLAGS += -O2 $(LIBRARY_CFLAGS)

# `translate --standalone` copies from the sources.
nobase_pkgdata_DATA = $(libnmhbasic_a_SOURCES)

include_HEADERS = runtime/include/nmhbasic.h

pkginclude_HEADERS = \
    runtime/include/nmhbasic/arithmetic.h \
    runtime/include/nmhbasic/interpreter.h \
    runtime/include/nmhbasic/nmh.h \
    runtime/include/nmhbasic/objects.h \
    runtime/include/nmhbasic/row.h

nmhincludedir = $(pkgincludedir)/nmh
nmhinclude_HEADERS = \
    runtime/include/nmhbasic/nmh/errors.h \
    runtime/include/nmhbasic/nmh/machine.h \
    runtime/include/nmhbasic/nmh/stack.h \
    runtime/include/nmhbasic/nmh/strings.h \
    runtime/include/nmhbasic/nmh/units.h
