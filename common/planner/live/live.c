#include "planner/live/live.h"

#include "planner/live/deleted_rows.h"
#include "planner/live/further_round.h"
#include "planner/live/put_off.h"
#include "planner/live/retest.h"
#include "planner/live/stale_rows.h"
#include "planner/rewrite/parts.h"

static void guard_pass(struct compiler *compiler, struct draft *draft, struct seen_rows seen,
                       struct strings retests, bool any_write) {
    bool can_be_stale = draft->put_off && stale_rows_possible(compiler, draft);
    if (retests.count && draft->uses_stored_rows)
        draft_require(compiler, draft, strings_join(compiler->scope, retests, " AND "));
    if (seen.was_there)
        draft_require(compiler, draft, seen.was_there);
    if (can_be_stale)
        stale_rows_put_off(compiler, draft, any_write);
    if (seen.has_changed && draft->put_off)
        put_off_where(compiler, draft, NULL, seen.has_changed);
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

void live_guard(struct compiler *compiler, struct draft *draft, struct seen_rows seen) {
    keep_strays_in_reach(compiler->scope, draft, seen);
    if ((seen.has_changed || stale_rows_possible(compiler, draft)) && put_off_begin(compiler, draft))
        draft->round = further_round_plan(compiler, draft);
    bool asks_again_freely = draft->round && !draft->reads_own_changes && !draft->must_store &&
                             draft->write->verb == VERB_UPDATE && !draft->matches.own_writes;
    struct strings retests =
        draft->uses_stored_rows || draft->round ? retest_conditions(compiler, draft) : (struct strings){0};
    guard_pass(compiler, draft, seen, retests, asks_again_freely);
    if (draft->round)
        guard_pass(compiler, draft->round, seen, retests, false);
}
