#include "planner/rewrite/merge.h"

#include "planner/live/fresh_rows.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/insert.h"
#include "planner/rewrite/merge_reading.h"
#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/order.h"
#include "planner/rewrite/source.h"
#include "planner/rewrite/stored_values.h"

// For each value that ON matches, the column of the source that it is, or NULL.
static struct strings matched_columns(const struct merge *merge) {
    struct strings matched = {0};
    for (size_t i = 0; i < merge->values.count; i++)
        strings_add(
            merge->compiler->scope, &matched,
            query_column_in(&merge->draft->written, merge->values.items[i], merge->clauses.source.alias));
    return matched;
}

static bool try_walking_source(struct merge *merge) {
    struct draft *draft = merge->draft;
    if (draft->must_store || !source_walk_table(merge->compiler, draft, draft->query->from->right->relation))
        return false;
    if (!strings_cover(matched_columns(merge), draft->key))
        return false;
    struct edits edits = {.scope = merge->compiler->scope, .statement = &draft->written};
    edits_replace(&edits, merge->clauses.source.whole, "(SELECT * FROM %s WHERE :batch) %s", merge->source,
                  merge->source_alias);
    return !obstacle_avoid(merge->compiler, draft, draft_apply(merge->compiler, &edits));
}

// A source row is known by the columns that ON matches.
static void name_source_rows(struct merge *merge) {
    struct scope *scope = merge->compiler->scope;
    struct strings names = matched_columns(merge);
    struct strings columns = {0};
    for (size_t i = 0; i < names.count; i++)
        for (size_t j = 0; j < merge->described->width; j++)
            if (text_equal(names.items[i], merge->described->fields[j].name))
                strings_add(scope, &columns, parts_column(scope, j));
    parts_name_rows(merge->draft, names, columns);
}

// Stores the source's columns, and after them `extras`, in which rows of one batch tie. `join` follows the
// source.
static bool store_source(struct merge *merge, struct strings extras, const char *join, struct edits *edits) {
    struct compiler *compiler = merge->compiler;
    struct scope *scope = compiler->scope;
    size_t width = merge->described->width + extras.count;
    struct strings ties = {0};
    for (size_t i = merge->described->width; i < width; i++)
        strings_add(scope, &ties, parts_column(scope, i));
    const char *query =
        scope_format(scope, "%s SELECT %s.*, %s FROM %s %s", draft_with_list(compiler, merge->draft),
                     merge->source_alias, strings_join(scope, extras, ", "), merge->source, join);
    const char *about = "the source of the MERGE";
    if (*join)
        about = "the source of the MERGE, and which rows it matches";
    if (!parts_add(compiler, merge->draft,
                   order_ties(scope, query, width, "", strings_join(scope, ties, ", ")), about)
             .name)
        return false;
    name_source_rows(merge);
    edits_replace(edits, merge->clauses.source.whole,
                  "(SELECT * %s ORDER BY backfill_row) " MATCH_ALIAS " CROSS JOIN LATERAL (SELECT %s) %s",
                  parts_walk(compiler, merge->draft, parts_column(scope, width)),
                  parts_renamed(scope, merge->described), merge->source_alias);
    return true;
}

static bool try_storing_source(struct merge *merge) {
    struct scope *scope = merge->compiler->scope;
    struct strings values = {0};
    for (size_t i = 0; i < merge->values.count; i++)
        strings_add(scope, &values, merge_text(merge, merge->values.items[i]));
    struct edits edits = {.scope = scope, .statement = &merge->draft->written};
    if (!store_source(merge, values, "", &edits))
        return false;
    struct statement stored = draft_apply(merge->compiler, &edits);
    if (!obstacle_avoid(merge->compiler, merge->draft, stored))
        return true;
    // Without a key there is no other way, and no index to advise.
    if (!key_identity(&merge->target, (struct strings){0}).count &&
        key_leads_index(merge->target.table, merge->kept.items[0]) &&
        draft_settle(merge->compiler, merge->draft, stored) && !obstacle_changed_read(merge->draft))
        return true;
    merge->draft->parts.count = 0;
    return false;
}

static bool refuse_keyless(const struct merge *merge) {
    const char *name = merge->target.table->short_name;
    return compiler_refuse(
        merge->compiler,
        "the rows that this MERGE matches must be found again by a key, and %s has none; first run: "
        "ALTER TABLE %s ADD COLUMN row_number bigserial PRIMARY KEY;",
        name, name);
}

static bool store_matches(struct merge *merge) {
    struct compiler *compiler = merge->compiler;
    struct scope *scope = compiler->scope;
    struct draft *draft = merge->draft;
    struct strings identity = key_identity(&merge->target, (struct strings){0});
    if (!identity.count && merge->kept.count && !draft->frozen && !obstacle_changed_read(draft))
        return compiler_refuse(compiler,
                               "each batch of this MERGE would read all of %s; first run: CREATE INDEX "
                               "CONCURRENTLY ON %s (%s);",
                               merge->target.table->short_name, merge->target.table->short_name,
                               names_list(scope, merge->kept, NULL));
    if (!identity.count)
        return refuse_keyless(merge);
    struct strings own = {0};
    struct strings stored = {0};
    for (size_t i = 0; i < identity.count; i++) {
        strings_add(scope, &own,
                    names_list(scope, (struct strings){&identity.items[i], 1}, merge->target.alias));
        strings_add(scope, &stored, parts_column(scope, merge->described->width + i));
    }
    struct edits edits = {.scope = scope, .statement = &draft->written};
    const char *join =
        scope_format(scope, "LEFT JOIN %s ON %s", merge_text(merge, merge->clauses.target.whole),
                     merge_text(merge, merge->clauses.on));
    if (!store_source(merge, own, join, &edits))
        return compiler_blame(compiler);
    edits_replace(&edits, merge->clauses.on, "(%s) = (%s)", strings_join(scope, own, ", "),
                  names_list(scope, stored, MATCH_ALIAS));
    struct statement matched = draft_apply(compiler, &edits);
    if (obstacle_avoid(compiler, draft, matched) && !draft_settle(compiler, draft, matched))
        return compiler_blame(compiler);
    struct span actions = {merge->clauses.on.end, draft->write->returning.end};
    if (!obstacle_changed_read(draft) &&
        !(draft->frozen && query_subqueries(scope, &draft->written, actions).count))
        return true;
    return compiler_refuse(compiler,
                           "a sub-query of a WHEN clause reads what earlier batches will have changed; "
                           "compute its value in the source, after USING");
}

// Only UPDATE, DELETE and INSERT have their rows put in order.
static bool check_order_is_free(const struct merge *merge) {
    const struct table *table = merge->target.table;
    const struct draft *draft = merge->draft;
    struct referrer *links;
    size_t link_count = catalog_self_referrers(merge->compiler->catalog, table, &links);
    bool ordered = link_count && effects_include(draft->own_effects, VERB_DELETE);
    for (size_t i = 0; i < link_count; i++) {
        ordered |= strings_overlap(links[i].referenced, draft->write->assigned);
        for (size_t j = 0; j < merge->clauses.action_count; j++) {
            const struct merge_action *action = &merge->clauses.actions[j];
            struct strings columns =
                insert_columns(merge->compiler->scope, &draft->written, action->columns, table);
            ordered |= action->inserts && strings_overlap(columns, links[i].referenced) &&
                       (strings_overlap(columns, links[i].columns) ||
                        strings_overlap(draft->write->assigned, links[i].columns));
        }
    }
    for (size_t i = 0; i < table->index_count; i++)
        ordered |= table->indexes[i].deferrable &&
                   strings_overlap(table->indexes[i].columns, draft->write->assigned);
    return !ordered ||
           compiler_refuse(merge->compiler,
                           "a constraint ties rows of %s to each other, so that the batches of a MERGE "
                           "could break it; write each WHEN clause as an INSERT, UPDATE or DELETE of its own",
                           table->short_name);
}

static bool has_action_by_source(const struct merge_clauses *clauses) {
    for (size_t i = 0; i < clauses->action_count; i++)
        if (clauses->actions[i].by_source)
            return true;
    return false;
}

bool merge_confine(struct compiler *compiler, struct draft *draft) {
    struct merge merge;
    if (!merge_read(compiler, draft, &merge) || !check_order_is_free(&merge))
        return false;
    if (has_action_by_source(&merge.clauses))
        return compiler_refuse(compiler,
                               "WHEN NOT MATCHED BY SOURCE cannot be run in a WITH item that others read; "
                               "make that clause an UPDATE or DELETE with NOT EXISTS");
    if (!draft->frozen)
        merge_find_kept(&merge);
    if (merge.kept.count && try_walking_source(&merge))
        return true;
    bool finds_rows_again = merge.kept.count && try_storing_source(&merge);
    if (!finds_rows_again && !store_matches(&merge))
        return false;
    const char *source =
        scope_format(compiler->scope, "%s SELECT * FROM %s", draft_with_list(compiler, draft), merge.source);
    fresh_rows_look_up(compiler, draft, source, matched_columns(&merge),
                       !finds_rows_again || dependencies_only_adds(compiler->scope, draft));
    return true;
}

struct strings merge_split(struct compiler *compiler, const struct draft *draft) {
    struct scope *scope = compiler->scope;
    struct strings halves = {0};
    struct draft copy = *draft;
    struct merge merge;
    if (draft->shape.verb != VERB_MERGE || draft->shape.write_count > 1 ||
        !merge_read(compiler, &copy, &merge) || !has_action_by_source(&merge.clauses))
        return halves;
    struct strings identity = key_identity(&merge.target, (struct strings){0});
    if (!identity.count && !refuse_keyless(&merge))
        return halves;
    struct edits unmatched = {.scope = scope, .statement = &draft->written};
    struct edits rest = unmatched;
    const char *key = names_list(scope, identity, merge.target.alias);
    struct strings aliases = {0};
    for (size_t i = 0; i < identity.count; i++)
        strings_add(scope, &aliases, scope_format(scope, "backfill_key_%zu", i + 1));
    const char *columns = strings_join(scope, aliases, ", ");
    edits_replace(
        &unmatched, (struct span){merge.clauses.source.whole.first, merge.clauses.on.end},
        "(SELECT %s FROM %s WHERE NOT EXISTS (SELECT FROM %s WHERE %s)) backfill_unmatched (%s) ON (%s) = (%s)",
        key, merge_text(&merge, merge.clauses.target.whole), merge.source,
        merge_text(&merge, merge.clauses.on), columns, key, columns);
    for (size_t i = 0; i < merge.clauses.action_count; i++) {
        const struct merge_action *action = &merge.clauses.actions[i];
        edits_replace(action->by_source ? &rest : &unmatched, action->whole, "%s", "");
        if (action->by_source)
            edits_replace(&unmatched, action->match, "MATCHED");
    }
    strings_add(scope, &halves, edits_text(&unmatched, span_whole(&draft->written)));
    if (rest.count < merge.clauses.action_count)
        strings_add(scope, &halves, edits_text(&rest, span_whole(&draft->written)));
    return halves;
}
