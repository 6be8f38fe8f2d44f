#include "plain/probe.h"

#include "sql/shape.h"
#include "util/json.h"

#include <ctype.h>
#include <string.h>

static const char roots_sql[] =
    "WITH RECURSIVE ancestors(position, oid, height) AS ("
    " SELECT position, name::regclass::oid, 0 FROM unnest($1::text[]) WITH ORDINALITY scans(name, position)"
    " UNION ALL SELECT position, inhparent, height + 1 FROM ancestors"
    " JOIN pg_inherits ON inhrelid = oid AND inhseqno = 1)"
    " SELECT DISTINCT ON (position) oid, height > 0 AS is_child FROM ancestors ORDER BY position, height DESC";

struct reader {
    struct compiler *compiler;
    struct probe *probe;
    struct strings relations; // of each scan
    struct strings written;   // aliases
    struct strings calls;
    json_t *columns; // for each alias, the columns that are used of it
    int regions;
    bool hides_columns; // the plan does not show what VALUES and grouping sets use
};

// What a node inherits from those above it.
struct place {
    int region;
    bool per_row, once, grouped, picked;
    bool padded; // its parent takes whole rows of a table, whatever it needs of them
};

static bool has_type(const json_t *node, const char *types) {
    const char *type = json_get_text(node, "Node Type");
    size_t length = strlen(type);
    for (const char *at = strstr(types, type); at; at = strstr(at + 1, type))
        if ((at == types || at[-1] == '|') && (at[length] == '|' || !at[length]))
            return true;
    return false;
}

bool probe_is_reference(const struct statement *statement, size_t index) {
    return span_has_name(statement, index) && statement_has(statement, index + 1, ".") &&
           index + 2 < statement->count && !statement_has(statement, index + 3, "(") &&
           !statement_has(statement, index - 1, "::") && !statement_has(statement, index - 1, ".");
}

// Our lexer refuses $1.
static struct statement read_expression(struct reader *reader, const char *text) {
    char *copy = scope_copy(reader->compiler->scope, text);
    for (char *at = strchr(copy, '$'); at; at = strchr(at + 1, '$'))
        if (isdigit((unsigned char)at[1]) && (at == copy || strchr(" ([,", at[-1])))
            *at = '_';
    return compiler_read(reader->compiler, copy);
}

static void note_column(struct reader *reader, const char *alias, const char *column) {
    if (!json_object_get(reader->columns, alias))
        json_object_set_new(reader->columns, alias, json_array());
    json_array_append_new(json_object_get(reader->columns, alias), json_from_text(column));
}

// Gives whether it uses any column.
static bool note_uses(struct reader *reader, const json_t *value) {
    bool uses = false;
    for (size_t i = 0; i < json_array_size(value); i++)
        uses |= note_uses(reader, json_array_get(value, i));
    if (!json_is_string(value))
        return uses;
    struct statement expression = read_expression(reader, json_string_value(value));
    for (size_t i = 0; i < expression.count; i++) {
        const char *name = expression.tokens[i].name;
        if (probe_is_reference(&expression, i)) {
            note_column(reader, name, expression.tokens[i + 2].name);
            uses = true;
        } else if (span_has_name(&expression, i) && statement_has(&expression, i + 1, "(") &&
                   !strings_contain(reader->calls, name)) {
            strings_add(reader->compiler->scope, &reader->calls, name);
        }
    }
    return uses;
}

// Gives whether one of them is that of :batch.
static bool note_conditions(struct reader *reader, const json_t *node, int region) {
    static const char *const fields[] = {"Recheck Cond", "Index Cond",      "TID Cond",  "Filter",
                                         "Join Filter",  "One-Time Filter", "Hash Cond", "Merge Cond"};
    struct scope *scope = reader->compiler->scope;
    bool marked = false;
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        const char *text = json_get_text(node, fields[i]);
        if (!text)
            continue;
        marked |= strstr(text, BATCH_MARK) != NULL;
        note_uses(reader, json_object_get(node, fields[i]));
        struct statement statement = read_expression(reader, text);
        struct span *conjuncts;
        size_t count = shape_conjuncts(scope, &statement, span_whole(&statement), &conjuncts);
        for (size_t j = 0; j < count; j++)
            *SCOPE_PUSH(scope, reader->probe->conditions, reader->probe->condition_count) =
                (struct condition){statement, conjuncts[j], region, i < 2};
    }
    return marked;
}

static void note_scan(struct reader *reader, const json_t *node, struct place place, bool marked) {
    struct scope *scope = reader->compiler->scope;
    const char *alias = json_get_text(node, "Alias");
    const char *schema = json_get_text(node, "Schema");
    strings_add(scope, &reader->relations,
                scope_format(scope, "%s.%s", sql_name(scope, schema),
                             sql_name(scope, json_get_text(node, "Relation Name"))));
    *SCOPE_PUSH(scope, reader->probe->scans, reader->probe->scan_count) =
        (struct scan){.alias = alias,
                      .walked = marked,
                      .written = strings_contain(reader->written, alias),
                      .indexed = json_get_text(node, "Recheck Cond") || json_get_text(node, "Index Cond"),
                      .per_row = place.per_row,
                      .once = place.once,
                      .grouped = place.grouped,
                      .any_column = place.picked,
                      .region = place.region};
}

static void note_write(struct reader *reader, const json_t *node) {
    struct scope *scope = reader->compiler->scope;
    const json_t *targets = json_object_get(node, "Target Tables");
    strings_add(scope, &reader->written, json_get_text(node, "Alias"));
    for (size_t i = 0; i < json_array_size(targets); i++)
        strings_add(scope, &reader->written, json_get_text(json_array_get(targets, i), "Alias"));
    if (!reader->probe->arbiters.count)
        reader->probe->arbiters = json_to_strings(scope, json_object_get(node, "Conflict Arbiter Indexes"));
}

static struct place place_below(struct reader *reader, const json_t *node, const json_t *child,
                                struct place place) {
    const char *role = json_get_text(child, "Parent Relationship");
    bool once = text_equal(role, "InitPlan");
    if (once || text_equal(role, "SubPlan"))
        return (struct place){
            .region = ++reader->regions, .per_row = !once, .once = once, .picked = place.picked};
    place.once = false;
    place.picked |= has_type(node, "Limit|Unique|WindowAgg");
    place.grouped |= has_type(node, "Limit|Unique|WindowAgg|Aggregate|Group|SetOp");
    place.padded = has_type(node, "Nested Loop|Aggregate|Group");
    if (!has_type(node, "Nested Loop|Append|Materialize|Memoize|Result|Bitmap Heap Scan|BitmapAnd|BitmapOr"))
        place.region = ++reader->regions;
    return place;
}

static void read_node(struct reader *reader, const json_t *node, struct place place) {
    static const char *const expressions[] = {"Group Key", "Sort Key", "Conflict Filter",
                                              "Table Function Call"};
    bool writes = has_type(node, "ModifyTable");
    bool scans = !writes && json_get_text(node, "Relation Name");
    // An index may serve one arm of an OR. The scan above it shows the whole.
    bool marked = !has_type(node, "Bitmap Index Scan") && note_conditions(reader, node, place.region);
    for (size_t i = 0; i < COUNT_OF(expressions); i++)
        note_uses(reader, json_object_get(node, expressions[i]));
    bool from_row = note_uses(reader, json_object_get(node, "Function Call"));
    if (!scans || !place.padded)
        from_row |= note_uses(reader, json_object_get(node, "Output")) && has_type(node, "ProjectSet");
    if (has_type(node, "Function Scan|ProjectSet|Recursive Union"))
        reader->probe->makes_rows |= !from_row && !place.per_row;
    reader->hides_columns |= has_type(node, "Values Scan") || json_object_get(node, "Grouping Sets");
    if (writes)
        note_write(reader, node);
    if (scans)
        note_scan(reader, node, place, marked);
    const json_t *children = json_object_get(node, "Plans");
    for (size_t i = 0; i < json_array_size(children); i++) {
        const json_t *child = json_array_get(children, i);
        read_node(reader, child, place_below(reader, node, child, place));
    }
}

static void complete_scans(struct reader *reader) {
    struct compiler *compiler = reader->compiler;
    struct scope *scope = compiler->scope;
    const struct rows *roots =
        compiler_run(compiler, pg_own(scope, compiler->pg, roots_sql, sql_array(scope, reader->relations)));
    if (!roots)
        reader->probe->scan_count = 0;
    for (size_t i = 0; roots && i < reader->probe->scan_count; i++) {
        struct scan *scan = &reader->probe->scans[i];
        scan->table = table_read(compiler, rows_text(roots, i, "oid"));
        scan->is_child = rows_flag(roots, i, "is_child");
        scan->columns = json_to_strings(scope, json_object_get(reader->columns, scan->alias));
        scan->any_column |= reader->hides_columns || strings_contain(scan->columns, "*");
    }
}

// A write that follows another starts from the rows that the first returns, and must be free to group them.
static const struct rows *explain(struct compiler *compiler, const struct statement *statement,
                                  const char *alias) {
    struct scope *scope = compiler->scope;
    bool chained = shape_of(scope, statement).write_count > 1;
    if (compiler->failure.kind)
        return NULL;
    pg_later(scope, compiler->pg, "SAVEPOINT probe");
    pg_send(compiler->pg,
            pg_own(scope, compiler->pg,
                   "SELECT set_config(name, CASE WHEN name = ANY ($1) THEN 'on' ELSE 'off' END, true)"
                   " FROM unnest('{enable_seqscan, enable_indexscan, enable_indexonlyscan, enable_hashjoin,"
                   " enable_mergejoin, enable_material, enable_bitmapscan, enable_tidscan, enable_nestloop,"
                   " enable_hashagg, enable_sort, jit}'::text[]) name"
                   " UNION ALL SELECT set_config('max_parallel_workers_per_gather', '0', true)",
                   chained ? "{enable_bitmapscan, enable_tidscan, enable_nestloop, enable_hashagg}"
                           : "{enable_bitmapscan, enable_tidscan, enable_nestloop}"));
    const struct rows *rows =
        compiler_ask(compiler, alias,
                     scope_format(scope, "EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) %s", statement->text));
    pg_later(scope, compiler->pg, "ROLLBACK TO probe");
    pg_later(scope, compiler->pg, "RELEASE probe");
    return rows;
}

struct probe probe_statement(struct compiler *compiler, const struct statement *statement,
                             const char *alias) {
    struct probe probe = {0};
    const struct rows *rows = explain(compiler, statement, alias);
    if (!rows)
        return probe;
    const json_t *plans = json_parse(compiler->scope, rows_first(rows));
    if (!plans) {
        compiler_refuse(compiler, "this statement is nested too deeply for its plan to be read");
        return probe;
    }
    struct reader reader = {compiler, &probe, .columns = scope_json(compiler->scope, json_object())};
    // A rule makes several plans of one statement.
    for (size_t i = 0; i < json_array_size(plans); i++) {
        const json_t *top = json_object_get(json_array_get(plans, i), "Plan");
        if (top)
            read_node(&reader, top, (struct place){.region = ++reader.regions});
    }
    complete_scans(&reader);
    probe_read_functions(compiler, reader.calls, &probe);
    probe.planned = !compiler->failure.kind;
    return probe;
}
