#include "chaos_application.h"

#include "support/faults.h"
#include "support/figures.h"
#include "support/files.h"
#include "support/fixture.h"

#define SLOW_READ_SQL "SELECT pg_sleep(5)"
#define APPLICATION_SQL "FROM pg_stat_activity WHERE application_name = 'application'"

static struct {
    const struct way *way;
    bool busy, run_may_fail;
    struct strings tables;
    const char *key_type;
    int rows;               // of each table
    struct strings history; // its DDL
    struct session *session, *slow_reader;
} application;

void application_install(bool busy) {
    application.busy = busy;
    db_exec(read_file(SOURCE_FOLDER "/tests/e2e/failures/chaos_application.sql"));
}

static void drop_tables(void) {
    for (size_t i = 0; i < application.tables.count; i++)
        db_exec(formatted("DROP TABLE %s", application.tables.items[i]));
    db_exec("DELETE FROM ledger; DELETE FROM deleted; DROP TABLE IF EXISTS steps");
    application.tables = application.history = (struct strings){0};
    application.run_may_fail = false;
}

void application_make_tables(const struct way *way, bool lingering) {
    drop_tables();
    for (const char *const *table = way->tables; *table; table++)
        strings_add(&test_scope, &application.tables, *table);
    if (application.tables.count == 0)
        strings_add(&test_scope, &application.tables, "counters");
    application.key_type = way->key_type ? way->key_type : "int";
    application.way = way;
    application.rows = CHAOS_ROWS / (int)application.tables.count;

    db_exec(
        "CREATE TABLE steps AS SELECT account, 1 AS step FROM generate_series(0, 4) account; ANALYZE steps");
    for (size_t i = 0; i < application.tables.count; i++) {
        const char *table = application.tables.items[i];
        if (strchr(table, '.'))
            db_exec(formatted("CREATE SCHEMA IF NOT EXISTS %.*s", (int)strcspn(table, "."), table));
        db_exec(formatted("CALL make_table('%s', '%s', %d, '%d')", table, application.key_type,
                          application.rows, way->partitioned));
        if (lingering)
            db_exec(formatted("CREATE TRIGGER linger BEFORE UPDATE ON %s EXECUTE FUNCTION linger()", table));
    }
    if (way->preparation)
        db_exec(way->preparation);
}

void application_read_slowly_on_cue(void) {
    const char *cue = application.way->slow_reader_cue;
    if (!cue || !text_equal(db_value(cue), "t") ||
        db_number("SELECT count(*) FROM pg_stat_activity WHERE query = '" SLOW_READ_SQL
                  "' AND state = 'active'") > 0)
        return;
    if (application.slow_reader)
        session_close(application.slow_reader);
    application.slow_reader = session_open(fixture.postgres->url);
    session_send(application.slow_reader, SLOW_READ_SQL);
}

void application_keep_writing(void) {
    if (db_number("SELECT count(*) " APPLICATION_SQL " AND state = 'active'") > 0)
        return;
    application_stop();
    application.session = session_open(formatted("%s?application_name=application", fixture.postgres->url));
    session_send(application.session, formatted("CALL application('{%s}', '%s', %d, '%d')",
                                                strings_join(&test_scope, application.tables, ","),
                                                application.key_type, application.rows, application.busy));
}

void application_stop(void) {
    if (application.session)
        session_close(application.session);
    await_db("SELECT count(pg_terminate_backend(pid)) " APPLICATION_SQL " OR query = '" SLOW_READ_SQL "'",
             "0");
}

enum layout {
    ANY_LAYOUT,
    ONE_TABLE,
    PARTITIONED,
};

static const struct migration {
    const char *name;
    const char *ddl;      // %1$s is one of the job's tables
    const char *locked;   // default: that table
    const char *key_type; // the only one that it applies to
    enum layout layout;
    bool may_fail_run;
} migrations[] = {
    {"swap a table that the job reads", "CALL swap('steps')", .locked = "steps"},
    {"rewrite a table", "ALTER TABLE %1$s ALTER account TYPE int USING account + 0", .layout = ANY_LAYOUT},
    {"widen the key", "ALTER TABLE %1$s ALTER id TYPE bigint", .key_type = "int"},
    {"swap a table that the job writes", "CALL swap('%1$s')", .layout = ONE_TABLE, .may_fail_run = true},
    {"swap a partition", "CALL swap('%1$s_0')", .layout = PARTITIONED, .may_fail_run = true},
    {"drop the written column and add it again",
     "ALTER TABLE %1$s RENAME n TO old; ALTER TABLE %1$s ADD n int NOT NULL DEFAULT 0;"
     "UPDATE %1$s SET n = old - old %% 1000; ALTER TABLE %1$s DROP old",
     .may_fail_run = true},
    {"turn the key into text", "ALTER TABLE %1$s ALTER id TYPE text", .key_type = "int",
     .may_fail_run = true},
    {"change the key's collation", "ALTER TABLE %1$s ALTER id TYPE text COLLATE \"en-x-icu\"",
     .key_type = "text", .layout = ONE_TABLE, .may_fail_run = true},
};

static bool applies(const struct migration *migration) {
    if (migration->may_fail_run && application.way->opaque)
        return false;
    enum layout layout = application.way->partitioned ? PARTITIONED : ONE_TABLE;
    return (!migration->key_type || text_equal(migration->key_type, application.key_type)) &&
           (migration->layout == ANY_LAYOUT || migration->layout == layout);
}

// Most runs are to reach their end, so DDL that may stop one is mostly drawn again.
static const struct migration *choose_migration(void) {
    for (;;) {
        const struct migration *migration = &migrations[faults_random(COUNT_OF(migrations))];
        if (applies(migration) && (!migration->may_fail_run || faults_random(8) == 0))
            return migration;
    }
}

void application_migrate(void) {
    if (application.run_may_fail)
        return;
    const struct migration *migration = choose_migration();
    const char *table = application.tables.items[faults_random((int)application.tables.count)];
    faults_thaw_all(); // a frozen worker may hold the table
    const char *done =
        db_value(formatted("SELECT migrate('%s', %d, '%s', $ddl$%s$ddl$)", table, application.rows,
                           migration->locked ? migration->locked : table, migration->ddl));
    if (!text_equal(done, "t"))
        return;
    application.run_may_fail = migration->may_fail_run;
    strings_add(&test_scope, &application.history, formatted("%s (%s)", migration->name, table));
    figures_add(formatted("DDL: %s", migration->name), 1);
}

bool application_may_have_failed_run(void) {
    return application.run_may_fail;
}

static const char *numbers_where(const char *table, const char *condition) {
    return db_value(
        formatted("SELECT count(*) || ' in %s, such as ' || min(number) FROM audit('%s', %d) WHERE %s", table,
                  table, application.rows, condition));
}

int64_t application_audit(bool complete, const char *run_report) {
    const char *context =
        formatted("%s\nDDL: %s", run_report, strings_join(&test_scope, application.history, "; "));
    int64_t changes = 0;
    for (size_t i = 0; i < application.tables.count; i++) {
        const char *table = application.tables.items[i];
        const char *wrong =
            numbers_where(table, formatted("changes > 1 OR '%d' AND due AND changes = 0", complete));
        cr_assert(!*wrong, "rows were lost or repeated: %s\n%s", wrong, context);
        const char *overwritten = numbers_where(table, "lost <> 0");
        cr_assert(!*overwritten, "the application's writes were lost: %s\n%s", overwritten, context);
        if (i == 0 || !application.way->counts_first_table)
            changes +=
                db_number(formatted("SELECT sum(changes) FROM audit('%s', %d)", table, application.rows));
    }
    figures_add("writes of the application", db_number("SELECT count(*) FROM ledger"));
    return changes;
}
