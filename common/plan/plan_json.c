// The form in which a plan is stored.
#include "plan/plan.h"

#include "util/record.h"

static json_t *columns_to_json(const void *place) {
    const struct columns *columns = place;
    json_t *array = columns->count ? json_array() : NULL;
    for (size_t i = 0; i < columns->count; i++)
        json_array_append_new(
            array, json_pack("{ss ss?}", "name", columns->items[i].name, "type", columns->items[i].type));
    return array;
}

static void columns_from_json(struct scope *scope, json_t *array, void *place) {
    struct columns *columns = place;
    for (size_t i = 0; i < json_array_size(array); i++) {
        const json_t *column = json_array_get(array, i);
        *SCOPE_PUSH(scope, columns->items, columns->count) =
            (struct column){json_get_text(column, "name"), json_get_text(column, "type")};
    }
}

static const struct member_type member_columns = {columns_to_json, columns_from_json};

static const char *const level_names[] = {[ISOLATION_READ_COMMITTED] = "read committed",
                                          [ISOLATION_REPEATABLE_READ] = "repeatable read",
                                          [ISOLATION_SERIALIZABLE] = "serializable"};

static json_t *level_to_json(const void *place) {
    return json_string(level_names[*(const enum isolation *)place]);
}

static void level_from_json(struct scope *scope, json_t *name, void *place) {
    (void)scope;
    for (size_t i = 0; i < COUNT_OF(level_names); i++)
        if (text_equal(level_names[i], json_string_value(name)))
            *(enum isolation *)place = (enum isolation)i;
}

static const struct member_type member_level = {level_to_json, level_from_json};

static const char *const kind_names[] = {[STEP_WALK] = "walk",
                                         [STEP_MATERIALIZE] = "materialize",
                                         [STEP_STATEMENT] = "statement",
                                         [STEP_DDL] = "ddl",
                                         [STEP_SCAN] = "scan",
                                         [STEP_FILL] = "fill",
                                         [STEP_WAIT] = "wait"};

static json_t *kind_to_json(const void *place) {
    return json_string(kind_names[*(const enum step_kind *)place]);
}

static void kind_from_json(struct scope *scope, json_t *name, void *place) {
    (void)scope;
    for (size_t i = 0; i < COUNT_OF(kind_names); i++)
        if (text_equal(kind_names[i], json_string_value(name)))
            *(enum step_kind *)place = (enum step_kind)i;
}

static const struct member_type member_kind = {kind_to_json, kind_from_json};

// The stored form. A name here is part of the schema's format.
static const struct member members[] = {
    {"file", &member_text, offsetof(struct plan, job.file)},
    {"unplanned", &member_flag, offsetof(struct plan, unplanned)},
    {"storage", &member_text, offsetof(struct plan, storage)},
    {"origin_session", &member_json, offsetof(struct plan, origin_session)},
    {"session", &member_json, offsetof(struct plan, session)},
    {"tables", &member_json, offsetof(struct plan, tables)},
    {"choices", &member_json, offsetof(struct plan, choices)},
    {"schema", &member_text, offsetof(struct plan, schemas.name)},
    {"outdated", &member_flag, offsetof(struct plan, schemas.outdated)},
    {"schema_tables", &member_strings, offsetof(struct plan, schemas.tables)},
    {"step", &member_integer, offsetof(struct plan, step.number)},
    {"step_kind", &member_kind, offsetof(struct plan, step.kind)},
    {"line", &member_integer, offsetof(struct plan, step.line)},
    {"per_batch", &member_flag, offsetof(struct plan, job.per_batch)},
    {"has_next_step", &member_flag, offsetof(struct plan, step.has_next)},
    {"only_verifies", &member_flag, offsetof(struct plan, step.only_verifies)},
    {"later_rows", &member_integer, offsetof(struct plan, step.later_rows)},
    {"parts", &member_json, offsetof(struct plan, step.parts)},
    {"put_off", &member_text, offsetof(struct plan, step.put_off)},
    {"put_off_key", &member_strings, offsetof(struct plan, step.put_off_key)},
    {"is_relied_on", &member_flag, offsetof(struct plan, step.is_relied_on)},
    {"has_round", &member_flag, offsetof(struct plan, step.has_round)},
    {"again", &member_flag, offsetof(struct plan, step.again)},
    {"about", &member_text, offsetof(struct plan, step.about)},
    {"ddl", &member_ddl, offsetof(struct plan, step.ddl)},
    {"of_migration", &member_flag, offsetof(struct plan, of_migration)},
    {"taken_back", &member_flag, offsetof(struct plan, taken_back)},
    {"after", &member_strings, offsetof(struct plan, job.after)},
    {"derived", &member_json, offsetof(struct plan, derived)},
    {"arguments", &member_columns, offsetof(struct plan, arguments)},
    {"search_path", &member_text, offsetof(struct plan, search_path)},
    {"warnings", &member_strings, offsetof(struct plan, warnings)},
    {"notes", &member_strings, offsetof(struct plan, notes)},
    {"collations", &member_json, offsetof(struct plan, query.collations)},
    {"stores_rows", &member_flag, offsetof(struct plan, stores_rows)},
    {"verify_aliases", &member_strings, offsetof(struct plan, verify.aliases)},
    {"generated", &member_flag, offsetof(struct plan, generated)},
    {"durable", &member_flag, offsetof(struct plan, batches.durable)},
    {"one_lane", &member_flag, offsetof(struct plan, batches.one_lane)},
    {"reads", &member_strings, offsetof(struct plan, uses.reads)},
    {"writes", &member_strings, offsetof(struct plan, uses.writes)},
    {"names_all_tables", &member_flag, offsetof(struct plan, uses.names_all_tables)},
    {"code_tables", &member_strings, offsetof(struct plan, uses.code_tables)},
    {"level", &member_level, offsetof(struct plan, batches.level)},
    {"lockable", &member_flag, offsetof(struct plan, batches.lockable)},
    {"opaque", &member_flag, offsetof(struct plan, uses.opaque)},
    {"key", &member_columns, offsetof(struct plan, key)},
    {"key_unique", &member_flag, offsetof(struct plan, key_unique)},
    {"key_nullable", &member_flag, offsetof(struct plan, key_nullable)},
    {"table", &member_text, offsetof(struct plan, table)},
    {"alias", &member_text, offsetof(struct plan, walk.alias)},
    {"has_children", &member_flag, offsetof(struct plan, walk.has_children)},
    {"has_after_trigger", &member_flag, offsetof(struct plan, walk.has_after_trigger)},
    {"identity", &member_columns, offsetof(struct plan, walk.identity)},
    {"assigned", &member_strings, offsetof(struct plan, walk.assigned)},
    {"key_hashes", &member_flag, offsetof(struct plan, walk.key_hashes)},
    {"tenant_field", &member_text, offsetof(struct plan, tenants.field)},
    {"columns", &member_columns, offsetof(struct plan, query.columns)},
    {"inputs", &member_columns, offsetof(struct plan, query.inputs)},
    {"origin_table", &member_text, offsetof(struct plan, query.origin.table)},
    {"origin_key", &member_columns, offsetof(struct plan, query.origin.key)},
    {"tenant_columns", &member_columns, offsetof(struct plan, tenants.columns)},
    {"tenant_collations", &member_json, offsetof(struct plan, tenants.collations)},
    {"verify_key", &member_columns, offsetof(struct plan, verify.key)},
    {"verify_table", &member_text, offsetof(struct plan, verify.origin.table)},
    {"verify_table_key", &member_columns, offsetof(struct plan, verify.origin.key)},
    {"verify_by_tenant", &member_flag, offsetof(struct plan, verify.by_tenant)},
    {"undo_table", &member_text, offsetof(struct plan, undo.table)},
    {"undo_key", &member_columns, offsetof(struct plan, undo.key)},
    {"undo_columns", &member_columns, offsetof(struct plan, undo.columns)},
    {"undo_deletes", &member_flag, offsetof(struct plan, undo.deletes)},
    {"undo_defers", &member_flag, offsetof(struct plan, undo.defers)},
    {0},
};

static const char *const reach_names[] = {"elsewhere", "confined", "guarded",
                                          "nested",    "unseen",   "nested_unseen"};

static json_t *actions_to_json(const struct plan *plan) {
    json_t *actions = json_array();
    for (size_t i = 0; plan->actions && i < plan_statements(plan)->count; i++) {
        const struct action *action = &plan->actions[i];
        json_array_append_new(actions,
                              json_pack("{ss sb so}", "reach", reach_names[action->reach], "counted",
                                        action->counted, "aliases", json_from_strings(action->aliases)));
    }
    return actions;
}

static json_t *plan_members_to_json(struct scope *scope, const struct plan *plan) {
    json_t *stored = record_to_json(scope, members, plan);
    json_object_set_new(stored, "actions", actions_to_json(plan));
    return stored;
}

json_t *plan_to_json(struct scope *scope, const struct plan *plan) {
    json_t *stored = plan_members_to_json(scope, plan);
    if (!plan->step_count)
        return stored;
    json_t *steps = json_array();
    for (size_t i = 0; i < plan->step_count; i++) {
        json_t *step = plan_members_to_json(scope, &plan->steps[i]);
        json_object_set_new(step, "source", json_from_text(plan->steps[i].job.source));
        json_array_append(steps, step);
    }
    json_object_set_new(stored, "steps", steps);
    return stored;
}

static struct action action_from_json(struct scope *scope, const json_t *stored) {
    struct action action = {.counted = json_get_flag(stored, "counted"),
                            .aliases = json_to_strings(scope, json_object_get(stored, "aliases"))};
    for (size_t i = 0; i < COUNT_OF(reach_names); i++)
        if (text_equal(reach_names[i], json_get_text(stored, "reach")))
            action.reach = (enum reach)i;
    return action;
}

static bool load_job(struct scope *scope, const char *name, const char *source, bool is_c,
                     struct plan *plan) {
    struct job stored = plan->job;
    if (plan->step.about) {
        *plan = plan_of_ddl(plan, plan->step);
        plan->job.name = name;
        return true;
    }
    if (plan->unplanned) {
        plan->job = (struct job){.name = name,
                                 .file = stored.file,
                                 .source = source,
                                 .after = stored.after,
                                 .per_batch = stored.per_batch};
        plan_set_session(scope, plan, plan->origin_session);
        return true;
    }
    if (!job_parse(scope, name, stored.file, source, is_c, &plan->job) ||
        !job_substitute(scope, &plan->job, plan_names(scope, plan), plan->derived))
        return false;
    plan_keep_own_sections(plan);
    plan->job.snapshot |= plan->stores_rows;
    plan->job.after = stored.after;
    plan->job.per_batch |= stored.per_batch;
    return true;
}

struct plan plan_read_members(struct scope *scope, const json_t *stored) {
    struct plan plan = {0};
    record_from_json(scope, members, stored, &plan);
    return plan;
}

bool plan_load(struct scope *scope, const char *name, const char *kind, const char *source, json_t *values,
               const json_t *stored, struct plan *out) {
    *out = plan_read_members(scope, stored);
    out->values = values;
    if (json_get_text(stored, "source"))
        source = json_get_text(stored, "source");
    if (!load_job(scope, name, source, text_equal(kind, "c"), out))
        return false;
    size_t count = plan_statements(out)->count;
    out->actions = scope_alloc(scope, count * sizeof *out->actions);
    for (size_t i = 0; i < count; i++)
        out->actions[i] = action_from_json(scope, json_array_get(json_object_get(stored, "actions"), i));
    return true;
}
