/* Heavy printing. */
#include "../rounds.h"

int main(void) {
    const int rounds = read_rounds();
    for (int round = 1; round <= rounds; round++)
        for (int i = 1; i <= 500; i++)
            printf("ROW %d %d %d\n", round, i, i * 61 - 15000);
    return 0;
}
