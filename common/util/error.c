#include "util/error.h"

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
