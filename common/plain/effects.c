#include "plain/effects.h"

#include "plain/lookup.h"
#include "plain/view.h"
#include "plan/code.h"

#include <string.h>

static bool names_table(const char *code, const struct table *table) {
    return code_names(code, table->bare_name);
}

static const char *trigger_code(const struct table *table, enum verb verb) {
    if (verb == VERB_INSERT)
        return table->on_insert;
    if (verb == VERB_UPDATE)
        return table->on_update;
    return table->on_delete;
}

static bool is_known(struct effects effects, const struct effect *effect) {
    for (size_t i = 0; i < effects.count; i++) {
        const struct effect *known = &effects.items[i];
        if (known->cascaded && known->table == effect->table && known->verb == effect->verb &&
            names_cover(known->columns, effect->columns))
            return true;
    }
    return false;
}

static struct strings with_generated(struct scope *scope, const struct table *table,
                                     struct strings assigned) {
    struct strings columns = strings_copy(scope, assigned);
    for (size_t i = 0; i < table->attribute_count; i++)
        if (table->attributes[i].generated)
            strings_add(scope, &columns, table->attributes[i].name);
    return columns;
}

// Whether the effect takes away a value that the foreign key points at.
static bool removes_parent(const struct effect *effect, const struct referrer *referrer) {
    return effect->verb == VERB_DELETE || names_overlap(effect->columns, referrer->referenced);
}

static void add_effect(struct compiler *compiler, struct effects *effects, struct effect effect) {
    effect.table = table_root(compiler, effect.table);
    effect.trigger_code = trigger_code(effect.table, effect.verb);
    if (effect.verb == VERB_UPDATE)
        effect.columns = with_generated(compiler->scope, effect.table, effect.columns);
    if (is_known(*effects, &effect))
        return;
    *SCOPE_PUSH(compiler->scope, effects->items, effects->count) = effect;
    if (code_changes(effect.trigger_code, effect.table->bare_name))
        *SCOPE_PUSH(compiler->scope, effects->items, effects->count) =
            (struct effect){effect.table, VERB_UPDATE, .trigger_code = effect.trigger_code, .cascaded = true};
    for (size_t i = 0; i < effect.table->referrer_count; i++) {
        const struct referrer *referrer = &effect.table->referrers[i];
        int action = effect.verb == VERB_DELETE ? referrer->on_delete : referrer->on_update;
        if (!removes_parent(&effect, referrer) || !strchr("cnd", action))
            continue;
        struct effect cascade = {table_read(compiler, referrer->table), VERB_DELETE, .cascaded = true};
        if (effect.verb != VERB_DELETE || action != 'c') {
            cascade.verb = VERB_UPDATE;
            cascade.columns = referrer->columns;
        }
        add_effect(compiler, effects, cascade);
    }
}

static bool merge_does(const struct statement *statement, const struct write *write, const char *verb) {
    for (size_t i = write->body.first; write->verb == VERB_MERGE && i < write->body.end; i++)
        if (statement_has(statement, i, "then") && statement_has(statement, i + 1, verb))
            return true;
    return false;
}

struct effects effects_of(struct compiler *compiler, const struct statement *statement,
                          const struct write *write) {
    struct effects effects = {0};
    if (*write->table == ':') // a stored part
        return effects;
    const struct table *table = view_base(compiler, table_read(compiler, write->table));
    if (write->verb == VERB_INSERT || merge_does(statement, write, "insert"))
        add_effect(compiler, &effects, (struct effect){.table = table, .verb = VERB_INSERT});
    if (write->assigned.count)
        add_effect(compiler, &effects, (struct effect){table, VERB_UPDATE, .columns = write->assigned});
    if (write->verb == VERB_DELETE || merge_does(statement, write, "delete"))
        add_effect(compiler, &effects, (struct effect){.table = table, .verb = VERB_DELETE});
    return effects;
}

void effects_add(struct scope *scope, struct effects *effects, struct effects more) {
    for (size_t i = 0; i < more.count; i++)
        *SCOPE_PUSH(scope, effects->items, effects->count) = more.items[i];
}

void effects_add_calls(struct scope *scope, struct effects *effects, const struct probe *probe) {
    for (size_t i = 0; i < probe->function_count; i++)
        if (probe->functions[i].is_volatile && probe->functions[i].code)
            *SCOPE_PUSH(scope, effects->items, effects->count) = (struct effect){
                &table_none, VERB_UPDATE, .trigger_code = probe->functions[i].code, .cascaded = true};
}

void effects_confine(struct effects effects, struct strings confined, struct strings key) {
    for (size_t i = 0; i < effects.count; i++) {
        if (!effects.items[i].cascaded) {
            effects.items[i].confined = confined;
            effects.items[i].key = key;
        }
    }
}

static bool stays_in_batch(const struct effect *effect, const struct scan *scan) {
    for (size_t i = 0; i < effect->confined.count; i++)
        if (!lookup_pins(scan, effect->confined.items[i], effect->key.items[i]))
            return false;
    return effect->confined.count > 0;
}

static bool reaches(const struct effect *effect, const struct scan *scan, bool in_batches) {
    if (!text_equal(effect->table->oid, scan->table->oid))
        return names_table(effect->trigger_code, scan->table);
    if (in_batches && stays_in_batch(effect, scan))
        return false;
    return effect->verb != VERB_UPDATE || effect->trigger_code || scan->any_column ||
           names_overlap(effect->columns, scan->columns);
}

bool effects_reach(struct effects effects, const struct scan *scan, bool in_batches) {
    for (size_t i = 0; i < effects.count; i++)
        if (reaches(&effects.items[i], scan, in_batches))
            return true;
    return false;
}

bool effects_touch(struct effects effects, const struct table *root) {
    return effects_reach(effects, &(struct scan){.table = root, .any_column = true}, false);
}

bool effects_are_seen(struct effects effects, const struct probe *probe, bool in_batches) {
    for (size_t i = 0; i < probe->scan_count; i++)
        if (effects_reach(effects, &probe->scans[i], in_batches))
            return true;
    for (size_t i = 0; i < probe->function_count; i++)
        if (effects_named_in(effects, probe->functions[i].code))
            return true;
    return false;
}

const struct table *effects_named_in(struct effects effects, const char *code) {
    for (size_t i = 0; i < effects.count; i++)
        if (names_table(code, effects.items[i].table))
            return effects.items[i].table;
    return NULL;
}

bool effects_cascade_into(struct effects effects, const struct table *table) {
    for (size_t i = 0; i < effects.count; i++) {
        const struct effect *effect = &effects.items[i];
        if (effect->cascaded && effect->verb == VERB_UPDATE && text_equal(effect->table->oid, table->root))
            return true;
    }
    return false;
}

bool effects_include(struct effects effects, enum verb verb) {
    for (size_t i = 0; i < effects.count; i++)
        if (effects.items[i].verb == verb && !effects.items[i].cascaded)
            return true;
    return false;
}

// Whether, by some foreign key between the two, a parent goes before its children do, or comes after them.
static bool breaks_link(struct compiler *compiler, const struct effect *parent, const struct effect *child,
                        bool parent_is_first, bool deferred_only) {
    for (size_t i = 0; i < parent->table->referrer_count; i++) {
        const struct referrer *referrer = &parent->table->referrers[i];
        if (!text_equal(table_read(compiler, referrer->table)->root, child->table->oid) ||
            (deferred_only && !referrer->deferrable))
            continue;
        bool repoints = names_overlap(child->columns, referrer->columns);
        bool adds_parent =
            parent->verb == VERB_INSERT || names_overlap(parent->columns, referrer->referenced);
        if (parent_is_first && removes_parent(parent, referrer) && (repoints || child->verb == VERB_DELETE))
            return true;
        if (!parent_is_first && adds_parent && (repoints || child->verb == VERB_INSERT))
            return true;
    }
    return false;
}

static bool may_undo_twins(const struct effect *first, const struct effect *second) {
    for (size_t i = 0; text_equal(first->table->oid, second->table->oid) && i < first->table->index_count;
         i++) {
        const struct index *index = &first->table->indexes[i];
        if (index->deferrable &&
            (first->verb == VERB_INSERT || names_overlap(first->columns, index->columns)) &&
            (second->verb == VERB_DELETE || names_overlap(second->columns, index->columns)))
            return true;
    }
    return false;
}

bool effects_must_follow(struct compiler *compiler, struct effects first, struct effects second,
                         bool deferred_only) {
    for (size_t i = 0; i < first.count; i++) {
        for (size_t j = 0; j < second.count; j++) {
            const struct effect *one = &first.items[i];
            const struct effect *other = &second.items[j];
            if (deferred_only && may_undo_twins(one, other))
                return true;
            if (!other->cascaded && (breaks_link(compiler, one, other, true, deferred_only) ||
                                     breaks_link(compiler, other, one, false, deferred_only)))
                return true;
        }
    }
    return false;
}
