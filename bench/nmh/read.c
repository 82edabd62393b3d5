/* Reading a large file of lines. */
#include "../rounds.h"

#include <string.h>

int main(void) {
    FILE *file = fopen("data.txt", "r");
    if (file == NULL)
        return 1;
    int sum = 0;
    for (int rounds = read_rounds(); rounds > 0 && fseek(file, 0, SEEK_SET) == 0; rounds--)
        for (char line[80]; fgets(line, sizeof line, file) != NULL;)
            sum = (sum + (int)strtol(line, NULL, 10) + (int)strlen(line) - 1) % 10007;
    printf("%d\n", sum);
    return fclose(file) != 0;
}
