EXTRA_DIST += tests
