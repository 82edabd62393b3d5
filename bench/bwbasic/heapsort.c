/* Heapsort. */
#include "../rounds.h"

#include <math.h>

enum { COUNT = 300 };

static double heap[COUNT + 1];

static void sink(double value, int place, int last) {
    for (int child = 2 * place; child <= last; child = 2 * place) {
        if (child < last && heap[child + 1] > heap[child])
            child++;
        if (value >= heap[child])
            break;
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = value;
}

int main(void) {
    double sum = 0;
    double seed = 1;
    for (int rounds = read_rounds(); rounds > 0; rounds--) {
        for (int i = 1; i <= COUNT; i++) {
            seed = seed * 1597 + 51749;
            seed -= floor(seed / 244944) * 244944;
            heap[i] = seed;
        }
        for (int i = COUNT / 2; i >= 1; i--)
            sink(heap[i], i, COUNT);
        for (int last = COUNT - 1; last >= 1; last--) {
            const double value = heap[last + 1];
            heap[last + 1] = heap[1];
            sink(value, 1, last);
        }
        sum += heap[100];
        sum -= floor(sum / 10007) * 10007;
    }
    printf("%.0f\n", sum);
    return 0;
}
