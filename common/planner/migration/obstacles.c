#include "planner/migration/obstacles.h"

#include "plan/publication.h"
#include "planner/migration/objects.h"

static const char subscribers_sql[] =
    "SELECT (SELECT min(pubname) FROM pg_publication WHERE puballtables) AS of_all_tables FROM pg_replication_slots"
    " WHERE slot_type = 'logical' AND database = current_database() LIMIT 1";

// A subscriber minds a table or a column that it lacks.
static const char *publication_of(const struct migration *migration, const struct ddl *change,
                                  const char *of_all_tables) {
    struct objects lists[] = {change->added, change->renamed};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (size_t j = 0; j < lists[i].count; j++) {
            const struct object *object = lists[i].items[j];
            const struct object *table = object->kind == OBJECT_COLUMN ? object->table : object;
            const char *publication = table->original ? NULL : of_all_tables;
            if (table->kind == OBJECT_TABLE && table->original)
                publication = json_get_text(object_ask_table(migration, table), "publication");
            if (table->kind == OBJECT_TABLE && publication)
                return publication;
        }
    }
    return NULL;
}

static bool check_subscribers(struct migration *migration) {
    const struct planning *planning = migration->planning;
    if (planning->settings->published_tables)
        return true;
    const struct rows *slot = pg_query(migration->scope, migration->pg, subscribers_sql);
    for (size_t i = 0; slot && slot->count && i < migration->change_count; i++) {
        const char *publication = publication_of(migration, migration->changes[i], rows_first(slot));
        migration->line = migration->changes[i]->statement.line;
        if (publication)
            return migration_refuse(
                migration,
                "publication \"%s\" would send a table or column that its subscribers lack, and they would stop, as DDL is not "
                "replicated; if they have it already, or no consumer minds, give --published-tables allow",
                publication);
    }
    return slot && (!migration->unit_count ||
                    publication_check_table(migration->scope, migration->pg, planning->settings,
                                            "the application's changes"));
}

static bool check_dependents(struct migration *migration, const struct ddl *change) {
    bool cascades = statement_has(&change->statement, change->statement.count - 1, "cascade");
    for (size_t i = 0; !cascades && i < change->dropped.count; i++) {
        const struct object *column = change->dropped.items[i];
        if (column->kind != OBJECT_COLUMN || !column->original || !column->table->name)
            continue;
        const char *dependent = json_get_text(
            json_object_get(object_ask_table(migration, column->table), "dependents"), column->working);
        migration->line = change->statement.line;
        if (dependent && !text_starts_with(dependent, "statistics"))
            return migration_refuse(migration, "PostgreSQL would not drop %s, as %s uses it",
                                    object_words(migration->scope, column), dependent);
    }
    return true;
}

bool obstacles_check(struct migration *migration) {
    for (size_t i = 0; i < migration->change_count; i++)
        if (!check_dependents(migration, migration->changes[i]))
            return false;
    return check_subscribers(migration);
}
