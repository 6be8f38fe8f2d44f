#include "planner/migration/mute.h"

#include "planner/migration/builds.h"
#include "planner/migration/objects.h"
#include "sql/edit.h"

// catalog/table.sql knows it by its brackets.
static const char *mark_of(const struct migration *migration, const struct object *trigger) {
    return scope_format(migration->scope, "[backfill %s %s]", migration->planning->storage, trigger->id);
}

const char *mute_value(const struct migration *migration, struct objects triggers) {
    struct text marks = {.scope = migration->scope};
    for (size_t i = 0; i < triggers.count; i++)
        text_add(&marks, mark_of(migration, triggers.items[i]));
    return sql_literal(migration->scope, text_string(&marks));
}

// Any session can set the setting, so it counts only for a role that could disable the trigger anyway.
static const char *with_condition(struct migration *migration, const struct object *trigger,
                                  const char *definition) {
    struct scope *scope = migration->scope;
    struct statements read;
    statements_read_code(scope, definition, &read);
    const struct statement *statement = read.items;
    size_t execute = span_find(statement, span_whole(statement), "execute");
    size_t when = span_find(statement, (struct span){0, execute}, "when");
    struct edits edits = {.scope = scope, .statement = statement};
    edits_replace(&edits, (struct span){when, execute},
                  " WHEN ((strpos(current_setting('" SETTING_MUTED
                  "', true), '%s') > 0 AND pg_has_role(session_user, %s, 'MEMBER')) IS NOT TRUE AND %s) ",
                  mark_of(migration, trigger),
                  sql_literal(scope, json_get_text(object_ask_table(migration, trigger->table), "owner")),
                  when < execute ? statement_slice(scope, statement, when + 1, execute) : "true");
    return edits_text(&edits, span_whole(statement));
}

static struct strings replacement(struct migration *migration, const struct object *trigger,
                                  const char *definition) {
    struct strings statements = {0};
    migration_write(migration, &statements, "DROP TRIGGER %s ON %s",
                    sql_name(migration->scope, trigger->working), object_sql(migration, trigger->table));
    strings_add(migration->scope, &statements, definition);
    facts_add_extras(migration, trigger->original, &statements);
    return statements;
}

// A trigger that someone has replaced meanwhile is left as it is.
struct plan_step mute_step(struct migration *migration, const struct object *trigger) {
    struct scope *scope = migration->scope;
    const char *definition = facts_sql(migration, trigger->original, "definition");
    struct plan_step step =
        builds_step(migration, STEP_DDL, trigger->table,
                    scope_format(scope, "keep trigger %s from firing for this run's rows", trigger->working));
    step.ddl.sql = replacement(migration, trigger, with_condition(migration, trigger, definition));
    migration_write(
        migration, &step.ddl.undo,
        "DO %1$s BEGIN IF EXISTS (SELECT FROM pg_trigger WHERE tgname = %2$s AND strpos(pg_get_triggerdef(oid), '%3$s') > 0) THEN %4$s; END IF; END %1$s",
        migration->spellings.quote, sql_literal(scope, trigger->working), mark_of(migration, trigger),
        strings_join(scope, replacement(migration, trigger, definition), "; "));
    return step;
}
