#include "checkup.h"

#include "control/launch.h"
#include "job/argument.h"
#include "job/folder.h"
#include "util/json.h"

enum {
    OLDEST_VERSION = 130000,
    FIRST_VERSION_THAT_SEES_DEAD_CLIENTS = 140000,
};

static const char facts_sql[] =
    "SELECT current_setting('server_version_num') AS version_number,"
    " split_part(current_setting('server_version'), ' ', 1) AS version,"
    " quote_ident(current_user) AS role, quote_ident(current_database()) AS database,"
    " has_database_privilege(current_database(), 'CREATE') AS may_make_schema,"
    " has_database_privilege(current_database(), 'TEMPORARY') AS may_rehearse,"
    " has_schema_privilege(n.oid, 'USAGE') AND has_schema_privilege(n.oid, 'CREATE') AS may_use_schema,"
    " (SELECT string_agg(DISTINCT relname, ', ') FROM pg_class, unnest('{SELECT,INSERT,UPDATE,DELETE}'::text[]) need"
    "  WHERE relnamespace = n.oid AND relkind = 'r' AND NOT has_table_privilege(pg_class.oid, need)) AS closed_tables"
    " FROM (SELECT) one LEFT JOIN pg_namespace n ON nspname = (parse_ident($1))[1]::name";

static void check_version(struct checkup *checkup, const struct rows *facts) {
    int64_t number = rows_integer(facts, 0, "version_number");
    const char *version = rows_text(facts, 0, "version");
    if (number < OLDEST_VERSION)
        checkup_note(checkup, VERDICT_PROBLEM, "PostgreSQL %s is too old; upgrade to 14 or later", version);
    else if (number < FIRST_VERSION_THAT_SEES_DEAD_CLIENTS)
        checkup_note(
            checkup, VERDICT_WARNING,
            "PostgreSQL %s keeps a killed worker's locks until its statement ends; upgrade to 14 or later",
            version);
    else
        checkup_note(checkup, VERDICT_OK, "PostgreSQL %s, database %s, as role %s", version,
                     rows_text(facts, 0, "database"), rows_text(facts, 0, "role"));
}

static void check_schema(struct checkup *checkup, const struct database *database, const struct rows *facts) {
    const char *schema = pg_schema(database->pg);
    const char *role = rows_text(facts, 0, "role");
    const char *closed_tables = rows_text(facts, 0, "closed_tables");
    bool exists = rows_text(facts, 0, "may_use_schema") != NULL;
    if (!exists && !rows_flag(facts, 0, "may_make_schema"))
        checkup_note(checkup, VERDICT_PROBLEM,
                     "the role cannot make schema %s; run CREATE SCHEMA %s AUTHORIZATION %s", schema, schema,
                     role);
    else if (exists && !rows_flag(facts, 0, "may_use_schema"))
        checkup_note(checkup, VERDICT_PROBLEM,
                     "the role cannot use schema %s; run GRANT USAGE, CREATE ON SCHEMA %s TO %s", schema,
                     schema, role);
    else if (closed_tables)
        checkup_note(checkup, VERDICT_PROBLEM,
                     "the role cannot read and write %s; run GRANT ALL ON ALL TABLES IN SCHEMA %s TO %s",
                     closed_tables, schema, role);
    else if (!database_usable(database))
        checkup_note(checkup, VERDICT_PROBLEM, "%s", database->problem.error.message);
    else if (database->has_schema)
        checkup_note(checkup, VERDICT_OK, "schema %s is up to date", schema);
    else
        checkup_note(checkup, VERDICT_OK, "schema %s will be set up on first use", schema);
}

static bool has_run(const struct checkup *checkup, const struct database *database, const char *job) {
    for (size_t i = 0; i < json_array_size(checkup->runs); i++) {
        const json_t *run = json_array_get(checkup->runs, i);
        if (text_equal(json_get_text(run, "job"), job) &&
            servers_database_of(checkup->servers, run) == database)
            return true;
    }
    return false;
}

// A rehearsed launch finds a missing grant on a job's tables just as `enqueue` would.
static void check_job(struct checkup *checkup, struct pg *pg, const struct job *job) {
    struct scope *scope = checkup->scope;
    const json_t *none = scope_json(scope, json_object());
    struct launch_request request = {job, none, none, .jobs_folder = checkup->servers->config->jobs_folder};
    struct launch launch;
    if (pg_rehearse(scope, pg) && launch_run(scope, pg, &request, &launch))
        checkup_note(checkup, VERDICT_OK, "job %s can be enqueued", job->name);
    else
        checkup_note(checkup, VERDICT_WARNING, "job %s cannot be enqueued here: %s", job->name,
                     scope->error.message);
    pg_disconnect(pg);
}

static void check_pending_jobs(struct checkup *checkup, const struct database *database) {
    const char *folder = checkup->servers->config->jobs_folder;
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(checkup->scope, folder, &entries);
    for (size_t i = 0; i < count; i++) {
        struct job job;
        if (!entries[i].built_in && !has_run(checkup, database, entries[i].name) &&
            job_folder_load_entry(checkup->scope, folder, entries[i], &job) && !argument_any_required(&job))
            check_job(checkup, database->pg, &job);
        scope_clear_error(checkup->scope);
    }
}

void checkup_database(struct checkup *checkup, const struct database *database) {
    const struct error *problem = &database->problem.error;
    checkup->subject = scope_format(checkup->scope, "database %s", database->name);
    if (database->same_as) {
        checkup_note(checkup, VERDICT_OK, "another name for database %s", database->same_as->name);
        return;
    }
    if (problem->kind == ERROR_OUTAGE) {
        checkup_note(checkup, VERDICT_UNREACHABLE, "%s; check its URL, and that it is a primary",
                     problem->message);
        return;
    }
    const struct rows *facts = pg_query(checkup->scope, database->pg, facts_sql, pg_schema(database->pg));
    if (!facts) {
        checkup_note(checkup, VERDICT_PROBLEM, "%s", checkup->scope->error.message);
        return;
    }
    check_version(checkup, facts);
    check_schema(checkup, database, facts);
    checkup_replication(checkup, database, rows_text(facts, 0, "role"));
    if (rows_flag(facts, 0, "may_rehearse"))
        check_pending_jobs(checkup, database);
    else
        checkup_note(checkup, VERDICT_WARNING,
                     "the role cannot rehearse a job; run GRANT TEMPORARY ON DATABASE %s TO %s",
                     rows_text(facts, 0, "database"), rows_text(facts, 0, "role"));
}
