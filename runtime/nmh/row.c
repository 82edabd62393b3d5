/* The row of numeric variables: its cells, their names, and the report of a bad subscript. */
#include <nmhbasic/nmh.h>

int16_t rt_row[RT_ROW_CAPACITY];
int16_t rt_row_extra;

enum { CELLS_PER_LETTER = 10 };

const char *nmh_cell_name(RtShort cell, char name[NMH_NAME_SIZE]) {
    name[0] = (char)('A' + cell / CELLS_PER_LETTER);
    name[1] = (char)(cell % CELLS_PER_LETTER != 0 ? '0' + cell % CELLS_PER_LETTER : '\0');
    name[2] = '\0';
    return name;
}

void rt_row_fail(RtShort base, RtShort index, RtShort extra, RtSite site) {
    char name[NMH_NAME_SIZE];
    nmh_cell_name(base, name);
    if (index < 0)
        nmh_fail(site, NMH_SUB, "%s(%d) is before the first slot, %s(%d)", name, (int)index, name,
                 (int)-base);
    const int last = (int)(RT_ROW_NAMED + extra - 1 - base);
    if (index == INT16_MAX) /* DIM cannot ask for more */
        nmh_fail(site, NMH_SUB, "%s(%d) is past the last slot, %s(%d)", name, (int)index, name,
                 last);
    nmh_fail(site, NMH_SUB, "%s(%d) is past the last slot, %s(%d); DIM %s(%d) would make room",
             name, (int)index, name, last, name, (int)index + 1);
}
