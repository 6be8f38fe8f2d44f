// DATABASE_URL.
#include "cli/unquote.h"
#include "pg/url.h"
#include "target.h"

#include <string.h>

// Whatever follows in a URL that asks for a verified server, that holds.
static void check_as_parameters(struct scope *scope, const char *text) {
    struct pg_url url;
    if (pg_url_parse(scope, scope_format(scope, "postgres://host/name?sslmode=verify-full&%s", text), NULL,
                     &url))
        require(text_equal(pg_url_get(&url, "sslmode"), "verify-full"));
}

static void check_as_password(struct scope *scope, const char *text) {
    struct pg_url url;
    if (!strstr(text, "secret") &&
        !pg_url_parse(scope, scope_format(scope, "postgres://user:%s-secret@host/name", text), NULL, &url))
        require(!strstr(scope->error.message, "secret"));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    const char *text = scope_copy_bytes(&scope, (const char *)data, size);
    const char *unquoted = unquote_value(&scope, text);
    require(strstr(text, unquoted) != NULL);
    struct pg_url url;
    if (pg_url_parse(&scope, unquoted, NULL, &url))
        require(url.keywords.count == url.values.count && (!url.search_path || *url.search_path));
    else
        require_error(&scope, ERROR_USAGE);
    check_as_parameters(&scope, text);
    check_as_password(&scope, text);
    scope_free(&scope);
    return 0;
}
