// Stands in for libFuzzer where there is none: gives each file on the command line to the target.
#include "target.h"

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        FILE *file = fopen(argv[i], "rb");
        require(file != NULL);
        struct scope scope = {0};
        struct text input = {.scope = &scope};
        for (int byte; (byte = fgetc(file)) != EOF;)
            text_add_bytes(&input, &(char){(char)byte}, 1);
        fclose(file);
        LLVMFuzzerTestOneInput((const uint8_t *)text_string(&input), input.length);
        scope_free(&scope);
    }
    printf("%d inputs\n", argc - 1);
    return 0;
}
