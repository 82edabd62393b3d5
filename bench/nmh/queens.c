/* Eight queens, on small arrays. */
#include "../rounds.h"

static int placed[8], column[8], rising[15], falling[15];

int main(void) {
    int sum = 0;
    for (int rounds = read_rounds(); rounds > 0; rounds--) {
        for (int x = 0, y = 0; x < 8 || y > 0; x++) {
            if (x == 8) {
                x = placed[--y];
                column[x] = rising[x + y] = falling[x - y + 7] = 0;
            } else if (column[x] + rising[x + y] + falling[x - y + 7] != 0) {
                continue;
            } else if (y == 7) {
                sum = (sum + x + 1) % 10007;
            } else {
                column[x] = rising[x + y] = falling[x - y + 7] = 1;
                placed[y++] = x;
                x = -1;
            }
        }
    }
    printf("%d\n", sum);
    return 0;
}
