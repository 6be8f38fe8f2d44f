#include "plain/view.h"

#include "sql/span.h"
#include "util/json.h"

// An INSTEAD OF trigger or a rule could write anywhere.
static bool writes_through(struct compiler *compiler, const struct table *view) {
    const struct rows *rows = compiler_run(
        compiler, pg_own(compiler->scope, compiler->pg,
                         "SELECT WHERE NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = $1)"
                         " AND NOT EXISTS (SELECT FROM pg_rewrite WHERE ev_class = $1 AND ev_type <> '1')",
                         view->oid));
    return rows && rows->count;
}

static bool keeps_names(struct compiler *compiler, const struct table *view, const struct table *base,
                        const json_t *outputs) {
    for (size_t i = 0; i < view->attribute_count && i < json_array_size(outputs); i++) {
        struct statement output = compiler_read(compiler, json_string_value(json_array_get(outputs, i)));
        const char *name = view->attributes[i].name;
        bool is_column = output.count == 1 || (output.count == 3 && statement_has(&output, 1, "."));
        if (is_column && !text_equal(output.tokens[output.count - 1].name, name))
            return false;
        if (!is_column && table_attribute(base, name))
            return false;
    }
    return json_array_size(outputs) == view->attribute_count;
}

// Its plan is one scan, with nothing under it but indexes.
static bool is_one_scan(const json_t *node) {
    const json_t *children = json_object_get(node, "Plans");
    for (size_t i = 0; i < json_array_size(children); i++)
        if (!text_starts_with(json_get_text(json_array_get(children, i), "Node Type"), "Bitmap") ||
            json_object_get(json_array_get(children, i), "Subplan Name"))
            return false;
    return json_get_text(node, "Relation Name") != NULL;
}

const struct table *view_base(struct compiler *compiler, const struct table *table) {
    struct scope *scope = compiler->scope;
    if (table->kind != 'v' || !writes_through(compiler, table))
        return table;
    compiler_ask(compiler, "", "SET LOCAL max_parallel_workers_per_gather = 0");
    const struct rows *rows = compiler_ask(
        compiler, "", scope_format(scope, "EXPLAIN (VERBOSE, FORMAT JSON) TABLE %s", table->name));
    if (!rows)
        return table;
    const json_t *scan = json_object_get(json_array_get(json_parse(scope, rows_first(rows)), 0), "Plan");
    if (!is_one_scan(scan))
        return table;
    const struct table *base =
        table_read(compiler, scope_format(scope, "%s.%s", sql_name(scope, json_get_text(scan, "Schema")),
                                          sql_name(scope, json_get_text(scan, "Relation Name"))));
    if (!text_equal(base->oid, base->root) ||
        !keeps_names(compiler, table, base, json_object_get(scan, "Output")))
        return table;
    return base;
}
