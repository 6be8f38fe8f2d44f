#include "engine/stripes/pruning.h"

#include "engine/gate/gate.h"
#include "engine/stripes/autoanalyze.h"
#include "engine/stripes/conditions.h"
#include "util/number.h"

#include <math.h>

enum {
    SHORTEST_POLL_MS = 5,
    LONGEST_POLL_MS = 200,
    POLLS_IN_A_WAIT = 15,
    SLOW_AUTOANALYZE_MS = 250,
    MOST_CARRIED_MS = 10000, // into a new window
};

// Of the time that plain batches would take.
static const double advance_share = 0.03;
// A first stripe, by which plain rows are timed, is slower than plain batches: it alone logs the pages whole.
// So is the start of a run. Whatever was measured, a batch is credited with little more than its own time.
static const double plain_row_doubt = 0.6, most_saved = 1.2;

#define NOW_MS "(extract(epoch FROM clock_timestamp()) * 1000)::bigint AS now_ms"

// $1 is the transaction of the slice's last visit. Our own snapshot stands for the writers in other
// databases.
#define CHECK_SQL(slot_age)                                                                                  \
    "SELECT " NOW_MS ", greatest(oldest, (" slot_age ")) >= age($1::xid) AS early, autoanalyze"              \
    " FROM (SELECT max(age(backend_xmin)) AS oldest, bool_or(usesysid IS NULL"                               \
    " AND pid IN (SELECT pid FROM pg_stat_get_progress_info('ANALYZE'))) AS autoanalyze"                     \
    " FROM pg_stat_get_activity(NULL)"                                                                       \
    " WHERE (datid IS NULL OR datid = (SELECT oid FROM pg_database WHERE datname = current_database()))"     \
    " AND pid NOT IN (SELECT pid FROM pg_stat_get_progress_info('VACUUM'))) horizon"

bool gate_pruning(struct gate_call *call, struct hold *hold) {
    const struct window *window = &call->lane->window;
    if (!window->modulus || !window->stripe || window->split || window->merged)
        return true;
    int64_t more_slices;
    lane_takes_whole_slices(call->run, call->lane, &more_slices);
    const json_t *slice = window_slice(window, more_slices);
    const char *sql = CHECK_SQL("0");
    if (call->lane->pace.striping.slot_holds)
        sql = CHECK_SQL(CONDITIONS_SLOT_AGE);
    const struct rows *rows = pg_query(call->scope, call->pg, sql, json_get_text(slice, "visit"));
    if (!rows)
        return false;
    int64_t now_ms = rows_integer(rows, 0, "now_ms");
    if (!rows_flag(rows, 0, "early") || now_ms >= window->due_ms)
        return true;
    int64_t since_visit_ms = now_ms - json_get_integer(slice, "visit_ms");
    int64_t poll_ms = number_clamp(since_visit_ms / POLLS_IN_A_WAIT, SHORTEST_POLL_MS, LONGEST_POLL_MS);
    *hold = (struct hold){.outcome = TURN_MOVED, .wait_ms = number_least(poll_ms, window->due_ms - now_ms)};
    if (rows_flag(rows, 0, "autoanalyze") && since_visit_ms >= SLOW_AUTOANALYZE_MS)
        return autoanalyze_take_over(call->fence);
    return true;
}

const struct rows *pruning_ask_visit(struct scope *scope, struct pg *pg, const struct window *window) {
    if (!window->modulus)
        return NULL;
    return pg_later(scope, pg, "SELECT pg_current_xact_id()::xid AS xid, " NOW_MS);
}

static double saved_ms(const struct lane *lane, const struct batch *batch, double ms) {
    double plain_ms = plain_row_doubt * lane->pace.striping.plain_row_ms * (double)batch->scanned;
    double hot_share = (double)batch->hot / (double)number_most(batch->updated, 1);
    return hot_share * fmin(fmax(plain_ms - ms, 0), most_saved * ms);
}

void pruning_grant_advance(struct striping *striping, const struct settings *settings, int64_t rows) {
    int64_t advance_ms = llround(advance_share * plain_row_doubt * striping->plain_row_ms * (double)rows);
    advance_ms = number_most(number_least(advance_ms, MOST_CARRIED_MS), settings->batch_time_ms);
    striping->credit_ms = number_most(number_least(striping->credit_ms, MOST_CARRIED_MS), advance_ms);
}

// Time that has passed for other reasons, such as a pause, is no debt.
void pruning_note_visit(struct lane *lane, const struct rows *visit, const struct batch *batch, double ms) {
    if (!visit)
        return;
    struct window *window = &lane->window;
    struct striping *striping = &lane->pace.striping;
    int64_t began_ms = rows_integer(visit, 0, "now_ms");
    if (window->due_ms)
        striping->credit_ms = number_most(window->due_ms - began_ms, 0);
    striping->credit_ms += llround(saved_ms(lane, batch, ms));
    window->due_ms = began_ms + llround(ms) + striping->credit_ms;
    for (int64_t ahead = 0; ahead <= batch->more_slices; ahead++) {
        json_t *slice = window_slice(window, ahead);
        json_object_set_new(slice, "visit", json_from_text(rows_text(visit, 0, "xid")));
        json_object_set_new(slice, "visit_ms", json_integer(began_ms));
    }
}
