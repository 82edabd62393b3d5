/* The length of a damped wave, by Simpson's rule. */
#include "../rounds.h"

#include <math.h>

enum { STRIPS = 2000 };

static double stretch(double x) {
    const double slope = exp(-x / 4) * (cos(x) - sin(x) / 4);
    return sqrt(1 + slope * slope);
}

int main(void) {
    const int rounds = read_rounds();
    double sum = 0;
    for (int round = 1; round <= rounds; round++) {
        const double width = (8 + round / 4096.0) / STRIPS;
        double total = stretch(0) - stretch(STRIPS * width);
        for (int i = 1; i < STRIPS; i += 2)
            total = total + 4 * stretch(i * width) + 2 * stretch((i + 1) * width);
        sum += floor(total * width / 3 * 1000);
        sum -= floor(sum / 10007) * 10007;
    }
    printf("%.0f\n", sum);
    return 0;
}
