#include "runner.h"

#include "util/clock.h"
#include "util/memory.h"
#include "wakeup.h"

enum {
    IDLE_CONNECTION_MS = 30000,
};

struct connection {
    struct pg *pg; // NULL while it is not in use
    int64_t used_at_ms;
    bool worked; // its last turn met no outage
};

struct runner {
    const struct config *config;
    runner_callback *on_result;
    void *context;
    uv_thread_t thread;
    struct wakeup wakeup; // a turn is ready; or, with `turn` NULL, it is time to stop
    uv_async_t done;
    struct scope *scope;
    size_t database;
    const struct turn *turn;
    struct turn_result result;
    struct connection connections[]; // one for each database
};

static void close_connections(struct runner *runner, int64_t unused_since_ms) {
    for (size_t i = 0; i < runner->config->database_count; i++) {
        struct connection *connection = &runner->connections[i];
        if (connection->used_at_ms <= unused_since_ms) {
            pg_free(connection->pg);
            connection->pg = NULL;
        }
    }
}

static void take_turn(struct runner *runner) {
    const struct config *config = runner->config;
    struct connection *connection = &runner->connections[runner->database];
    if (!connection->pg)
        connection->pg = pg_new(config->databases[runner->database].url, config->schema);
    runner->result = turn_take(runner->scope, connection->pg, config->jobs_folder, runner->turn);
    // One closed connection is no outage, unless a new one fails too. The fence makes it safe to try again.
    if (runner->result.outcome == TURN_OUTAGE && connection->worked)
        runner->result = turn_take(runner->scope, connection->pg, config->jobs_folder, runner->turn);
    connection->worked = runner->result.outcome != TURN_OUTAGE;
    // If this fails, the reconciler finds them within a second.
    if (runner->result.ended &&
        !turns_add_followers(runner->scope, connection->pg, runner->turn->job, &runner->result.next))
        scope_clear_error(runner->scope);
    connection->used_at_ms = clock_ms();
    uv_async_send(&runner->done);
}

static void run(void *context) {
    struct runner *runner = context;
    for (;;) {
        bool signalled = wakeup_wait(&runner->wakeup, IDLE_CONNECTION_MS / 4);
        if (signalled && !runner->turn)
            break;
        if (signalled)
            take_turn(runner);
        close_connections(runner, clock_ms() - IDLE_CONNECTION_MS);
    }
    close_connections(runner, INT64_MAX);
}

static void on_done(uv_async_t *done) {
    struct runner *runner = done->data;
    runner->on_result(runner->context, &runner->result);
}

struct runner *runner_new(uv_loop_t *loop, const struct config *config, runner_callback *on_result,
                          void *context) {
    struct runner *runner = memory_new(sizeof *runner + config->database_count * sizeof(struct connection));
    *runner = (struct runner){.config = config, .on_result = on_result, .context = context};
    wakeup_init(&runner->wakeup);
    if (uv_thread_create(&runner->thread, run, runner) < 0) {
        wakeup_destroy(&runner->wakeup);
        free(runner);
        return NULL;
    }
    uv_async_init(loop, &runner->done, on_done);
    runner->done.data = runner;
    return runner;
}

void runner_take(struct runner *runner, struct scope *scope, size_t database, const struct turn *turn) {
    runner->scope = scope;
    runner->database = database;
    runner->turn = turn;
    wakeup_signal(&runner->wakeup);
}

static void on_closed(uv_handle_t *done) {
    free(done->data);
}

void runner_close(struct runner *runner) {
    runner_take(runner, NULL, 0, NULL);
    uv_thread_join(&runner->thread);
    wakeup_destroy(&runner->wakeup);
    uv_close((uv_handle_t *)&runner->done, on_closed);
}
