nmhbasic_SOURCES += \
    cli/build.c \
    cli/check.c \
    cli/commands.h \
    cli/compiler/command.c \
    cli/compiler/command.h \
    cli/compiler/compiler.c \
    cli/compiler/compiler.h \
    cli/compiler/process.c \
    cli/compiler/process.h \
    cli/fmt.c \
    cli/generate.c \
    cli/generate.h \
    cli/installation.c \
    cli/installation.h \
    cli/main.c \
    cli/options.c \
    cli/options.h \
    cli/prompt.c \
    cli/run.c \
    cli/slurp.c \
    cli/slurp.h \
    cli/standalone.c \
    cli/standalone.h \
    cli/standalone/library.c \
    cli/standalone/library.h \
    cli/standalone/macros.c \
    cli/standalone/macros.h \
    cli/standalone/pieces.c \
    cli/standalone/pieces.h \
    cli/tape.c \
    cli/tape/drawing.c \
    cli/tape/drawing.h \
    cli/translate.c

folder_flags = -DSOURCE_TREE='"$(top_srcdir)"' -DBINDIR='"$(bindir)"' -DLIBDIR='"$(libdir)"' \
    -DINCLUDEDIR='"$(includedir)"' -DPKGDATADIR='"$(pkgdatadir)"'
cli/installation.$(OBJEXT): AM_CPPFLAGS += $(folder_flags)
cli/installation.$(OBJEXT): Makefile
