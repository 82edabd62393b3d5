/* Five bodies under gravity, and the energy that they end with. */
#include "../rounds.h"

#include <math.h>

enum { COUNT = 5 };
static const double dt = 0.01;
static double x[COUNT], y[COUNT], z[COUNT], vx[COUNT], vy[COUNT], vz[COUNT], mass[COUNT];

static double squares(double a, double b, double c) {
    return a * a + b * b + c * c;
}

static void advance(void) {
    for (int i = 0; i < COUNT; i++) {
        for (int j = i + 1; j < COUNT; j++) {
            const double dx = x[i] - x[j];
            const double dy = y[i] - y[j];
            const double dz = z[i] - z[j];
            const double d2 = squares(dx, dy, dz);
            const double pull = dt / (d2 * sqrt(d2));
            vx[i] -= dx * mass[j] * pull;
            vy[i] -= dy * mass[j] * pull;
            vz[i] -= dz * mass[j] * pull;
            vx[j] += dx * mass[i] * pull;
            vy[j] += dy * mass[i] * pull;
            vz[j] += dz * mass[i] * pull;
        }
    }
    for (int i = 0; i < COUNT; i++) {
        x[i] += dt * vx[i];
        y[i] += dt * vy[i];
        z[i] += dt * vz[i];
    }
}

static double energy(void) {
    double sum = 0;
    for (int i = 0; i < COUNT; i++) {
        sum += mass[i] * squares(vx[i], vy[i], vz[i]) / 2;
        for (int j = i + 1; j < COUNT; j++)
            sum -= mass[i] * mass[j] / sqrt(squares(x[i] - x[j], y[i] - y[j], z[i] - z[j]));
    }
    return sum;
}

int main(void) {
    for (int n = 1; n < COUNT; n++) {
        x[n] = 4 * n;
        z[n] = n / 8.0;
        mass[n] = 0.01 * n;
        vy[n] = sqrt(40 / x[n]);
    }
    mass[0] = 40;
    for (int steps = read_rounds() * 500; steps > 0; steps--)
        advance();
    printf("%.6f\n", energy());
    return 0;
}
