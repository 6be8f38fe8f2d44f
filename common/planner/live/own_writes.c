#include "planner/live/own_writes.h"

#include "pg/alone.h"
#include "planner/live/row_age.h"
#include "planner/rewrite/parts.h"

// As xmin prints it.
#define TRANSACTION_ID "(txid_current() % 4294967296)::text"

// Code that cannot be read may catch errors too.
static bool may_write_in_subtransaction(const struct draft *draft, const struct table *table) {
    for (const struct effect *effect = draft->effects.items;
         effect < draft->effects.items + draft->effects.count; effect++)
        if ((effect->trigger || effect->call) && effect->verb != VERB_DELETE && effect_is_on(effect, table) &&
            (!effect->table || draft->analysis->code.catches_errors))
            return true;
    return false;
}

bool own_writes_can_tell(struct compiler *compiler, const struct stage *first, const struct stage *end,
                         const struct table *table) {
    for (const struct stage *stage = first; stage < end; stage++)
        for (size_t i = 0; i < stage->drafts.count; i++)
            if (may_write_in_subtransaction(&stage->drafts.items[i], table))
                return false;
    return row_age_is_known(compiler, table);
}

static void note_batches(struct compiler *compiler, struct draft *draft, const char *transactions) {
    const char *note =
        scope_format(compiler->scope, "INSERT INTO %s SELECT NULL, %s", transactions, TRANSACTION_ID);
    *SCOPE_PUSH(compiler->scope, draft->renewals.items, draft->renewals.count) = draft_read(compiler, note);
    if (draft->round)
        note_batches(compiler, draft->round, transactions);
}

struct own_writes own_writes_note(struct compiler *compiler, struct stage *first, struct stage *end,
                                  const struct table *table, struct strings columns, const char *about) {
    struct scope *scope = compiler->scope;
    struct strings key = columns_names(scope, table_identity(table));
    if (!key.count || table->has_heirs)
        key = strings_copy(scope, (struct strings){(const char *[]){"tableoid", "ctid"}, 2});
    strings_include_all(scope, &key, columns);
    struct own_writes own = {.original = {table, .others = key}};
    const char *rows = scope_format(scope, "FROM %s " LISTED_ALIAS, table->name);
    // A rehearsal runs its batches as subtransactions.
    if (!listing_store(compiler, first, &own.original, "", rows, "", LISTED_ALIAS, about) ||
        pg_is_rehearsing(compiler->pg))
        return own;
    own.transactions = parts_add_to(compiler, &first->parts, "SELECT " TRANSACTION_ID " WHERE false", NULL,
                                    parts_column(scope, 0));
    for (struct stage *stage = first; stage < end; stage++)
        for (size_t i = 0; i < stage->drafts.count; i++)
            if (effects_touch(stage->drafts.items[i].effects, table))
                note_batches(compiler, &stage->drafts.items[i], own.transactions);
    return own;
}

const char *own_writes_exclude(struct scope *scope, const struct own_writes *own, const char *alias) {
    return scope_format(
        scope,
        "NOT (%s OR EXISTS (SELECT FROM %s backfill_own WHERE backfill_own.backfill_1 = %s.xmin::text OFFSET 0))",
        listing_has(scope, &own->original, alias), own->transactions, alias);
}
