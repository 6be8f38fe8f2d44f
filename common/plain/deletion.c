#include "plain/deletion.h"

#include "plain/cascade.h"
#include "plan/code.h"

#include <string.h>

static bool returns_any(const struct draft *draft, struct strings columns) {
    bool returns = span_find(&draft->written, draft->write->returning, "*") < draft->write->returning.end ||
                   span_count_name(&draft->written, draft->write->returning, draft->write->alias);
    for (size_t i = 0; i < columns.count; i++)
        returns |= span_count_name(&draft->written, draft->write->returning, columns.items[i]) > 0;
    return returns;
}

// Rows that point straight at each other go children first, so none has been set to NULL by then.
static bool cascade_comes_back(struct compiler *compiler, const struct draft *draft,
                               const struct table *table, struct cascades cascades) {
    for (size_t i = 0; i < cascades.count; i++) {
        const struct table *parent = cascades.items[i]->table;
        for (const struct referrer *link = parent->referrers;
             link < parent->referrers + parent->referrer_count; link++) {
            bool sets = i > 0 && strchr("nd", link->on_delete) && returns_any(draft, link->columns);
            if ((sets || link->on_delete == 'c') &&
                text_equal(table_read(compiler, link->table)->root, table->root))
                return true;
        }
    }
    return false;
}

// Whether `setter` may take a row out of the reach of another foreign key that the DELETE sets off.
static bool preempts_cascade(struct cascades cascades, const struct referrer *setter) {
    for (size_t i = 1; i < cascades.count; i++) {
        const struct referrer *other = cascades.items[i]->last;
        if (text_equal(other->table, setter->table) && names_cover(other->columns, setter->columns))
            return true;
    }
    return false;
}

static bool check_rival_keys(struct compiler *compiler, const struct table *table, struct cascades cascades) {
    for (size_t i = 0; i < cascades.count; i++) {
        const struct table *parent = cascades.items[i]->table;
        for (size_t j = 0; j < parent->referrer_count; j++) {
            const struct referrer *link = &parent->referrers[j];
            if (strchr("nd", link->on_delete) && preempts_cascade(cascades, link))
                return compiler_refuse(
                    compiler,
                    "one foreign key clears \"%s\" of %s and another deletes by it, so batches would give another "
                    "result; to accept that, add a line \"-- @table %s\" and \"AND :batch\"",
                    link->columns.items[0], table_read(compiler, link->table)->name, table->name);
        }
    }
    return true;
}

bool deletion_check(struct compiler *compiler, const struct draft *draft, const struct table *table) {
    struct cascades cascades = cascades_from(compiler, table, "", "");
    bool by_trigger = false;
    for (size_t i = 0; i < draft->own_effects.count; i++)
        by_trigger |= code_changes(draft->own_effects.items[i].trigger_code, table->bare_name);
    if (!span_is_empty(draft->write->returning) &&
        (by_trigger || cascade_comes_back(compiler, draft, table, cascades)))
        return compiler_refuse(
            compiler,
            "a cascade or trigger of one batch may change rows of %s before their own batch returns them; write "
            "an INSERT ... SELECT that copies the rows, and then the DELETE, as two statements",
            table->name);
    for (size_t i = 0; code_changes(table->on_delete, table->bare_name) && i < table->attribute_count; i++) {
        const char *column = table->attributes[i].name;
        if (code_assigns(table->on_delete, column) &&
            code_names(table->on_delete, scope_format(compiler->scope, "old.%s", column)))
            return compiler_refuse(
                compiler,
                "a trigger on %s reads \"%s\" of a deleted row and sets it in others, so batches would give another "
                "result; to accept that, add a line \"-- @table %s\" and \"AND :batch\"",
                table->name, column, table->name);
    }
    return check_rival_keys(compiler, table, cascades);
}
