#include "planner/migration/reordering.h"

#include "planner/migration/kinds/data.h"
#include "planner/migration/objects.h"

#include <string.h>

static bool is_plain_text(const char *type) {
    return text_equal(type, "text") || text_equal(type, "character varying");
}

// As from text to citext, for which no row is rewritten.
static bool compares_otherwise(const struct object *column) {
    const char *was = json_get_text(column->made, "base_type");
    const char *is = json_get_text(column->facts, "base_type");
    return !(text_equal(was, is) || (is_plain_text(was) && is_plain_text(is))) ||
           !text_equal(json_get_text(column->made, "collation"), json_get_text(column->facts, "collation"));
}

static bool reads_type(const struct migration *migration, const struct data *data, const char *type) {
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *column = migration->objects.items[i];
        if (column->kind == OBJECT_COLUMN && strstr(json_get_text(column->facts, "base_type"), type) &&
            data_reads(migration, data, column))
            return true;
    }
    return false;
}

// Whether `sql`, which may be NULL, calls nextval('NAME') for a sequence that the change names.
static bool draws_from(struct scope *scope, const char *sql, const struct ddl *change) {
    for (const char *at = sql; at && (at = strcasestr(at, "nextval")) && (at = strchr(at, '\'')); at++) {
        const char *name = scope_format(scope, "%.*s", (int)strcspn(at + 1, "'"), at + 1);
        if (strcasestr(change->statement.text, strrchr(name, '.') ? strrchr(name, '.') + 1 : name))
            return true;
    }
    return false;
}

// A table's own sequence is named for it, or found by its name.
static bool may_draw_from(const struct migration *migration, const struct data *data,
                          const struct ddl *change) {
    if (!data->analysis->draws_numbers)
        return false;
    if (!data->table || *data->code || strstr(change->statement.text, data->table->working))
        return true;
    for (size_t i = 0; i < migration->objects.count; i++) {
        const struct object *column = migration->objects.items[i];
        if (column->table == data->table &&
            draws_from(migration->scope, json_get_text(column->facts, "default"), change))
            return true;
    }
    return draws_from(migration->scope, data->statement.text, change);
}

static bool goes_by(const struct migration *migration, const struct data *data, const struct ddl *change) {
    if (text_equal(change->head.verb, "select") || head_is(change->head, "alter", "sequence"))
        return may_draw_from(migration, data, change) && !ddl_has_word(change, "owned") &&
               !ddl_has_word(change, "rename");
    if (head_is(change->head, "alter", "type") && ddl_has_word(change, "value"))
        return reads_type(migration, data, ddl_name(change));
    const struct object *column = objects_first(change->altered, OBJECT_COLUMN);
    return column && head_retyping(&change->statement).column && compares_otherwise(column) &&
           data_reads(migration, data, column);
}

static bool check_data_after(struct migration *migration, const struct ddl *late) {
    for (size_t i = late->data_before; i < migration->data_count; i++) {
        migration->line = migration->data[i]->statement.line;
        if (goes_by(migration, migration->data[i], late))
            return migration_refuse(
                migration,
                "this goes by what line %d does, which takes effect only on completion; cut the file in two "
                "between them",
                late->statement.line);
    }
    return true;
}

static bool names_table(const struct ddl *change, const struct object *table) {
    return span_count_name(&change->statement, span_whole(&change->statement),
                           json_get_text(table->made, "name"));
}

// Whether `early` makes something that is open to others for longer than in psql, or for good.
static bool exposes(const struct ddl *late, const struct ddl *early, bool follows_it) {
    bool is_on_all = ddl_has_word(late, "all") && ddl_has_word(late, "in");
    if (text_equal(late->head.verb, "grant"))
        return is_on_all && follows_it && text_equal(early->head.verb, "create");
    if (!text_equal(late->head.verb, "revoke"))
        return false;
    if (early->addition)
        return follows_it && (is_on_all || names_table(late, early->addition->column->table));
    return is_on_all && text_equal(early->head.verb, "create");
}

static bool check_privileges(struct migration *migration, size_t place) {
    const struct ddl *late = migration->changes[place];
    migration->line = late->statement.line;
    for (size_t i = 0; i < migration->change_count; i++)
        if (migration->changes[i]->early && exposes(late, migration->changes[i], i > place))
            return migration_refuse(
                migration,
                "this takes effect only on completion, so what line %d adds would be open to other roles than in "
                "psql; give it a file of its own",
                migration->changes[i]->statement.line);
    return true;
}

// Only the fill runs under a SET that stands below the top of the file.
static bool check_settings(struct migration *migration) {
    static const char advice[] =
        "the setting of line %d would not hold for %s; move it to the top of the file, or cut the file in two";
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        migration->line = data->statement.line;
        if (data->form && data->setting_line)
            return migration_refuse(migration, advice, data->setting_line, "the rows that are kept in step");
    }
    for (size_t i = 0; i < migration->change_count; i++) {
        const struct ddl *change = migration->changes[i];
        migration->line = change->statement.line;
        if (change->setting_line)
            return migration_refuse(migration, advice, change->setting_line, "this statement");
    }
    return true;
}

bool reordering_check(struct migration *migration) {
    for (size_t i = 0; i < migration->change_count; i++) {
        const struct ddl *change = migration->changes[i];
        if (change->as_written && !change->early &&
            !(check_data_after(migration, change) && check_privileges(migration, i)))
            return false;
    }
    return check_settings(migration);
}
