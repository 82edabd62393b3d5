/* What the user chose about how a program is read and run. */
#ifndef TRANSLATOR_SETTINGS_H
#define TRANSLATOR_SETTINGS_H

#include <stdbool.h>
#include <stdint.h>

typedef enum Dialect {
    DIALECT_NMH, /* everything that versions II and III take */
    DIALECT_NMH1,
    DIALECT_NMH2,
    DIALECT_NMH3,
    DIALECT_MMBASIC,
    DIALECT_BWBASIC
} Dialect;

/* A zeroed Settings holds the defaults. */
typedef struct Settings {
    Dialect dialect;
    int32_t memory; /* the budget of --memory, or 0 where none is enforced */
    bool crlf;
    bool defer_errors;
    bool allow_shell;
    bool no_optimise; /* leave out every pass that only makes a program faster */
    bool debug;       /* keep each line and variable where a debugger will find it */
    bool no_warnings; /* they were given when the executable that holds this source was built */
} Settings;

/* The name that --dialect takes. */
const char *dialect_name(Dialect dialect);
bool dialect_from_name(const char *name, Dialect *dialect);

#endif
