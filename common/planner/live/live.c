#include "planner/live/live.h"

#include "planner/live/further_round.h"
#include "planner/live/put_off.h"
#include "planner/live/retest.h"
#include "planner/live/stale_rows.h"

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
    else if (seen.has_changed)
        draft_require(compiler, draft, scope_format(compiler->scope, "NOT (%s)", seen.has_changed));
}

void live_guard(struct compiler *compiler, struct draft *draft, struct seen_rows seen) {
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
