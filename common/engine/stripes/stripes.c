#include "engine/stripes/stripes.h"

#include "engine/stripes/conditions.h"
#include "engine/stripes/spread.h"
#include "planner/indexes/choice.h"
#include "source/source.h"
#include "util/number.h"

#include <math.h>

// The share of heap-only updates that is too high to need stripes.
static const double good_hot = 0.7;
// The share of a page's rows that plain batches may change at once, and still find room on the page.
static const double small_share = 0.15;

enum {
    FIRST_HOT_GAIN = 6,
    FIRST_REST = 4,
    LONGEST_REST = 64,
    ROW_TIME_BATCHES = 4, // over which the time of a plain row is averaged
};

// What the plan knows about stripes is about the table that the job walks, and the type of its key.
static bool undo_is_like_walk(const struct plan *plan) {
    struct columns walked = plan->key, undone = plan->undo.key;
    return !plan->undo.deletes && (!plan->table || text_equal(plan->table, plan->undo.table)) &&
           walked.count &&
           text_equal(walked.items[walked.count - 1].type, undone.items[undone.count - 1].type);
}

// What a C job updates is not known before it has run. The time of a @command goes into its calls, and
// stripes would make more and smaller ones.
bool stripes_possible(const struct run *run) {
    const struct plan *plan = &run->plan;
    if (run->phase == PHASE_UNDO && !undo_is_like_walk(plan))
        return false;
    bool may_update = plan->walk.assigned.count || !plan_statements(plan)->count;
    return run->settings.stripes && !plan->batches.one_lane && source_of_rows(plan, run->phase)->can_stripe &&
           plan->walk.key_hashes && may_update && !plan->job.expect_all && !plan->job.command;
}

bool stripes_could_pay(const struct pace *pace) {
    const struct striping *striping = &pace->striping;
    return striping->match > small_share && (striping->striped || striping->hot < good_hot);
}

bool stripes_find_obstacle(struct scope *scope, struct pg *pg, const char *table, struct strings assigned,
                           const char **advice) {
    struct conditions conditions;
    *advice = NULL;
    if (!conditions_read(scope, pg, table, assigned, NULL, &(struct striping){0}, &conditions))
        return false;
    *advice = conditions_advice(scope, &conditions);
    return true;
}

static void learn_plain_row(struct pace *pace, const struct batch *batch, double ms) {
    struct striping *striping = &pace->striping;
    bool whole_batch = 4 * batch->scanned >= pace_size(pace, batch->settings);
    if (!whole_batch || 2 * batch->hot >= batch->updated)
        return;
    double row_ms = ms / (double)batch->scanned;
    if (striping->plain_row_ms && row_ms > striping->plain_row_ms / 2)
        row_ms = striping->plain_row_ms + (row_ms - striping->plain_row_ms) / ROW_TIME_BATCHES;
    striping->plain_row_ms = row_ms;
}

// A window's first stripe is as slow as plain batches, and the later ones are several times faster, so the
// pace keeps a limit for each.
void stripes_learn_batch(struct pace *pace, const struct window *window, const struct batch *batch,
                         double ms) {
    struct striping *striping = &pace->striping;
    int64_t *limit = &pace->sizing.limit;
    learn_plain_row(pace, batch, ms);
    if (!window->modulus)
        return;
    if (window->stripe == 0)
        striping->plain_limit = *limit;
    if (window_in_hand(window))
        return;
    striping->hot_limit = *limit;
    if (striping->plain_limit)
        *limit = number_least(*limit, striping->plain_limit);
}

// One poor window may be chance. After more, the lane goes without stripes for longer each time.
void stripes_learn_window(struct pace *pace, const struct window *window) {
    struct striping *striping = &pace->striping;
    if (!window->scanned || window->exact)
        return;
    striping->match = fmin(1, (double)window->updated / (double)window->scanned);
    striping->hot = (double)window->hot / (double)number_most(window->updated, 1);
    striping->striped = window->modulus > 0;
    striping->rest -= striping->rest > 0;
    if (!striping->striped)
        return;
    if (window_few_hot(window->hot, window->updated)) {
        striping->rest = striping->next_rest;
        striping->next_rest = number_clamp(4 * striping->rest, FIRST_REST, LONGEST_REST);
    } else {
        striping->next_rest = 0;
    }
}

// Stripes differ a little in size, and must stay under a fixed one.
static int64_t hot_batch_rows(const struct pace *pace, const struct settings *settings) {
    struct sizing later = pace->sizing;
    later.limit = pace->striping.hot_limit;
    if (!later.limit)
        later.limit = FIRST_HOT_GAIN * pace->sizing.limit;
    int64_t rows = sizing_rows(&later, settings);
    if (settings->batch_size)
        return rows - rows / 10;
    return rows;
}

// One look may catch a reader that has only just begun, so the last ones count as well.
static void remember_snapshot(struct striping *striping, int64_t age_ms) {
    if (age_ms)
        age_ms = number_most(age_ms, striping->snapshot_ms / 2);
    striping->snapshot_ms = age_ms;
}

// Batches of a fixed size need stripes of one size.
static bool may_taper(const struct batch *batch) {
    return !batch->settings->batch_size;
}

static bool choose_by_sample(const struct batch *batch, const struct range *range, int64_t fair_rows,
                             const struct pace *pace, const struct conditions *conditions,
                             struct stripes_choice *out) {
    const struct settings *settings = batch->settings;
    struct spread spread;
    if (!spread_sample(batch, range, &spread))
        return false;
    int64_t hot_rows = hot_batch_rows(pace, settings);
    struct geometry_input input = {.fair_rows = fair_rows,
                                   .plain_rows = number_least(pace_size(pace, settings), hot_rows),
                                   .hot_rows = hot_rows,
                                   .share = pace->striping.match * spread.share,
                                   .rows_a_page = spread.rows_a_page,
                                   .plain_row_ms = pace->striping.plain_row_ms,
                                   .snapshot_ms = pace->striping.snapshot_ms,
                                   .cache_pages = conditions->cache_pages / settings->lanes,
                                   .checkpoint_pages = conditions->checkpoint_pages / settings->lanes};
    if (input.share <= small_share) {
        out->advice = NULL;
        return true;
    }
    if (may_taper(batch))
        input.page_modulus = spread_page_modulus(batch->scope, &spread);
    struct geometry geometry = geometry_choose(input);
    int64_t modulus = geometry.taper.modulus;
    if (modulus && spread_can_stripe(&spread, modulus))
        *out = (struct stripes_choice){.geometry = geometry,
                                       .hashed = spread_needs_hash(batch->scope, &spread, modulus),
                                       .indexed = conditions->quick_lookups};
    return true;
}

static bool suggest_rebuild(const struct batch *batch, const struct conditions *conditions,
                            const char **advice) {
    bool pays;
    if (!indexes_would_pay(batch->scope, batch->pg, batch->plan, &pays))
        return false;
    pg_limit(batch->scope, batch->pg, batch_transaction(batch->plan, batch->settings));
    if (pays)
        *advice = scope_format(batch->scope,
                               "index %s on the changed column %s prevents HOT updates; `backfillctl set %s "
                               "--indexes rebuild` drops it, and builds it again at the end",
                               conditions->index, conditions->indexed_column, batch->plan->job.name);
    return true;
}

bool stripes_choose(const struct batch *batch, const struct range *range, int64_t fair_rows,
                    struct pace *pace, struct stripes_choice *out) {
    const struct origin *origin = &batch->origin;
    struct conditions conditions;
    *out = (struct stripes_choice){0};
    if (!origin->table)
        return true;
    if (!conditions_read(batch->scope, batch->pg, origin->table, batch->plan->walk.assigned,
                         origin->key.items[0].name, &pace->striping, &conditions))
        return false;
    remember_snapshot(&pace->striping, conditions.snapshot_ms);
    pace->striping.slot_holds = conditions.slot_holds;
    out->advice = conditions_advice(batch->scope, &conditions);
    bool may_rebuild = conditions.index && !batch->settings->rebuild_indexes && !batch->plan->schemas.name;
    if (may_rebuild && !suggest_rebuild(batch, &conditions, &out->advice))
        return false;
    if (!out->advice && pace->striping.rest)
        out->advice =
            "few updates are HOT: a changed column is indexed, the rows grow too much to stay on their "
            "pages, or an old transaction, a replication slot or a standby holds back the clean-up "
            "of dead rows";
    bool walks_origin = text_equal(batch->walk.table, origin->table);
    bool can_sample = conditions.readable && (walks_origin || conditions.key_indexed);
    if (!fair_rows || conditions.index || pace->striping.rest || !can_sample || !stripes_could_pay(pace))
        return true;
    return choose_by_sample(batch, range, fair_rows, pace, &conditions, out);
}
