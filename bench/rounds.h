/* Every benchmark reads how many rounds to run, so that no compiler can work its result out. */
#ifndef BENCH_ROUNDS_H
#define BENCH_ROUNDS_H

#include <stdio.h>
#include <stdlib.h>

static inline int read_rounds(void) {
    char line[32];
    return fgets(line, sizeof line, stdin) != NULL ? (int)strtol(line, NULL, 10) : 0;
}

#endif
