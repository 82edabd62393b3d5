/* TIMER, PAUSE, DATE$ and TIME$. */
#include "runtime/ms/dialect.h"
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

#include <time.h>

/* A signal that comes just before a sleep does not end it, so no sleep is long. */
enum { MS_LONGEST_NAP = 100 };

/* When TIMER was 0, in the milliseconds of ms_steady_time(). */
static double ms_timer_origin;

static double ms_steady_time(void) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* Returns the fraction of the second. */
static double ms_local_time(struct tm *parts) {
    struct timespec now = {0, 0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    tzset();
    if (localtime_r(&now.tv_sec, parts) == NULL)
        memset(parts, 0, sizeof *parts);
    return (double)now.tv_nsec / 1e9;
}

double ms_timer(void) {
    if (!ms_dialect->timer_tells_time)
        return floor(ms_steady_time() - ms_timer_origin);
    struct tm parts;
    const double fraction = ms_local_time(&parts);
    return parts.tm_hour * 3600.0 + parts.tm_min * 60.0 + parts.tm_sec + fraction;
}

void ms_set_timer(int64_t milliseconds, RtSite site) {
    ms_check_range("the time", milliseconds, 0, INT64_MAX, site);
    ms_timer_origin = ms_steady_time() - (double)milliseconds;
}

void ms_pause(int64_t milliseconds, RtSite site) {
    ms_check_range("the delay", milliseconds, 0, INT32_MAX, site);
    const double end = ms_steady_time() + (double)milliseconds;
    ms_check_io(rt_flush_all(), site);
    for (;;) {
        const double left = end - ms_steady_time();
        rt_poll(site);
        if (left <= 0)
            return;
        const struct timespec nap = {0, (long)(ms_min(left, MS_LONGEST_NAP) * 1e6)};
        (void)nanosleep(&nap, NULL);
    }
}

static RtText ms_spell_time(RtString *into, const char *format, RtSite site) {
    char text[32];
    struct tm parts;
    ms_local_time(&parts);
    ms_assign(into, rt_text(text, (int32_t)strftime(text, sizeof text, format, &parts)), site);
    return ms_view(into);
}

RtText ms_date(RtString *into, RtSite site) {
    return ms_spell_time(into, ms_dialect->date_format, site);
}

RtText ms_time(RtString *into, RtSite site) {
    return ms_spell_time(into, ms_dialect->time_format, site);
}
