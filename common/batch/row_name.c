#include "batch/row_name.h"

#include "util/json.h"

enum {
    LOOK_MS = 1000
};

// NULL unless the step walks one of its stored parts.
static const json_t *walked_part(const struct batch *batch) {
    const json_t *parts = batch->plan->step.parts;
    for (size_t i = 0; batch->phase == PHASE_WALK && i < json_array_size(parts); i++)
        if (json_get_flag(json_array_get(parts, i), "walked"))
            return json_array_get(parts, i);
    return NULL;
}

// No values if the part holds no key, or cannot be read.
static struct strings read_own_key(const struct batch *batch, const json_t *part) {
    struct scope *scope = batch->scope;
    struct strings columns = json_to_strings(scope, json_object_get(part, "key_columns"));
    if (!columns.count)
        return columns;
    struct sql *sql = sql_new(scope, "SELECT %s FROM %s stored WHERE ", strings_join(scope, columns, ", "),
                              batch->plan->table);
    range_add(sql, (struct keyset){"stored", batch->plan->key, false}, &batch->range);
    sql_add(sql, " ORDER BY backfill_row LIMIT 1");
    sql->on_our_tables = true;
    struct error failure = scope->error;
    pg_begin(scope, batch->pg, (struct transaction){.statement_timeout_ms = LOOK_MS});
    const struct rows *rows = pg_run(scope, batch->pg, sql);
    pg_rollback(scope, batch->pg);
    scope->error = failure;
    if (!rows || !rows->count)
        return (struct strings){0};
    return (struct strings){rows->items[0], rows->width};
}

struct row_name row_name_of(const struct batch *batch) {
    struct scope *scope = batch->scope;
    struct row_name name = {.key = plan_key(batch->plan, batch->phase), .values = batch->range.through};
    if (batch->range.nulls) {
        name.values = range_unknown(scope, name.key).through;
        name.words = "the rows with a NULL key";
        return name;
    }
    const json_t *part = walked_part(batch);
    if (part) {
        struct strings own_key = read_own_key(batch, part);
        name.key = (struct columns){0};
        if (!own_key.count) {
            name.words = scope_format(scope, "row number %s of the statement", name.values.items[0]);
            return name;
        }
        struct strings names = json_to_strings(scope, json_object_get(part, "key_names"));
        for (size_t i = 0; i < names.count; i++)
            *SCOPE_PUSH(scope, name.key.items, name.key.count) = (struct column){.name = names.items[i]};
        name.values = own_key;
    }
    name.words = scope_format(scope, "row %s", columns_show(scope, name.key, name.values));
    return name;
}
