#include "support/postgres.h"

#include "support/files.h"
#include "support/port.h"
#include "support/session.h"

#include <fcntl.h>
#include <libpq-fe.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static const char SETTINGS[] = "listen_addresses = '127.0.0.1'\n"
                               "unix_socket_directories = ''\n"
                               "fsync = off\n"
                               "shared_buffers = 32MB\n"
                               "dynamic_shared_memory_type = mmap\n"
                               "max_wal_size = 1GB\n"
                               "wal_keep_size = 256MB\n"
                               "wal_init_zero = off\n"
                               "timezone = UTC\n"
                               "log_checkpoints = off\n"
                               "jit = off\n";

#define run_unprivileged(...)                                                                                \
    assert_exit(child_wait(child_spawn(WORDS(__VA_ARGS__), (struct child_options){.unprivileged = true})), 0)

static const char *make_data_folder(const char *name) {
    const char *folder = make_folder(name);
    chmod(folder, 0700);
    child_give(folder);
    return folder;
}

// The first test of a run that needs a server runs initdb, and all copy the result.
static const char *template_folder(void) {
    const char *template = formatted("%s/template", run_folder());
    int lock = open(run_folder(), O_RDONLY | O_CLOEXEC);
    cr_assert(flock(lock, LOCK_EX) == 0);
    if (access(template, F_OK) != 0) {
        const char *folder = make_data_folder("template");
        run_unprivileged("initdb", "--no-sync", "--auth=trust", "--username=postgres", "--encoding=UTF8",
                         "--locale=C.UTF-8", "--wal-segsize=1", folder);
        append_file(formatted("%s/postgresql.conf", folder), SETTINGS);
        cr_assert(rename(folder, template) == 0);
    }
    close(lock);
    return template;
}

const char *postgres_url(int port, const char *user, const char *database) {
    return formatted("postgresql://%s@127.0.0.1:%d/%s", user, port, database);
}

static struct postgres *new_server(void) {
    struct postgres *server = scope_alloc(&test_scope, sizeof *server);
    server->port = port_reserve();
    server->url = postgres_url(server->port, "postgres", "postgres");
    server->folder = make_data_folder(formatted("postgres-%d", server->port));
    return server;
}

static struct child *start_until_ready(const char *const *words, int stop_signal, const char *url) {
    struct child *child =
        child_spawn(words, (struct child_options){.unprivileged = true, .stop_signal = stop_signal});
    await_that(!child_running(child) || PQping(url) == PQPING_OK, "%s to start", child->name);
    cr_assert(child_running(child), "%s did not start", child->name);
    return child;
}

void postgres_resume(struct postgres *server) {
    server->child =
        start_until_ready(WORDS("postgres", "-D", server->folder, "-p", formatted("%d", server->port)),
                          STOP_IMMEDIATE, server->url);
}

struct postgres *postgres_start(void) {
    struct postgres *server = new_server();
    run_unprivileged("cp", "-RT", template_folder(), server->folder);
    postgres_resume(server);
    return server;
}

void postgres_stop(struct postgres *server, enum postgres_stop_mode mode) {
    child_end(server->child, (int)mode);
}

void postgres_restart(struct postgres *server, enum postgres_stop_mode mode) {
    postgres_stop(server, mode);
    postgres_resume(server);
}

void postgres_require_passwords(struct postgres *server) {
    write_file(formatted("%s/pg_hba.conf", server->folder),
               "host all,replication postgres 127.0.0.1/32 trust\n"
               "host all all 127.0.0.1/32 scram-sha-256\n");
    postgres_restart(server, STOP_FAST);
}

const char *postgres_create_database(struct postgres *server, const char *name) {
    value_at(server->url, formatted("CREATE DATABASE \"%s\"", name));
    return postgres_url(server->port, "postgres", name);
}

struct postgres *postgres_start_standby(struct postgres *primary) {
    struct postgres *standby = new_server();
    run_unprivileged("pg_basebackup", "--no-sync", "--checkpoint=fast", "--write-recovery-conf", "--dbname",
                     primary->url, "--pgdata", standby->folder);
    postgres_resume(standby);
    await_text(value_at(standby->url, "SELECT status FROM pg_stat_wal_receiver"), "streaming");
    return standby;
}

void postgres_promote(struct postgres *standby) {
    assert_text(value_at(standby->url, "SELECT pg_promote()"), "t");
}

const char *postgres_start_pgbouncer(struct postgres *server, int pool_size) {
    return postgres_start_pgbouncer_with(server, pool_size, "");
}

const char *postgres_start_pgbouncer_with(struct postgres *server, int pool_size, const char *options) {
    int port = port_reserve();
    const char *settings = formatted("[databases]\n"
                                     "* = host=127.0.0.1 port=%d user=postgres %s\n"
                                     "[pgbouncer]\n"
                                     "listen_addr = 127.0.0.1\n"
                                     "listen_port = %d\n"
                                     "unix_socket_dir =\n"
                                     "auth_type = any\n"
                                     "pool_mode = transaction\n"
                                     "default_pool_size = %d\n"
                                     "server_login_retry = 1\n"
                                     "log_connections = 0\n"
                                     "log_disconnections = 0\n",
                                     server->port, options, port, pool_size);
    const char *path = write_file(formatted("%s/pgbouncer-%d.ini", test_folder(), port), settings);
    const char *url = postgres_url(port, "postgres", "postgres");
    start_until_ready(WORDS("pgbouncer", path), SIGKILL, url);
    return url;
}
