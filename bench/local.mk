EXTRA_DIST += bench

bench: all
	@$(srcdir)/bench/run $(ONLY)

clean-bench:
	rm -rf bench-results

.PHONY: bench clean-bench
