#include "control/precedence.h"

#include "control/precedence.sql.h"

// A job that PostgreSQL has refused is known only by its words.
static bool names_table(struct scope *scope, const struct job *job, const char *table) {
    const char *bare = statement_last_name(scope, table);
    for (enum section section = 0; section < SECTION_KINDS; section++) {
        const struct statements *statements = &job->sections[section];
        for (size_t i = 0; i < statements->count; i++)
            for (size_t j = 0; j < statements->items[i].count; j++)
                if (text_equal(statements->items[i].tokens[j].name, bare))
                    return true;
    }
    return false;
}

static bool check_refused(struct scope *scope, const struct plan *plan, const struct job *refused,
                          struct strings tables) {
    for (size_t i = 0; i < tables.count; i++)
        if (names_table(scope, refused, tables.items[i]))
            return plan_refuse(scope, plan, 0,
                               "not enqueued, as it comes after %s, which also uses %s; fix that job first",
                               refused->name, tables.items[i]);
    return true;
}

// @derive has been read already, so it cannot wait as the batches do.
static bool check_derive(struct scope *scope, struct pg *pg, const struct plan *plan, struct strings runs) {
    const struct statement *derive = plan_section(plan, SECTION_DERIVE);
    if (!derive)
        return true;
    struct strings words = {0};
    for (size_t i = 0; i < derive->count; i++)
        strings_add(scope, &words, derive->tokens[i].name);
    const struct rows *writers = pg_query(
        scope, pg,
        "SELECT job FROM {schema}.runs, jsonb_array_elements_text(plan->'writes') target_name"
        " WHERE id = ANY ($1::text[]) AND state NOT IN ('succeeded', 'accepted')"
        " AND (parse_ident(target_name))[2] = ANY ($2::text[]) AND coalesce(plan->'assigned' ?| $2::text[], true)",
        sql_array(scope, runs), sql_array(scope, words));
    if (!writers)
        return false;
    return !writers->count ||
           plan_refuse(scope, plan, derive->line,
                       "not enqueued, as its @derive reads what %s has yet to write; enqueue it after that",
                       rows_first(writers));
}

bool precedence_add(struct scope *scope, struct pg *pg, struct plan *plan, struct earlier earlier) {
    for (size_t i = 0; i < earlier.refused_count; i++)
        if (!check_refused(scope, plan, earlier.refused[i], plan->uses.reads) ||
            !check_refused(scope, plan, earlier.refused[i], plan->uses.writes))
            return false;
    if (!earlier.runs.count)
        return true;
    if (!check_derive(scope, pg, plan, earlier.runs))
        return false;
    const struct rows *jobs = pg_query(
        scope, pg, precedence_sql, sql_array(scope, earlier.runs), sql_array(scope, plan->uses.reads),
        sql_array(scope, plan->uses.writes), sql_integer(scope, plan->uses.opaque));
    if (!jobs)
        return false;
    struct strings after = strings_copy(scope, plan->job.after);
    for (size_t i = 0; i < jobs->count; i++)
        strings_include(scope, &after, jobs->items[i][0]);
    plan->job.after = after;
    for (size_t i = 0; i < plan->step_count; i++)
        plan->steps[i].job.after = after;
    return true;
}
