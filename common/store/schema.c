#include "store/schema.h"

#include "store/schema_1.sql.h"
#include "store/schema_2.sql.h"
#include "store/schema_install.sql.h"
#include "store/schema_version.sql.h"
#include "store/schema_views.sql.h"

#include <string.h>

// Migration N takes the schema from version N - 1 to N, and sets schema_version's row and default itself.
static const char *const migrations[] = {schema_1_sql, schema_2_sql};

// What holds no data is made anew after the last migration.
static const char *const definitions[] = {schema_views_sql};

static const char *fill_in(struct scope *scope, const char *template, const char *mark, const char *value) {
    const char *found = strstr(template, mark);
    return scope_format(scope, "%.*s%s%s", (int)(found - template), template, value, found + strlen(mark));
}

// The schema's name stands inside dollar quotes, whose tags all begin alike.
static bool check_name(struct scope *scope, const char *schema) {
    if (strstr(schema, "$pgbackfill"))
        return scope_fail(scope, ERROR_USAGE, "the schema's name may not hold \"$pgbackfill\"");
    return true;
}

const char *schema_script(struct scope *scope, const char *schema) {
    if (!check_name(scope, schema))
        return NULL;
    struct text steps = {.scope = scope};
    for (size_t i = 0; i < COUNT_OF(migrations); i++)
        text_format(&steps, "IF installed < %zu THEN\n%sEND IF;\n\n", i + 1, migrations[i]);
    for (size_t i = 0; i < COUNT_OF(definitions); i++)
        text_format(&steps, "%s\n", definitions[i]);
    const char *script = fill_in(scope, schema_install_sql, "{migrations}", text_string(&steps));
    script = fill_in(scope, script, "{read_version}", schema_version_sql);
    script = fill_in(scope, script, "{version}", sql_integer(scope, COUNT_OF(migrations)));
    return text_string(&sql_own(scope, schema, &script, 1)->text);
}

static bool check_known(struct scope *scope, struct pg *pg, size_t version) {
    if (version <= COUNT_OF(migrations))
        return true;
    return scope_fail(scope, ERROR_USAGE,
                      "schema %s is at version %zu, and this release knows only %zu; upgrade pgbackfill",
                      pg_schema(pg), version, COUNT_OF(migrations));
}

// Version 0 is no schema. No table is read: a lock on one would block whoever is migrating.
static bool read_version(struct scope *scope, struct pg *pg, size_t *version) {
    if (!check_name(scope, pg_schema(pg)))
        return false;
    const struct rows *found = pg_query(scope, pg, schema_version_sql);
    if (!found)
        return false;
    *version = (size_t)rows_integer(found, 0, "version");
    return check_known(scope, pg, *version);
}

// A schema-only dump has the tables without their rows, as has a database that a test suite has emptied.
static bool check_rows(struct scope *scope, struct pg *pg, bool *present) {
    const struct rows *stored = pg_query(scope, pg, "SELECT version FROM {schema}.schema_version");
    if (!stored)
        return scope_explain(scope, "cannot read schema %s", pg_schema(pg));
    *present = stored->count > 0;
    return check_known(scope, pg, (size_t)rows_integer(stored, 0, "version"));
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

static bool install(struct scope *scope, struct pg *pg, size_t version) {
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

bool schema_ensure(struct scope *scope, struct pg *pg) {
    size_t version;
    if (!read_version(scope, pg, &version))
        return false;
    if (version < COUNT_OF(migrations) && !install(scope, pg, version))
        return false;
    return ensure_rows(scope, pg);
}

bool schema_exists(struct scope *scope, struct pg *pg, bool *exists) {
    size_t version;
    if (!read_version(scope, pg, &version))
        return false;
    *exists = version > 0;
    if (!*exists)
        return true;
    if (version == COUNT_OF(migrations))
        return ensure_rows(scope, pg);
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, schema_ensure(scope, pg));
}
