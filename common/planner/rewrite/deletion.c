#include "planner/rewrite/deletion.h"

#include "analyze/code.h"
#include "planner/rewrite/cascade.h"

#include <string.h>

static bool returns_any(struct scope *scope, const struct draft *draft, struct strings columns) {
    struct strings returned = {0};
    analysis_add_columns(scope, draft->analysis, draft->query->target, draft->write->returning, &returned);
    return strings_overlap(returned, columns);
}

// Rows that point straight at each other go children first, so none has been set to NULL by then.
static bool cascade_comes_back(struct compiler *compiler, const struct draft *draft,
                               const struct table *table, struct cascades cascades) {
    for (size_t i = 0; i < cascades.count; i++) {
        const struct table *parent = cascades.items[i]->table;
        for (const struct referrer *link = parent->referrers;
             link < parent->referrers + parent->referrer_count; link++) {
            bool sets =
                i > 0 && strchr("nd", link->on_delete) && returns_any(compiler->scope, draft, link->columns);
            if ((sets || link->on_delete == 'c') &&
                text_equal(catalog_table(compiler->catalog, link->table)->root, table->root))
                return true;
        }
    }
    return false;
}

// Whether `setter` may take a row out of the reach of another foreign key that the DELETE sets off.
static bool preempts_cascade(struct cascades cascades, const struct referrer *setter) {
    for (size_t i = 1; i < cascades.count; i++) {
        const struct referrer *other = cascades.items[i]->last;
        if (text_equal(other->table, setter->table) && strings_cover(other->columns, setter->columns))
            return true;
    }
    return false;
}

static bool check_rival_keys(struct compiler *compiler, struct cascades cascades) {
    for (size_t i = 0; i < cascades.count; i++) {
        const struct table *parent = cascades.items[i]->table;
        for (size_t j = 0; j < parent->referrer_count; j++) {
            const struct referrer *link = &parent->referrers[j];
            if (strchr("nd", link->on_delete) && preempts_cascade(cascades, link))
                return compiler_require_per_batch(
                    compiler, scope_format(compiler->scope,
                                           "one foreign key clears \"%s\" of %s and another deletes by it",
                                           link->columns.items[0],
                                           catalog_table(compiler->catalog, link->table)->short_name));
        }
    }
    return true;
}

static bool is_by_trigger_on(const struct effect *effect, const struct table *table) {
    return effect->trigger && effect_is_on(effect, table);
}

// In the one statement, OLD holds each row as it was before any trigger had run.
static bool check_old_values(struct compiler *compiler, const struct effect *effect) {
    struct strings read = code_of_trigger(compiler->catalog, effect->trigger).old_columns;
    for (size_t i = 0; effect->verb == VERB_UPDATE && i < effect->columns.count; i++)
        if (strings_contain(read, effect->columns.items[i]))
            return compiler_require_per_batch(
                compiler,
                scope_format(compiler->scope, "%s reads \"%s\" of a deleted row and sets it in others",
                             effect->cause, effect->columns.items[i]));
    return true;
}

bool deletion_check(struct compiler *compiler, const struct draft *draft, const struct table *table) {
    struct cascades cascades = cascades_from(compiler, table, "", "");
    bool by_trigger = false;
    for (size_t i = 0; i < draft->own_effects.count; i++) {
        const struct effect *effect = &draft->own_effects.items[i];
        if (is_by_trigger_on(effect, table) && !check_old_values(compiler, effect))
            return false;
        by_trigger |= is_by_trigger_on(effect, table) && effect->verb != VERB_INSERT;
    }
    if (!span_is_empty(draft->write->returning) &&
        (by_trigger || cascade_comes_back(compiler, draft, table, cascades)))
        return compiler_refuse(
            compiler,
            "a cascade or trigger of one batch may change rows of %s before their own batch returns them; write "
            "an INSERT ... SELECT that copies the rows, and then the DELETE, as two statements",
            table->short_name);
    return check_rival_keys(compiler, cascades);
}
