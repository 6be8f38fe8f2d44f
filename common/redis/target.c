#include "redis/target.h"

#include "redis/tls.h"

static bool check_prefix(struct scope *scope, const char *prefix) {
    if (*prefix && text_equal(prefix, text_printable(scope, prefix)))
        return true;
    return scope_fail(scope, ERROR_USAGE,
                      "the prefix of the Redis keys must be printable text, and not empty");
}

static bool set_up_tls(struct scope *scope, const struct redis_options *options,
                       struct redis_target *target) {
    if (target->url.tls) {
        target->tls = tls_context_new(scope, options);
        return target->tls != NULL;
    }
    if (options->ca_file || options->certificate_file || options->key_file)
        return scope_fail(scope, ERROR_USAGE, "TLS files are given, but %s is not encrypted; use rediss://",
                          target->url.redacted);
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
