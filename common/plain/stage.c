#include "plain/stage.h"

#include "plain/chain.h"
#include "plain/confine.h"
#include "plain/copy_guard.h"
#include "plain/in_turn.h"
#include "plain/merge.h"
#include "plain/parts.h"

static bool same_names(struct strings one, struct strings other) {
    for (size_t i = 0; i < one.count && one.count == other.count; i++)
        if (!text_equal(one.items[i], other.items[i]))
            return false;
    return one.count == other.count;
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
            (!index->plain || names_overlap(index->columns, effect->columns)))
            return true;
    }
    return false;
}

// Whether `later` may come before `earlier` in other batches.
static bool may_overtake(const struct effect *earlier, const struct effect *later) {
    if (!text_equal(earlier->table->oid, later->table->oid))
        return !effects_named_in((struct effects){(struct effect *)earlier, 1}, later->trigger_code) &&
               !effects_named_in((struct effects){(struct effect *)later, 1}, earlier->trigger_code);
    return earlier->confined.count && same_names(earlier->confined, later->confined) &&
           later->verb != VERB_INSERT && !may_set_unique(later);
}

static bool walks_alike(const struct draft *one, const struct draft *other) {
    return one->walked.table && other->walked.table &&
           text_equal(one->walked.table->oid, other->walked.table->oid) && same_names(one->key, other->key);
}

static bool batches_keep_apart(struct compiler *compiler, const struct stage *stage,
                               const struct draft *draft) {
    for (size_t i = 0; i < stage->drafts.count; i++)
        if (effects_are_seen(draft->effects, &stage->drafts.items[i].batch_reads, true))
            return false;
    for (size_t i = 0; i < stage->effects.count; i++)
        for (size_t j = 0; j < draft->effects.count; j++)
            if (!may_overtake(&stage->effects.items[i], &draft->effects.items[j]))
                return false;
    return !effects_are_seen(stage->effects, &draft->batch_reads, true) &&
           !effects_must_follow(compiler, draft->effects, stage->effects, false) &&
           !(draft->one_lane && stage_has_one_lane(stage));
}

// Whether what the draft stores would be the same before the stage as after it. Stored matches may hold a
// digest of any column of their row.
static bool can_store_before(const struct stage *stage, const struct draft *draft) {
    return !effects_are_seen(stage->effects, &draft->reads, false) &&
           !(draft->effects.count && effects_touch(stage->effects, draft->effects.items[0].table));
}

static bool can_share(struct compiler *compiler, const struct stages *stages, const struct draft *draft,
                      struct strings settings) {
    if (!stages->count)
        return false;
    const struct stage *stage = &stages->items[stages->count - 1];
    const struct draft *first = stage->drafts.items;
    if (draft->alone || first->alone || !same_names(stage->settings, settings) ||
        (draft->parts.count && !can_store_before(stage, draft)))
        return false;
    if (!first->walked.spelling && !draft->walked.spelling)
        return true;
    return walks_alike(first, draft) && batches_keep_apart(compiler, stage, draft);
}

void stages_place(struct compiler *compiler, struct stages *stages, struct draft *draft,
                  struct strings settings) {
    struct scope *scope = compiler->scope;
    bool shares = can_share(compiler, stages, draft, settings);
    copy_guard_add(compiler, stages, draft, shares);
    if (!shares)
        *SCOPE_PUSH(scope, stages->items, stages->count) = (struct stage){.settings = settings};
    struct stage *stage = &stages->items[stages->count - 1];
    parts_move(scope, &draft->parts, &stage->parts);
    effects_add(scope, &stage->effects, draft->effects);
    effects_add_calls(scope, &stage->effects, &draft->reads);
    *SCOPE_PUSH(scope, stage->drafts.items, stage->drafts.count) = *draft;
}

// The first stage that copies from the table which the draft deletes from, and since whose start nothing that
// the DELETE reads has changed; NULL if there is none.
static struct stage *find_copy(const struct stages *stages, const struct draft *draft,
                               struct strings settings) {
    struct stage *copy = NULL;
    for (size_t i = stages->count; draft->shape.verb == VERB_DELETE && i-- > 0;) {
        struct stage *stage = &stages->items[i];
        if (!can_store_before(stage, draft) || !same_names(stage->settings, settings) ||
            !stage->drafts.items->write)
            break;
        if (copy_guard_copies(stage, draft->effects.items[0].table))
            copy = stage;
    }
    return copy;
}

// A DELETE that cannot share the batches of its copy picks its rows when the copy starts, and leaves those
// that have changed since.
static bool add_single(struct compiler *compiler, struct stages *stages, struct draft *draft,
                       struct strings settings) {
    struct stage *copy = find_copy(stages, draft, settings);
    if (!confine_draft(compiler, draft))
        return false;
    if (!copy || !copy->drafts.items->walked.spelling)
        confine_skip_walk(compiler, draft);
    if (copy &&
        (copy != &stages->items[stages->count - 1] || !can_share(compiler, stages, draft, settings))) {
        if (!draft_open(compiler, draft->written, draft))
            return false;
        draft->follows_copy = draft->alone = true;
        if (!confine_draft(compiler, draft))
            return false;
        parts_move(compiler->scope, &draft->parts, &copy->parts);
    }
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

// A function of the user's own may raise an error, to stop a script that should not run.
static bool may_act(const struct probe *select) {
    for (size_t i = 0; i < select->function_count; i++)
        if (select->functions[i].is_volatile || select->functions[i].code)
            return true;
    return false;
}

bool stages_add(struct compiler *compiler, struct stages *stages, struct statement statement,
                struct strings settings, struct effects *effects) {
    struct draft draft;
    if (!draft_open(compiler, without_returning(compiler, statement), &draft))
        return false;
    *effects = draft.effects;
    if (!draft.write && !may_act(&draft.reads))
        return true;
    struct drafts drafts = {0};
    struct strings halves = merge_split(compiler, &draft);
    if (!halves.count && (!draft.write || !draft.write->nested))
        return add_single(compiler, stages, &draft, settings);
    if (!halves.count && !chain_compile(compiler, &draft, &drafts))
        return false;
    for (size_t i = 0; i < halves.count; i++)
        if (!in_turn_add(compiler, halves.items[i], false, &drafts))
            return false;
    for (size_t i = 0; i < drafts.count; i++)
        stages_place(compiler, stages, &drafts.items[i], settings);
    return true;
}
