#include "test_migration.h"

#include "job/script.h"
#include "plan/arguments.h"
#include "sql/edit.h"

enum {
    LOCK_WAIT_MS = 5000
};

static const char *without_concurrently(struct scope *scope, const struct statement *statement) {
    struct edits edits = {.scope = scope, .statement = statement};
    size_t at = span_find(statement, span_whole(statement), "concurrently");
    if (at < statement->count)
        edits_replace(&edits, (struct span){at, at + 1}, " ");
    return edits_text(&edits, span_whole(statement));
}

// A check that is still pending would forbid the next ALTER TABLE.
static bool run_statement(struct scope *scope, struct pg *pg, const struct plan *plan,
                          struct statement statement) {
    if (!arguments_paste(scope, plan, &statement))
        return false;
    enum script_role role = script_role_of(scope, &statement);
    if (role == SCRIPT_SETTING && !statement_has(&statement, 0, "reset"))
        pg_send(pg, sql_new(scope, "%s", script_local_setting(scope, &statement)));
    if (role == SCRIPT_WORK)
        pg_send(pg, sql_new(scope, "%s", statement.text));
    if (role == SCRIPT_SCHEMA) {
        pg_later(scope, pg, "SET CONSTRAINTS ALL IMMEDIATE");
        pg_send(pg, sql_new(scope, "%s", without_concurrently(scope, &statement)));
    }
    return pg_flush(scope, pg) || plan_blame(scope, plan, &statement);
}

bool test_migration_run(struct scope *scope, struct pg *pg, const struct launch_request *request) {
    struct run run;
    if (!launch_foresee(scope, pg, request, &run, &(struct strings){0}))
        return false;
    const struct statements *file = plan_statements(&run.plan);
    pg_begin(scope, pg, (struct transaction){.lock_timeout_ms = LOCK_WAIT_MS});
    bool done = true;
    for (size_t i = 0; done && i < file->count; i++)
        done = run_statement(scope, pg, &run.plan, file->items[i]);
    return pg_end(scope, pg, done);
}
