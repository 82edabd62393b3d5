/* The core of the nmhbasic runtime: what every translated program needs, whatever its language.
 *
 * A program describes itself in an RtProgram, calls rt_start(), and then calls the functions in its
 * language's header under nmhbasic/. The interpreter calls the very same functions, which is why a
 * program behaves alike in both. A function that can fail takes an RtSite as its last argument; it
 * reports the error itself and does not return.
 *
 * This header is C99. Every compiler extension that the runtime uses sits behind a macro here. */
#ifndef NMHBASIC_H
#define NMHBASIC_H

#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__) && !defined(__TINYC__)
/* A debugger cannot stop on a line whose code is all inlined, so only optimised code insists. */
#ifdef __OPTIMIZE__
#define RT_INLINE static inline __attribute__((always_inline, unused))
#else
#define RT_INLINE static inline __attribute__((unused))
#endif
#define RT_COLD __attribute__((cold))
#define RT_HOT __attribute__((hot, noinline))
#define RT_NOINLINE __attribute__((noinline))
#define RT_UNUSED __attribute__((unused))
#define RT_PRINTF(format_index, first) __attribute__((format(printf, format_index, first)))
#if __GNUC__ >= 9 || (defined(__clang_major__) && __clang_major__ >= 11)
#define RT_LIKELY(condition) __builtin_expect_with_probability(!!(condition), 1, 0.9999)
#else
#define RT_LIKELY(condition) __builtin_expect(!!(condition), 1)
#endif
#define RT_UNLIKELY(condition) (!RT_LIKELY(!(condition)))
#else
#define RT_INLINE static inline
#define RT_COLD
#define RT_HOT
#define RT_NOINLINE
#define RT_UNUSED
#define RT_PRINTF(format_index, first)
#define RT_LIKELY(condition) (condition)
#define RT_UNLIKELY(condition) (condition)
#endif

/* tcc has these two as well, though glibc then defines the keyword's usual spelling away. A
 * replaceable function yields to the user's own, even from within a standalone file. */
#if defined(__GNUC__) || defined(__TINYC__)
#define RT_NORETURN __attribute((noreturn))
#define RT_REPLACEABLE __attribute((weak))
#else
#define RT_NORETURN
#define RT_REPLACEABLE
#endif

/* Opens a generated file. Recursion without end is the BASIC program's error, not a fault in C. */
#define RT_ALLOW_RECURSION _Pragma("GCC diagnostic ignored \"-Winfinite-recursion\"")
#if defined(__clang__)
#define RT_GENERATED_CODE RT_ALLOW_RECURSION
#elif defined(__GNUC__) && __GNUC__ >= 12
/* Left alone, -O2 takes a loop several elements at a time only if none are left over. */
#define RT_GENERATED_CODE RT_ALLOW_RECURSION _Pragma("GCC optimize \"vect-cost-model=cheap\"")
#else
#define RT_GENERATED_CODE
#endif

/* For a long function whose speed matters less than the time that it takes to compile. */
#if defined(__GNUC__) && __GNUC__ >= 12 && defined(__OPTIMIZE__) && !defined(__clang__)
#define RT_LIGHT __attribute__((optimize("O1", "fp-contract=off")))
#else
#define RT_LIGHT
#endif

/* ---- Versions ---- */

/* The number of the interface between generated C and the runtime. Generated C tests it when it is
 * compiled, and rt_start() tests it against the library that was linked. */
#define RT_INTERFACE 1

/* ---- Values ---- */

/* A 16-bit number while it is worked on. It is stored as an int16_t. */
typedef int32_t RtShort;

/* A view of bytes that something else owns. `bytes` is not terminated, and may hold NULs. */
typedef struct RtText {
    const char *bytes;
    int32_t length;
} RtText;

RT_INLINE RtText rt_text(const char *bytes, int32_t length) {
    RtText text;
    text.bytes = bytes;
    text.length = length;
    return text;
}

/* The view of a C string literal. */
#define RT_TEXT(literal) rt_text(literal, (int32_t)sizeof(literal) - 1)

/* ---- Programs ---- */

/* Where something happens: an index into the running program's lines, or RT_DIRECT. */
typedef int32_t RtSite;
enum { RT_DIRECT = -1 }; /* the line that was typed at the prompt */

typedef struct RtLine {
    int32_t number;    /* the BASIC line number, or -1 where the line has none */
    int32_t file_line; /* its place in the source file, counted from 1 */
    RtText text;       /* the line as LIST shows it, with its number */
} RtLine;

typedef enum RtDatumKind { RT_DATUM_INTEGER, RT_DATUM_REAL, RT_DATUM_TEXT } RtDatumKind;

/* One item of a DATA statement. */
typedef struct RtDatum {
    RtDatumKind kind;
    RtSite site;
    int64_t integer;
    double real;
    RtText text;
} RtDatum;

typedef struct RtProgram {
    const char *file; /* the source's name, for messages */
    const RtLine *lines;
    int32_t line_count;
    const RtDatum *data;
    int32_t data_count;
} RtProgram;

/* The running program, and the line behind RT_DIRECT. The interpreter replaces them as it goes. */
extern const RtProgram *rt_program;
extern RtLine rt_direct_line;

/* The words that followed the program's name on the command line. */
extern int rt_argument_count;
extern char *const *rt_arguments;

/* Makes `program` the running one and catches Control-C. `interface` is the caller's RT_INTERFACE.
 */
void rt_start(int interface, const RtProgram *program, int argument_count, char *const *arguments);

/* ---- Stopping ---- */

typedef enum RtStatus {
    RT_STATUS_OK = 0,
    RT_STATUS_ERROR = 1, /* a BASIC error */
    RT_STATUS_USAGE = 2, /* wrong usage, or a file that cannot be opened */
    RT_STATUS_INTERRUPTED = 130
} RtStatus;

/* A place to come back to. Set `buffer` with setjmp() and link it into one of the chains below. */
typedef struct RtCatcher {
    jmp_buf buffer;
    struct RtCatcher *outer;
} RtCatcher;

/* Ends the program, whose error has been reported. With no `rt_stop_catcher` the process exits with
 * `status`; otherwise `status` goes to `rt_stop_status` and control to the catcher. */
RT_NORETURN void rt_stop(RtStatus status);
extern RtCatcher *rt_stop_catcher;
extern RtStatus rt_stop_status;

/* Hands an error that the program traps to the innermost active procedure, which goes on at its
 * trap label. */
RT_NORETURN void rt_trap(void);
extern RtCatcher *rt_trap_catcher;

/* ---- Control-C ---- */

/* Set by Control-C. Whoever acts on it clears it. */
extern volatile sig_atomic_t rt_interrupted;

/* If set, called by the signal handler after it has set `rt_interrupted`. */
extern void (*volatile rt_interrupt_hook)(void);

/* Reports Control-C in the running language's words. The language's start-up function sets it. */
extern void (*rt_report_break)(RtSite site);

/* Clears `rt_interrupted`, reports the break, and stops with RT_STATUS_INTERRUPTED. */
RT_NORETURN RT_COLD void rt_break(RtSite site);

RT_INLINE void rt_poll(RtSite site) {
    if (RT_UNLIKELY(rt_interrupted))
        rt_break(site);
}

#endif
