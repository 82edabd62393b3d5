# What a program that changes its own text needs.
libnmhbasic_interpreter_a_SOURCES += \
    interpreter/embedded.c \
    interpreter/interpret.c \
    interpreter/interpret.h \
    interpreter/ms/code.c \
    interpreter/ms/commands.c \
    interpreter/ms/eval.c \
    interpreter/ms/files.c \
    interpreter/ms/inspect.c \
    interpreter/ms/keywords.c \
    interpreter/ms/merge.c \
    interpreter/ms/renumber.c \
    interpreter/ms/run.c \
    interpreter/ms/session.c \
    interpreter/ms/session.h \
    interpreter/ms/state.h \
    interpreter/ms/store.c \
    interpreter/ms/store.h \
    interpreter/ms/variables.c \
    interpreter/nmh/code.c \
    interpreter/nmh/inspect.c \
    interpreter/nmh/keywords.c \
    interpreter/nmh/lines.c \
    interpreter/nmh/run.c \
    interpreter/nmh/session.c \
    interpreter/nmh/session.h \
    interpreter/nmh/state.h \
    interpreter/session.c \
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

# The prompt is in nmhbasic alone.
nmhbasic_SOURCES += \
    interpreter/prompt/advice.c \
    interpreter/prompt/advice.h \
    interpreter/prompt/commands.c \
    interpreter/prompt/commands.h \
    interpreter/prompt/debugger.c \
    interpreter/prompt/editing.c \
    interpreter/prompt/editor.h \
    interpreter/prompt/help.c \
    interpreter/prompt/keyboard.c \
    interpreter/prompt/keyboard.h \
    interpreter/prompt/places.c \
    interpreter/prompt/places.h \
    interpreter/prompt/prompt.c \
    interpreter/prompt/prompt.h \
    interpreter/prompt/recovery.c \
    interpreter/prompt/recovery.h \
    interpreter/prompt/state.h \
    interpreter/prompt/words.c \
    interpreter/prompt/words.h

if HAVE_LIBEDIT
nmhbasic_SOURCES += \
    interpreter/prompt/complete.c \
    interpreter/prompt/complete.h \
    interpreter/prompt/history.c \
    interpreter/prompt/history.h \
    interpreter/prompt/libedit.c
else
nmhbasic_SOURCES += interpreter/prompt/plain.c
endif
