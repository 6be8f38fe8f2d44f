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
    struct cascades all = draft->is_piece ? watched : cascades_of_deletion(compiler, draft);
    for (size_t i = 0; i < all.count; i++)
        if (!is_written_by(draft->effects, all.items[i]))
            *SCOPE_PUSH(compiler->scope, watched.items, watched.count) = all.items[i];
    return watched;
}

static const struct table *target_of(const struct draft *draft) {
    return draft->query->target->table;
}

bool stale_rows_possible(struct compiler *compiler, const struct draft *draft) {
    if (!draft->write || !draft->walked.spelling || !put_off_key(draft).count)
        return false;
    if (draft->matches.part)
        return draft->matches.differ || watched_cascades(compiler, draft).count;
    return !draft->is_piece && draft->uses_stored_rows && dependencies_can_go_stale(compiler->scope, draft) &&
           !dependencies_updated_indirectly(draft, target_of(draft)) &&
           row_age_is_known(compiler, target_of(draft)) && put_off_candidates(compiler->scope, draft);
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
    const char *rows = put_off_candidates(scope, draft);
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
