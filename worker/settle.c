#include "settle.h"

#include "journal.h"
#include "util/clock.h"

enum {
    FIRST_BACKOFF_MS = 100,
    MOST_BACKOFF_MS = 2000,
    OLD_OUTAGE_MS = 60000,
    // The flag is not in Redis, so the reconciler is about to put it back or to lift the pause.
    PAUSED_POLL_MS = 250,
    UNREADABLE_LINE_MS = 10000,
};

static struct turns same_turn(struct scope *scope, const struct message *message, int64_t delay_ms) {
    struct turns turns = {0};
    *SCOPE_PUSH(scope, turns.items, turns.count) = message->turn;
    turns.items[0].delay_ms = delay_ms;
    return turns;
}

static void end_outage(struct database *database) {
    database->outages = 0;
    outage_end(reconciler_outage(database->reconciler), WITNESS_WORK);
}

static int64_t note_outage(struct database *database, const char *reason) {
    database->last_outage_ms = clock_ms();
    outage_begin(reconciler_outage(database->reconciler), WITNESS_WORK, reason);
    return clock_backoff_ms(++database->outages, FIRST_BACKOFF_MS, MOST_BACKOFF_MS);
}

void settle_old_outage(struct database *database) {
    if (database->outages && clock_ms() - database->last_outage_ms > OLD_OUTAGE_MS)
        end_outage(database);
}

struct lease_outcome settle_result(struct scope *scope, struct worker *worker, struct database *database,
                                   const struct message *message, const struct turn_result *result) {
    struct lease_outcome outcome = {result->next, journal_result(scope, &worker->told, message, result),
                                    NULL};
    if (result->outcome == TURN_OUTAGE) {
        outcome.next = same_turn(scope, message, note_outage(database, result->redacted));
        return outcome;
    }
    end_outage(database);
    if (result->outcome == TURN_ABSENT)
        outcome.next = same_turn(scope, message, 0);
    if (result->outcome == TURN_GAVE_UP)
        outcome.error = result->redacted;
    for (size_t i = 0; result->outcome == TURN_PAUSED && i < outcome.next.count; i++)
        outcome.next.items[i].delay_ms = PAUSED_POLL_MS;
    if (result->ended)
        reconciler_prompt(database->reconciler, message->turn.run);
    else if (result->outcome == TURN_STALE || result->outcome == TURN_PAUSED)
        reconciler_prompt(database->reconciler, NULL);
    return outcome;
}

struct lease_outcome settle_unreadable(struct worker *worker, const char *reason) {
    if (ttl_set_add(&worker->told, reason, UNREADABLE_LINE_MS))
        log_line(LOG_WARNING, "moved a message to %s:dead: %s", worker->prefix, reason);
    return (struct lease_outcome){.error = reason};
}
