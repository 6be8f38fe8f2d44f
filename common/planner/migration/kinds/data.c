#include "planner/migration/kinds/data.h"

#include "analyze/code.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"
#include "planner/migration/shadow.h"
#include "planner/rewrite/dependencies.h"

#include <string.h>

static bool names(const struct statement *statement, const char *name) {
    return name && span_count_name(statement, span_whole(statement), name);
}

static bool has_other_names(const struct migration *migration, const struct statement *statement) {
    struct aliases aliases = names_aliases(migration);
    for (const struct alias *alias = aliases.items; alias < aliases.items + aliases.count; alias++)
        if (names(statement, alias->name) ||
            (alias->object->kind == OBJECT_COLUMN && names(statement, alias->object->table->name)))
            return true;
    return false;
}

static bool has_star(const struct statement *statement) {
    static const char *const before[] = {"select", "distinct", ",", ".", NULL};
    for (size_t i = 0; i < statement->count; i++)
        if (statement_has(statement, i, "table") ||
            (statement_has(statement, i, "*") && statement_has_any(statement, i - 1, before)))
            return true;
    return false;
}

static bool fits_in_rule(struct shape shape) {
    return shape.verb != VERB_MERGE && (!shape.write_count || !shape.writes[0].nested);
}

// PostgreSQL leaves out the schemas of temporary tables, so the search path must find the real ones.
static bool check_on_path(struct migration *migration, const struct statement *printed) {
    for (size_t i = 0; i < printed->count; i++) {
        const struct spelling *known = spellings_find(&migration->spellings, printed->tokens[i].name);
        if (known && !statement_has(printed, i - 1, ".") &&
            (!strings_contain(migration->path, known->schema) || !text_equal(known->name, known->shadow)))
            return migration_refuse(
                migration,
                "the file renames, drops or adds columns around this statement, which works only for tables on "
                "the search path; put \"SET search_path = %s\" at its top",
                known->schema);
    }
    return true;
}

// A rule follows renames and spells out each *, so PostgreSQL can print the statement under working names.
static bool translate(struct migration *migration, struct statement *statement) {
    struct scope *scope = migration->scope;
    pg_later(scope, migration->pg, "CREATE TEMP TABLE backfill_rule ()");
    if (!shadow_run(migration,
                    scope_format(scope, "CREATE RULE rule AS ON INSERT TO backfill_rule DO INSTEAD %s",
                                 statement->text)) ||
        !names_enter_working(migration))
        return migration_blame(migration);
    const struct rows *rule = pg_query(
        scope, migration->pg,
        "SELECT pg_get_ruledef(oid, true) FROM pg_rewrite WHERE ev_class = 'backfill_rule'::regclass");
    struct statements printed;
    if (!rule || !statements_read(scope, NULL, 1,
                                  strstr(rows_first(rule), "DO INSTEAD") + strlen("DO INSTEAD"), &printed))
        return migration_blame(migration);
    const char *text = spellings_to_real(&migration->spellings, span_text_on_one_line(scope, printed.items));
    if (!statements_read(scope, NULL, migration->line, text, &printed))
        return migration_blame(migration);
    *statement = printed.items[0];
    return check_on_path(migration, statement);
}

static const char *names_of_code(struct catalog *catalog, const struct analysis *analysis) {
    struct scope *scope = catalog->scope;
    struct strings functions = {0};
    struct text names = {.scope = scope};
    for (size_t i = 0; i < analysis->call_count; i++)
        if (analysis->calls[i]->function->language == LANGUAGE_SQL)
            strings_include(scope, &functions, analysis->calls[i]->function->oid);
    for (const struct effect *effect = analysis->effects.items;
         effect < analysis->effects.items + analysis->effects.count; effect++)
        for (size_t i = 0; effect->table && i < effect->table->trigger_count; i++)
            if (trigger_fires(&effect->table->triggers[i], effect))
                strings_include(scope, &functions, effect->table->triggers[i].function);
    for (size_t i = 0; i < functions.count; i++) {
        const struct function *function = catalog_function(catalog, functions.items[i]);
        text_format(&names, " %s", function->name);
        strings_include_all(scope, &functions, code_of_function(catalog, function).functions);
    }
    return text_string(&names);
}

static bool analyze(struct migration *migration, struct data *data) {
    struct scope *scope = migration->scope;
    struct catalog *catalog = scope_alloc(scope, sizeof *catalog);
    *catalog = (struct catalog){.scope = scope, .pg = migration->pg};
    struct statements copy;
    if (!statements_read(scope, NULL, migration->line,
                         spellings_to_shadow(&migration->spellings, data->statement.text), &copy) ||
        !pg_describe(scope, migration->pg, sql_new(scope, "%s", copy.items->text)))
        return migration_blame(migration);
    data->analysis = analysis_read(catalog, copy.items, &(struct placeholders){0}, NULL);
    data->code = names_of_code(catalog, data->analysis);
    return catalog_check(catalog) || migration_blame(migration);
}

struct object *data_table(const struct migration *migration, const struct table *table) {
    struct object *object = table ? objects_find(migration->objects, table->oid) : NULL;
    return object && object->kind == OBJECT_TABLE ? object : NULL;
}

static struct object *find_target(const struct migration *migration, const struct data *data) {
    const struct query *top = data->analysis->top;
    if (data->shape.write_count != 1 || data->shape.verb == VERB_MERGE || !top || !top->target ||
        top->target->query)
        return NULL;
    const struct table *table = top->target->table;
    bool is_whole = text_equal(table->oid, table->root) &&
                    !(top->target->only && table->has_children && data->shape.verb != VERB_INSERT);
    return is_whole ? data_table(migration, table) : NULL;
}

// ALTER TABLE fires no trigger, so neither does what we run in its place.
static void find_muted(struct migration *migration, struct data *data) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        struct object *trigger = migration->objects.items[i];
        if (trigger->kind != OBJECT_TRIGGER || !json_get_flag(trigger->original, "enabled"))
            continue;
        const struct object *table = object_root(migration, trigger->table);
        bool is_off =
            data->purpose != PURPOSE_OWN || !trigger->name || !json_get_flag(trigger->facts, "enabled");
        bool could_fire = data->purpose == PURPOSE_OWN || json_get_flag(trigger->original, "on_update");
        for (size_t j = 0; is_off && could_fire && j < data->analysis->effects.count; j++)
            if (data_table(migration, data->analysis->effects.items[j].table) == table &&
                (data->purpose == PURPOSE_OWN || table == data->table))
                objects_add(migration->scope, &data->muted, trigger);
    }
}

static bool find_whole_reads(struct migration *migration, struct data *data, bool has_star_left) {
    for (const struct read *read = data->analysis->reads;
         read < data->analysis->reads + data->analysis->read_count; read++) {
        struct object *table = data_table(migration, read->table);
        if (table && read->relation && (read->relation->read_whole || has_star_left))
            objects_add(migration->scope, &data->whole, table);
        if (table && table->original && !json_get_flag(object_ask_table(migration, table), "usable"))
            return migration_refuse(migration, "this role may not read all rows of %s", table->working);
    }
    return true;
}

bool data_add(struct migration *migration, enum purpose purpose, const char *sql) {
    struct scope *scope = migration->scope;
    struct statements read;
    if (!statements_read(scope, migration->plan->job.file, migration->line, sql, &read))
        return false;
    struct data *data = scope_alloc(scope, sizeof *data);
    *data = (struct data){purpose, read.items[0], .settings = migration->settings,
                          .aliases = names_aliases(migration)};
    bool can_translate = fits_in_rule(shape_of(scope, &data->statement));
    bool is_renamed = has_other_names(migration, &data->statement);
    if (is_renamed && !can_translate)
        return migration_refuse(
            migration,
            "a MERGE or a WITH item that writes cannot follow a rename, a drop or a type change on its tables; "
            "move it above those, or into a later file");
    names_begin_trial(migration);
    bool translates = can_translate && (is_renamed || has_star(&data->statement));
    if (!(translates ? translate(migration, &data->statement) : names_enter_working(migration)) ||
        !analyze(migration, data))
        return false;
    names_end_trial(migration);
    data->shape = shape_of(scope, &data->statement);
    data->table = find_target(migration, data);
    find_muted(migration, data);
    migration->settings = (struct strings){0};
    *SCOPE_PUSH(scope, migration->data, migration->data_count) = data;
    return find_whole_reads(migration, data, !translates && has_star(&data->statement));
}

bool data_writes(const struct migration *migration, const struct data *data, const struct object *table,
                 struct strings columns) {
    struct effects effects = data->analysis->effects;
    for (const struct effect *effect = effects.items;
         !data->left_out && effect < effects.items + effects.count; effect++)
        if (data_table(migration, effect->table) == table &&
            (effect->verb != VERB_UPDATE || strings_overlap(effect->columns, columns)))
            return true;
    return false;
}

bool data_has_effect(const struct migration *migration, const struct data *data, const struct object *table,
                     enum verb verb) {
    struct effects effects = data->analysis->effects;
    for (const struct effect *effect = effects.items;
         !data->left_out && effect < effects.items + effects.count; effect++)
        if (data_table(migration, effect->table) == table && effect->verb == verb)
            return true;
    return false;
}

bool data_reads(const struct migration *migration, const struct data *data, const struct object *object) {
    const struct object *table = object->kind == OBJECT_COLUMN ? object->table : object;
    for (const struct read *read = data->analysis->reads;
         read < data->analysis->reads + data->analysis->read_count; read++)
        if (data_table(migration, read->table) == table &&
            (table == object ||
             strings_contain(dependencies_columns_read(migration->scope, read), object->working)))
            return true;
    return false;
}

struct change_clauses data_clauses(const struct data *data) {
    return clauses_of_change(&data->statement, data->shape.writes[0].body);
}

struct set_items data_set_items(struct scope *scope, const struct data *data) {
    return clauses_set_items(scope, &data->statement, data_clauses(data).set);
}

const char *data_tests_for_null(const struct data *data, struct span condition) {
    return query_column_tested_for_null(&data->statement, condition, data_clauses(data).target.alias);
}

const char *data_with_list(struct scope *scope, const struct data *data) {
    return data->shape.main
               ? scope_format(scope, "%s ",
                              span_text(scope, &data->statement, (struct span){0, data->shape.main}))
               : "";
}

const char *data_confined(struct scope *scope, const struct data *data, const char *condition) {
    const struct write *write = data->shape.writes;
    if (span_is_empty(write->where))
        return scope_format(scope, "%s WHERE %s",
                            span_text(scope, &data->statement, (struct span){0, write->body.end}), condition);
    return scope_format(scope, "%s (%s) AND %s",
                        span_text(scope, &data->statement, (struct span){0, write->where.first}),
                        span_text(scope, &data->statement, write->where), condition);
}
