#include "util/error.h"

#include <string.h>

bool error_is_lack_of_space(const struct error *error) {
    return strcmp(error->sqlstate, "53100") == 0 || strcmp(error->sqlstate, "53400") == 0;
}

enum exit_code error_exit_code(const struct error *error) {
    switch (error->kind) {
    case ERROR_NONE:
        return EXIT_FINE;
    case ERROR_USAGE:
    case ERROR_SQL:
    case ERROR_ABSENT:
        return EXIT_USAGE;
    case ERROR_OUTAGE:
        return EXIT_UNREACHABLE;
    default:
        return EXIT_NOT_SUCCEEDED;
    }
}

enum exit_code exit_code_worse(enum exit_code one, enum exit_code other) {
    return one > other ? one : other;
}
