#include "planner/rewrite/cost.h"

#include "planner/rewrite/cost_trace.h"
#include "sql/query.h"

#include <ctype.h>
#include <string.h>

// For EXPLAIN, :batch picks the row with this ctid, so that its scan can be told in the plan.
#define BATCH_MARK "(4294967294,1)"

// For each of the tables $1, the OID of the table that it is a partition or heir of, or else its own.
static const char roots_sql[] =
    "WITH RECURSIVE ancestors(name, oid, height) AS ("
    " SELECT name, name::regclass::oid, 0 FROM unnest($1::text[]) name"
    " UNION ALL SELECT name, inhparent, height + 1 FROM ancestors"
    " JOIN pg_inherits ON inhrelid = oid AND inhseqno = 1)"
    " SELECT json_object_agg(name, json_build_object('oid', oid::text, 'is_child', height > 0))"
    " FROM (SELECT DISTINCT ON (name) * FROM ancestors ORDER BY name, height DESC) roots";

static const char *const condition_fields[] = {"Recheck Cond", "Index Cond",      "TID Cond",  "Filter",
                                               "Join Filter",  "One-Time Filter", "Hash Cond", "Merge Cond"};

struct reader {
    struct compiler *compiler;
    struct cost *cost;
    const json_t *roots; // as roots_sql gives them
    json_t *written;     // the aliases of the scans that find rows to write, as keys
    int regions;
};

// What a node inherits from those above it.
struct place {
    int region;
    bool per_row, once;
};

static bool has_type(const json_t *node, const char *types) {
    const char *type = json_get_text(node, "Node Type");
    size_t length = strlen(type);
    for (const char *at = strstr(types, type); at; at = strstr(at + 1, type))
        if ((at == types || at[-1] == '|') && (at[length] == '|' || !at[length]))
            return true;
    return false;
}

static struct statement read_expression(struct reader *reader, const char *text) {
    struct statements read;
    if (!statements_read_code(reader->compiler->scope, text, &read) || !read.count)
        return (struct statement){.text = ""};
    return read.items[0];
}

// `value` is an expression, or a list of them.
static bool uses_column(struct reader *reader, const json_t *value) {
    for (size_t i = 0; i < json_array_size(value); i++)
        if (uses_column(reader, json_array_get(value, i)))
            return true;
    struct statement expression =
        read_expression(reader, json_is_string(value) ? json_string_value(value) : "");
    for (size_t i = 0; i < expression.count; i++)
        if (query_has_reference(&expression, i))
            return true;
    return false;
}

// Gives whether :batch is among the conditions.
static bool note_conditions(struct reader *reader, const json_t *node, int region) {
    struct scope *scope = reader->compiler->scope;
    bool marked = false;
    for (size_t i = 0; i < COUNT_OF(condition_fields); i++) {
        const char *text = json_get_text(node, condition_fields[i]);
        if (!text)
            continue;
        marked |= strstr(text, BATCH_MARK) != NULL;
        struct statement statement = read_expression(reader, text);
        struct span *conjuncts;
        size_t count = shape_conjuncts(scope, &statement, span_whole(&statement), &conjuncts);
        for (size_t j = 0; j < count; j++)
            *SCOPE_PUSH(scope, reader->cost->conditions, reader->cost->condition_count) =
                (struct condition){statement, conjuncts[j], region, i < 2};
    }
    return marked;
}

// NULL for a node that names no table.
static const char *table_of(struct scope *scope, const json_t *node) {
    if (!json_get_text(node, "Relation Name"))
        return NULL;
    return scope_format(scope, "%s.%s", sql_name(scope, json_get_text(node, "Schema")),
                        sql_name(scope, json_get_text(node, "Relation Name")));
}

static void note_scan(struct reader *reader, const json_t *node, struct place place, bool marked) {
    struct scope *scope = reader->compiler->scope;
    const char *alias = json_get_text(node, "Alias");
    const json_t *root = json_object_get(reader->roots, table_of(scope, node));
    *SCOPE_PUSH(scope, reader->cost->scans, reader->cost->scan_count) = (struct table_scan){
        .table = catalog_table(reader->compiler->catalog, json_get_text(root, "oid")),
        .alias = alias,
        .walked = marked,
        .written = json_get_flag(reader->written, alias),
        .indexed = json_get_text(node, "Recheck Cond") || json_get_text(node, "Index Cond"),
        .is_child = json_get_flag(root, "is_child"),
        .per_row = place.per_row,
        .once = place.once,
        .region = place.region};
}

static void note_write(struct reader *reader, const json_t *node) {
    const json_t *targets = json_object_get(node, "Target Tables");
    json_object_set_new(reader->written, json_get_text(node, "Alias"), json_true());
    for (size_t i = 0; i < json_array_size(targets); i++)
        json_object_set_new(reader->written, json_get_text(json_array_get(targets, i), "Alias"), json_true());
}

static struct place place_below(struct reader *reader, const json_t *node, const json_t *child,
                                struct place place) {
    const char *role = json_get_text(child, "Parent Relationship");
    bool once = text_equal(role, "InitPlan");
    if (once || text_equal(role, "SubPlan"))
        return (struct place){.region = ++reader->regions, .per_row = !once, .once = once};
    place.once = false;
    if (!has_type(node, "Nested Loop|Append|Materialize|Memoize|Result|Bitmap Heap Scan|BitmapAnd|BitmapOr"))
        place.region = ++reader->regions;
    return place;
}

// A text that two plans share if they read partitions of the same tables in the same way.
static void add_likeness(struct reader *reader, const json_t *node, struct text *likeness) {
    const char *table = table_of(likeness->scope, node);
    const json_t *root = table ? json_object_get(reader->roots, table) : NULL;
    text_add(likeness, json_get_text(node, "Node Type"));
    if (table)
        text_add(likeness, json_get_flag(root, "is_child") ? json_get_text(root, "oid") : table);
    for (size_t i = 0; i < COUNT_OF(condition_fields); i++) {
        const char *condition = json_get_text(node, condition_fields[i]);
        for (const char *at = condition; at && *at; at++)
            if (!isdigit((unsigned char)*at) && *at != '_') // the aliases of partitions are numbered
                text_add_bytes(likeness, at, 1);
    }
    const json_t *children = json_object_get(node, "Plans");
    for (size_t i = 0; i < json_array_size(children); i++)
        add_likeness(reader, json_array_get(children, i), likeness);
}

// Of the partitions that are read alike, the first stands for all.
static bool is_like_sibling(struct reader *reader, const json_t *child, json_t *siblings) {
    struct text likeness = {.scope = reader->compiler->scope};
    if (!text_equal(json_get_text(child, "Parent Relationship"), "Member"))
        return false;
    add_likeness(reader, child, &likeness);
    bool is_like = json_get_flag(siblings, text_string(&likeness));
    json_object_set_new(siblings, text_string(&likeness), json_true());
    return is_like;
}

static void read_node(struct reader *reader, const json_t *node, struct place place) {
    // An index may serve one arm of an OR. The scan above it shows the whole.
    bool marked = !has_type(node, "Bitmap Index Scan") && note_conditions(reader, node, place.region);
    if (has_type(node, "Function Scan|ProjectSet|Recursive Union") && !place.per_row)
        reader->cost->makes_rows |= !uses_column(
            reader, json_object_get(node, has_type(node, "ProjectSet") ? "Output" : "Function Call"));
    if (has_type(node, "ModifyTable"))
        note_write(reader, node);
    else if (json_get_text(node, "Relation Name"))
        note_scan(reader, node, place, marked);
    const json_t *children = json_object_get(node, "Plans");
    json_t *siblings = scope_json(reader->compiler->scope, json_object());
    for (size_t i = 0; i < json_array_size(children); i++) {
        const json_t *child = json_array_get(children, i);
        if (!is_like_sibling(reader, child, siblings))
            read_node(reader, child, place_below(reader, node, child, place));
    }
}

static void add_tables(struct scope *scope, const json_t *node, struct strings *tables) {
    const json_t *children = json_object_get(node, "Plans");
    if (table_of(scope, node))
        strings_add(scope, tables, table_of(scope, node));
    for (size_t i = 0; i < json_array_size(children); i++)
        add_tables(scope, json_array_get(children, i), tables);
}

// A view has no ctid.
static const char *batch_condition(struct scope *scope, const struct subject *walked) {
    if (!walked->alias)
        return "";
    if (walked->table && walked->table->kind == 'v')
        return scope_format(scope, "ROW(%s.*)::text = '" BATCH_MARK "'", walked->alias);
    return scope_format(scope, "%s.ctid = '" BATCH_MARK "'", walked->alias);
}

// A write that follows another starts from the rows that the first returns, and must be free to group them.
static const struct rows *explain(struct compiler *compiler, const struct statement *statement,
                                  const struct subject *walked) {
    struct scope *scope = compiler->scope;
    bool chained = shape_of(scope, statement).write_count > 1;
    if (compiler->failure.kind)
        return NULL;
    pg_later(scope, compiler->pg, "SAVEPOINT cost");
    pg_send(compiler->pg,
            pg_own(scope, compiler->pg,
                   "SELECT set_config(name, CASE WHEN name = ANY ($1) THEN 'on' ELSE 'off' END, true)"
                   " FROM unnest('{enable_seqscan, enable_indexscan, enable_indexonlyscan, enable_hashjoin,"
                   " enable_mergejoin, enable_material, enable_bitmapscan, enable_tidscan, enable_nestloop,"
                   " enable_hashagg, enable_sort, jit}'::text[]) name"
                   " UNION ALL SELECT set_config('max_parallel_workers_per_gather', '0', true)",
                   chained ? "{enable_bitmapscan, enable_tidscan, enable_nestloop, enable_hashagg}"
                           : "{enable_bitmapscan, enable_tidscan, enable_nestloop}"));
    const struct rows *rows = compiler_explain(
        compiler, batch_condition(scope, walked),
        scope_format(scope, "EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) %s", statement->text));
    pg_later(scope, compiler->pg, "ROLLBACK TO cost");
    pg_later(scope, compiler->pg, "RELEASE cost");
    return rows;
}

bool cost_read(struct compiler *compiler, const struct statement *statement, const struct subject *walked,
               struct cost *out) {
    struct scope *scope = compiler->scope;
    const struct rows *rows = explain(compiler, statement, walked);
    if (!rows)
        return false;
    const json_t *top = rows_plan(scope, rows);
    if (!top)
        return compiler_refuse(compiler, "this statement is nested too deeply for its plan to be read");
    struct strings tables = {0};
    add_tables(scope, top, &tables);
    const struct rows *roots =
        compiler_run(compiler, pg_own(scope, compiler->pg, roots_sql, sql_array(scope, tables)));
    if (!roots)
        return false;
    *out = (struct cost){0};
    struct reader reader = {compiler, out, json_parse(scope, rows_first(roots)),
                            .written = scope_json(scope, json_object())};
    read_node(&reader, top, (struct place){.region = ++reader.regions});
    cost_trace(scope, out);
    return true;
}

const json_t *cost_plan(struct compiler *compiler, const char *query) {
    const struct rows *rows =
        compiler_execute(compiler, scope_format(compiler->scope, "EXPLAIN (FORMAT JSON) %s", query));
    return rows ? rows_plan(compiler->scope, rows) : NULL;
}
