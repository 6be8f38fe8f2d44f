#include "planner/live/seen_rows.h"

#include "planner/live/put_off.h"
#include "planner/live/seen_columns.h"
#include "planner/live/watch.h"
#include "planner/rewrite/cascade.h"

bool seen_rows_matter(struct scope *scope, struct stages stages, const struct draft *draft) {
    bool changes_rows =
        effects_include(draft->own_effects, VERB_UPDATE) || effects_include(draft->own_effects, VERB_DELETE);
    if (!stages.count || !draft->write || !changes_rows || !draft->walked.spelling ||
        !put_off_candidates(scope, draft))
        return false;
    for (size_t i = 0; i < stages.count; i++)
        if (seen_columns_add(scope, &stages.items[i], draft, NULL, &(struct strings){0}))
            return true;
    return false;
}

// `condition` may be NULL.
static void add_or(struct text *conditions, const char *condition) {
    if (!condition)
        return;
    text_separate(conditions, " OR ");
    text_add(conditions, condition);
}

static const char *or_null(const struct text *conditions) {
    return conditions->length ? text_string(conditions) : NULL;
}

// With `or_unlisted`, a row that was not there counts too.
static const char *has_changed(struct scope *scope, struct listings listings, const char *alias,
                               bool or_unlisted) {
    struct text conditions = {.scope = scope};
    if (listings.own.transactions)
        add_or(&conditions, own_writes_exclude(scope, &listings.own, alias));
    add_or(&conditions, listing_differs(scope, &listings.unset, alias));
    if (or_unlisted && listings.count)
        text_format(&conditions, "NOT %s", listing_has(scope, listings.items, alias));
    for (size_t i = 0; i < listings.count; i++)
        add_or(&conditions, listing_differs(scope, &listings.items[i], alias));
    return or_null(&conditions);
}

static void add_descendants(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                            struct strings settings, struct text *conditions) {
    struct scope *scope = compiler->scope;
    struct cascades cascades = cascades_of_deletion(compiler, draft);
    struct listings *listings = scope_alloc(scope, cascades.count * sizeof *listings);
    for (size_t i = 0; i < cascades.count; i++) {
        const struct cascade *cascade = cascades.items[i];
        size_t same = 0;
        while (cascades.items[same]->table != cascade->table)
            same++;
        listings[i] =
            same < i ? listings[same] : watch_other(compiler, stages, draft, settings, cascade->table);
        const char *changed = has_changed(scope, listings[i], cascade->alias, true);
        if (changed)
            add_or(conditions, cascade_reaches(scope, cascade, scope_format(scope, "(%s)", changed)));
    }
}

// Without a key, a changed row cannot be told from a new one. A MERGE or an upsert cannot leave a new row
// alone as if it were not there, for it would then insert one.
static struct seen_rows watch_table(struct compiler *compiler, struct stages *stages,
                                    const struct draft *draft, struct strings settings,
                                    struct text *changes) {
    struct scope *scope = compiler->scope;
    const char *alias = draft->write->alias;
    struct seen_rows seen = {0};
    struct listings own = watch_target(compiler, stages, draft, settings);
    if (own.count && own.items->identity.count && draft_changes_by_where(draft))
        seen.was_there = listing_has(scope, own.items, alias);
    if (seen.was_there && own.items->only_picked)
        seen.picked = own.items->part;
    add_or(changes, has_changed(scope, own, alias, !seen.was_there));
    struct text strays = {.scope = scope};
    for (size_t i = 0; i < own.count; i++)
        add_or(&strays, listing_differs_in_tested(scope, &own.items[i], alias));
    if (own.own.transactions && draft->matches.by_place)
        add_or(&strays, own_writes_exclude(scope, &own.own, alias));
    seen.has_strayed = or_null(&strays);
    return seen;
}

// The view need not show the columns that are watched, so its row is looked up in the table behind it.
static struct seen_rows watch_view(struct compiler *compiler, struct stages *stages,
                                   const struct draft *draft, struct strings settings, struct text *changes) {
    struct scope *scope = compiler->scope;
    const struct table *table = draft_base_table(draft);
    const char *alias = draft->write->alias;
    if (!table_holds_rows(table) || !draft->identity.count || !compiler_may_read(compiler, table))
        return (struct seen_rows){0};
    struct listings own = watch_other(compiler, stages, draft, settings, table);
    bool has_keys = own.count && names_equal(own.items->identity, draft->identity);
    const char *differs = has_changed(scope, own, "backfill_base", !has_keys);
    if (differs)
        add_or(changes,
               scope_format(scope,
                            "EXISTS (SELECT FROM %s backfill_base WHERE (%s) = (%s) AND (%s) OFFSET 0)",
                            table->name, names_list(scope, draft->identity, "backfill_base"),
                            names_list(scope, draft->identity, alias), differs));
    return (struct seen_rows){.was_there = has_keys ? listing_has(scope, own.items, alias) : NULL};
}

struct seen_rows seen_rows_store(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                                 struct strings settings) {
    struct seen_rows seen = {0};
    if (!seen_rows_matter(compiler->scope, *stages, draft))
        return seen;
    struct text changes = {.scope = compiler->scope};
    if (!draft->follows_copy)
        seen = table_holds_rows(draft->query->target->table)
                   ? watch_table(compiler, stages, draft, settings, &changes)
                   : watch_view(compiler, stages, draft, settings, &changes);
    add_descendants(compiler, stages, draft, settings, &changes);
    seen.has_changed = or_null(&changes);
    return seen;
}
