#include "engine/stripes/stripes.h"

#include "engine/stripes/obstacles.sql.h"
#include "plan/relation.h"
#include "source/source.h"

#include <math.h>

// Shares of updates that are heap-only: too low for stripes to be working, and too high to need them.
// A page has room for 291 row versions, so the narrowest rows reach only about a quarter.
static const double poor_hot = 0.15, good_hot = 0.7;
// The share of a page's rows that plain batches may change at once, and still find room on the page.
static const double small_share = 0.15;
// Primes, so that ids which go up in steps still spread over the stripes.
static const int moduli[] = {3, 5, 7, 11, 17};

enum {
    FIRST_HOT_GAIN = 4,
    FIRST_REST = 4,
    LONGEST_REST = 64,
    SAMPLE_ROWS = 1000,
};

bool stripes_possible(const struct run *run) {
    const struct plan *plan = &run->plan;
    return run->settings.stripes && !plan->one_lane && source_of_phase(plan, run->phase)->can_stripe &&
           plan->key_hashes && plan->assigned.count && !plan->job.expect_all;
}

void stripes_keep_limits(struct pace *pace, const struct window *window) {
    if (!window->modulus)
        return;
    if (window->stripe == 0)
        pace->striping.plain_limit = pace->sizing.limit;
    if (!window_in_hand(window)) {
        pace->striping.hot_limit = pace->sizing.limit;
        pace->sizing.limit = pace->striping.plain_limit && pace->striping.plain_limit < pace->sizing.limit
                                 ? pace->striping.plain_limit
                                 : pace->sizing.limit;
    }
}

int64_t stripes_batch_size(const struct pace *pace, const struct settings *settings) {
    struct pace later = *pace;
    later.sizing.limit =
        pace->striping.hot_limit ? pace->striping.hot_limit : FIRST_HOT_GAIN * pace->sizing.limit;
    return pace_size(&later, settings);
}

void stripes_learn(struct pace *pace, const struct window *window) {
    if (!window->scanned || window->exact)
        return;
    pace->striping.match = fmin(1, (double)window->changed / (double)window->scanned);
    pace->striping.hot = window->updated ? (double)window->hot / (double)window->updated : 0;
    pace->striping.striped = window->modulus > 0;
    pace->striping.rest -= pace->striping.rest > 0;
    if (pace->striping.striped && window->updated && pace->striping.hot < poor_hot) {
        pace->striping.rest = pace->striping.next_rest;
        pace->striping.next_rest =
            pace->striping.rest
                ? (pace->striping.rest < LONGEST_REST ? pace->striping.rest * 4 : pace->striping.rest)
                : FIRST_REST;
    } else if (pace->striping.striped) {
        pace->striping.next_rest = 0;
    }
}

bool stripes_find_obstacle(struct scope *scope, struct pg *pg, const char *table, struct strings assigned,
                           const char **advice) {
    const struct rows *rows = pg_query(scope, pg, scope_format(scope, RELATION_TREE "%s", obstacles_sql),
                                       table, sql_array(scope, assigned));
    *advice = NULL;
    if (rows && rows_text(rows, 0, "index"))
        *advice =
            scope_format(scope,
                         "index %s on the changed column %s prevents HOT updates; the run would be faster, "
                         "and the table smaller, with that index built afterwards",
                         rows_text(rows, 0, "index"), rows_text(rows, 0, "attname"));
    else if (rows && rows_text(rows, 0, "pid"))
        *advice = scope_format(scope,
                               "an old open transaction in process %s prevents HOT updates; the run would be "
                               "faster, and the table smaller, if it ended",
                               rows_text(rows, 0, "pid"));
    return rows != NULL;
}

static bool find_obstacle(struct scope *scope, struct pg *pg, const struct plan *plan,
                          const struct pace *pace, const char **advice) {
    if (!stripes_find_obstacle(scope, pg, plan->table, plan->assigned, advice))
        return false;
    if (!*advice && pace->striping.rest)
        *advice = "few updates are HOT: either the rows grow too much to stay on their pages, or an old "
                  "transaction, a replication slot or a standby holds back the clean-up of dead rows";
    return true;
}

bool stripes_could_pay(const struct pace *pace) {
    return pace->striping.match > small_share && (pace->striping.striped || pace->striping.hot < good_hot);
}

static bool is_integer(const char *type) {
    return text_equal(type, "bigint") || text_equal(type, "integer") || text_equal(type, "smallint");
}

// Looks at where the next rows lie. A row's number on its page tells how many a page holds.
static const struct rows *sample(struct scope *scope, struct pg *pg, const struct plan *plan,
                                 struct strings after) {
    const struct column *last = &plan->key.items[plan->key.count - 1];
    struct sql *sql =
        sql_new(scope, "SELECT count(*)::float8 / nullif(count(DISTINCT (tableoid, place[0])), 0)"
                       " / (2 * avg(place[1]) - 1) AS share, count(DISTINCT last) AS last_values");
    for (size_t i = 0; is_integer(last->type) && i < COUNT_OF(moduli); i++)
        sql_add(sql, ", count(DISTINCT abs(last %% %d)) AS stripes_%d", moduli[i], moduli[i]);
    sql_add(sql, " FROM (SELECT tableoid, ctid::text::point AS place, %s AS last FROM %s source WHERE ",
            sql_name(scope, last->name), plan->table);
    range_add_ordered(sql, (struct keyset){"source", plan->key, false}, &(struct range){.after = after});
    sql_add(sql, " ORDER BY %s LIMIT %d) next_rows", columns_list(scope, plan->key, "source"), SAMPLE_ROWS);
    return pg_run(scope, pg, sql);
}

bool stripes_choose(struct scope *scope, struct pg *pg, const struct run *run, const struct pace *pace,
                    bool wanted, struct window *window) {
    const char *advice;
    if (!find_obstacle(scope, pg, &run->plan, pace, &advice))
        return false;
    run_save_advice(scope, pg, run->id, advice);
    if (!wanted || advice || !stripes_could_pay(pace))
        return true;
    const struct rows *rows = sample(scope, pg, &run->plan, window->after);
    if (!rows)
        return false;
    double share = pace->striping.match * fmin(1, rows_number(rows, 0, "share"));
    if (share <= small_share)
        return true;
    size_t largest = COUNT_OF(moduli) - 1;
    size_t choice = 0;
    while (choice < largest && moduli[choice] < share * moduli[largest])
        choice++;
    // With too few values in the key's last column, some stripes would hold all the rows.
    if (rows_integer(rows, 0, "last_values") < moduli[choice])
        return true;
    window->modulus = moduli[choice];
    const char *stripes_met = scope_format(scope, "stripes_%d", moduli[choice]);
    window->hashed = !rows_have(rows, stripes_met) || rows_integer(rows, 0, stripes_met) < moduli[choice];
    return true;
}
