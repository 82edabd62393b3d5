nmhbasic_SOURCES += \
    cli/commands.h \
    cli/installation.h \
    cli/options.h
