#include "plan/isolation.h"

#include "plan/called_code.sql.h"
#include "plan/row_locks.h"
#include "plan/session.h"
#include "util/json.h"

// What the job's own statements do.
struct outline {
    struct strings calls; // each word that could name a function
    struct text text;
    size_t writing; // statements that write, or may
    bool deletes, inserts;
    bool deletes_last;   // a DELETE follows another write
    bool meets_new_rows; // an UPDATE or DELETE follows one, and is not held to the batch's locked rows
};

static void add_calls(struct scope *scope, const struct statement *statement, struct strings *calls) {
    for (size_t i = 0; i + 1 < statement->count; i++)
        if (statement->tokens[i].kind != TOKEN_SYMBOL && statement_has(statement, i + 1, "("))
            strings_add(scope, calls, statement->tokens[i].name);
}

static struct outline outline_of(struct scope *scope, const struct plan *plan) {
    const struct statements *statements = plan_statements(plan);
    struct outline outline = {.text.scope = scope};
    for (size_t i = 0; i < statements->count; i++) {
        const struct statement *statement = &statements->items[i];
        struct shape shape = shape_of(scope, statement);
        add_calls(scope, statement, &outline.calls);
        if (!shape.write_count)
            text_format(&outline.text, "%s\n", statement->text);
        for (size_t j = 0; j < shape.write_count; j++) {
            outline.deletes |= shape.writes[j].verb == VERB_DELETE || shape.writes[j].verb == VERB_MERGE;
            outline.inserts |= shape.writes[j].verb == VERB_INSERT || shape.writes[j].verb == VERB_MERGE;
        }
        outline.deletes_last |= outline.writing && shape.verb == VERB_DELETE;
        outline.meets_new_rows |= outline.writing &&
                                  (shape.verb == VERB_DELETE || shape.verb == VERB_UPDATE) &&
                                  plan->actions[i].reach == REACH_ELSEWHERE;
        outline.writing += !session_setting_of(scope, statement);
    }
    return outline;
}

static bool reads_unwritten_table(const struct plan *plan) {
    for (size_t i = 0; i < plan->reads.count; i++)
        if (!strings_contain(plan->writes, plan->reads.items[i]) &&
            !text_equal(plan->reads.items[i], plan->table))
            return true;
    return false;
}

// Whether a row that the update writes could have been read by an earlier statement, and have changed since.
static bool could_write_stale_values(const struct plan *plan, const struct outline *outline) {
    if (outline->inserts && outline->deletes_last)
        return true;
    if (plan->job.kind == JOB_QUERY)
        return !plan->job.command && (!plan->job.snapshot || plan->stores_rows) &&
               plan->columns.count > plan->key.count;
    return outline->deletes_last;
}

static bool choose_for_locks(struct scope *scope, struct plan *plan, const struct outline *outline,
                             const struct rows *code, struct strings *warnings) {
    static const char dilemma[] =
        "the job, a function or a trigger takes a lock and may then read, which is right only at READ COMMITTED; but "
        "at that level this job could overwrite what the application writes meanwhile";
    static const char remedy[] =
        "write it as one UPDATE or DELETE, or choose with `-- @isolation read-committed` or "
        "`-- @isolation repeatable-read`";
    if (plan->lockable || !could_write_stale_values(plan, outline))
        plan->level = ISOLATION_READ_COMMITTED;
    else if (rows_flag(code, 0, "takes_locks"))
        return plan_refuse(scope, plan, 0, "%s; %s", dilemma, remedy);
    else
        strings_add(scope, warnings,
                    scope_format(scope, "%s: %s, so it runs at REPEATABLE READ; %s", plan->job.file, dilemma,
                                 remedy));
    return true;
}

// An application whose own level is higher has triggers that were written for that level.
static bool choose_level(struct scope *scope, struct plan *plan, const struct outline *outline,
                         const struct rows *code, struct strings *warnings) {
    const char *usual = rows_text(code, 0, "usual_level");
    if (text_equal(usual, "serializable") && rows_flag(code, 0, "triggers_read"))
        plan->level = ISOLATION_SERIALIZABLE;
    if (!text_starts_with(usual, "read"))
        return true;
    if (rows_flag(code, 0, "takes_locks") || rows_flag(code, 0, "locks_rows"))
        return choose_for_locks(scope, plan, outline, code, warnings);
    if (rows_flag(code, 0, "triggers_contend") && !rows_flag(code, 0, "triggers_read_written") &&
        plan->lockable)
        plan->level = ISOLATION_READ_COMMITTED;
    return true;
}

bool isolation_resolve(struct scope *scope, struct pg *pg, struct plan *plan, enum isolation chosen,
                       struct strings *warnings) {
    struct outline outline = outline_of(scope, plan);
    struct strings written = plan->writes;
    if (!written.count && plan->table)
        written = (struct strings){&plan->table, 1};
    const struct rows *code =
        pg_query(scope, pg, called_code_sql, sql_array(scope, written), sql_array(scope, outline.calls),
                 text_string(&outline.text), sql_integer(scope, outline.deletes),
                 sql_array(scope, plan->reads), sql_integer(scope, outline.inserts));
    if (!code || !row_locks_check(scope, pg, plan, &plan->lockable))
        return false;
    // From one statement to the next, no lock keeps new rows out, or the answer of another table the same.
    if (outline.meets_new_rows || (plan->table && outline.writing > 1 && reads_unwritten_table(plan)))
        plan->lockable = false;
    plan->code_tables = json_to_strings(scope, rows_json(scope, code, 0, "tables"));
    plan->names_all_tables = plan->job.kind != JOB_C && !plan->opaque &&
                             !rows_flag(code, 0, "has_triggers") &&
                             !rows_flag(code, 0, "has_indirect_tables");
    // One lane's triggers would not see what another's are writing.
    plan->one_lane |= rows_flag(code, 0, "triggers_read_written");
    plan->level = ISOLATION_REPEATABLE_READ;
    if (choose_level(scope, plan, &outline, code, warnings))
        return true;
    if (!chosen)
        return false;
    scope_clear_error(scope);
    return true;
}
