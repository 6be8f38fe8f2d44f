#include "redis/failure.h"

#include <string.h>

#define REFUSED_LOGIN "28000"

void failure_copy(struct scope *scope, const struct error *error) {
    scope->error = *error;
    scope->error.message = scope_copy(scope, error->message);
}

bool failure_is_refusal(const struct error *error) {
    return strcmp(error->sqlstate, REFUSED_LOGIN) == 0;
}

bool failure_refuse(struct scope *scope, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    scope->error = (struct error){
        .kind = ERROR_OUTAGE, .sqlstate = REFUSED_LOGIN, .message = scope_vformat(scope, format, arguments)};
    va_end(arguments);
    return false;
}
