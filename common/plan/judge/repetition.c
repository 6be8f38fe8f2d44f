#include "plan/judge/flow.h"
#include "plan/judge/ties.h"

// The first table of which the query reads more than one row; else NULL.
static const struct relation *table_read(struct scope *scope, const struct query *query) {
    struct sources sources = join_sources(scope, query->from);
    for (size_t i = 0; i < sources.count; i++) {
        const struct source *source = sources.items[i];
        if (source->relation && !source_is_one_row(source))
            return source->relation;
        const struct relation *inner = source->query ? table_read(scope, source->query) : NULL;
        if (inner)
            return inner;
    }
    return NULL;
}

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

void repetition_check(const struct judge *judge, const struct model *model) {
    struct flows *flows = flows_new(judge, model);
    for (size_t i = 0; model->mark_count && i < model->source_count; i++) {
        const struct source *source = model->sources[i];
        const struct query *query = source->query;
        if (!query || query->target || query->correlated || is_looked_up(source) || is_anchor(model, source))
            continue;
        const char *computation = whole_computation(source);
        if (!computation || flow_of_query(flows, query).extent != EXTENT_ALL)
            continue;
        const struct relation *table = table_read(judge->scope, query);
        if (table)
            judge_warn(judge, model,
                       "%s over %s is computed whole in each batch, which is slow on a big table; to have it "
                       "computed once, give the statement as plain SQL, without :batch and @table",
                       computation, table->name);
    }
}
