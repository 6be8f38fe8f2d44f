#include "store/schema_script.h"

#include "job/limits.h"
#include "job/settings.h"
#include "pg/own_sessions.h"
#include "pg/sql.h"
#include "render/session.sql.h"
#include "sql/splitter.h"
#include "store/functions_arguments.sql.h"
#include "store/functions_enqueue.sql.h"
#include "store/functions_migration.sql.h"
#include "store/functions_runs.sql.h"
#include "store/functions_small.sql.h"
#include "store/functions_text.sql.h"
#include "store/schema_1.sql.h"
#include "store/schema_2.sql.h"
#include "store/schema_3.sql.h"
#include "store/schema_3_runs.sql.h"
#include "store/schema_identity.sql.h"
#include "store/schema_install.sql.h"
#include "store/schema_migrations.sql.h"
#include "store/schema_order.sql.h"
#include "store/schema_secured.sql.h"
#include "store/schema_version.sql.h"
#include "store/schema_views.sql.h"
#include "store/schema_written.sql.h"

#include <string.h>

// Migration N takes the schema from version N - 1 to N, and sets schema_version's row and default itself.
static const char *const migrations[] = {schema_1_sql, schema_2_sql, schema_3_sql};
_Static_assert(COUNT_OF(migrations) == SCHEMA_VERSION, "each version has one migration");

// Like the views, these are made anew after the last migration. So a change to them needs a new version.
static const char *const functions[] = {functions_text_sql, functions_arguments_sql, functions_small_sql,
                                        functions_runs_sql, functions_enqueue_sql,   functions_migration_sql};

// The name stands inside dollar quotes, whose tags all begin alike.
bool schema_script_check_name(struct scope *scope, const char *schema) {
    if (strstr(schema, "$pgbackfill"))
        return scope_fail(scope, ERROR_USAGE, "the schema's name may not hold \"$pgbackfill\"");
    return true;
}

static const char *definitions(struct scope *scope, const char *schema) {
    struct text sql = {.scope = scope};
    for (size_t i = 0; i < COUNT_OF(migrations); i++)
        text_format(&sql, "IF installed < %zu THEN\n%sEND IF;\n\n", i + 1, migrations[i]);
    text_format(&sql, "%s\n%s\n%s\n%s\n%s\n%s\n", schema_views_sql, schema_written_sql, schema_identity_sql,
                schema_order_sql, schema_migrations_sql, schema_secured_sql);
    bool is_rehearsal = text_equal(schema, "pg_temp");
    for (size_t i = 0; i < COUNT_OF(functions) && !is_rehearsal; i++)
        text_format(&sql, "%s\n", functions[i]);
    text_format(&sql, "IF installed IN (1, 2) THEN\n%sEND IF;\n\n", schema_3_runs_sql);
    return text_string(&sql);
}

const char *schema_script(struct scope *scope, const char *schema) {
    if (!schema_script_check_name(scope, schema))
        return NULL;
    // In this order: a value may hold the marks below it.
    const struct {
        const char *mark, *value;
    } marks[] = {
        {"{definitions}", definitions(scope, schema)},
        {"{read_version}", schema_version_sql},
        {"{session}", session_sql},
        {"{version}", sql_integer(scope, SCHEMA_VERSION)},
        {"{setting_names}", sql_array(scope, settings_names(scope))},
        {"{most_arguments}", sql_integer(scope, JOB_MOST_ARGUMENTS)},
        {"{most_bracket_depth}", sql_integer(scope, SQL_MOST_BRACKET_DEPTH)},
        {"{most_statements}", sql_integer(scope, JOB_MOST_PLAIN_STATEMENTS)},
        {"{most_file_bytes}", sql_integer(scope, JOB_MOST_FILE_BYTES)},
        {"{most_name_bytes}", sql_integer(scope, JOB_MOST_NAME_BYTES)},
        {"{most_value_bytes}", sql_integer(scope, JOB_MOST_VALUE_BYTES)},
        {"{own_lock_class}", OWN_LOCK_CLASS},
        {"{schema}", schema},
    };
    const char *script = schema_install_sql;
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        script = text_replace(scope, script, marks[i].mark, marks[i].value);
    return script;
}
