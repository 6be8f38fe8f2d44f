#include "plan/judge/lookup.h"

#include "util/json.h"

bool lookup_start(struct lookup *lookup) {
    const struct rows *rows = pg_query(
        lookup->scope, lookup->pg,
        "SELECT (SELECT json_object_agg(oid, oprname) FROM pg_operator WHERE oprname IN ('=', '+', '-')) AS operators,"
        " (SELECT json_object_agg(oid, proname) FROM pg_proc WHERE proname IN ('count', 'sum', 'min', 'max')) AS aggregates");
    if (!rows)
        return false;
    lookup->names =
        scope_json(lookup->scope, json_pack("[OO]", rows_json(lookup->scope, rows, 0, "operators"),
                                            rows_json(lookup->scope, rows, 0, "aggregates")));
    return true;
}

const char *lookup_operator(const struct lookup *lookup, const char *oid) {
    return json_get_text(json_array_get(lookup->names, 0), oid);
}

bool lookup_adds_up(const struct lookup *lookup, const char *aggregate_oid) {
    return json_get_text(json_array_get(lookup->names, 1), aggregate_oid) != NULL;
}

static bool read_definition(const struct lookup *lookup, struct known_relation *view) {
    const struct rows *rule =
        pg_query(lookup->scope, lookup->pg,
                 "SELECT ev_action FROM pg_rewrite WHERE ev_class = $1 AND ev_type = '1'", view->oid);
    const struct node *actions = rule && rule->count ? tree_read(lookup->scope, rows_first(rule)) : NULL;
    if (actions)
        view->definition = node_at(actions, 1);
    return rule != NULL;
}

const struct known_relation *lookup_relation(struct lookup *lookup, const char *oid) {
    for (size_t i = 0; i < lookup->relation_count; i++)
        if (text_equal(lookup->relations[i]->oid, oid))
            return lookup->relations[i];
    struct known_relation *known = scope_alloc(lookup->scope, sizeof *known);
    known->oid = oid;
    if (!relation_read(lookup->scope, lookup->pg, oid, &known->relation))
        return NULL;
    if (known->relation.is_view && !read_definition(lookup, known))
        return NULL;
    *SCOPE_PUSH(lookup->scope, lookup->relations, lookup->relation_count) = known;
    return known;
}

static bool any_function(const struct lookup *lookup, struct strings oids, const char *condition, bool *any) {
    *any = false;
    if (!oids.count)
        return true;
    const char *sql =
        scope_format(lookup->scope, "SELECT FROM pg_proc WHERE oid = ANY ($1::oid[]) AND (%s)", condition);
    const struct rows *rows = pg_query(lookup->scope, lookup->pg, sql, sql_array(lookup->scope, oids));
    *any = rows && rows->count;
    return rows != NULL;
}

bool lookup_any_mutable(const struct lookup *lookup, struct strings function_oids, bool *any) {
    return any_function(lookup, function_oids, "provolatile <> 'i'", any);
}

// Most stable functions depend only on settings, which a run keeps.
bool lookup_any_drifts(const struct lookup *lookup, struct strings function_oids, bool *any) {
    return any_function(lookup, function_oids,
                        "provolatile = 'v' OR provolatile = 's' AND (pronargs = 0 OR proname = 'age')", any);
}

// A trigger written in C is told its columns as arguments. The bits are ROW, BEFORE and UPDATE.
bool lookup_trigger_sets(const struct lookup *lookup, const char *table, const char *column, bool *sets) {
    const struct rows *rows =
        pg_query(lookup->scope, lookup->pg,
                 RELATION_TREE
                 "SELECT FROM tree JOIN pg_trigger ON tgrelid = tree.oid JOIN pg_proc ON pg_proc.oid = tgfoid"
                 " WHERE tgtype & 19 = 19 AND tgenabled <> 'D'"
                 " AND (strpos(lower(replace(prosrc, '\"', '')), 'new.' || lower($2)) > 0"
                 " OR position(convert_to($2, getdatabaseencoding()) IN tgargs) > 0)",
                 table, column);
    *sets = rows && rows->count;
    return rows != NULL;
}

bool lookup_generated_from(const struct lookup *lookup, const char *table, const char *column,
                           struct strings *out) {
    const struct rows *rows = pg_query(
        lookup->scope, lookup->pg,
        "SELECT input.attname FROM pg_attrdef JOIN pg_attribute result ON (attrelid, attnum) = (adrelid, adnum)"
        " JOIN pg_attribute input ON input.attrelid = adrelid AND adbin::text ~ format(':varattno %s ', input.attnum)"
        " WHERE adrelid = $1::regclass AND result.attname = $2",
        table, column);
    if (rows)
        *out = rows_column(lookup->scope, rows, 0);
    return rows != NULL;
}

bool lookup_code_sets(const struct lookup *lookup, const char *table, const char *column, bool *sets) {
    const struct rows *rows = pg_query(
        lookup->scope, lookup->pg,
        "SELECT FROM pg_class, pg_proc, lower(CASE WHEN pg_proc.oid < 16384 OR prokind = 'a' THEN ''"
        " WHEN prosrc = '' THEN pg_get_functiondef(pg_proc.oid) ELSE prosrc END) body"
        " WHERE pg_class.oid = $1::regclass AND body ~ '\\mupdate\\M' AND strpos(body, lower(relname)) > 0"
        " AND strpos(substring(body FROM '\\mset\\M.*'), lower($2)) > 0 LIMIT 1",
        table, column);
    *sets = rows && rows->count;
    return rows != NULL;
}

const struct rows *lookup_key_actions(const struct lookup *lookup, const char *table) {
    return pg_query(
        lookup->scope, lookup->pg,
        "SELECT own.attname AS name, other.attname AS referenced, format('%s.%I', relnamespace::regnamespace, relname) AS parent,"
        " confupdtype IN ('c', 'n', 'd') AS on_update, confdeltype IN ('n', 'd') AS on_delete"
        " FROM pg_constraint JOIN pg_class ON pg_class.oid = confrelid, unnest(conkey, confkey) pair(own, other),"
        " pg_attribute own, pg_attribute other WHERE conrelid = $1::regclass"
        " AND (own.attrelid, own.attnum, other.attrelid, other.attnum) = (conrelid, pair.own, confrelid, pair.other)",
        table);
}
