/* The Mandelbrot set. */
#include "../rounds.h"

#include <math.h>

static int steps_to_escape(double real, double imaginary) {
    double x = 0;
    double y = 0;
    int steps = 0;
    do {
        const double next = x * x - y * y + real;
        y = 2 * x * y + imaginary;
        x = next;
        steps++;
    } while (x * x + y * y <= 4 && steps < 30);
    return steps;
}

int main(void) {
    const int rounds = read_rounds();
    double sum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int row = -7; row <= 7; row++)
            for (int column = -16; column <= 7; column++)
                sum += steps_to_escape(column / 8.0 + round / 1048576.0, row / 8.0);
        sum -= floor(sum / 10007) * 10007;
    }
    printf("%.0f\n", sum);
    return 0;
}
