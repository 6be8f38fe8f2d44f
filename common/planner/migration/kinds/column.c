#include "planner/migration/kinds/column.h"

#include "analyze/equivalence.h"
#include "planner/migration/builds.h"
#include "planner/migration/kinds/constraint.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/names.h"
#include "planner/migration/objects.h"

// "ALTER TABLE t ALTER c", under working names or the file's.
static const char *altering(const struct migration *migration, const struct object *column, bool working) {
    return scope_format(
        migration->scope, "ALTER TABLE %s ALTER %s",
        spellings_real(&migration->spellings, working ? column->table->working : column->table->name),
        sql_name(migration->scope, working ? column->working : column->name));
}

struct addition *column_begin_addition(struct migration *migration, struct ddl *change, struct object *column,
                                       const json_t *working) {
    struct scope *scope = migration->scope;
    struct addition *addition = change->addition = scope_alloc(scope, sizeof *addition);
    const char *collation = json_get_text(working, "collation");
    addition->column = column;
    addition->is_stand_in = !text_equal(column->name, column->working);
    addition->table = spellings_real(&migration->spellings, column->table->name);
    addition->altering = altering(migration, column, false);
    const char *type = facts_sql(migration, working, "type");
    addition->type = collation ? scope_format(scope, "%s %s", type, collation) : type;
    column->made = working;
    column->initial = "NULL";
    return addition;
}

// A plain sequence serves until completion, as an identity column must be NOT NULL from the start.
static const char *plan_identity(struct migration *migration, struct ddl *change,
                                 const struct object *own_sequence) {
    struct scope *scope = migration->scope;
    struct addition *addition = change->addition;
    const char *sequence =
        spellings_real(&migration->spellings, names_make_beside(migration, addition->column->table));
    migration_write(migration, &addition->before, "CREATE SEQUENCE %s %s", sequence,
                    json_get_text(own_sequence->facts, "definition"));
    migration_write(migration, &addition->before, "GRANT USAGE ON SEQUENCE %s TO PUBLIC", sequence);
    migration_write(migration, &addition->undo, "DROP SEQUENCE IF EXISTS %s CASCADE", sequence);
    migration_write(migration, &change->closing, "%s DROP DEFAULT", addition->altering);
    migration_write(migration, &change->closing, "%s ADD %s", addition->altering,
                    facts_sql(migration, addition->column->facts, "identity"));
    migration_write(migration, &change->closing, "SELECT setval(%s, last_value, is_called) FROM %s",
                    sql_literal(scope, spellings_real(&migration->spellings, own_sequence->name)), sequence);
    migration_write(migration, &change->closing, "DROP SEQUENCE %s", sequence);
    return scope_format(scope, "nextval(%s)", sql_literal(scope, sequence));
}

static void plan_serial(struct migration *migration, struct ddl *change, struct object *sequence,
                        const json_t *working) {
    migration_write(migration, &change->addition->before, "CREATE SEQUENCE %s %s",
                    object_sql(migration, sequence), json_get_text(working, "definition"));
    facts_add_extras(migration, working, &change->addition->after);
    names_restore(migration, sequence, &change->opening);
}

static bool plan_volatile_default(struct migration *migration, struct ddl *change, const char *fallback,
                                  const json_t *described) {
    struct scope *scope = migration->scope;
    struct object *column = change->addition->column;
    struct object *sequence = objects_first(change->added, OBJECT_SEQUENCE);
    if (json_get_text(column->facts, "identity"))
        fallback = plan_identity(migration, change, sequence);
    else if (sequence)
        plan_serial(migration, change, sequence, json_object_get(described, sequence->id));
    migration_write(migration, &change->addition->after, "%s SET DEFAULT %s",
                    altering(migration, column, true), fallback);
    column->initial = NULL;
    return data_add(migration, PURPOSE_DEFAULT,
                    scope_format(scope, "UPDATE %1$s SET %2$s = DEFAULT WHERE %2$s IS NULL",
                                 spellings_real(&migration->spellings, column->table->name),
                                 sql_name(scope, column->name)));
}

static bool check_is_empty(struct migration *migration, const struct object *column) {
    if (object_is_empty(migration, column->table))
        return true;
    if (migration->scope->error.kind)
        return migration_blame(migration);
    return migration_refuse(
        migration,
        "%s has rows, so PostgreSQL would refuse a NOT NULL column with no default; add %s without "
        "NOT NULL, fill it with an UPDATE, and then SET NOT NULL",
        column->table->name, column->name);
}

// `name` is the one that PostgreSQL gives to the constraint, if it does. The column that is replaced may have
// it.
static void require(struct migration *migration, struct ddl *change, const char *name) {
    struct scope *scope = migration->scope;
    struct addition *addition = change->addition;
    const char *working = name && addition->is_stand_in ? names_make(migration) : name;
    addition->required =
        name ? scope_format(scope, " CONSTRAINT %s NOT NULL", sql_name(scope, working)) : " NOT NULL";
    if (working != name)
        migration_write(migration, &change->opening, "ALTER TABLE %s RENAME CONSTRAINT %s TO %s",
                        addition->table, working, sql_name(scope, name));
}

bool column_plan(struct migration *migration, struct ddl *change, const struct difference *difference,
                 const json_t *described) {
    struct object *column = objects_first(change->added, OBJECT_COLUMN);
    const json_t *working = json_object_get(described, column->id);
    if (json_get_flag(working, "generated"))
        return migration_refuse(
            migration,
            "PostgreSQL adds a generated column by rewriting the table under a lock; add a plain column, "
            "fill it with an UPDATE, and keep it up to date with a trigger");
    struct addition *addition = column_begin_addition(migration, change, column, working);
    const char *fallback = facts_sql(migration, working, "default");
    bool required = json_get_flag(working, "required");
    bool is_volatile = json_get_text(working, "identity") || (fallback && difference->rewritten);
    names_restore(migration, column, &change->opening);
    facts_add_extras(migration, working, &addition->after);
    if (required && (is_volatile || !fallback))
        constraint_plan_not_null(migration, change, column);
    if (is_volatile)
        return plan_volatile_default(migration, change, fallback, described);
    if (!fallback)
        return !required || check_is_empty(migration, column);
    column->initial = addition->fallback = fallback;
    if (required)
        require(migration, change, json_get_text(working, "not_null"));
    return true;
}

static struct ddl *find_addition(const struct migration *migration, const struct object *table,
                                 const char *column) {
    for (size_t i = 0; i < migration->change_count; i++) {
        const struct addition *addition = migration->changes[i]->addition;
        if (addition && addition->column->table == table && text_equal(addition->column->working, column))
            return migration->changes[i];
    }
    return NULL;
}

static bool is_written_in(const struct migration *migration, size_t first, size_t end,
                          const struct object *column) {
    for (size_t i = first; i < end; i++)
        if (data_writes(migration, migration->data[i], column->table,
                        (struct strings){(const char **)&column->working, 1}))
            return true;
    return false;
}

static bool is_read_before(const struct migration *migration, size_t end, const struct object *column) {
    for (size_t i = 0; i < end; i++)
        if (data_reads(migration, migration->data[i], column))
            return true;
    return false;
}

static bool sets_all_rows_alike(const struct data *data) {
    const struct analysis *analysis = data->analysis;
    return data->purpose == PURPOSE_OWN && data->table && data->shape.verb == VERB_UPDATE &&
           analysis->effects.count == 1 && !analysis->code.fires_triggers && analysis->relation_count == 1 &&
           analysis->read_count == 1 && !analysis_calls_volatile(analysis, span_whole(&data->statement)) &&
           !analysis->names_default && !data->settings.count;
}

static bool gets_rows_after(const struct migration *migration, size_t place) {
    for (size_t i = place + 1; i < migration->data_count; i++)
        if (data_has_effect(migration, migration->data[i], migration->data[place]->table, VERB_INSERT))
            return true;
    return false;
}

static bool can_be_default(struct migration *migration, size_t place, const struct set_item *item) {
    const struct data *data = migration->data[place];
    const struct ddl *change = find_addition(migration, data->table, item->columns.items[0]);
    if (!change || item->partial || item->from_query)
        return false;
    const struct object *column = change->addition->column;
    struct strings inputs = {0};
    analysis_add_columns(migration->scope, data->analysis, data->analysis->top->target, item->value, &inputs);
    struct span where = data->shape.writes[0].where;
    bool takes_all = span_is_empty(where) || (text_equal(column->initial, "NULL") &&
                                              text_equal(data_tests_for_null(data, where), column->working));
    return takes_all && !inputs.count && column->initial && !is_written_in(migration, 0, place, column) &&
           !is_read_before(migration, place, column);
}

static void require_at_once(struct migration *migration, struct ddl *change) {
    struct addition *addition = change->addition;
    for (size_t i = 0; i < migration->build_count; i++) {
        struct build *build = migration->builds[i];
        if (build->object != addition->column)
            continue;
        build->left_out = true;
        require(migration, change, build->not_null);
        migration_write(migration, &addition->undo, "%s DROP NOT NULL",
                        altering(migration, addition->column, true));
    }
}

static void make_default(struct migration *migration, size_t place, const struct set_item *item) {
    struct scope *scope = migration->scope;
    const struct data *data = migration->data[place];
    struct ddl *change = find_addition(migration, data->table, item->columns.items[0]);
    struct addition *addition = change->addition;
    const char *own_default =
        addition->fallback ? scope_format(scope, "SET DEFAULT %s", addition->fallback) : "DROP DEFAULT";
    migration_write(migration, &change->opening, "%s %s", addition->altering, own_default);
    migration_write(migration, &addition->undo, "%s %s", altering(migration, addition->column, true),
                    own_default);
    addition->column->initial = addition->fallback =
        scope_format(scope, "(%s)", span_text(scope, &data->statement, item->value));
    if (!is_written_in(migration, place + 1, migration->data_count, addition->column))
        require_at_once(migration, change);
}

void column_use_defaults(struct migration *migration) {
    for (size_t place = 0; place < migration->data_count; place++) {
        struct data *data = migration->data[place];
        if (!sets_all_rows_alike(data) || gets_rows_after(migration, place))
            continue;
        struct set_items items = data_set_items(migration->scope, data);
        bool all_can = true;
        for (size_t i = 0; i < items.count; i++)
            all_can = all_can && can_be_default(migration, place, &items.items[i]);
        for (size_t i = 0; all_can && i < items.count; i++)
            make_default(migration, place, &items.items[i]);
        data->left_out = all_can;
    }
}

struct plan_step column_step(const struct migration *migration, const struct addition *addition) {
    struct scope *scope = migration->scope;
    const struct object *column = addition->column;
    const char *table = object_sql(migration, column->table);
    const char *name = sql_name(scope, column->working);
    struct plan_step step = builds_step(
        migration, STEP_DDL, column->table,
        column->retypes ? scope_format(scope, "add a second column for %s", column->retypes->working)
                        : scope_format(scope, "add column %s", column->working));
    step.ddl.sql = strings_copy(scope, addition->before);
    migration_write(migration, &step.ddl.sql, "ALTER TABLE %s ADD %s %s%s%s%s", table, name, addition->type,
                    addition->fallback ? " DEFAULT " : "", addition->fallback ? addition->fallback : "",
                    addition->required ? addition->required : "");
    strings_include_all(scope, &step.ddl.sql, addition->after);
    step.ddl.undo = strings_copy(scope, addition->undo);
    step.ddl.lasts = !addition->is_stand_in;
    if (!step.ddl.lasts)
        migration_write(migration, &step.ddl.undo, "ALTER TABLE %s DROP IF EXISTS %s", table, name);
    return step;
}
