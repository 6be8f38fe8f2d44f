#include "planner/live/live.h"

#include "planner/live/deleted_rows.h"
#include "planner/live/further_round.h"
#include "planner/live/late_children.h"
#include "planner/live/put_off.h"
#include "planner/live/retest.h"
#include "planner/live/seen_columns.h"
#include "planner/live/seen_rows.h"
#include "planner/live/stale_rows.h"
#include "planner/rewrite/parts.h"

static void guard_pass(struct compiler *compiler, struct draft *draft, struct seen_rows seen,
                       const char *has_late_child, struct strings retests, bool any_write) {
    bool can_be_stale = draft->put_off && stale_rows_possible(compiler, draft);
    if (retests.count && draft->uses_stored_rows)
        draft_require(compiler, draft, strings_join(compiler->scope, retests, " AND "));
    if (seen.was_there)
        draft_require(compiler, draft, seen.was_there);
    if (can_be_stale)
        stale_rows_put_off(compiler, draft, any_write);
    if (seen.has_changed && draft->put_off)
        put_off_where(compiler, draft, NULL, seen.has_changed);
    if (has_late_child && draft->put_off)
        put_off_where(compiler, draft, NULL, has_late_child);
    if (seen.has_strayed && draft->put_off && !draft->is_round)
        put_off_list_for_good(compiler, draft, seen.has_strayed);
    deleted_rows_leave_out(compiler, draft);
}

// A row that has strayed from the statement's condition must still be met, to be listed.
static void keep_strays_in_reach(struct scope *scope, struct draft *draft, struct seen_rows seen) {
    if (!draft->few.query || !seen.has_strayed)
        return;
    draft->few.query =
        seen.picked && names_equal(draft->key, draft->identity)
            ? scope_format(scope, "SELECT %s FROM %s", parts_columns(scope, draft->key.count), seen.picked)
            : NULL;
}

// A small table with no key is changed in one batch, which could list no row.
static void note_reliance(struct compiler *compiler, struct stages *earlier, const struct draft *draft) {
    for (struct stage *stage = earlier->items; stage < earlier->items + earlier->count; stage++) {
        if (!draft->follows_copy && !seen_columns_any_destroyed(compiler->scope, stage, draft))
            continue;
        stage->is_relied_on = true;
        if (draft_changes_by_where(draft) && !draft->walked.spelling && !draft->identity.count)
            compiler_refuse(
                compiler,
                "this deletes or overwrites what line %d has read, and without a key in %s it could not pass over the rows "
                "that are written in between; add a primary key or an index first",
                stage->drafts.items->written.line, draft->query->target->table->short_name);
    }
}

void live_guard(struct compiler *compiler, struct stages *earlier, struct draft *draft,
                struct strings settings) {
    note_reliance(compiler, earlier, draft);
    struct seen_rows seen = seen_rows_store(compiler, earlier, draft, settings);
    struct moves moves = late_children_find(compiler, earlier, draft, settings);
    const char *has_late_child = late_children_hold_back(compiler, moves, draft);
    keep_strays_in_reach(compiler->scope, draft, seen);
    if ((seen.has_changed || has_late_child || stale_rows_possible(compiler, draft)) &&
        put_off_begin(compiler, draft))
        draft->round = further_round_plan(compiler, draft);
    bool asks_again_freely = draft->round && !draft->reads_own_changes && !draft->must_store &&
                             draft->write->verb == VERB_UPDATE && !draft->matches.own_writes;
    struct strings retests =
        draft->uses_stored_rows || draft->round ? retest_conditions(compiler, draft) : (struct strings){0};
    guard_pass(compiler, draft, seen, has_late_child, retests, asks_again_freely);
    if (draft->round) {
        late_children_move(compiler, earlier, moves, draft);
        guard_pass(compiler, draft->round, seen, has_late_child, retests, false);
    }
    draft->alone |= draft->put_off || seen.was_there || seen.has_changed;
}
