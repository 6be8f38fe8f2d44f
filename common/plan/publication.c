#include "plan/publication.h"

static const char overview_sql[] =
    "SELECT count(*) AS publications, min(pubname::text) FILTER (WHERE puballtables) AS of_all_tables,"
    " to_regclass('pg_catalog.pg_publication_namespace') IS NOT NULL AS knows_schemas,"
    " current_setting('wal_level') = 'logical' AS can_have_slots,"
    " has_function_privilege('pg_get_replication_slots()', 'EXECUTE')"
    "   AND has_table_privilege('pg_replication_slots', 'SELECT') AS sees_slots FROM pg_publication";

static const char of_schema_sql[] =
    "SELECT pubname FROM pg_publication p JOIN pg_publication_namespace ON pnpubid = p.oid"
    " WHERE pnnspid = to_regnamespace($1) ORDER BY 1";

static const char of_tables_sql[] =
    "SELECT pubname FROM pg_publication p JOIN pg_publication_rel ON prpubid = p.oid"
    " JOIN pg_class c ON c.oid = prrelid WHERE relnamespace = to_regnamespace($1) ORDER BY 1";

static const char slots_sql[] =
    "SELECT slot_name FROM pg_replication_slots WHERE slot_type = 'logical'"
    " AND database = current_database() AND wal_status IS DISTINCT FROM 'lost' ORDER BY 1";

static bool find_name(struct scope *scope, struct pg *pg, const char *sql, const char **name) {
    const struct rows *found = pg_query(scope, pg, sql, pg_schema(pg));
    if (!found)
        return false;
    *name = rows_first(found);
    return true;
}

static bool find_slot(struct scope *scope, struct pg *pg, const struct rows *overview, const char **slot) {
    if (!rows_flag(overview, 0, "can_have_slots"))
        return true;
    if (!rows_flag(overview, 0, "sees_slots")) {
        *slot = "slots that this role cannot see";
        return true;
    }
    const struct rows *slots = pg_query(scope, pg, slots_sql);
    if (slots && slots->count)
        *slot = scope_format(scope, "slot \"%s\"", rows_first(slots));
    return slots != NULL;
}

// An upgrade adds columns, so with `upgrading` a publication that lists tables of ours counts too.
static bool find(struct scope *scope, struct pg *pg, bool upgrading, struct publication *out) {
    *out = (struct publication){0};
    if (text_equal(pg_schema(pg), "pg_temp"))
        return true;
    const struct rows *overview = pg_query(scope, pg, overview_sql);
    if (!overview)
        return false;
    if (!rows_integer(overview, 0, "publications"))
        return true;
    out->name = rows_text(overview, 0, "of_all_tables");
    bool knows_schemas = rows_flag(overview, 0, "knows_schemas");
    if (!out->name && knows_schemas && !find_name(scope, pg, of_schema_sql, &out->name))
        return false;
    if (!out->name && upgrading && !find_name(scope, pg, of_tables_sql, &out->name))
        return false;
    return !out->name || find_slot(scope, pg, overview, &out->slot);
}

bool publication_find(struct scope *scope, struct pg *pg, struct publication *out) {
    return find(scope, pg, false, out);
}

// Finds no slot if the user has said that it is safe.
static bool find_obstacle(struct scope *scope, struct pg *pg, const struct settings *settings, bool upgrading,
                          struct publication *out) {
    *out = (struct publication){0};
    if (settings && settings->published_tables)
        return true;
    return find(scope, pg, upgrading, out);
}

bool publication_allows_table(struct scope *scope, struct pg *pg, const struct settings *settings,
                              bool *allowed) {
    struct publication found;
    if (!find_obstacle(scope, pg, settings, false, &found))
        return false;
    *allowed = !found.slot;
    return true;
}

bool publication_check_table(struct scope *scope, struct pg *pg, const struct settings *settings,
                             const char *purpose) {
    struct publication found;
    if (!find_obstacle(scope, pg, settings, false, &found))
        return false;
    if (!found.slot)
        return true;
    return scope_fail(scope, ERROR_USAGE,
                      "the run needs a table for %s, which publication \"%s\" would send to %s, and a "
                      "subscriber stops at a table that it lacks. Leave schema %s out of the publication; "
                      "or, if no consumer minds new tables, give --published-tables allow",
                      purpose, found.name, found.slot, pg_schema(pg));
}

bool publication_check_schema(struct scope *scope, struct pg *pg, const struct settings *settings,
                              size_t version) {
    bool upgrading = version > 0;
    struct publication found;
    if (!find_obstacle(scope, pg, settings, upgrading, &found))
        return false;
    if (!found.slot)
        return true;
    const char *action = "making";
    const char *shortcut = "; or, if no consumer minds new tables, give enqueue --published-tables allow";
    if (upgrading) {
        action = "upgrading";
        shortcut = "";
    }
    return scope_fail(scope, ERROR_USAGE,
                      "not %s schema %s: publication \"%s\" would send its tables to %s, and a subscriber "
                      "stops at a table or column that it lacks. Apply what `backfillctl schema` prints to "
                      "each subscriber and then to this database%s",
                      action, pg_schema(pg), found.name, found.slot, shortcut);
}
