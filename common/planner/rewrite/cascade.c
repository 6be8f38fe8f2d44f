#include "planner/rewrite/cascade.h"

enum {
    MOST_CASCADES = 1000,
    MOST_CROSSINGS = 100
};

static bool has_followed(const struct cascade *cascade, const struct referrer *referrer) {
    for (; cascade; cascade = cascade->above)
        if (cascade->last == referrer)
            return true;
    return false;
}

static const char *points_at(struct scope *scope, const struct referrer *referrer, const char *child,
                             const char *parent) {
    return scope_format(scope, "(%s) = (%s)", names_list(scope, referrer->columns, child),
                        names_list(scope, referrer->referenced, parent));
}

static struct cascade *follow(struct compiler *compiler, const struct cascade *above,
                              const struct referrer *referrer, const char *prefix) {
    struct scope *scope = compiler->scope;
    struct cascade *cascade = scope_alloc(scope, sizeof *cascade);
    *cascade = (struct cascade){.table = catalog_table(compiler->catalog, referrer->table),
                                .alias = scope_format(scope, "%s_%zu", prefix, above->items.count + 1),
                                .items = strings_copy(scope, above->items),
                                .conditions = strings_copy(scope, above->conditions),
                                .above = above,
                                .last = referrer};
    strings_add(scope, &cascade->items,
                scope_format(scope, "%s %s", cascade->table->short_name, cascade->alias));
    strings_add(scope, &cascade->conditions, points_at(scope, referrer, cascade->alias, above->alias));
    return cascade;
}

struct cascades cascades_from(struct compiler *compiler, const struct table *table, const char *alias,
                              const char *prefix) {
    struct scope *scope = compiler->scope;
    struct cascades all = {0};
    struct cascade *start = scope_alloc(scope, sizeof *start);
    *start = (struct cascade){.table = table, .alias = alias};
    *SCOPE_PUSH(scope, all.items, all.count) = start;
    for (size_t i = 0; i < all.count; i++) {
        const struct cascade *above = all.items[i];
        for (size_t j = 0; j < above->table->referrer_count && all.count < MOST_CASCADES; j++) {
            const struct referrer *referrer = &above->table->referrers[j];
            if (referrer->on_delete != 'c' || has_followed(above, referrer))
                continue;
            struct cascade *below = follow(compiler, above, referrer, prefix);
            *SCOPE_PUSH(scope, all.items, all.count) = below;
        }
    }
    return all;
}

static void add_cleared(struct compiler *compiler, struct cascades *cascades, const char *prefix) {
    for (size_t i = 0, count = cascades->count; i < count; i++) {
        const struct cascade *above = cascades->items[i];
        for (const struct referrer *link = above->table->referrers;
             link < above->table->referrers + above->table->referrer_count; link++) {
            if (link->on_delete != 'n' && link->on_delete != 'd')
                continue;
            struct cascade *below = follow(compiler, above, link, prefix);
            *SCOPE_PUSH(compiler->scope, cascades->items, cascades->count) = below;
        }
    }
}

// `target` may be a view, which need not show the columns that are pointed at.
static bool is_readable(struct compiler *compiler, const struct cascade *cascade,
                        const struct table *target) {
    for (; cascade->above; cascade = cascade->above)
        if (!compiler_may_read(compiler, cascade->table) ||
            (!cascade->above->above &&
             !strings_cover(table_column_names(compiler->scope, target), cascade->last->referenced)))
            return false;
    return true;
}

struct cascades cascades_of_deletion(struct compiler *compiler, const struct draft *draft) {
    struct cascades readable = {0};
    if (!effects_include(draft->own_effects, VERB_DELETE))
        return readable;
    struct cascades all =
        cascades_from(compiler, draft_base_table(draft), draft->write->alias, "backfill_child");
    add_cleared(compiler, &all, "backfill_child");
    for (size_t i = 1; i < all.count; i++)
        if (is_readable(compiler, all.items[i], draft->query->target->table))
            *SCOPE_PUSH(compiler->scope, readable.items, readable.count) = all.items[i];
    return readable;
}

// OFFSET 0 keeps the planner from hashing all of those tables in each batch.
const char *cascade_reaches(struct scope *scope, const struct cascade *cascade, const char *condition) {
    return scope_format(scope, "EXISTS (SELECT FROM %s WHERE %s AND %s OFFSET 0)",
                        strings_join(scope, cascade->items, ", "),
                        strings_join(scope, cascade->conditions, " AND "), condition);
}

struct crossing_search {
    struct compiler *compiler;
    const struct table *table;
    struct strings identity;
    struct cascades holders; // of the rows that point
    struct strings queries;
};

static const char holder_alias[] = "backfill_holder";
static const char target_alias[] = "backfill_target";

static const char *crossing_query(const struct crossing_search *search, const struct cascade *holder,
                                  const struct referrer *referrer, const struct cascade *target) {
    struct scope *scope = search->compiler->scope;
    const char *name = search->table->short_name;
    struct text from = {.scope = scope};
    struct text where = {.scope = scope};
    text_format(&from, "%s %s, %s %s", name, holder_alias, name, target_alias);
    text_add(&where, points_at(scope, referrer, holder->alias, target->alias));
    const struct cascade *sides[] = {holder, target};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        for (size_t j = 0; j < sides[i]->items.count; j++) {
            text_format(&from, ", %s", sides[i]->items.items[j]);
            text_format(&where, " AND %s", sides[i]->conditions.items[j]);
        }
    }
    const char *one = names_list(scope, search->identity, holder_alias);
    const char *other = names_list(scope, search->identity, target_alias);
    return scope_format(scope, "SELECT %s, %s FROM %s WHERE %s AND (%s) <> (%s)", one, other,
                        text_string(&from), text_string(&where), one, other);
}

// A role may delete by cascade from a table that it cannot read.
static void add_crossings(struct crossing_search *search, const struct cascade *target,
                          const struct referrer *referrer) {
    for (size_t i = 0; i < search->holders.count && search->queries.count < MOST_CROSSINGS; i++) {
        const struct cascade *holder = search->holders.items[i];
        if (!text_equal(holder->table->oid, referrer->table) || (!holder->above && !target->above))
            continue;
        const char *query = crossing_query(search, holder, referrer, target);
        if (compiler_execute(search->compiler, scope_format(search->compiler->scope, "EXPLAIN %s", query)))
            strings_add(search->compiler->scope, &search->queries, query);
    }
}

struct strings cascades_crossings(struct compiler *compiler, const struct table *table,
                                  struct strings identity) {
    struct crossing_search search = {compiler, table, identity,
                                     .holders = cascades_from(compiler, table, holder_alias, holder_alias)};
    struct cascades targets = cascades_from(compiler, table, target_alias, target_alias);
    for (size_t i = 0; i < targets.count; i++) {
        const struct cascade *target = targets.items[i];
        for (size_t j = 0; j < target->table->referrer_count; j++) {
            const struct referrer *referrer = &target->table->referrers[j];
            if (referrer->on_delete == 'a' || referrer->on_delete == 'r')
                add_crossings(&search, target, referrer);
        }
    }
    return search.queries;
}
