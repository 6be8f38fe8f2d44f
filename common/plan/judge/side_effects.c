#include "plan/judge/side_effects.h"

#include "plan/judge/ties.h"

static bool fires(const struct rows *actions, size_t row, const struct change *change) {
    const struct relation *written = source_base(change->query->target)->relation;
    if (!written || !text_equal(written->name, rows_text(actions, row, "parent")))
        return false;
    if (change->verb == VERB_DELETE)
        return rows_flag(actions, row, "on_delete");
    return change->verb == VERB_UPDATE && rows_flag(actions, row, "on_update") &&
           change_sets(change, rows_text(actions, row, "referenced"));
}

bool side_effects_of_keys(const struct judge *judge, const struct relation *table, struct strings *columns) {
    const struct rows *actions = lookup_key_actions(&judge->lookup, table->name);
    for (size_t row = 0; actions && row < actions->count; row++)
        for (size_t i = 0; i < judge->count; i++)
            for (size_t j = 0; j < judge->models[i].change_count; j++)
                if (fires(actions, row, &judge->models[i].changes[j]))
                    strings_add(judge->scope, columns, rows_text(actions, row, "name"));
    return actions != NULL;
}

bool side_effects_may_set(const struct judge *judge, const struct relation *table, const char *column,
                          bool *sets) {
    struct strings by_keys = {0};
    if (!side_effects_of_keys(judge, table, &by_keys))
        return false;
    *sets = strings_contain(by_keys, column);
    bool writes_table = strings_contain(judge->plan->writes, table->root_name);
    bool runs_code = judge->plan->opaque || (writes_table && table->has_after_trigger);
    if (!*sets && runs_code && !lookup_code_sets(&judge->lookup, table->name, column, sets))
        return false;
    if (*sets || !(writes_table || runs_code))
        return true;
    return lookup_trigger_sets(&judge->lookup, table->name, column, sets);
}
