#include "catalog/catalog.h"

#include "pg/notice.h"

static json_t *answers_on(struct catalog *catalog, const char *topic) {
    if (!catalog->answers)
        catalog->answers = scope_json(catalog->scope, json_object());
    if (!json_object_get(catalog->answers, topic))
        json_object_set_new(catalog->answers, topic, json_object());
    return json_object_get(catalog->answers, topic);
}

static void keep_failure(struct catalog *catalog) {
    catalog->failure = catalog->scope->error;
    scope_clear_error(catalog->scope);
}

static bool may_ask(struct catalog *catalog, const char *topic, const char *subject) {
    if (!catalog->failure.kind && !catalog->pg) {
        scope_set_error(catalog->scope, ERROR_FATAL, "there is no recorded answer on %s %s", topic, subject);
        keep_failure(catalog);
    }
    return !catalog->failure.kind;
}

const json_t *catalog_ask(struct catalog *catalog, const char *topic, const char *sql, const char *subject) {
    json_t *answers = answers_on(catalog, topic);
    if (!json_object_get(answers, subject) && may_ask(catalog, topic, subject)) {
        const struct rows *rows = pg_query(catalog->scope, catalog->pg, sql, subject);
        json_t *answer = rows ? json_parse(catalog->scope, rows_first(rows)) : NULL;
        if (rows)
            json_object_set(answers, subject, answer ? answer : json_null());
        else
            keep_failure(catalog);
    }
    const json_t *answer = json_object_get(answers, subject);
    return json_is_null(answer) ? NULL : answer;
}

const char *catalog_query_tree(struct catalog *catalog, struct sql *sql) {
    json_t *answers = answers_on(catalog, "tree");
    const char *statement = text_string(&sql->text);
    if (!json_object_get(answers, statement) && may_ask(catalog, "tree", statement)) {
        const char *tree;
        if (pg_parse_tree(catalog->scope, catalog->pg, sql, &tree))
            json_object_set_new(answers, statement, json_from_text(tree));
        else
            keep_failure(catalog);
    }
    return json_get_text(answers, statement);
}

void catalog_forget(struct catalog *catalog) {
    *catalog = (struct catalog){.scope = catalog->scope, .pg = catalog->pg, .failure = catalog->failure};
}

void catalog_forget_answer(struct catalog *catalog, const char *topic, const char *subject) {
    json_t *answers = answers_on(catalog, topic);
    scope_json(catalog->scope, json_incref(json_object_get(answers, subject)));
    json_object_del(answers, subject);
}

bool catalog_check(const struct catalog *catalog) {
    if (catalog->failure.kind)
        catalog->scope->error = catalog->failure;
    return !catalog->failure.kind;
}
