#include "dry_run/preview.h"

#include "batch/action.h"
#include "catalog/table.h"
#include "util/json.h"

enum {
    EXAMPLES_A_TABLE = 3,
    ROUNDS_TO_TRY = 20, // of @each
};

static json_t *pick(json_t *row, struct strings names) {
    if (!row)
        return NULL;
    json_t *part = json_object();
    for (size_t i = 0; i < names.count; i++)
        json_object_set(part, names.items[i], json_object_get(row, names.items[i]));
    return part;
}

static json_t *key_of(struct scope *scope, const struct table *table, json_t *row) {
    return scope_json(scope, pick(row, columns_names(scope, table_identity(table))));
}

// Rows are objects of texts; one of the two may be NULL.
static void add_example(struct trial *trial, const struct table *table, const char *action, json_t *before,
                        json_t *after) {
    struct scope *scope = trial->scope;
    size_t shown = 0;
    for (size_t i = 0; i < json_array_size(trial->examples); i++)
        shown += text_equal(json_get_text(json_array_get(trial->examples, i), "table"), table->name);
    if (shown >= EXAMPLES_A_TABLE || json_equal(before, after))
        return;
    struct strings changed = {0};
    for (size_t i = 0; i < table->column_count; i++) {
        const char *name = table->columns[i].name;
        if (!columns_find(table_identity(table), name) &&
            !json_equal(json_object_get(before, name), json_object_get(after, name)))
            strings_add(scope, &changed, name);
    }
    json_t *key = key_of(scope, table, after ? after : before);
    json_array_append_new(trial->examples,
                          json_pack("{ss ss sO so? so?}", "table", table->name, "action", action, "key", key,
                                    "before", pick(before, changed), "after", pick(after, changed)));
}

// The rest of a statement sees the table as it was before.
static void add_comparison(struct sql *sql, const struct table *table) {
    struct scope *scope = sql->text.scope;
    const char *key = columns_list(scope, table_identity(table), "backfill_written");
    sql_add(sql,
            ", backfill_before.* FROM backfill_written JOIN %s backfill_before ON (%s) = (%s)"
            " WHERE ROW(backfill_written.*)::text <> ROW(backfill_before.*)::text ORDER BY %s",
            table->name, columns_list(scope, table_identity(table), "backfill_before"), key, key);
}

static json_t *part_of(struct scope *scope, const struct rows *rows, size_t row, size_t first, size_t width) {
    const char **values = rows->items[row] + first;
    return scope_json(
        scope,
        rows_object(&(struct rows){.fields = rows->fields + first, .width = width, .items = &values}, 0));
}

static bool show_write(struct trial *trial, struct scope *scope, const struct bindings *bindings,
                       const struct statement *statement, struct shape shape) {
    const struct write *write = &shape.writes[shape.write_count - 1];
    const struct table *table =
        catalog_require_table(&(struct catalog){.scope = scope, .pg = trial->pg}, write->table);
    if (!table)
        return false;
    bool compares = write->verb == VERB_UPDATE && table_identity(table).count;
    if (write->verb == VERB_UPDATE && !compares && text_equal(table->name, trial->base_table.table))
        return false; // compare_range can do better
    struct sql *sql = sql_new(scope, "%s", "");
    render_span(sql, bindings, statement, (struct span){0, shape.main});
    sql_add(sql, "%s backfill_written AS (", shape.main ? "," : "WITH");
    render_span(sql, bindings, statement, write->body);
    sql_add(sql, " RETURNING %s.*) SELECT backfill_written.*", write->alias);
    if (compares)
        add_comparison(sql, table);
    else
        sql_add(sql, " FROM backfill_written");
    sql_add(sql, " LIMIT %d", EXAMPLES_A_TABLE);
    const struct rows *rows = pg_run(scope, trial->pg, sql);
    size_t width = table->column_count;
    for (size_t row = 0; rows && row < rows->count; row++) {
        json_t *written = part_of(scope, rows, row, 0, width);
        if (write->verb == VERB_DELETE)
            add_example(trial, table, "delete", written, NULL);
        else if (write->verb == VERB_INSERT)
            add_example(trial, table, "insert", NULL, written);
        else if (compares)
            add_example(trial, table, "update", part_of(scope, rows, row, width, width), written);
        else
            add_example(trial, table, "update", NULL, written);
    }
    return rows != NULL;
}

static bool show_statement(struct trial *trial, const struct batch *batch, size_t index, size_t row) {
    const struct statement *statement = &plan_statements(batch->plan)->items[index];
    struct bindings bindings = action_bindings(batch, index, row);
    struct shape shape = shape_of(batch->scope, statement);
    if (shape.write_count &&
        (shape.verb == VERB_INSERT || shape.verb == VERB_UPDATE || shape.verb == VERB_DELETE))
        return show_write(trial, batch->scope, &bindings, statement, shape);
    return pg_run(batch->scope, batch->pg, render_statement(batch->scope, &bindings, statement)) != NULL;
}

static bool show_statements(struct trial *trial, const struct batch *batch) {
    size_t rounds = 1;
    if (batch->plan->job.sections[SECTION_EACH].count)
        rounds = batch->rows->count;
    for (size_t row = 0; row < rounds && row < ROUNDS_TO_TRY; row++)
        for (size_t i = 0; i < plan_statements(batch->plan)->count; i++)
            if (!show_statement(trial, batch, i, row))
                return false;
    return true;
}

// The base_table's rows in the batch's range, by their keys; null where rows share one. NULL on an error.
static json_t *read_range(const struct trial *trial, const struct batch *batch, const struct table *table) {
    struct scope *scope = batch->scope;
    struct sql *sql = sql_new(scope, "SELECT * FROM %s source WHERE ", table->name);
    range_add(sql, (struct keyset){"source", trial->base_table.key, true}, &batch->range);
    const struct rows *rows = pg_fetch(scope, batch->pg, sql, BATCH_MOST_BYTES);
    if (!rows)
        return NULL;
    json_t *by_key = scope_json(scope, json_object());
    for (size_t i = 0; i < rows->count; i++) {
        json_t *row = scope_json(scope, rows_object(rows, i));
        const char *key = json_print(scope, key_of(scope, table, row));
        if (json_object_get(by_key, key))
            row = json_null();
        json_object_set(by_key, key, row);
    }
    return by_key;
}

// For what no RETURNING can reach: a function, a MERGE, a WITH item, a C job, or a table with no key.
static bool compare_range(struct trial *trial, struct batch batch) {
    const struct table *found = catalog_require_table(&(struct catalog){.scope = batch.scope, .pg = batch.pg},
                                                      trial->base_table.table);
    if (!found)
        return false;
    struct table keyed = {.name = found->name,
                          .columns = found->columns,
                          .column_count = found->column_count,
                          .unique_keys = &trial->base_table.key,
                          .unique_key_count = 1};
    const struct table *table = table_identity(found).count ? found : &keyed;
    json_t *before = read_range(trial, &batch, table);
    if (!before || !batch.pair->update(&batch))
        return false;
    json_t *after = read_range(trial, &batch, table);
    if (!after)
        return false;
    const char *key;
    json_t *row;
    json_object_foreach(before, key, row) {
        json_t *changed = json_object_get(after, key);
        if (!json_is_null(row) && !json_is_null(changed))
            add_example(trial, table, changed ? "update" : "delete", row, changed);
    }
    return true;
}

void preview_batch(struct trial *trial, const struct batch *batch) {
    trial_begin(trial, batch->scope);
    trial_end(trial, batch->scope, show_statements(trial, batch));
    if (json_array_size(trial->examples) || !trial->base_table.table)
        return;
    trial_begin(trial, batch->scope);
    trial_end(trial, batch->scope, compare_range(trial, *batch));
}
