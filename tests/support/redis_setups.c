#include "support/redis_setups.h"

#include "support/files.h"
#include "support/port.h"

struct certificate certificate_make(const char *file_name, const char *names) {
    struct certificate made = {formatted("%s/%s.crt", test_folder(), file_name),
                               formatted("%s/%s.key", test_folder(), file_name)};
    assert_exit(child_run("openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256",
                          "-nodes", "-subj", formatted("/CN=%s", file_name), "-addext",
                          formatted("subjectAltName=%s", names), "-out", made.path, "-keyout", made.key_path),
                0);
    return made;
}

struct redis_server *redis_start_tls(struct certificate own, const char *client_ca) {
    struct redis_server *server = redis_server_start("");
    const char *clients = client_ca ? formatted("tls-ca-cert-file %s", client_ca) : "tls-auth-clients no";
    redis_server_configure(server, formatted("port 0\ntls-port %d\ntls-cert-file %s\ntls-key-file %s\n%s",
                                             server->port, own.path, own.key_path, clients));
    server->url = formatted("rediss://localhost:%d", server->port);
    return server;
}

static struct redis_server *start_sentinel(const struct redis_server *primary) {
    struct redis_server *sentinel = redis_server_start("");
    redis_server_stop(sentinel);
    const char *path = formatted("%s/redis.conf", sentinel->folder);
    append_file(path, formatted("sentinel monitor main 127.0.0.1 %d 1\n"
                                "sentinel down-after-milliseconds main 1000\n"
                                "sentinel failover-timeout main 3000\n",
                                primary->port));
    sentinel->child = child_spawn(WORDS("redis-sentinel", path),
                                  (struct child_options){.folder = sentinel->folder, .stop_signal = SIGKILL});
    redis_server_await(sentinel);
    return sentinel;
}

struct sentinel_group redis_start_sentinel_group(void) {
    struct sentinel_group group = {.primary = redis_server_start("repl-diskless-sync no")};
    group.replica = redis_server_start(formatted("replicaof 127.0.0.1 %d", group.primary->port));
    await_contains(redis_cli_at(group.replica, "INFO", "replication"), "master_link_status:up");
    group.sentinel = start_sentinel(group.primary);
    await_contains(redis_cli_at(group.sentinel, "SENTINEL", "replicas", "main"), "master-link-status\nok");
    // The first sentinel of the URL is down.
    group.url =
        formatted("redis+sentinel://127.0.0.1:%d,127.0.0.1:%d/main", port_reserve(), group.sentinel->port);
    return group;
}

static void assign_all_slots(const struct redis_server *node) {
    enum {
        SLOT_COUNT = 16384
    };
    struct strings words = {0};
    strings_add(&test_scope, &words, "CLUSTER");
    strings_add(&test_scope, &words, "ADDSLOTS");
    for (int slot = 0; slot < SLOT_COUNT; slot++)
        strings_add(&test_scope, &words, formatted("%d", slot));
    strings_add(&test_scope, &words, NULL);
    redis_server_ask(node, words.items);
}

// Gives the port of its cluster bus, which cannot be chosen before Redis 7.
static int enable_cluster(struct redis_server *node, const char *lines) {
    int bus_port = node->port + 10000;
    if (*redis_cli_at(node, "CONFIG", "GET", "cluster-port")) {
        bus_port = port_reserve();
        lines = formatted("%s\ncluster-port %d", lines, bus_port);
    }
    redis_server_configure(node, formatted("cluster-enabled yes\n%s", lines));
    return bus_port;
}

static void form_cluster(struct redis_server *nodes[2], const char *lines) {
    int bus_port = enable_cluster(nodes[0], lines);
    enable_cluster(nodes[1], lines);
    assign_all_slots(nodes[0]);
    redis_cli_at(nodes[1], "CLUSTER", "MEET", "127.0.0.1", formatted("%d", nodes[0]->port),
                 formatted("%d", bus_port));
    for (size_t i = 0; i < 2; i++)
        await_contains(redis_cli_at(nodes[i], "CLUSTER", "INFO"), "cluster_state:ok");
}

void redis_start_cluster(struct redis_server *nodes[2]) {
    for (size_t i = 0; i < 2; i++)
        nodes[i] = redis_server_start("");
    form_cluster(nodes, "");
}

void redis_start_tls_cluster(struct redis_server *nodes[2], struct certificate own) {
    for (size_t i = 0; i < 2; i++)
        nodes[i] = redis_start_tls(own, NULL);
    form_cluster(nodes, formatted("tls-cluster yes\ntls-ca-cert-file %s", own.path));
}
