/* The sieve of Eratosthenes. */
#include "../rounds.h"

static char is_prime[8191];

int main(void) {
    int sum = 0;
    for (int rounds = read_rounds(); rounds > 0; rounds--) {
        for (int i = 2; i <= 8190; i++)
            is_prime[i] = 1;
        int count = 0;
        for (int i = 2; i <= 8190; i++) {
            if (!is_prime[i])
                continue;
            count++;
            for (int j = i + i; j <= 8190; j += i)
                is_prime[j] = 0;
        }
        sum = (sum + count) % 10007;
    }
    printf("%d\n", sum);
    return 0;
}
