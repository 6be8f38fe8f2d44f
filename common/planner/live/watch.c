#include "planner/live/watch.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/overlap.h"
#include "planner/live/new_rows.h"
#include "planner/live/put_off.h"
#include "planner/live/row_age.h"
#include "planner/live/seen_columns.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/insert.h"

#include <string.h>

struct watch {
    struct compiler *compiler;
    struct stages *stages;
    const struct draft *draft;
    const struct table *table;
    bool is_target;
    struct stage *first, *end; // from the first that the draft builds on
    size_t readers;            // how many of those it builds on
    struct strings seen;       // the columns that they have read, or left for it
    struct effects since;      // of them all
    struct effects indirect;   // of the draft, on other rows than its own
    bool texts_agree;          // the steps' settings print every type alike
    bool only_picked;          // the rows that the draft will pick are known when `first` starts
};

static bool is_table(const struct watch *watch, const struct table *table) {
    return table && text_equal(table->oid, watch->table->oid);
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
static bool may_set(const struct watch *watch, struct effects effects, const char *column) {
    struct strings key = columns_names(watch->compiler->scope, table_identity(watch->table));
    for (const struct effect *effect = effects.items; effect < effects.items + effects.count; effect++)
        if (effect->verb == VERB_UPDATE && effect_is_on(effect, watch->table) &&
            (strings_contain(effect->columns, column) ||
             (effect->any_column && !strings_contain(key, column))))
            return true;
    return false;
}

static struct effects indirect_effects(struct scope *scope, const struct draft *draft) {
    struct effects effects = {0};
    for (size_t i = 0; i < draft->effects.count; i++)
        if (draft->effects.items[i].cause || draft->effects.items[i].change->query != draft->query)
            effects_add(scope, &effects, (struct effects){&draft->effects.items[i], 1});
    return effects;
}

// MERGE ... ON t.id = s.id AND t.n IS NULL ... SET n = 1: afterwards the row is no longer met.
static bool meets_rows_again(struct scope *scope, const struct draft *draft) {
    if (!draft->walked.spelling || !put_off_candidates(scope, draft))
        return false;
    struct strings finding = {0};
    if (draft->write->verb == VERB_INSERT)
        finding = draft->conflicts.arbiter->uses;
    if (draft->write->verb == VERB_MERGE)
        analysis_add_columns(scope, draft->analysis, draft->query->target,
                             clauses_of_merge(scope, &draft->written, draft->write->body).on, &finding);
    return !finding.count || !dependencies_may_set(draft, finding);
}

// Whether a batch can find the rows in which it has set the column.
static bool can_renew(const struct watch *watch, const struct stage *stage, const char *column) {
    struct scope *scope = watch->compiler->scope;
    for (const struct draft *draft = stage->drafts.items; draft < stage->drafts.items + stage->drafts.count;
         draft++)
        if (may_set(watch, draft->effects, column) &&
            (may_set(watch, indirect_effects(scope, draft), column) ||
             !is_table(watch, draft->query->target->table) || !meets_rows_again(scope, draft)))
            return false;
    return row_age_is_known(watch->compiler, watch->table);
}

// The stage from whose start the column can be watched, and needs to be; `end` if there is none.
static struct stage *start_of(const struct watch *watch, const char *name, bool has_identity) {
    struct scope *scope = watch->compiler->scope;
    const struct table_column *column = table_column(watch->table, name);
    if (!column || !(watch->texts_agree || has_one_text(column)) || may_set(watch, watch->indirect, name))
        return watch->end;
    if (!has_identity)
        return may_set(watch, watch->since, name) ? watch->end : watch->first;
    struct strings seen = {0};
    struct stage *start = watch->end;
    while (start > watch->first) {
        bool sets = may_set(watch, start[-1].effects, name);
        if (sets && !can_renew(watch, start - 1, name))
            break;
        seen_columns_add(scope, --start, watch->draft, watch->table, &seen);
        if (sets)
            break;
    }
    return strings_contain(seen, name) ? start : watch->end;
}

static struct strings steady_identity(const struct watch *watch) {
    struct strings identity = key_identity(&(struct subject){.table = watch->table}, (struct strings){0});
    for (size_t i = 0; i < identity.count; i++)
        if (may_set(watch, watch->since, identity.items[i]) ||
            may_set(watch, watch->indirect, identity.items[i]))
            return (struct strings){0};
    return identity;
}

static struct listing choose_columns(const struct watch *watch, const struct stage *stage) {
    struct scope *scope = watch->compiler->scope;
    struct listing listing = {watch->table, .identity = steady_identity(watch)};
    struct strings tested = {0};
    if (listing.identity.count && watch->is_target)
        tested = seen_columns_tested(scope, watch->draft);
    for (size_t i = 0; i < watch->table->column_count; i++) {
        const char *name = watch->table->columns[i].name;
        if (!strings_contain(listing.identity, name) &&
            start_of(watch, name, listing.identity.count) == stage)
            strings_add(scope, strings_contain(tested, name) ? &listing.tested : &listing.others, name);
    }
    return listing;
}

static bool is_walked_row(const struct draft *reader, const struct read *read) {
    return read->relation && reader->walked.table &&
           text_equal(read->relation->name, reader->walked.alias_name);
}

// Whether each batch reads just its own rows of the table, as they are then.
static bool reads_batch_rows(const struct watch *watch, const struct stage *stage) {
    for (const struct draft *draft = stage->drafts.items; draft < stage->drafts.items + stage->drafts.count;
         draft++) {
        if (!is_table(watch, draft->walked.table) || draft->uses_stored_rows || draft->put_off)
            return false;
        for (const struct read *read = draft->analysis->reads;
             read < draft->analysis->reads + draft->analysis->read_count; read++)
            if ((!read->table || text_equal(read->table->oid, watch->table->root)) &&
                !is_walked_row(draft, read))
                return false;
    }
    return true;
}

// A draft's first pass and its further round each have a place.
static size_t place_of(const struct watch *watch, const struct stage *stage, const struct draft *draft) {
    size_t earlier = (size_t)(draft - stage->drafts.items);
    while (stage > watch->stages->items)
        earlier += (--stage)->drafts.count;
    return 2 * earlier + 1;
}

// A row that the application writes before its batch has been read as written. Only the one stage that the
// draft builds on may add a row to those that were there.
static void renew_batch_rows(const struct watch *watch, struct stage *stage, const struct listing *listing) {
    struct compiler *compiler = watch->compiler;
    struct scope *scope = compiler->scope;
    const struct draft *later = watch->draft;
    bool picks_in_batch = watch->only_picked && later->walked.table && !later->parts.count &&
                          span_is_empty(clauses_of_change(&later->written, later->write->body).from);
    const char *alias = picks_in_batch ? later->write->alias : LISTED_ALIAS;
    const char *rows = picks_in_batch
                           ? draft_rows_taken(scope, later)
                           : scope_format(scope, "FROM %s " LISTED_ALIAS " WHERE true", watch->table->name);
    const char *admitted = watch->readers == 1 && (picks_in_batch || !watch->only_picked)
                               ? new_rows_were_there(scope, &stage->start, alias)
                               : listing_has(scope, listing, alias);
    struct draft *last = &stage->drafts.items[stage->drafts.count - 1];
    bool writes_table = effects_touch(stage->effects, watch->table);
    struct statements *list = writes_table ? &last->renewals : &stage->drafts.items->listings;
    *SCOPE_PUSH(scope, list->items, list->count) = listing_renewal(
        compiler, listing, place_of(watch, stage, last),
        picks_in_batch ? draft_with_list(compiler, later) : "",
        scope_format(scope, "%s AND %s AND %s", rows, draft_batch(scope, last, alias), admitted), alias);
}

// Versions that are no older than the batch's transaction are its own.
static void renew_written_rows(struct compiler *compiler, struct draft *draft, const struct listing *listing,
                               size_t place) {
    struct scope *scope = compiler->scope;
    struct draft run = draft_as_run(scope, draft);
    const char *alias = draft->write->alias;
    const char *rows =
        scope_format(scope, "%s AND age(%s.xmin) <= 0 AND %s", put_off_candidates(scope, draft), alias,
                     listing_has(scope, listing, alias));
    *SCOPE_PUSH(scope, draft->renewals.items, draft->renewals.count) =
        listing_renewal(compiler, listing, place, draft_with_list(compiler, &run), rows, alias);
    if (draft->round)
        renew_written_rows(compiler, draft->round, listing, place + 1);
}

static bool sets_listed_column(const struct watch *watch, const struct draft *draft,
                               const struct listing *listing) {
    const struct strings lists[] = {listing->tested, listing->others};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t j = 0; j < lists[i].count; j++)
            if (may_set(watch, draft->effects, lists[i].items[j]))
                return true;
    return false;
}

// A frozen draft has picked its rows at the start, and so has not seen what a batch has read since.
static void keep_up(const struct watch *watch, struct stage *start, const struct listing *listing) {
    bool renews_batches = !watch->draft->frozen && reads_batch_rows(watch, start);
    if (renews_batches)
        renew_batch_rows(watch, start, listing);
    for (struct stage *stage = start; stage < watch->end; stage++) {
        for (struct draft *draft = stage->drafts.items; draft < stage->drafts.items + stage->drafts.count;
             draft++) {
            if (!renews_batches && sets_listed_column(watch, draft, listing))
                renew_written_rows(watch->compiler, draft, listing, place_of(watch, stage, draft));
            listing_follow_inserts(watch->compiler, listing, place_of(watch, stage, draft), draft);
        }
    }
}

// A row that a step leaves alone, as it is later than the job's start, has not been seen.
static const char *were_there(const struct watch *watch, const char *alias) {
    struct scope *scope = watch->compiler->scope;
    struct text condition = {.scope = scope};
    for (const struct stage *stage = watch->first; stage < watch->end; stage++)
        if (is_table(watch, stage->start.table) &&
            watch->stages->items + stage->start.stored_with < watch->first)
            text_format(&condition, " AND %s", new_rows_were_there(scope, &stage->start, alias));
    return text_string(&condition);
}

static const char *about_start(const struct watch *watch) {
    return scope_format(watch->compiler->scope, "which rows of %s are there, as line %d may take only those",
                        watch->table->short_name, watch->draft->written.line);
}

// A list of just the rows that the draft picks also keeps it from one that comes to match later.
static bool store(const struct watch *watch, struct stage *stage, struct listing *listing) {
    struct compiler *compiler = watch->compiler;
    struct scope *scope = compiler->scope;
    const struct draft *draft = watch->draft;
    bool is_first = stage == watch->first;
    bool picked = listing->only_picked = watch->only_picked && is_first;
    const char *alias = picked ? draft->write->alias : LISTED_ALIAS;
    const char *rows = picked
                           ? draft_rows_taken(scope, draft)
                           : scope_format(scope, "FROM %s " LISTED_ALIAS " WHERE true", watch->table->name);
    const char *about = is_first ? about_start(watch)
                                 : scope_format(scope, "what it leaves in %s, on which line %d builds",
                                                watch->table->short_name, draft->written.line);
    return listing_store(compiler, stage, listing, picked ? draft_with_list(compiler, draft) : "", rows,
                         is_first ? were_there(watch, alias) : "", alias, about);
}

static bool picks_same_rows(const struct watch *watch, struct strings settings) {
    const struct draft *draft = watch->draft;
    const struct analysis *analysis = draft->analysis;
    for (size_t i = 0; i < analysis->call_count; i++)
        if (analysis->calls[i]->reads_clock ||
            analysis->calls[i]->function->volatility == VOLATILITY_VOLATILE)
            return false;
    return watch->is_target && draft_changes_by_where(draft) && !draft->is_piece &&
           !analysis_uses_ctid(analysis, span_whole(analysis->statement)) &&
           !overlap_with_statement(analysis, watch->since, NULL) &&
           stage_has_settings(watch->first, settings);
}

// A statement that reads other rows than those it walks must read them as of its start, or it would see later
// ones. For the rows that it walks, see new_rows.h.
static void note_reads_at_start(const struct watch *watch, const struct stage *stage) {
    for (const struct draft *reader = stage->drafts.items; reader < stage->drafts.items + stage->drafts.count;
         reader++)
        for (const struct read *read = reader->analysis->reads;
             read < reader->analysis->reads + reader->analysis->read_count; read++)
            if (seen_columns_destroyed(watch->draft, reader, read) &&
                text_equal(read->table->oid, watch->table->root) && reader->write->verb != VERB_DELETE &&
                reader->walked.spelling && !reader->is_piece && !reader->must_store &&
                !is_walked_row(reader, read) && !(read->relation && relation_is_target(read->relation)))
                strings_include(watch->compiler->scope, &watch->compiler->hindsight->read_at_start,
                                reader->written.text);
}

// A DELETE that builds on a stage by its cascade alone must still keep to the rows of that stage's start.
static void read_stages(struct watch *watch, struct strings settings) {
    struct scope *scope = watch->compiler->scope;
    for (struct stage *stage = watch->stages->items; stage < watch->end; stage++) {
        watch->readers += seen_columns_add(scope, stage, watch->draft, watch->table, &watch->seen) ||
                          (watch->is_target && seen_columns_any_destroyed(scope, stage, watch->draft));
        if (!watch->readers)
            continue;
        watch->first = watch->first ? watch->first : stage;
        effects_add(scope, &watch->since, stage->effects);
        watch->texts_agree &= stage_has_settings(stage, settings) ||
                              !(changes_texts(stage->settings) || changes_texts(settings));
        note_reads_at_start(watch, stage);
    }
}

static bool can_follow_inserts(const struct watch *watch) {
    for (const struct stage *stage = watch->first; stage < watch->end; stage++)
        if (!listing_can_follow_inserts(stage, watch->table))
            return false;
    for (const struct effect *effect = watch->indirect.items;
         effect < watch->indirect.items + watch->indirect.count; effect++)
        if (effect->verb == VERB_INSERT && effect->table && effect_is_on(effect, watch->table))
            return false;
    return true;
}

static bool can_follow_updates(const struct watch *watch) {
    bool has_identity = steady_identity(watch).count;
    for (const struct stage *stage = watch->first; stage < watch->end; stage++)
        for (size_t i = 0; i < watch->seen.count; i++)
            if (may_set(watch, stage->effects, watch->seen.items[i]) &&
                !(has_identity && can_renew(watch, stage, watch->seen.items[i])))
                return false;
    return true;
}

// The draft's own transactions are not noted, so it must write no row that a later batch looks at.
static bool can_tell_own_writes(const struct watch *watch) {
    for (const struct effect *effect = watch->indirect.items;
         effect < watch->indirect.items + watch->indirect.count; effect++)
        if (effect->verb != VERB_DELETE && effect_is_on(effect, watch->table) &&
            (watch->is_target || effect->trigger || effect->call))
            return false;
    return own_writes_can_tell(watch->compiler, watch->first, watch->end, watch->table);
}

static struct strings comparable_columns(const struct watch *watch) {
    struct strings columns = {0};
    for (size_t i = 0; i < watch->seen.count; i++) {
        const struct table_column *column = table_column(watch->table, watch->seen.items[i]);
        if (column && (watch->texts_agree || has_one_text(column)))
            strings_include(watch->compiler->scope, &columns, column->name);
    }
    return columns;
}

// A row that the job deletes may come back under the same key.
static struct listing choose_unset_columns(const struct watch *watch, struct strings columns) {
    struct listing listing = {watch->table, .identity = steady_identity(watch)};
    for (size_t i = 0; i < watch->since.count; i++)
        if (watch->since.items[i].verb == VERB_DELETE && effect_is_on(&watch->since.items[i], watch->table))
            return listing;
    for (size_t i = 0; listing.identity.count && i < columns.count; i++)
        if (!may_set(watch, watch->since, columns.items[i]) &&
            !may_set(watch, watch->indirect, columns.items[i]) &&
            !strings_contain(listing.identity, columns.items[i]))
            strings_add(watch->compiler->scope, &listing.others, columns.items[i]);
    return listing;
}

// A step that writes a row hides who wrote it before, so the columns that no step sets are compared as well.
static struct listings note_own_writes(const struct watch *watch) {
    struct compiler *compiler = watch->compiler;
    struct strings columns = comparable_columns(watch);
    struct listings listings = {.own = own_writes_note(compiler, watch->first, watch->end, watch->table,
                                                       columns, about_start(watch))};
    struct listing unset = choose_unset_columns(watch, columns);
    const char *rows = scope_format(compiler->scope, "FROM %s " LISTED_ALIAS, watch->table->name);
    if (unset.others.count && listing_store(compiler, watch->first, &unset, "", rows, "", LISTED_ALIAS, NULL))
        listings.unset = unset;
    return listings;
}

static struct listings refuse_unlisted_rows(const struct watch *watch) {
    compiler_refuse(
        watch->compiler,
        "this statement builds on what line %d saw of %s, but the rows that a trigger or a function adds there could not be "
        "told from the application's; run this statement as a job of its own, while nothing else writes there",
        watch->first->drafts.items->written.line, watch->table->short_name);
    return (struct listings){0};
}

static struct listings keep_listings(struct watch watch, struct strings settings) {
    struct compiler *compiler = watch.compiler;
    watch.end = watch.stages->items + watch.stages->count;
    watch.indirect = indirect_effects(compiler->scope, watch.draft);
    watch.texts_agree = true;
    struct listings listings = {0};
    read_stages(&watch, settings);
    if (!watch.first)
        return listings;
    if (!(can_follow_inserts(&watch) && can_follow_updates(&watch)) && can_tell_own_writes(&watch))
        return note_own_writes(&watch);
    if (!can_follow_inserts(&watch))
        return refuse_unlisted_rows(&watch);
    watch.only_picked = picks_same_rows(&watch, settings);
    for (struct stage *stage = watch.first; stage < watch.end; stage++) {
        struct listing listing = choose_columns(&watch, stage);
        bool is_needed =
            listing.tested.count + listing.others.count || (stage == watch.first && listing.identity.count);
        if (is_needed && store(&watch, stage, &listing)) {
            keep_up(&watch, stage, &listing);
            *SCOPE_PUSH(compiler->scope, listings.items, listings.count) = listing;
        }
        if (!listings.count)
            break;
    }
    return listings;
}

struct listings watch_target(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                             struct strings settings) {
    return keep_listings(
        (struct watch){compiler, stages, draft, draft->query->target->table, .is_target = true}, settings);
}

struct listings watch_other(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                            struct strings settings, const struct table *table) {
    return keep_listings((struct watch){compiler, stages, draft, table, .is_target = false}, settings);
}
