#include "planner/rewrite/copy_first.h"

#include "analyze/equivalence.h"
#include "planner/rewrite/parts.h"

bool copy_first_refuse(struct compiler *compiler) {
    return compiler_refuse(
        compiler, "this statement would delete rows in one step and write what it makes of them in a later "
                  "one, so a failure between the two could lose them; insert the new rows into a table of "
                  "your own first, then delete, then copy them to their place");
}

// A BEFORE trigger or a policy may keep a row from being deleted, and so from being returned.
static bool returns_what_it_finds(const struct table *table) {
    for (size_t i = 0; i < table->trigger_count; i++)
        if (table->triggers[i].enabled && table->triggers[i].before && table->triggers[i].on_delete)
            return false;
    return table_holds_rows(table) && !table->policies_sql;
}

bool copy_first_rewrite(struct compiler *compiler, struct draft *holder, const struct write *deletion,
                        const char *with, struct copy_first *out) {
    struct scope *scope = compiler->scope;
    const struct statement *statement = &holder->written;
    struct change_clauses clauses = clauses_of_change(statement, deletion->body);
    const char *target = span_text(scope, statement, clauses.target.whole);
    const char *place = scope_format(scope, "%s.tableoid, %s.ctid", deletion->alias, deletion->alias);
    struct text query = {.scope = scope};
    text_format(&query, "%s SELECT ", with);
    if (!span_is_empty(clauses.from)) // a row that joins several is deleted once
        text_format(&query, "DISTINCT ON (%s) ", place);
    text_format(&query, "%s, %s %s", span_text(scope, statement, deletion->returning), place,
                draft_rows_of(scope, statement, deletion));
    const struct table *table = draft_query(scope, holder, holder->analysis, deletion)->target->table;
    struct stored stored = parts_add(
        compiler, holder, returns_what_it_finds(table) ? text_string(&query) : NULL,
        scope_format(scope, "the rows to delete from %s, which are copied first", table->short_name));
    if (!stored.name)
        return copy_first_refuse(compiler);
    struct rows returned = *stored.described;
    returned.width -= 2;
    out->rows = scope_format(scope, "SELECT %s FROM %s", parts_renamed(scope, &returned), stored.name);
    out->deletion = scope_format(scope, "DELETE FROM %s WHERE (%s) IN (SELECT %s, %s FROM %s)", target, place,
                                 parts_column(scope, returned.width), parts_column(scope, returned.width + 1),
                                 stored.name);
    return true;
}

static bool sets_unique_column(const struct effect *effect) {
    for (size_t i = 0; i < effect->table->index_count; i++) {
        const struct index *index = &effect->table->indexes[i];
        for (size_t j = 0; (index->unique || index->exclusion) && j < index->uses.count; j++)
            if (change_sets(effect->change, index->uses.items[j]))
                return true;
    }
    return false;
}

bool copy_first_may_conflict(struct effects copy, struct effects deletion) {
    for (const struct effect *one = copy.items; one < copy.items + copy.count; one++)
        for (const struct effect *other = deletion.items; other < deletion.items + deletion.count; other++)
            if (!one->cause && other->verb == VERB_DELETE && other->table &&
                text_equal(one->table->oid, other->table->oid) &&
                (one->change->query->merges || sets_unique_column(one)))
                return true;
    return false;
}
