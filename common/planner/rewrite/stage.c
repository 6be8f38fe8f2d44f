#include "planner/rewrite/stage.h"

#include "analyze/hazards/overlap.h"
#include "planner/live/live.h"
#include "planner/live/new_rows.h"
#include "planner/live/seen_rows.h"
#include "planner/live/stale_rows.h"
#include "planner/rewrite/clock.h"
#include "planner/rewrite/confine.h"
#include "planner/rewrite/constraints.h"
#include "planner/rewrite/few_rows.h"
#include "planner/rewrite/merge.h"
#include "planner/rewrite/parts.h"
#include "planner/rewrite/same_snapshot.h"
#include "planner/rewrite/unchanged_rows.h"
#include "planner/rewrite/writing_ctes.h"

bool stage_has_settings(const struct stage *stage, struct strings settings) {
    return names_equal(stage->settings, settings);
}

bool stage_has_one_lane(const struct stage *stage) {
    for (size_t i = 0; i < stage->drafts.count; i++)
        if (stage->drafts.items[i].one_lane)
            return true;
    return false;
}

// Of an expression or a WHERE, not all columns are known.
static bool may_set_unique(const struct effect *effect) {
    for (size_t i = 0; effect->verb == VERB_UPDATE && i < effect->table->index_count; i++) {
        const struct index *index = &effect->table->indexes[i];
        if ((index->unique || index->exclusion) &&
            (!index->plain || strings_overlap(index->columns, effect->columns)))
            return true;
    }
    return false;
}

// Whether `later` may come before `earlier` in other batches. Rows that triggers add, as to a log, may.
static bool may_overtake(const struct effect *earlier, const struct effect *later,
                         const struct walked *walked) {
    if (earlier->verb == VERB_INSERT && later->verb == VERB_INSERT && earlier->trigger && later->trigger)
        return true;
    if (!earlier->table || !later->table)
        return false;
    return !text_equal(earlier->table->oid, later->table->oid) ||
           (overlap_effects_keep_apart(earlier, later, walked) && later->verb != VERB_INSERT &&
            !may_set_unique(later));
}

static bool sees_other_batches(const struct analysis *reading, const struct analysis *writing,
                               const struct walked *walked) {
    return overlap_with_statement(reading, writing->effects, walked) ||
           overlap_with_tables(reading->code.trigger_reads, writing->effects);
}

static bool keep_apart(const struct analysis *earlier, const struct analysis *later,
                       const struct walked *walked) {
    for (size_t i = 0; i < earlier->effects.count; i++)
        for (size_t j = 0; j < later->effects.count; j++)
            if (!may_overtake(&earlier->effects.items[i], &later->effects.items[j], walked))
                return false;
    return !sees_other_batches(earlier, later, walked) && !sees_other_batches(later, earlier, walked);
}

static bool walks_alike(const struct draft *one, const struct draft *other) {
    return one->walked.table && other->walked.table &&
           text_equal(one->walked.table->oid, other->walked.table->oid) && names_equal(one->key, other->key);
}

static bool batches_keep_apart(struct compiler *compiler, const struct stage *stage,
                               const struct draft *draft) {
    struct walked walked = draft_walked(compiler, draft);
    for (size_t i = 0; i < stage->drafts.count; i++)
        if (!keep_apart(stage->drafts.items[i].batch_analysis, draft->batch_analysis, &walked))
            return false;
    return !constraints_need_order(compiler->catalog, draft->effects, stage->effects, false) &&
           !(draft->one_lane && stage_has_one_lane(stage));
}

// Whether what the draft stores would be the same before the stage as after it. Stored matches may hold a
// digest of any column of their row.
static bool can_store_before(const struct stage *stage, const struct draft *draft) {
    return !overlap_with_statement(draft->analysis, stage->effects, NULL) &&
           !(draft->own_effects.count && effects_touch(stage->effects, draft->own_effects.items[0].table));
}

static bool can_share(struct compiler *compiler, const struct stages *stages, const struct draft *draft,
                      struct strings settings) {
    if (!stages->count)
        return false;
    const struct stage *stage = &stages->items[stages->count - 1];
    const struct draft *first = stage->drafts.items;
    if (draft->alone || first->alone || !stage_has_settings(stage, settings) ||
        (draft->parts.count && !can_store_before(stage, draft)))
        return false;
    if (!first->walked.spelling && !draft->walked.spelling)
        return true;
    return walks_alike(first, draft) && batches_keep_apart(compiler, stage, draft);
}

static bool builds_on_walk(struct scope *scope, const struct stages *stages, const struct draft *draft) {
    for (struct stage *stage = stages->items; stage < stages->items + stages->count; stage++)
        if (stage->drafts.items->walked.spelling && seen_rows_matter(scope, (struct stages){stage, 1}, draft))
            return true;
    return false;
}

// A statement that passes over rows shares its batches with no other, which would take those.
void stages_place(struct compiler *compiler, struct stages *stages, struct draft *draft,
                  struct strings settings) {
    struct scope *scope = compiler->scope;
    bool shares = can_share(compiler, stages, draft, settings) && !stale_rows_possible(compiler, draft) &&
                  !seen_rows_matter(scope, (struct stages){stages->items, stages->count - 1}, draft);
    if (!shares && stages->count)
        few_rows_walk(compiler, stages);
    if (!compiler->is_in_step)
        live_guard(compiler, shares ? &(struct stages){0} : stages, draft, settings);
    if (!shares)
        *SCOPE_PUSH(scope, stages->items, stages->count) = (struct stage){.settings = settings};
    struct stage *stage = &stages->items[stages->count - 1];
    parts_move(scope, &draft->parts, &stage->parts);
    effects_add(scope, &stage->effects, draft->effects);
    *SCOPE_PUSH(scope, stage->drafts.items, stage->drafts.count) = *draft;
    if (!compiler->is_in_step)
        new_rows_leave_alone(compiler, stages);
}

static bool add_single(struct compiler *compiler, struct stages *stages, struct draft *draft,
                       struct strings settings) {
    struct draft stored = *draft;
    stored.must_store = "a later statement deletes or overwrites what it reads";
    if (strings_contain(compiler->hindsight->read_at_start, draft->written.text) &&
        confine_draft(compiler, &stored)) {
        *draft = stored;
    } else {
        compiler_take_back_refusal(compiler);
        if (!confine_draft(compiler, draft))
            return false;
    }
    if (!builds_on_walk(compiler->scope, stages, draft))
        confine_skip_walk(compiler, draft);
    few_rows_find(compiler, draft);
    unchanged_rows_leave_out(compiler, draft);
    stages_place(compiler, stages, draft, settings);
    return true;
}

// Nobody sees what a job returns.
static struct statement without_returning(struct compiler *compiler, struct statement statement) {
    struct shape shape = shape_of(compiler->scope, &statement);
    if (!shape.write_count || shape.writes[shape.write_count - 1].nested)
        return statement;
    struct span kept = {0, shape.writes[shape.write_count - 1].body.end};
    return compiler_read(compiler, span_text(compiler->scope, &statement, kept));
}

bool stages_open(struct compiler *compiler, struct statement statement, struct draft *out) {
    return draft_open(compiler, without_returning(compiler, statement), out) && clock_pin(compiler, out);
}

bool stages_add(struct compiler *compiler, struct stages *stages, struct draft draft,
                struct strings settings) {
    struct drafts drafts = {0};
    struct strings halves = merge_split(compiler, &draft);
    if (!halves.count && (!draft.write || !draft.write->nested))
        return add_single(compiler, stages, &draft, settings);
    if (!halves.count && !writing_ctes_compile(compiler, &draft, &drafts))
        return false;
    for (size_t i = 0; i < halves.count; i++)
        if (!same_snapshot_add(compiler, halves.items[i], PIECE_OF_MERGE, &drafts))
            return false;
    for (size_t i = 0; i < drafts.count; i++) {
        few_rows_find(compiler, &drafts.items[i]);
        stages_place(compiler, stages, &drafts.items[i], settings);
    }
    return true;
}
