// The headers by which the dashboard admits a request, one value on each line. libmicrohttpd reads the
// request itself, and this file stands in for it.
#include "serve/guard.h"
#include "target.h"

#include <string.h>

static const char *const names[] = {"Host", "Content-Type", "Authorization", "Origin", "Sec-Fetch-Site"};
static const char *values[COUNT_OF(names)];

const char *request_header(const struct request *request, const char *name) {
    (void)request;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (text_equal(names[i], name))
            return values[i];
    abort(); // add it to `names`
}

struct response response_refusal(struct scope *scope, unsigned status, const char *format, ...) {
    (void)scope;
    return (struct response){.status = status, .body = format};
}

static bool admits(const struct request *request, struct guard guard, enum access access) {
    struct response refusal = {0};
    bool admitted = guard_admits(&guard, request, access, &refusal);
    require(admitted || refusal.status >= MHD_HTTP_BAD_REQUEST);
    return admitted;
}

static void check_change(const struct request *request) {
    const char *site = request_header(request, "Sec-Fetch-Site");
    const char *origin = request_header(request, "Origin");
    require(strcasestr(request_header(request, "Content-Type"), "application/json") != NULL);
    if (site)
        require(text_equal(site, "same-origin"));
    else if (origin)
        require(strcasestr(origin, request_header(request, "Host")) != NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    char *rest = scope_copy_bytes(&scope, (const char *)data, size);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        values[i] = strsep(&rest, "\n");
    const struct request request = {.scope = &scope};
    if (admits(&request, (struct guard){.token = "secret"}, ACCESS_READ))
        require(text_equal(request_header(&request, "Authorization") + strlen("Bearer "), "secret"));
    if (admits(&request, (struct guard){.token = "secret"}, ACCESS_WRITE))
        check_change(&request);
    require(!admits(&request, (struct guard){.token = "secret", .read_only = true}, ACCESS_WRITE));
    scope_free(&scope);
    return 0;
}
