#include "control/passed_rows.h"

#include "planner/edits.h"
#include "planner/explain.h"
#include "render/row_locks.h"
#include "render/session.h"
#include "render/walk.h"
#include "sql/clauses.h"
#include "window/window.h"

#define WAY_OUT "put those in a job of their own, or start over with `enqueue --again --from-start`"

// One statement before and after the edit.
struct comparison {
    struct scope *scope;
    struct pg *pg;
    const struct run *run;
    const struct plan *plan; // the edited one
    const struct statement *old, *edited;
};

// The keys that have been passed, of the whole run or of one tenant.
struct passed {
    const json_t *tenant;
    struct range behind;
    struct range *ahead; // what is left of the windows in hand
    size_t ahead_count;
};

static bool refuse_unknown(struct scope *scope, const struct plan *plan, int line) {
    return plan_refuse(
        scope, plan, line,
        "the edit may have work for rows that the run has passed, and going on would miss them; "
        "change only the values or add a condition, " WAY_OUT);
}

// Its @query, and its statements but for SET.
static struct statements working_statements(struct scope *scope, const struct job *job) {
    static const enum section sections[] = {SECTION_QUERY, SECTION_UPDATE, SECTION_EACH};
    struct statements working = {0};
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        for (size_t j = 0; j < job->sections[sections[i]].count; j++)
            if (!session_setting_of(scope, &job->sections[sections[i]].items[j]))
                *SCOPE_PUSH(scope, working.items, working.count) = job->sections[sections[i]].items[j];
    return working;
}

// The first statement that may do more than it did; NULL if there is none.
static const struct statement *find_widened(struct scope *scope, const struct job *old,
                                            const struct job *edited) {
    struct statements before = working_statements(scope, old);
    struct statements after = working_statements(scope, edited);
    for (size_t i = 0; i < after.count; i++)
        if (before.count != after.count || !edit_adds_nothing(scope, &before.items[i], &after.items[i]))
            return &after.items[i];
    return NULL;
}

static bool is_query(const struct plan *plan, const struct statement *statement) {
    const struct statement *query = plan_section(plan, SECTION_QUERY);
    return query && query->tokens == statement->tokens;
}

static struct strings aliases_of(const struct plan *plan, const struct statement *statement) {
    size_t i = 0;
    while (plan_statements(plan)->items[i].tokens != statement->tokens)
        i++;
    return plan->actions[i].aliases;
}

// Adds " FROM ... WHERE ..." for the rows that an UPDATE, a DELETE or an INSERT ... SELECT takes.
static bool add_rows_taken(struct sql *sql, const struct bindings *bindings,
                           const struct statement *statement, struct shape shape) {
    if (shape.verb != VERB_INSERT) {
        row_locks_add_rows(sql, bindings, statement, shape.writes);
        return !span_is_empty(shape.writes->where);
    }
    struct select_clauses select =
        query_clauses(statement, clauses_of_insert(statement, shape.writes->body).source);
    if (!select.single || span_is_empty(select.where))
        return false;
    sql_add(sql, " FROM ");
    render_span(sql, bindings, statement, (struct span){select.from.first, select.where.end});
    return true;
}

// Adds a query for the keys behind the cursor that the statement picks. False if we cannot write one.
static bool add_keys(struct sql *sql, struct pg *pg, const struct plan *plan,
                     const struct statement *statement, const struct passed *passed) {
    struct scope *scope = sql->text.scope;
    struct walk walk = walk_job(pg, plan, passed->tenant);
    if (is_query(plan, statement)) {
        sql_add(sql, "SELECT %s", columns_list(scope, plan->key, WALK_ALIAS));
        walk_add_rows(sql, &walk, &passed->behind, false);
        return true;
    }
    struct shape shape = shape_of(scope, statement);
    walk.bindings.range = &passed->behind;
    walk.bindings.aliases = aliases_of(plan, statement);
    if (!walk.bindings.aliases.count || shape.write_count != 1 || shape.writes[0].nested ||
        shape.verb == VERB_MERGE)
        return false;
    render_span(sql, &walk.bindings, statement, (struct span){0, shape.main});
    sql_add(sql, " SELECT %s", columns_list(scope, plan->key, walk.bindings.aliases.items[0]));
    return add_rows_taken(sql, &walk.bindings, statement, shape);
}

// The first passed key that the edited statement picks and, if `but_old`, the old one does not. NULL in
// `*missed` if the server cannot say.
static bool find_missed(const struct comparison *edit, const struct passed *passed, bool but_old,
                        struct rows **missed) {
    struct sql *sql = sql_new(edit->scope, "SELECT * FROM ((");
    *missed = NULL;
    if (!add_keys(sql, edit->pg, edit->plan, edit->edited, passed))
        return true;
    sql_add(sql, "%s", but_old ? ") EXCEPT (" : "");
    if (but_old && !add_keys(sql, edit->pg, &edit->run->plan, edit->old, passed))
        return true;
    sql_add(sql, ")) %s WHERE true", WALK_ALIAS);
    for (size_t i = 0; i < passed->ahead_count; i++) {
        sql_add(sql, " AND NOT ");
        range_add(sql, (struct keyset){WALK_ALIAS, edit->plan->key, edit->plan->key_nullable},
                  &passed->ahead[i]);
    }
    sql_add(sql, " LIMIT 1");
    return pg_attempt(edit->scope, edit->pg, sql, missed);
}

// Where the old statement no longer runs, or did less to a row, each row that the new one picks is missed.
static bool check_passed(const struct comparison *edit, const struct passed *passed) {
    struct rows *missed = NULL;
    if (!edit_adds_column(edit->scope, edit->old, edit->edited) && !find_missed(edit, passed, true, &missed))
        return false;
    if (!missed && !find_missed(edit, passed, false, &missed))
        return false;
    if (!missed)
        return refuse_unknown(edit->scope, edit->plan, edit->edited->line);
    return !missed->count ||
           plan_refuse(
               edit->scope, edit->plan, edit->edited->line,
               "the job now has work for rows that the run has passed, such as %s, and going on would "
               "miss them; " WAY_OUT,
               columns_show(edit->scope, edit->plan->key, (struct strings){missed->items[0], missed->width}));
}

// A window in stripes counts as passed.
static void add_ahead(struct scope *scope, const struct rows *lanes, size_t lane, struct passed *passed) {
    struct window window = window_from_json(scope, rows_json(scope, lanes, lane, "window"));
    if (window_in_hand(&window) && !window.modulus && !window.exact && !window.nulls && !window.list)
        *SCOPE_PUSH(scope, passed->ahead, passed->ahead_count) =
            (struct range){.after = json_to_strings(scope, rows_json(scope, lanes, lane, "cursor")),
                           .through = window_end(scope, &window)};
}

// A list of keys is not in key order, so any key may have been passed.
static bool find_behind(const struct run *run, const struct scan *scan, struct range *behind) {
    bool all = run->phase != PHASE_WALK || scan->list.table;
    *behind = (struct range){.through = all ? (struct strings){0} : scan->frontier};
    return all || scan->frontier.count;
}

static bool check_lanes(const struct comparison *edit) {
    struct scope *scope = edit->scope;
    const struct rows *lanes = pg_query(
        scope, edit->pg,
        "SELECT \"window\", cursor, course, tenant_row FROM {schema}.lanes WHERE run_id = $1 AND phase = 'walk'",
        edit->run->id);
    if (!lanes)
        return false;
    if (!plan_by_tenant(edit->plan, PHASE_WALK)) {
        struct passed passed = {0};
        for (size_t i = 0; i < lanes->count; i++)
            add_ahead(scope, lanes, i, &passed);
        return !find_behind(edit->run, &edit->run->scan, &passed.behind) || check_passed(edit, &passed);
    }
    for (size_t i = 0; i < lanes->count; i++) {
        struct passed passed = {.tenant = rows_json(scope, lanes, i, "tenant_row")};
        struct scan scan = scan_from_json(scope, rows_json(scope, lanes, i, "course"));
        add_ahead(scope, lanes, i, &passed);
        if (find_behind(edit->run, &scan, &passed.behind) && !check_passed(edit, &passed))
            return false;
    }
    return true;
}

// Other names mean the same rows where the old ones are gone.
static bool follows_rename(const struct comparison *edit) {
    if (!edit_may_be_rename(edit->scope, edit->old, edit->edited))
        return false;
    const char *sqlstate = edit->scope->error.sqlstate;
    pg_later(edit->scope, edit->pg, "SAVEPOINT old_names");
    bool gone = !explain_check_unbound(edit->scope, edit->pg, &edit->run->plan, edit->old) &&
                (text_equal(sqlstate, "42703") || text_equal(sqlstate, "42P01"));
    scope_clear_error(edit->scope);
    pg_later(edit->scope, edit->pg, "ROLLBACK TO old_names");
    return gone;
}

static bool check_step(struct scope *scope, struct pg *pg, const struct run *run, const struct plan *edited) {
    if (!run->scan.begun || edited->job.drain)
        return true;
    struct statements before = working_statements(scope, &run->plan.job);
    struct statements after = working_statements(scope, &edited->job);
    for (size_t i = 0; i < after.count; i++) {
        if (before.count != after.count)
            return refuse_unknown(scope, edited, 0);
        struct comparison edit = {scope, pg, run, edited, &before.items[i], &after.items[i]};
        if (!edit_adds_nothing(scope, edit.old, edit.edited) && !follows_rename(&edit) && !check_lanes(&edit))
            return false;
    }
    return true;
}

// The steps of a plain job have conditions of ours, which may hold its values, so its own text is compared
// first.
bool passed_rows_check(struct scope *scope, struct pg *pg, const struct run *run, const struct job *old,
                       const struct job *edited, const struct plan *plan) {
    const struct statement *widened = find_widened(scope, old, edited);
    if (edited->by_schema)
        return !widened || refuse_unknown(scope, plan, widened->line);
    return (edited->plain && !widened) || check_step(scope, pg, run, plan);
}
