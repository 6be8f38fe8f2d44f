#include "planner/live/fresh_rows.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/dependence.h"
#include "analyze/hazards/overlap.h"
#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/parts.h"
#include "util/json.h"

// Positions in a select list, from 0.
struct places {
    size_t *items;
    size_t count;
};

// None unless the query gives all of `values`.
static struct places places_of(struct scope *scope, const struct query *query, struct expressions values) {
    struct places places = {0};
    for (size_t i = 0; i < values.count; i++)
        for (size_t j = 0; j < query->outputs.count && places.count == i; j++)
            if (query->outputs.items[j] == values.items[i] ||
                equivalent(query->outputs.items[j]->column, values.items[i]->column))
                *SCOPE_PUSH(scope, places.items, places.count) = j;
    return places.count == values.count ? places : (struct places){0};
}

static struct places key_of_query(struct scope *scope, const struct analysis *analysis,
                                  const struct query *query);

static struct expressions key_of_relation(struct scope *scope, const struct analysis *analysis,
                                          const struct relation *relation) {
    struct places places = {0};
    if (relation->query && !relation->query->recursive)
        places = key_of_query(scope, analysis, relation->query);
    struct columns identity = relation->table ? table_identity(relation->table) : (struct columns){0};
    for (size_t i = 0; i < identity.count; i++)
        *SCOPE_PUSH(scope, places.items, places.count) =
            (size_t)table_column(relation->table, identity.items[i].name)->number - 1;
    struct expressions key = {0};
    for (size_t i = 0; i < places.count; i++) {
        struct expression *column = scope_alloc(scope, sizeof *column);
        column->column = &relation->attributes[places.items[i]];
        *SCOPE_PUSH(scope, key.items, key.count) = column;
    }
    return key;
}

static bool has_column(struct expressions values, const struct attribute *column) {
    for (size_t i = 0; i < values.count; i++)
        if (values.items[i]->column == column)
            return true;
    return false;
}

// GROUP BY users.id, users.name: a user whose name has been changed must still be found.
static struct expressions without_dependents(struct scope *scope, const struct analysis *analysis,
                                             struct expressions groups) {
    struct expressions needed = {0};
    for (size_t i = 0; i < groups.count; i++) {
        const struct attribute *column = groups.items[i]->column;
        struct expressions key =
            column ? key_of_relation(scope, analysis, column->relation) : (struct expressions){0};
        bool depends = key.count && !has_column(key, column);
        for (size_t j = 0; j < key.count; j++)
            depends &= has_column(groups, key.items[j]->column);
        if (!depends)
            *SCOPE_PUSH(scope, needed.items, needed.count) = groups.items[i];
    }
    return needed;
}

// The outputs that are likely to tell the query's rows apart; perhaps none.
static struct places key_of_query(struct scope *scope, const struct analysis *analysis,
                                  const struct query *query) {
    if (query->distinct.count || query->groups.count || query->aggregates)
        return places_of(
            scope, query,
            without_dependents(scope, analysis, query->distinct.count ? query->distinct : query->groups));
    struct relations relations = join_relations(scope, query->from);
    struct places key = {0};
    for (size_t i = 0; i < relations.count && !key.count; i++)
        if (dependence_count_decided(scope, analysis, relations.items[i], relations) == relations.count)
            key = places_of(scope, query, key_of_relation(scope, analysis, relations.items[i]));
    return key;
}

// SELECT DISTINCT name, email: a row that has been changed would be taken for one that is gone.
static bool is_known_by_all_values(const struct analysis *analysis, struct places key) {
    bool drops_duplicates = false;
    for (size_t i = 0; i < analysis->query_count; i++)
        drops_duplicates |= analysis->queries[i]->distinct.count > 0;
    return drops_duplicates && key.count > 1 && key.count == analysis->top->outputs.count;
}

// SELECT gen_random_uuid(), id FROM users ORDER BY name: another such value does as well as the first.
static bool only_makes_a_value(const struct analysis *analysis, const struct call *call, struct span list) {
    return call->function->language == LANGUAGE_C && !analysis->draws_numbers && call->token >= list.first &&
           call->token < list.end && !call->query->distinct.count && !call->query->groups.count;
}

// Whether it gives the same rows each time. Which rows pass a LIMIT, and how a window numbers them, is
// decided for all of them at once.
static bool is_repeatable(struct scope *scope, const struct draft *draft, const struct analysis *analysis) {
    const struct statement *statement = analysis->statement;
    struct span whole = span_whole(statement);
    struct spans sources = query_subqueries(
        scope, statement, (struct span){query_with_list(scope, statement, whole).end, whole.end});
    struct span list = sources.count ? query_clauses(statement, sources.items[0]).list : (struct span){0};
    if (query_subqueries(scope, statement, list).count)
        list = (struct span){0};
    for (size_t i = 0; i < analysis->call_count; i++) {
        const struct call *call = analysis->calls[i];
        if (call->reads_clock ||
            (call->function->volatility == VOLATILITY_VOLATILE && !only_makes_a_value(analysis, call, list)))
            return false;
    }
    for (size_t i = 0; i < analysis->query_count; i++)
        if (analysis->queries[i]->windows.count ||
            (analysis->queries[i]->limit && !analysis->queries[i]->correlated))
            return false;
    for (size_t i = 0; i < analysis->relation_count; i++)
        if (analysis->relations[i]->sampled)
            return false;
    return !overlap_with_statement(analysis, draft->effects, NULL);
}

// A key that holds a NULL, or that several rows share, cannot be looked up; such rows stay as they were
// stored. PostgreSQL pushes a list of keys, though not a join, into an aggregate.
static const char *fresh_query(struct compiler *compiler, const struct draft *draft, const char *query,
                               size_t width, struct places places, bool keeps_values) {
    struct scope *scope = compiler->scope;
    const char *stored = scope_format(scope, "%s " STORED_ALIAS, draft->walked.spelling);
    struct strings key = {0};
    struct strings in_batch = {0};
    for (size_t i = 0; i < places.count; i++) {
        const char *column = parts_column(scope, places.items[i]);
        strings_add(scope, &key, column);
        strings_add(
            scope, &in_batch,
            scope_format(scope, "%1$s = ANY (ARRAY(SELECT %1$s FROM %2$s WHERE :batch))", column, stored));
    }
    struct text values = {.scope = scope};
    text_add(&values, "backfill_row");
    for (size_t i = 0; i + 1 < draft_walked(compiler, draft).table->column_count; i++)
        text_format(&values,
                    i < width && !keeps_values
                        ? ", CASE backfill_count WHEN 1 THEN backfill_fresh.%1$s ELSE " STORED_ALIAS
                          ".%1$s END AS %1$s"
                        : ", " STORED_ALIAS ".%1$s",
                    parts_column(scope, i));
    const char *fresh = scope_format(
        scope,
        "SELECT DISTINCT ON (%1$s) *, count(*) OVER (PARTITION BY %1$s) AS backfill_count FROM (%2$s) backfill_query (%3$s) WHERE %4$s",
        names_list(scope, key, NULL), query, parts_columns(scope, width),
        strings_join(scope, in_batch, " AND "));
    return scope_format(scope,
                        "SELECT %1$s FROM %2$s LEFT JOIN (%3$s) backfill_fresh ON (%4$s) = (%5$s)"
                        " WHERE :batch AND (backfill_count > 0 OR NOT ROW(%4$s) IS NOT NULL)",
                        text_string(&values), stored, fresh, names_list(scope, key, STORED_ALIAS),
                        names_list(scope, key, "backfill_fresh"));
}

// No row of the query may stand for much of a table, as a tenant's total does.
static bool is_affordable(struct compiler *compiler, const struct draft *draft, const char *query) {
    bool is_bounded = !obstacle_in_cost(compiler->scope, draft);
    for (const struct table_scan *scan = draft->cost.scans;
         is_bounded && scan < draft->cost.scans + draft->cost.scan_count; scan++)
        is_bounded = scan->written || table_is_part(scan->table) || !scan->joined.count ||
                     !key_is_too_coarse(compiler, scan->table, scan->joined);
    return is_bounded || json_get_number(cost_plan(compiler, query), "Total Cost") <= COST_OF_SMALL_TABLE;
}

void fresh_rows_look_up(struct compiler *compiler, struct draft *draft, const char *query,
                        struct strings placing, bool keeps_values) {
    struct scope *scope = compiler->scope;
    if (draft->must_store || draft->is_piece)
        return;
    const struct analysis *analysis = compiler_analyze(compiler, compiler_read(compiler, query), NULL);
    if (!analysis->top || !is_repeatable(scope, draft, analysis))
        return;
    struct places key = key_of_query(scope, analysis, analysis->top);
    if (!key.count || is_known_by_all_values(analysis, key))
        return;
    struct strings key_names = {0};
    for (size_t i = 0; i < key.count; i++)
        strings_add(scope, &key_names, analysis->top->output_names.items[key.items[i]]);
    keeps_values |= !strings_cover(key_names, placing);
    // :"part" backfill_stored WHERE :batch
    size_t batch = (size_t)(statement_find(&draft->statement, "batch") - draft->statement.tokens);
    struct edits edits = {.scope = scope, .statement = &draft->statement};
    edits_replace(&edits, (struct span){batch - 3, batch + 1}, "(%s) backfill_current",
                  fresh_query(compiler, draft, query, analysis->top->outputs.count, key, keeps_values));
    struct draft fresh = *draft;
    fresh.is_fresh = true;
    if (draft_settle(compiler, &fresh, draft_apply(compiler, &edits)) &&
        compiler_keep_choice(compiler, "fresh rows", draft->query->target->table,
                             is_affordable(compiler, &fresh, query)))
        *draft = fresh;
}
