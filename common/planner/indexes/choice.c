#include "planner/indexes/choice.h"

#include "catalog/relation.h"
#include "planner/indexes/candidates.sql.h"
#include "planner/indexes/changes.h"
#include "planner/indexes/lookups.h"
#include "render/session.h"
#include "sql/shape.h"
#include "util/json.h"
#include "util/quantity.h"

// One row of candidates.sql.
struct candidate {
    const struct rows *rows;
    size_t row;
};

static const char *text_of(struct candidate candidate, const char *column) {
    return rows_text(candidate.rows, candidate.row, column);
}

static bool flag_of(struct candidate candidate, const char *column) {
    return rows_flag(candidate.rows, candidate.row, column);
}

static bool leads(struct columns key, const char *column) {
    return key.count && text_equal(key.items[0].name, column);
}

static const char *why_spared(struct scope *scope, const struct plan *plan, struct strings lookups,
                              struct candidate candidate) {
    const char *first = text_of(candidate, "first_column");
    if (flag_of(candidate, "enforces"))
        return "it is unique, or backs a constraint";
    if (text_of(candidate, "dependent"))
        return scope_format(scope, "%s depends on it", text_of(candidate, "dependent"));
    bool walks_by_it = leads(plan->key, first) || leads(plan->query.origin.key, first) ||
                       (first && text_equal(plan->tenants.field, first));
    if (walks_by_it || flag_of(candidate, "checks_references") ||
        strings_contain(lookups, text_of(candidate, "index_name")))
        return "the job needs it";
    return NULL;
}

static bool filters_by(struct scope *scope, const struct plan *plan, const char *column) {
    const struct statement *query = plan_section(plan, SECTION_QUERY);
    if (query && span_count_name(query, span_whole(query), column))
        return true;
    const struct statements *statements = plan_statements(plan);
    for (size_t i = 0; i < statements->count; i++) {
        struct shape shape = shape_of(scope, &statements->items[i]);
        for (size_t j = 0; j < shape.write_count; j++)
            if (span_count_name(&statements->items[i], shape.writes[j].where, column))
                return true;
    }
    return false;
}

// Until a new column is analyzed, a job's own IS NULL may read all of its index in each batch, also in a dry
// run. Scans that read most of an index, on average, are not those of an application that looks rows up in
// it.
static bool are_own_scans(struct scope *scope, const struct plan *plan, struct candidate candidate) {
    const char *column = text_of(candidate, "first_column");
    return flag_of(candidate, "scanned_whole") && column && filters_by(scope, plan, column);
}

static const char *why_refused(struct scope *scope, const struct plan *plan, struct candidate candidate) {
    int64_t scans = rows_integer(candidate.rows, candidate.row, "scans");
    if (flag_of(candidate, "partitioned"))
        return "it is partitioned, so PostgreSQL cannot drop it concurrently";
    if (scans && !are_own_scans(scope, plan, candidate))
        return scope_format(scope, "queries are using it (%s scan(s) in pg_stat_all_indexes)",
                            quantity_print_count(scope, scans));
    if (!flag_of(candidate, "counted"))
        return "track_counts is off, so nothing tells whether queries are using it";
    if (!flag_of(candidate, "permitted"))
        return "this role could not build it again, which takes the table's owner and CREATE on its schema";
    return NULL;
}

static bool is_listed(struct stored_indexes indexes, const char *oid) {
    for (size_t i = 0; i < indexes.count; i++)
        if (text_equal(indexes.items[i].oid, oid))
            return true;
    return false;
}

static void sort_candidate(struct scope *scope, const struct plan *plan, struct strings lookups,
                           struct candidate candidate, struct index_choice *choice) {
    const char *name = text_of(candidate, "index_name");
    const char *spared = why_spared(scope, plan, lookups, candidate);
    const char *refused = why_refused(scope, plan, candidate);
    if (spared)
        strings_add(scope, &choice->spared, scope_format(scope, "index %s is kept: %s", name, spared));
    else if (refused)
        strings_add(scope, &choice->refused,
                    scope_format(scope, "index %s cannot be rebuilt: %s", name, refused));
    else if (!is_listed(choice->droppable, text_of(candidate, "oid")))
        *SCOPE_PUSH(scope, choice->droppable.items, choice->droppable.count) = (struct stored_index){
            .schema = text_of(candidate, "schema_name"),
            .name = name,
            .table = text_of(candidate, "table_name"),
            .definition = text_of(candidate, "definition"),
            .finishing = json_to_strings(scope, json_parse(scope, text_of(candidate, "finishing"))),
            .oid = text_of(candidate, "oid")};
}

// Their OIDs, by the job's search path.
static const struct rows *find_tables(struct scope *scope, struct pg *pg, struct table_changes changes) {
    struct strings names = {0};
    for (size_t i = 0; i < changes.count; i++)
        strings_add(scope, &names, changes.items[i].table);
    return pg_query(scope, pg,
                    "SELECT coalesce(to_regclass(name)::oid, 0)"
                    " FROM unnest($1::text[]) WITH ORDINALITY tables (name, place) ORDER BY place",
                    sql_array(scope, names));
}

// A definition must mean the same in any session.
static const struct rows *read_candidates(struct scope *scope, struct pg *pg, const char *table,
                                          struct strings columns, struct strings written) {
    pg_later(scope, pg, "SAVEPOINT candidates");
    pg_later(scope, pg,
             "SELECT set_config('search_path', '', true), set_config('DateStyle', 'ISO', true),"
             " set_config('IntervalStyle', 'postgres', true), set_config('extra_float_digits', '3', true)");
    const struct rows *rows = pg_later(scope, pg, scope_format(scope, RELATION_TREE "%s", candidates_sql),
                                       table, sql_array(scope, columns), sql_array(scope, written));
    pg_later(scope, pg, "ROLLBACK TO candidates");
    if (!pg_query(scope, pg, "RELEASE candidates"))
        return NULL;
    return rows;
}

bool indexes_choose(struct scope *scope, struct pg *pg, const struct plan *plan, struct index_choice *out) {
    *out = (struct index_choice){0};
    struct table_changes changes = changes_of(scope, plan);
    struct strings lookups = {0};
    session_enter(scope, pg, plan);
    const struct rows *tables = find_tables(scope, pg, changes);
    if (!tables || (changes.count && !lookups_find(scope, pg, plan, &lookups)))
        return false;
    struct strings written = rows_column(scope, tables, 0);
    for (size_t i = 0; i < changes.count; i++) {
        const struct rows *rows =
            read_candidates(scope, pg, written.items[i], changes.items[i].columns, written);
        if (!rows)
            return false;
        for (size_t row = 0; row < rows->count; row++)
            sort_candidate(scope, plan, lookups, (struct candidate){rows, row}, out);
    }
    return true;
}

bool indexes_would_pay(struct scope *scope, struct pg *pg, const struct plan *plan, bool *pays) {
    struct index_choice choice;
    if (!indexes_choose(scope, pg, plan, &choice))
        return false;
    *pays = choice.droppable.count && !choice.spared.count && !choice.refused.count;
    return true;
}

static bool check_step(struct scope *scope, struct pg *pg, struct plan *whole, const struct plan *step,
                       struct strings *names) {
    struct index_choice choice;
    if (!indexes_choose(scope, pg, step, &choice))
        return false;
    if (choice.refused.count)
        return scope_fail(scope, ERROR_USAGE, "%s; use `--indexes keep`", choice.refused.items[0]);
    for (size_t i = 0; i < choice.spared.count; i++)
        strings_add(scope, &whole->warnings, choice.spared.items[i]);
    for (size_t i = 0; i < choice.droppable.count; i++)
        strings_add(scope, names, choice.droppable.items[i].name);
    return true;
}

static bool warn_of_replicas(struct scope *scope, struct pg *pg, struct plan *plan) {
    const struct rows *senders = pg_query(scope, pg, "SELECT FROM pg_stat_replication LIMIT 1");
    if (senders && senders->count)
        strings_add(
            scope, &plan->warnings,
            "replicas lose the dropped indexes too, and whether their queries use them cannot be seen here");
    return senders != NULL;
}

bool indexes_check(struct scope *scope, struct pg *pg, struct plan *plan, const struct settings *settings) {
    struct strings names = {0};
    if (!settings->rebuild_indexes)
        return true;
    for (size_t i = 0; i == 0 || i < plan->step_count; i++) {
        const struct plan *step = plan_step_at(plan, (int64_t)i);
        if (step->step.kind == STEP_WALK && !step->step.again && !check_step(scope, pg, plan, step, &names))
            return false;
    }
    session_enter(scope, pg, plan);
    if (!names.count) {
        strings_add(scope, &plan->notes,
                    "`indexes rebuild` finds no index to drop on the columns that the job sets");
        return true;
    }
    strings_add(scope, &plan->notes,
                scope_format(scope, "drops %s, and builds the same again at the end",
                             strings_join(scope, names, ", ")));
    return warn_of_replicas(scope, pg, plan);
}
