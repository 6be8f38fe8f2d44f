// One connection, against real servers in each state that they can be in.
#include "redis/facts.h"
#include "redis/failure.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/port.h"
#include "support/redis_setups.h"

TestSuite(redis_connection, .fini = fixture_stop);

static struct redis *open_with(struct redis_options options) {
    struct redis *redis = redis_new(&test_scope, &options);
    cr_assert(redis, "%s", test_scope.error.message);
    return redis;
}

static struct redis *open_url(const char *url) {
    return open_with((struct redis_options){.url = url});
}

// How a write goes: "OK", or the kind of error and its message.
static const char *write_result(struct redis *redis) {
    scope_clear_error(&test_scope);
    if (redis_command(&test_scope, redis, "SET", "key", "value"))
        return "OK";
    const struct error *error = &test_scope.error;
    const char *kind = error->kind == ERROR_OUTAGE ? "outage" : "failure";
    return formatted("%s: %s", failure_is_refusal(error) ? "refusal" : kind, error->message);
}

#define assert_write_fails(redis, kind, part)                                                                \
    do {                                                                                                     \
        const char *result = write_result(redis);                                                            \
        assert_contains(result, kind ": cannot use Redis at ");                                              \
        assert_contains(result, part);                                                                       \
        assert_lacks(result, "secret");                                                                      \
    } while (0)

Test(redis_connection, logs_in_or_says_why_not) {
    struct redis_server *server = redis_server_start("user app on >secret/@% ~* +@all -@dangerous");
    const char *address = formatted("127.0.0.1:%d", server->port);
    assert_text(write_result(open_url(formatted("redis://app:secret%%2F%%40%%25@%s/3", address))), "OK");
    assert_text(write_result(open_url(formatted("unix://%s?db=4", server->socket_path))), "OK");
    assert_contains(redis_cli_at(server, "INFO", "keyspace"), "Keyspace\r\ndb3:keys=1,");
    assert_contains(redis_cli_at(server, "INFO", "keyspace"), "db4:keys=1,");

    assert_write_fails(open_url(formatted("redis://app:secret@%s", address)), "refusal", "check the user");
    assert_write_fails(open_url(formatted("redis://:secret@%s", address)), "refusal", "takes no password");
    assert_write_fails(open_url(formatted("redis://%s/99", address)), "refusal", "out of range");
    redis_cli_at(server, "CONFIG", "SET", "requirepass", "secret");
    assert_write_fails(open_url(server->url), "refusal", "wants a password");
    assert_text(write_result(open_url(formatted("redis://:secret@%s", address))), "OK");
}

Test(redis_connection, takes_a_bad_state_for_an_outage_and_recovers) {
    struct redis_server *server = redis_server_start("");
    struct redis *redis = open_url(server->url);
    redis_cli_at(server, "CONFIG", "SET", "maxmemory", "1");
    assert_write_fails(redis, "outage", "OOM");
    redis_cli_at(server, "CONFIG", "SET", "maxmemory", "0");
    redis_cli_at(server, "REPLICAOF", "127.0.0.1", formatted("%d", port_reserve()));
    assert_write_fails(redis, "outage", "READONLY");
    redis_server_restart(server);
    assert_text(write_result(redis), "OK");
    redis_server_restart(server);
    assert_text(write_result(redis), "OK");
    redis_server_stop(server);
    assert_write_fails(redis, "outage", "connection refused");
    redis_server_resume(server);
    await_text(write_result(redis), "OK");

    cr_assert_null(redis_command(&test_scope, redis, "LLEN", "key"));
    cr_assert_eq(test_scope.error.kind, ERROR_FAILED);
}

Test(redis_connection, verifies_the_server_and_shows_its_own_certificate) {
    struct certificate own = certificate_make("server", "DNS:localhost");
    struct certificate client = certificate_make("client", "DNS:client");
    struct redis_server *server = redis_start_tls(own, client.path);
    const struct redis_options good = {.url = server->url,
                                       .ca_file = own.path,
                                       .certificate_file = client.path,
                                       .key_file = client.key_path};
    struct redis *redis = open_with(good);
    const char *large = memset(scope_alloc(&test_scope, 200001), 'x', 200000);
    cr_assert(text_equal(json_string_value(redis_command(&test_scope, redis, "ECHO", large)), large));

    struct redis_options bad = good;
    bad.url = formatted("rediss://127.0.0.1:%d", server->port);
    assert_write_fails(open_with(bad), "refusal", "IP address mismatch");
    bad = good;
    bad.ca_file = NULL;
    assert_write_fails(open_with(bad), "refusal", "not trusted");
    bad = good;
    bad.certificate_file = bad.key_file = NULL;
    assert_write_fails(open_with(bad), "refusal", "check the client certificate");
    bad = (struct redis_options){.url = redis_start_tls(client, NULL)->url, .ca_file = client.path};
    assert_write_fails(open_with(bad), "refusal", "hostname mismatch");

    bad.ca_file = own.key_path;
    cr_assert_null(redis_new(&test_scope, &bad));
    assert_contains(test_scope.error.message, "server.key as the CA certificate");
    bad.url = "redis://localhost";
    cr_assert_null(redis_new(&test_scope, &bad));
    assert_contains(test_scope.error.message, "use rediss://");
}

Test(redis_connection, verifies_less_only_when_the_url_says_so) {
    struct certificate own = certificate_make("server", "DNS:elsewhere");
    const char *url = redis_start_tls(own, NULL)->url;
    assert_text(write_result(open_url(formatted("%s?ssl_cert_reqs=none", url))), "OK");
    assert_text(
        write_result(open_url(formatted("%s?ssl_check_hostname=false&ssl_ca_certs=%s", url, own.path))),
        "OK");
    assert_write_fails(open_url(formatted("%s?ssl_check_hostname=false", url)), "refusal", "not trusted");
    assert_write_fails(open_url(formatted("%s?ssl_ca_certs=%s", url, own.path)), "refusal",
                       "hostname mismatch");
    assert_write_fails(open_url(formatted("%s?ssl_cert_reqs=required&ssl=false", url)), "refusal",
                       "not trusted");
}

Test(redis_connection, follows_a_cluster_to_an_address_under_the_clusters_name) {
    struct certificate first = certificate_make("first", "DNS:localhost");
    struct redis_server *nodes[2];
    redis_start_tls_cluster(nodes, first);
    struct redis_options options = {.url = nodes[1]->url, .ca_file = first.path};
    assert_text(write_result(open_with(options)), "OK");
    assert_text(redis_cli_at(nodes[0], "GET", "key"), "value");

    // The node that is redirected to still needs a certificate for that name, or for its own address.
    const char *const cases[][2] = {{"DNS:elsewhere", "IP address mismatch"}, {"IP:127.0.0.1", "OK"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct certificate other = certificate_make(formatted("other%zu", i), cases[i][0]);
        redis_server_configure(nodes[0],
                               formatted("tls-cert-file %s\ntls-key-file %s", other.path, other.key_path));
        options.ca_file = write_file(formatted("%s/both.crt", test_folder()),
                                     formatted("%s%s", read_file(first.path), read_file(other.path)));
        await_contains(write_result(open_with(options)), cases[i][1]);
    }
}

Test(redis_connection, asks_the_sentinels_for_the_primary) {
    struct sentinel_group group = redis_start_sentinel_group();
    assert_text(write_result(open_url(group.url)), "OK");
    assert_text(redis_cli_at(group.primary, "GET", "key"), "value");
    const char *alone = formatted("redis+sentinel://127.0.0.1:%d", group.sentinel->port);
    assert_write_fails(open_url(formatted("%s/other", alone)), "outage", "no primary named \"other\"");

    redis_cli_at(group.sentinel, "ACL", "SETUSER", "default", "resetpass", ">secret");
    struct redis_options options = {.url = formatted("%s/main", alone)};
    assert_write_fails(open_with(options), "refusal", "wants a password");
    options.sentinel_password = "secret";
    assert_text(write_result(open_with(options)), "OK");
}

Test(redis_connection, warns_of_a_server_that_does_not_suit) {
    struct redis_server *server = redis_server_start("user app on >secret ~* +@all -@dangerous");
    struct redis_facts facts;
    cr_assert(redis_facts_read(&test_scope, open_url(server->url), &facts));
    assert_text(facts.eviction_policy, "noeviction");
    cr_assert(!facts.eviction_problem && !facts.version_problem && !facts.cluster_problem);
    struct redis *limited = open_url(formatted("redis://app:secret@127.0.0.1:%d", server->port));
    cr_assert(redis_facts_read(&test_scope, limited, &facts));
    cr_assert_null(facts.eviction_policy);

    const char *info = "#\r\nredis_version:6.0.16\r\nmaxmemory_policy:volatile-lru\r\ncluster_enabled:1\r\n";
    facts = redis_facts_parse(&test_scope, info, "{}backfill");
    assert_contains(facts.version_problem, "6.0.16 is too old");
    assert_contains(facts.eviction_problem, "a timed pause flag");
    assert_contains(facts.cluster_problem, "hash tag");
    cr_assert_null(redis_facts_parse(&test_scope, info, "{backfill}").cluster_problem);
}
