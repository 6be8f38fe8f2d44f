#include "planner/migration/sync/forms.h"

#include "analyze/equivalence.h"
#include "planner/migration/builds.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/objects.h"
#include "planner/migration/sync/feeds.h"
#include "planner/migration/sync/repeat.h"
#include "planner/rewrite/dependencies.h"

struct strings forms_written(struct scope *scope, const struct data *data) {
    struct strings columns = {0};
    const struct change *change = data->analysis->changes;
    for (size_t i = 0; i < change->assignment_count; i++)
        strings_include(scope, &columns, change->assignments[i].column->name);
    return columns;
}

static bool gives_its_name_away(const struct migration *migration, const struct object *object) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *other = migration->objects.items[i];
        if (other != object && !other->retypes && other->kind == object->kind &&
            other->table == object->table && text_equal(other->name, object->working))
            return true;
    }
    return false;
}

static bool is_dropped(const struct migration *migration, const struct object *object) {
    for (size_t i = 0; i < migration->change_count; i++)
        if (migration->changes[i]->as_written && objects_contain(migration->changes[i]->dropped, object))
            return true;
    return false;
}

// A table or column that the application writes now, and that the file drops or puts aside for another.
static const struct object *dropped_source(const struct migration *migration, const struct data *data) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *object = migration->objects.items[i];
        if (object->original && (object->kind == OBJECT_TABLE || object->kind == OBJECT_COLUMN) &&
            data_reads(migration, data, object) &&
            (is_dropped(migration, object) || gives_its_name_away(migration, object)))
            return object;
    }
    return NULL;
}

static bool sets_new_columns_alone(struct migration *migration, const struct data *data) {
    struct strings columns = data->shape.writes->assigned;
    for (size_t i = 0; i < columns.count; i++)
        if (!objects_column(migration, data->table, columns.items[i])->initial)
            return false;
    return true;
}

static bool sets_whole_columns(struct scope *scope, const struct data *data) {
    struct set_items items = data_set_items(scope, data);
    for (size_t i = 0; i < items.count; i++)
        if (items.items[i].partial || (items.items[i].columns.count > 1 && !items.items[i].from_query))
            return false;
    return !data->analysis->names_default;
}

// The application reads a column that was there before, and may write back what it has made of our value.
static bool can_derive(struct migration *migration, struct data *data) {
    if (data->shape.verb != VERB_UPDATE || !sets_whole_columns(migration->scope, data) ||
        strings_overlap(data->shape.writes->assigned, object_key(migration, data->table, true)))
        return false;
    return sets_new_columns_alone(migration, data) ||
           ((migration->plan->job.sync || dropped_source(migration, data)) &&
            repeat_is_safe(migration->scope, data) && !data->unproven);
}

// With ON CONFLICT, a row of another key could take the place of one that goes.
static const char *check_conflicts(struct scope *scope, const struct data *data) {
    const struct table *table = data->analysis->top->target->table;
    for (const struct index *index = table->indexes;
         data->analysis->changes->conflict && index < table->indexes + table->index_count; index++)
        if (index->unique && strings_cover(forms_written(scope, data), index->columns) &&
            !strings_cover(index->columns, columns_names(scope, data->key)))
            return "its ON CONFLICT lets rows of several sources compete";
    return NULL;
}

static bool is_constant(const struct expression *value) {
    const struct attribute *column = value->column;
    const struct query *query = column ? column->relation->query : NULL;
    if (query && column->number && column->number <= query->outputs.count)
        return is_constant(query->outputs.items[column->number - 1]);
    return expression_is_constant(value) && value->kind != EXPRESSION_CLOCK && !value->function;
}

static bool has_row_for_each_key(struct scope *scope, const struct data *data) {
    const struct table *table = data->analysis->top->target->table;
    for (size_t i = 0; i < table->unique_key_count; i++)
        if (strings_cover(columns_names(scope, data->key), columns_names(scope, table->unique_keys[i])))
            return true;
    return false;
}

// All rows that have a source's key are taken for its copies. A constant shows that the table is shared with
// rows of other kinds, and a condition that one which is there already need not be a copy.
static const char *check_other_rows(struct migration *migration, const struct data *data) {
    if (!data->table->original)
        return NULL;
    const struct analysis *analysis = data->analysis;
    bool is_unique = has_row_for_each_key(migration->scope, data);
    bool has_constant = false;
    bool takes_all = analysis->read_count == 1;
    for (size_t i = 0; i < analysis->changes->assignment_count; i++)
        has_constant |= is_constant(analysis->changes->assignments[i].value);
    for (size_t i = 0; i < analysis->query_count; i++)
        takes_all &= !analysis->queries[i]->where;
    if ((is_unique && takes_all) || ((is_unique || !has_constant) && object_is_empty(migration, data->table)))
        return NULL;
    return scope_format(migration->scope, "its rows could not be told from others in %s",
                        data->table->working);
}

static const char *choose_for_insert(struct migration *migration, struct data *data) {
    if (data->table->original && !migration->plan->job.sync)
        return scope_format(migration->scope,
                            "%s is there already, and only a line \"-- @sync\" lets its rows be replaced",
                            data->table->working);
    data->form = FORM_COPY;
    const char *obstacle = feeds_of_copy(migration, data);
    if (!obstacle)
        obstacle = check_other_rows(migration, data);
    return obstacle ? obstacle : check_conflicts(migration->scope, data);
}

// As one that stamps updated_at does.
static bool trigger_changes_inputs(struct migration *migration, const struct data *data) {
    struct strings stamped = data->analysis->effects.items[0].set_by_triggers;
    for (size_t i = 0; data->purpose == PURPOSE_OWN && i < stamped.count; i++) {
        const struct object *column = objects_column(migration, data->table, stamped.items[i]);
        if (column && data_reads(migration, data, column))
            return true;
    }
    return false;
}

// DELETE FROM carts WHERE NOT EXISTS (SELECT FROM items ...) would take each new cart before its first item.
static bool may_delete_too_soon(const struct migration *migration, const struct data *data) {
    bool reads_others = false;
    for (size_t i = 0; i < data->analysis->read_count; i++)
        reads_others |= data_table(migration, data->analysis->reads[i].table) != data->table;
    for (size_t i = 0; i < migration->build_count; i++) {
        const struct build *build = migration->builds[i];
        bool constrains = build->kind != BUILD_INDEX || json_get_flag(build->object->facts, "unique");
        if (constrains && object_root(migration, build->table) == data->table)
            return false;
    }
    return data->shape.verb == VERB_DELETE && reads_others && !migration->plan->job.sync &&
           !dropped_source(migration, data);
}

static const char *choose(struct migration *migration, struct data *data) {
    if (!data->table)
        return "only a plain UPDATE, DELETE or INSERT of one whole table can be";
    if (data->shape.verb == VERB_INSERT)
        return choose_for_insert(migration, data);
    if (!data->table->original)
        return scope_format(migration->scope, "%s is new, and only the INSERT that fills it can be",
                            data->table->working);
    if (may_delete_too_soon(migration, data))
        return "it would delete new rows before the application has written what goes with them";
    if (can_derive(migration, data))
        data->form = FORM_DERIVE;
    else if (repeat_is_safe(migration->scope, data))
        data->form = FORM_REPEAT;
    else
        return "to run it again on a row would change that row twice";
    if (data->form == FORM_DERIVE && trigger_changes_inputs(migration, data))
        return "a trigger changes a column that it reads, unless the file disables that trigger around it";
    data->repeatable = data->form == FORM_REPEAT && !data->unproven;
    return feeds_of_change(migration, data);
}

static bool share_unit(const struct data *one, const struct data *other) {
    return one == other ||
           (one->form == FORM_DERIVE && other->form == FORM_DERIVE && one->table == other->table);
}

// Whether `writer`, which is no earlier, changes something that `data` reads, and so what a repeat would see.
static bool changes_inputs(struct migration *migration, const struct data *data, const struct data *writer) {
    const struct analysis *analysis = data->analysis;
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++) {
        const struct object *table = data_table(migration, read->table);
        bool is_own_row = read->relation && relation_is_target(read->relation);
        if (!table || (is_own_row &&
                       (share_unit(data, writer) || !data_has_effect(migration, writer, table, VERB_UPDATE))))
            continue;
        if (data_writes(migration, writer, table, dependencies_columns_read(migration->scope, read)))
            return true;
    }
    return false;
}

static bool changes_outputs(struct migration *migration, const struct data *data, const struct data *writer) {
    if (share_unit(data, writer))
        return false;
    if (data->form == FORM_COPY)
        return data_writes(migration, writer, data->table,
                           table_column_names(migration->scope, data->analysis->top->target->table));
    return data_has_effect(migration, writer, data->table, VERB_UPDATE) &&
           data_writes(migration, writer, data->table, data->shape.writes->assigned);
}

static const char *find_clash(struct migration *migration, size_t place) {
    struct data *data = migration->data[place];
    for (size_t i = 0; i < migration->data_count; i++) {
        struct data *other = migration->data[i];
        bool is_overruled =
            changes_outputs(migration, data, other) && (i > place || data->form != FORM_REPEAT);
        if (!is_overruled && (i < place || !changes_inputs(migration, data, other)))
            continue;
        if (other == data)
            return "it changes rows that it reads for others";
        data->repeatable = false;
        return scope_format(migration->scope, "line %d changes what it %s", other->statement.line,
                            is_overruled ? "writes" : "reads");
    }
    return NULL;
}

static bool cascades_to_rows_of(const struct migration *migration, const struct data *later,
                                const struct data *data) {
    return data->table && data->shape.verb == VERB_UPDATE && later->shape.verb == VERB_DELETE &&
           later->table != data->table &&
           data_writes(migration, later, data->table, data->shape.writes->assigned);
}

// A statement that runs once never sees later rows, so those after it must not destroy what it would have
// read there. Gives whether any has lost its form.
static bool hold_back_followers(struct migration *migration, size_t place) {
    const struct data *data = migration->data[place];
    bool any = false;
    for (size_t i = place + 1; i < migration->data_count; i++) {
        struct data *later = migration->data[i];
        if (later->purpose != PURPOSE_OWN || !(later->form || later->repeatable) ||
            (later->table && !later->table->original) ||
            !(changes_inputs(migration, data, later) || cascades_to_rows_of(migration, later, data)))
            continue;
        any = true;
        later->form = FORM_NONE;
        later->repeatable = false;
        later->obstacle =
            scope_format(migration->scope, "line %d would miss what it changes", data->statement.line);
    }
    return any;
}

// A statement that loses its form may take those of others with it.
static void settle_clashes(struct migration *migration) {
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < migration->data_count; i++) {
            struct data *data = migration->data[i];
            const char *clash = data->form ? find_clash(migration, i) : NULL;
            changed |= clash != NULL;
            if (clash)
                data->obstacle = clash;
            if (data->obstacle) {
                data->form = FORM_NONE;
                changed |= hold_back_followers(migration, i);
            }
        }
    }
}

// Old code goes on writing it in the old sense, and completion would pass those values off as converted.
static const struct object *replaced_target(struct migration *migration, const struct data *data) {
    struct strings columns =
        data->table && data->shape.verb == VERB_UPDATE ? data->shape.writes->assigned : (struct strings){0};
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *object = migration->objects.items[i];
        const struct object *column = object->retypes ? object->retypes : object;
        bool is_replaced = object->retypes || (object->name && !text_equal(object->name, object->working));
        if (is_replaced && column->original && column->kind == OBJECT_COLUMN &&
            column->table == data->table && strings_contain(columns, column->working))
            return column;
    }
    return NULL;
}

// A later statement that reads or changes what this one puts into a new table, from tables that are in use.
static const struct data *later_user(const struct migration *migration, const struct data *data) {
    bool reads_original = false;
    for (size_t i = 0; i < data->analysis->read_count; i++) {
        const struct object *table = data_table(migration, data->analysis->reads[i].table);
        reads_original |= !table || table->original;
    }
    for (size_t i = migration->data_count;
         reads_original && data->table && !data->table->original && migration->data[--i] != data;)
        if (data_reads(migration, migration->data[i], data->table))
            return migration->data[i];
    return NULL;
}

static const char *find_dependent(struct migration *migration, const struct data *data) {
    struct scope *scope = migration->scope;
    const struct object *dropped = dropped_source(migration, data);
    if (data->purpose == PURPOSE_CONVERSION)
        return "the type change needs that";
    if (migration->plan->job.sync)
        return "@sync asks for that";
    if (dropped)
        return scope_format(scope,
                            "the file %s %s, so what the application wrote there meanwhile would be lost",
                            dropped->name ? "replaces" : "drops", object_words(scope, dropped));
    if (later_user(migration, data))
        return scope_format(scope, "line %d goes by its rows", later_user(migration, data)->statement.line);
    if (replaced_target(migration, data))
        return scope_format(
            scope,
            "the file gives %s another name or type, which rows that are written meanwhile would get unconverted (ALTER COLUMN ... TYPE ... USING converts them all)",
            object_words(scope, replaced_target(migration, data)));
    for (size_t i = 0; i < migration->build_count; i++) {
        const struct build *build = migration->builds[i];
        for (size_t j = 0; build->kind == BUILD_CHECK && build->table->original && j < build->columns.count;
             j++) {
            const struct object *column =
                objects_column(migration, object_root(migration, build->table), build->columns.items[j]);
            if (column->initial && !column->retypes &&
                data_has_effect(migration, data, column->table, VERB_UPDATE) &&
                data_writes(migration, data, column->table, (struct strings){&build->columns.items[j], 1}))
                return scope_format(scope, "line %d needs a value of %s in each new row",
                                    build->change->statement.line, column->working);
        }
    }
    return NULL;
}

// Values that are kept in step lag, so only what is computed again when they change may go by them.
static bool check_reads_nothing_that_lags(struct migration *migration, size_t place) {
    const struct data *data = migration->data[place];
    for (size_t i = 0; data->form != FORM_DERIVE && data->form != FORM_COPY && i < place; i++) {
        const struct data *earlier = migration->data[i];
        bool lags = earlier->form == FORM_COPY && data_reads(migration, data, earlier->table);
        struct strings columns =
            earlier->form == FORM_DERIVE ? earlier->shape.writes->assigned : (struct strings){0};
        for (size_t j = 0; j < columns.count; j++)
            lags |= data_reads(migration, data, objects_column(migration, earlier->table, columns.items[j]));
        if (lags)
            return migration_refuse(
                migration,
                "this statement goes by what line %d fills, which lags behind the application until the run "
                "completes; have it read what that line reads, or move it into a later file",
                earlier->statement.line);
    }
    return true;
}

static bool needs_form(const struct data *data) {
    return !data->left_out && data->purpose != PURPOSE_DEFAULT && data->analysis->effects.count &&
           data->analysis->read_count;
}

bool forms_choose(struct migration *migration) {
    for (size_t i = 0; i < migration->data_count; i++) {
        struct data *data = migration->data[i];
        data->obstacle = needs_form(data) ? choose(migration, data) : NULL;
    }
    settle_clashes(migration);
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        const char *dependent = data->obstacle ? find_dependent(migration, data) : NULL;
        migration->line = data->statement.line;
        if (dependent)
            return migration_refuse(
                migration,
                "this cannot be kept in step with the application, as %s; and %s. Have the application write the new "
                "values itself, and move what depends on them into a later file",
                data->obstacle, dependent);
        if (!check_reads_nothing_that_lags(migration, i))
            return false;
    }
    return true;
}
