#include "planner/migration/sync/sync.h"

#include "planner/migration/builds.h"
#include "planner/migration/objects.h"
#include "planner/migration/sync/attached.sql.h"
#include "planner/migration/sync/catch_up.sql.h"
#include "planner/migration/sync/copy.h"
#include "planner/migration/sync/derive.h"
#include "planner/migration/sync/log.sql.h"
#include "planner/migration/sync/pass_on.sql.h"
#include "planner/migration/sync/release.sql.h"
#include "planner/migration/sync/repeat.h"

enum {
    MOST_ROWS_TO_SCAN = 1000000
};

// A feed that is tied to nothing logs a constant.
static const char *logged_of(struct scope *scope, const struct feed *feed, const char *alias) {
    return feed->logged.count ? columns_list(scope, feed->logged, alias) : "true";
}

static void name_feed(struct migration *migration, struct unit *unit, const struct feed *feed) {
    template_set(unit->words, "feed", object_sql(migration, feed->table));
    template_set(unit->words, "feed_log", feed->log);
}

// The fill's own writes are seen by its later statements. A unit's own would only have it start again.
static void write_triggers(struct migration *migration, struct setup *setup, struct unit *unit,
                           const struct feed *feed) {
    struct scope *scope = migration->scope;
    name_feed(migration, unit, feed);
    template_set(unit->words, "old", logged_of(scope, feed, "OLD"));
    template_set(unit->words, "new", logged_of(scope, feed, "NEW"));
    template_set(unit->words, "all", logged_of(scope, feed, "emptied"));
    const char *function = unit_name_function(migration, unit, "note");
    unit_write(migration, unit, log_sql, &setup->functions->ddl.sql);
    const char *counts =
        scope_format(scope, "(current_setting('" SETTING_WRITER "', true) IN ('%s fill'%s%s)) IS NOT TRUE",
                     migration->planning->storage, feed->is_target ? ", " : "",
                     feed->is_target ? json_get_text(unit->words, "writer") : "");
    struct strings watched = strings_copy(scope, feed->watched);
    strings_include_all(scope, &watched, columns_names(scope, feed->logged));
    struct strings *sql = setup_triggers_of(migration, setup, feed->table);
    unit_write_trigger(migration, sql, feed->table,
                       feed->is_target ? "AFTER INSERT" : "AFTER INSERT OR DELETE", counts, function);
    if (watched.count)
        unit_write_trigger(migration, sql, feed->table, "AFTER UPDATE",
                           scope_format(scope, "%s AND %s", counts, unit_changed(scope, watched)), function);
    if (!feed->is_target)
        unit_write_trigger(migration, sql, feed->table, "BEFORE TRUNCATE", NULL, function);
}

// After write_triggers. Gives the piece of the unit's catch_up function.
static const char *watch_partitions(struct migration *migration, struct setup *setup, struct unit *unit,
                                    const struct feed *feed) {
    struct scope *scope = migration->scope;
    json_t *words = unit->words;
    if (!json_get_flag(feed->table->facts, "partitioned"))
        return "";
    template_set(words, "known_triggers",
                 unit_make_table(migration, setup, (struct columns){0}, 0, "id oid"));
    template_set(words, "note_name", sql_literal(scope, json_get_text(words, "note")));
    template_set(
        words, "new_triggers",
        template_fill(
            scope,
            "SELECT oid FROM pg_trigger WHERE tgfoid = {note_name}::regproc AND oid NOT IN (TABLE {known_triggers})",
            words));
    template_set(
        words, "logging_all",
        sql_literal(scope,
                    template_fill(scope, "INSERT INTO {feed_log} SELECT DISTINCT {all} FROM ONLY ", words)));
    unit_write(migration, unit, "INSERT INTO {known_triggers} {new_triggers}",
               setup_triggers_of(migration, setup, feed->table));
    return template_fill(scope, attached_sql, words);
}

static void warn_if_no_index(struct migration *migration, const struct feed *feed) {
    const struct table *table = feed->next->read->table;
    for (size_t i = 0; i < table->index_count; i++)
        if (strings_contain(feed->next_columns, table->indexes[i].columns.items[0]))
            return;
    if (json_get_integer(object_ask_table(migration, feed->next->table), "rows") > MOST_ROWS_TO_SCAN)
        planning_warn(
            migration->planning, migration->plan, migration->line,
            "%s has no index on (%s), so all of it is read whenever %s has changed; create one at the top of the file",
            feed->next->table->working, strings_join(migration->scope, feed->next_columns, ", "),
            feed->table->working);
}

static const char *passing_on(struct migration *migration, struct unit *unit, const struct feed *feed) {
    struct scope *scope = migration->scope;
    name_feed(migration, unit, feed);
    warn_if_no_index(migration, feed);
    template_set(unit->words, "next", object_sql(migration, feed->next->table));
    template_set(unit->words, "next_log", feed->next->log);
    template_set(unit->words, "next_logged", logged_of(scope, feed->next, "concerned"));
    template_set(unit->words, "concerns",
                 feed->next_columns.count ? scope_format(scope, "(%s) IN (TABLE taken)",
                                                         names_list(scope, feed->next_columns, "concerned"))
                                          : "true");
    return template_fill(scope, pass_on_sql, unit->words);
}

// One set of triggers serves all statements for the row that they write.
static struct feeds gather_feeds(struct scope *scope, const struct unit *unit) {
    struct feeds all = {0};
    for (size_t i = 0; i < unit->data_count; i++) {
        for (size_t j = 0; j < unit->data[i]->feeds.count; j++) {
            struct feed *feed = unit->data[i]->feeds.items[j];
            feed->log = feed->next ? NULL : unit->log;
            if (feed->is_target && all.items)
                strings_include_all(scope, &all.items[0]->watched, feed->watched);
            else
                *SCOPE_PUSH(scope, all.items, all.count) = feed;
        }
    }
    return all;
}

static void name_key(struct scope *scope, struct unit *unit) {
    const char *names = strings_join(scope, columns_names(scope, unit->key), ", ");
    bool is_single = unit->key.count == 1;
    template_set(unit->words, "key_words",
                 sql_literal(scope, is_single ? names : scope_format(scope, "(%s)", names)));
    template_set(unit->words, "key_values", is_single ? "backfill_key.backfill_1" : "backfill_key");
}

// Until an earlier statement has cleaned a row up, it may hold a value that this unit cannot compute.
static const char *awaits_clean_up(const struct migration *migration, const struct unit *unit) {
    struct scope *scope = migration->scope;
    struct text condition = {.scope = scope};
    for (size_t i = 0; migration->units[i] != unit; i++) {
        const struct unit *earlier = migration->units[i];
        if (earlier->form == FORM_REPEAT && earlier->table == unit->table &&
            names_equal(columns_names(scope, earlier->key), columns_names(scope, unit->key)))
            text_format(&condition, " OR EXISTS (SELECT FROM %s backfill_entry WHERE %s)", earlier->log,
                        unit_logs_match(migration, unit, "backfill_entry", "backfill_key"));
    }
    return scope_format(scope, "(false%s)", text_string(&condition));
}

static void set_up_unit(struct migration *migration, struct setup *setup, struct unit *unit) {
    static void (*const forms[])(struct migration *, struct setup *, struct unit *) = {
        [FORM_DERIVE] = derive_set_up, [FORM_REPEAT] = repeat_set_up, [FORM_COPY] = copy_set_up};
    struct scope *scope = migration->scope;
    migration->line = unit->data[0]->statement.line;
    unit->log = unit_make_table(migration, setup, unit->key, unit->key.count, "");
    template_set(unit->words, "log", unit->log);
    struct feeds feeds = gather_feeds(scope, unit);
    const char *passes = "";
    for (size_t i = 0; i < feeds.count; i++) {
        struct feed *feed = feeds.items[i];
        if (feed->next) {
            feed->log = unit_make_table(migration, setup, feed->logged, 0,
                                        feed->logged.count ? "" : "changed boolean");
            passes = scope_format(scope, "%s%s", passing_on(migration, unit, feed), passes);
        }
        write_triggers(migration, setup, unit, feed);
        passes = scope_format(scope, "%s%s", watch_partitions(migration, setup, unit, feed), passes);
    }
    template_set(unit->words, "giving_up", "NULL");
    forms[unit->form](migration, setup, unit);
    template_set(unit->words, "passing_on", passes);
    template_set(unit->words, "awaits_clean_up", awaits_clean_up(migration, unit));
    name_key(scope, unit);
    unit_write(migration, unit, catch_up_sql, &setup->functions->ddl.sql);
    unit_write(migration, unit, "SELECT {refresh}(NULL); SELECT {catch_up}()", &setup->trials);
}

struct setup sync_set_up(struct migration *migration) {
    struct setup setup = {.functions = scope_alloc(migration->scope, sizeof *setup.functions)};
    migration->line = migration->units[0]->data[0]->statement.line;
    *setup.functions = builds_step(migration, STEP_DDL, NULL,
                                   "make the log, and the functions that keep the new values in step");
    for (size_t i = 0; i < migration->unit_count; i++)
        set_up_unit(migration, &setup, migration->units[i]);
    migration_write(migration, &setup.functions->ddl.sql, "REVOKE ALL ON FUNCTION %s FROM PUBLIC",
                    strings_join(migration->scope, migration->functions, ", "));
    return setup;
}

struct strings sync_catch_up(const struct migration *migration) {
    struct strings calls = {0};
    for (size_t i = 0; i < migration->unit_count; i++)
        migration_write(migration, &calls, "SELECT %s()",
                        json_get_text(migration->units[i]->words, "catch_up"));
    return calls;
}

struct unit *sync_unit_of(const struct migration *migration, const struct build *build) {
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        if ((data->form == FORM_COPY && object_root(migration, build->table) == data->table) ||
            (data->form == FORM_DERIVE &&
             build_holds(migration, build, data->table, data->shape.writes->assigned)))
            return data->unit;
    }
    return NULL;
}

// A second column is computed as its row is written, and so never lags.
void sync_guard_foreign_key(struct migration *migration, struct build *build) {
    struct scope *scope = migration->scope;
    struct unit *unit = sync_unit_of(migration, build);
    struct object *parent =
        objects_find(migration->objects, json_get_text(build->object->facts, "referenced_table"));
    if (!unit || !build->step.ddl.sql.count || derive_only_converts(unit) ||
        !strings_contain(build->step.ddl.tables, object_sql(migration, parent)))
        return;
    const char *function = unit_name_function(migration, unit, "release");
    template_set(unit->words, "key", columns_list(scope, unit->key, "referring"));
    template_set(unit->words, "referring", names_list(scope, build->columns, "referring"));
    template_set(unit->words, "referenced", names_list(scope, build->object->referenced, "OLD"));
    struct strings *sql = &build->step.ddl.sql;
    unit_write(migration, unit, release_sql, sql);
    unit_write_trigger(migration, sql, parent, "AFTER DELETE", "true", function);
    unit_write_trigger(migration, sql, parent, "AFTER UPDATE", unit_changed(scope, build->object->referenced),
                       function);
    migration_write(migration, &build->step.ddl.undo, "DROP FUNCTION IF EXISTS %s CASCADE", function);
}
