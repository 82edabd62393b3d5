/* Division: greatest common divisors. */
#include "../rounds.h"

int main(void) {
    const int rounds = read_rounds();
    int sum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 1; i <= 2000; i++) {
            int a = 20000 + round % 1000;
            for (int b = i; b != 0;) {
                const int rest = a % b;
                a = b;
                b = rest;
            }
            sum = (sum + i / a) % 10007;
        }
    }
    printf("%d\n", sum);
    return 0;
}
