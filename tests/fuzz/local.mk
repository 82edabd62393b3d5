fuzz_sources = tests/fuzz/fuzz.h tests/fuzz/harness.c tests/fuzz/places.c tests/fuzz/targets.c
fuzz_parts = $(filter-out cli/main.$(OBJEXT) interpreter/prompt/places.$(OBJEXT), \
    $(nmhbasic_OBJECTS)) $(filter %.a, $(nmhbasic_LDADD))

check_PROGRAMS += fuzz-replay
fuzz_replay_SOURCES = $(fuzz_sources) tests/fuzz/replay.c
fuzz_replay_LDADD = $(fuzz_parts) $(EDIT_LIBS) -lm
fuzz_replay_DEPENDENCIES = $(fuzz_parts)

EXTRA_PROGRAMS = fuzzer
CLEANFILES += fuzzer$(EXEEXT)
fuzzer_SOURCES = $(fuzz_sources)
fuzzer_LDFLAGS = -fsanitize=fuzzer
fuzzer_LDADD = $(fuzz_replay_LDADD)
fuzzer_DEPENDENCIES = $(fuzz_parts)

TARGETS = nmh mmbasic bwbasic prompt units tape
MINUTES = 10

# Optimising the VM's instrumented loop would take clang minutes.
interpreter/vm/execute.$(OBJEXT): override CFLAGS += $(if $(findstring fuzzer,$(INSTRUMENT_FLAGS)),-O0)

fuzz: fuzzing/Makefile
	@$(MAKE) -C fuzzing --no-print-directory all
	@$(MAKE) -C fuzzing --no-print-directory fuzzer$(EXEEXT)
	@cd fuzzing && $(SHELL) '$(abs_top_srcdir)/tests/fuzz/run' $(MINUTES) $(TARGETS)

.PHONY: fuzz
