/* Gaussian elimination, on an array of two dimensions. */
#include "../rounds.h"

#include <math.h>

enum { SIZE = 24 };

static double matrix[SIZE][SIZE + 1], solution[SIZE];

static void fill(int round) {
    for (int row = 0; row < SIZE; row++) {
        for (int column = 0; column < SIZE; column++)
            matrix[row][column] = 1.0 / (row + column + 2);
        matrix[row][row] += 2;
        matrix[row][SIZE] = row + 1 + round / 64.0;
    }
}

static void eliminate(void) {
    for (int pivot = 0; pivot < SIZE - 1; pivot++) {
        for (int row = pivot + 1; row < SIZE; row++) {
            const double factor = matrix[row][pivot] / matrix[pivot][pivot];
            for (int column = pivot; column <= SIZE; column++)
                matrix[row][column] -= factor * matrix[pivot][column];
        }
    }
}

int main(void) {
    const int rounds = read_rounds();
    double sum = 0;
    for (int round = 1; round <= rounds; round++) {
        fill(round);
        eliminate();
        for (int row = SIZE - 1; row >= 0; row--) {
            double rest = matrix[row][SIZE];
            for (int column = row + 1; column < SIZE; column++)
                rest -= matrix[row][column] * solution[column];
            solution[row] = rest / matrix[row][row];
            sum += floor(solution[row] * 100);
        }
        sum -= floor(sum / 10007) * 10007;
    }
    printf("%.0f\n", sum);
    return 0;
}
