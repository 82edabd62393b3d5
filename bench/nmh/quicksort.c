/* Quicksort, with a stack in the array. */
#include "../rounds.h"

static int numbers[2000];

static void sort(int low, int high) {
    while (low < high) {
        const int pivot = numbers[(low + high) / 2];
        int i = low;
        int j = high;
        while (i <= j) {
            while (numbers[i] < pivot)
                i++;
            while (numbers[j] > pivot)
                j--;
            if (i > j)
                break;
            const int value = numbers[i];
            numbers[i++] = numbers[j];
            numbers[j--] = value;
        }
        sort(low, j);
        low = i;
    }
}

int main(void) {
    const int rounds = read_rounds();
    int seed = 1;
    int sum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < 2000; i++)
            numbers[i] = seed = (seed * 5 + round % 7) % 6553;
        sort(0, 1999);
        sum = (sum + numbers[round % 2000]) % 10007;
    }
    printf("%d\n", sum);
    return 0;
}
