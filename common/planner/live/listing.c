#include "planner/live/listing.h"

#include "planner/rewrite/parts.h"

static const char *digest_of(struct scope *scope, struct strings columns, const char *alias) {
    return columns.count ? parts_digest(scope, columns, alias) : "0::bigint";
}

static size_t key_width(const struct listing *listing) {
    return listing->identity.count ? listing->identity.count : 1;
}

static const char *key_of(struct scope *scope, const struct listing *listing, const char *alias) {
    if (listing->identity.count)
        return names_list(scope, listing->identity, alias);
    return parts_digest(scope, listing->others, alias);
}

static const char *entry_of(struct scope *scope, const struct listing *listing, const char *alias) {
    if (!listing->identity.count || !(listing->tested.count + listing->others.count))
        return key_of(scope, listing, alias);
    return scope_format(scope, "%s, %s, %s", key_of(scope, listing, alias),
                        digest_of(scope, listing->tested, alias), digest_of(scope, listing->others, alias));
}

bool listing_store(struct compiler *compiler, struct stage *stage, struct listing *listing, const char *with,
                   const char *rows, const char *more, const char *alias, const char *about) {
    struct scope *scope = compiler->scope;
    const char *query = scope_format(scope, "%s SELECT %s %s", with, entry_of(scope, listing, alias), rows);
    listing->part =
        parts_add_to(compiler, &stage->parts, query, about, parts_columns(scope, key_width(listing)));
    if (listing->part)
        parts_replace_query(scope, &stage->parts.items[stage->parts.count - 1],
                            scope_format(scope, "%s%s", query, more));
    return listing->part != NULL;
}

static const char *entries_for(struct scope *scope, const struct listing *listing, const char *alias) {
    return scope_format(scope, "FROM %s backfill_seen WHERE (%s) = (%s)", listing->part,
                        parts_columns_of(scope, key_width(listing), "backfill_seen"),
                        key_of(scope, listing, alias));
}

// OFFSET 0 keeps the planner from hashing all of the list in each batch.
const char *listing_has(struct scope *scope, const struct listing *listing, const char *alias) {
    return scope_format(scope, "EXISTS (SELECT %s OFFSET 0)", entries_for(scope, listing, alias));
}

// NULL in SQL for a row that is not listed. Entries that steps add have negative numbers, the newest the
// lowest.
static const char *newest_differs(struct scope *scope, const struct listing *listing, const char *alias,
                                  bool in_others) {
    size_t first = listing->identity.count;
    struct text differs = {.scope = scope};
    text_format(&differs, "backfill_seen.%s <> %s", parts_column(scope, first),
                digest_of(scope, listing->tested, alias));
    if (in_others)
        text_format(&differs, " OR backfill_seen.%s <> %s", parts_column(scope, first + 1),
                    digest_of(scope, listing->others, alias));
    return scope_format(scope, "(SELECT %s %s ORDER BY backfill_seen.backfill_row LIMIT 1)",
                        text_string(&differs), entries_for(scope, listing, alias));
}

const char *listing_differs(struct scope *scope, const struct listing *listing, const char *alias) {
    if (!listing->identity.count || !(listing->tested.count + listing->others.count))
        return NULL;
    return scope_format(scope, "%s IS TRUE", newest_differs(scope, listing, alias, true));
}

const char *listing_differs_in_tested(struct scope *scope, const struct listing *listing, const char *alias) {
    if (!listing->tested.count)
        return NULL;
    return scope_format(scope, "%s IS TRUE", newest_differs(scope, listing, alias, false));
}

struct statement listing_renewal(struct compiler *compiler, const struct listing *listing, size_t place,
                                 const char *with, const char *rows, const char *alias) {
    struct scope *scope = compiler->scope;
    const char *is_due =
        listing_differs(scope, listing, alias)
            ? scope_format(scope, "%s IS NOT FALSE", newest_differs(scope, listing, alias, true))
            : scope_format(scope, "NOT %s", listing_has(scope, listing, alias));
    return draft_read(compiler,
                      scope_format(scope, "%s INSERT INTO %s SELECT -%zu, %s %s AND %s", with, listing->part,
                                   place, entry_of(scope, listing, alias), rows, is_due));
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

bool listing_can_follow_inserts(const struct stage *stage, const struct table *table) {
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

void listing_follow_inserts(struct compiler *compiler, const struct listing *listing, size_t place,
                            struct draft *draft) {
    if (!inserts_into(draft, listing->table))
        return;
    if (draft->round)
        listing_follow_inserts(compiler, listing, place, draft->round);
    struct scope *scope = compiler->scope;
    struct shape shape = shape_of(scope, &draft->statement);
    const char *store = scope_format(scope, "INSERT INTO %s SELECT -%zu, %s FROM backfill_added",
                                     listing->part, place, entry_of(scope, listing, NULL));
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
