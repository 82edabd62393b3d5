libnmhbasic_a_SOURCES = \
    runtime/core/bytes.c \
    runtime/core/decode.c \
    runtime/core/decode.h \
    runtime/core/measure.c \
    runtime/core/read.c \
    runtime/core/seek.c \
    runtime/core/start.c \
    runtime/core/stream.c \
    runtime/core/stream.h \
    runtime/core/write.c \
    runtime/nmh/baudot.c \
    runtime/nmh/baudot.h \
    runtime/nmh/errors.c \
    runtime/nmh/input.c \
    runtime/nmh/ioctl.c \
    runtime/nmh/list.c \
    runtime/nmh/machine.c \
    runtime/nmh/print.c \
    runtime/nmh/recognize.c \
    runtime/nmh/row.c \
    runtime/nmh/select.c \
    runtime/nmh/session.h \
    runtime/nmh/stack.c \
    runtime/nmh/strings.c \
    runtime/nmh/unit.h \
    runtime/nmh/units.c \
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
