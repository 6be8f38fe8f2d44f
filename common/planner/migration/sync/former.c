#include "planner/migration/sync/former.h"

#include "planner/migration/sync/former.sql.h"

static const char listing[] =
    "        IF TG_OP = 'INSERT' OR {key_changed} OR record_image_ne(ROW(OLD.{column}), ROW(NEW.{column})) THEN\n"
    "            DELETE FROM {former} backfill_entry WHERE {is_of_new} AND name = {name};\n"
    "            INSERT INTO {former} VALUES ({new_key}, {name}, NEW.{column}::text, true);\n"
    "        END IF;\n";
static const char restoring[] =
    "    SELECT value INTO backfill_new FROM {former} backfill_entry WHERE {is_of_row} AND name = {name} ORDER BY is_later DESC LIMIT 1;\n"
    "    backfill_row.{column} := CASE WHEN FOUND THEN backfill_new.value::{type} ELSE {untouched} END;\n";

void former_set_up(struct migration *migration, struct setup *setup, struct unit *unit,
                   struct objects columns) {
    struct scope *scope = migration->scope;
    json_t *words = unit->words;
    struct strings watched = columns_names(scope, unit->key);
    template_set(words, "former",
                 unit_make_table(migration, setup, unit->key, unit->key.count,
                                 ", name text, value text, is_later boolean"));
    template_set(words, "key_changed", unit_changed(scope, watched));
    template_set(words, "is_of_old", unit_matches(migration, unit, "OLD", "backfill_entry"));
    template_set(words, "is_of_new", unit_matches(migration, unit, "NEW", "backfill_entry"));
    template_set(words, "is_of_row", unit_matches(migration, unit, "backfill_row", "backfill_entry"));
    template_set(words, "listing", unit_for_columns(migration, unit, columns, listing, ""));
    const char *function = unit_name_function(migration, unit, "note_former");
    unit_write(migration, unit, former_sql, &setup->functions->ddl.sql);

    for (size_t i = 0; i < columns.count; i++)
        strings_add(scope, &watched, columns.items[i]->working);
    struct strings *sql = setup_triggers_of(migration, setup, unit->table);
    const char *not_ours = json_get_text(words, "not_ours");
    unit_write_trigger(migration, sql, unit->table, "AFTER DELETE", "true", function);
    unit_write_trigger(migration, sql, unit->table, "AFTER UPDATE",
                       scope_format(scope, "%s AND %s", not_ours, unit_changed(scope, watched)), function);
    unit_write_trigger(migration, sql, unit->table, "AFTER INSERT",
                       scope_format(scope, "%s AND (%s)", not_ours, unit_is_given(migration, unit, columns)),
                       function);
}

const char *former_restore(struct migration *migration, struct unit *unit, const struct object *column) {
    return unit_for_column(migration, unit, column, restoring);
}

const char *former_listing(struct migration *migration, struct unit *unit, const struct object *column) {
    template_set(unit->words, "key", columns_list(migration->scope, unit->key, NULL));
    return unit_for_column(
        migration, unit, column,
        "INSERT INTO {former} SELECT {key}, {name}, {column}::text, false FROM {table} WHERE record_image_ne(ROW({column}), ROW({untouched}))");
}
