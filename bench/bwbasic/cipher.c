/* Enciphering sentences, and counting their vowels. */
#include "../rounds.h"

#include <math.h>
#include <string.h>

static const char *const sentences[] = {
    "THE FERRY LEAVES THE NORTH PIER AN HOUR BEFORE DAWN",
    "BRING SIX LANTERNS AND A QUANTITY OF WAXED ROPE",
    "ASK FOR THE JUDGE AND SAY THAT THE MAIZE IS RIPE",
};

static double score(const char *plain, double stride, double shift) {
    char secret[64];
    int length = 0;
    for (; plain[length] != '\0'; length++) {
        secret[length] = ' ';
        if (plain[length] == ' ')
            continue;
        const double code = plain[length] - 'A' + stride * (length + 1) + shift;
        secret[length] = (char)('A' + code - floor(code / 26) * 26);
    }
    double total = 0;
    for (int i = 0; i < length; i++)
        if (strchr("AEIOU", secret[i]) != NULL)
            total += i + 1;
    return total + (memcmp(secret, secret + length - 4, 4) < 0);
}

int main(void) {
    const int rounds = read_rounds();
    double sum = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int stride = 1; stride <= 12; stride++)
            for (size_t i = 0; i < sizeof sentences / sizeof *sentences; i++)
                sum += score(sentences[i], stride, round);
        sum -= floor(sum / 10007) * 10007;
    }
    printf("%.0f\n", sum);
    return 0;
}
