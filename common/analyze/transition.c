#include "analyze/transition.h"

#include "sql/clauses.h"

#include <string.h>

// How a query over the transition table depends on having all of its rows. Each includes those before it.
enum summary {
    SUMMARY_NONE,
    SUMMARY_DISTINCT, // it drops duplicates
    SUMMARY_SUM,      // it counts or sums
    SUMMARY_OTHER,
};

static enum summary summary_at(struct catalog *catalog, const struct statement *statement, size_t at) {
    static const char *const sums[] = {"count", "sum", NULL};
    static const char *const picks[] = {"over", "limit", "fetch", "offset", "having", NULL};
    if (statement_has_any(statement, at, picks) ||
        (statement_has(statement, at, "distinct") && statement_has(statement, at - 1, "(")))
        return SUMMARY_OTHER;
    if (statement_has(statement, at, "group") ||
        (statement_has(statement, at, "distinct") && statement_has(statement, at - 1, "select")))
        return SUMMARY_DISTINCT;
    if (!span_has_name(statement, at) || !statement_has(statement, at + 1, "("))
        return SUMMARY_NONE;
    struct strings named =
        catalog_functions_named(catalog, (struct spelt_name){.name = statement->tokens[at].name});
    if (!named.count || !catalog_function(catalog, named.items[0])->is_aggregate)
        return SUMMARY_NONE;
    return statement_has_any(statement, at, sums) ? SUMMARY_SUM : SUMMARY_OTHER;
}

// Whether the query has the transition table in its FROM, or a subquery there that does.
static bool takes_rows_from(struct scope *scope, const struct statement *statement, struct span query,
                            const char *table) {
    size_t from = query_find_from(statement, query);
    struct span items = {from, span_find(statement, (struct span){from, query.end}, "where")};
    struct with_list with = query_with_list(scope, statement, query);
    return span_count_name(statement, items, table) ||
           span_count_name(statement, (struct span){query.first, with.end}, table);
}

static enum summary summary_of(struct catalog *catalog, const struct statement *statement, struct span query,
                               const char *table) {
    enum summary most = SUMMARY_NONE;
    bool takes_rows = takes_rows_from(catalog->scope, statement, query, table);
    for (size_t at = query.first; at < query.end; at++) {
        enum summary summary = takes_rows ? summary_at(catalog, statement, at) : SUMMARY_NONE;
        if (query_opens_at(statement, at)) {
            summary = summary_of(catalog, statement, span_inside(statement, at), table);
            at = span_step(statement, at) - 1;
        }
        if (summary > most)
            most = summary;
    }
    return most;
}

// `SET n = n + ...`, with the column on either side qualified or not.
static bool adds_to_column(struct scope *scope, const struct statement *statement) {
    static const char *const signs[] = {"+", "-", NULL};
    size_t set = span_find(statement, span_whole(statement), "set");
    struct set_items items = clauses_set_items(scope, statement, query_clause(set, statement->count));
    for (size_t i = 0; i < items.count; i++) {
        struct span value = items.items[i].value;
        size_t sign = span_find_any(statement, value, signs);
        if (items.items[i].columns.count == 1 && sign < value.end &&
            span_count_name(statement, (struct span){value.first, sign}, items.items[i].columns.items[0]))
            return true;
    }
    return false;
}

static bool shows_batches(struct scope *scope, const struct statement *statement, enum summary summary) {
    struct span whole = span_whole(statement);
    bool adds = adds_to_column(scope, statement);
    bool inserts_each_time = span_find(statement, whole, "insert") < whole.end &&
                             span_find(statement, whole, "conflict") == whole.end;
    if (summary == SUMMARY_DISTINCT)
        return adds || inserts_each_time;
    return summary == SUMMARY_OTHER || (summary == SUMMARY_SUM && !adds);
}

static bool summarizes(struct catalog *catalog, struct statements statements, const char *table) {
    for (size_t i = 0; i < statements.count; i++) {
        const struct statement *statement = &statements.items[i];
        if (span_count_name(statement, span_whole(statement), table) &&
            shows_batches(catalog->scope, statement,
                          summary_of(catalog, statement, span_whole(statement), table)))
            return true;
    }
    return false;
}

static bool summarizes_dynamically(struct catalog *catalog, const char *sql, const char *table) {
    struct statements statements;
    if (!statements_read_code(catalog->scope, sql, &statements))
        return strcasestr(sql, table) != NULL;
    return summarizes(catalog, statements, table);
}

// A trigger that writes nothing only checks, or notifies.
bool transition_is_summarized(struct catalog *catalog, const struct trigger *trigger,
                              const struct code *code) {
    for (size_t i = 0; code->write_count && i < trigger->transition_tables.count; i++) {
        const char *table = trigger->transition_tables.items[i];
        if (summarizes(catalog, code->statements, table))
            return true;
        for (size_t j = 0; j < code->dynamic_sql.count; j++)
            if (summarizes_dynamically(catalog, code->dynamic_sql.items[j], table))
                return true;
    }
    return false;
}
