EXTRA_DIST += tests

# Automake copies the build folder's tests/ as well.
dist-hook:
	find $(distdir)/tests '(' -name '*.$(OBJEXT)' -o -name .deps -o -name .dirstamp ')' \
	    -prune -exec rm -rf {} +

# Test programs in C are built here and started by a DejaGnu test.
check_PROGRAMS =

check-local: $(check_PROGRAMS)
	@PASS='$(PASS)' SAMPLE='$(SAMPLE)' JOBS='$(JOBS)' $(SHELL) $(srcdir)/tests/run $(ONLY)

# An instrumented build lives in a subfolder of this one. The sanitizers get the VM's portable
# loop, since instrumenting the threaded one takes a compiler many minutes.
sanitize = -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -DVM_PORTABLE
sanitizers_flags = -O0 $(sanitize)
coverage_flags = -O0 -g --coverage
fuzzing_flags = -O1 $(sanitize) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp
FUZZ_CC = clang
fuzzing/Makefile: CC = $(FUZZ_CC)

sanitizers/Makefile coverage/Makefile fuzzing/Makefile:
	$(MKDIR_P) $(@D)
	cd $(@D) && '$(abs_top_srcdir)/configure' --quiet CC='$(CC)' CFLAGS='$($(@D)_flags)'

# Their guard zones make stack frames many times larger.
check-sanitizers: sanitizers/Makefile
	@ulimit -s 65536; $(MAKE) -C sanitizers --no-print-directory check

coverage: coverage/Makefile
	find coverage -name '*.gcda' -exec rm {} +
	@$(MAKE) -C coverage --no-print-directory check; status=$$?; \
	    cd coverage && $(SHELL) '$(abs_top_srcdir)/tests/coverage' && exit $$status

clean-local: clean-bench
	rm -rf test-results sanitizers coverage fuzzing

.PHONY: check-sanitizers coverage
