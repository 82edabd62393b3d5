/* Heapsort of integers. */
#include "../rounds.h"

#include <inttypes.h>

enum { SIZE = 2000 };

static void exchange(int64_t *x, int64_t *y) {
    const int64_t first = *x;
    *x = *y;
    *y = first;
}

static void sift(int64_t *a, long parent, long last) {
    while (parent * 2 <= last) {
        long child = parent * 2;
        if (child < last && a[child + 1] > a[child])
            child++;
        if (a[parent] >= a[child])
            return;
        exchange(&a[parent], &a[child]);
        parent = child;
    }
}

static void heap_sort(int64_t *a, long count) {
    for (long i = count / 2; i >= 1; i--)
        sift(a, i, count);
    for (long i = count; i >= 2; i--) {
        exchange(&a[1], &a[i]);
        sift(a, 1, i - 1);
    }
}

int main(void) {
    static int64_t numbers[SIZE + 1];
    const int rounds = read_rounds();
    int64_t seed = 1;
    int64_t total = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 1; i <= SIZE; i++) {
            seed = seed * 16807 % 2147483647;
            numbers[i] = seed % 100000;
        }
        heap_sort(numbers, SIZE);
        total += numbers[1 + round % SIZE];
    }
    printf("%" PRId64 "\n", total);
    return 0;
}
