#include "store/schema.h"

#include "plan/publication.h"
#include "store/schema_script.h"
#include "store/schema_version.sql.h"

bool schema_check_version(struct scope *scope, struct pg *pg, size_t version) {
    if (version <= SCHEMA_VERSION)
        return true;
    return scope_fail(scope, ERROR_USAGE,
                      "schema %s is at version %zu, and this release knows only %d; upgrade pgbackfill",
                      pg_schema(pg), version, SCHEMA_VERSION);
}

// Version 0 is no schema. No table is read: a lock on one would block whoever is migrating.
static bool read_version(struct scope *scope, struct pg *pg, size_t *version) {
    if (!schema_script_check_name(scope, pg_schema(pg)))
        return false;
    const struct rows *found = pg_query(scope, pg, schema_version_sql);
    if (!found)
        return false;
    *version = (size_t)rows_integer(found, 0, "version");
    return schema_check_version(scope, pg, *version);
}

// A schema-only dump has the tables without their rows, as has a database that a test suite has emptied.
static bool check_rows(struct scope *scope, struct pg *pg, bool *present) {
    const struct rows *stored = pg_query(scope, pg, "SELECT version FROM {schema}.schema_version");
    if (!stored)
        return scope_explain(scope, "cannot read schema %s", pg_schema(pg));
    *present = stored->count > 0;
    return schema_check_version(scope, pg, (size_t)rows_integer(stored, 0, "version"));
}

// Of several processes, only the one that inserts the version goes on to the counter.
static bool ensure_rows(struct scope *scope, struct pg *pg) {
    bool present;
    if (!check_rows(scope, pg, &present))
        return false;
    if (present || pg_query(scope, pg,
                            "WITH added AS (INSERT INTO {schema}.schema_version DEFAULT VALUES"
                            " ON CONFLICT DO NOTHING RETURNING version)"
                            " INSERT INTO {schema}.pause_counter SELECT gen_random_uuid(), 0 FROM added"
                            " WHERE NOT EXISTS (SELECT FROM {schema}.pause_counter)"))
        return true;
    return scope_explain(scope, "cannot fill in schema %s", pg_schema(pg));
}

static bool install(struct scope *scope, struct pg *pg, const struct settings *settings, size_t version) {
    if (!publication_check_schema(scope, pg, settings, version))
        return false;
    if (pg_run(scope, pg, sql_new(scope, "%s", schema_script(scope, pg_schema(pg)))))
        return true;
    if (version > 0)
        return scope_explain(scope,
                             "cannot upgrade schema %s from version %zu; as its owner, on the primary, apply "
                             "what `backfillctl schema` prints",
                             pg_schema(pg), version);
    if (text_equal(scope->error.sqlstate, "42501"))
        return scope_explain(scope,
                             "cannot make schema %s; grant this role CREATE on the database, or make the "
                             "schema for it with CREATE SCHEMA ... AUTHORIZATION",
                             pg_schema(pg));
    return scope_explain(scope, "cannot make schema %s", pg_schema(pg));
}

bool schema_ensure_for(struct scope *scope, struct pg *pg, const struct settings *settings) {
    size_t version;
    if (!read_version(scope, pg, &version))
        return false;
    if (version < SCHEMA_VERSION && !install(scope, pg, settings, version))
        return false;
    return ensure_rows(scope, pg);
}

bool schema_ensure(struct scope *scope, struct pg *pg) {
    return schema_ensure_for(scope, pg, NULL);
}

bool schema_exists(struct scope *scope, struct pg *pg, bool *exists) {
    size_t version;
    if (!read_version(scope, pg, &version))
        return false;
    *exists = version > 0;
    if (!*exists)
        return true;
    if (version == SCHEMA_VERSION)
        return ensure_rows(scope, pg);
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, schema_ensure(scope, pg));
}
