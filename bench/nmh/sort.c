/* Insertion sort. */
#include "../rounds.h"

static int numbers[400];

int main(void) {
    const int rounds = read_rounds();
    int seed = 1;
    int sum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < 400; i++)
            numbers[i] = seed = (seed * 75 + 74) % 431;
        for (int i = 1; i < 400; i++) {
            const int value = numbers[i];
            int j = i;
            for (; j > 0 && numbers[j - 1] > value; j--)
                numbers[j] = numbers[j - 1];
            numbers[j] = value;
        }
        sum = (sum + numbers[round % 400]) % 10007;
    }
    printf("%d\n", sum);
    return 0;
}
