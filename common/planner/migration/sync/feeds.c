#include "planner/migration/sync/feeds.h"

#include "analyze/pins.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/objects.h"
#include "planner/rewrite/dependencies.h"

enum {
    // Where nothing tells which rows a change concerns, all are computed again.
    MOST_ROWS_FOR_ANY_CHANGE = 1000000
};

static void clear_pins(const struct analysis *analysis) {
    for (size_t i = 0; i < analysis->relation_count; i++)
        for (size_t j = 0; j < analysis->relations[i]->width; j++)
            analysis->relations[i]->attributes[j].pins = (struct strings){0};
}

// NULL for a column that the table had dropped before.
static struct attribute *attribute_of(const struct relation *relation, const struct table_column *column) {
    return (size_t)column->number <= relation->width ? &relation->attributes[column->number - 1] : NULL;
}

static void pin_to(struct scope *scope, const struct analysis *analysis, const struct relation *relation) {
    clear_pins(analysis);
    for (const struct table_column *column = relation->table->columns;
         column < relation->table->columns + relation->table->column_count; column++)
        strings_add(scope, &attribute_of(relation, column)->pins, column->name);
    pins_make(scope, analysis);
}

static bool has_feed(const struct data *data, const struct read *read) {
    for (size_t i = 0; i < data->feeds.count; i++)
        if (data->feeds.items[i]->read == read)
            return true;
    return read->relation && read->relation->query;
}

static struct feed *add_feed(struct migration *migration, struct data *data, const struct read *read) {
    struct feed *feed = scope_alloc(migration->scope, sizeof *feed);
    *feed = (struct feed){.table = data_table(migration, read->table), .read = read};
    // Of a function's read, only the words of its body are known.
    struct strings words = dependencies_columns_read(migration->scope, read);
    for (size_t i = 0; i < words.count; i++)
        if (table_column(read->table, words.items[i]))
            strings_add(migration->scope, &feed->watched, words.items[i]);
    *SCOPE_PUSH(migration->scope, data->feeds.items, data->feeds.count) = feed;
    return feed;
}

static void link_if_pinned(struct migration *migration, struct data *data, const struct read *read,
                           struct feed *next) {
    const struct table *table = read->relation->table;
    struct feed *feed = NULL;
    for (const struct table_column *column = table->columns; column < table->columns + table->column_count;
         column++) {
        struct strings pins = attribute_of(read->relation, column)->pins;
        if (!pins.count)
            continue;
        feed = feed ? feed : add_feed(migration, data, read);
        feed->next = next;
        columns_add(migration->scope, &feed->logged, (struct column){column->name, column->type});
        strings_add(migration->scope, &feed->next_columns, pins.items[0]);
    }
}

static const char *check_feed(struct migration *migration, const struct feed *feed) {
    struct scope *scope = migration->scope;
    if (!feed->table)
        return scope_format(scope, "it reads %s through a view or a function", feed->read->table->short_name);
    const json_t *real = object_ask_table(migration, feed->table);
    if (real && (!json_get_flag(real, "owned") || json_get_flag(real, "has_heirs")))
        return scope_format(scope, "%s %s", feed->table->working,
                            json_get_flag(real, "owned")
                                ? "has heirs, which its triggers do not cover"
                                : "has another owner, so it can have no trigger of ours");
    if (feed->next && !feed->next_columns.count &&
        json_get_integer(object_ask_table(migration, feed->next->table), "rows") > MOST_ROWS_FOR_ANY_CHANGE)
        return scope_format(scope, "no equal columns tell which rows a change in %s concerns",
                            feed->table->working);
    return NULL;
}

// The feeds so far are those that log the key. Each other table is tied to one that is nearer to those.
static const char *link_the_rest(struct migration *migration, struct data *data) {
    const struct analysis *analysis = data->analysis;
    const struct read *end = analysis->reads + analysis->read_count;
    for (size_t i = 0; i < data->feeds.count; i++) {
        struct feed *next = data->feeds.items[i];
        pin_to(migration->scope, analysis, next->read->relation);
        for (const struct read *read = analysis->reads; read < end; read++)
            if (read->relation && !has_feed(data, read))
                link_if_pinned(migration, data, read, next);
    }
    for (const struct read *read = analysis->reads; read < end; read++) {
        if (!read->table)
            return "it calls code that may read any table";
        if (!has_feed(data, read))
            add_feed(migration, data, read)->next = data->feeds.items[0];
    }
    const char *obstacle = NULL;
    for (size_t i = 0; !obstacle && i < data->feeds.count; i++)
        obstacle = check_feed(migration, data->feeds.items[i]);
    return obstacle;
}

const char *feeds_of_change(struct migration *migration, struct data *data) {
    const struct analysis *analysis = data->analysis;
    struct strings key = object_key(migration, data->table, true);
    // The application never writes a second column, so its rows need not be told apart.
    if (!key.count && data->purpose == PURPOSE_CONVERSION)
        key = object_key(migration, data->table, false);
    if (!key.count)
        return scope_format(migration->scope, "%s has no primary key", data->table->working);
    for (size_t i = 0; i < key.count; i++)
        columns_add(migration->scope, &data->key,
                    (struct column){key.items[i],
                                    facts_sql(migration,
                                              objects_column(migration, data->table, key.items[i])->original,
                                              "base_type")});
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++) {
        if (read->relation != analysis->top->target)
            continue;
        struct feed *own = add_feed(migration, data, read);
        own->logged = data->key;
        own->is_target = true;
        if (data->form == FORM_REPEAT)
            strings_include_all(migration->scope, &own->watched, data->shape.writes->assigned);
    }
    return link_the_rest(migration, data);
}

struct attribute *feeds_source_column(const struct assignment *assignment) {
    const struct expression *value = assignment->value;
    while (!value->column && value->parts.count == 1)
        value = value->parts.items[0];
    return value->column;
}

static const struct table_column *column_pinned_to(const struct relation *relation, const char *name) {
    for (const struct table_column *column = relation->table->columns;
         column < relation->table->columns + relation->table->column_count; column++)
        if (strings_contain(attribute_of(relation, column)->pins, name))
            return column;
    return NULL;
}

static bool keeps_value(const struct table_column *from, const struct table_column *to) {
    bool has_equality =
        !text_equal(from->type, "json") && !text_equal(from->type, "xml") && from->category != 'G';
    return has_equality &&
           (types_agree(from->type, to->type) || (from->category == 'S' && to->category == 'S'));
}

// The columns of the copy that hold this table's own: its unique key, if they cover one.
static void choose_copy_key(struct scope *scope, struct data *data, const struct relation *relation) {
    const struct change *insert = data->analysis->changes;
    const struct table *copy = data->analysis->top->target->table;
    struct columns sources = {0};
    struct columns all = {0};
    for (size_t i = 0; i < insert->assignment_count; i++) {
        const char *name = insert->assignments[i].column->name;
        const struct table_column *source = column_pinned_to(relation, name);
        if (!source || !keeps_value(source, table_column(copy, name)) || columns_find(sources, source->name))
            continue;
        columns_add(scope, &sources, (struct column){source->name, source->type});
        columns_add(scope, &all, (struct column){name, source->type});
    }
    struct strings unique = columns_names(scope, table_identity(relation->table));
    bool has_unique = unique.count && strings_cover(columns_names(scope, sources), unique);
    for (size_t i = 0; i < all.count; i++)
        if (!has_unique || strings_contain(unique, sources.items[i].name))
            columns_add(scope, &data->key, all.items[i]);
}

static void log_key_if_it_has_it(struct migration *migration, struct data *data, const struct read *read) {
    struct columns logged = {0};
    for (size_t i = 0; i < data->key.count; i++) {
        const struct table_column *source = column_pinned_to(read->relation, data->key.items[i].name);
        if (source && text_equal(source->type, data->key.items[i].type))
            columns_add(migration->scope, &logged, (struct column){source->name, source->type});
    }
    if (logged.count && logged.count == data->key.count)
        add_feed(migration, data, read)->logged = logged;
}

const char *feeds_of_copy(struct migration *migration, struct data *data) {
    const struct analysis *analysis = data->analysis;
    clear_pins(analysis);
    for (size_t i = 0; i < analysis->changes->assignment_count; i++) {
        struct attribute *source = feeds_source_column(&analysis->changes->assignments[i]);
        if (source)
            strings_add(migration->scope, &source->pins, analysis->changes->assignments[i].column->name);
    }
    pins_make(migration->scope, analysis);
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++) {
        if (!read->relation || read->relation->query)
            continue;
        if (!data->key.count)
            choose_copy_key(migration->scope, data, read->relation);
        log_key_if_it_has_it(migration, data, read);
    }
    return data->feeds.count ? link_the_rest(migration, data)
                             : "no column of the copy tells which row it comes from";
}
