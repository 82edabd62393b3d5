# What a program that changes its own text needs. The prompt belongs in nmhbasic_SOURCES.
libnmhbasic_interpreter_a_SOURCES += \
    interpreter/embedded.c \
    interpreter/interpret.c \
    interpreter/interpret.h \
    interpreter/prompt/prompt.h \
    interpreter/session.h \
    interpreter/vm/assemble.c \
    interpreter/vm/bytecode.h \
    interpreter/vm/execute.c \
    interpreter/vm/marks.c \
    interpreter/vm/opcodes.h \
    interpreter/vm/pairs.h \
    interpreter/vm/steps.h \
    interpreter/vm/storage.c \
    interpreter/vm/vm.c \
    interpreter/vm/vm.h
