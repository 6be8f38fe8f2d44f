#include "planner/indexes/changes.h"

#include "sql/shape.h"

static struct table_change *entry_for(struct scope *scope, struct table_changes *changes, const char *table) {
    for (size_t i = 0; i < changes->count; i++)
        if (text_equal(changes->items[i].table, table))
            return &changes->items[i];
    struct table_change *change = SCOPE_PUSH(scope, changes->items, changes->count);
    change->table = table;
    return change;
}

static void add_write(struct scope *scope, struct table_changes *changes, const struct write *write) {
    struct table_change *change = entry_for(scope, changes, write->table);
    change->whole_rows |= write->verb != VERB_UPDATE;
    strings_include_all(scope, &change->columns, write->assigned);
}

struct table_changes changes_of(struct scope *scope, const struct plan *plan) {
    struct table_changes changes = {0};
    const struct statements *statements = plan_statements(plan);
    for (size_t i = 0; i < statements->count; i++) {
        struct shape shape = shape_of(scope, &statements->items[i]);
        for (size_t j = 0; j < shape.write_count; j++)
            if (!plan_owns_table(plan, shape.writes[j].table))
                add_write(scope, &changes, &shape.writes[j]);
    }
    return changes;
}
