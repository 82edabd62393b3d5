/* The sieve of Eratosthenes. */
#include "../rounds.h"

#include <math.h>

static double is_prime[5001];

int main(void) {
    const int rounds = read_rounds();
    double sum = 0;
    for (int round = 1; round <= rounds; round++) {
        const int last = 4900 + round % 100;
        for (int i = 2; i <= last; i++)
            is_prime[i] = 1;
        for (int i = 2; i <= last; i++) {
            if (is_prime[i] == 0)
                continue;
            sum++;
            for (int multiple = i * i; multiple <= last; multiple += i)
                is_prime[multiple] = 0;
        }
        sum -= floor(sum / 10007) * 10007;
    }
    printf("%.0f\n", sum);
    return 0;
}
