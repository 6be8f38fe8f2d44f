#include "plain/copy_guard.h"

#include "plain/insert.h"
#include "plain/parts.h"

struct guard {
    struct compiler *compiler;
    struct stages *stages;
    const struct draft *draft;
    bool shares;
};

bool copy_guard_copies(const struct stage *stage, const struct table *root) {
    for (size_t i = 0; i < stage->drafts.count; i++) {
        const struct draft *draft = &stage->drafts.items[i];
        for (size_t j = 0; effects_include(draft->effects, VERB_INSERT) && j < draft->reads.scan_count; j++)
            if (text_equal(draft->reads.scans[j].table->oid, root->oid) && !draft->reads.scans[j].written)
                return true;
    }
    return false;
}

// Its text is the same under any settings.
static bool has_one_text(const struct attribute *column) {
    return column->category == 'S' || insert_keeps_value("integer", column) ||
           text_equal(column->type, "uuid");
}

// The columns that the job leaves as they are. None if it may add rows, which no digest would be stored for.
static struct strings steady_columns(struct scope *scope, const struct table *table, struct effects since,
                                     bool any_type) {
    struct strings identity = key_identity(&(struct subject){.table = table}, (struct strings){0});
    struct strings set = {0};
    bool triggered = false;
    for (size_t i = 0; i < since.count; i++) {
        const struct effect *effect = &since.items[i];
        bool own = text_equal(effect->table->oid, table->oid);
        bool by_trigger = !own && effects_touch((struct effects){&since.items[i], 1}, table);
        if (by_trigger || (own && effect->verb == VERB_INSERT))
            return (struct strings){0};
        triggered |= own && effect->verb == VERB_UPDATE && effect->trigger_code;
        for (size_t j = 0; own && j < effect->columns.count; j++)
            strings_add(scope, &set, effect->columns.items[j]);
    }
    struct strings steady = {0};
    for (size_t i = 0; i < table->attribute_count; i++) {
        const struct attribute *column = &table->attributes[i];
        if (!strings_contain(set, column->name) && (any_type || has_one_text(column)) &&
            (!triggered || strings_contain(identity, column->name)))
            strings_add(scope, &steady, column->name);
    }
    return steady;
}

static const char *digest_of(struct scope *scope, struct strings columns, const char *alias) {
    return scope_format(scope, "hashtextextended(ROW(%s)::text, 0)", names_list(scope, columns, alias));
}

static const char *qualified_name(struct compiler *compiler, const struct table *table) {
    const struct rows *rows = compiler_run(
        compiler,
        pg_own(compiler->scope, compiler->pg,
               "SELECT format('%s.%I', relnamespace::regnamespace, relname) FROM pg_class WHERE oid = $1",
               table->oid));
    return rows ? rows_first(rows) : "";
}

// The condition that the row known as `alias` is as it was when the table was first copied; NULL if none is
// needed.
static const char *is_as_copied(const struct guard *guard, const struct table *table, const char *alias) {
    struct compiler *compiler = guard->compiler;
    struct scope *scope = compiler->scope;
    struct stages *stages = guard->stages;
    size_t first = 0;
    while (first < stages->count && !copy_guard_copies(&stages->items[first], table))
        first++;
    if (first + guard->shares >= stages->count)
        return NULL;
    struct effects since = {0};
    bool has_settings = compiler->has_settings;
    for (size_t i = first; i < stages->count; i++) {
        effects_add(scope, &since, stages->items[i].effects);
        has_settings |= stages->items[i].settings.count > 0;
    }
    effects_add(scope, &since, guard->draft->effects);
    struct strings columns = steady_columns(scope, table, since, !has_settings);
    if (!columns.count)
        return NULL;
    struct draft holder = {0};
    const char *query = scope_format(scope, "SELECT %s FROM %s", digest_of(scope, columns, NULL),
                                     qualified_name(compiler, table));
    struct stored stored = parts_add(
        compiler, &holder, query,
        scope_format(scope, "a digest of each row of %s, as only rows that were copied may be deleted",
                     table->name));
    if (!stored.name)
        return NULL;
    parts_index(compiler, &holder, "backfill_1");
    parts_move(scope, &holder.parts, &stages->items[first].parts);
    return scope_format(scope,
                        "EXISTS (SELECT FROM %s backfill_copied WHERE backfill_copied.backfill_1 = %s)",
                        stored.name, digest_of(scope, columns, alias));
}

static void add_children(const struct guard *guard, const struct table *table, struct strings *conditions) {
    struct scope *scope = guard->compiler->scope;
    for (size_t i = 0; i < table->referrer_count; i++) {
        const struct referrer *referrer = &table->referrers[i];
        const struct table *child = table_read(guard->compiler, referrer->table);
        if (referrer->on_delete != 'c')
            continue;
        const char *copied = is_as_copied(guard, child, "backfill_child");
        if (copied)
            strings_add(
                scope, conditions,
                scope_format(scope, "NOT EXISTS (SELECT FROM %s backfill_child WHERE (%s) = (%s) AND NOT %s)",
                             child->name, names_list(scope, referrer->columns, "backfill_child"),
                             names_list(scope, referrer->referenced, guard->draft->write->alias), copied));
    }
}

void copy_guard_add(struct compiler *compiler, struct stages *stages, struct draft *draft, bool shares) {
    struct scope *scope = compiler->scope;
    if (!draft->write || draft->write->verb != VERB_DELETE || !draft->walked.spelling ||
        !text_equal(table_read(compiler, draft->write->table)->root, draft->effects.items[0].table->oid))
        return;
    struct guard guard = {compiler, stages, draft, shares};
    const struct table *table = draft->effects.items[0].table;
    struct strings conditions = {0};
    // What a DELETE returns is its own copy.
    bool guards_itself = draft->follows_copy || !span_is_empty(draft->write->returning);
    const char *own = NULL;
    if (!guards_itself)
        own = is_as_copied(&guard, table, draft->write->alias);
    if (own)
        strings_add(scope, &conditions, own);
    add_children(&guard, table, &conditions);
    if (!conditions.count)
        return;
    struct edits edits = {.scope = scope, .statement = &draft->statement};
    draft_confine(&edits, shape_of(scope, &draft->statement).writes->where,
                  strings_join(scope, conditions, " AND "));
    draft->statement = draft_apply(compiler, &edits);
}
