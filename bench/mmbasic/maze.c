/* A breadth-first search through a grid of random walls. */
#include "../rounds.h"

#include <stdint.h>

enum { SIDE = 60, WALL = -2, UNSEEN = -1 };

static int grid[SIDE + 2][SIDE + 2];
static int64_t seed = 1;

static void build(void) {
    for (int y = 0; y <= SIDE + 1; y++) {
        for (int x = 0; x <= SIDE + 1; x++) {
            seed = seed * 16807 % 2147483647;
            grid[y][x] =
                x == 0 || y == 0 || x > SIDE || y > SIDE || (seed & 3) == 0 ? WALL : UNSEEN;
        }
    }
}

static long distances(int start_x, int start_y) {
    static const int dx[] = {1, 0, -1, 0};
    static const int dy[] = {0, 1, 0, -1};
    static int queue_x[SIDE * SIDE];
    static int queue_y[SIDE * SIDE];
    long sum = 0;
    queue_x[0] = start_x;
    queue_y[0] = start_y;
    grid[start_y][start_x] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
        const int here = grid[queue_y[head]][queue_x[head]];
        sum += here;
        for (int way = 0; way < 4; way++) {
            const int x = queue_x[head] + dx[way];
            const int y = queue_y[head] + dy[way];
            if (grid[y][x] != UNSEEN)
                continue;
            grid[y][x] = here + 1;
            queue_x[tail] = x;
            queue_y[tail++] = y;
        }
    }
    return sum;
}

int main(void) {
    long total = 0;
    for (int rounds = read_rounds(); rounds > 0; rounds--) {
        build();
        total += distances(SIDE / 2, SIDE / 2);
    }
    printf("%ld\n", total);
    return 0;
}
