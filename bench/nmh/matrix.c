/* Two dimensions: a matrix product. */
#include "../rounds.h"

enum { N = 30 };

static int a[N][N], b[N][N], product[N][N];

int main(void) {
    const int rounds = read_rounds();
    int sum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                a[i][j] = (i * N + j + round % 100) % 13;
                b[i][j] = (N * N + i * N + j + round % 100) % 13;
            }
        }
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                int total = 0;
                for (int k = 0; k < N; k++)
                    total += a[i][k] * b[k][j];
                product[i][j] = total;
            }
        }
        sum = (sum + product[round / N % N][round % N]) % 10007;
    }
    printf("%d\n", sum);
    return 0;
}
