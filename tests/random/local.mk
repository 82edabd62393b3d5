check_PROGRAMS += random-program
random_program_SOURCES = \
    tests/random/chance.h \
    tests/random/draft.c \
    tests/random/draft.h \
    tests/random/generate.c \
    tests/random/grammar.c \
    tests/random/grammar.h
random_program_LDADD = libnmhbasic-interpreter.a libnmhbasic.a

SEED = 1000
SEEDS = 1000

# `all` runs a make of its own, which a second prerequisite would race for the libraries.
check-random: all
	$(MAKE) $(AM_MAKEFLAGS) random-program$(EXEEXT)
	@status=0; for grammar in $(srcdir)/tests/random/*.grammar; do \
	    $(SHELL) $(srcdir)/tests/random/compare ./nmhbasic ./random-program "$$grammar" \
	        $(SEED) $(SEEDS) || status=1; \
	done; exit $$status

.PHONY: check-random
