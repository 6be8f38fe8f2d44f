#include "store/schema.h"

#include "store/schema_1.sql.h"

#include <string.h>

// Migration N takes the schema from version N - 1 to N, and sets schema_version itself.
static const char *const migrations[] = {schema_1_sql};

// Version 0 is no schema. The catalog is read as a table, so that a schema made a moment ago is seen.
static bool read_version(struct scope *scope, struct pg *pg, size_t *version) {
    const struct rows *found =
        pg_query(scope, pg,
                 "SELECT FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace"
                 " WHERE relname = 'schema_version' AND (nspname = (parse_ident($1))[1]::name"
                 " OR $1 = 'pg_temp' AND n.oid = pg_my_temp_schema())",
                 pg_schema(pg));
    *version = 0;
    if (!found || !found->count)
        return found != NULL;
    const struct rows *stored = pg_query(scope, pg, "SELECT version FROM {schema}.schema_version");
    if (!stored)
        return scope_explain(scope, "cannot read schema %s", pg_schema(pg));
    *version = (size_t)rows_integer(stored, 0, "version");
    if (*version > COUNT_OF(migrations))
        return scope_fail(scope, ERROR_USAGE,
                          "schema %s is at version %zu, and this release knows only %zu; upgrade pgbackfill",
                          pg_schema(pg), *version, COUNT_OF(migrations));
    return true;
}

// In a migration, a semicolon at the end of a line ends a statement.
static void send_migration(struct scope *scope, struct pg *pg, const char *migration) {
    for (const char *end; (end = strstr(migration, ";\n")); migration = end + 2)
        pg_later(scope, pg, scope_copy_bytes(scope, migration, (size_t)(end - migration)));
}

// CREATE SCHEMA needs a privilege even with IF NOT EXISTS, and an administrator may have made it for us.
static bool create_namespace(struct scope *scope, struct pg *pg) {
    const struct rows *found = pg_query(
        scope, pg, "SELECT FROM pg_namespace WHERE nspname = (parse_ident($1))[1]::name OR $1 = 'pg_temp'",
        pg_schema(pg));
    return found && (found->count || pg_query(scope, pg, "CREATE SCHEMA {schema}"));
}

bool schema_ensure(struct scope *scope, struct pg *pg) {
    size_t version;
    if (!read_version(scope, pg, &version))
        return false;
    if (version == COUNT_OF(migrations))
        return true;
    pg_later(scope, pg, "SELECT pg_advisory_xact_lock(hashtextextended('pgbackfill schema ' || $1, 0))",
             pg_schema(pg));
    if (!read_version(scope, pg, &version))
        return false;
    bool made = create_namespace(scope, pg);
    for (; made && version < COUNT_OF(migrations); version++)
        send_migration(scope, pg, migrations[version]);
    if (made && pg_flush(scope, pg))
        return true;
    if (text_equal(scope->error.sqlstate, "42501"))
        return scope_explain(scope,
                             "cannot make schema %s; grant this role CREATE on the database, or make the "
                             "schema for it with CREATE SCHEMA ... AUTHORIZATION",
                             pg_schema(pg));
    return scope_explain(scope, "cannot make schema %s", pg_schema(pg));
}

bool schema_exists(struct scope *scope, struct pg *pg, bool *exists) {
    size_t version;
    if (!read_version(scope, pg, &version))
        return false;
    *exists = version > 0;
    if (version == 0 || version == COUNT_OF(migrations))
        return true;
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, schema_ensure(scope, pg));
}
