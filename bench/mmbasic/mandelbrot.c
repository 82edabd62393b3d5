/* Escape times over the Mandelbrot set. */
#include "../rounds.h"

static int escape_time(double cr, double ci) {
    double zr = 0;
    double zi = 0;
    int steps = 0;
    for (; steps < 100 && zr * zr + zi * zi <= 4; steps++) {
        const double next = zr * zr - zi * zi + cr;
        zi = 2 * zr * zi + ci;
        zr = next;
    }
    return steps;
}

int main(void) {
    const int rounds = read_rounds();
    long long total = 0;
    for (int round = 1; round <= rounds; round++)
        for (int row = 0; row < 40; row++)
            for (int column = 0; column < 60; column++)
                total += escape_time(column / 20.0 - 2.25 + round % 8 / 256.0, row / 16.0 - 1.25);
    printf("%lld\n", total);
    return 0;
}
