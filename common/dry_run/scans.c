#include "dry_run/scans.h"

#include "catalog/relation.h"
#include "planner/explain.h"
#include "util/json.h"

#include <string.h>

// How the job would read a table if it used every index that it can. The worst of its scans decides.
enum access {
    ACCESS_UNSEEN, // its statements do not name the table
    ACCESS_INDEXED,
    ACCESS_WHOLE,    // it needs all rows, or all that pass a condition of their own
    ACCESS_SEARCHED, // it looks for rows that match others, and no index finds them
};

// Whether the expression has a column of a relation other than `alias`.
static bool joins_another(const char *expression, const char *alias) {
    bool in_literal = false;
    for (const char *at = expression; at && *at; at++) {
        in_literal ^= *at == '\'';
        if (in_literal || *at != '.' || at == expression || strchr("0123456789", at[1]))
            continue;
        const char *end = at[-1] == '"' ? at - 1 : at;
        size_t length = strlen(alias);
        if ((size_t)(end - expression) < length || strncmp(end - length, alias, length) != 0)
            return true;
    }
    return false;
}

// Where a node stands in its plan.
struct position {
    bool joined;   // its rows go as they are to a join, to be matched with others
    bool enclosed; // it is part of a subquery that is computed by itself
};

static bool type_is_any(const json_t *node, const char *const *types) {
    for (; *types; types++)
        if (text_equal(json_get_text(node, "Node Type"), *types))
            return true;
    return false;
}

// The table that drives an enclosed subquery is not looked up.
static struct position position_of(const json_t *child, const json_t *parent, struct position above) {
    static const char *const passing[] = {"Materialize", "Memoize", "Append", "Result", "Gather", NULL};
    static const char *const enclosing[] = {"Aggregate", "Group", "WindowAgg", "Unique",
                                            "Limit",     "SetOp", NULL};
    if (json_object_get(child, "Subplan Name") || type_is_any(parent, enclosing))
        return (struct position){.enclosed = true};
    bool is_inner = text_equal(json_get_text(child, "Parent Relationship"), "Inner");
    if (text_equal(json_get_text(parent, "Node Type"), "Nested Loop"))
        above.joined = is_inner || !above.enclosed;
    else if (!type_is_any(parent, passing))
        above.joined = false;
    return above;
}

static enum access access_of_scan(const json_t *node, bool joined) {
    if (json_object_get(node, "Index Cond") || json_object_get(node, "Recheck Cond"))
        return ACCESS_INDEXED;
    if (joined || joins_another(json_get_text(node, "Filter"), json_get_text(node, "Alias")))
        return ACCESS_SEARCHED;
    return ACCESS_WHOLE;
}

// `names` are those of the table and its partitions.
static enum access access_below(const json_t *node, struct strings names, struct position position) {
    const char *relation = json_get_text(node, "Relation Name");
    enum access worst = ACCESS_UNSEEN;
    if (relation && strings_contain(names, relation) && !json_object_get(node, "Operation"))
        worst = access_of_scan(node, position.joined);
    const json_t *children = json_object_get(node, "Plans");
    for (size_t i = 0; i < json_array_size(children); i++) {
        const json_t *child = json_array_get(children, i);
        enum access access = access_below(child, names, position_of(child, node, position));
        if (access > worst)
            worst = access;
    }
    return worst;
}

// NULL where no warning is due.
static const char *warning_for(const struct trial *trial, const char *table, enum access access) {
    bool heavy = 2 * json_get_integer(trial->heavy_scans, table) >= trial->batches;
    if (access == ACCESS_SEARCHED)
        return scope_format(trial->scope,
                            "each batch makes a sequential scan of %s; index the columns by which the job "
                            "looks up its rows",
                            table);
    if (access == ACCESS_WHOLE)
        return scope_format(trial->scope,
                            "each batch reads all of %s, as nothing ties that to the batch's rows", table);
    if (access == ACCESS_UNSEEN && heavy)
        return scope_format(trial->scope,
                            "each batch makes sequential scans of %s, for a foreign key, a trigger or other "
                            "code; index the columns by which that looks up its rows",
                            table);
    return NULL;
}

bool scans_warn(struct trial *trial) {
    struct scope *scope = trial->scope;
    const json_t *plans = NULL;
    const char *table;
    json_t *batches;
    json_object_foreach(trial->scans, table, batches) {
        if (2 * json_integer_value(batches) < trial->batches)
            continue;
        if (!plans && !(plans = explain_with_indexes(scope, trial->pg, &trial->run.plan)))
            return false;
        const struct rows *names = pg_query(
            scope, trial->pg, RELATION_TREE "SELECT relname FROM tree JOIN pg_class USING (oid)", table);
        if (!names)
            return false;
        const char *warning = warning_for(
            trial, table, access_below(plans, rows_column(scope, names, 0), (struct position){0}));
        if (warning)
            strings_add(scope, &trial->warnings, warning);
    }
    return true;
}
