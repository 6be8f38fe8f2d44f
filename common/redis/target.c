#include "redis/target.h"

#include "redis/tls.h"

static bool check_prefix(struct scope *scope, const char *prefix) {
    if (*prefix && text_equal(prefix, text_printable(scope, prefix)))
        return true;
    return scope_fail(scope, ERROR_USAGE,
                      "the prefix of the Redis keys must be printable text, and not empty");
}

// A file that a flag or a variable names wins over the URL's.
static bool set_up_tls(struct scope *scope, const struct redis_options *options,
                       struct redis_target *target) {
    struct redis_url *url = &target->url;
    if (options->ca_file)
        url->ca_file = scope_copy(scope, options->ca_file);
    if (options->certificate_file)
        url->certificate_file = scope_copy(scope, options->certificate_file);
    if (options->key_file)
        url->key_file = scope_copy(scope, options->key_file);
    if (url->tls) {
        target->tls = tls_context_new(scope, url);
        return target->tls != NULL;
    }
    if (url->ca_file || url->certificate_file || url->key_file)
        return scope_fail(scope, ERROR_USAGE, "TLS files are given, but %s is not encrypted; use rediss://",
                          url->redacted);
    return true;
}

const struct redis_target *redis_target_new(struct scope *scope, const struct redis_options *options) {
    struct redis_target *target = scope_alloc(scope, sizeof *target);
    target->prefix = scope_copy(scope, options->prefix ? options->prefix : "backfill");
    target->sentinel_password = scope_copy(scope, options->sentinel_password);
    bool fine =
        redis_url_parse(scope, options->url ? options->url : "redis://127.0.0.1:6379", &target->url) &&
        check_prefix(scope, target->prefix) && set_up_tls(scope, options, target);
    return fine ? target : NULL;
}
