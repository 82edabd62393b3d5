/* fuzz-replay --target=NAME FILE...: gives each file to a target, in a build without libFuzzer. */
#include "tests/fuzz/fuzz.h"

#include "cli/slurp.h"

int main(int argc, char **argv) {
    LLVMFuzzerInitialize(&argc, &argv);
    for (int i = 2; i < argc; i++) {
        Buffer input = {0};
        if (!slurp(argv[i], 1, &input))
            return RT_STATUS_USAGE;
        LLVMFuzzerTestOneInput((const uint8_t *)buffer_string(&input), input.length);
        buffer_free(&input);
    }
    return RT_STATUS_OK;
}
