#include "analyze/equivalence.h"
#include "analyze/hazards/dependence.h"
#include "analyze/hazards/flow.h"
#include "analyze/hazards/rules.h"

// What PostgreSQL must compute whole before it can join the subquery to the batch; NULL if nothing.
static const char *whole_computation(const struct relation *relation) {
    const struct query *query = relation->query;
    if (query->recursive)
        return "a recursive query";
    if (query->aggregates || query->groups.count)
        return "an aggregate";
    if (query->windows.count)
        return "a window function";
    if (relation->kind == RELATION_EXISTS || relation->kind == RELATION_VALUE)
        return NULL;
    if (query->distinct.count)
        return "a search for duplicates";
    if (query->limit == LIMIT_SOME)
        return "a subquery with a LIMIT";
    if (query->materialized)
        return "a CTE that is materialized";
    if (relation->kind == RELATION_ARRAY)
        return "an ARRAY subquery";
    if (relation->kind != RELATION_FROM && !relation->joined)
        return "a NOT IN, or an IN inside an expression,";
    return NULL;
}

// A row of the query around it is pushed into what a correlated subquery selects from.
static bool is_looked_up(const struct relation *relation) {
    return relation->kind == RELATION_FROM && relation->owner->correlated && !relation->query->recursive &&
           !relation->query->materialized;
}

static bool is_anchor(const struct analysis *analysis, const struct relation *relation) {
    for (size_t i = 0; i < analysis->mark_count; i++)
        if (analysis->marks[i]->relation == relation)
            return true;
    return false;
}

// PostgreSQL pushes a :batch on a subquery's own key into it, unless a window spans several keys.
static bool takes_batch_in(const struct batching *batching, const struct analysis *analysis,
                           const struct relation *relation) {
    const struct query *query = relation->query;
    if (!is_anchor(analysis, relation) || query->limit || query->recursive || query->materialized)
        return false;
    for (size_t i = 0; i < query->windows.count; i++)
        if (!batch_follows_values(batching, analysis, relation, query->windows.items[i]->parts))
            return false;
    return true;
}

static void check_cost(struct batching *batching, const struct analysis *analysis, struct flows *flows) {
    for (size_t i = 0; i < analysis->relation_count; i++) {
        const struct relation *relation = analysis->relations[i];
        const struct query *query = relation->query;
        if (!query || query->target || query->correlated || is_looked_up(relation) ||
            takes_batch_in(batching, analysis, relation))
            continue;
        const char *computation = whole_computation(relation);
        if (!computation || flow_of_query(flows, query).extent != EXTENT_ALL)
            continue;
        const struct table *table = query_table(batching->scope, query);
        if (table)
            hazards_add(batching, (struct hazard){HAZARD_SLOW,
                                                  scope_format(batching->scope,
                                                               "%s over %s is computed whole in each batch",
                                                               computation, table->name),
                                                  .analysis = analysis});
    }
}

static bool is_computed_once(struct flows *flows, const struct query *query) {
    for (; query && query->parent && !query->target; query = query->parent)
        if (!query->correlated && flow_of_query(flows, query).extent == EXTENT_ALL)
            return true;
    return false;
}

// FROM (SELECT id FROM owners ORDER BY random() LIMIT 1) pick: the one statement gives all rows the same
// pick.
static void check_chance(struct batching *batching, const struct analysis *analysis, struct flows *flows) {
    bool by_chance = false;
    for (size_t i = 0; i < analysis->call_count; i++) {
        const struct call *call = analysis->calls[i];
        if (call->function->volatility == VOLATILITY_VOLATILE)
            by_chance |= is_computed_once(flows, call->query) ||
                         (call->from_item && expression_is_constant(call->from_item->arguments));
    }
    for (size_t i = 0; i < analysis->relation_count; i++)
        by_chance |= analysis->relations[i]->sampled && !is_anchor(analysis, analysis->relations[i]);
    if (by_chance && analysis->mark_count)
        hazards_add(batching, (struct hazard){HAZARD_DIFFERS, "a subquery would give each batch other values",
                                              .analysis = analysis});
}

void repetition_check(struct batching *batching, const struct analysis *analysis) {
    struct flows *flows = flows_new(batching, analysis);
    check_chance(batching, analysis, flows);
    check_cost(batching, analysis, flows);
}
