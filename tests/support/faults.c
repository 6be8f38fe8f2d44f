#include "support/faults.h"

#include "support/figures.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/proxy.h"

#include <stdlib.h>

#define LEASE "200ms"

enum {
    WORKERS = 3,
    LEAST_FREEZE_MS = 100,
    MOST_FREEZE_MS = 700,
    MOST_REPLAYED = 6,
};

static unsigned short random_state[3];
static struct proxy *postgres_proxy, *redis_proxy;
static struct strings seen_messages;
static struct worker {
    struct child *child;
    int64_t frozen_until_ms; // 0 if it is not frozen
} workers[WORKERS];

int faults_random(int limit) {
    return (int)(nrand48(random_state) % limit);
}

static void start(struct worker *worker) {
    *worker = (struct worker){
        .child = start_worker("--lease", LEASE, "--concurrency", "2", "--database-url",
                              postgres_url(proxy_port(postgres_proxy), "postgres", "postgres"), "--redis-url",
                              formatted("redis://127.0.0.1:%d", proxy_port(redis_proxy)))};
}

static void kill_worker(void) {
    struct worker *worker = &workers[faults_random(WORKERS)];
    child_end(worker->child, SIGKILL);
    start(worker);
}

static void freeze_worker(void) {
    struct worker *worker = &workers[faults_random(WORKERS)];
    child_signal(worker->child, SIGSTOP);
    worker->frozen_until_ms = clock_ms() + LEAST_FREEZE_MS + faults_random(MOST_FREEZE_MS - LEAST_FREEZE_MS);
}

static void thaw_until(int64_t time_ms) {
    for (struct worker *worker = workers; worker < workers + WORKERS; worker++)
        if (worker->frozen_until_ms && time_ms >= worker->frozen_until_ms) {
            child_signal(worker->child, SIGCONT);
            worker->frozen_until_ms = 0;
        }
}

void faults_thaw(void) {
    thaw_until(clock_ms());
}

void faults_thaw_all(void) {
    thaw_until(INT64_MAX);
}

static void cut_postgres(void) {
    proxy_cut(postgres_proxy);
}

static void cut_commit(void) {
    proxy_set_trap(postgres_proxy, (struct trap){"SET n = ", "COMMIT", .deliver = faults_random(2)});
}

static void cut_redis(void) {
    proxy_cut(redis_proxy);
}

static void cut_acknowledgement(void) {
    proxy_set_trap(redis_proxy, (struct trap){.at = "\"done\"", .deliver = faults_random(2)});
}

// Pushes the latest messages again, and has Redis forget who holds them, so that the doubles get through to
// PostgreSQL.
static void double_messages(void) {
    char *rest = scope_copy(&test_scope, redis_cli("HVALS", "backfill:lanes"));
    for (const char *record; (record = strsep(&rest, "\n")) && *record;)
        strings_add(&test_scope, &seen_messages, json_get_text(json_parse(&test_scope, record), "message"));
    for (size_t back = 1; back <= seen_messages.count && back <= MOST_REPLAYED; back++) {
        redis_cli("DEL", "backfill:lanes");
        redis_cli("LPUSH", "backfill:queue:default", seen_messages.items[seen_messages.count - back]);
    }
    redis_cli("XADD", "backfill:wake", "MAXLEN", "1", "*", "at", "0");
}

static void flush_redis(void) {
    redis_cli("FLUSHALL");
}

// It comes back with what it last saved.
static void restart_redis(void) {
    redis_server_restart(fixture.redis);
}

static void crash_postgres(void) {
    postgres_restart(fixture.postgres, STOP_IMMEDIATE);
}

static struct fault {
    const char *name;
    void (*inflict)(void);
    int count;
} faults[] = {
    {"kill a worker", kill_worker, 0},
    {"freeze a worker", freeze_worker, 0},
    {"cut the connections to PostgreSQL", cut_postgres, 0},
    {"cut a batch's COMMIT", cut_commit, 0},
    {"cut the connections to Redis", cut_redis, 0},
    {"cut an acknowledgement", cut_acknowledgement, 0},
    {"double messages", double_messages, 0},
    {"flush Redis", flush_redis, 0},
    {"restart Redis from an old snapshot", restart_redis, 0},
    {"stop PostgreSQL in immediate mode", crash_postgres, 0},
};

// Like cards from a pack: each kind comes once before any comes again, so that a short run has them all.
void faults_inflict(void) {
    static int inflicted;
    int packs = inflicted++ / (int)COUNT_OF(faults);
    struct fault *fault;
    do
        fault = &faults[faults_random(COUNT_OF(faults))];
    while (fault->count > packs);
    if (faults_random(4) == 0)
        redis_cli("SAVE");
    fault->count++;
    fault->inflict();
    figures_add(formatted("faults: %s", fault->name), 1);
}

void faults_start(uint64_t seed) {
    seed *= 0x9E3779B97F4A7C15; // neighbouring seeds would begin alike
    memcpy(random_state, &seed, sizeof random_state);
    postgres_proxy = proxy_start(fixture.postgres->port);
    redis_proxy = proxy_start(fixture.redis->port);
    for (struct worker *worker = workers; worker < workers + WORKERS; worker++)
        start(worker);
}

void faults_stop(void) {
    figures_add("cuts that hit a COMMIT", proxy_traps_sprung(postgres_proxy));
    figures_add("cuts that hit an acknowledgement", proxy_traps_sprung(redis_proxy));
    for (struct worker *worker = workers; worker < workers + WORKERS; worker++) {
        child_signal(worker->child, SIGCONT);
        await_log(worker->child, "worker started");
        assert_exit(child_end(worker->child, SIGTERM), 0);
    }
}
