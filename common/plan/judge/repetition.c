#include "plan/judge/batch_key.h"
#include "plan/judge/flow.h"
#include "plan/judge/ties.h"

// What PostgreSQL must compute whole before it can join the subquery to the batch; NULL if nothing.
static const char *whole_computation(const struct source *source) {
    const struct query *query = source->query;
    if (query->recursive)
        return "a recursive query";
    if (query->aggregates || query->groups.count)
        return "an aggregate";
    if (query->windows.count)
        return "a window function";
    if (source->kind == SOURCE_EXISTS || source->kind == SOURCE_VALUE)
        return NULL;
    if (query->distinct.count)
        return "a search for duplicates";
    if (query->limit == LIMIT_SOME)
        return "a subquery with a LIMIT";
    if (query->materialized)
        return "a WITH item that is materialized";
    if (source->kind == SOURCE_ARRAY)
        return "an ARRAY subquery";
    if (source->kind != SOURCE_FROM && !source->joined)
        return "a NOT IN, or an IN inside an expression,";
    return NULL;
}

// A row of the query around it is pushed into what a correlated subquery selects from.
static bool is_looked_up(const struct source *source) {
    return source->kind == SOURCE_FROM && source->owner->correlated && !source->query->recursive &&
           !source->query->materialized;
}

static bool is_anchor(const struct model *model, const struct source *source) {
    for (size_t i = 0; i < model->mark_count; i++)
        if (model->marks[i]->source == source)
            return true;
    return false;
}

// PostgreSQL pushes a :batch on a subquery's own key into it, unless a window spans several keys.
static bool takes_batch_in(const struct judge *judge, const struct model *model,
                           const struct source *source) {
    const struct query *query = source->query;
    if (!is_anchor(model, source) || query->limit || query->recursive || query->materialized)
        return false;
    for (size_t i = 0; i < query->windows.count; i++)
        if (!batch_follows_values(judge, model, source, query->windows.items[i]->parts))
            return false;
    return true;
}

void repetition_check(const struct judge *judge, const struct model *model) {
    struct flows *flows = flows_new(judge, model);
    for (size_t i = 0; i < model->source_count; i++) {
        const struct source *source = model->sources[i];
        const struct query *query = source->query;
        if (!query || query->target || query->correlated || is_looked_up(source) ||
            takes_batch_in(judge, model, source))
            continue;
        const char *computation = whole_computation(source);
        if (!computation || flow_of_query(flows, query).extent != EXTENT_ALL)
            continue;
        const struct relation *table = query_table(judge->scope, query);
        if (table)
            judge_warn(judge, model,
                       "%s over %s is computed whole in each batch, which is slow on a big table; to have it "
                       "computed once, give the statement as plain SQL, without :batch and @table",
                       computation, table->name);
    }
}
