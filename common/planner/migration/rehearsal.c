#include "planner/migration/rehearsal.h"

#include "job/script.h"
#include "planner/migration/kinds/column.h"
#include "planner/migration/kinds/constraint.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/kinds/index.h"
#include "planner/migration/kinds/type_change.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"
#include "planner/migration/shadow.h"
#include "render/session.h"

#include <string.h>

// The line of one that is in force. `except` may name a setting that does not count.
static int setting_in_force(const struct migration *migration, const char *except) {
    const char *name;
    const json_t *line;
    json_object_foreach(migration->setting_lines, name, line) {
        if (!text_equal(name, except))
            return (int)json_integer_value(line);
    }
    return 0;
}

static struct ddl *add_change(struct migration *migration, const struct statement *statement,
                              const struct statement *whole) {
    struct ddl *change = scope_alloc(migration->scope, sizeof *change);
    *change = (struct ddl){*statement,
                           head_of(statement),
                           whole,
                           migration->data_count,
                           names_aliases(migration),
                           .setting_line = setting_in_force(migration, "session_replication_role"),
                           .as_written = true};
    *SCOPE_PUSH(migration->scope, migration->changes, migration->change_count) = change;
    return change;
}

// A new table is empty, so only its foreign keys wait: they would hold the application to rows that lag.
static bool is_built_ahead(const struct ddl *change, const struct object *object) {
    if (object->kind != OBJECT_INDEX && object->kind != OBJECT_CONSTRAINT)
        return false;
    if (!objects_contain(change->added, object->table))
        return true;
    return json_get_text(object->facts, "referenced_table") && !object_is_inherited(object) &&
           !json_get_flag(object->table->facts, "partitioned");
}

static bool has_online_form(const struct ddl *change, const struct difference *difference) {
    bool builds = difference->required.count || difference->validated.count;
    for (size_t i = 0; i < change->added.count; i++) {
        const struct object *object = change->added.items[i];
        builds |= is_built_ahead(change, object) ||
                  (object->kind == OBJECT_COLUMN && !objects_contain(change->added, object->table));
    }
    return builds;
}

static void plan_required(struct migration *migration, struct ddl *change, struct objects columns) {
    bool has_parent = objects_first(columns, OBJECT_COLUMN) != NULL;
    for (size_t i = 0; i < columns.count; i++)
        if (!has_parent || !object_is_inherited(columns.items[i]))
            constraint_plan_not_null(migration, change, columns.items[i]);
}

static bool plan_online(struct migration *migration, struct ddl *change,
                        const struct difference *difference) {
    const json_t *described = names_describe_working(migration);
    if (!described)
        return migration_blame(migration);
    // ADD PRIMARY KEY USING INDEX needs no more than its NOT NULL done ahead.
    bool makes_table = objects_first(change->added, OBJECT_TABLE) != NULL;
    change->as_written = makes_table || objects_first(change->altered, OBJECT_INDEX) ||
                         objects_first(change->renamed, OBJECT_INDEX);
    if (difference->retyped && !type_change_plan(migration, change, difference, described))
        return false;
    if (!difference->retyped && !makes_table && objects_first(change->added, OBJECT_COLUMN) &&
        !column_plan(migration, change, difference, described))
        return false;
    plan_required(migration, change, difference->required);
    for (size_t i = 0; i < change->added.count; i++) {
        struct object *object = change->added.items[i];
        const json_t *working = json_object_get(described, object->id);
        if (is_built_ahead(change, object) && object->kind == OBJECT_CONSTRAINT)
            constraint_plan(migration, change, object, working);
        else if (is_built_ahead(change, object) && !index_plan(migration, change, object, working))
            return false;
    }
    for (size_t i = 0; i < difference->validated.count; i++)
        constraint_plan_validation(migration, change, difference->validated.items[i],
                                   json_object_get(described, difference->validated.items[i]->id));
    return true;
}

static bool check_may_change(struct migration *migration, const struct ddl *change) {
    struct objects lists[] = {change->added, change->dropped, change->renamed, change->altered};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (size_t j = 0; j < lists[i].count; j++) {
            const struct object *table = lists[i].items[j]->table;
            if (!table || !table->original)
                continue;
            const struct spelling *spelling = spellings_find(&migration->spellings, table->working);
            if (!json_get_flag(object_ask_table(migration, table), "owned"))
                return migration_refuse(migration, "this changes table %s.%s, which only its owner may do",
                                        spelling->schema, spelling->name);
            if (!text_equal(spelling->name, spelling->shadow))
                return migration_refuse(
                    migration,
                    "this changes %s.%s, and the file also uses a %s of another schema; put \"SET search_path = %s\" at its top, "
                    "or give each schema a file of its own",
                    spelling->schema, spelling->name, spelling->name, spelling->schema);
        }
    }
    return true;
}

static bool take_action(struct migration *migration, const struct statement *action,
                        const struct statement *whole) {
    struct ddl *change = add_change(migration, action, whole);
    struct difference difference;
    migration->line = action->line;
    if (!shadow_run(migration, action->text) || !difference_find(migration, change, &difference))
        return plan_blame(migration->scope, migration->plan, action);
    if (!check_may_change(migration, change))
        return false;
    if (has_online_form(change, &difference) && !plan_online(migration, change, &difference))
        return false;
    if (difference.rewritten && !change->addition)
        return migration_refuse(
            migration,
            "PostgreSQL would rewrite %s for this, under a lock that keeps the application out; "
            "run it by itself, at a quiet time",
            difference.rewritten->name);
    for (size_t i = 0; change->as_written && i < change->added.count; i++)
        if (!is_built_ahead(change, change->added.items[i]) && !object_is_inherited(change->added.items[i]))
            names_restore(migration, change->added.items[i], &change->opening);
    return true;
}

static bool take_text(struct migration *migration, const char *sql, const struct statement *whole) {
    struct statements read;
    return statements_read(migration->scope, migration->plan->job.file, whole->line, sql, &read) &&
           take_action(migration, read.items, whole);
}

// CREATE TABLE ... AS makes an empty table, and an INSERT fills it.
static bool take_table_of_query(struct migration *migration, const struct statement *statement,
                                struct head head, size_t as) {
    struct scope *scope = migration->scope;
    size_t end = statement->count;
    bool without_rows = statement_has(statement, end - 1, "data") && statement_has(statement, end - 2, "no");
    if (statement_has(statement, end - 1, "data") && statement_has(statement, end - 2 - without_rows, "with"))
        end -= 2 + without_rows;
    size_t known = migration->objects.count;
    if (!take_text(migration,
                   scope_format(scope, "%s WITH NO DATA", statement_slice(scope, statement, 0, end)),
                   statement))
        return false;
    return without_rows || migration->objects.count == known ||
           data_add(migration, PURPOSE_OWN,
                    scope_format(scope, "INSERT INTO %s %s", span_text(scope, statement, head.name),
                                 statement_slice(scope, statement, as + 1, end)));
}

static bool take_ddl(struct migration *migration, const struct statement *statement) {
    struct head head = head_of(statement);
    size_t as = span_find(statement, span_whole(statement), "as");
    if (head_is(head, "create", "table") && as < statement->count)
        return take_table_of_query(migration, statement, head, as);
    struct statements actions = head_split_actions(migration->scope, statement);
    for (size_t i = 0; i < actions.count; i++)
        if (!take_action(migration, &actions.items[i], statement))
            return false;
    return true;
}

// A sequence is set by the rows as they are on completion.
static bool take_data(struct migration *migration, const struct statement *statement) {
    if (statement_has(statement, 0, "select") &&
        span_count_name(statement, span_whole(statement), "setval")) {
        add_change(migration, statement, statement);
        return shadow_run(migration, statement->text) ||
               plan_blame(migration->scope, migration->plan, statement);
    }
    if (!data_add(migration, PURPOSE_OWN, statement->text))
        return false;
    migration->data[migration->data_count - 1]->setting_line = setting_in_force(migration, NULL);
    return true;
}

static bool changes_no_result(const char *setting) {
    return text_starts_with(setting, "enable_") || text_starts_with(setting, "max_parallel_") ||
           strstr(setting, "work_mem") || text_equal(setting, "constraints") ||
           text_equal(setting, "check_function_bodies") || text_equal(setting, "jit");
}

// pg_dump sets much to the value that it has already.
static bool note_setting(struct migration *migration, const struct statement *statement) {
    static const char value_sql[] = "SELECT current_setting($1, true)";
    struct scope *scope = migration->scope;
    struct pg *pg = migration->pg;
    struct statements set;
    if (!statements_read(scope, NULL, statement->line, script_local_setting(scope, statement), &set))
        return false;
    const char *name = session_setting_of(scope, set.items);
    if (text_equal(name, "all"))
        json_object_clear(migration->setting_lines);
    if (!name || text_equal(name, "all") || changes_no_result(name))
        return true;
    const struct rows *usual = pg_later(scope, pg, value_sql, name);
    pg_later(scope, pg, "SAVEPOINT setting");
    pg_send(pg, sql_new(scope, "%s", statement->text));
    const struct rows *value = pg_later(scope, pg, value_sql, name);
    if (!pg_query(scope, pg, "ROLLBACK TO setting"))
        return migration_blame(migration);
    if (text_equal(rows_first(usual) ? rows_first(usual) : "", rows_first(value)))
        json_object_del(migration->setting_lines, name);
    else
        json_object_set_new(migration->setting_lines, name, json_integer(statement->line));
    return true;
}

static bool take_setting(struct migration *migration, const struct statement *statement) {
    static const char *const lasting[] = {"role", "authorization", "search_path", "schema", NULL};
    if (span_find_any(statement, span_whole(statement), lasting) < statement->count)
        return migration_refuse(
            migration,
            "in a file that changes the schema, the search path can be set only at the top, and the role not at all; "
            "write names with their schema, and connect as the role that is meant");
    strings_add(migration->scope, &migration->settings, statement->text);
    return note_setting(migration, statement);
}

bool rehearsal_run(struct migration *migration, struct statements file) {
    migration->setting_lines = scope_json(migration->scope, json_object());
    for (const struct statement *statement = file.items; statement < file.items + file.count; statement++) {
        enum script_role role = script_role_of(migration->scope, statement);
        migration->line = statement->line;
        if ((role == SCRIPT_SCHEMA && !take_ddl(migration, statement)) ||
            (role == SCRIPT_WORK && !take_data(migration, statement)) ||
            (role == SCRIPT_SETTING && !take_setting(migration, statement)))
            return false;
        if (role != SCRIPT_SCHEMA && role != SCRIPT_WORK && script_makes_read_only(statement, false))
            return migration_refuse(migration,
                                    "nothing can be changed in a READ ONLY transaction; remove that");
    }
    return true;
}
