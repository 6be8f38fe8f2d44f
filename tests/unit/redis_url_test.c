#include "redis/url.h"
#include "support/check.h"

// Every part of the URL on one line.
static const char *parts_of(const char *text) {
    static const char *const trusts[] = {"on", "any name", "unverified"};
    struct redis_url url;
    cr_assert(redis_url_parse(&test_scope, text, &url), "%s: %s", text, test_scope.error.message);
    struct text parts = {.scope = &test_scope};
    for (size_t i = 0; i < url.address_count; i++)
        text_format(&parts, "%s ", redis_address_print(&test_scope, url.addresses[i]));
    text_format(&parts, "db=%d", url.database);
    const char *const optional[][2] = {{"user", url.user},
                                       {"password", url.password},
                                       {"service", url.service},
                                       {"tls", url.tls ? trusts[url.trust] : NULL}};
    for (size_t i = 0; i < COUNT_OF(optional); i++)
        if (optional[i][1])
            text_format(&parts, " %s=%s", optional[i][0], optional[i][1]);
    return text_string(&parts);
}

Test(redis_url, reads_each_form) {
    static const char *const cases[][2] = {
        {"redis://cache", "cache:6379 db=0"},
        {"REDIS://cache:7000/", "cache:7000 db=0"},
        {"redis://cache/3", "cache:6379 db=3"},
        {"redis://cache?db=4", "cache:6379 db=4"},
        {"redis://[::1]:7000/1", "[::1]:7000 db=1"},
        {"redis://:@cache", "cache:6379 db=0"},
        {"rediss://:secret@cache", "cache:6379 db=0 password=secret tls=on"},
        {"redis://a%3Ab:p%40ss%2F%25@cache", "cache:6379 db=0 user=a:b password=p@ss/%"},
        {"redis://app:p@s/s:?@cache/2", "cache:6379 db=2 user=app password=p@s/s:?"},
        {"valkey://cache/1?protocol=3&pool_size=5&socket_timeout=2", "cache:6379 db=1"},
        {"valkeys://cache?ssl=false", "cache:6379 db=0 tls=on"},
        {"redis://cache?ssl=True", "cache:6379 db=0 tls=on"},
        {"redis://cache?ssl_cert_reqs=none", "cache:6379 db=0"},
        {"rediss://cache?ssl_cert_reqs=CERT_NONE", "cache:6379 db=0 tls=unverified"},
        {"rediss://cache?ssl_cert_reqs=optional", "cache:6379 db=0 tls=on"},
        {"redis://cache:1?username=app&password=p@s%26s&db=2", "cache:1 db=2 user=app password=p@s&s"},
        {"unix:///run/redis@main.sock", "/run/redis@main.sock db=0"},
        {"unix://app:secret@/run/my%20redis?db=2", "/run/my redis db=2 user=app password=secret"},
        {"redis+sentinel://a,b:1/main", "a:26379 b:1 db=0 service=main"},
        {"rediss+sentinel://:secret@a/main/5", "a:26379 db=5 password=secret service=main tls=on"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_text(parts_of(cases[i][0]), cases[i][1]);
}

Test(redis_url, refuses_a_bad_one_without_quoting_it) {
    static const char *const cases[][2] = {
        {"secret:6379", "must begin with"},
        {"redis://", "host is missing"},
        {"redis://secret@cache", "USER:PASSWORD@"},
        {"redis://app:secret", "port must be"},
        {"redis://cache:0", "port must be"},
        {"redis://cache:65536", "port must be"},
        {"redis://::1", "brackets"},
        {"redis://[::1", "closing bracket"},
        {"redis://my cache", "neither a name"},
        {"redis://cache/secret", "database must be a number"},
        {"redis://cache/-1", "database must be a number"},
        {"redis://:secret%@cache", "%25"},
        {"redis://:secret%00@cache", "%00"},
        {"redis://cache?password=a&secret", "parameter 2 is not NAME=VALUE"},
        {"rediss://cache?ssl_cert_req=secret", "\"ssl_cert_req\" is unknown; did you mean \"ssl_cert_reqs\""},
        {"rediss://cache?ssl_cert_reqs=secret", "takes required or none"},
        {"redis://cache?ssl_cert_reqs=required", "use rediss://"},
        {"redis://cache?tls=secret", "takes true or false"},
        {"redis://a,b", "several hosts"},
        {"redis+sentinel://a:1", "name is missing"},
        {"unix://redis.sock", "must be absolute"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_not(redis_url_parse(&test_scope, cases[i][0], &(struct redis_url){0}), "%s", cases[i][0]);
        cr_assert_eq(test_scope.error.kind, ERROR_USAGE);
        assert_contains(test_scope.error.message, cases[i][1]);
        assert_lacks(test_scope.error.message, "secret");
    }
}

Test(redis_url, is_shown_without_its_password) {
    struct redis_url url;
    cr_assert(redis_url_parse(&test_scope, "rediss://app:se@cr/et@cache:7000/2", &url));
    assert_text(url.redacted, "rediss://app@cache:7000/2");
    cr_assert(redis_url_parse(&test_scope, "redis://cache?password=secret&db=2", &url));
    assert_text(url.redacted, "redis://cache?db=2");
}
