# Plain `bench` would name the target below, and `make dist` would run it.
EXTRA_DIST += bench/.

bench: all
	@$(srcdir)/bench/run $(ONLY)

clean-bench:
	rm -rf bench-results

.PHONY: bench clean-bench
