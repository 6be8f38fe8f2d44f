#include "planner/live/seen_rows.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/overlap.h"
#include "planner/rewrite/cascade.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/insert.h"
#include "planner/rewrite/parts.h"

#include <string.h>

// What is stored of one table's rows.
struct listing {
    const struct table *table;
    struct strings identity; // none if it has none that the job leaves alone
    struct strings columns;  // in the digest
    const char *part;        // NULL if nothing is
};

struct destroyer {
    struct compiler *compiler;
    struct stages *stages;
    const struct draft *draft;
    struct strings settings;
    struct listing *listings;
    size_t listing_count;
};

// A DELETE takes nothing from its own rows.
static bool is_kept_read(const struct draft *reader, const struct read *read) {
    bool is_own_row = read->relation && relation_is_target(read->relation);
    return reader->write && read->table && !table_is_part(read->table) &&
           !(is_own_row && (reader->write->verb != VERB_UPDATE && span_is_empty(reader->write->returning)));
}

// Whether the draft, or a foreign key's action that it sets off, deletes or overwrites what the read gave.
static bool destroys(const struct draft *draft, const struct draft *reader, const struct read *read) {
    for (const struct effect *effect = draft->own_effects.items;
         effect < draft->own_effects.items + draft->own_effects.count; effect++)
        if (effect->verb != VERB_INSERT && !effect->trigger && !effect->call && is_kept_read(reader, read) &&
            dependencies_see_effect(read, effect, NULL))
            return true;
    return false;
}

// With `table`, only reads of that count.
static bool stage_is_destroyed(const struct stage *stage, const struct draft *draft,
                               const struct table *table) {
    for (const struct draft *reader = stage->drafts.items; reader < stage->drafts.items + stage->drafts.count;
         reader++)
        for (const struct read *read = reader->analysis->reads;
             read < reader->analysis->reads + reader->analysis->read_count; read++)
            if (destroys(draft, reader, read) && (!table || text_equal(read->table->oid, table->root)))
                return true;
    return false;
}

bool seen_rows_matter(const struct stage *stage, const struct draft *draft) {
    return draft->write && draft->walked.spelling &&
           (draft->write->verb == VERB_UPDATE || draft->write->verb == VERB_DELETE) &&
           stage_is_destroyed(stage, draft, NULL);
}

// A row that it walks is later than its start only where that does no harm; see new_rows.h.
static bool may_see_later_rows(const struct draft *reader, const struct read *read) {
    bool is_walked =
        read->relation && reader->walked.table && text_equal(read->relation->name, reader->walked.alias_name);
    return reader->write->verb != VERB_DELETE && reader->walked.spelling && !reader->is_piece && !is_walked &&
           !(read->relation && relation_is_target(read->relation));
}

// Adds the columns of the table that the stage has read.
static void note_reads(const struct destroyer *destroyer, const struct stage *stage,
                       const struct table *table, struct strings *columns) {
    struct scope *scope = destroyer->compiler->scope;
    for (const struct draft *reader = stage->drafts.items; reader < stage->drafts.items + stage->drafts.count;
         reader++) {
        for (const struct read *read = reader->analysis->reads;
             read < reader->analysis->reads + reader->analysis->read_count; read++) {
            if (!destroys(destroyer->draft, reader, read) || !text_equal(read->table->oid, table->root))
                continue;
            strings_include_all(scope, columns, dependencies_columns_read(scope, read));
            if (may_see_later_rows(reader, read) && !reader->must_store)
                strings_include(scope, &destroyer->compiler->read_at_start, reader->written.text);
        }
    }
}

// Its text is the same under any settings.
static bool has_one_text(const struct table_column *column) {
    return column->category == 'S' || insert_keeps_value("integer", column) ||
           text_equal(column->type, "uuid");
}

static bool changes_texts(struct strings settings) {
    static const char *const styles[] = {"zone", "style", "float_digits", "bytea_output", "lc_monetary"};
    for (size_t i = 0; i < settings.count; i++)
        for (size_t j = 0; j < COUNT_OF(styles); j++)
            if (strcasestr(settings.items[i], styles[j]))
                return true;
    return false;
}

// A trigger that we cannot read is taken to leave the primary key alone.
static bool may_set(struct scope *scope, const struct effect *effect, const struct table *table,
                    const char *column) {
    if (effect->verb != VERB_UPDATE || !effect_is_on(effect, table))
        return false;
    return strings_contain(effect->columns, column) ||
           (effect->any_column && !strings_contain(columns_names(scope, table_identity(table)), column));
}

// Those of `columns` that the job leaves as they are.
static struct strings steady_columns(struct scope *scope, const struct table *table, struct strings columns,
                                     struct effects since, bool any_type) {
    struct strings steady = {0};
    for (size_t i = 0; i < columns.count; i++) {
        const struct table_column *column = table_column(table, columns.items[i]);
        bool is_steady = column && (any_type || has_one_text(column));
        for (size_t j = 0; is_steady && j < since.count; j++)
            is_steady = !may_set(scope, &since.items[j], table, column->name);
        if (is_steady)
            strings_add(scope, &steady, column->name);
    }
    return steady;
}

static bool is_insert_into(const struct effect *effect, const struct table *table) {
    return effect->verb == VERB_INSERT && effect->table && text_equal(effect->table->oid, table->root);
}

static bool inserts_into(const struct draft *draft, const struct table *table) {
    for (size_t i = 0; i < draft->effects.count; i++)
        if (is_insert_into(&draft->effects.items[i], table))
            return true;
    return false;
}

// Whether each row that the stage adds to the table can be had from a RETURNING.
static bool can_return_added(const struct stage *stage, const struct table *table) {
    for (size_t i = 0; i < stage->effects.count; i++)
        if (stage->effects.items[i].cause && is_insert_into(&stage->effects.items[i], table))
            return false;
    for (size_t i = 0; i < stage->drafts.count; i++) {
        const struct draft *draft = &stage->drafts.items[i];
        if (inserts_into(draft, table) &&
            (draft->shape.write_count > 1 || draft->shape.verb != VERB_INSERT || table->has_heirs ||
             !table_holds_rows(draft->query->target->table)))
            return false;
    }
    return true;
}

// Its key and its digest, as a select list.
static const char *entry_of(struct scope *scope, const struct listing *listing, const char *alias) {
    struct strings values = {0};
    if (listing->identity.count)
        strings_add(scope, &values, names_list(scope, listing->identity, alias));
    if (listing->columns.count)
        strings_add(scope, &values, parts_digest(scope, listing->columns, alias));
    return strings_join(scope, values, ", ");
}

// Rows that the job itself inserts are no writes of the application, so the INSERT lists them too.
static void store_added(struct compiler *compiler, struct draft *draft, const struct listing *listing) {
    if (draft->round)
        store_added(compiler, draft->round, listing);
    struct scope *scope = compiler->scope;
    struct shape shape = shape_of(scope, &draft->statement);
    const char *store = scope_format(scope, "INSERT INTO %s SELECT NULL, %s FROM backfill_added",
                                     listing->part, entry_of(scope, listing, NULL));
    struct span before = {shape.main, shape.main};
    struct span after = {draft->statement.count, draft->statement.count};
    struct edits edits = {.scope = scope, .statement = &draft->statement};
    if (shape.write_count > 1) {
        edits_replace(&edits, before, ", backfill_stored_%zu AS (%s)", shape.write_count, store);
    } else {
        edits_replace(&edits, before, "%s backfill_added AS (", shape.main ? "," : "WITH");
        edits_replace(&edits, after, "RETURNING *) %s", store);
    }
    draft->statement = compiler_read(compiler, edits_text(&edits, span_whole(&draft->statement)));
}

// Whether the draft would pick the same rows when `first` starts as it does now.
static bool picks_same_rows(const struct destroyer *destroyer, const struct stage *first,
                            struct effects since) {
    const struct analysis *analysis = destroyer->draft->analysis;
    for (size_t i = 0; i < analysis->call_count; i++)
        if (analysis->calls[i]->reads_clock ||
            analysis->calls[i]->function->volatility == VOLATILITY_VOLATILE)
            return false;
    return !destroyer->draft->is_piece && !analysis_uses_ctid(analysis, span_whole(analysis->statement)) &&
           !overlap_with_statement(analysis, since, NULL) && stage_has_settings(first, destroyer->settings);
}

// Of its own table, a list of just the rows that the draft picks also keeps it from one that comes to match
// later.
static const char *listing_query(const struct destroyer *destroyer, const struct listing *listing,
                                 bool only_picked) {
    struct scope *scope = destroyer->compiler->scope;
    const struct draft *draft = destroyer->draft;
    if (!only_picked)
        return scope_format(scope, "SELECT %s FROM %s", entry_of(scope, listing, NULL), listing->table->name);
    return scope_format(scope, "%s SELECT %s %s", draft_with_list(destroyer->compiler, draft),
                        entry_of(scope, listing, draft->write->alias), draft_rows_taken(scope, draft));
}

static struct effects indirect_effects(struct scope *scope, const struct draft *draft) {
    struct effects effects = {0};
    for (size_t i = 0; i < draft->effects.count; i++)
        if (draft->effects.items[i].cause || draft->effects.items[i].change->query != draft->query)
            effects_add(scope, &effects, (struct effects){&draft->effects.items[i], 1});
    return effects;
}

static void choose_columns(const struct destroyer *destroyer, struct listing *listing, struct strings read,
                           struct effects since, bool any_type) {
    struct scope *scope = destroyer->compiler->scope;
    const struct table *table = listing->table;
    struct effects changes = indirect_effects(scope, destroyer->draft);
    effects_add(scope, &changes, since);
    struct strings identity = key_identity(&(struct subject){.table = table}, (struct strings){0});
    if (steady_columns(scope, table, identity, changes, true).count == identity.count)
        listing->identity = identity;
    struct strings steady = steady_columns(
        scope, table, listing->identity.count ? read : table_column_names(scope, table), changes, any_type);
    for (size_t i = 0; i < steady.count; i++)
        if (!strings_contain(listing->identity, steady.items[i]))
            strings_add(scope, &listing->columns, steady.items[i]);
}

// Has the rows listed when the table is first read, unless that is not needed, or the job adds some that we
// cannot list.
static struct listing store_listing(const struct destroyer *destroyer, const struct table *table,
                                    bool is_target) {
    struct compiler *compiler = destroyer->compiler;
    struct scope *scope = compiler->scope;
    struct listing listing = {.table = table};
    struct stage *first = destroyer->stages->items;
    struct stage *end = first + destroyer->stages->count;
    while (first < end && !stage_is_destroyed(first, destroyer->draft, table))
        first++;
    struct effects since = {0};
    struct strings read = {0};
    bool texts_agree = true;
    for (const struct stage *stage = first; stage < end; stage++) {
        if (!can_return_added(stage, table))
            return listing;
        effects_add(scope, &since, stage->effects);
        texts_agree &= stage_has_settings(stage, destroyer->settings) ||
                       !(changes_texts(stage->settings) || changes_texts(destroyer->settings));
        note_reads(destroyer, stage, table, &read);
    }
    choose_columns(destroyer, &listing, read, since, texts_agree);
    if (first == end || !(listing.identity.count + listing.columns.count) ||
        inserts_into(destroyer->draft, table))
        return listing;
    const char *query =
        listing_query(destroyer, &listing, is_target && picks_same_rows(destroyer, first, since));
    const char *about = scope_format(scope, "which rows of %s are there, as line %d may take only those",
                                     table->short_name, destroyer->draft->written.line);
    listing.part = parts_add_to(compiler, &first->parts, query, about,
                                parts_columns(scope, listing.identity.count ? listing.identity.count : 1));
    for (const struct stage *stage = first; listing.part && stage < end; stage++)
        for (size_t i = 0; i < stage->drafts.count; i++)
            if (inserts_into(&stage->drafts.items[i], table))
                store_added(compiler, &stage->drafts.items[i], &listing);
    return listing;
}

// OFFSET 0 keeps the planner from hashing all of the list in each batch.
static const char *is_listed(struct scope *scope, struct listing listing, const char *alias) {
    size_t width = listing.identity.count + (listing.columns.count > 0);
    return scope_format(scope, "EXISTS (SELECT FROM %s backfill_seen WHERE (%s) = (%s) OFFSET 0)",
                        listing.part, parts_columns_of(scope, width, "backfill_seen"),
                        entry_of(scope, &listing, alias));
}

static struct listing listing_of_children(struct destroyer *destroyer, const struct table *table) {
    for (size_t i = 0; i < destroyer->listing_count; i++)
        if (text_equal(destroyer->listings[i].table->oid, table->oid))
            return destroyer->listings[i];
    struct listing listing = store_listing(destroyer, table, false);
    *SCOPE_PUSH(destroyer->compiler->scope, destroyer->listings, destroyer->listing_count) = listing;
    return listing;
}

static void add_descendants(struct destroyer *destroyer, const struct table *table,
                            struct strings *conditions) {
    struct compiler *compiler = destroyer->compiler;
    struct scope *scope = compiler->scope;
    struct cascades cascades =
        cascades_from(compiler, table, destroyer->draft->write->alias, "backfill_child");
    cascades_add_cleared(compiler, &cascades, "backfill_child");
    for (size_t i = 1; i < cascades.count; i++) {
        const struct cascade *cascade = cascades.items[i];
        struct listing listing = cascade_is_readable(compiler, cascade)
                                     ? listing_of_children(destroyer, cascade->table)
                                     : (struct listing){0};
        if (listing.part)
            strings_add(
                scope, conditions,
                cascade_reaches(scope, cascade,
                                scope_format(scope, "NOT %s", is_listed(scope, listing, cascade->alias))));
    }
}

struct seen_rows seen_rows_store(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                                 struct strings settings) {
    struct scope *scope = compiler->scope;
    struct destroyer destroyer = {compiler, stages, draft, .settings = settings};
    const struct table *table = draft->query->target->table;
    struct seen_rows seen = {0};
    struct strings changes = {0};
    if (!table_holds_rows(table))
        return seen;
    struct listing own = draft->follows_copy ? (struct listing){0} : store_listing(&destroyer, table, true);
    if (own.part && own.identity.count && own.columns.count) {
        strings_add(scope, &changes,
                    scope_format(scope, "NOT %s", is_listed(scope, own, draft->write->alias)));
        own.columns.count = 0;
    }
    if (own.part)
        seen.was_there = is_listed(scope, own, draft->write->alias);
    if (draft->write->verb == VERB_DELETE)
        add_descendants(&destroyer, table, &changes);
    if (changes.count)
        seen.has_changed = strings_join(scope, changes, " OR ");
    return seen;
}
