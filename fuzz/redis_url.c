// REDIS_URL.
#include "redis/url.h"
#include "target.h"

#include <string.h>

static void check_url(struct scope *scope, const struct redis_url *url) {
    require(url->address_count == 1 || (url->address_count > 1 && url->service));
    require(url->database >= 0 && url->redacted);
    for (size_t i = 0; i < url->address_count; i++) {
        struct redis_address address = url->addresses[i];
        require(*address.host && address.port >= 0 && address.port <= UINT16_MAX);
        require(address.port || *address.host == '/');
        require(strstr(redis_address_print(scope, address), address.host) != NULL);
    }
}

// Whatever a password holds, neither the redacted URL nor an error shows it.
static void check_as_password(struct scope *scope, const char *text) {
    struct redis_url url;
    if (strcasestr(text, "password="))
        return; // that reads as a parameter
    if (redis_url_parse(scope, scope_format(scope, "redis://user:%s-secret@host", text), &url))
        require(text_equal(url.redacted, "redis://user@host"));
    else
        require(!strstr(scope->error.message, "secret"));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    const char *text = scope_copy_bytes(&scope, (const char *)data, size);
    struct redis_url url;
    if (redis_url_parse(&scope, text, &url))
        check_url(&scope, &url);
    else
        require_error(&scope, ERROR_USAGE);
    check_as_password(&scope, text);
    scope_free(&scope);
    return 0;
}
