#include "engine/isolation.h"

#include "sql/shape.h"

enum {
    CONFLICTS_BEFORE_TABLE_LOCK = 3
};

// The application would queue behind a wait for a vacuum, so a table that has one is left out.
static const char lockable_sql[] =
    "SELECT string_agg(format('%s.%I', relnamespace::regnamespace, relname), ', ' ORDER BY oid) FROM pg_class"
    " WHERE oid IN (SELECT to_regclass(name) FROM unnest($1::text[]) name) AND relkind IN ('r', 'p', 'v')"
    " AND has_table_privilege(oid, 'UPDATE, DELETE, TRUNCATE')"
    " AND NOT EXISTS (SELECT FROM pg_locks WHERE relation = pg_class.oid AND mode = 'ShareUpdateExclusiveLock')";

// The tables in which the job may change rows that exist.
static struct strings contended_tables(struct scope *scope, const struct plan *plan) {
    const struct statements *statements = plan_statements(plan);
    struct strings tables = strings_copy(scope, plan->uses.code_tables);
    strings_add(scope, &tables, plan->table);
    strings_add(scope, &tables, plan->query.origin.table);
    for (size_t i = 0; i < statements->count; i++) {
        struct shape shape = shape_of(scope, &statements->items[i]);
        for (size_t j = 0; j < shape.write_count; j++)
            if (shape.writes[j].verb != VERB_INSERT || shape.writes[j].assigned.count)
                strings_add(scope, &tables, shape.writes[j].table);
    }
    return tables;
}

static enum isolation level_of(const struct run *run) {
    if (run->phase == PHASE_VERIFY)
        return ISOLATION_REPEATABLE_READ;
    if (run->settings.isolation)
        return run->settings.isolation;
    if (run->plan.batches.level)
        return run->plan.batches.level;
    return ISOLATION_REPEATABLE_READ;
}

// A row that is written without pause is never as the snapshot has it. Undo compares each row as it writes
// it.
static bool may_leave_level(const struct run *run) {
    return !run->settings.isolation && run->plan.batches.level != ISOLATION_SERIALIZABLE &&
           (run->plan.batches.lockable || run->phase == PHASE_UNDO);
}

static bool choose(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane,
                   struct transaction *out) {
    enum isolation level = level_of(run);
    bool hot_row = lane->pace.narrowing.alone;
    if (hot_row && may_leave_level(run))
        level = ISOLATION_READ_COMMITTED;
    *out = (struct transaction){.repeatable_read = level != ISOLATION_READ_COMMITTED,
                                .serializable = level == ISOLATION_SERIALIZABLE};
    if (!hot_row || !out->repeatable_read || lane->pace.narrowing.conflicts < CONFLICTS_BEFORE_TABLE_LOCK)
        return true;
    // Only a table's lock can be taken before the snapshot. It is held for this one row.
    const struct rows *tables =
        pg_query(scope, pg, lockable_sql, sql_array(scope, contended_tables(scope, &run->plan)));
    if (tables)
        out->locked_tables = rows_first(tables);
    return tables != NULL;
}

bool isolation_enter(struct fence *fence, struct transaction *out) {
    if (!choose(fence->scope, fence->pg, &fence->run, &fence->lane, out))
        return false;
    bool is_as_entered = out->repeatable_read && !out->serializable && !out->locked_tables;
    return is_as_entered || fence_renew_for_job(fence, *out);
}
