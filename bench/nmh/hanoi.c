/* Recursion: the towers of Hanoi. */
#include "../rounds.h"

static int arrivals[3];

static void move(int discs, int from, int to) {
    if (discs == 0)
        return;
    move(discs - 1, from, 3 - from - to);
    arrivals[to]++;
    move(discs - 1, 3 - from - to, to);
}

int main(void) {
    const int rounds = read_rounds();
    int sum = 0;
    for (int round = 1; round <= rounds; round++) {
        arrivals[0] = arrivals[1] = arrivals[2] = 0;
        move(13, round % 3, (round + 1) % 3);
        sum = (sum + arrivals[0]) % 10007;
    }
    printf("%d\n", sum);
    return 0;
}
