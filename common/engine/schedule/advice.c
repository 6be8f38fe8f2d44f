#include "engine/schedule/advice.h"

bool advice_is_due(const struct lane *lane) {
    return pace_is_contended(&lane->pace) != lane->pace.narrowing.advised;
}

// The bits are DELETE and UPDATE.
static const char triggers_sql[] =
    "SELECT string_agg(quote_ident(tgname), ', ' ORDER BY tgname) FROM pg_trigger"
    " WHERE tgrelid = to_regclass($1) AND NOT tgisinternal AND tgenabled <> 'D' AND tgtype & 24 <> 0";

static const char *describe_contention(const struct batch *batch) {
    struct scope *scope = batch->scope;
    const struct rows *triggers = pg_query(scope, batch->pg, triggers_sql, batch->origin.table);
    if (!triggers)
        return NULL;
    const char *cause = "rows that the job or a trigger writes in every batch, such as a counter";
    if (rows_first(triggers))
        cause = scope_format(scope,
                             "a counter or other row that is written in every batch, perhaps by trigger %s",
                             rows_first(triggers));
    return scope_format(
        scope,
        "most batches must be tried again, as other sessions lock or write what they need; look "
        "for %s. Fewer lanes, or isolation read-committed, may help",
        cause);
}

bool advice_save(struct fence *fence, const struct batch *batch, const char *other) {
    struct pace *pace = &fence->lane.pace;
    const char *advice = other;
    pace->narrowing.advised = pace_is_contended(pace);
    if (pace->narrowing.advised && !(advice = describe_contention(batch)))
        return false;
    run_save_advice(fence->scope, fence->pg, fence->run.id, advice);
    return true;
}
