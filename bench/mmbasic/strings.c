/* Building a line of fields, splitting it, and transforming, searching and reading each field. */
#include "../rounds.h"

#include <ctype.h>
#include <string.h>

enum { ROOM = 256, WORD = 6 };

static char *append_number(char *to, int number) {
    if (number >= 10)
        to = append_number(to, number / 10);
    *to = (char)('0' + number % 10);
    return to + 1;
}

static long score(const char *text) {
    char best[WORD + 1] = "";
    long total = (long)strlen(text);
    for (const char *comma = NULL; (comma = strchr(text, ',')) != NULL; text = comma + 1) {
        char item[WORD + 1] = "";
        total += strtol(text + WORD, NULL, 10);
        for (int i = 0; i < WORD; i++)
            item[i] = (char)toupper((unsigned char)text[WORD - 1 - i]);
        const char *found = strstr(item, "HT");
        total += found != NULL ? found - item + 1 : 0;
        if (strcmp(item, best) > 0)
            memcpy(best, item, sizeof best);
    }
    return total + *best;
}

int main(void) {
    const int rounds = read_rounds();
    long total = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int n = 1; n <= 20; n++) {
            char text[ROOM];
            char *end = text;
            for (int i = 1; i <= 16; i++) {
                memcpy(end, &"northeastsouthwest"[(n + i) % 12], WORD);
                end = append_number(end + WORD, (round + n * i) % 1000);
                *end++ = ',';
            }
            *end = '\0';
            total += score(text);
        }
    }
    printf("%ld\n", total);
    return 0;
}
