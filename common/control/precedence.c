#include "control/precedence.h"

#include "control/precedence.sql.h"
#include "util/json.h"

// The tables that a run uses.
struct footprint {
    struct strings reads, writes;
    bool any_table;
};

struct earlier_run {
    const char *id;
    struct footprint footprint;
    size_t *awaited; // the places of the runs that it is waiting for
    size_t awaited_count;
};

struct precedence precedence_new(struct scope *scope) {
    return (struct precedence){scope, .places = scope_json(scope, json_object()),
                               .checked = scope_json(scope, json_object())};
}

static struct strings read_list(struct scope *scope, const struct rows *rows, const char *column) {
    return json_to_strings(scope, rows_json(scope, rows, 0, column));
}

static struct footprint read_footprint(struct scope *scope, const struct rows *rows) {
    return (struct footprint){read_list(scope, rows, "reads"), read_list(scope, rows, "writes"),
                              rows_flag(rows, 0, "any_table")};
}

bool precedence_add_run(struct scope *scope, struct pg *pg, struct precedence *precedence, const char *run) {
    const struct rows *rows = pg_query(scope, pg, precedence_sql, run);
    if (!rows || !rows->count)
        return rows != NULL;
    struct scope *lasting = precedence->scope;
    struct earlier_run earlier = {scope_copy(lasting, run), .footprint = read_footprint(lasting, rows)};
    struct strings awaited = read_list(scope, rows, "comes_after");
    for (size_t i = 0; i < awaited.count; i++)
        if (json_object_get(precedence->places, awaited.items[i]))
            *SCOPE_PUSH(lasting, earlier.awaited, earlier.awaited_count) =
                (size_t)json_get_integer(precedence->places, awaited.items[i]);
    json_object_set_new(precedence->places, run, json_integer((json_int_t)precedence->run_count));
    *SCOPE_PUSH(lasting, precedence->runs, precedence->run_count) = earlier;
    return true;
}

void precedence_add_refused(struct precedence *precedence, const struct job *job) {
    *SCOPE_PUSH(precedence->scope, precedence->refused, precedence->refused_count) = job;
}

struct strings precedence_runs(struct scope *scope, const struct precedence *precedence) {
    struct strings ids = {0};
    for (size_t i = 0; i < precedence->run_count; i++)
        strings_add(scope, &ids, precedence->runs[i].id);
    return ids;
}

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
    if (!derive || !runs.count)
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

bool precedence_check(struct scope *scope, struct pg *pg, const struct precedence *precedence,
                      const struct plan *plan) {
    for (size_t i = 0; i < precedence->refused_count; i++)
        if (!check_refused(scope, plan, precedence->refused[i], plan->uses.reads) ||
            !check_refused(scope, plan, precedence->refused[i], plan->uses.writes))
            return false;
    return check_derive(scope, pg, plan, precedence_runs(scope, precedence));
}

static bool conflict(const struct footprint *one, const struct footprint *other) {
    return one->any_table || other->any_table || strings_overlap(one->writes, other->writes) ||
           strings_overlap(one->writes, other->reads) || strings_overlap(one->reads, other->writes);
}

bool precedence_choose(struct scope *scope, struct pg *pg, const struct precedence *precedence,
                       const char *run, struct strings *out) {
    *out = (struct strings){0};
    if (!precedence->run_count)
        return true;
    const struct rows *rows = pg_query(scope, pg, precedence_sql, run);
    if (!rows)
        return false;
    struct footprint own = read_footprint(scope, rows);
    bool *implied = scope_alloc(scope, precedence->run_count * sizeof *implied);
    for (size_t place = precedence->run_count; place-- > 0;) {
        const struct earlier_run *earlier = &precedence->runs[place];
        if (!implied[place] && !conflict(&own, &earlier->footprint))
            continue;
        if (!implied[place])
            strings_add(scope, out, earlier->id);
        for (size_t i = 0; i < earlier->awaited_count; i++)
            implied[earlier->awaited[i]] = true;
    }
    return true;
}
