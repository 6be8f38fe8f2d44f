#include "plan/ddl.h"

#include "util/record.h"

#define DDL(name, type) MEMBER(struct plan_ddl, name, type)

static const struct member members[] = {
    DDL(tables, strings),   DDL(lock, text),       DDL(own_sql, strings), DDL(sql, strings),
    DDL(catch_up, strings), DDL(obstacle, text),   DDL(completes, flag),  DDL(own_undo, strings),
    DDL(undo, strings),     DDL(lasts, flag),      DDL(scan, text),       DDL(concurrent, flag),
    DDL(state, text),       DDL(culprit, text),    DDL(failure, json),    DDL(rounds, integer),
    DDL(fill, text),        DDL(in_step, strings), DDL(danger, text),     {0},
};

static json_t *ddl_to_json(const void *place) {
    struct scope scope = {0};
    json_t *stored = record_to_json(&scope, members, place);
    stored = json_object_size(stored) ? json_incref(stored) : NULL;
    scope_free(&scope);
    return stored;
}

static void ddl_from_json(struct scope *scope, json_t *stored, void *place) {
    record_from_json(scope, members, stored, place);
}

const struct member_type member_ddl = {ddl_to_json, ddl_from_json};
