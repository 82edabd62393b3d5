/* Building, scanning and reversing strings. */
#include "../rounds.h"

#include <string.h>

int main(void) {
    const int rounds = read_rounds();
    int sum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int n = 1; n <= 50; n++) {
            char text[65];
            char reversed[65];
            int length = 0;
            for (int i = 1; i <= 60; i++)
                text[length++] = (char)('A' + (n + round % 26 + i * i) % 26);
            text[length] = '\0';
            int count = 0;
            length = 0;
            for (int i = (int)strlen(text); i-- > 0;) {
                reversed[length++] = text[i];
                count += text[i] == 'E';
            }
            reversed[length] = '\0';
            for (const char *next = reversed; *next != '\0'; next++)
                count += *next;
            count += strcmp(text, reversed) < 0;
            sum = (sum + count) % 10007;
        }
    }
    printf("%d\n", sum);
    return 0;
}
