#include "store/identity.h"

#include "render/session.h"
#include "store/runs.h"
#include "util/json.h"

// What opens the lines that backfill.enqueue adds to a job.
static const char added_by_function[] = "\n-- migrate:up\n";

static const char *path_of(const struct plan *plan) {
    return json_get_text(plan->origin_session, "search_path");
}

static bool refuse_unsure(struct scope *scope, const struct plan *plan, const struct rows *found) {
    const char *doubt =
        scope_format(scope, "on %s, which is no longer there, and its names now mean other tables",
                     rows_text(found, 0, "target"));
    if (plan->job.kind == JOB_C && !plan->job.table)
        doubt = "under another search path, and its names may now mean other tables";
    return scope_fail(scope, ERROR_USAGE,
                      "%s has run %s %s; if these still need the job, add --again; if not, `backfillctl "
                      "accept` records it as done",
                      plan->job.name, rows_text(found, 0, "id"), doubt);
}

bool identity_find_run(struct scope *scope, struct pg *pg, const struct plan *plan, const json_t *given,
                       bool ignore_unsure, struct existing_run *out) {
    *out = (struct existing_run){0};
    const struct rows *found =
        pg_query(scope, pg, "SELECT * FROM {schema}.existing_run($1, $2, $3, $4)", plan->job.name,
                 json_print(scope, plan->values), json_print(scope, given), path_of(plan));
    if (!found)
        return false;
    bool unsure = rows_flag(found, 0, "unsure");
    if (!found->count || (unsure && ignore_unsure))
        return true;
    const char *id = rows_text(found, 0, "id");
    if (unsure)
        return refuse_unsure(scope, plan, found);
    const char *lapse = rows_text(found, 0, "lapse");
    enum run_state state = run_state_parse(rows_text(found, 0, "state"));
    bool in_doubt = lapse && run_state_passes(state);
    if ((rows_flag(found, 0, "blank") && rows_flag(found, 0, "whole")) || (in_doubt && ignore_unsure)) {
        out->lapse = lapse;
        return true;
    }
    if (in_doubt)
        return scope_fail(scope, ERROR_USAGE,
                          "%s has run %s, but %s; if the rows need the whole job again, add --again; if they "
                          "are right, `backfillctl accept` records that",
                          plan->job.name, id, lapse);
    // A join in the statement above would miss a run that was committed while it waited for the lock.
    const struct rows *source = pg_query(
        scope, pg,
        "SELECT source <> $2 AND NOT starts_with(source, $2 || $3) AS changed FROM {schema}.runs r WHERE id = $1",
        id, plan->job.source, added_by_function);
    if (!source)
        return false;
    *out = (struct existing_run){.id = id, .state = state, .source_changed = rows_flag(source, 0, "changed")};
    return true;
}

// It errs towards yes: the catalog then says which of these words are tables.
static bool may_name_table(const struct statement *statement, size_t at) {
    static const char *const openers[] = {"from",  "join", "update", "into", "using",
                                          "table", "only", ",",      NULL};
    enum token_kind kind = statement->tokens[at].kind;
    if (kind != TOKEN_WORD && kind != TOKEN_QUOTED_NAME)
        return false;
    if (!statement_has_any(statement, at - 1, openers) || statement_has(statement, at + 1, "."))
        return false;
    return !statement_has(statement, at + 1, "(") || statement_has(statement, at - 1, "into");
}

static void add_names(struct scope *scope, struct statements statements, struct strings *names) {
    for (size_t i = 0; i < statements.count; i++)
        for (size_t at = 1; at < statements.items[i].count; at++)
            if (may_name_table(&statements.items[i], at))
                strings_add(scope, names, statements.items[i].tokens[at].name);
}

// A fault in the job is for its planning to report.
static struct strings bare_names(struct scope *scope, struct job job, const struct plan *plan) {
    struct strings names = {0};
    if (!job.by_schema && job_substitute(scope, &job, plan->values, NULL) &&
        !session_has_own_path(scope, &job)) {
        struct statements walked;
        if (job.table && statements_read(scope, NULL, 1, scope_format(scope, "TABLE %s", job.table), &walked))
            add_names(scope, walked, &names);
        for (enum section section = 0; section < SECTION_KINDS; section++)
            add_names(scope, job.sections[section], &names);
        struct strings unnamed = plan_unnamed_writes(plan);
        for (size_t i = 0; i < unnamed.count; i++)
            strings_add(scope, &names, statement_last_name(scope, unnamed.items[i]));
    }
    scope_clear_error(scope);
    return names;
}

void identity_save(struct scope *scope, struct pg *pg, const struct job *job, const struct plan *plan,
                   const char *run) {
    pg_later(scope, pg, "SELECT {schema}.place_run($1, $2, $3)", run,
             sql_array(scope, bare_names(scope, *job, plan)), path_of(plan));
}

bool identity_is_passed_over(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run,
                             bool *out) {
    const struct rows *rows =
        pg_query(scope, pg, "SELECT WHERE {schema}.passed_over($1, $2)", run, path_of(plan));
    *out = rows && rows->count;
    return rows != NULL;
}

void identity_save_for_schema(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run,
                              const char *earlier) {
    pg_later(
        scope, pg,
        "SELECT {schema}.place_run($1, ARRAY(SELECT jsonb_array_elements_text(plan->'schema_tables')), $2)"
        " FROM {schema}.runs WHERE id = $3",
        run, path_of(plan), earlier);
}
