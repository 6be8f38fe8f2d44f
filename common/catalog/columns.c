#include "catalog/columns.h"

#include "pg/sql.h"

#include <string.h>
#include <strings.h>

bool type_is_integer(const char *type) {
    return text_equal(type, "bigint") || text_equal(type, "integer") || text_equal(type, "smallint");
}

static bool is_text(const char *type) {
    return text_equal(type, "text") || text_equal(type, "character varying");
}

bool type_is_array(const char *type) {
    return type && text_equal(strrchr(type, '['), "[]");
}

bool types_agree(const char *a, const char *b) {
    return text_equal(a, b) || (type_is_integer(a) && type_is_integer(b)) || (is_text(a) && is_text(b));
}

void columns_add(struct scope *scope, struct columns *columns, struct column column) {
    const struct column *found = columns_find(*columns, column.name);
    if (!found || !text_equal(found->name, column.name))
        *SCOPE_PUSH(scope, columns->items, columns->count) = column;
}

const struct column *columns_find(struct columns columns, const char *name) {
    const struct column *near = NULL;
    for (size_t i = 0; i < columns.count; i++) {
        if (text_equal(columns.items[i].name, name))
            return &columns.items[i];
        if (strcasecmp(columns.items[i].name, name) == 0)
            near = &columns.items[i];
    }
    return near;
}

struct strings columns_names(struct scope *scope, struct columns columns) {
    struct strings names = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(scope, &names, columns.items[i].name);
    return names;
}

bool names_equal(struct strings one, struct strings other) {
    for (size_t i = 0; i < one.count && one.count == other.count; i++)
        if (!text_equal(one.items[i], other.items[i]))
            return false;
    return one.count == other.count;
}

const char *names_list(struct scope *scope, struct strings names, const char *alias) {
    struct text list = {.scope = scope};
    for (size_t i = 0; i < names.count; i++) {
        text_separate(&list, ", ");
        if (alias)
            text_format(&list, "%s.", alias);
        text_add(&list, sql_name(scope, names.items[i]));
    }
    return text_string(&list);
}

const char *columns_list(struct scope *scope, struct columns columns, const char *alias) {
    return names_list(scope, columns_names(scope, columns), alias);
}

const char *columns_show(struct scope *scope, struct columns columns, struct strings values) {
    const char *names = columns.count ? strings_join(scope, columns_names(scope, columns), ", ") : "key";
    return scope_format(scope, values.count == 1 ? "%s = %s" : "(%s) = (%s)", names,
                        strings_join(scope, values, ", "));
}
