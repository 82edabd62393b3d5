/* Recursive calls: on floats, on integers, and with a result passed back by reference. */
#include "../rounds.h"

static double fibonacci(double n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

static long takeuchi(long x, long y, long z) {
    if (y >= x)
        return z;
    return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
}

static void hanoi(long discs, long source, long target, long *sum) {
    if (discs == 0)
        return;
    hanoi(discs - 1, source, 6 - source - target, sum);
    *sum += target;
    hanoi(discs - 1, 6 - source - target, target, sum);
}

int main(void) {
    const int rounds = read_rounds();
    long total = 0;
    for (int round = 1; round <= rounds; round++) {
        long moves = 0;
        hanoi(12 + round % 2, 1, 3, &moves);
        total += (long)fibonacci(19 + round % 2) + takeuchi(14 + round % 2, 10, 5) + moves;
    }
    printf("%ld\n", total);
    return 0;
}
