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
    runtime/ms/arrays.c \
    runtime/ms/clock.c \
    runtime/ms/console.c \
    runtime/ms/control.c \
    runtime/ms/data.c \
    runtime/ms/dialect.h \
    runtime/ms/errors.c \
    runtime/ms/file.c \
    runtime/ms/file.h \
    runtime/ms/folders.c \
    runtime/ms/input.c \
    runtime/ms/lines.c \
    runtime/ms/list.c \
    runtime/ms/memory.c \
    runtime/ms/memory.h \
    runtime/ms/numbers.c \
    runtime/ms/print.c \
    runtime/ms/program.c \
    runtime/ms/records.c \
    runtime/ms/report.c \
    runtime/ms/report.h \
    runtime/ms/scan.c \
    runtime/ms/shell.c \
    runtime/ms/spelling.c \
    runtime/ms/spelling.h \
    runtime/ms/str.c \
    runtime/ms/strings.c \
    runtime/ms/terminal.c \
    runtime/ms/terminal.h \
    runtime/ms/texts.c \
    runtime/ms/trace.c \
    runtime/ms/using.c \
    runtime/nmh/baudot.c \
    runtime/nmh/baudot.h \
    runtime/nmh/errors.c \
    runtime/nmh/input.c \
    runtime/nmh/ioctl.c \
    runtime/nmh/join.c \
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
    runtime/include/nmhbasic/ms.h \
    runtime/include/nmhbasic/nmh.h \
    runtime/include/nmhbasic/objects.h \
    runtime/include/nmhbasic/row.h

msincludedir = $(pkgincludedir)/ms
msinclude_HEADERS = \
    runtime/include/nmhbasic/ms/arrays.h \
    runtime/include/nmhbasic/ms/control.h \
    runtime/include/nmhbasic/ms/either.h \
    runtime/include/nmhbasic/ms/errors.h \
    runtime/include/nmhbasic/ms/files.h \
    runtime/include/nmhbasic/ms/numbers.h \
    runtime/include/nmhbasic/ms/program.h \
    runtime/include/nmhbasic/ms/strings.h \
    runtime/include/nmhbasic/ms/system.h

nmhincludedir = $(pkgincludedir)/nmh
nmhinclude_HEADERS = \
    runtime/include/nmhbasic/nmh/errors.h \
    runtime/include/nmhbasic/nmh/machine.h \
    runtime/include/nmhbasic/nmh/stack.h \
    runtime/include/nmhbasic/nmh/strings.h \
    runtime/include/nmhbasic/nmh/units.h
