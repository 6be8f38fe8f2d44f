#include "planner/live/late_children.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/overlap.h"
#include "planner/live/new_rows.h"
#include "planner/live/put_off.h"
#include "planner/live/row_age.h"
#include "planner/live/table_before.h"
#include "planner/rewrite/confine.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/parts.h"

#define CHILD_ALIAS "backfill_child"
#define PARENT_ALIAS "backfill_parent"

static const struct table *target_of(const struct draft *draft) {
    return draft->query->target->table;
}

static bool uses_table(const struct draft *draft, const struct table *table) {
    for (size_t i = 0; i < draft->analysis->read_count; i++)
        if (!draft->analysis->reads[i].table || text_equal(draft->analysis->reads[i].table->oid, table->root))
            return true;
    return effects_touch(draft->effects, table);
}

// With a second statement on the children, a late one would get half of the job. No `update` if there is
// none, or several.
static struct move only_user_of(struct stages *stages, const struct table *children) {
    struct move found = {0};
    for (struct stage *stage = stages->items; stage < stages->items + stages->count; stage++) {
        for (size_t i = 0; i < stage->drafts.count; i++) {
            if (!uses_table(&stage->drafts.items[i], children))
                continue;
            if (found.update)
                return (struct move){0};
            found = (struct move){.stage = stage, .update = &stage->drafts.items[i]};
        }
    }
    return found;
}

static bool sets_link(const struct draft *update, const struct referrer *link) {
    return update->write && update->write->verb == VERB_UPDATE && !update->write->nested &&
           !update->is_piece && text_equal(target_of(update)->oid, link->table) && update->walked.table &&
           update->identity.count && strings_overlap(update->write->assigned, link->columns) &&
           !analysis_calls_volatile(update->analysis, span_whole(&update->written));
}

// The stored matches of the UPDATE tell which rows have had it.
struct moves late_children_find(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                                struct strings settings) {
    struct moves moves = {0};
    if (!draft->write || draft->write->verb != VERB_DELETE || !draft->walked.spelling ||
        !draft->identity.count)
        return moves;
    const struct table *parents = target_of(draft);
    for (const struct referrer *link = parents->referrers;
         link < parents->referrers + parents->referrer_count; link++) {
        const struct table *children = catalog_table(compiler->catalog, link->table);
        struct move move = only_user_of(stages, children);
        move.link = link;
        if (!move.update || text_equal(link->table, parents->oid) || !sets_link(move.update, link) ||
            !stage_has_settings(move.stage, settings) || !row_age_is_known(compiler, children))
            continue;
        if (move.update->matches.part)
            *SCOPE_PUSH(compiler->scope, moves.items, moves.count) = move;
        else
            strings_include(compiler->scope, &compiler->hindsight->read_at_start, move.update->written.text);
    }
    return moves;
}

// The UPDATE has left out those of its matches that are later than the job's start. A round adds its own with
// no number.
static const char *is_unmoved(struct scope *scope, const struct move *move, const char *alias) {
    const struct draft *update = move->update;
    return scope_format(
        scope,
        "NOT EXISTS (SELECT FROM %s backfill_moved WHERE (%s) = (%s) AND (backfill_moved.backfill_row IS NULL OR %s) OFFSET 0)",
        update->matches.part, names_list(scope, update->matches.key, "backfill_moved"),
        names_list(scope, update->identity, alias), new_rows_were_there(scope, &move->stage->start, alias));
}

// A child that was there all along is to fail the DELETE, as in psql.
static const char *is_late(struct compiler *compiler, const struct move *move) {
    struct scope *scope = compiler->scope;
    const char *mark = row_age_mark(compiler, &move->stage->parts);
    return scope_format(scope, "(%s OR NOT %s) AND %s", row_age_is_newer(scope, mark, CHILD_ALIAS),
                        new_rows_were_there(scope, &move->stage->start, CHILD_ALIAS),
                        is_unmoved(scope, move, CHILD_ALIAS));
}

const char *late_children_hold_back(struct compiler *compiler, struct moves moves,
                                    const struct draft *draft) {
    struct scope *scope = compiler->scope;
    struct strings conditions = {0};
    for (const struct move *move = moves.items; move < moves.items + moves.count; move++)
        if (move->link->on_delete == 'a' || move->link->on_delete == 'r')
            strings_add(
                scope, &conditions,
                scope_format(
                    scope, "EXISTS (SELECT FROM %s " CHILD_ALIAS " WHERE (%s) = (%s) AND %s OFFSET 0)",
                    target_of(move->update)->name, names_list(scope, move->link->columns, CHILD_ALIAS),
                    names_list(scope, move->link->referenced, draft->write->alias), is_late(compiler, move)));
    return conditions.count ? strings_join(scope, conditions, " OR ") : NULL;
}

// The UPDATE as if it walked its link, which shows the reads that are of a row's own parent.
static const struct analysis *analyze_by_link(struct compiler *compiler, const struct move *move) {
    const struct draft *update = move->update;
    struct edits edits = {.scope = compiler->scope, .statement = &update->written};
    draft_confine(&edits, update->write->where, ":batch");
    struct walked walked = {.table = target_of(update)};
    for (size_t i = 0; i < move->link->columns.count; i++)
        columns_add(compiler->scope, &walked.key, (struct column){.name = move->link->columns.items[i]});
    return compiler_analyze(compiler, draft_apply(compiler, &edits), &walked);
}

static bool is_of_own_parent(const struct read *read, const struct referrer *link) {
    for (size_t i = 0; i < link->columns.count; i++) {
        const struct attribute *column = relation_attribute(read->relation, link->referenced.items[i]);
        if (!column || !strings_contain(column->pins, link->columns.items[i]))
            return false;
    }
    return true;
}

// What the UPDATE would find if it ran now.
enum inputs {
    INPUTS_AS_THEY_WERE,
    INPUTS_LACK_PARENTS, // which table_before.h brings back
    INPUTS_CHANGED,
};

static enum inputs judge_inputs(struct compiler *compiler, const struct stages *stages,
                                const struct move *move, const struct draft *deletion) {
    struct effects between = {0};
    for (const struct stage *stage = move->stage; stage < stages->items + stages->count; stage++)
        effects_add(compiler->scope, &between, stage->effects);
    const struct analysis *analysis = analyze_by_link(compiler, move);
    enum inputs inputs = analysis->top ? INPUTS_AS_THEY_WERE : INPUTS_CHANGED;
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++) {
        if (read->relation && relation_is_target(read->relation))
            continue;
        if (overlap_with_any(read, between, NULL))
            return INPUTS_CHANGED;
        if (!overlap_with_any(read, deletion->effects, NULL))
            continue;
        if (!read->relation || !relation_is(read->relation, target_of(deletion)->oid))
            return INPUTS_CHANGED;
        if (is_of_own_parent(read, move->link))
            continue;
        if (!table_before_restores(compiler->scope, deletion, read))
            return INPUTS_CHANGED;
        inputs = INPUTS_LACK_PARENTS;
    }
    return inputs;
}

// `parents` is "FROM ... WHERE ...", in which they are known as `alias`.
static const char *is_child_of(struct scope *scope, const struct move *move, const char *alias,
                               const char *parents) {
    return scope_format(scope, "(%s) IN (SELECT %s %s)",
                        names_list(scope, move->link->columns, move->update->write->alias),
                        names_list(scope, move->link->referenced, alias), parents);
}

// The UPDATE for the late children of all parents that are put off, with its matches stored.
static bool plan_again(struct compiler *compiler, const struct move *move, const struct draft *deletion,
                       enum inputs inputs, struct draft *again) {
    struct scope *scope = compiler->scope;
    const struct draft *update = move->update;
    struct statement written = inputs == INPUTS_LACK_PARENTS
                                   ? table_before_unqualify(compiler, deletion, &update->written)
                                   : update->written;
    const char *listed = scope_format(scope, "FROM %s " PARENT_ALIAS " WHERE %s", target_of(deletion)->name,
                                      put_off_lists(scope, deletion, PARENT_ALIAS));
    struct edits edits = {.scope = scope, .statement = &written};
    draft_confine(&edits, shape_of(scope, &written).writes->where,
                  scope_format(scope, "%s AND %s", is_child_of(scope, move, PARENT_ALIAS, listed),
                               is_unmoved(scope, move, update->write->alias)));
    if (!draft_open(compiler, draft_apply(compiler, &edits), again))
        return false;
    again->is_round = true;
    again->must_store = "they have come meanwhile";
    if (inputs == INPUTS_LACK_PARENTS)
        again->table_before = table_before_item(compiler, deletion);
    return confine_draft(compiler, again) && again->matches.part && !again->is_ordered &&
           (!again->table_before ||
            table_before_hides_table(compiler, again->matches.query, target_of(deletion), PARENT_ALIAS));
}

// Each batch moves the children of its own parents, and adds them to the rows that have had the UPDATE.
static void add_to_round(struct compiler *compiler, const struct move *move, struct draft *again,
                         struct draft *round) {
    struct scope *scope = compiler->scope;
    again->statement = draft_replace_batch(compiler, &again->statement, "true");
    if (again->matches.differ)
        draft_require(compiler, again, scope_format(scope, "NOT (%s)", again->matches.differ));
    draft_require(compiler, again,
                  is_child_of(scope, move, round->write->alias, put_off_candidates(scope, round)));
    const struct stored_matches *moved = &move->update->matches;
    struct draft run = draft_as_run(scope, again);
    *SCOPE_PUSH(scope, round->listings.items, round->listings.count) =
        draft_read(compiler, scope_format(scope, "INSERT INTO %s (%s) SELECT %s %s", moved->part,
                                          names_list(scope, moved->key, NULL),
                                          names_list(scope, again->identity, again->write->alias),
                                          draft_rows_taken(scope, &run)));
    *SCOPE_PUSH(scope, round->listings.items, round->listings.count) = again->statement;
    for (size_t i = 0; i < again->parts.count; i++)
        again->parts.items[i].walked = false;
    parts_move(scope, &again->parts, &round->parts);
    round->one_lane |= again->one_lane;
}

// Such code makes a batch lock its rows beforehand, which it can do for one write only.
static bool takes_locks(const struct draft *draft) {
    return draft->analysis->code.takes_locks || draft->analysis->code.locks_rows;
}

void late_children_move(struct compiler *compiler, const struct stages *stages, struct moves moves,
                        struct draft *draft) {
    for (const struct move *move = moves.items; move < moves.items + moves.count && !compiler->failure.kind;
         move++) {
        if (!compiler->planning->settings->isolation && (takes_locks(move->update) || takes_locks(draft)))
            continue;
        enum inputs inputs = judge_inputs(compiler, stages, move, draft);
        struct draft again;
        if (inputs != INPUTS_CHANGED && plan_again(compiler, move, draft, inputs, &again))
            add_to_round(compiler, move, &again, draft->round);
        compiler_take_back_refusal(compiler);
    }
}
