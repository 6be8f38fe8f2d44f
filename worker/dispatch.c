#include "dispatch.h"

#include "engine/watch.h"
#include "runner.h"
#include "settle.h"
#include "util/clock.h"
#include "util/memory.h"
#include "util/number.h"

enum {
    SHUN_MS = 10000, // before a run that this worker could not take is tried again
    FIRST_CROWDED_MS = 125,
    LONGEST_CROWDED_MS = 1000,
    MOST_REFUSALS = 4,
    REMINDER_MS = 60 * 60 * 1000,
};

enum slot_state {
    SLOT_FREE,
    SLOT_ASKING,  // Redis is being asked for its next message, and told of its last one if it had one
    SLOT_RUNNING, // its runner has the turn
    SLOT_DONE,    // the outcome waits for Redis to come back
};

enum seat {
    SEAT_NONE,
    SEAT_ASKING, // the slot's turn has yet to hear
    SEAT_HELD,   // by its turn, or by the one that has just ended
};

// Room for one message.
struct slot {
    struct dispatch *dispatch;
    enum slot_state state;
    enum seat seat;
    struct runner *runner;
    struct scope scope; // holds the lease, the turn and the outcome
    struct lease lease;
    struct database *database;
    struct connection connection; // to that, while it has a turn or a seat
    struct lease_outcome outcome;
    int64_t claim; // the number of the claim that it is making
};

struct dispatch {
    struct worker *worker;
    struct slot **slots; // made as they are needed
    size_t slot_count;
    struct ttl_set shunned_runs;
    size_t first_queue;
    int64_t claims;
    bool claiming, claim_again;
    uv_timer_t due;   // of the next message that was postponed
    uv_timer_t retry; // of a database that was crowded
};

static void ask(struct slot *slot);
static void claim(struct dispatch *dispatch);

static bool is_down(const struct database *database) {
    return outage_seen_by(reconciler_outage(database->reconciler), WITNESS_ROUNDS);
}

// A batch that hangs on a database which is down gives up its lease, and its share of the concurrency.
static bool is_stranded(const struct slot *slot) {
    return slot->state == SLOT_RUNNING && is_down(slot->database);
}

// A turn that may take hours leaves its share to other runs.
static int count_busy(const struct dispatch *dispatch) {
    int busy = -watch_count_long();
    for (size_t i = 0; i < dispatch->slot_count; i++)
        busy += dispatch->slots[i]->state != SLOT_FREE && !is_stranded(dispatch->slots[i]);
    return busy;
}

// Each slot needs a connection, and one without a seat is of no use. So a slot that has had a seat goes on,
// and of the others only one at a time asks for one. `slot` is NULL for a free one.
static bool may_ask_for_seat(const struct dispatch *dispatch, const struct slot *slot,
                             const struct database *database) {
    if (slot && slot->seat == SEAT_HELD && slot->database == database)
        return true;
    for (size_t i = 0; i < dispatch->slot_count; i++)
        if (dispatch->slots[i]->seat == SEAT_ASKING && dispatch->slots[i]->database == database)
            return false;
    return (int64_t)uv_now(&dispatch->worker->loop) >= database->crowded_until_ms;
}

static bool may_serve(const struct dispatch *dispatch, const struct slot *slot,
                      const struct database *database) {
    return !is_down(database) && may_ask_for_seat(dispatch, slot, database);
}

static bool may_serve_any(const struct dispatch *dispatch, const struct slot *slot) {
    for (size_t i = 0; i < dispatch->worker->config->database_count; i++)
        if (may_serve(dispatch, slot, &dispatch->worker->databases[i]))
            return true;
    return false;
}

static const char *holder_name(struct scope *scope, const struct slot *slot) {
    return scope_format(scope, "%s/%lld", slot->dispatch->worker->identity.id, (long long)slot->claim);
}

static struct lease_request make_request(struct scope *scope, const struct slot *slot) {
    struct dispatch *dispatch = slot->dispatch;
    const struct worker *worker = dispatch->worker;
    struct lease_request request = {.holder = holder_name(scope, slot),
                                    .lease_ms = worker->lease_ms,
                                    .shunned_runs = ttl_set_list(scope, &dispatch->shunned_runs)};
    for (size_t i = 0; i < worker->config->database_count; i++)
        if (may_serve(dispatch, slot, &worker->databases[i]))
            strings_add(scope, &request.databases, worker->databases[i].name);
    // The queues take turns at being first.
    struct strings queues = worker->identity.queues;
    bool has_room =
        !worker->draining && request.databases.count && count_busy(dispatch) <= worker->identity.concurrency;
    for (size_t i = 0; has_room && i < queues.count; i++)
        strings_add(scope, &request.queues, queues.items[(dispatch->first_queue + i) % queues.count]);
    return request;
}

static void leave_database(struct slot *slot) {
    if (slot->connection.pg)
        pool_put(&slot->database->pool, slot->connection);
    slot->connection.pg = NULL;
    slot->seat = SEAT_NONE;
}

static void set_state(struct slot *slot, enum slot_state state) {
    slot->state = state;
    if (state == SLOT_FREE)
        leave_database(slot);
    if (slot->dispatch->worker->draining)
        uv_async_send(&slot->dispatch->worker->news);
}

static void finish(struct slot *slot) {
    set_state(slot, SLOT_DONE);
    if (slot->dispatch->worker->redis_works)
        ask(slot);
}

static void on_due(uv_timer_t *timer) {
    claim(timer->data);
}

// A seat that is won on a crowded database is lost by another worker, at the cost of a connection. So after
// many refusals it takes as many successes before the slots ask without a pause again.
static void on_seat(void *context, bool seated) {
    struct slot *slot = context;
    struct dispatch *dispatch = slot->dispatch;
    struct database *database = slot->database;
    if (seated && slot->seat == SEAT_HELD)
        return;
    slot->seat = seated ? SEAT_HELD : SEAT_NONE;
    database->refusals = number_clamp(database->refusals + (seated ? -1 : 1), 0, MOST_REFUSALS);
    if (!database->refusals) {
        claim(dispatch);
        return;
    }
    int64_t wait_ms = clock_backoff_ms(database->refusals, FIRST_CROWDED_MS, LONGEST_CROWDED_MS);
    database->crowded_until_ms = (int64_t)uv_now(&dispatch->worker->loop) + wait_ms;
    uv_timer_start(&dispatch->retry, on_due, (uint64_t)wait_ms, 0);
}

static void on_result(void *context, const struct turn_result *result) {
    struct slot *slot = context;
    struct dispatch *dispatch = slot->dispatch;
    // Where seats are short, one connection is enough to ask for another.
    if (slot->seat == SEAT_NONE)
        pool_close_all(&slot->database->pool);
    if (slot->seat != SEAT_HELD || result->outcome == TURN_OUTAGE)
        leave_database(slot);
    slot->outcome =
        settle_result(&slot->scope, dispatch->worker, slot->database, &slot->lease.message, result);
    if (result->outcome == TURN_ABSENT)
        ttl_set_add(&dispatch->shunned_runs, slot->lease.message.turn.run, SHUN_MS);
    finish(slot);
}

static struct database *find_database(const struct worker *worker, const char *name) {
    for (size_t i = 0; i < worker->config->database_count; i++)
        if (text_equal(worker->databases[i].name, name))
            return &worker->databases[i];
    return NULL;
}

static void begin(struct slot *slot, const char *unreadable) {
    struct worker *worker = slot->dispatch->worker;
    if (unreadable) {
        slot->outcome = settle_unreadable(worker, unreadable);
        finish(slot);
        return;
    }
    struct strings queues = worker->identity.queues;
    for (size_t i = 0; i < queues.count; i++)
        if (text_equal(queues.items[i], slot->lease.message.turn.queue))
            slot->dispatch->first_queue = i + 1;
    struct database *database = find_database(worker, slot->lease.message.database);
    if (slot->seat != SEAT_HELD || slot->database != database) {
        leave_database(slot);
        slot->database = database;
        slot->connection = pool_take(&database->pool);
        slot->seat = SEAT_ASKING;
    }
    set_state(slot, SLOT_RUNNING);
    runner_take(slot->runner, &slot->scope, &slot->connection, &slot->lease.message.turn);
}

static void act_on_news(struct scope *scope, struct dispatch *dispatch, const struct lease_answer *answer) {
    struct worker *worker = dispatch->worker;
    if (answer->due_ms >= 0)
        uv_timer_start(&dispatch->due, on_due, (uint64_t)answer->due_ms, 0);
    for (size_t i = 0; answer->newly_paused && i < worker->config->database_count; i++)
        reconciler_prompt(worker->databases[i].reconciler, NULL);
    const char *other = answer->other_database;
    if (other && !find_database(worker, other) &&
        ttl_set_add(&worker->told, scope_format(scope, "database %s", other), REMINDER_MS))
        log_line(LOG_INFO, "leaving the messages for database \"%s\" to a worker that has it", other);
}

static void on_answer(void *context, struct scope *scope, json_t *reply) {
    struct slot *slot = context;
    struct dispatch *dispatch = slot->dispatch;
    struct worker *worker = dispatch->worker;
    bool was_claim = !slot->lease.text;
    if (was_claim)
        dispatch->claiming = false;
    if (!reply) {
        worker->redis_works = false;
        outage_begin(&worker->redis, WITNESS_WORK, scope->error.message);
        if (was_claim)
            set_state(slot, SLOT_FREE);
        else
            set_state(slot, SLOT_DONE);
        return;
    }
    outage_end(&worker->redis, WITNESS_WORK);
    scope_free(&slot->scope);
    struct lease_answer answer = lease_read_answer(&slot->scope, reply, holder_name(scope, slot));
    slot->lease = answer.lease;
    act_on_news(scope, dispatch, &answer);
    if (slot->lease.text)
        begin(slot, answer.unreadable);
    else
        set_state(slot, SLOT_FREE);
    if (dispatch->claim_again || (was_claim && slot->lease.text))
        claim(dispatch);
}

static void ask(struct slot *slot) {
    struct worker *worker = slot->dispatch->worker;
    struct scope scope = {0};
    set_state(slot, SLOT_ASKING);
    slot->claim = ++slot->dispatch->claims;
    struct lease_request request = make_request(&scope, slot);
    if (slot->lease.text)
        link_call(worker->link, lease_finish(&scope, worker->prefix, &slot->lease, &slot->outcome, &request),
                  0, on_answer, slot);
    else
        link_call(worker->link, lease_claim(&scope, worker->prefix, &request), 0, on_answer, slot);
    scope_free(&scope);
}

static struct slot *free_slot(struct dispatch *dispatch) {
    for (size_t i = 0; i < dispatch->slot_count; i++)
        if (dispatch->slots[i]->state == SLOT_FREE)
            return dispatch->slots[i];
    struct worker *worker = dispatch->worker;
    struct slot *slot = memory_new(sizeof *slot);
    slot->dispatch = dispatch;
    slot->runner = runner_new(&worker->loop, worker->config->jobs_folder,
                              (struct runner_callbacks){on_seat, on_result, slot});
    if (slot->runner) {
        *SCOPE_PUSH(worker->scope, dispatch->slots, dispatch->slot_count) = slot;
        return slot;
    }
    free(slot);
    if (ttl_set_add(&worker->told, "no thread", REMINDER_MS))
        log_line(LOG_WARNING, "cannot start another thread; running %zu batches at most",
                 dispatch->slot_count);
    return NULL;
}

static void claim(struct dispatch *dispatch) {
    const struct worker *worker = dispatch->worker;
    dispatch->claim_again = dispatch->claiming;
    if (dispatch->claiming || worker->draining || !worker->redis_works || !may_serve_any(dispatch, NULL))
        return;
    // Slots that are asking may get nothing, and the news may have come after their question.
    if (count_busy(dispatch) >= worker->identity.concurrency) {
        dispatch->claim_again = true;
        return;
    }
    struct slot *slot = free_slot(dispatch);
    dispatch->claiming = slot != NULL;
    if (slot)
        ask(slot);
}

void dispatch_poll(struct dispatch *dispatch) {
    for (size_t i = 0; i < dispatch->slot_count; i++)
        if (dispatch->slots[i]->state == SLOT_DONE)
            finish(dispatch->slots[i]);
    claim(dispatch);
}

struct leases dispatch_leases(struct scope *scope, const struct dispatch *dispatch) {
    struct leases held = {0};
    for (size_t i = 0; i < dispatch->slot_count; i++)
        if (dispatch->slots[i]->state == SLOT_RUNNING && !is_stranded(dispatch->slots[i]))
            *SCOPE_PUSH(scope, held.items, held.count) = dispatch->slots[i]->lease;
    return held;
}

// An outcome that Redis never hears of is recovered from PostgreSQL.
bool dispatch_is_idle(const struct dispatch *dispatch) {
    for (size_t i = 0; i < dispatch->slot_count; i++)
        if (dispatch->slots[i]->state == SLOT_ASKING || dispatch->slots[i]->state == SLOT_RUNNING)
            return false;
    return true;
}

struct dispatch *dispatch_new(struct worker *worker) {
    struct dispatch *dispatch = scope_alloc(worker->scope, sizeof *dispatch);
    dispatch->worker = worker;
    uv_timer_init(&worker->loop, &dispatch->due);
    uv_timer_init(&worker->loop, &dispatch->retry);
    dispatch->due.data = dispatch->retry.data = dispatch;
    return dispatch;
}

void dispatch_close(struct dispatch *dispatch) {
    for (size_t i = 0; i < dispatch->slot_count; i++) {
        runner_close(dispatch->slots[i]->runner);
        leave_database(dispatch->slots[i]);
        scope_free(&dispatch->slots[i]->scope);
        free(dispatch->slots[i]);
    }
    for (size_t i = 0; i < dispatch->worker->config->database_count; i++)
        pool_close_all(&dispatch->worker->databases[i].pool);
    ttl_set_free(&dispatch->shunned_runs);
    uv_close((uv_handle_t *)&dispatch->due, NULL);
    uv_close((uv_handle_t *)&dispatch->retry, NULL);
}
