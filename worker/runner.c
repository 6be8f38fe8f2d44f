#include "runner.h"

#include "util/memory.h"
#include "wakeup.h"

#include <stdatomic.h>

struct runner {
    const char *jobs_folder;
    struct runner_callbacks callbacks;
    uv_thread_t thread;
    struct wakeup wakeup; // a turn is ready; or, with `turn` NULL, it is time to stop
    uv_async_t news;
    atomic_bool has_seat_news, seated, has_result;
    struct scope *scope;
    struct connection *connection;
    const struct turn *turn;
    struct turn_result result;
};

static void on_seat(void *context, bool seated) {
    struct runner *runner = context;
    runner->seated = seated;
    runner->has_seat_news = true;
    uv_async_send(&runner->news);
}

static void take_turn(struct runner *runner) {
    struct seat_listener listener = {on_seat, runner};
    struct connection *connection = runner->connection;
    runner->result = turn_take(runner->scope, connection->pg, runner->jobs_folder, runner->turn, &listener);
    // One closed connection is no outage, unless a new one fails too. The fence makes it safe to try again.
    if (runner->result.outcome == TURN_OUTAGE && connection->worked)
        runner->result =
            turn_take(runner->scope, connection->pg, runner->jobs_folder, runner->turn, &listener);
    connection->worked = runner->result.outcome != TURN_OUTAGE;
    // If this fails, the reconciler finds them within a second.
    if (runner->result.ended &&
        !turns_add_followers(runner->scope, connection->pg, runner->turn->job, &runner->result.next))
        scope_clear_error(runner->scope);
    runner->has_result = true;
    uv_async_send(&runner->news);
}

static void run(void *context) {
    struct runner *runner = context;
    for (wakeup_await(&runner->wakeup); runner->turn; wakeup_await(&runner->wakeup))
        take_turn(runner);
}

// The result is looked for first, so that the news of its seat cannot come after it.
static void on_news(uv_async_t *news) {
    struct runner *runner = news->data;
    bool has_result = atomic_exchange(&runner->has_result, false);
    if (atomic_exchange(&runner->has_seat_news, false))
        runner->callbacks.on_seat(runner->callbacks.context, runner->seated);
    if (has_result)
        runner->callbacks.on_result(runner->callbacks.context, &runner->result);
}

struct runner *runner_new(uv_loop_t *loop, const char *jobs_folder, struct runner_callbacks callbacks) {
    struct runner *runner = memory_new(sizeof *runner);
    *runner = (struct runner){.jobs_folder = jobs_folder, .callbacks = callbacks};
    wakeup_init(&runner->wakeup);
    if (uv_thread_create(&runner->thread, run, runner) < 0) {
        wakeup_destroy(&runner->wakeup);
        free(runner);
        return NULL;
    }
    uv_async_init(loop, &runner->news, on_news);
    runner->news.data = runner;
    return runner;
}

void runner_take(struct runner *runner, struct scope *scope, struct connection *connection,
                 const struct turn *turn) {
    runner->scope = scope;
    runner->connection = connection;
    runner->turn = turn;
    wakeup_signal(&runner->wakeup);
}

static void on_closed(uv_handle_t *news) {
    free(news->data);
}

void runner_close(struct runner *runner) {
    runner_take(runner, NULL, NULL, NULL);
    uv_thread_join(&runner->thread);
    wakeup_destroy(&runner->wakeup);
    uv_close((uv_handle_t *)&runner->news, on_closed);
}
