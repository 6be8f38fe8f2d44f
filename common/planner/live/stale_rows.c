#include "planner/live/stale_rows.h"

#include "planner/live/put_off.h"
#include "planner/live/row_age.h"
#include "planner/rewrite/cascade.h"
#include "planner/rewrite/dependencies.h"

// A row that the way's own SET NULL has written is no longer on that way.
static bool is_written_by(struct effects effects, const struct cascade *cascade) {
    for (const struct effect *effect = effects.items; effect < effects.items + effects.count; effect++) {
        bool is_own_action = cascade->last->on_delete == 'n' && effect->verb == VERB_UPDATE &&
                             !effect->trigger && !effect->call &&
                             strings_cover(cascade->last->columns, effect->columns);
        if (effect->verb != VERB_DELETE && effect_is_on(effect, cascade->table) && !is_own_action)
            return true;
    }
    return false;
}

// The ways of a cascade to tables in which a new version can only be the application's.
static struct cascades watched_cascades(struct compiler *compiler, const struct draft *draft) {
    struct cascades watched = {0};
    if (draft->write->verb != VERB_DELETE || draft->is_piece)
        return watched;
    struct cascades all =
        cascades_from(compiler, draft->query->target->table, draft->write->alias, "backfill_child");
    cascades_add_cleared(compiler, &all, "backfill_child");
    for (size_t i = 1; i < all.count; i++)
        if (!is_written_by(draft->effects, all.items[i]) && cascade_is_readable(compiler, all.items[i]))
            *SCOPE_PUSH(compiler->scope, watched.items, watched.count) = all.items[i];
    return watched;
}

static const struct table *target_of(const struct draft *draft) {
    return draft->query->target->table;
}

// The rows that a MERGE or an upsert will meet in this batch; NULL if we cannot write a query for them.
static const char *rows_met(struct scope *scope, const struct draft *draft) {
    struct draft run = draft_as_run(scope, draft);
    const struct statement *statement = &run.written;
    if (run.write->verb == VERB_INSERT) {
        const struct index *arbiter = draft->conflicts.arbiter;
        if (!arbiter)
            return NULL;
        return scope_format(scope, "FROM %s %s WHERE (%s) IN (SELECT backfill_key.* FROM (%s) %s) AND (%s)",
                            target_of(draft)->name, run.write->alias,
                            strings_join(scope, arbiter->expressions, ", "),
                            span_text(scope, statement, clauses_of_insert(statement, run.write->body).source),
                            draft->conflicts.source_keys, arbiter->predicate);
    }
    struct span body = run.write->body;
    size_t using = span_find(statement, body, "using");
    size_t actions = clauses_of_merge(scope, statement, body).actions->whole.first;
    return scope_format(scope, "FROM %s JOIN %s WHERE true",
                        span_text(scope, statement, (struct span){body.first + 2, using}),
                        span_text(scope, statement, (struct span){using + 1, actions}));
}

// The batch's rows of the target that the stored parts have a say about.
static const char *candidates(struct scope *scope, const struct draft *draft) {
    if (draft->matches.part)
        return draft->matches.rows;
    if (draft->write->verb == VERB_INSERT || draft->write->verb == VERB_MERGE)
        return rows_met(scope, draft);
    struct from_item target = clauses_of_change(&draft->written, draft->write->body).target;
    return scope_format(scope, "FROM %s WHERE :batch", span_text(scope, &draft->written, target.whole));
}

bool stale_rows_possible(struct compiler *compiler, const struct draft *draft) {
    if (!draft->write || !draft->walked.spelling || !draft->identity.count)
        return false;
    if (draft->matches.part)
        return draft->matches.differ || watched_cascades(compiler, draft).count;
    return !draft->is_piece && draft->uses_stored_rows && dependencies_can_go_stale(compiler->scope, draft) &&
           !dependencies_updated_indirectly(draft, target_of(draft)) &&
           row_age_is_known(compiler, target_of(draft)) && candidates(compiler->scope, draft);
}

static const char *own_row_is_stale(struct compiler *compiler, const struct draft *draft, const char *mark,
                                    bool any_write) {
    struct scope *scope = compiler->scope;
    const char *differ = draft->matches.differ;
    if (draft->matches.part && !differ)
        return NULL;
    if (!mark || !row_age_is_known(compiler, target_of(draft)))
        return differ;
    const char *newer = row_age_is_newer(scope, mark, draft->write->alias);
    return differ && !any_write ? scope_format(scope, "%s AND %s", newer, differ) : newer;
}

void stale_rows_put_off(struct compiler *compiler, struct draft *draft, bool any_write) {
    struct scope *scope = compiler->scope;
    const char *rows = candidates(scope, draft);
    // The parts of a piece may be stored with an earlier step.
    const char *mark = draft->is_piece ? NULL : row_age_mark(compiler, &draft->parts);
    const char *own = own_row_is_stale(compiler, draft, mark, any_write);
    if (own)
        put_off_where(compiler, draft, rows, own);
    struct cascades cascades = watched_cascades(compiler, draft);
    struct strings newer = {0};
    for (size_t i = 0; i < cascades.count; i++)
        strings_add(scope, &newer,
                    cascade_reaches(scope, cascades.items[i],
                                    row_age_is_newer(scope, mark, cascades.items[i]->alias)));
    if (newer.count)
        put_off_where(compiler, draft, NULL, strings_join(scope, newer, " OR "));
}
