/* A state machine on computed jumps. */
#include "../rounds.h"

int main(void) {
    int seed = 1;
    int total = 0;
    int sum = 0;
    for (int rounds = read_rounds(); rounds > 0; rounds--) {
        int state = 0;
        for (int steps = 5000; steps > 0; steps--) {
            seed = (seed * 5 + 3) % 4096;
            switch (state) {
            case 0:
                total += 1;
                state = 1 + seed / 2048;
                break;
            case 1:
                total += 2;
                state = 3;
                break;
            case 2:
                total -= 1;
                state = seed < 1000 ? 0 : 4;
                break;
            case 3:
                total /= 2;
                state = seed / 1024 + 1;
                break;
            default:
                total += 3;
                state = 0;
            }
        }
        sum = (sum + total) % 10007;
    }
    printf("%d\n", sum);
    return 0;
}
